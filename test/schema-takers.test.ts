import path from "node:path"
import { afterEach, expect, test } from "vitest"
import { MOVING, SCHEMAS, STAYING, STAYING_FILES } from "./support/schema-takers.mjs"
import { ROOT, Workspace } from "./support/workspace.mjs"

let project
afterEach(() => project.remove())

function migrated(files) {
  const names = Object.keys(files).filter((file) => !file.includes("/"))
  const main = names.map((file) => `console.log("${file}", JSON.stringify((await import("./${file}")).results))\n`)
  project = new Workspace({ "schemas.ts": SCHEMAS, ...files, "main.mjs": main.join("") }).installRuntime()
  const before = output()
  expect(before.match(/^\S+\.ts \[/gm)).toHaveLength(names.length)
  project.json("migrate", "--inline", "--write")
  project.commit()
  return before
}

function output() {
  const { stdout, stderr } = project.spawn(process.execPath, [
    path.join(ROOT, "node_modules/tsx/dist/cli.mjs"),
    "main.mjs",
  ])
  return stdout + stderr
}

test("functions, classes, registries and types that take schemas move with their callers", () => {
  const before = migrated(MOVING)
  expect(project.json("finish", "--write")).toMatchObject({ causes: [], importers: { zod: [] } })
  expect([output(), project.typeErrors()]).toEqual([before, []])
  expect(project.read("client.ts")).toContain("reply?: Schema.Codec<T, unknown>")
  expect(project.read("client.ts").match(/writable\(/g)).toHaveLength(1)
})

test.each([
  ["this", "class A { all() { return tagsSchema.parse([]) }\n add() { const all = this.all(); all.push('a') } }"],
  ["a pattern", "const { all } = { all: tagsSchema.parse([]) }\nall.push('a')"],
  ["a loop", "for (const all of [tagsSchema.parse([])]) { all.push('a') }"],
  ["a callback", "void [tagsSchema.parse([])].map((all) => { all.push('a') })"],
  ["an assignment", "function add() { let all\n all = tagsSchema.parse([])\n all.push('a') }"],
])("a type error is traced through %s to the schema that must be writable", (_, code) => {
  const head = 'import { z } from "zod"\nconst tagsSchema = z.array(z.string())\n'
  project = new Workspace({ "a.ts": head + code, "b.ts": `${head}export const tags = tagsSchema.parse([])` })
  project.installRuntime().json("migrate", "--write", "--no-check")
  expect(project.commit().json("finish", "--write")).toMatchObject({ causes: [], importers: { zod: [] } })
  expect(["a.ts", "b.ts"].map((file) => project.read(file).includes("writable("))).toEqual([true, false])
})

test("a field named zod holds its own readers, and no other schema", () => {
  project = new Workspace({ "schemas.ts": SCHEMAS }).installRuntime()
  project.json("migrate", "--write", "--no-check")
  project.write({
    "a.ts": `import type { z } from "zod"
import { Role, User } from "./schemas"
declare const given: () => { readonly role: typeof Role & { readonly zod: z.ZodEnum } }
const { role } = given()
export const results = [role.zod.parse("admin"), User.zod.parse({})]`,
  })
  const { causes } = project.commit().json("finish", "--write")
  expect(causes.flatMap(({ places }) => places).map(({ name, reason }) => `${name}: ${reason}`)).toContain(
    "role.zod: `.zod` is read from a schema that is passed around",
  )
  expect(project.read("a.ts")).not.toContain("User.zod")
  expect(project.read("schemas.ts")).not.toContain("static readonly zod")
  expect(project.typeErrors()).toEqual([])
})

test("a group stays whole with the place that holds it, and --wrap-zod frees one that is only given foreign Zod", () => {
  const before = migrated(STAYING_FILES)
  const { kept, causes, files } = project.json("finish")
  expect(kept.map(({ file, name, reason }) => `${file} ${name}: ${reason}`).sort()).toEqual(
    Object.entries(STAYING)
      .sort(([a], [b]) => (`${a}.` < `${b}.` ? -1 : 1))
      .map(([name, [, reason]]) => expect.stringMatching(new RegExp(`^${name}\\.ts .*${reason}`))),
  )
  expect(files.filter((file) => file !== "schemas.ts")).toEqual([])
  expect(causes.map(({ frees }) => frees)).toEqual([3, 3, 2, 1, 1, 1])
  expect(causes.slice(0, 2).map(({ remedy }) => remedy)).toContain("Give that place a Zod type")

  expect(project.json("finish", "--wrap-zod", "--write").files).toEqual(["from-library.ts"])
  expect(project.read("from-library.ts")).toContain("decode(fromZod(idSchema), 1)")
  expect([output(), project.typeErrors()]).toEqual([before, []])
})
