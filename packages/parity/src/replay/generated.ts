// Makes requests from a document: a valid one, near misses, and those on which Hono and HttpApi are known to differ.
import type { Operation } from "../documents/operations.ts"
import { resolved } from "../documents/references.ts"
import { isObject, type Json, listAt, objectAt, own, type Schema } from "../json.ts"
import { admits } from "../schemas/admits.ts"
import { clausesOf, keysOf, literalsOf, propertyOf, TooComplex } from "../schemas/clauses.ts"
import { numberAt } from "../schemas/keywords.ts"
import { isFound } from "../schemas/search.ts"
import { Solver } from "../schemas/solver.ts"
import type { Sent } from "./exchange.ts"

export interface Probe extends Sent {
  readonly operation: string
  /** What sets it apart from the operation's valid request. */
  readonly variant: string
}

const JSON_TYPE = { "content-type": "application/json" }
const MAX_KEYS = 25

export function probesOf(operation: Operation, path: string): Array<Probe> {
  const solver = new Solver()
  const sample = (schema: Schema, ...hints: Array<unknown>): unknown => {
    const given = [
      ...hints,
      ...atomsOf(schema).flatMap((atom) => [atom.example, ...listAt(atom, "examples"), atom.default]),
    ]
    const hint = given.find((value) => value !== undefined && value !== null && admits(schema, value))
    const found = hint === undefined ? solver.find(schema, []) : { value: hint }
    return isFound(found) ? found.value : "1"
  }
  const schemaOf = (holder: Json): Schema => (holder.schema ?? true) as Schema
  const parameters = [...operation.parameters.values()].filter((parameter) => parameter.in !== "cookie")
  const valid = new Map(parameters.map((parameter) => [parameter, sample(schemaOf(parameter), parameter.example)]))
  const media = own(objectAt(resolved(operation.source.requestBody), "content"), "application/json") as Json | undefined
  const body = media && sample(schemaOf(media), media.example)

  const build = (changed?: Json, value?: unknown): Sent => {
    const given = parameters.flatMap((parameter) => {
      const chosen =
        parameter === changed ? value : parameter.required || parameter.in === "path" ? valid.get(parameter) : undefined
      return [chosen].flat().flatMap((part) =>
        part === undefined
          ? []
          : {
              place: parameter.in,
              name: String(parameter.name),
              text: typeof part === "object" ? JSON.stringify(part) : String(part),
            },
      )
    })
    const at = (wanted: string): Array<[string, string]> =>
      given.filter(({ place }) => place === wanted).map(({ name, text }) => [name, text])
    const filled = path.replace(/\{([^}]*)\}/g, (_, name) => encodeURIComponent(new Map(at("path")).get(name) ?? ""))
    const query = String(new URLSearchParams(at("query")))
    const headers = at("header").filter(([name, text]) => /^[\w-]+$/.test(name) && /^[ -~]*$/.test(text))
    return {
      method: operation.method,
      path: query ? `${filled}?${query}` : filled,
      headers: { ...Object.fromEntries(headers), ...(media && JSON_TYPE) },
      body: media && JSON.stringify(body),
    }
  }
  const base = build()
  const variants: Array<[string, Sent]> = [["valid", base]]
  const withPath = (change: (plain: string) => string): Sent => ({ ...base, path: base.path.replace(/^[^?]*/, change) })
  if (path !== "/") {
    variants.push(
      ["trailing slash", withPath((plain) => `${plain}/`)],
      ["upper case", withPath((plain) => plain.toUpperCase())],
    )
    variants.push(["double slash", withPath((plain) => plain.replace(/\/(?=[^/]*$)/, "//"))])
  }
  for (const parameter of parameters) {
    const one = valid.get(parameter)
    const values = [
      one,
      undefined,
      "",
      "0x10",
      "1",
      "true",
      "a".repeat(101),
      [one, one].flat(),
      ...edgesOf(schemaOf(parameter)),
    ]
    for (const value of values) variants.push([`${parameter.in} ${parameter.name}`, build(parameter, value)])
  }
  if (media) {
    const withBody = (value: unknown): Sent => ({ ...base, body: JSON.stringify(value) })
    const { "content-type": _, ...untyped } = base.headers
    variants.push(
      ["no body", { ...base, headers: untyped, body: undefined }],
      ["no content type", { ...base, headers: untyped }],
      ["empty body", { ...base, body: "" }],
      ["malformed body", { ...base, body: "{" }],
      ["merge-patch", { ...base, headers: { ...untyped, "content-type": "application/merge-patch+json" } }],
      ...[null, [], {}].map((value): [string, Sent] => ["body", withBody(value)]),
    )
    const atoms = atomsOf(schemaOf(media))
    if (isObject(body)) variants.push(["extra key", withBody({ ...body, undeclared: 1 })])
    for (const key of isObject(body) ? keysOf(atoms).slice(0, MAX_KEYS) : []) {
      const schema = propertyOf(atoms, key)
      for (const value of [sample(schema), undefined, null, "", "1", 1.5, ...edgesOf(schema)])
        variants.push([`body ${key}`, withBody({ ...(body as Json), [key]: value })])
    }
  }
  const distinct = new Map(variants.toReversed().map(([variant, sent]) => [JSON.stringify(sent), { ...sent, variant }]))
  return [...distinct.values()].reverse().map((probe) => ({ ...probe, operation: `${operation.method} ${path}` }))
}

function atomsOf(schema: Schema): ReadonlyArray<Json> {
  try {
    return clausesOf(schema)[0]?.atoms ?? []
  } catch (error) {
    if (error instanceof TooComplex) return []
    throw error
  }
}

/** Its literals, and the values at and beside its bounds. */
function edgesOf(schema: Schema): Array<unknown> {
  const atoms = atomsOf(schema)
  const near = (...keys: Array<string>): Array<number> =>
    atoms
      .flatMap((atom) => keys.flatMap((key) => numberAt(atom, key) ?? []))
      .flatMap((bound) => [bound - 1, bound, bound + 1])
  return [
    ...(literalsOf(atoms) ?? []).slice(0, 10),
    ...near("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"),
    ...near("minLength", "maxLength").flatMap((length) => (length >= 0 && length < 2000 ? "a".repeat(length) : [])),
  ]
}
