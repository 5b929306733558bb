// Where the tests of a slice go, and that the project's own runner then passes them.
import fs from "node:fs"
import path from "node:path"
import { loadProject } from "@zod-to-effect/project"
import { expect, onTestFinished, test } from "vitest"
import { httpApi } from "../codemods/hono-to-httpapi/src/index.ts"
import { ROOT, Workspace } from "./support/workspace.mjs"

const APP = 'import { Hono } from "hono"\nexport const app = new Hono().get("/ping", (c) => c.json({ pong: true }))\n'
const manifest = (script, fields) => JSON.stringify({ scripts: { test: script }, ...fields })
const emitting = (fields) => JSON.stringify({ compilerOptions: { outDir: "dist" }, ...fields })
const vitest = (settings) => ({ "vitest.config.ts": `export default { test: ${settings} }` })

async function convert(files, options) {
  const project = new Workspace({ "src/app.ts": APP, ...files }, { git: false, zod: null, ...options })
  onTestFinished(() => project.remove())
  const written = (await httpApi(loadProject(project.dir))).files
  return { project, written: [...written].map(([file, text]) => [path.relative(project.dir, file), text]) }
}

test.each([
  ["no runner", {}, "src/httpapi/app.test.ts node:test"],
  ["an include", vitest('{ include: ["test/**/*.spec.ts"] }'), "test/httpapi/app.spec.ts vitest"],
  ["one folder", vitest('{ include: ["checks/*.test.ts"] }'), "checks/httpapi-app.test.ts vitest"],
  ["coverage's include", vitest('{ coverage: { include: ["lib/**"] } }'), "src/httpapi/app.test.ts vitest"],
  ["an exclude", vitest('{ exclude: [...defaults, "src/**"] }'), "test/httpapi/app.test.ts vitest"],
  ["tests in a folder", { ...vitest("{}"), "tests/a.spec.ts": "" }, "tests/httpapi/app.spec.ts vitest"],
  ["a build", { ...vitest("{}"), "tsconfig.json": emitting({ include: ["src"] }) }, "test/httpapi/app.test.ts vitest"],
  [
    "a build without tests",
    { ...vitest("{}"), "tsconfig.build.json": emitting({ exclude: ["**/*.spec.ts"] }) },
    "src/httpapi/app.spec.ts vitest",
  ],
  [
    "a computed root",
    { ...vitest("{ root: here() }"), "src/a.test.ts": "", "tsconfig.json": emitting({ include: ["src"] }) },
    "src/httpapi/app.test.ts vitest",
  ],
  ["a filter in the script", { "package.json": manifest("vitest run unit/") }, "unit/httpapi/app.test.ts vitest"],
  [
    "Bun with a root",
    {
      "package.json": manifest("bun test --timeout 5", { devDependencies: { vitest: "4" } }),
      "bunfig.toml": '[install]\r\nroot = "a"\r\n[test]\r\nroot = "./spec" # all\r\n',
    },
    "spec/httpapi/app.test.ts bun:test",
  ],
  [
    "Jest in the manifest",
    { "package.json": manifest("jest", { jest: { rootDir: "src", testRegex: ".*\\.spec\\.ts$" } }) },
    "src/httpapi/app.spec.ts @jest/globals",
  ],
  [
    "Jest with a glob",
    { "jest.config.js": 'module.exports = { roots: ["<rootDir>/src"], testMatch: ["**/__tests__/**/*.ts"] }' },
    "src/__tests__/httpapi/app.test.ts @jest/globals",
  ],
])("%s", async (_, files, expected) => {
  const { written } = await convert(files)
  const tests = written.filter(([, text]) => text.includes("replay("))
  expect(tests.map(([file, text]) => `${file} ${/\btest \} from "(.*)"/.exec(text)[1]}`)).toEqual([expected])
})

test("Jest passes them, with the recipe of its page", async () => {
  const page = fs.readFileSync(path.join(ROOT, "docs/jest.md"), "utf8")
  const [transformer, recipe] = Array.from(page.matchAll(/^```js\n([^]*?)^```/gm), ([, code]) => code)
  const { project, written } = await convert(
    {
      "package.json": manifest("jest"),
      "jest-effect.cjs": transformer,
      "jest-ts.cjs": `exports.process = (source) => require("esbuild").transformSync(source, { loader: "ts", format: "cjs", supported: { "dynamic-import": false } })`,
      "jest.config.js": recipe.replace("babel-jest", "<rootDir>/jest-ts.cjs"),
    },
    { packages: ["esbuild", "hono"] },
  )
  project.installRuntime().write(Object.fromEntries(written))
  // A link would lead out of node_modules, where the recipe's pattern does not match.
  const filter = (file) => !/dist.(stand-ins|types|carried.(prettier|typescript|tsx))/.test(file)
  for (const part of ["package.json", "dist"])
    fs.cpSync(path.join(ROOT, "packages/cli", part), project.path("node_modules/zod-to-effect", part), {
      recursive: true,
      filter,
    })
  const bin = path.join(ROOT, "test/node_modules/jest/bin/jest.js")
  const { stderr } = project.spawn(process.execPath, [bin, "--no-watchman", "--cacheDirectory", "node_modules/.cache"])
  expect(stderr).toMatch(/Tests: +1 passed, 1 total/)
})
