// `migrate --wrap-zod`, and the wrapper that it writes.
import { Effect, Schema } from "effect"
import { StructOf } from "effect-schema-extras"
import { fromZod, fromZodEach, zod } from "effect-zod"
import * as v3 from "effect-zod/v3"
import { expect, test } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod/v3"
import { NEWEST, Workspace } from "./support/workspace.mjs"

const LIBRARY = `import { z } from "zod"
export const id = z.string().min(2)
export const note = z.string().optional()
export const size = z.number().default(3)
export const anything = z.unknown()
export const length = z.string().transform((text) => text.length)
export const row = z.object({ kind: z.literal("row").default("row"), id, note, size })
export const others = [z.number(), z.boolean()] as const
`
const SCHEMAS = `import { z } from "zod"
import { anything, id, length, note, others, row, size } from "library"

// zod-to-effect-keep
export const marked = z.object({ a: z.string() })
export const Keys = z.object({ id, note, size, anything, length, marked })
export const Chained = z.object({
  // A comment stays with its key.
  a: id.optional(),
  b: row.extend({ keys: Keys.pick({ id: true }).optional() }).nullish(),
  c: z.optional(size),
})
export const Partial = Keys.partial()
export const Spread = z.object({ ...row.shape, more: z.string() }).partial()
export const Holders = z.object({ list: z.array(note), map: z.record(z.string(), size), one: z.union([id, note]) })
export const Either = z.union([z.string(), ...others])
export const Tagged = z.discriminatedUnion("kind", [row, z.object({ kind: z.literal("other") })])
export const Later = z.object({ a: z.lazy(() => size), b: z.string().pipe(length).default("ab" as never) })
export const Whole = row.omit({ id: true })
export const page = <T extends z.ZodTypeAny>(item: T) => z.object({ first: row.extend({ item }) })
export const Page = page(z.string())
`

test.each([NEWEST, "3.25.76"])("schemas move around their Zod parts under Zod %s", (version) => {
  const project = new Workspace({ "src/schemas.ts": SCHEMAS }, { zod: version })
  project.write({
    "node_modules/library/package.json":
      '{ "type": "module", "exports": { "types": "./index.ts", "default": "./index.js" } }',
    "node_modules/library/index.ts": LIBRARY,
    "node_modules/library/index.js": LIBRARY.replace(" as const", ""),
  })
  try {
    const { schemas } = project.json("migrate", "--wrap-zod", "--inline", "--write")
    const kept = schemas.filter(({ status }) => status === "kept")
    expect(kept.map(({ name, detail }) => `${name}: ${detail}`)).toEqual(["marked: it is marked to stay"])
    const text = project.read("src/schemas.ts")
    expect(text).toContain("// A comment stays with its key.\n  a: fromZod(id.optional()),")

    const results = project.json("verify", "--base", "HEAD").schemas
    expect(results.filter(({ status }) => status !== "same")).toEqual([])
    expect(project.json("status").total.wrappers).toBe(text.match(/\bfromZod(Each)?\(/g).length)
    project.commit().json("migrate", "--wrap-zod", "--inline", "--write", "--no-check")
    expect(project.read("src/schemas.ts")).toBe(text)
  } finally {
    project.remove()
  }
})

test.each([
  ["4", z, { fromZod, zod }],
  ["3", z3, v3],
])("a wrapper of Zod %s waits only if it must, and gives its schema back", async (_, z, bridge) => {
  const free = z.string().refine(async (name) => name !== "taken", "Taken")
  const late = z
    .string()
    .default("a")
    .transform(async (text) => text.length)
  const Form = Schema.Struct({ name: bridge.fromZod(free), size: bridge.fromZod(late) })
  const decode = (input) => Effect.runPromise(Schema.decodeUnknownEffect(Form)(input))
  expect(await decode({ name: "a" })).toEqual({ name: "a", size: 1 })
  await expect(decode({ name: "taken" })).rejects.toThrow(/Taken\s+at \["name"\]/)
  expect(Schema.decodeUnknownSync(bridge.fromZod(z.string().trim()))(" a ")).toBe("a")
  expect(bridge.zod(Form).shape.name).toBe(free)
  expect(bridge.zod(Form).shape.size).toBe(late)
  expect(() => bridge.fromZod(Schema.String.ast)).toThrow(/takes a schema of Zod/)
})

test("a wrapper forces no lazy schema while modules load", () => {
  const Tree = Schema.Struct({ next: fromZod(z.lazy(() => next)) })
  const next = z.number().default(1)
  expect(Schema.decodeUnknownSync(Tree)({})).toEqual({ next: 1 })
})

test("finish takes a wrapper away once its part moves, and an optional key stays one", () => {
  const project = new Workspace({
    "src/main.ts": `import { z } from "zod"
function fault<Detail extends z.ZodType>(detail: Detail) {
  return { wire: z.object({ detail }) }
}
const Timeout = fault(z.number())
const Attempt = z.object({ first: Timeout.wire, last: Timeout.wire.optional() })
console.log([{ first: { detail: 1 } }, {}].map((input) => Attempt.safeParse(input).success).join())
`,
  })
  try {
    project.json("migrate", "--wrap-zod", "--write", "--no-check")
    expect(project.read("src/main.ts")).toContain("last: fromZod(Timeout.wire.optional())")
    project.installRuntime().commit().json("finish", "--write")
    expect(project.read("src/main.ts")).not.toMatch(/zod/i)
    expect(project.compile().spawn(process.execPath, ["out/main.js"]).stdout).toBe("true,false\n")
  } finally {
    project.remove()
  }
})

test("a shape with a member that is no schema throws when it decodes, as in Zod, and not before", () => {
  const schema = StructOf(fromZodEach({ text: { type: "string" } }))
  expect(String(Schema.decodeUnknownExit(schema)({ text: "a" }).cause)).toContain("takes a schema of Zod 4")
})
