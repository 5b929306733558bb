// Seeded Zod programs that mix constructs as no one would by hand.
import { checkLaws } from "./laws.mjs"
import { Workspace } from "./workspace.mjs"

const KEYS = ["a", "b", "c", "d"]

class Generator {
  /** `extension` is that of the files. `isRough` adds the shapes whose meaning only run time or a type shows. */
  constructor(seed, version, { extension, isRough }) {
    this.isTyped = extension === "ts"
    this.isRough = isRough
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

  typed(text) {
    return this.isTyped ? text : ""
  }

  message() {
    const rough = [
      ", TEXT",
      ", OPTIONS",
      ', say("Wrong")',
      ", { ...OPTIONS }",
      ", { message: hidden(TEXT) }",
      ", hidden(OPTIONS)",
    ]
    return this.pick("", "", "", ', "Wrong"', ', { message: "Not this" }', this.isRough && (() => this.pick(rough)))
  }

  /** Arguments that are not what they look like, and callbacks that return a promise without `async`. */
  rough() {
    const code = this.pick(
      'z.string().refine((text) => Promise.resolve(text !== "a"))',
      "z.string().refine(later)",
      'z.string().refine((text) => text === "" || store.has(text))',
      "z.string().refine((text) => hidden(later(text)))",
      'z.string().superRefine((text, ctx) => later(text).then((isFree) => isFree || ctx.addIssue({ code: "custom" })))',
      "z.literal(hidden(null))",
      "z.string().optional().default(hidden(undefined))",
      "z.string().catch(hidden((context) => typeof context.input))".replace(
        "(context)",
        `(context${this.typed(": any")})`,
      ),
      "z.string().max(hidden(NaN))",
      this.is4 ? ["web({ protocol: /^https$/ })", 'z.enum(hidden({ A: 1, B: "A" }))'] : "web({ offset: true })",
    )
    return { code }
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
          { code: 'z.literal("a")', value: `"a"${this.typed(" as const")}` },
          { code: "z.literal(1)", value: `1${this.typed(" as const")}` },
          { code: 'z.enum(["a", "b"])', value: `"b"${this.typed(" as const")}` },
          { code: "z.null()", value: "null" },
          { code: "z.undefined()" },
          { code: "z.unknown()", value: "1" },
          { code: "z.any()", value: '"a"' },
          { code: "z.date()" },
          { code: "z.coerce.date()" },
          { code: "z.bigint().min(1n)", value: "2n" },
          { code: `z.custom${this.typed("<string>")}((value) => typeof value === "string")`, value: '"a"' },
          { code: "z.void()" },
        ),
      this.named.length > 0 && (() => this.pick(this.named)),
      this.isRough && this.random() < 0.5 && (() => this.rough()),
    )
  }

  object(depth) {
    const earlier = this.named.filter(({ fields }) => fields)
    const shorthand = () => (this.isRough && this.random() < 0.4 ? [this.pick("Id", "tagSchema", "Kept")] : [])
    const shape = (keys) =>
      `{ ${[...keys.map((key) => `${key}: ${this.schema(depth - 1).code}`), ...shorthand()].join(", ")} }`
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
        {
          code: `${code}.refine((value${this.typed(": unknown")}) => value !== "a" && value !== 1${this.message()})`,
          value,
        },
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
    // These stay out of objects, where Zod 4 puts an awaited key last.
    if (this.isRough)
      lines.push(
        `export const laterSchema = ${this.pick("z.string().transform((text) => later(text))", "z.preprocess((input) => Promise.resolve(input), z.string())")}`,
      )
    return ['import { z } from "zod"', ...(this.isRough ? this.preamble() : []), "", ...lines, ""].join("\n")
  }

  /** `Id` has no second name to take, so its Zod callers are rewritten. */
  preamble() {
    return [
      `import { hidden, later, OPTIONS, say, store, TEXT } from "./parts.${this.isTyped ? "ts" : "js"}"`,
      "export const Id = z.string().min(1)",
      "export const tagSchema = z.number().optional()",
      "// zod-to-effect-keep",
      "export const Kept = z.object({ Id, tagSchema }).optional()",
      `const web = (options${this.typed(": any")}) => z.${this.is4 ? "url" : "string().datetime"}(options)`,
    ]
  }

  parts() {
    const [text, any] = [this.typed(": string"), this.typed(": any")]
    return [
      'export const TEXT = "Not so"',
      'export const OPTIONS = { message: "Not that" }',
      `export const say = (text${text}) => \`\${text}!\``,
      `export const hidden = (value${any}) => value`,
      `export const later = (text${text}) => Promise.resolve(text !== "a")`,
      "export const store = { has: later }",
    ].join("\n")
  }
}

export function randomPrograms({ seed, version, schemas, extension = "ts", isRough = false }) {
  const generator = new Generator(seed, version, { extension, isRough })
  const programs = Array.from({ length: Math.ceil(schemas / 3) }, (_, index) => [
    `src/p${index}.${extension}`,
    generator.file(3),
  ])
  return Object.fromEntries([...programs, ...(isRough ? [[`src/parts.${extension}`, generator.parts()]] : [])])
}

/** Imports each file, and decodes a text with each Effect schema, which must not throw for want of awaiting a check. */
const LOAD = `
import { Schema } from "effect"
const faults = []
for (const file of process.argv.slice(1)) {
  try {
    for (const value of Object.values(await import(file)).filter(Schema.isSchema))
      await Schema.decodeUnknownPromise(value)("ab").catch((error) => { if (/promise/i.test(error.message)) throw error })
  } catch (error) {
    faults.push({ file, error: String(error) })
  }
}
console.log(JSON.stringify(faults))`

/** The written files that do not parse, or throw when Node imports them. */
function unloadable(workspace, files) {
  const isTyped = files[0].endsWith(".ts")
  workspace.installRuntime()
  if (isTyped) workspace.compile()
  const built = files.map((file) => `./${isTyped ? file.replace(/^src(.*)ts$/, "out$1js") : file}`)
  return JSON.parse(workspace.spawn(process.execPath, ["--input-type=module", "-e", LOAD, ...built]).stdout)
}

/** Migrates random programs, compiles them, and runs them against real Zod. Gives the counts and each fault. */
export function tryRandomPrograms({ args = [], verifyArgs = [], withLaws = false, ...settings }) {
  const files = randomPrograms(settings)
  const workspace = new Workspace(files, { zod: settings.version })
  try {
    const report = workspace.json("migrate", "--write", ...args)
    const results = workspace.json("verify", "--base", "HEAD", ...verifyArgs).schemas
    const sourceOf = ({ file, line }) => files[file].split("\n").slice(2, line).join("\n")
    const faults = results.filter(
      ({ status, reason }) => status === "differs" || /new module|running it/.test(reason ?? ""),
    )
    return {
      laws: withLaws ? checkLaws(workspace, files, report.schemas, { isRandom: true }) : undefined,
      unloadable: unloadable(workspace, Object.keys(files)),
      migrated: report.schemas.filter(({ status }) => status === "migrated").length,
      kept: report.schemas
        .filter(({ status }) => status === "kept")
        .map((schema) => ({ ...schema, source: sourceOf(schema) })),
      same: results.filter(({ status }) => status === "same").length,
      skipped: results
        .filter(({ status }) => status === "skipped")
        .map((result) => ({ ...result, source: sourceOf(result) })),
      errors: {
        compared: results.reduce((total, { errors }) => total + (errors?.compared ?? 0), 0),
        same: results.reduce((total, { errors }) => total + (errors?.same ?? 0), 0),
        others: results
          .filter(({ errors }) => errors?.example)
          .map((one) => ({ ...one.errors, source: sourceOf(one) })),
      },
      faults: faults.map((result) => ({ ...result, source: sourceOf(result), migrated: workspace.read(result.file) })),
    }
  } finally {
    workspace.remove()
  }
}
