// What is shipped: the tarballs, and the manifest that an install from git reads.
import fs from "node:fs"
import { isBuiltin } from "node:module"
import path from "node:path"
import { publint } from "publint"
import { formatMessage } from "publint/utils"
import { build } from "rolldown"
import { parseAst } from "rolldown/parseAst"
import { afterAll, beforeAll, expect, test } from "vitest"
import { CLI, ROOT, Workspace } from "./support/workspace.mjs"

const ATTW = path.join(ROOT, "test/node_modules/@arethetypeswrong/cli/dist/index.js")
const manifestOf = (dir) => JSON.parse(fs.readFileSync(path.join(ROOT, dir, "package.json"), "utf8"))
const { version } = manifestOf("packages/cli")

let project
beforeAll(() => {
  project = new Workspace({}, { git: false }).installRuntime()
  expect(project.run("runtime").status).toBe(0)
  project.spawn("npm", ["pack", path.join(ROOT, "packages/cli"), "--pack-destination", "vendor", "--ignore-scripts"])
})
afterAll(() => project.remove())

test.each(["effect-zod", "effect-schema-extras", "effect-schema-openapi", "effect-hono", "zod-to-effect"])(
  "%s passes publint and Are The Types Wrong",
  async (name) => {
    const tarball = project.path(`vendor/${name}-${version}.tgz`)
    const bytes = new Uint8Array(fs.readFileSync(tarball)).buffer
    const { messages, pkg } = await publint({ pack: { tarball: bytes }, level: "warning" })
    // What the command carries keeps the manifests of its authors.
    const own = messages.filter(({ code }) => !code.startsWith("NESTED_PACKAGE_JSON"))
    expect(own.map((message) => formatMessage(message, pkg))).toEqual([])
    // Like Effect, the packages are ES modules.
    const { status, stdout } = project.spawn(process.execPath, [ATTW, tarball, "--ignore-rules", "cjs-resolves-to-esm"])
    expect(status, stdout).toBe(0)
  },
)

test("the root manifest installs the same command as its tarball", () => {
  const [root, cli] = [manifestOf("."), manifestOf("packages/cli")]
  const inCli = (value) => JSON.parse(JSON.stringify(value).replace(/(?<=:)"\.\//g, '"./packages/cli/'))
  const installed = ["dependencies", "optionalDependencies", "peerDependencies", "peerDependenciesMeta"]
  for (const field of ["name", "version", "engines", "preferUnplugged", ...installed])
    expect(root[field], field).toEqual(cli[field])
  for (const field of ["bin", "exports"]) expect(root[field], field).toEqual(inCli(cli[field]))
  expect(root.files).toEqual([...cli.files, "package.json"].map((file) => `packages/cli/${file}`))
})

test("the command brings only the native binaries of what it carries, to which no peer can bind", () => {
  const { dependencies, optionalDependencies, peerDependencies } = manifestOf("packages/cli")
  const binaries = ["esbuild", "oxc-transform", "typescript"].map(
    (name) => manifestOf(`packages/cli/dist/carried/${name}`).optionalDependencies,
  )
  expect(dependencies).toBeUndefined()
  expect(optionalDependencies).toEqual(Object.assign({}, ...binaries))
  expect(peerDependencies).toEqual({ vitest: "*" })
})

test("the bundle imports no package but the user's Vitest", () => {
  const dist = path.join(ROOT, "packages/cli/dist")
  const imported = fs
    .readdirSync(dist)
    .filter((file) => file.endsWith(".js"))
    .flatMap((file) => parseAst(fs.readFileSync(path.join(dist, file), "utf8")).body)
    .flatMap(({ source }) => source?.value ?? [])
  expect(new Set(imported.filter((name) => !name.startsWith(".") && !isBuiltin(name)))).toEqual(new Set(["vitest"]))
})

test.each([
  ["effect-schema-extras", "isEmail", ["ast", "format", "recipe", "sample-patterns", "text-formats"]],
  ["effect-schema-extras/v3", "strict", ["ast", "objects", "parts", "recipe"]],
  ["effect-schema-extras/report", "prettifyError", ["forms"]],
  ["effect-schema-extras/report/v3", "DecodeError", ["error", "forms"]],
  ["effect-zod", "withStatics", ["sharing", "statics"]],
  ["effect-hono", "noContent", ["contract"]],
])("a bundle of %s's %s holds no other helper", async (from, helper, expected) => {
  project.write({ "entry.js": `export { ${helper} } from "${from}"` })
  const { output } = await build({
    input: project.path("entry.js"),
    external: /^(effect|zod|hono)(\/|$)/,
    write: false,
  })
  const modules = Object.entries(output[0].modules).filter(([, { renderedLength }]) => renderedLength > 0)
  expect(modules.map(([file]) => path.basename(file, ".js")).sort()).toEqual(expected)
  expect(output[0].imports).not.toContain("zod/v4")
})

test("help loads neither compiler", () => {
  const loadsCompiler = (...args) =>
    /carried\/(typescript|@ts-morph)\//.test(
      project.spawn(process.execPath, [CLI, ...args], { env: { NODE_DEBUG: "esm,module" } }).stderr,
    )
  expect([loadsCompiler("--help"), loadsCompiler("migrate", "--help"), loadsCompiler("migrate")]).toEqual([
    false,
    false,
    true,
  ])
})
