// Bundles the command with all that it uses, and copies the runtime packages for projects that lack them.
// It has no `dependencies`: a package manager would bind an app's open peers (Zod, Effect, TypeScript) to them.
import fs from "node:fs"
import path from "node:path"
import { build } from "rolldown"
import { CARRIED, copyCarried, NOTICE, redirected } from "./carried.mjs"

const EXTERNAL = ["vitest", ...Object.keys(CARRIED)]

fs.rmSync("dist", { recursive: true, force: true })
const { output } = await build({
  input: {
    main: "src/main.ts",
    "format-child": "src/format/child/main.ts",
    "verify-child": "../verify/src/child/main.ts",
    "module-child": "../parity/src/modules/module-child.ts",
    "asset-loader": "../parity/src/modules/asset-loader.ts",
    parity: "../parity/src/public.ts",
    vitest: "../parity/src/vitest.ts",
    codemods: "src/library/codemods.ts",
    jscodeshift: "src/library/jscodeshift.ts",
  },
  platform: "node",
  // Only the compiler inside ts-morph is used, and reading its members through their getters is slow.
  resolve: { alias: { "ts-morph": path.resolve("compiler.mjs") } },
  external: (id) => EXTERNAL.some((name) => `${id}/`.startsWith(`${name}/`)),
  plugins: [{ name: "carried", renderChunk: (code) => redirected(code, "dist") }],
  output: { dir: "dist" },
})
copyCarried()

const bundled = output.flatMap(({ moduleIds = [] }) =>
  moduleIds.flatMap((id) => /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll(path.sep, "/"))?.[0] ?? []),
)
const notices = [...new Set(bundled)].sort().flatMap((dir) => {
  const { name, version, license } = JSON.parse(fs.readFileSync(`${dir}/package.json`, "utf8"))
  const files = fs.readdirSync(dir).filter((file) => NOTICE.test(file))
  return [`# ${name} ${version} (${license})`, ...files.map((file) => fs.readFileSync(`${dir}/${file}`, "utf8"))]
})
fs.writeFileSync("dist/THIRD-PARTY-NOTICES.md", notices.join("\n\n"))

for (const name of ["effect-zod", "effect-schema-extras", "effect-schema-openapi", "effect-hono"]) {
  fs.cpSync(`../${name}/dist`, `dist/stand-ins/${name}/dist`, { recursive: true })
  const { version, type, exports } = JSON.parse(fs.readFileSync(`../${name}/package.json`, "utf8"))
  fs.writeFileSync(`dist/stand-ins/${name}/manifest.json`, JSON.stringify({ name, version, type, exports }))
}
