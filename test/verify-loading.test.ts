// What `verify` can load, and what it says about the rest.
import { afterEach, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

const zod = 'import { z } from "zod"\n'
let project
afterEach(() => project.remove())

function outcomes(...args) {
  const { status, stdout, stderr } = project.run("verify", "--base", "HEAD", "--json", ...args)
  expect(stdout, stderr).not.toBe("")
  const { schemas } = JSON.parse(stdout)
  return { status, ...Object.fromEntries(schemas.map((one) => [one.name, one.reason ?? one.status])) }
}

const filesOf = (bodies) => Object.fromEntries(Object.entries(bodies).map(([file, body]) => [file, zod + body]))

test("what ran before and does not now is a difference, with its file and line", () => {
  const unloaded = (place) => `cannot load: ${place}`
  const cases = {
    throws: ['\nexport const throws = z.literal(JSON.parse("{"))', unloaded("throws.ts:3: ")],
    unparsed: ["export const unparsed = z.string()\nconst = 1", unloaded("unparsed.ts:3: it does not parse")],
    twice: ["export const twice = z.string()\nconst twice = z.string()", unloaded("twice.ts:")],
    raises: ['export const raises = z.string()\nthrow new Error("no")', unloaded("raises.ts:3: it throws")],
    quits: ["\nexport const quits = z.literal(process.exit(4))", unloaded("quits.ts:3: it ended the process")],
    lost: ['import "./nowhere"\nexport const lost = z.string()', unloaded('lost.ts:2: "./nowhere" cannot be found')],
    absent: ['import "not-installed"\nexport const absent = z.string()', unloaded('absent.ts:2: "not-installed"')],
    unnamed: [
      'import { no } from "./fine"\nexport const unnamed = z.string()\nno()',
      unloaded('unnamed.ts:2: "./fine" does not export no'),
    ],
    through: ['import "./raises"\nexport const through = z.string()', unloaded("raises.ts:3")],
    hosted: [
      'import { name } from "bun:sqlite"\nexport const hosted = z.literal(name)',
      unloaded('hosted.ts:2: "bun:sqlite"'),
    ],
    lazily: [
      'const late = JSON.parse("{")\nexport const lazily = z.string().refine((text) => text !== null || late)',
      unloaded("lazily.ts:2: "),
    ],
    gone: ["", "is gone"],
    emptied: ["export const emptied = undefined", "is gone"],
    exits: ["export const exits = z.string().refine(() => process.exit(7))", "cannot run: it ended the process"],
    thunk: ['export const thunk = z.lazy(() => JSON.parse("{"))', /cannot run|differs/],
    fine: ["export const fine = z.string()", "same"],
  }
  const revision = (body) => filesOf(Object.fromEntries(Object.keys(cases).map((name) => [`${name}.ts`, body(name)])))
  project = new Workspace(revision((name) => `export const ${name} = z.string()`))
  project.write(revision((name) => cases[name][0]))
  const found = outcomes()
  expect(found.status).toBe(1)
  for (const [name, [, expected]] of Object.entries(cases)) expect.soft(found[name], name).toMatch(expected)
})

test("a hang on the new side only is a difference", () => {
  project = new Workspace(filesOf({ "a.ts": "export const A = z.string()" }))
  project.write(filesOf({ "a.ts": "export const A = z.string().refine(() => { for (;;); })" }))
  const { status, stdout } = project.run("verify", "--base", "HEAD", "--timeout", "5")
  expect(stdout).toMatch(/Differs: a\.ts:2 {2}A\n {2}It no longer runs[^]*took more than 5 s/)
  expect(status).toBe(1)
})

test("loads what the app's toolchain loads, and sees a change through each", () => {
  const revision = (limit) => {
    const text = "x".repeat(limit)
    const schema = (name, head, value) => `${head}\nexport const ${name} = z.number().max(${value})`
    const tag = "function tag(target) { target.size = LIMIT }".replace("LIMIT", limit)
    return {
      "limit.txt": text,
      "limit.html": text,
      "data/limit.json": `{ "most": ${limit} }`,
      "limit.jsonc": `// the most\n{ "most": ${limit} }`,
      "on-node.ts": `export const most = ${limit}`,
      ...filesOf({
        "using.ts": schema(
          "disposing",
          `function f() { let n = 0; { using _ = { [Symbol.dispose]: () => (n = ${limit}) } } return n }`,
          "f()",
        ),
        "decorators.ts": schema("decorated", `${tag}\n@tag export class C { accessor a = 1 }`, "C.size"),
        "legacy/a.ts": schema(
          "legacy",
          `const tag = (proto, key) => { proto.size = key.length }\nclass C { @tag ${text}() {} }`,
          "new C().size",
        ),
        "text.ts": schema("text", 'import words from "./limit.txt"', "words.length"),
        "raw.ts": schema("raw", 'import words from "@/limit.html?raw"', "words.length"),
        "attribute.ts": schema("attribute", 'import words from "./limit.html" with { type: "text" }', "words.length"),
        "json.ts": schema("json", 'import { most } from "@/data/limit.json"', "most"),
        "jsonc.ts": schema("jsonc", 'import data from "./limit.jsonc"', "data.most"),
        "asset.ts": schema(
          "asset",
          'import logo from "./logo.png"\nimport css from "./a.module.css"',
          `logo && css.${text}.length`,
        ),
        "view.tsx": schema("view", `const Row = () => null\nconst all = <Row n={${limit}}><b /></Row>`, "all.props.n"),
        "condition.ts": schema("condition", 'import { most } from "#limit"', "most"),
        "built.ts": schema("built", 'import { one } from "./generated/one"', `one * ${limit}`),
        "common.ts": schema("common", 'import { one } from "common/lib"', `one * ${limit}`),
        "meta.ts": schema(
          "meta",
          'import fs from "node:fs"',
          `fs.statSync(new URL("./logo.png", import.meta.url)).size * ${limit}`,
        ),
        "host.ts": schema(
          "host",
          'import { Database } from "bun:sqlite"\nclass Store extends Database {}\nconst db = new Store(Bun.env.DB)\nconst secret = JSON.parse("")\nconst tools = { open: () => [db, secret], most: LIMIT }'.replace(
            "LIMIT",
            limit,
          ),
          "tools.most",
        ),
      }),
    }
  }
  project = new Workspace({
    "package.json": JSON.stringify({
      type: "module",
      imports: { "#limit": { other: "./no.ts", node: "./on-node.ts" } },
    }),
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    "legacy/tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
    ".gitignore": "node_modules\ngenerated\n",
    "generated/one.ts": "export const one: number = 1",
    "node_modules/common/package.json": '{ "version": "1.0.0" }',
    "node_modules/common/lib.js": "module.exports = Object.fromEntries([['one', 1]])",
    "logo.png": "x",
    "a.module.css": "",
    ...revision(2),
  })
  project.write(revision(3))
  const { schemas } = project.json("verify", "--base", "HEAD")
  expect(schemas).toHaveLength(15)
  for (const { name, input, reason } of schemas) expect.soft(reason ?? input, name).toBe("3")
})

test("skips, by file and line, only the schemas that need another host", () => {
  project = new Workspace({
    ...filesOf({
      "a.ts": `import { version } from "bun:sqlite"
export const loading = z.literal(version)
export const calling = z.string().optional().refine((text) => { try { return !text || Bun.semver.order(text) } catch { return false } })
export const guarded = z.literal(typeof Bun === "undefined" ? 1 : Bun.version)
export const beside = z.string()`,
    }),
    "b.vue": `<script setup lang="ts">\n${zod}const form = z.string()\n</script>`,
  })
  expect(outcomes("--max-skipped", "2")).toEqual({
    status: 1,
    loading: 'its old module cannot load: a.ts:2: "bun:sqlite" is not available in Node',
    calling: "a callback needs what is not here: a.ts:4: Node has no Bun",
    guarded: "same",
    beside: "same",
    form: expect.stringContaining("b.vue:1: a component"),
  })
})

test("an Effect schema that was there before is not held to its hand-written .zod", () => {
  const ids = (derived) => `${zod}import { Schema } from "effect"
import { withStatics, zod } from "effect-zod"
export const ID = Schema.String.pipe(withStatics(() => ({ zod: z.string().startsWith("id") })))
export const Key = Schema.String.pipe(withStatics(() => ({ checked: Schema.NonEmptyString })), withStatics((s) => ({ zod: zod(s.checked) })))
export const Name = ${derived}.pipe(withStatics((s) => ({ zod: zod(s) })))
`
  const uses = (moved) => `${zod}import { ID, Key, Name } from "./ids"
export const alias = ID.zod
export const key = Key.zod
export const name = Name.zod
export const moved = ${moved}`
  project = new Workspace({ "ids.ts": ids("Schema.String"), "a.ts": uses("ID.zod") })
  project.write({ "ids.ts": ids("Schema.NonEmptyString"), "a.ts": uses("ID") })
  expect(outcomes()).toMatchObject({ alias: "same", key: "same", name: "differs", moved: "differs" })
})

test("migrate --verify writes no module that stops loading", () => {
  // The name in the string is out of the codemod's sight.
  const files = filesOf({
    "a.ts": `export const Size = z.string()
export type Size = z.infer<typeof Size>
// zod-to-effect-keep
export const Kept = z.number().max(Size && eval("Size").def.type.length)`,
  })
  project = new Workspace(files)
  const { schemas } = project.json("migrate", "--verify", "--write", "--no-check")
  expect(schemas[0]).toMatchObject({ name: "Size", status: "kept", reason: "differs" })
  expect(project.read("a.ts")).toBe(files["a.ts"])
})

test("migrate --verify fails where its edits break a kept schema and no moved one", () => {
  const files = filesOf({
    "a.ts": "export const Size = z.string()\nexport type Size = z.infer<typeof Size>",
    // `$import0.$Size` is what the copy that runs calls the import, which the codemod cannot follow.
    "b.ts": `import { Size } from "./a"
const uses = { a: 1, Size }
// zod-to-effect-keep
export const Kept = z.literal(eval("$import0.$Size").def.type + uses.a)`,
  })
  project = new Workspace(files)
  expect(project.run("migrate", "--verify", "--write", "--no-check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Nothing was written. b.ts:5 Kept would differ"),
  })
  expect(project.read("a.ts")).toBe(files["a.ts"])
})
