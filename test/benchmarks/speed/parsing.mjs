// Parsing with a derived `.zod`, beside the schema that it was migrated from.
import { Workspace } from "../../support/workspace.mjs"
import { measure } from "../processes.mjs"

const ITEM = { sku: "AB-1234", quantity: 2, price: 9.5 }
const WORKLOADS = {
  flat: [
    "z.object({ id: z.string(), name: z.string().min(1), age: z.number().int().optional(), admin: z.boolean(), score: z.number(), note: z.string().nullable() })",
    { id: "u1", name: "Ada", age: 36, admin: false, score: 0.5, note: null },
  ],
  formats: [
    "z.object({ id: z.string().uuid(), mail: z.string().email(), at: z.string().datetime(), site: z.string().url() })",
    {
      id: "123e4567-e89b-42d3-a456-426614174000",
      mail: "a@example.com",
      at: "2024-02-29T12:30:00Z",
      site: "https://example.com",
    },
  ],
  nested: [
    "z.object({ items: z.array(z.object({ sku: z.string().regex(/^[A-Z]+-\\d+$/), quantity: z.number().int().positive(), price: z.number() }).strict()).max(50), tags: z.record(z.string(), z.string()) })",
    { items: [ITEM, ITEM, ITEM, ITEM], tags: { a: "b", c: "d" } },
  ],
  union: [
    'z.discriminatedUnion("kind", [z.object({ kind: z.literal("a"), n: z.number() }), z.object({ kind: z.literal("b"), value: z.union([z.number(), z.string()]), level: z.enum(["low", "high"]) })])',
    { kind: "b", value: "x", level: "high" },
  ],
  query: [
    'z.object({ page: z.coerce.number().int().min(1).default(1), sort: z.enum(["asc", "desc"]).default("asc"), q: z.string().trim().max(100).nullish() })',
    { page: "3", q: " x " },
  ],
  callbacks: [
    'z.object({ from: z.number(), to: z.number(), name: z.string().transform((text) => text.length) }).refine((range) => range.from < range.to, "Backwards")',
    { from: 1, to: 2, name: "abc" },
  ],
}

// Both sides run in one process and take turns, so that they share Zod's optimised code.
const RUNNER = `
const sides = [await import("./out/migrated.js"), await import("./out/original.js")]
const best = Object.entries(JSON.parse(process.argv[1])).map(([name, input]) => ({ name, input, times: [1, 1] }))
for (let round = 0; round < 40; round++)
  for (const { name, input, times } of best)
    for (const [index, side] of sides.entries()) {
      const schema = side[name + "Schema"]
      const started = performance.now()
      for (let count = 0; count < 3000; count++) schema.parse(input)
      times[index] = Math.min(times[index], (performance.now() - started) / 3e6)
    }
console.log(JSON.stringify(best))`

export function parsingRows() {
  const entries = Object.entries(WORKLOADS)
  const source = ['import { z } from "zod"', ...entries.map(([name, [code]]) => `export const ${name}Schema = ${code}`)]
  const inputs = JSON.stringify(Object.fromEntries(entries.map(([name, [, input]]) => [name, input])))
  return ["3.25.76", "4.6.7"].map((zod) => {
    const project = new Workspace(
      { "src/migrated.ts": source.join("\n"), "src/original.ts": source.join("\n") },
      { zod },
    )
    try {
      const { schemas } = project.json("migrate", "src/migrated.ts", "--write")
      if (schemas.some(({ status }) => status === "kept")) throw new Error("A workload was not migrated")
      project.installRuntime().compile()
      const results = JSON.parse(measure(["--input-type=module", "-e", RUNNER, inputs], project.dir).stdout)
      for (const { name, times } of results) console.error(`  Zod ${zod}, ${name}: ${(times[0] / times[1]).toFixed(2)}`)
      const [ours, theirs] = [0, 1].map((side) => ({
        seconds: results.reduce((product, { times }) => product * times[side], 1) ** (1 / results.length),
      }))
      return { work: `Parsing with \`.zod\`, Zod ${zod}`, ours, beside: "the original", theirs }
    } finally {
      project.remove()
    }
  })
}
