import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import { convert, enclose, filter, optionalKey, parserOf, withCheck } from "./ast.ts"
import { finished, isInert } from "./finished.ts"
import { mayTakeUndefined } from "./marks.ts"
import type { LinkRecipe } from "./recipe.ts"
import type { DefaultOf, Wrapper } from "./wrapper.ts"

/** As in Zod 4, the type asks for the key unless it names `undefined`, whatever passes at run time. */
type Mentions<E> = unknown extends E ? "required" : undefined extends E ? "optional" : "required"

export interface missingAsUndefined<
  S extends Schema.Constraint,
  Optionality extends Schema.Optionality = "required",
  EncodedOptionality extends Schema.Optionality = Mentions<S["Encoded"]>,
> extends Wrapper<
  missingAsUndefined<S, Optionality, EncodedOptionality>,
  "same",
  S,
  Optionality,
  EncodedOptionality,
  DefaultOf<S>
> {
  readonly Type: S["Type"]
  readonly Encoded: S["Encoded"]
}

export interface optionalOrDefault<S extends Schema.Constraint> extends Wrapper<
  optionalOrDefault<S>,
  "optional",
  S,
  "optional",
  "optional"
> {
  readonly Type: S["Type"] | undefined
  readonly Encoded: S["Encoded"] | undefined
}

export interface defined<S extends Schema.Constraint> extends Wrapper<defined<S>, "defined", S> {
  readonly Type: Exclude<S["Type"], undefined>
  readonly Encoded: Exclude<S["Encoded"], undefined>
}

export interface MissingKeyOptions {
  /** What a failure to decode `undefined` means: an issue (the default), or a key that stays out. */
  readonly onFailure?: "report" | "omit"
  /** Sets the key even when the result is `undefined`. */
  readonly keepUndefined?: boolean
  /** Makes the key optional in `Type`, as it is for a Zod 4 schema that ends in an optional one. */
  readonly optional?: boolean
}

export interface OnMissing extends MissingKeyOptions {
  /** A missing key fails, or stays out, and the schema is not asked. */
  readonly isRequired?: boolean
  readonly isSkipped?: boolean
}

/** For a field: decodes a missing key as `undefined`, and leaves the key out if `undefined` is the result. */
export function missingAsUndefined<S extends Schema.Constraint>(
  self: S,
  options: MissingKeyOptions & { readonly optional: true },
): missingAsUndefined<S, "optional", "optional">
export function missingAsUndefined<S extends Schema.Constraint>(
  self: S,
  options?: MissingKeyOptions,
): missingAsUndefined<S>
export function missingAsUndefined(self: Schema.Constraint, options: MissingKeyOptions = {}): Schema.Constraint {
  const ast = enclose(self.ast)
  const isAlwaysSet =
    options.onFailure !== "omit" && (options.keepUndefined || !mayTakeUndefined(SchemaAST.toType(ast)))
  return decodeMissing({ kind: "missingAsUndefined" }, ast, () => options, isAlwaysSet)
}

/** An optional field whose schema has a default: unlike under `Schema.optional`, a missing key still gets it. */
export function optionalOrDefault<S extends Schema.Constraint>(self: S): optionalOrDefault<S> {
  return decodeMissing({ kind: "optionalOrDefault" }, enclose(self.ast, Schema.Undefined.ast), () => ({}))
}

/** Rejects `undefined` as a result, and makes an optional field required. */
export function defined<S extends Schema.Constraint>(self: S): defined<S> {
  const check = filter({ kind: "defined" }, "a value other than undefined", (value) => value !== undefined)
  return Schema.make(withCheck(enclose(self.ast), check))
}

/** `rule` is asked at the first missing key, when the schemas behind `Schema.suspend` exist. */
export function decodeMissing<S extends Schema.Constraint>(
  recipe: LinkRecipe,
  ast: SchemaAST.AST,
  rule: () => OnMissing,
  isAlwaysSet = false,
): S {
  const parse = parserOf(ast)
  let known: OnMissing | undefined
  const type = SchemaAST.toType(ast)
  const to = isInert(type) ? enclose(type) : finished(type, { expected: "a decoded value" })
  return convert(Object.assign(recipe, { rule }), {
    from: optionalKey(ast),
    to: isAlwaysSet ? to : optionalKey(to),
    decode: SchemaGetter.transformOptionalEffect((input, options) => {
      if (Option.isSome(input)) return Effect.succeed(input)
      const { onFailure, keepUndefined, isRequired, isSkipped } = (known ??= rule())
      if (isRequired) return Effect.fail(new SchemaIssue.MissingKey(undefined))
      if (isSkipped) return Effect.succeedNone
      const toKey = (output: unknown): Option.Option<unknown> =>
        output === undefined && !keepUndefined ? Option.none() : Option.some(output)
      const decoded = Effect.mapEager(parse(undefined, options), toKey)
      return onFailure === "omit" ? Effect.catchEager(decoded, () => Effect.succeedNone) : decoded
    }),
    // JSON would make `null` of `undefined`, where a missing key decodes to the same.
    encode: SchemaGetter.transformOptional(
      Option.filter((output) => output !== undefined || Boolean((known ??= rule()).isRequired)),
    ),
  })
}
