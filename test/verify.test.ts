// `verify` on migrations written by hand.
import fs from "node:fs"
import { afterEach, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

const zod = 'import { z } from "zod"\n'
const effect = 'import { Effect, Schema } from "effect"\nimport { withStatics, zod } from "effect-zod"\n'
let project
afterEach(() => project.remove())

function verify(before, after, ...args) {
  project = new Workspace(before).write(after)
  return Object.fromEntries(
    project.json("verify", "--base", "HEAD", ...args).schemas.map((schema) => [schema.name, schema]),
  )
}

test("finds each trap of the obvious translation, with a shrunk input", () => {
  const traps = {
    nan: ["z.number()", "Schema.Number", "verdict", "NaN"],
    tightened: [
      "z.object({ a: z.number(), b: z.string().optional() })",
      "Schema.Struct({ a: Schema.Int, b: Schema.optional(Schema.String) })",
      "verdict",
      "{ a: 0.5 }",
    ],
    optionalKey: [
      "z.object({ a: z.string().optional() })",
      "Schema.Struct({ a: Schema.optionalKey(Schema.String) })",
      "verdict",
      "{ a: undefined }",
    ],
    empty: ["z.object({})", "Schema.Struct({})", "output", "{ unexpected: 1 }"],
    strict: [
      "z.strictObject({ a: z.null() })",
      "Schema.Struct({ a: Schema.Null })",
      "verdict",
      "{ a: null, unexpected: 1 }",
    ],
    badKeys: [
      "z.record(z.string().min(2), z.null())",
      "Schema.Record(Schema.String.check(Schema.isMinLength(2)), Schema.Null)",
      "verdict",
      "{ a: null }",
    ],
    coercion: ["z.coerce.number()", "Schema.FiniteFromString", "verdict", "1"],
    lostDefault: [
      'z.object({ a: z.string().default("x") })',
      "Schema.Struct({ a: Schema.optional(Schema.String) })",
      "output",
      "{}",
    ],
    keyOrder: [
      "z.object({ a: z.null(), b: z.null() })",
      "Schema.Struct({ b: Schema.Null, a: Schema.Null })",
      "output",
      "{ a: null, b: null }",
    ],
    astral: ["z.string().max(1)", "Schema.String.check(Schema.isMaxLength(1))", "verdict", "'😀'"],
    ownBound: ["z.string()", "Schema.String.check(Schema.isMaxLength(40))", "verdict", `'${"a".repeat(41)}'`],
    lostArm: ['z.enum(["a", "b", "c"])', 'Schema.Literals(["a", "b"])', "verdict", "'c'"],
    message: ['z.number().max(1, "Too big")', "Schema.Finite.check(Schema.isLessThanOrEqualTo(1))", "messages", "2"],
    voids: ["z.void()", "Schema.Void", "verdict", "null"],
  }
  const file = (head, side) =>
    head +
    Object.entries(traps)
      .map(([name, codes]) => `export const ${name} = ${codes[side]}\n`)
      .join("")
  const results = verify({ "a.ts": file(zod, 0) }, { "a.ts": file(effect, 1) })
  for (const [name, [, , aspect, input]] of Object.entries(traps)) {
    expect.soft(results[name], name).toMatchObject({
      status: "differs",
      differences: expect.arrayContaining([expect.objectContaining({ side: "effect", aspect, input })]),
    })
  }
  const { status, stdout } = project.run("verify", "--base", "HEAD")
  expect(status).toBe(1)
  expect(stdout).toMatch(/Differs: a\.ts:2 {2}nan[^]*input {3}NaN[^]*testing, not proof/)
})

test("compares the issues and JSON Schema of the Zod side", () => {
  const bridged = (code) => `${code}.pipe(withStatics((s) => ({ zod: zod(s) })))`
  const results = verify(
    {
      "a.ts": `${zod}export const A = z.string().describe("A name")\nexport const B = z.object({ a: z.string() }).refine((v) => v.a !== "a", { path: ["a"] })\n`,
    },
    {
      "a.ts": `${effect}export const A = ${bridged("Schema.String")}\nexport const B = ${bridged('Schema.Struct({ a: Schema.String }).check(Schema.makeFilter((v) => v.a !== "a"))')}\n`,
    },
  )
  expect(results.A.differences).toEqual([
    { side: "zod", aspect: "json-schema", old: "#/description is 'A name'", new: "#/description is undefined" },
  ])
  expect(results.B.differences).toMatchObject([{ side: "zod", aspect: "paths", input: "{ a: 'a' }" }])
})

test("pairs schemas that were renamed or moved, and reports one that is gone", () => {
  const results = verify(
    {
      "a.ts": `${zod}const userSchema = z.object({ id: z.string() })\nexport const rowValidator = z.object({ x: z.null() })\nexport const tagSchema = z.string()\nexport const goneSchema = z.null()\n`,
    },
    {
      "a.ts": `${effect}class User extends Schema.Class<User>("User")({ id: Schema.String }) {}\nexport const Entry = Schema.Struct({ x: Schema.Null })\n`,
      "b.ts": `${effect}export const Tag = Schema.String\n`,
    },
  )
  expect(results).toMatchObject({
    userSchema: { status: "same", now: { name: "User" } },
    rowValidator: { status: "same", now: { name: "Entry" } },
    tagSchema: { status: "same", now: { file: "b.ts", name: "Tag" } },
    goneSchema: { status: "differs", differences: [{ aspect: "missing" }] },
  })
})

test("reads the old revision's own data, aliases and deleted files, also for a module that has not changed", () => {
  const aliasing = (target) => JSON.stringify({ compilerOptions: { paths: { "#limit": [target] } } })
  const results = verify(
    {
      "tsconfig.json": aliasing("./old.ts"),
      "old.ts": "export const most = 3",
      "sizes.json": '{ "least": 1 }',
      "a.ts": `${zod}import { most } from "#limit"
import sizes from "./sizes.json"
export const upper = z.number().max(most)
export const lower = z.number().min(sizes.least)`,
    },
    { "tsconfig.json": aliasing("./new.ts"), "new.ts": "export const most = 4", "sizes.json": '{ "least": 2 }' },
  )
  expect(results).toMatchObject({ upper: { status: "differs" }, lower: { status: "differs" } })
  fs.rmSync(project.path("old.ts"))
  expect(project.json("verify", "--base", "HEAD").schemas[0]).toMatchObject({ name: "upper", input: "4" })
})

test("runs only what the schemas need, and touches neither the tree nor the index", () => {
  const rest = 'import fs from "node:fs"\nimport "./server"\nimport { LIMIT } from "@/config"\n'
  const start =
    'export const database = fs.writeFileSync(process.env.MARKER ?? "/no/such/folder/x", "")\nthrow new Error("started")\n'
  const files = {
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    "server.ts": "process.exit(3)\n",
    "config.ts": 'export { LIMIT } from "./limits"\nexport * from "./server"\n',
    "limits.ts": 'import data from "./limits.json"\nexport const LIMIT = data.most\nwhile (true) {}\n',
    "limits.json": '{ "most": 3 }',
  }
  project = new Workspace({ ...files, "a.ts": `${zod}${rest}export const A = z.number().max(LIMIT)\n${start}` })
  project.write({
    "a.ts": `${effect}${rest}export const A = Schema.Finite.check(Schema.isLessThanOrEqualTo(LIMIT))\n${start}`,
  })
  const state = () => [
    project.git("--no-optional-locks", "status", "--porcelain", "--ignored"),
    fs.readFileSync(project.path(".git/index")),
  ]
  const before = state()
  expect(project.json("verify", "--base", "HEAD").schemas).toMatchObject([{ status: "same" }])
  expect(state()).toEqual(before)
})

test("a hang, a crash, a memory hog or a module that throws costs only its own schema", () => {
  const bodies = {
    hangs: "z.string().refine(() => { for (;;); })",
    exits: "z.string().refine(() => process.exit(7))",
    hoards: "z.string().refine(() => { const all = []; for (;;) all.push(Array(1e6).fill(0)) })",
    throws: 'z.literal(JSON.parse("{"))',
    impossible: "z.string().refine(() => false)",
    well: "z.string()",
  }
  const files = Object.fromEntries(
    Object.entries(bodies).map(([name, body]) => [`${name}.ts`, `${zod}export const ${name} = ${body}\n`]),
  )
  const results = verify(files, {}, "--timeout", "10", "--memory", "128")
  expect(
    Object.fromEntries(Object.entries(results).map(([name, { status, reason }]) => [name, reason ?? status])),
  ).toEqual({
    hangs: "running it took more than 10 s",
    exits: "running it ended the process (exit code 7)",
    hoards: "running it took more than 128 MB",
    throws: expect.stringContaining("its old module cannot load: throws.ts:2: "),
    impossible: expect.stringContaining("no valid input was found"),
    well: "same",
  })
})

test("clocks, chance and counters in defaults raise no alarm", () => {
  project = new Workspace({
    "a.ts": `${zod}let count = 0
export const A = z.object({
  at: z.date().default(() => new Date()),
  loaded: z.number().default(Date.now()),
  id: z.string().default(() => crypto.randomUUID()),
  boot: z.string().default(crypto.randomUUID()),
  lot: z.number().default(Math.random),
  serial: z.number().default(() => count++),
  slow: z.string().optional().transform(async (text) => text),
})
`,
  })
  expect(project.json("migrate", "--write").schemas).toMatchObject([{ status: "migrated" }])
  expect(project.json("verify", "--base", "HEAD").schemas).toMatchObject([{ differences: [], status: "same" }])
})

test("the known differences are notes", () => {
  project = new Workspace({
    "a.ts": 'import { z } from "zod/v3"\nexport const A = z.number()\nexport const B = z.record(z.string())\n',
  })
  project.json("migrate", "--write", "--no-check")
  const results = project.json("verify", "--base", "HEAD").schemas
  expect(results.map(({ status, notes }) => [status, notes.map(({ allowance }) => allowance).sort()])).toEqual([
    ["same", ["infinity"]],
    ["same", ["non-plain-object", "proto-key"]],
  ])
})

test("samples give valid inputs, and show rows that never fitted or would not encode", () => {
  const secret = 'z.string().refine((text) => btoa(text) === "c2VzYW1l")'
  project = new Workspace({
    "a.ts": `${zod}export const rowSchema = z.object({ key: ${secret} })\nexport const Size = z.string().transform((text) => text.length)\n`,
    "rows.jsonl": Buffer.from('\ufeff{"key":"sesame"}\r\n\r\n{"key":1}\r\n', "utf16le"),
    "sizes.json": '["abc"]',
    "bad.jsonl": '{"key":1}\n{"key"\n',
  })
  project.json("migrate", "--write", "--no-check")
  expect(project.json("verify", "--base", "HEAD").schemas[0].status).toBe("skipped")
  const [row, size] = project.json(
    "verify",
    "--base",
    "HEAD",
    "--samples",
    "Row=rows.jsonl",
    "--samples",
    "Size=sizes.json",
  ).schemas
  expect(row).toMatchObject({
    status: "same",
    rows: [
      { row: "rows.jsonl:1", problem: "needs-instances" },
      { row: "rows.jsonl:3", problem: "never-valid" },
    ],
  })
  expect(size.rows).toMatchObject([{ row: "sizes.json[0]", problem: "does-not-encode" }])
  expect(project.run("verify", "--base", "HEAD", "--samples", "bad.jsonl")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("bad.jsonl:2 is not valid JSON"),
  })
  expect(project.run("verify", "--base", "HEAD", "--samples", "Nothing=sizes.json").status).toBe(2)
})

test("shards split a run without loss or overlap, and paths narrow it", () => {
  const file = (names) => zod + names.map((name) => `export const ${name} = z.string()\n`).join("")
  project = new Workspace({ "one/a.ts": file(["A", "B", "C"]), "two/b.ts": file(["D", "E"]) })
  const names = (...args) => project.json("verify", "--base", "HEAD", ...args).schemas.map(({ name }) => name)
  expect([names("--shard", "1/2"), names("--shard", "2/2")]).toEqual([
    ["A", "B", "C"],
    ["D", "E"],
  ])
  expect(names("two")).toEqual(["D", "E"])
  expect(project.run("verify", "--base", "no-such-branch")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not a git revision"),
  })
})

test("migrate --verify keeps what differs, with what depends on it, and needs no git", () => {
  project = new Workspace(
    {
      "a.ts": `${zod}export const Odd = z.string().transform((_, context) => Object.keys(context))\nexport const Fine = z.string()\n`,
    },
    { git: false },
  )
  expect(project.json("migrate", "--verify", "--write", "--force")).toMatchObject({
    schemas: [
      { name: "Odd", status: "kept", reason: "differs" },
      { name: "Fine", status: "migrated" },
    ],
    verified: [{ name: "Fine", status: "same" }],
  })
})
