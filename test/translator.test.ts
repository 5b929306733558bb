// Schemas that are reshaped where they are used, and those that are built around a parameter.
import { Inventory } from "@zod-to-effect/inventory"
import { loadProject } from "@zod-to-effect/project"
import { migrate, Translator } from "@zod-to-effect/zod-to-schema"
import { expect, test } from "vitest"
import { compareTranslations } from "./support/translations.mjs"
import { NEWEST, Workspace } from "./support/workspace.mjs"

const SCHEMAS = `import { z } from "zod"
export const plainSchema = z.object({ a: z.string(), b: z.number().optional(), c: z.string().default("x") })
export const Strict = z.object({ a: z.string(), b: z.number().nullish() }).strict()
export const Loose = z.object({ a: z.string(), b: z.unknown() }).passthrough()
export const Rest = z.object({ a: z.string() }).catchall(z.number())
export const Outer = z.object({ a: plainSchema, b: z.array(Strict).min(1).optional() })
export const Derived = plainSchema.omit({ c: true }).partial()
export const Changed = z.object({ a: z.object({ a: z.string() }), b: z.number().optional(), c: z.array(z.string()) })
export const change = (it: z.infer<typeof Changed>) => [(it.a = { a: "" }), (it.b = 1), it.c.push("")]
export const List = z.array(plainSchema).max(3)
export const Maybe = z.string().optional()
export const Filled = z.string().default("x")
export const Checked = z.object({ a: z.string() }).passthrough().refine((it) => it.a !== "")
export const A = z.object({ type: z.literal("a"), a: z.string() })
export const B = z.object({ type: z.literal("b") })
`
const HEADER = `import { z } from "zod"
import { plainSchema, Strict, Loose, Rest, Outer, Derived, Changed, List, Maybe, Filled, Checked, A, B } from "./schemas.ts"`

const OBJECTS = ["plainSchema", "Strict.zod", "Loose.zod", "Rest.zod", "Derived.zod"]
const RESHAPED = [
  ...OBJECTS.flatMap((object) =>
    [
      "partial()",
      "partial({ a: true })",
      "pick({ a: true }).array()",
      "omit({ a: true })",
      "extend({ c: Maybe.zod })",
      "merge(Strict.zod)",
      "strict()",
      "keyof()",
      "shape.a",
      "optional()",
    ].map((step) => `${object}.${step}`),
  ),
  "Outer.zod.shape.a.partial()",
  "Outer.zod.shape.b.unwrap().element.partial()",
  "Changed.zod.shape.a.partial()",
  "Changed.zod.shape.b.unwrap()",
  "Changed.zod.shape.c.element",
  "List.zod.element.pick({ b: true })",
  "Maybe.zod.unwrap()",
  "Outer.zod.transform((it) => Object.getPrototypeOf(it.a) === Object.prototype)",
  "z.object({ a: plainSchema.default({ a: 'x', c: 'y' }) })",
  "plainSchema.and(A.zod)",
  "z.object(Object.fromEntries(['a', 'b'].map((key) => [key, Filled.zod]))).partial()",
  "Strict.zod.required()",
  "z.object({ ...Strict.zod.shape, c: Filled.zod })",
]
const AROUND_LEAVES = [
  ["z.object({ type: z.literal('a'), a: leaf })", "plainSchema", "z.string()", "z.number().nullable()"],
  ["z.object({ a: leaf })", "Maybe.zod", "z.number().optional()"],
  ["z.object({ a: leaf.optional() })", "Filled.zod", "z.number().default(1)"],
  ["leaf.extend({ type: z.literal('a') })", "plainSchema", "B.zod"],
  ["leaf.partial()", "A.zod", "Derived.zod", "plainSchema"],
  ["leaf.extend({ c: Maybe.zod })", "plainSchema", "Strict.zod", "Loose.zod", "Rest.zod"],
  ["leaf.shape.a", "A.zod", "plainSchema"],
  ["z.array(leaf)", "Maybe.zod", "Filled.zod", "A.zod"],
  ["z.object({ ...leaf, c: z.number() })", "{ a: z.string() }", "{ b: Maybe.zod }"],
  ["z.union(leaf as any)", "[A.zod, z.string()]", "[z.number(), B.zod]"],
  ["z.discriminatedUnion('type', leaf).describe('Either')", "[A.zod, B.zod]"],
]
const SINCE_ZOD_4_1 = [
  "Checked.zod.safeExtend({ c: z.string() })",
  ["leaf.required()", "plainSchema", "Derived.zod", "Loose.zod"],
]

/** Each does something else with a missing key. */
const UNALIKE = [
  "plainSchema",
  "Maybe.zod",
  "Filled.zod",
  "z.unknown()",
  "z.void()",
  "z.coerce.string()",
  "z.string().nullish()",
  "z.string().default('x').optional()",
  "z.string().default('x').nullable()",
  "z.string().optional().transform((text) => text ?? 'none')",
  "z.string().catch('x')",
  "z.union([z.string(), z.undefined()])",
  "z.preprocess((input) => input ?? 'a', z.string())",
  "z.lazy(() => Filled.zod)",
  "z.lazy(() => z.any())",
]
const TAGGED = "z.object({ type: z.literal('a').default('a') })"
const AT_RUN_TIME = [
  ["z.object({ a: leaf })", ...UNALIKE],
  ["z.object({ a: leaf.optional() })", ...UNALIKE],
  ["z.object({ a: z.union([z.number(), leaf]).nullable() })", ...UNALIKE],
  ["z.discriminatedUnion('type', leaf)", `[${TAGGED}, B.zod]`, "[A.zod, B.zod]"],
]

test.each([NEWEST, "4.1.13", "3.25.76"])("translations decode as the expressions did under Zod %s", (zod) => {
  const project = new Workspace({ "src/schemas.ts": SCHEMAS }, { zod })
  try {
    project.json("migrate", "--write", "--no-check")
    const isBothEnds = zod === NEWEST || zod.startsWith("3")
    const runs = compareTranslations(project, HEADER, [
      ...(isBothEnds ? [...RESHAPED, ...AROUND_LEAVES] : []),
      ...(zod.startsWith("4") ? SINCE_ZOD_4_1 : []),
      ...AT_RUN_TIME,
    ])
    expect(runs.filter(({ outcome }) => outcome !== "same")).toEqual([])
    if (isBothEnds)
      expect(runs.find((run) => run.zod === "Strict.zod.partial()").code).toContain("Struct.map(Strict.fields")
  } finally {
    project.remove()
  }
})

test("an object's method is translated for the origins that have it", () => {
  const source = `import { z } from "zod"
const origins = [z.object({ a: z.string(), b: z.string() }), z.string(), z.string().transform(Number)]
leaf.omit({ a: true })
`
  const project = new Workspace({ "a.ts": source }, { git: false })
  try {
    const inventory = new Inventory(loadProject(project.dir))
    const [, list, use] = inventory.project.modules.get(project.path("a.ts")).source.statements
    const origins = [...list.declarationList.declarations[0].initializer.elements]
    const code = new Translator(inventory, { wrapsZod: false }).translate(use.expression, {
      leafAt: (node) => (node.getText() === "leaf" ? { origins } : undefined),
      textOf: (node) => node.getText(),
      imported: (_, name) => name,
    })
    expect(code).toBe('Schema.Struct(Struct.omit(leaf.fields, ["a"]))')
  } finally {
    project.remove()
  }
})

test("migrate builds on a class of an earlier run, and on a schema that is derived in place", () => {
  const source = `import { Schema } from "effect"
import { zod } from "effect-zod"
import { z } from "zod"
class User extends Schema.Class<User>("User")({ id: Schema.String }) {
  static readonly zod = zod(this)
}
export const Stored = User.zod.transform((user) => structuredClone(user))
export const Named = z.object({ name: zod(Schema.UndefinedOr(Schema.String)) })
`
  const project = new Workspace({ "schemas.ts": source }, { git: false })
  try {
    const [{ text }] = migrate(loadProject(project.dir)).changes
    expect(text).toContain("Stored = asPlain(User).pipe(")
    expect(text).toContain("name: Schema.optionalKey(Schema.UndefinedOr(Schema.String))")
  } finally {
    project.remove()
  }
})
