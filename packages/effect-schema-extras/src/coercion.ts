import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import { convert, type Getter } from "./ast.ts"
import { type LinkRecipe, RECIPE } from "./recipe.ts"
import type { Wrapper } from "./wrapper.ts"

export interface Coerced<S extends Schema.Constraint> extends Wrapper<Coerced<S>, "coerced", S> {
  readonly Type: S["Type"]
  readonly Encoded: unknown
}

export interface BooleanFromWord extends Wrapper<BooleanFromWord, "stringbool", Schema.Boolean> {
  readonly Type: boolean
  readonly Encoded: string
}

export interface BooleanWords {
  readonly truthy?: ReadonlyArray<string>
  readonly falsy?: ReadonlyArray<string>
  readonly case?: "sensitive" | "insensitive"
  readonly message?: string
}

export function coerced<S extends Schema.Constraint>(
  type: Extract<LinkRecipe, { kind: "coerce" }>["type"],
  to: S,
  coerce: (input: never) => unknown,
): Coerced<S> {
  const decode = SchemaGetter.transform(coerce as (input: unknown) => unknown)
  // Effect sends `Unknown` only if it is JSON already. The second member lends its own JSON form, and decodes nothing.
  const isJson = type === "string" || type === "boolean" || (to as Schema.Constraint) === Schema.Finite
  const from = isJson ? Schema.Unknown.ast : new SchemaAST.Union([Schema.Unknown.ast, to.ast])
  return convert({ kind: "coerce", type }, { from, to: to.ast, decode })
}

/**
 * The way back through a pipe from `from` into a coercion. That encodes to its own type, which `from` may not take, so
 * this finds a value that `from` takes and that is coerced to the same.
 */
export function uncoercing(from: SchemaAST.AST, to: SchemaAST.AST): Getter {
  const coerce = coercionIn(to)
  if (!coerce) return SchemaGetter.passthrough()
  let isInput: ((value: unknown) => boolean) | undefined
  return SchemaGetter.transform((value) => {
    const fits = (isInput ??= Schema.is(Schema.make<Schema.Top>(from)))
    if (value === undefined || value === null || fits(value)) return value
    const text = value instanceof Date ? value.toISOString() : String(value)
    const texts = value instanceof Date ? [text.replace(".000", ""), text.slice(0, 10)] : [""]
    const numbers = [Number, BigInt, Boolean, (input: never) => new Date(input)].map((make) =>
      caught(make)(value as never),
    )
    const isSame = (input: unknown): boolean => Object(caught(coerce)(input as never)).valueOf() === value.valueOf()
    return [text, ...texts, ...numbers].find((input) => isSame(input) && fits(input)) ?? value
  })
}

function coercionIn(ast: SchemaAST.AST): ((input: unknown) => unknown) | undefined {
  for (const { transformation, to } of ast.encoding ?? []) {
    const isCoercion = (transformation as { readonly [RECIPE]?: LinkRecipe })[RECIPE]?.kind === "coerce"
    const found = isCoercion
      ? (transformation.decode as { transform(input: unknown): unknown }).transform
      : coercionIn(to)
    if (found) return found
  }
  return ast._tag === "Union" ? ast.types.map(coercionIn).find(Boolean) : undefined
}

/** An input that cannot be coerced goes on as it is, to be rejected. */
function caught(coerce: (input: never) => unknown): (input: never) => unknown {
  return (input) => {
    try {
      return coerce(input)
    } catch {
      return input
    }
  }
}

/** `String(input)`. */
export const CoercedString: Coerced<Schema.String> = /* @__PURE__ */ (() =>
  coerced("string", Schema.String, caught(String)))()
/** `Number(input)`, which must be finite. Unlike `Schema.FiniteFromString` it takes numbers, booleans and `null`. */
export const CoercedNumber: Coerced<Schema.Finite> = /* @__PURE__ */ (() =>
  coerced("number", Schema.Finite, caught(Number)))()
/** `Boolean(input)`: the string `"false"` is `true`. */
export const CoercedBoolean: Coerced<Schema.Boolean> = /* @__PURE__ */ (() =>
  coerced("boolean", Schema.Boolean, Boolean))()
/** `BigInt(input)`. */
export const CoercedBigInt: Coerced<Schema.BigInt> = /* @__PURE__ */ (() =>
  coerced("bigint", Schema.BigInt, caught(BigInt)))()
/** `new Date(input)`, which must be valid. */
export const CoercedDate: Coerced<Schema.Date> = /* @__PURE__ */ (() =>
  coerced(
    "date",
    Schema.Date,
    caught((input) => new Date(input)),
  ))()

/** Reads words such as `"yes"` and `"off"`. Encodes to the first word of each list. */
export function BooleanFromWord(options: BooleanWords = {}): BooleanFromWord {
  const fold = (word: string): string => (options.case === "sensitive" ? word : word.toLowerCase())
  const truthy = (options.truthy ?? ["true", "1", "yes", "on", "y", "enabled"]).map(fold)
  const falsy = (options.falsy ?? ["false", "0", "no", "off", "n", "disabled"]).map(fold)
  const { message } = options
  const words = [...truthy, ...falsy]
  const expected = words.map((word) => JSON.stringify(word)).join(" | ")
  return convert(
    { kind: "stringbool", options, words },
    {
      from: Schema.String.annotate({ message }).ast,
      to: Schema.Boolean.ast,
      decode: SchemaGetter.transformEffect((input) => {
        const word = fold(input as string)
        if (truthy.includes(word) || falsy.includes(word)) return Effect.succeed(truthy.includes(word))
        return Effect.fail(new SchemaIssue.InvalidValue({ expected, message }))
      }),
      encode: SchemaGetter.transform((value) => (value ? (truthy[0] ?? "true") : (falsy[0] ?? "false"))),
    },
  )
}
