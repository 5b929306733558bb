// Names, aliases and imports as their owner would write them.
import * as effect from "effect"
import { afterEach, expect, test } from "vitest"
import { EFFECT_MODULES } from "../packages/inventory/src/candidates.ts"
import { Workspace } from "./support/workspace.mjs"

let project
afterEach(() => project?.remove())

const zod = 'import { z } from "zod"\n'
const namesOf = ({ schemas }) =>
  Object.fromEntries(schemas.map(({ name, effectName, reason }) => [name, effectName ?? reason]))
const output = (file) => project.compile().spawn(process.execPath, [`out/${file}`]).stdout

test("a name that the codemod makes up shadows no module of Effect, and keeps its sense", () => {
  expect([...EFFECT_MODULES]).toEqual(
    Object.keys(effect)
      .filter((name) => /^[A-Z]/.test(name))
      .sort(),
  )
  const names = ["configSchema", "ResultSchema", "OutputJsonSchema", "toolJsonSchema", "userSchema", "Option"]
  project = new Workspace({
    "a.ts": `${zod}${names.map((name) => `export const ${name} = z.object({ a: z.string() })\n`).join("")}
export function schema(prefix: string) { return z.string().startsWith(prefix) }
`,
  })
  expect(namesOf(project.json("migrate", "--no-check"))).toEqual({
    configSchema: "ConfigSchema",
    ResultSchema: "ResultSchema",
    OutputJsonSchema: "OutputJsonSchema",
    toolJsonSchema: "ToolJsonSchema",
    userSchema: "User",
    Option: "Option",
    schema: "effectSchema",
  })
})

test("aliases, unwrapped fields and a spread namespace move, and imports that serve only types say so", () => {
  project = new Workspace({
    "src/shop.ts": `${zod}export namespace Shop {
  export const Item = z.object({ sku: z.string().nullable(), note: z.string().min(2).nullish().describe("A note") })
  export const Shelf = z.object({ n: z.number() })
}
export const Copy = Shop.Shelf
export type Copy = z.infer<typeof Copy>
export const Strict = z.object({ sku: Shop.Item.shape.sku.unwrap(), note: Shop.Item.shape.note.unwrap().unwrap() })
export const Swapped = z.string().optional().nullable().unwrap()
export const rowSchema = z.object({ id: z.string() })
export const check = (schema: z.ZodType) => schema
`,
    "src/row.ts": `${zod}import { check, rowSchema } from "./shop.ts"
export const idOf = (row: z.infer<typeof rowSchema>) => [row.id, check]
`,
    "src/main.ts": `import { Copy, Shop, Strict, Swapped } from "./shop.ts"
const fake = { ...Shop, open: true }
const inputs = [{ sku: null, note: "ab" }, { sku: "a", note: null }, { sku: "a" }, { sku: "a", note: "a" }, { sku: "a", note: "ab" }]
console.log(fake.Item.parse({ sku: null }), Copy.parse({ n: 1 }), inputs.map((one) => Strict.safeParse(one).success))
console.log(Swapped.safeParse(null).success, Swapped.safeParse(undefined).success)
`,
  }).installRuntime()
  const before = output("main.js")
  expect(before).toContain("[ false, false, false, false, true ]")
  expect(namesOf(project.json("migrate", "--write"))).toEqual({
    Item: "ItemEffect",
    Shelf: "Shelf",
    Copy: "Copy",
    Strict: "Strict",
    Swapped: "Swapped",
    rowSchema: "Row",
  })
  expect(output("main.js")).toBe(before)
  expect(project.read("src/shop.ts")).toContain('import type { z } from "zod"')
  expect(project.read("src/shop.ts")).toContain("export type Copy = typeof Copy.Type")
  expect(project.read("src/row.ts")).toMatch(/^import { check, type Row } from/)
  expect(project.json("migrate", "--no-check").files).toEqual([])
})

test("an object that extends an .openapi() one is documented as before", () => {
  project = new Workspace(
    {
      "src/main.ts": `import { OpenAPIHono, z } from "@hono/zod-openapi"
export const Pet = z.object({ name: z.string() }).openapi("Pet", { description: "A pet" })
export const Dog = Pet.extend({ barks: z.boolean() }).openapi("Dog")
export const Plain = Pet.extend({ a: z.number() }).extend({ name: z.literal("rex") })
export const Puppy = Dog.extend({ age: z.number().optional() })
export const Described = Pet.describe("Other").extend({ b: z.number() })
export const All = z.object({ Dog, Plain, Puppy, Described })
const app = new OpenAPIHono()
app.openAPIRegistry.register("All", All)
console.log(JSON.stringify(app.getOpenAPIDocument({ openapi: "3.0.0", info: { title: "", version: "" } })))
`,
    },
    { packages: ["hono", "@hono/zod-openapi"] },
  ).installRuntime()
  const before = JSON.parse(output("main.js"))
  expect(before.components.schemas.Dog.allOf[0]).toEqual({ $ref: "#/components/schemas/Pet" })
  expect(project.json("migrate", "--write").schemas.filter(({ status }) => status === "kept")).toEqual([])
  expect(JSON.parse(output("main.js"))).toEqual(before)
})
