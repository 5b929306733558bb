// Code that takes schemas. Each entry is a module whose `results` must stay the same through `finish`.
const head = 'import { z } from "zod"\nimport { roleSchema, userSchema, type User } from "./schemas"\n'
const modules = (entries) =>
  Object.fromEntries(Object.entries(entries).map(([name, code]) => [`${name}.ts`, head + code]))

export const SCHEMAS = `import { z } from "zod"
export const roleSchema = z.enum(["admin", "member"])
export const userSchema = z.object({ name: z.string().min(1), role: roleSchema.default("member"), tags: z.array(z.string()) })
export type User = z.infer<typeof userSchema>
export const ada = { name: "Ada", tags: ["a"] }
`

export const MOVING = modules({
  client: `class Client {
  constructor(private readonly fallback: z.ZodType<unknown> = z.unknown()) {}
  get<T>(text: string, reply?: z.ZodType<T>): T {
    return this.send(text, reply)
  }
  private send<T>(text: string, reply: z.ZodType<T> | undefined): T {
    return (reply ? reply.parse(JSON.parse(text)) : this.fallback.parse(text)) as T
  }
}
const names: string[] = new Client().get('["a"]', z.array(z.string()))
const user: User = new Client(roleSchema).get('{"name":"A","tags":[]}', userSchema)
export const results = [names, user, new Client(roleSchema).get("admin")]`,

  bus: `const registry = new Map<string, { topic: string; payload: z.ZodType }>()
function define<Topic extends string, Payload extends z.ZodType>(topic: Topic, payload: Payload) {
  const event = { topic, payload }
  registry.set(topic, event)
  return event
}
type Event = ReturnType<typeof define>
type PayloadOf<E> = E extends { payload: infer P extends z.ZodType } ? z.infer<P> : never
const publish = <E extends Event>(event: E, value: z.input<E["payload"]>) => event.payload.safeParse(value).success
const Saved = define("saved", z.object({ user: userSchema }))
const Left = define("left", z.object({ role: roleSchema.optional() }))
const left: PayloadOf<typeof Left> = {}
const any = z.union([...registry.values()].map(({ topic, payload }) => z.object({ topic: z.literal(topic), payload })))
export const results = [
  publish(Saved, { user: { name: "", tags: [] } }),
  publish(Left, left),
  [{ topic: "left", payload: {} }, { topic: "left" }, { topic: "x", payload: {} }].map((one) => any.safeParse(one).success),
]`,

  faults: `function fault<Kind extends string, Detail extends z.ZodType>(kind: Kind, detail: Detail) {
  const wire = z.object({ kind: z.literal(kind), detail })
  return class extends Error {
    static readonly wire = wire
    constructor(readonly about: z.input<Detail>) {
      super(kind)
    }
  }
}
const Denied = fault("Denied", z.object({ role: roleSchema }))
const attempt = z.object({ fault: Denied.wire.optional() })
export const results = [new Denied({ role: "admin" }).about, ...["admin", "root"].map((role) => attempt.safeParse({ fault: { kind: "Denied", detail: { role } } }).error?.issues)]`,

  guarded: `function guarded<S extends z.ZodType, R>(input: S, run: (value: z.infer<S>) => R) {
  const call = (value: z.input<S>) => run(input.parse(value))
  call.accepted = input
  return call
}
const rename = guarded(z.object({ id: z.string(), name: z.string() }), ({ name }) => name)
const greet = guarded(userSchema, ({ name }) => name)
export const results = [greet({ name: "A", tags: [] }), rename.accepted.omit({ id: true }).parse({ name: "B", id: 1 })]`,

  table: `const table: Record<string, z.ZodType> = { person: userSchema }
table.rank = roleSchema
const either = (isRole: boolean) => (isRole ? roleSchema : z.number())
const list = [roleSchema, z.boolean()]
let passed = 0
for (const one of list) if (one.safeParse(true).success) passed++
export const results = [Object.keys(table).map((key) => table[key]?.safeParse("admin").success), either(false).parse(1), passed]`,

  structural: `type Parser<T> = { parse(raw: unknown): T }
const read = <T>(parser: Parser<T>, raw: unknown): T => parser.parse(raw)
function pickOne(first: z.ZodType): unknown
function pickOne(first: z.ZodType, raw: unknown): unknown
function pickOne(first: z.ZodType, raw: unknown = "admin") {
  return (first as any)._def ? first.parse(raw) : undefined
}
export const results = [read(userSchema, { name: "A", tags: [], more: 1 }), pickOne(roleSchema), pickOne(z.number(), 2)]`,

  repository: `class Repo<S extends z.ZodObject<any>> { #rows: z.infer<S>[] = []; constructor(readonly model: S) {}
 add(raw: unknown) { const row = this.model.parse(raw); this.#rows.push(row); return row }
 patch(raw: unknown) { return this.model.partial().parse(raw) }
 keys() { return Object.keys(this.model.shape) } }
class Users extends Repo<typeof userSchema> { constructor() { super(userSchema) } }
export const results = [new Users().add({ name: "A", tags: [] }), new Users().patch({}), new Repo(z.object({ n: z.number() })).keys()]`,

  tools: `interface Tool<S extends z.ZodTypeAny = z.ZodTypeAny> { id: string; params: S; run(args: z.infer<S>): unknown }
const mk = <S extends z.ZodTypeAny>(tool: Tool<S>) => tool
const all: Tool[] = [mk({ id: "a", params: userSchema, run: (u) => u.name }), mk({ id: "b", params: z.object({ r: roleSchema }), run: ({ r }) => r })]
const call = ({ params, run }: Tool, raw: unknown) => { const r = params.safeParse(raw); return r.success ? run(r.data) : r.error.issues }
export const results = all.flatMap((t) => [call(t, { name: "A", tags: [], r: "admin" }), call(t, {}), z.toJSONSchema(t.params)])`,

  parts: `type Parts = { body?: z.ZodType; query?: z.ZodType }
const validate = (parts: Parts) => (req: Record<string, unknown>) => Object.entries(parts).map(([k, s]) => s.safeParse(req[k]).success)
export const results = validate({ body: userSchema, query: z.object({ q: z.string() }) })({ body: {}, query: { q: "x" } })`,

  shapes: `function readEnv<Shape extends z.ZodRawShape>(shape: Shape, raw: unknown) { return z.object(shape).parse(raw) }
export const results = [readEnv({ PORT: z.coerce.number().default(3), ROLE: roleSchema.optional() }, {}).PORT]`,

  cache: `const cache = new Map<string, z.ZodType>()
function schemaFor(kind: string): z.ZodType { let s = cache.get(kind); if (!s) cache.set(kind, (s = kind === "u" ? userSchema : z.string())); return s }
export const results = [schemaFor("u").safeParse(1).success, schemaFor("s").safeParse("").success, schemaFor("u") === userSchema]`,

  reshaped: `export const results = [
  userSchema.partial().parse({}),
  userSchema.pick({ name: true }).extend({ age: z.number().default(3) }).array().parse([{ name: "A" }]),
  userSchema.omit({ tags: true }).strict().safeParse({ name: "A", tags: [] }).error?.issues,
  userSchema.shape.tags.element.safeParse(1).success,
  Object.keys(userSchema.shape),
  "name" in userSchema.shape,
  roleSchema.options,
  roleSchema.enum.admin,
]`,
})

/** With what `finish` says of the one place that holds each. */
export const STAYING = {
  "reads-internals": [
    `const kindOf = (first: z.ZodType) => first.def.type
const check = (second: z.ZodType) => [kindOf(second), second.safeParse(1).success]
export const results = [check(userSchema), check(z.number())]`,
    "first: it uses Zod's .def",
  ],
  untyped: [
    `const run = (third: any) => third.parse("admin")
export const results = [run(roleSchema)]`,
    "third has no Zod type",
  ],
  "untyped-field": [
    `const make = <S extends z.ZodType>(body: S) => ({ title: "t", body })
const loose: any = make(roleSchema)
export const results = [loose.body.parse("admin")]`,
    "loose.body.parse may use it, and has no type",
  ],
  "untyped-object": [
    `const use = (options: any) => options.rule.parse("admin")
const hand = (options: any) => use({ rule: options.inner })
export const results = [hand({ label: "l", inner: roleSchema })]`,
    "options.inner gives it without a type",
  ],
  "computed-key": [
    `const mixed = { label: "l", wanted: roleSchema }
export const results = [mixed.wanted.parse("admin"), Object.values(mixed).map((one) => typeof one)]`,
    "reads it by a computed key",
  ],
  unread: [
    `export const config = { label: "l", frontmatter: userSchema }
export const results = [config.label]`,
    "nothing in the project reads it there",
  ],
  impostor: [
    `const attempt = (seventh: z.ZodType) => seventh.parse("admin")
export const results = [attempt(roleSchema), attempt({ parse: () => 1, more: true } as any)]`,
    "only poses as a schema",
  ],
  "as-value": [
    `const test = (fourth: z.ZodType) => fourth.safeParse("admin").success
const all = { run: [test] }
export const results = [test(roleSchema), all.run.length]`,
    "test is passed on as a value",
  ],
  "type-test": [
    `const sortOf = (fifth: z.ZodType) => typeof fifth
export const results = [sortOf(roleSchema)]`,
    "fifth: it is used as a Zod value",
  ],
  "to-library": [
    `import { describe } from "zod-lib"
const options = (model: z.ZodType) => ({ label: "l", model })
export const results = [describe(options(roleSchema))]`,
    "zod-lib gets an object that holds it",
  ],
  "from-library": [
    `import { idSchema } from "zod-lib"
const decode = <T>(sixth: z.ZodType<T>, raw: unknown) => sixth.safeParse(raw)
export const results = [decode(roleSchema, "admin").data, decode(idSchema, 1).error?.issues]`,
    "idSchema gives a Zod schema that is not written here",
  ],
}

export const STAYING_FILES = {
  ...modules(Object.fromEntries(Object.entries(STAYING).map(([name, [code]]) => [name, code]))),
  "node_modules/zod-lib/package.json": '{ "name": "zod-lib", "type": "module", "main": "index.js" }',
  "node_modules/zod-lib/index.js":
    'import { z } from "zod"\nexport const idSchema = z.string()\nexport const describe = ({ model }) => model.def.type\n',
  "node_modules/zod-lib/index.d.ts":
    'import type { z } from "zod"\nexport const idSchema: z.ZodString\nexport const describe: (options: object) => string\n',
}
