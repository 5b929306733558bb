// Corners in which a Zod release does what no one would guess. Each is translated exactly, or stays in Zod.
import { describe, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

const BLANK = 'z.preprocess((input) => (input === "" ? undefined : input), '
const WORDED = 'z.lazy(() => z.string({ message: "Text, please" }))'
const LIST =
  'z.union([z.string().transform((text) => text.split(",")).refine((all) => all.every(Boolean)), z.number()])'
const SHAPES = "z.union([z.object({ a: z.string().transform(Number) }), z.object({ a: z.number(), b: z.string() })])"

/** By release: the code before `subject`, its value, and `same` or the reason for which it stays. */
const CASES = {
  "3.25.76": [
    ["", 'z.array(z.string().default("a")).nonempty()', "same"],
    ["", "z.coerce.date().or(z.bigint())", "same"],
    ["", 'z.object({ a: z.string() }, { message: "No" })', "same"],
    ["", "z.record(z.string(), z.number()).or(z.date())", "same"],
    ["", "z.object({ a: z.union([z.string().optional().readonly(), z.number().catch(2)]).optional() })", "same"],
    ["const base = z.object({ a: z.number().default(2).nullish() })", "base.required()", "unsupported"],
    ["const base = z.object({ a: z.coerce.string().datetime() }).partial()", "base.required()", "unsupported"],
    [
      "const base = z.object({ d: z.string().trim() })",
      "z.union([z.void().or(base.transform((value) => [value]).nullable()), z.object({ ...base.shape })])",
      "same",
    ],
    ["const list = z.array(z.number()).readonly()", 'z.object({ a: list.describe("A"), b: list })', "same"],
  ],
  "4.3.6": [
    [
      "",
      `z.object({ a: ${WORDED}, b: ${WORDED}.nullable(), c: ${WORDED}.refine(Boolean), d: ${WORDED}.describe("D") })`,
      "same",
    ],
    ["", `${BLANK}z.string()).optional()`, "same"],
    ["", `${BLANK}z.string().optional()).optional().optional()`, "same"],
    ["", `z.object({ a: ${BLANK}z.string()).optional() }).partial()`, "release-quirk"],
    ["", "z.int().readonly().or(z.any())", "same"],
    ["", 'z.object({ a: z.boolean().prefault(true), b: z.string().prefault("") }).partial()', "same"],
    ["", 'z.object({ a: z.string().min(1).prefault("") }).partial()', "release-quirk"],
    ["", `z.object({ a: ${LIST}.or(z.null().optional().transform(String)) })`, "same"],
    ["", "z.object({ a: z.coerce.number().multipleOf(2) }).or(z.object({ a: z.string().regex(/^a$/) }))", "same"],
    ["", "z.object({ a: z.string() }).and(z.object({ b: z.array(z.strictObject({})).optional() }))", "release-quirk"],
    ["const set = z.set(z.bigint())", "z.object({ set }).catchall(z.any())", "same"],
  ],
  "4.4.3": [
    ["", 'z.object({ a: z.coerce.string().max(3, "Too long") })', "same"],
    ["", 'z.object({ a: z.date().or(z.coerce.string().max(3, "Too long")) }).required()', "same"],
    ["", 'z.object({ a: z.any().refine((file) => file, "Pick a file") })', "same"],
    ["", 'z.object({ a: z.custom<string>((value) => value === "a", "Not a") })', "same"],
    ["", `z.object({ a: z.record(z.string(), z.null()).or(z.coerce.date()) })`, "same"],
    [
      "",
      'z.object({ a: z.union([z.url().max(3, "No").nullish().readonly(), z.coerce.boolean().readonly().nullable()]).optional() })',
      "same",
    ],
    ["", "z.int().catch(0).prefault(1).optional()", "release-quirk"],
    ["", "z.int().positive().prefault(0).catch(0).optional()", "release-quirk"],
    ["", `${BLANK}z.string().default("a").optional())`, "release-quirk"],
    ["", "z.coerce.string().email().or(z.int().optional().transform((value) => [value])).optional()", "release-quirk"],
  ],
  "4.6.7": [
    [
      'enum Kind { Made = "was-made" }\nconst all = z.object({ [Kind.Made]: z.tuple([z.string()]).optional(), b: z.int() })',
      "z.object({ payload: all.shape[Kind.Made] })",
      "same",
    ],
    ["", `${LIST}.default(1)`, "same"],
    ["", `${LIST}.catch(1)`, "same"],
    ["", `z.object({ a: z.array(${SHAPES}).default([]).optional() })`, "same"],
    ["", "z.object({ n: z.number() }).refine((value) => ++value.n).default({ n: 1 })", "same"],
    ["", 'z.object({ a: z.uuid().prefault("").optional().transform((value) => [value]) })', "same"],
    ["", 'z.object({ a: z.string({ message: "Text, please" }).url().max(30, "Long") }).required()', "same"],
    ["", 'z.record(z.string(), z.string()).refine((texts) => "default" in texts)', "same"],
  ],
}

describe.each(Object.entries(CASES))("Zod %s", (zod, cases) => {
  test("each case has its outcome", () => {
    const files = cases.map(([before, value], index) => [
      `case${100 + index}.ts`,
      `import { z } from "zod"\n${before}\nexport const subjectSchema = ${value}\n`,
    ])
    const project = new Workspace(Object.fromEntries(files), { zod })
    const subjects = (...args) => project.json(...args).schemas.filter(({ name }) => name === "subjectSchema")
    const [migrated, verified] = [subjects("migrate", "--write"), subjects("verify", "--base", "HEAD")]
    project.remove()
    const outcome = (index) => migrated[index].reason ?? verified[index].differences[0] ?? verified[index].status
    expect(cases.map(([, value], index) => [value, outcome(index)])).toEqual(cases.map((row) => row.slice(1)))
  })
})
