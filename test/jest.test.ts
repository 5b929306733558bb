// The warning for a Jest that cannot load ES modules, and the recipe of docs/jest.md against the real one.
import fs from "node:fs"
import path from "node:path"
import { loadProject } from "@zod-to-effect/project"
import { expect, onTestFinished, test } from "vitest"
import { jestWarnings } from "../packages/cli/src/jest.ts"
import { ROOT, Workspace } from "./support/workspace.mjs"

const page = fs.readFileSync(path.join(ROOT, "docs/jest.md"), "utf8")
const [TRANSFORMER, RECIPE] = Array.from(page.matchAll(/^```js\n([^]*?)^```/gm), ([, code]) => code)
const manifest = (fields) => JSON.stringify({ devDependencies: { jest: "30" }, ...fields })
const FLAG = { test: "NODE_OPTIONS=--experimental-vm-modules jest" }
const OPEN = ["/node_modules/(?!effect)"]

function workspace(files, options) {
  const project = new Workspace(files, { git: false, ...options })
  onTestFinished(() => project.remove())
  return project
}

test.each([
  ["no Jest", { "package.json": "{}" }, []],
  ["no config", {}, ["package.json"]],
  ["the recipe", { "jest.config.js": RECIPE }, []],
  ["a preset", { "jest.config.ts": 'export default { preset: "ts-jest" }' }, ["jest.config.ts"]],
  [
    "Effect only in a comment",
    { "jest.config.js": "// effect\nmodule.exports = { transformIgnorePatterns }" },
    ["jest.config.js"],
  ],
  [
    "other packages let through",
    { "jest.config.json": '{ "transformIgnorePatterns": ["/node_modules/(?!uuid)"] }' },
    ["jest.config.json"],
  ],
  [
    "Effect let through, with no transform for it",
    { "package.json": manifest({ jest: { preset: "ts-jest", transformIgnorePatterns: OPEN } }) },
    ["package.json"],
  ],
  [
    "Effect let through to a transform",
    { "package.json": manifest({ jest: { transform: { "\\.[jt]s$": "@swc/jest" }, transformIgnorePatterns: OPEN } }) },
    [],
  ],
  ["a shared config", { "jest.config.js": 'module.exports = { ...require("./base") }', "base.js": RECIPE }, []],
  ["ES module mode", { "package.json": manifest({ type: "module", scripts: FLAG }) }, []],
  ["the flag in a CommonJS package", { "package.json": manifest({ scripts: FLAG }) }, ["package.json"]],
  ["a module package without the flag", { "package.json": manifest({ type: "module" }) }, ["package.json"]],
  [
    "a second config",
    {
      "package.json": manifest({ scripts: { e2e: "jest --config ./test/e2e.json" } }),
      "jest.config.js": RECIPE,
      "test/e2e.json": "{}",
    },
    ["test/e2e.json"],
  ],
  [
    "a package that depends on the changed one",
    {
      "package.json": '{ "name": "schemas" }',
      "api/package.json": manifest({ dependencies: { schemas: "*" } }),
      "other/package.json": manifest(),
    },
    ["api/package.json"],
  ],
])("%s", (_, files, expected) => {
  const project = loadProject(workspace({ "package.json": manifest(), ...files }, { zod: null }).dir)
  const warned = (text) => jestWarnings(project, new Map([[`${project.root}/src/user.ts`, text]]))
  expect(warned('import { Schema } from "effect"').map(({ file }) => project.relative(file))).toEqual(expected)
  expect(warned('import { z } from "zod" // from "effect"')).toEqual([])
})

test("migrate warns, the tests then fail, and the recipe mends them", () => {
  const project = workspace(
    {
      "package.json": manifest(),
      "tsconfig.json": JSON.stringify({ compilerOptions: { module: "node20", types: [] }, include: ["src"] }),
      "src/user.ts": 'import { z } from "zod"\nexport const userSchema = z.object({ mail: z.email() })\n',
      "user.test.js": `const { z } = require("zod")
const { userSchema } = require("./out/user")
test("parses", () => {
  expect(userSchema.safeParse({ mail: "a@example.com" }).success).toBe(true)
  expect(userSchema.safeParse({ mail: "a" }).error).toBeInstanceOf(z.ZodError)
})`,
    },
    { packages: ["esbuild"] },
  ).installRuntime()
  const bin = path.join(ROOT, "test/node_modules/jest/bin/jest.js")
  const jest = () => project.spawn(process.execPath, [bin, "--no-watchman", "--cacheDirectory", "node_modules/.cache"])
  const { warnings } = project.json("migrate", "--write", "--force", "--no-check")
  expect(warnings).toMatchObject([{ kind: "jest", file: "package.json", line: 1 }])
  project.compile()
  expect(jest().stderr).toMatch(/Cannot use import statement|Unexpected token 'export'|Must use import/)
  project.write({ "jest-effect.cjs": TRANSFORMER, "jest.config.js": RECIPE })
  const { status, stderr } = jest()
  expect(status, stderr).toBe(0)
})
