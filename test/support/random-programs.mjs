// Seeded Zod programs that mix constructs as no one would by hand.
import { Workspace } from "./workspace.mjs"

const KEYS = ["a", "b", "c", "d"]

class Generator {
  constructor(seed, version) {
    this.state = seed
    this.version = version
    this.is4 = !version.startsWith("3")
    this.named = []
  }

  random() {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0
    return this.state / 2 ** 32
  }

  pick(...options) {
    const offered = options.flat().filter((option) => option !== false)
    const choice = offered[Math.floor(this.random() * offered.length)]
    return typeof choice === "function" ? choice() : choice
  }

  some(most, make) {
    return Array.from({ length: Math.floor(this.random() * (most + 1)) }, make)
  }

  message() {
    return this.pick("", "", "", ', "Wrong"', ', { message: "Not this" }')
  }

  /** Each gives `{ code, value }`, where `value` is the source of something of the right type, and `fields` for objects. */
  string() {
    const { is4 } = this
    const base = this.pick(
      "z.string()",
      "z.string()",
      "z.string()",
      "z.coerce.string()",
      'z.string({ message: "Text, please" })',
      is4 && ["z.email()", "z.iso.datetime()", "z.url()", "z.uuid()"],
    )
    const steps = this.some(2, () =>
      this.pick(
        `.min(${this.pick(1, 2)}${this.message()})`,
        `.max(3${this.message()})`,
        ".length(2)",
        ".regex(/^[a-z]+$/)",
        '.startsWith("a")',
        ".trim()",
        ".toLowerCase()",
        base.includes("string(") && [".email()", ".url()", ".datetime()"],
      ),
    )
    return { code: base + steps.join(""), value: this.pick('"ab"', '""', '" A "') }
  }

  number() {
    const base = this.pick("z.number()", "z.number()", "z.coerce.number()", this.is4 && "z.int()")
    const steps = this.some(2, () =>
      this.pick(".int()", `.min(1${this.message()})`, ".lt(10)", ".positive()", ".multipleOf(2)", ".nonnegative()"),
    )
    return { code: base + steps.join(""), value: this.pick("2", "0", "1.5") }
  }

  leaf() {
    return this.pick(
      () => this.string(),
      () => this.string(),
      () => this.number(),
      () =>
        this.pick(
          { code: "z.boolean()", value: "false" },
          { code: "z.coerce.boolean()", value: "true" },
          { code: 'z.literal("a")', value: '"a" as const' },
          { code: "z.literal(1)", value: "1 as const" },
          { code: 'z.enum(["a", "b"])', value: '"b" as const' },
          { code: "z.null()", value: "null" },
          { code: "z.undefined()" },
          { code: "z.unknown()", value: "1" },
          { code: "z.any()", value: '"a"' },
          { code: "z.date()" },
          { code: "z.coerce.date()" },
          { code: "z.bigint().min(1n)", value: "2n" },
          { code: 'z.custom<string>((value) => typeof value === "string")', value: '"a"' },
          { code: "z.void()" },
        ),
      this.named.length > 0 && (() => this.pick(this.named)),
    )
  }

  object(depth) {
    const earlier = this.named.filter(({ fields }) => fields)
    const shape = (keys) => `{ ${keys.map((key) => `${key}: ${this.schema(depth - 1).code}`).join(", ")} }`
    let fields = KEYS.filter(() => this.random() < 0.5)
    let code = `z.object(${shape(fields)})`
    if (earlier.length > 0 && this.random() < 0.5) ({ code, fields } = this.pick(earlier))
    for (const _ of this.some(2, () => 0)) {
      const key = this.pick(KEYS)
      const added = [...new Set([...fields, key])]
      const has = fields.includes(key)
      ;[code, fields] = this.pick(
        () => [`${code}.${this.pick("strict", "passthrough", "strip", "partial", "required")}()`, fields],
        () => [`${code}.catchall(${this.leaf().code})`, fields],
        () => [`${code}.extend(${shape([key])})`, added],
        () => [`${code}.merge(z.object(${shape([key])}))`, added],
        () => [`z.object({ ...${code}.shape, e: z.string().optional() })`, fields],
        has && (() => [`${code}.pick({ ${key}: true })`, [key]]),
        has && (() => [`${code}.omit({ ${key}: true })`, fields.filter((other) => other !== key)]),
        has && (() => [`${code}.${this.pick("partial", "required")}({ ${key}: true })`, fields]),
      )
    }
    return { code, fields }
  }

  composite(depth) {
    const inner = () => this.schema(depth - 1).code
    const either = (spell) => {
      const [one, other] = [this.schema(depth - 1), this.schema(depth - 1)]
      return { code: spell(one.code, other.code), value: one.value ?? other.value }
    }
    return this.pick(
      () => this.object(depth),
      () => this.object(depth),
      () => this.object(depth),
      () => ({ code: `z.array(${inner()})${this.pick("", "", `.min(1${this.message()})`, ".max(2)", ".nonempty()")}` }),
      () => ({ code: `z.tuple([${inner()}, ${inner()}])${this.pick("", "", ".rest(z.number())")}` }),
      () => ({
        code: `z.record(${this.pick("z.string()", "z.string()", "z.string().min(2)", 'z.enum(["a", "b"])')}, ${inner()})`,
      }),
      () => either((one, other) => `z.union([${one}, ${other}])`),
      () => either((one, other) => `${one}.or(${other})`),
      () => ({ code: `z.array(${inner()})`, value: "[]" }),
      () => ({
        code: `z.discriminatedUnion("t", [z.object({ t: z.literal("x"), a: ${inner()} }), z.object({ t: z.enum(["y", "z"]), b: ${inner()} })])`,
      }),
      () =>
        this.pick(
          () => ({ code: `z.intersection(z.object({ a: ${inner()} }), z.object({ b: ${inner()} }))` }),
          () => ({ code: `z.lazy(() => ${inner()})` }),
          () => ({ code: `z.set(${inner()})` }),
          () => ({ code: `z.map(z.string(), ${inner()})` }),
          () => ({ code: `z.preprocess((input) => (input === "" ? undefined : input), ${inner()})` }),
          () => ({
            code: `z.string().transform((text) => text.length).pipe(${this.pick("z.number().min(2)", "z.number().int()")})`,
            value: undefined,
          }),
        ),
    )
  }

  schema(depth) {
    let schema = depth > 0 && this.random() < 0.6 ? this.composite(depth) : this.leaf()
    while (this.random() < 0.4) {
      const { code, value } = schema
      schema = this.pick(
        { code: `${code}.optional()`, value },
        { code: `${code}.optional()`, value },
        { code: `${code}.nullable()`, value },
        { code: `${code}.nullish()`, value },
        { ...schema, code: `${code}.describe("About it")` },
        { code: `${code}.refine((value: unknown) => value !== "a" && value !== 1${this.message()})`, value },
        { code: `${code}.transform((value) => [value])` },
        // This throws if it is shown another union member's value. Zod 3.23 and 4.0 show it untransformed ones.
        !/^(3\.23|4\.0)\./.test(this.version) && {
          code: `${code}.transform((value) => [value]).refine((list) => list.every((item) => item !== null))`,
        },
        { code: `${code}.readonly()`, value },
        value !== undefined && [
          { code: `${code}.default(${value})`, value },
          { code: `${code}.default(${value})`, value },
          { code: `${code}.catch(${value})`, value },
        ],
        this.is4 && value !== undefined && { code: `${code}.prefault(${value})`, value },
      )
    }
    return schema
  }

  file(count) {
    this.named = []
    const lines = Array.from({ length: count }, (_, index) => {
      const schema = this.random() < 0.5 ? this.object(2) : this.schema(2)
      this.named.push({ ...schema, code: `s${index}Schema` })
      return `export const s${index}Schema = ${schema.code}`
    })
    return ['import { z } from "zod"', "", ...lines, ""].join("\n")
  }
}

function randomPrograms({ seed, version, schemas }) {
  const generator = new Generator(seed, version)
  return Object.fromEntries(
    Array.from({ length: Math.ceil(schemas / 3) }, (_, index) => [`src/p${index}.ts`, generator.file(3)]),
  )
}

/** Migrates random programs, compiles them, and runs them against real Zod. Gives the counts and each fault. */
export function tryRandomPrograms({ seed, version, schemas, args = [] }) {
  const files = randomPrograms({ seed, version, schemas })
  const workspace = new Workspace(files, { zod: version })
  try {
    const report = workspace.json("migrate", "--write", ...args)
    const results = workspace.json("verify", "--base", "HEAD").schemas
    const sourceOf = ({ file, line }) => files[file].split("\n").slice(2, line).join("\n")
    const faults = results.filter(
      ({ status, reason }) => status === "differs" || /new module|running it/.test(reason ?? ""),
    )
    return {
      migrated: report.schemas.filter(({ status }) => status === "migrated").length,
      kept: report.schemas
        .filter(({ status }) => status === "kept")
        .map((schema) => ({ ...schema, source: sourceOf(schema) })),
      same: results.filter(({ status }) => status === "same").length,
      skipped: results
        .filter(({ status }) => status === "skipped")
        .map((result) => ({ ...result, source: sourceOf(result) })),
      faults: faults.map((result) => ({ ...result, source: sourceOf(result), migrated: workspace.read(result.file) })),
    }
  } finally {
    workspace.remove()
  }
}
