import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { convert, enclose, linked, optionalKey, unparsed } from "./ast.ts"
import { finished, isInert } from "./finished.ts"
import { outerLink } from "./marks.ts"
import { copy, partsOf } from "./parts.ts"
import { isPlainObject } from "./plain-object.ts"
import { RECIPE, recipeIn } from "./recipe.ts"
import type { Defaulted, Wrapper } from "./wrapper.ts"

export interface withDefault<S extends Schema.Constraint> extends Wrapper<
  withDefault<S>,
  "default",
  S,
  "required",
  "optional",
  Defaulted
> {
  readonly Type: Exclude<S["Type"], undefined>
  readonly Encoded: S["Encoded"] | undefined
}

export interface withInputDefault<S extends Schema.Constraint> extends Wrapper<
  withInputDefault<S>,
  "inputDefault",
  S,
  "required",
  "optional",
  Defaulted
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
    const make = maker(value)
    const { type, kept } = unchecked(self.ast, value)
    return convert(
      { kind: "default", value },
      {
        from: orUndefined(self.ast, self.ast, value),
        to: type,
        decode: SchemaGetter.transformOptional((input) => (isDefined(input) ? input : Option.some(make()))),
        encode: kept && SchemaGetter.transformOptional(kept),
      },
    )
  }
}

/** Decodes `value` in place of `undefined` or a missing key, with all checks and transformations. */
export function withInputDefault<S extends Schema.Constraint>(
  value: NoInfer<S["Encoded"] | (() => S["Encoded"])>,
): (self: S) => withInputDefault<S> {
  const make = maker(value)
  return (self) =>
    convert(
      { kind: "inputDefault", value },
      {
        from: orUndefined(unparsed(self.ast), self.ast, value),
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
    const make = typeof value === "function" ? maker(value) : (): unknown => value
    const { type, kept } = unchecked(self.ast, value)
    const recover = new SchemaTransformation.Middleware<unknown, unknown, unknown, unknown, unknown, unknown>(
      (decoded) => Effect.catchEager(decoded, () => Effect.succeedSome(make())),
      (encoded) => (kept ? Effect.mapEager(encoded, kept) : encoded),
    )
    return Schema.make(linked(type, self.ast, recover, { kind: "fallback", value }))
  }
}

function isDefined(input: Option.Option<unknown>): boolean {
  return Option.isSome(input) && input.value !== undefined
}

/** The input of a default: `member`, which stands for `inner`, or else `undefined` or a missing key. */
function orUndefined(member: SchemaAST.AST, inner: SchemaAST.AST, value: unknown): SchemaAST.AST {
  const ast = optionalKey(enclose(takesNull(inner) ? NEVER_NULL : Schema.Undefined.ast, member))
  return typeof value === "function" ? ast : copy(ast, { annotations: { ...ast.annotations, default: value } })
}

/** Effect's JSON codec gives `undefined` a link from `null`, and so would take that from a schema that has a use for it. */
const NEVER_NULL = /* @__PURE__ */ (() =>
  Schema.Undefined.check(Schema.makeFilter((_, ast) => !ast.encoding, { [RECIPE]: { kind: "result" } })).ast)()

function takesNull(ast: SchemaAST.AST): boolean {
  const from = outerLink(ast)?.to
  if (from) return takesNull(from)
  const isAround = ast._tag === "Union" || recipeIn(ast.annotations)?.kind === "message"
  return isAround ? partsOf(ast).some(takesNull) : /^(Null|Unknown|Any)$/.test(ast._tag)
}

function maker(value: unknown): () => unknown {
  return typeof value === "function" ? () => value() : () => shallowCopy(value)
}

function shallowCopy(value: unknown): unknown {
  if (Array.isArray(value)) return [...value]
  if (value instanceof Map) return new Map(value)
  if (value instanceof Set) return new Set(value)
  return isPlainObject(value) ? { ...value } : value
}

interface Unchecked {
  /** The type side of the schema, with room for the value. */
  readonly type: SchemaAST.AST
  /** Leaves out the value if the schema itself would refuse to encode it. Decoding brings it back. */
  readonly kept?: (output: Option.Option<unknown>) => Option.Option<unknown>
}

/** Encoding and `is` test a value against the type side, so a constant that skipped the checks needs room there. */
function unchecked(ast: SchemaAST.AST, value: unknown): Unchecked {
  const type = SchemaAST.toType(ast)
  if (typeof value === "function") return { type: finished(type, { expected: "the default", addsUndefined: true }) }
  let isFit: boolean | undefined
  // Modules may still be loading, so only an inert schema is asked at once.
  const fits = (): boolean => (isFit ??= Schema.is(Schema.make<Schema.Top>(type))(value))
  if (isInert(type) && fits()) return { type: enclose(type) }
  // `Equal` remembers its answer for a pair of objects, although one may change.
  const isUnfit = (candidate: unknown): boolean => Equal.equals(shallowCopy(candidate), value) && !fits()
  return {
    type: finished(type, { expected: "the default", admits: isUnfit, addsUndefined: value === undefined }),
    kept: Option.filter((output) => !isUnfit(output)),
  }
}
