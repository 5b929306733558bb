// Classes keep their identifiers, and the Zod side has exactly the names that it had.
import { afterEach, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

let project
afterEach(() => project.remove())

const ZOD = 'import { z } from "zod"\n'
const PROBE = `import { z } from "zod"
import * as all from "./main.js"
console.log(JSON.stringify(all.documented().map((schema) => z.toJSONSchema(schema))))`

function documents() {
  const { stdout, stderr } = project
    .compile()
    .write({ "out/probe.js": PROBE })
    .spawn(process.execPath, ["out/probe.js"])
  expect(stderr).toBe("")
  return JSON.parse(stdout)
}

test("no schema gains or loses a name, after migrate and after a finish that leaves some Zod callers", () => {
  project = new Workspace({
    "src/main.ts": `${ZOD}const addressSchema = z.object({ street: z.string() })
const tagSchema = z.array(z.string()).meta({ ref: "Tags", description: "Labels" })
const inlinedSchema = z.object({ n: z.number() })
const unreachedSchema = z.object({ n: z.number() })
export type Unreached = z.infer<typeof unreachedSchema>
export const userSchema = z.object({ address: addressSchema, tags: tagSchema.optional() })
export const guestSchema = z.object({ name: z.string() })
export const namedSchema = guestSchema.meta({ id: "Guest" })
export const petSchema = z.object({ name: z.string() }).meta({
  // In the public document.
  ref: "Animal",
})
export const catSchema = z.object({ a: z.string() }).meta({ ref: "Twice" })
export const dogSchema = z.object({ b: z.string() }).meta({ ref: "Twice" })
export const spareSchema = z.object({ c: z.string() })
const id = ["Sp", "are"].join("")
export const lateSchema = spareSchema.meta({ id })
export const teamSchema = z.object({ lead: userSchema.describe("The lead"), pet: petSchema.describe("Its pet") })
export const aloneSchema = z.object({ part: z.object({ d: z.string() }) })
export const documented = () => [teamSchema, namedSchema, guestSchema, catSchema, dogSchema, lateSchema, z.array(inlinedSchema)]
`,
  }).installRuntime()
  const before = documents()
  project.json("migrate", "--write", "--inline", "--no-check")
  const migrated = project.read("src/main.ts")
  expect(migrated).not.toMatch(/identifier: undefined|withStatics/)
  expect(migrated).toContain('Schema.Class<Pet>("Animal")')
  expect(migrated).toContain("// In the public document.")
  expect(migrated).toMatch(/identifier: "Tags",\s+description: "Labels",?\s+}\)\.pipe\(withZodRef\)/)
  expect(migrated).toMatch(/Schema.Class<Unreached>\("Unreached"\)\([^)]*\) {}/)
  expect(project.typeErrors()).toEqual([])
  expect(documents()).toEqual(before)
  expect(project.json("migrate", "--inline", "--no-check").schemas).toEqual([])

  project.commit().json("finish", "--write", "--no-check")
  expect(project.read("src/main.ts")).toMatch(/Schema.Class<Alone>\("Alone"\)\([^]*?\n}\) {}/)
  expect(documents()).toEqual(before)

  project.write({ "src/main.ts": project.read("src/main.ts").replace(/export const documented[^]*/, "") })
  project.commit().json("finish", "--write", "--no-check")
  expect(project.read("src/main.ts")).not.toMatch(/\bzod\(|withZod|nameAs: "none"/)
})

test("a class that a function of the project derives keeps its name by an annotation", () => {
  const text = `import { Schema } from "effect"
import { zod } from "effect-zod"
class Part extends Schema.Class<Part>("Part")({ a: Schema.String }) {
  static readonly zod = zod(this, { nameAs: "none" })
}
const listOf = (item: Schema.Codec<unknown>) => zod(Schema.Array(item))
console.log(listOf(Part))
`
  project = new Workspace({ "main.ts": text })
  project.json("finish", "--write", "--no-check")
  expect(project.read("main.ts")).toContain('({ a: Schema.String }, { nameAs: "none" }) {}')
})

test.each([
  ['export * from "effect-zod"', ['zod(this, { nameAs: "none" })', ".pipe(withZod)", ".pipe(withZodRef)"]],
  ['export { withStatics, zod } from "effect-zod"', ["({ zod: zod(s) })", 'zod(s, { nameAs: "ref" })']],
  [
    "export const zod = (schema) => schema\nexport const withStatics = (make) => make",
    ["identifier: undefined", "zod(this)\n", 'meta: { ref: "C" }'],
  ],
])("--bridge-import asks of `%s` only what it has", (bridge, expected) => {
  project = new Workspace({
    "bridge.ts": `${bridge}\n`,
    "a.ts": `${ZOD}export const A = z.object({ a: z.string() })\nexport const B = z.string()\nexport const C = z.string().meta({ ref: "C" })\n`,
  })
  project.json("migrate", "--write", "--no-check", "--bridge-import", "./bridge")
  for (const part of expected) expect(project.read("a.ts")).toContain(part)
})

test("an installed effect-zod without withZod gets code that it can run", () => {
  project = new Workspace({
    "node_modules/effect-zod/package.json": '{ "version": "0.1.0" }',
    "node_modules/effect-zod/dist/index.d.ts": 'export { overrideZod, withStatics } from "./statics.ts"',
    "a.ts": `${ZOD}export const A = z.object({ a: z.string() })\nexport const B = z.string()\n`,
  })
  project.json("migrate", "--write", "--no-check")
  expect(project.read("a.ts")).not.toMatch(/withZod|nameAs/)
  expect(project.read("a.ts")).toContain("identifier: undefined")
})
