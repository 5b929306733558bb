// Decoding for callers that used Zod: results are plain objects, also where the schema holds a class.
import { Effect, Result, Schema, type StandardSchema } from "effect"

export type SafeDecoded<T> =
  | { readonly success: true; readonly data: T; readonly error?: undefined }
  | { readonly success: false; readonly data?: undefined; readonly error: Schema.SchemaError }

type Decoder<T, E = unknown> = Schema.Constraint & {
  readonly Type: T
  readonly Encoded: E
  readonly DecodingServices: never
}

/** A copy in which each instance of a schema class is a plain object. A class with methods stays. */
export function toPlain<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value
  const prototype = Object.getPrototypeOf(value) as object | null
  const isBare = prototype !== null && Schema.isSchema(prototype.constructor) && Reflect.ownKeys(prototype).length === 1
  const isMap = prototype === Map.prototype
  if (!isBare && !isMap && prototype !== Set.prototype && prototype !== Object.prototype && !Array.isArray(value))
    return value
  // What a transform or `Unknown` gives may hold itself.
  if (open.has(value)) return value
  open.add(value)
  try {
    const isCollection = value instanceof Map || value instanceof Set
    const entries: Array<[unknown, unknown]> = isCollection ? [...value.entries()] : Object.entries(value)
    const parts = entries.map(([key, part]) => [key, toPlain(part)] as [string, unknown])
    if (!isBare && parts.every(([, part], index) => Object.is(part, entries[index]?.[1]))) return value
    const items = parts.map(([, part]) => part)
    const copy = isMap
      ? new Map(parts)
      : isCollection
        ? new Set(items)
        : Array.isArray(value)
          ? items
          : Object.fromEntries(parts)
    return (Object.isFrozen(value) ? Object.freeze(copy) : copy) as T
  } finally {
    open.delete(value)
  }
}

const open = /* @__PURE__ */ new Set<object>()

/** As Zod's `safeParse`, with a `SchemaError`. */
export function safeDecode<T>(schema: Decoder<T>, input: unknown): SafeDecoded<T> {
  return outcomeOf(Schema.decodeUnknownResult(schema)(input))
}

export async function safeDecodePromise<T>(schema: Decoder<T>, input: unknown): Promise<SafeDecoded<T>> {
  return outcomeOf(await Effect.runPromise(Effect.result(Schema.decodeUnknownEffect(schema)(input))))
}

/** A Standard Schema, for validators, routers and forms. Its issues have Effect's wording, apart from your messages. */
export function toStandard<T, E>(schema: Decoder<T, E>): StandardSchema.StandardSchemaV1<E, T> {
  // Effect adds the member to the schema that it is given.
  const standard = Schema.toStandardSchemaV1(Schema.make<Schema.Codec<T, E>>(schema.ast))["~standard"]
  type Outcome = StandardSchema.StandardSchemaV1.Result<T>
  const plain = (outcome: Outcome): Outcome => (outcome.issues ? outcome : { value: toPlain(outcome.value) })
  const validate = (input: unknown): Outcome | Promise<Outcome> => {
    const outcome = standard.validate(input)
    return outcome instanceof Promise ? outcome.then(plain) : plain(outcome)
  }
  return { "~standard": { version: 1, vendor: "effect-schema-extras", validate } }
}

function outcomeOf<T>(result: Result.Result<T, Schema.SchemaError>): SafeDecoded<T> {
  return Result.isSuccess(result)
    ? { success: true, data: toPlain(result.success) }
    : { success: false, error: result.failure }
}
