import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { convert, copy, enclose, type Getter, linked, optionalKey, trustingLink, unparsed } from "./ast.ts"
import { isPlainObject } from "./plain-object.ts"
import type { Wrapper } from "./wrapper.ts"

export interface withDefault<S extends Schema.Constraint> extends Wrapper<
  withDefault<S>,
  "default",
  S,
  "required",
  "optional"
> {
  readonly Type: Exclude<S["Type"], undefined>
  readonly Encoded: S["Encoded"] | undefined
}

export interface withInputDefault<S extends Schema.Constraint> extends Wrapper<
  withInputDefault<S>,
  "inputDefault",
  S,
  "required",
  "optional"
> {
  readonly Type: Exclude<S["Type"], undefined>
  readonly Encoded: S["Encoded"] | undefined
}

export interface withFallback<S extends Schema.Constraint> extends Wrapper<
  withFallback<S>,
  "fallback",
  S,
  "required",
  S["~encoded.optionality"]
> {
  readonly Type: S["Type"]
  readonly Encoded: S["Encoded"]
}

/** Gives `value` for `undefined` or a missing key. The value is neither decoded nor checked. */
export function withDefault<S extends Schema.Constraint>(
  value: NoInfer<S["Type"] | (() => S["Type"])>,
): (self: S) => withDefault<S> {
  return (self) => {
    const { make, type, encode } = unchecked(self.ast, value, () => shallowCopy(value))
    const linkedToType = convert(
      { kind: "default", value },
      {
        from: documented(optionalKey(enclose(Schema.Undefined.ast, self.ast)), value),
        to: type,
        decode: SchemaGetter.transformOptional((input) => (isDefined(input) ? input : Option.some(make()))),
        encode,
      },
    )
    return trustingLink(linkedToType)
  }
}

/** Decodes `value` in place of `undefined` or a missing key, with all checks and transformations. */
export function withInputDefault<S extends Schema.Constraint>(
  value: NoInfer<S["Encoded"] | (() => S["Encoded"])>,
): (self: S) => withInputDefault<S> {
  const make = (): unknown => (typeof value === "function" ? (value as () => unknown)() : shallowCopy(value))
  return (self) =>
    convert(
      { kind: "inputDefault", value },
      {
        from: documented(optionalKey(enclose(Schema.Undefined.ast, unparsed(self.ast))), value),
        to: enclose(self.ast),
        decode: SchemaGetter.transformOptional((input) => (isDefined(input) ? input : Option.some(make()))),
      },
    )
}

/** Gives `value` whenever decoding fails. The value is not checked. */
export function withFallback<S extends Schema.Constraint>(
  value: NoInfer<S["Type"] | (() => S["Type"])>,
): (self: S) => withFallback<S> {
  return (self) => {
    const { make, type } = unchecked(self.ast, value, () => value)
    const recover = new SchemaTransformation.Middleware<unknown, unknown, unknown, unknown, unknown, unknown>(
      (decoded) => Effect.catchEager(decoded, () => Effect.succeedSome(make())),
      (encoded) => encoded,
    )
    return trustingLink(Schema.make(linked(type, self.ast, recover, { kind: "fallback", value })))
  }
}

function isDefined(input: Option.Option<unknown>): boolean {
  return Option.isSome(input) && input.value !== undefined
}

function documented(ast: SchemaAST.AST, value: unknown): SchemaAST.AST {
  return typeof value === "function" ? ast : copy(ast, { annotations: { ...ast.annotations, default: value } })
}

function shallowCopy(value: unknown): unknown {
  if (Array.isArray(value)) return [...value]
  if (value instanceof Map) return new Map(value)
  if (value instanceof Set) return new Set(value)
  return isPlainObject(value) ? { ...value } : value
}

interface Unchecked {
  readonly make: () => unknown
  /** The type side of the schema, widened to admit what `make` gives. */
  readonly type: SchemaAST.AST
  /** Leaves out a default that the schema itself would refuse to encode; decoding brings it back. */
  readonly encode: Getter
}

/** Encoding and `is` test a value against the type side, so one that skipped the checks needs room there. */
function unchecked(ast: SchemaAST.AST, value: unknown, constant: () => unknown): Unchecked {
  const type = SchemaAST.toType(ast)
  const fits = (candidate: unknown): boolean => Schema.is(Schema.make<Schema.Top>(type))(candidate)
  if (isSafeToTest(type, value) && fits(value)) {
    return { make: constant, type: enclose(type), encode: SchemaGetter.passthrough() }
  }
  const made = new WeakSet<object>()
  let last: unknown = typeof value === "function" ? Symbol() : value
  const isMade = (candidate: unknown): candidate is unknown =>
    made.has(candidate as object) || Equal.equals(candidate, last)
  return {
    make() {
      last = typeof value === "function" ? value() : constant()
      if (typeof last === "object" && last !== null) made.add(last)
      return last
    },
    // The default comes first: the type side would strip and reorder its keys.
    type: enclose(Schema.declare(isMade, { expected: "the default", toCodecJson: () => undefined }).ast, type),
    encode: SchemaGetter.transformOptional(Option.filter((output) => !isMade(output) || fits(output))),
  }
}

/** Whether testing `value` now, while modules still load, runs none of the user's code. */
function isSafeToTest(type: SchemaAST.AST, value: unknown): boolean {
  const isEmptyArray = Array.isArray(value) && value.length === 0
  if (typeof value === "function" || (typeof value === "object" && value !== null && !isEmptyArray)) return false
  if (type.checks?.some((check) => !check.annotations?.representation)) return false
  if (type._tag === "Union") return type.types.every((member) => isSafeToTest(member, value))
  return type._tag !== "Suspend" && type._tag !== "Declaration"
}
