import path from "node:path"
import { afterEach, expect, test } from "vitest"
import { ROOT, Workspace } from "./support/workspace.mjs"

let project
afterEach(() => project.remove())

const ZOD = 'import { z } from "zod"\n'
const SCHEMAS = `${ZOD}
export const roleSchema = z.enum(["admin", "member"])
export const userSchema = z.object({ name: z.string(), role: roleSchema.default("member"), tags: z.array(z.string()).optional() })
export type User = z.infer<typeof userSchema>
`
const migrated = (files, packages) => {
  project = new Workspace({ "schemas.ts": SCHEMAS, ...files }, { packages }).installRuntime()
  project.json("migrate", "--inline", "--write")
  return project.commit()
}
const output = () => {
  const { stdout, stderr } = project.spawn(process.execPath, [
    path.join(ROOT, "packages/cli/node_modules/tsx/dist/cli.mjs"),
    "main.ts",
  ])
  return stdout + stderr
}

test("finish moves each kind of caller, which gives what it did, and leaves no Zod", () => {
  migrated({
    "index.ts": 'export { roleSchema, userSchema, type User } from "./schemas"\n',
    "main.ts": `${ZOD}import type { User } from "./index"
import { roleSchema, userSchema } from "./index"
import * as all from "./schemas"

const countSchema = z.coerce.number()
const user: User = userSchema.parse({ name: "Ada", other: 1 })
console.log(z.coerce.number().parse("1"), countSchema.nullable().parse(null))
const result = userSchema.safeParse({})
const { data } = await all.userSchema.safeParseAsync(user)
console.log(user, result.success, data, await userSchema.parseAsync(user), userSchema.array().parse([user]))
console.log(roleSchema.options, roleSchema.enum.admin, userSchema.shape.name.safeParse(1).success)
console.log(z.object({ user: userSchema }).parse({ user, role: roleSchema.parse("admin") }))
`,
  })
  const before = output()
  expect(before).toContain("{ name: 'Ada', role: 'member' } false")
  expect(project.json("finish", "--write")).toMatchObject({ kept: [], importers: { zod: [], "effect-zod": [] } })
  expect([output(), project.typeErrors(), project.git("grep", "-li", "zod")]).toEqual([before, [], ""])
})

test.each([
  [
    "@hookform/resolvers",
    `import { standardSchemaResolver } from "@hookform/resolvers/standard-schema"
const resolve = standardSchemaResolver(userSchema)
async function send(input: unknown) {
  const { values, errors } = await resolve(input as never, undefined, { fields: {}, shouldUseNativeValidation: false })
  return Object.keys(errors)[0] ?? values
}`,
    "name",
  ],
  [
    "@hono/standard-validator",
    `import { sValidator } from "@hono/standard-validator"
import { Hono } from "hono"
const app = new Hono().post("/", sValidator("json", userSchema), (c) => c.json(c.req.valid("json")))
async function send(input: unknown) {
  const answer = await app.request("/", { method: "POST", body: JSON.stringify(input), headers: { "content-type": "application/json" } })
  return answer.ok ? answer.json() : answer.status
}`,
    "400",
  ],
])("a caller of %s takes and refuses what it did", (library, code, refusal) => {
  const calls = 'console.log(await send({ name: "Ada", extra: 1 }), await send({ name: 1 }))'
  migrated({ "main.ts": `import { userSchema } from "./schemas"\n${code}\n${calls}\n` }, [library, "hono"])
  const expected = `{ name: 'Ada', role: 'member' } ${refusal}\n`
  expect(output()).toBe(expected)
  expect(project.json("finish", "--write")).toMatchObject({ kept: [], importers: { zod: [], "effect-zod": [] } })
  expect(output()).toBe(expected)
})

test("types that name a schema's members move, and an alias that nothing reads is not left behind", () => {
  const main = `${ZOD}import { roleSchema, userSchema } from "./schemas"
const rowSchema = z.object({ ids: z.array(z.number()) })
export const replySchema = rowSchema
export const pageShape = { page: z.number() }
const sinceSchema = z.string().optional()
export const since = (text: unknown) => sinceSchema.safeParse(text).success
export const values: [
  ReturnType<typeof userSchema.parse>["role"],
  typeof userSchema._input,
  z.infer<typeof userSchema.shape.tags>,
  z.infer<typeof replySchema.shape.ids.element>,
  keyof typeof userSchema.shape,
  (typeof roleSchema.options)[number],
  z.infer<typeof pageShape.page>,
] = ["admin", { name: "" }, undefined, 1, "name", "member", 1]
export type Reply = z.infer<typeof replySchema>
`
  project = new Workspace({ "schemas.ts": SCHEMAS, "main.ts": main }).installRuntime()
  project.write({ "tsconfig.json": project.read("tsconfig.json").replace('"types"', '"noUnusedLocals":true,"types"') })
  project.commit().json("migrate", "--write")
  expect(project.commit().json("finish", "--write")).toMatchObject({ causes: [], importers: { zod: [] } })
  expect(project.read("main.ts")).toMatch(/User\["role"\][^]*typeof User.fields.tags.Type[^]*typeof Role.literals/)
  expect(project.typeErrors()).toEqual([])
})

test.each([
  ["uses Zod's .safeParse", "export type Result = ReturnType<typeof userSchema.safeParse>"],
  ["needs Zod", `${ZOD}export const json = z.toJSONSchema(userSchema, { reused: "ref" })`],
  ["add a type error", "const result = userSchema.safeParse({})\nif (result.success) result.data = { ...result.data }"],
])("a caller keeps its .zod: %s", (reason, code) => {
  migrated({ "main.ts": `import { userSchema } from "./schemas"\n${code}\n` })
  const before = project.read("main.ts")
  expect(project.json("finish", "--write").kept).toMatchObject([
    { file: "main.ts", reason: expect.stringContaining(reason) },
  ])
  expect([project.read("main.ts"), project.typeErrors()]).toEqual([before, []])
})

test("what a package exports stays unless --public", () => {
  migrated({ "package.json": '{ "name": "lib", "type": "module", "exports": "./schemas.ts" }' })
  expect(project.json("finish").files).toEqual([])
  expect(project.json("finish", "--public").importers.zod).toEqual([])
})

test("status --check fails on a new Zod schema and on a twin, but not on moved lines or an excuse", () => {
  migrated({}).write({ "old.ts": `${ZOD}export const old = z.string()\n` })
  const check = () => project.json("status", "--check").violations.map(({ kind, name }) => `${kind} ${name}`)
  expect(check()).toEqual(["unlisted old"])
  project.run("status", "--update-baseline")
  project.write({
    "old.ts": `${ZOD}\n\nexport const old = z.string()
// zod-to-effect-keep: a library needs it
export const excused = z.number()
// zod-to-effect-keep:
export const unexcused = z.number()
export const person = z.object({ tags: z.any(), name: z.string(), role: z.string() })
`,
  })
  expect(check()).toEqual(["unlisted unexcused", "twin person"])
  const { status, stdout } = project.run("status", "--check", "--format", "github")
  expect([status, stdout.split("::")[1]]).toEqual([1, "error file=old.ts,line=8"])
  project.write({ "zod-baseline.json": '{ "version": 2 }' })
  expect(project.run("status", "--check")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("has version 2"),
  })
})

test("status ranks what stays by how much it holds back", () => {
  project = new Workspace({
    "a.ts": `${ZOD}// zod-to-effect-keep: one\nconst a = z.string()\n// zod-to-effect-keep: two\nconst b = z.string()\nconst c = z.array(b)\nexport const d = z.tuple([a, c])\n`,
  })
  expect(project.json("status").blockers).toMatchObject([
    { name: "b", holdsBack: 2 },
    { name: "a", holdsBack: 1 },
  ])
})

test("jscodeshift with several workers, and the library, give the bytes of --no-check", () => {
  const callers = Array.from({ length: 8 }, (_, n) => [
    `part${n}.ts`,
    `${n === 0 ? "\ufeff" : ""}${ZOD}import { userSchema } from "./schemas"\nexport const Part${n} = z.object({ user: userSchema })\nexport type Part${n} = z.infer<typeof Part${n}>\nexport const one = Part${n}.parse({})\n`,
  ])
  project = new Workspace({ "schemas.ts": SCHEMAS, ...Object.fromEntries(callers) }, { packages: ["zod-to-effect"] })
  for (const name of ["migrate", "finish"]) {
    const script = `import { ${name} } from "zod-to-effect/codemods"; console.log([...${name}({ check: false }).files.values()].at(-1))`
    const planned = project.spawn(process.execPath, ["--input-type=module", "-e", script]).stdout
    project.json(name, "--write", "--no-check")
    const expected = project.git("diff")
    expect([project.read("schemas.ts"), project.read("part7.ts")].map((text) => `${text}\n`)).toContain(planned)
    project.git("checkout", ".")
    const runner = path.join(ROOT, "test/node_modules/jscodeshift/bin/jscodeshift.js")
    const transform = `node_modules/zod-to-effect/transforms/${name}.cjs`
    const { stdout } = project.spawn(process.execPath, [
      runner,
      "-t",
      transform,
      "--no-babel",
      "--cpus=2",
      "--extensions=ts",
      "--ignore-pattern=**/node_modules/**",
      ".",
    ])
    expect(project.git("diff"), stdout).toBe(expected)
    project.commit()
  }
})
