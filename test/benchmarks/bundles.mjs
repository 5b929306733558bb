// What each step of a migration does to a minified, gzipped bundle under esbuild. Usage: node test/benchmarks/bundles.mjs
import { gzipSync } from "node:zlib"
import { buildSync } from "esbuild"
import { Workspace } from "../support/workspace.mjs"
import { APP } from "./speed/requests.mjs"

const SCHEMA = `import * as z from "zod"
const accountSchema = z.object({ login: z.string().min(1), contact: z.email(), seats: z.number().default(1) })
`
const PROGRAMS = {
  "One schema": `${SCHEMA}export const read = (input: unknown) => accountSchema.parse(input)\n`,
  "One schema whose issues are read": `${SCHEMA}export const check = (input: unknown) => accountSchema.safeParse(input).error?.issues\n`,
  "Two Hono routes": APP.replace('import { z } from "zod"', 'import * as z from "zod"'),
}

function sizesOf(code, way) {
  const files = { "package.json": '{ "type": "module", "private": true }', "src/main.ts": code }
  const project = new Workspace(files, { packages: ["hono"] })
  const size = () => {
    const options = { entryPoints: [project.path("src/main.ts")], bundle: true, minify: true, format: "esm" }
    // hono-openapi loads an adapter for each schema library, of which only one is installed.
    const { outputFiles } = buildSync({ ...options, write: false, external: ["@standard-community/*"] })
    return `${Math.round(gzipSync(outputFiles[0].contents).length / 1000)} kB`
  }
  const after = (...steps) => {
    for (const step of steps) project.commit().json(...step.split(" "), "--write", "--effect-imports", way)
    return size()
  }
  try {
    project.link("hono-openapi", "../example-app/node_modules/hono-openapi")
    project.installRuntime()
    const hasRoutes = code.includes("new Hono")
    return [size(), after("migrate"), hasRoutes ? after("httpapi", "httpapi --cutover") : "", after("finish")]
  } finally {
    project.remove()
  }
}

console.log(
  `| Program | Imports of Effect | Zod | After \`migrate\` | After the cutover | After \`finish\` |\n|${"---|".repeat(6)}`,
)
for (const [name, code] of Object.entries(PROGRAMS))
  for (const way of ["subpaths", "root"]) console.log(`| ${[name, way, ...sizesOf(code, way)].join(" | ")} |`)
