// Each fall-back is needed, is as narrow as it can be, and names the line that forced it.
import { afterEach, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

let project
afterEach(() => project.remove())

const zod = 'import { z } from "zod"\n'
const typed = (name, schema) => `export const ${name} = ${schema}\nexport type ${name} = z.infer<typeof ${name}>\n`
const brief = ({ fallbacks }) =>
  fallbacks.map(
    ({ name, key, kind, forcedBy }) => `${key ? `${name}.${key}` : name} ${kind} ${forcedBy.file}:${forcedBy.line}`,
  )
const keptOf = ({ schemas }) => schemas.filter(({ status }) => status === "kept").map(({ name }) => name)

const ZOO =
  zod +
  typed("Keeper", "z.object({ name: z.string(), tags: z.array(z.string()), notes: z.array(z.string()) })") +
  typed(
    "Pen",
    "z.object({ name: z.string(), keeper: Keeper, tags: z.array(z.string()), food: z.record(z.string(), z.number()) })",
  )

test("what the code shows is decided without a compiler", () => {
  project = new Workspace({
    "zoo.ts": ZOO,
    "use.ts": `import type { Pen } from "./zoo"
const join = (parts: string[]) => parts.join()
export function change(pens: Pen[], other: { name: string }) {
  for (const pen of pens) pen.keeper.name = other.name = pen.name
  const [first] = pens
  pens[0]!.tags.push(join(pens[0]!.keeper.notes))
  delete pens[0]!.food.hay
  return first
}
`,
  })
  expect(brief(project.json("migrate", "--write", "--no-check"))).toEqual([
    "Keeper.name mutable-key use.ts:4",
    "Keeper.notes mutable-array use.ts:6",
    "Pen.tags mutable-array use.ts:6",
    "Pen.food mutable-record use.ts:7",
  ])
  expect(project.typeErrors()).toEqual([])
})

test("the compiler tells which key, array, record or class an error comes from", () => {
  project = new Workspace({
    "zoo.ts":
      ZOO +
      typed("Row", "z.object({ id: z.string() })") +
      typed("Cell", "z.object({ id: z.string() })") +
      typed("Path", "z.array(z.array(z.number()))") +
      typed("Wide", "z.object({ a: z.number(), b: z.number(), c: z.number(), d: z.number() })"),
    "use.ts": `import type { Cell, Keeper, Path, Pen, Row, Wide } from "./zoo"
declare const get: <T>() => T
export const rename = () => (get<Pen>().name = "north")
export const sorted = () => get<Keeper>().notes.sort((a, b) => a.length - b.length)
export const later: () => Promise<{ pen: { tags: string[] } }> = async () => ({ pen: get<Pen>() })
export const feed = (kind: string) => (get<Pen>().food[kind] = 1)
export const log = (): Record<string, unknown> => get<Row>()
export const cast = (rows: Record<string, unknown>[]) => rows as Cell[]
export const rows = (): ReadonlyArray<number[]> => get<Path>()
export const reset = (key: "a" | "b" | "c") => (get<Wide>()[key] = 0)
`,
  })
  const report = project.json("migrate", "--write")
  expect(brief(report).sort()).toEqual([
    "Cell struct use.ts:8",
    "Keeper.notes mutable-array use.ts:4",
    "Path mutable-array use.ts:9",
    "Pen.food mutable-record use.ts:6",
    "Pen.name mutable-key use.ts:3",
    "Pen.tags mutable-array use.ts:5",
    "Row struct use.ts:7",
    "Wide.a mutable-key use.ts:10",
    "Wide.b mutable-key use.ts:10",
    "Wide.c mutable-key use.ts:10",
  ])
  expect(project.read("zoo.ts")).toContain("Schema.Array(Schema.mutable(Schema.Array(Schema.Finite)))")
  expect(project.read("zoo.ts")).toContain('["d"], Schema.mutableKey)')
  expect(project.typeErrors()).toEqual([])
})

test("a guess that did not help is taken back, and an old error blames nothing", () => {
  project = new Workspace({
    "zoo.ts": `${ZOO}${typed("Sizes", "z.object({ all: z.set(z.number()) })")}export const Mail = z.email()\nexport const Word = z.string()\n`,
    "use.ts": `${zod}import { type Keeper, Mail, type Pen, type Sizes, Word } from "./zoo"
export const fields = (keeper: Keeper) => {
  const pair: [z.ZodString, z.ZodEmail, string] = [Word, Mail, keeper.name]
  return pair
}
export const grow = (sizes: Sizes, pen: Pen) => sizes.all.add(pen.tags.length)
export const wrong = (pen: Pen): number => pen
`,
  })
  const report = project.json("migrate", "--write")
  expect(keptOf(report)).toEqual(["Mail"])
  expect(brief(report)).toEqual(["Sizes zod-types use.ts:7"])
  expect(project.typeErrors()).toEqual([expect.stringContaining("use.ts(8,")])
})
