// What Zod says twice is said once, and a key is optional in the Effect type where it is in Zod's.
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { NEWEST, RELEASES, Workspace } from "./support/workspace.mjs"

const SHORT = [
  ["z.object({ a: z.number().optional() }).partial()", "a: Schema.optional(Schema.Finite)"],
  ['z.object({ a: z.number().optional().describe("A") }).partial()', "a: Schema.optional(Schema.Finite).annotate("],
  ["z.object({ a: z.number().optional().nullish() })", "a: Schema.optional("],
  ["z.string().optional().optional().unwrap()", "Schema.UndefinedOr(Schema.String)"],
  ['z.object({ a: z.string().optional().default("q") })', "a: Schema.String.pipe(with"],
  ["z.object({ a: z.string().nullish().default(null) })", "a: Schema.NullOr(Schema.String).pipe(with"],
  ["z.object({ a: z.boolean().optional().default(() => false) })", "a: Schema.Boolean.pipe(with"],
  ["z.object({ a: z.string(), b: z.string().array() }).required()", "a: Schema.String, b: Schema.Array("],
  ["z.number().min(1).max(5)", "Schema.isBetween({ minimum: 1, maximum: 5 })"],
  ["z.number().lte(5).nonnegative()", "Schema.isBetween({ minimum: 0, maximum: 5 })"],
  ["z.bigint().min(1n).max(5n)", "Schema.isBetweenBigInt({ minimum: 1n, maximum: 5n })"],
  ["z.array(z.string()).min(2).max(3)", "Schema.isBetweenLength(2, 3)"],
  ["z.set(z.string()).min(2).max(3)", "Schema.isBetweenSize(2, 3)"],
  ["z.string().min(2).max(3)", "(2, 3)"],
  ["z.array(z.string()).min(2).max(2)", "Schema.isMinLength(2), Schema.isMaxLength(2)"],
  ['z.number().min(1, "Low").max(5)', "Schema.isLessThanOrEqualTo(5)"],
  ["z.number().gt(1).max(5)", "Schema.isGreaterThan(1), Schema.isLessThanOrEqualTo(5)"],
]

const FIELDS = [
  "z.union([z.string(), z.number()]).optional().refine((value) => value !== 1)",
  "z.string().optional().superRefine(() => {})",
  "z.any().optional().refine((value) => value !== 1)",
  "z.string().optional().transform((value) => value)",
  "z.string().optional().transform((value) => value ?? 1)",
  "z.string().optional().pipe(z.string().optional())",
  "z.string().optional().catch(undefined)",
  'z.string().catch("a")',
  "z.string().optional().nullable()",
  "z.array(z.string()).optional().readonly()",
  "z.union([z.string().optional(), z.number()])",
  "z.lazy(() => z.string().optional())",
  "z.preprocess((value) => value, z.string().optional())",
  'z.string().default("a")',
  'z.string().default("a").optional()',
  'z.string().default("a").optional().refine((value) => value !== "b")',
  'z.string().default("a").optional().catch("b")',
  "z.coerce.boolean().optional()",
  "z.unknown()",
]

const SAME_KEYS = `type Optional<T> = { [K in keyof T]-?: {} extends Pick<T, K> ? K : never }[keyof T]
export type Same<A, B> = [Optional<A>, Optional<B>] extends [Optional<B>, Optional<A>] ? true : false\n`

const releases = [/^3\.25/, /^4\.1\./].map((wanted) => Object.keys(RELEASES).find((version) => wanted.test(version)))

describe.each([...releases, NEWEST])("Zod %s", (zod) => {
  let project
  let kept
  beforeAll(() => {
    const file = (code) => `import { z } from "zod"\nexport const S = ${code}\n`
    const fields = FIELDS.map((field) => file(`z.object({ a: ${field} })`))
    project = new Workspace(
      {
        ...Object.fromEntries(SHORT.map(([code], index) => [`new/short${index}.ts`, file(code)])),
        ...Object.fromEntries(
          fields.flatMap((text, index) => ["new", "old"].map((dir) => [`${dir}/field${index}.ts`, text])),
        ),
      },
      { zod },
    )
    const { schemas } = project.json("migrate", "new", "--write", "--no-check", "--style", "struct")
    kept = schemas.filter(({ status }) => status === "kept").map(({ file }) => file)
  })
  afterAll(() => project.remove())

  test.each(SHORT.map((row, index) => [...row, index]))("%s", (_, expected, index) => {
    expect(project.read(`new/short${index}.ts`).replace(/\s+/g, " ")).toContain(expected)
  })

  test("behaves as real Zod did", () => {
    const { schemas } = project.installRuntime().json("verify", "new", "--base", "HEAD")
    expect(schemas.filter(({ status, file }) => status !== "same" && !kept.includes(file))).toEqual([])
  })

  test("types a key as optional where Zod does", () => {
    const checks = FIELDS.flatMap((field, index) =>
      kept.includes(`new/field${index}.ts`)
        ? []
        : `import { S as Old${index} } from "./old/field${index}"; import { S as New${index} } from "./new/field${index}"; ` +
          `const same${index}: Same<z.output<typeof Old${index}>, typeof New${index}.Type> extends true ? 1 : ${JSON.stringify(field)} = 1`,
    )
    expect(checks.length).toBeGreaterThan(FIELDS.length - 3)
    project.write({ "check.ts": `import type { z } from "zod"\n${SAME_KEYS}${checks.join("\n")}\n` })
    expect(project.typeErrors()).toEqual([])
  })
})
