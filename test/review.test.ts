// The gate that every result passes before it is shown, returned or written.
import fs from "node:fs"
import { loadProject, review } from "@zod-to-effect/project"
import ts from "typescript-5"
import { afterEach, describe, expect, test } from "vitest"
import { ROOT, Workspace } from "./support/workspace.mjs"

const OLD = 'import { z } from "zod"\nexport const idSchema = z.string()\n'
const NEW = 'import { Schema } from "effect"\nexport const Id = Schema.String\n'
const json = JSON.stringify
const config = (options, more) =>
  json({ compilerOptions: { skipLibCheck: true, target: "es2022", ...options }, ...more })
let project
afterEach(() => project.remove())

const reviewed = (file, text) => review(loadProject(project.dir), new Map([[project.path(file), text]]))

describe("syntax", () => {
  test.each([
    ["a.ts", 'const é = "😀😀😀😀😀😀😀😀"\nconst row = { Id: Id.zod: Id }\n\n\n', 2],
    ["a.ts", "export const A = 1\nexport class A {}", 2],
    ["a.ts", "export function f() {\n  await 1\n}", 2],
    ["new.ts", "export function* f() {\n  return () => yield* g()\n}", 2],
    ["new.js", "export const a: number = 1", 1],
    ["old-error.ts", "const a = 1, a = 2\nconst b = 1, b = 2", 2],
  ])("%s is not given %j", (file, text, line) => {
    project = new Workspace({ "a.ts": OLD, "old-error.ts": "const a = 1, a = 2" }, { git: false })
    expect(() => reviewed(file, text)).toThrow(`${file} would not parse, at its line ${line}`)
  })

  test.each([
    ["old-error.ts", "export {}\nconst a = 1, a = 2"],
    ["a.js", "export const a = <b />"],
    ["a.ts", "export namespace A { export let b = <T>1 }\nexport const B = 1\nexport type B = 1\n@sealed class C {}"],
  ])("%s may be given %j", (file, text) => {
    project = new Workspace({ "old-error.ts": "const a = 1, a = 2" }, { git: false })
    expect(reviewed(file, text)).toEqual([])
  })
})

describe("the project's own compiler", () => {
  const open = (files, typescript, manifest) => {
    const all = { "package.json": json({ devDependencies: { typescript }, ...manifest }), "src/a.ts": OLD, ...files }
    project = new Workspace(all, { git: false, packages: ["effect"] })
    return reviewed("src/a.ts", NEW).map(({ file, message }) => `${file.slice(project.dir.length + 1)}: ${message}`)
  }

  /** Only Effect's entry is loaded, which is enough to tell whether the import holds. */
  function importErrors() {
    project.write({ "src/a.ts": 'export * from "effect"\nexport * as S from "effect/Schema"\n' })
    const { options } = ts.parseJsonConfigFileContent(JSON.parse(project.read("tsconfig.json")), ts.sys, project.dir)
    const host = ts.createCompilerHost(options)
    host.readFile = (file) => (/effect\/dist\/(?!index)|\/lib\.[^/]*$/.test(file) ? "export {}" : ts.sys.readFile(file))
    const program = ts.createProgram([project.path("src/a.ts")], options, host)
    return program.getSemanticDiagnostics(program.getSourceFile(project.path("src/a.ts")))
  }

  test.each([
    [{ module: "commonjs", moduleResolution: "Node" }, /"node10"/],
    [{ module: "commonjs" }, /"node10".*default for its "module"/],
    [{ target: "es5" }, /"node10"/],
    [{ module: "esnext" }, /"classic"/],
    [{ module: "node16" }, /CommonJS file/],
    [{ module: "node18" }, /CommonJS file/],
    [{ module: "preserve", resolvePackageJsonExports: false }, /resolvePackageJsonExports/],
    [{ module: "node16" }, undefined, "module"],
    [{ module: "node20" }],
    [{ module: "nodenext" }],
    [{ module: "preserve" }],
    [{ module: "esnext", moduleResolution: "bundler" }],
    [{ module: "commonjs", paths: { effect: ["./node_modules/effect/dist/index.d.ts"] } }, /Map "effect\/\*"/],
    [
      {
        module: "commonjs",
        paths: { effect: ["./node_modules/effect/dist"], "effect/*": ["./node_modules/effect/dist/*"] },
      },
    ],
  ])("%j is judged as TypeScript 5.9 judges it", (options, message, type) => {
    expect(open({ "tsconfig.json": config(options) }, "^5.4.0", { type })).toEqual(
      message ? [expect.stringMatching(message)] : [],
    )
    expect(importErrors().length > 0).toBe(message !== undefined)
  })

  test.each([
    ["4.9.5", { module: "nodenext" }, [/4\.9\.5 cannot read/, /CommonJS/]],
    ["~5.7.2", { module: "nodenext" }, [/upgrade TypeScript/]],
    ["5.6.2", { module: "preserve", skipLibCheck: false }, [/skipLibCheck/]],
    ["5.6.2", { module: "preserve" }, []],
    ["5.9.3", { module: "preserve", skipLibCheck: false }, []],
    ["5.9.3", { module: "preserve", skipLibCheck: false, target: "es2017" }, [/ES2020/]],
    ["5.9.3", { module: "preserve", skipLibCheck: false, lib: ["es2022"] }, [/"dom"/]],
    ["^6.0.0", { module: "commonjs" }, []],
    [undefined, { module: "commonjs" }, [/"node10"/]],
    [undefined, {}, []],
  ])("TypeScript %s with %j", (version, options, messages) => {
    expect(open({ "tsconfig.json": config(options) }, version)).toEqual(
      messages.map((one) => expect.stringMatching(one)),
    )
  })

  const old = config({ module: "commonjs", moduleResolution: "node10" })
  test.each([
    [{ "base.json": old, "tsconfig.json": json({ extends: "./base.json" }) }, ["tsconfig.json"]],
    [{ "tsconfig.cjs.json": old }, ["tsconfig.cjs.json"]],
    [{ "tsconfig.build.json": old, "nest-cli.json": "{}" }, ["tsconfig.build.json"]],
    [{ "tsconfig.unused.json": old }, []],
    [{ "e2e/tsconfig.json": old, "e2e/a.ts": 'import "../src/a"' }, ["e2e/tsconfig.json"]],
    [{ "e2e/tsconfig.json": old, "e2e/a.ts": "" }, []],
    [{ "tsconfig.json": old, "src/tsconfig.json": config({ module: "preserve" }) }, []],
    [{ "tsconfig.json": old, "src/a.ts": `${OLD}import "effect"` }, []],
  ])("with %j, the configs at fault are %j", (files, expected) => {
    const found = open(files, "5.9.3", { scripts: { build: "tsc && tsc -p ./tsconfig.cjs.json" } })
    expect(found.map((line) => line.split(":")[0])).toEqual(expected)
  })

  test("a dry run warns, the library tells, and nothing writes", () => {
    const app = 'import { Hono } from "hono"\nexport const app = new Hono().get("/a", (c) => c.json(1))\n'
    project = new Workspace({ "tsconfig.json": old, "a.ts": OLD, "app.ts": app }, { packages: ["hono"] })
    const refusal = { status: 2, stderr: expect.stringContaining("tsconfig.json: moduleResolution") }
    expect(project.json("migrate", "--no-check").warnings).toMatchObject([{ kind: "tsconfig", file: "tsconfig.json" }])
    expect(project.run("migrate", "--no-check", "--write", "--force")).toMatchObject(refusal)
    expect(project.run("httpapi", "--write")).toMatchObject(refusal)
    const dist = fs.realpathSync(`${ROOT}/packages/cli/dist`)
    const script = `console.log((await import(${json(`${dist}/codemods.js`)})).migrate({ check: false }).obstacles.length)
      await (await import(${json(`${dist}/jscodeshift.js`)})).transform("migrate", { path: "a.ts" }, {})`
    expect(project.spawn(process.execPath, ["--input-type=module", "-e", script])).toMatchObject({
      ...refusal,
      status: 1,
      stdout: "1\n",
    })
    expect(project.git("status", "--porcelain")).toBe("")
  })
})
