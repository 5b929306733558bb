// Each workload in Zod, and as the nearest schema that Effect's own parts make. `subject` is the schema that decodes.
// Where a migration writes a class the plain schema is one too, and gives instances.
const ITEM = { sku: "AB-1234", quantity: 2, price: 9.5 }
const USER = { id: "u1", name: "Ada", age: 36, admin: false, score: 0.5, note: null }
const fill = (value) => `.pipe(Schema.withDecodingDefault(Effect.succeed(${value})))`

export const WORKLOADS = {
  Flat: {
    zod: "const subject = z.object({ id: z.string(), name: z.string().min(1), age: z.number().int().optional(), admin: z.boolean(), score: z.number(), note: z.string().nullable() })",
    plain:
      "const subject = object({ id: Schema.String, name: Schema.NonEmptyString, age: Schema.optional(Schema.Int), admin: Schema.Boolean, score: Schema.Finite, note: Schema.NullOr(Schema.String) })",
    input: USER,
  },
  "Nested, with defaults": {
    zod: `const itemSchema = z.object({ sku: z.string(), quantity: z.number().int().min(1).default(1), price: z.number(), gift: z.boolean().default(false) })
const subject = z.object({ items: z.array(itemSchema), tags: z.array(z.string()).default([]), currency: z.enum(["eur", "usd"]).default("eur"), retry: z.object({ times: z.number().default(3) }).default({ times: 3 }) })`,
    plain: `const item = object({ sku: Schema.String, quantity: Schema.Int.check(Schema.isGreaterThanOrEqualTo(1))${fill(1)}, price: Schema.Finite, gift: Schema.Boolean${fill(false)} })
const subject = object({ items: Schema.Array(item), tags: Schema.Array(Schema.String)${fill("[]")}, currency: Schema.Literals(["eur", "usd"])${fill('"eur"')}, retry: Schema.Struct({ times: Schema.Finite${fill(3)} })${fill("{ times: 3 }")} })`,
    input: { items: [ITEM, ITEM, { sku: "CD-1", price: 1, gift: true }], tags: ["a"], retry: {} },
  },
  Union: {
    zod: `const createdSchema = z.object({ kind: z.literal("created"), id: z.number() })
const changedSchema = z.object({ kind: z.literal("changed"), value: z.union([z.number(), z.string()]), level: z.enum(["low", "high"]) })
const subject = z.discriminatedUnion("kind", [createdSchema, changedSchema])`,
    plain: `const created = object({ kind: Schema.Literal("created"), id: Schema.Finite })
const changed = object({ kind: Schema.Literal("changed"), value: Schema.Union([Schema.Finite, Schema.String]), level: Schema.Literals(["low", "high"]) })
const subject = Schema.Union([created, changed])`,
    input: { kind: "changed", value: "x", level: "high" },
  },
  Query: {
    zod: 'const subject = z.object({ page: z.coerce.number().int().min(1).default(1), sort: z.enum(["asc", "desc"]).default("asc"), q: z.string().trim().max(100).optional() })',
    plain: `const subject = object({ page: Schema.FiniteFromString.check(Schema.isInt(), Schema.isGreaterThanOrEqualTo(1))${fill('"1"')}, sort: Schema.Literals(["asc", "desc"])${fill('"asc"')}, q: Schema.optional(Schema.Trim.check(Schema.isMaxLength(100))) })`,
    input: { page: "3", q: " x " },
  },
  Callbacks: {
    zod: 'const subject = z.object({ from: z.number().refine((n) => n >= 0), to: z.number(), name: z.string().transform((text) => text.length) }).refine((range) => range.from < range.to, "Backwards")',
    plain:
      'const subject = object(Schema.Struct({ from: Schema.Finite.check(Schema.makeFilter((n) => n >= 0)), to: Schema.Finite, name: Schema.String.pipe(Schema.decodeTo(Schema.Number, { decode: SchemaGetter.transform((text) => text.length), encode: SchemaGetter.forbiddenEncoding })) }).check(Schema.makeFilter((range) => range.from < range.to || "Backwards")))',
    input: { from: 1, to: 2, name: "abc" },
  },
  "Strict, loose and records": {
    zod: "const subject = z.object({ a: z.strictObject({ sku: z.string(), quantity: z.number(), price: z.number() }), b: z.looseObject({ sku: z.string() }), c: z.record(z.string().min(2), z.number()) })",
    plain: `const KEYS = new Set(["sku", "quantity", "price"])
const others = [Schema.Record(Schema.String, Schema.Unknown)]
const subject = object({ a: Schema.StructWithRest(Schema.Struct({ sku: Schema.String, quantity: Schema.Finite, price: Schema.Finite }), others).check(Schema.makeFilter((a) => Object.keys(a).every((key) => KEYS.has(key)))), b: Schema.StructWithRest(Schema.Struct({ sku: Schema.String }), others), c: Schema.Record(Schema.String.check(Schema.isMinLength(2)), Schema.Finite) })`,
    input: { a: ITEM, b: ITEM, c: { aa: 1, bb: 2 } },
  },
  "Form, with messages": {
    zod: 'const subject = z.object({ id: z.string({ error: "No id" }), name: z.string().min(1, "No name"), age: z.number().int().min(18, "Too young"), admin: z.boolean() })',
    plain:
      'const subject = object({ id: Schema.String.annotate({ message: "No id" }), name: Schema.String.check(Schema.isNonEmpty({ message: "No name" })), age: Schema.Int.check(Schema.isGreaterThanOrEqualTo(18, { message: "Too young" })), admin: Schema.Boolean })',
    input: USER,
  },
}
