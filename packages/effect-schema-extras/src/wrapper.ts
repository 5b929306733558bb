import type * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"

/** A struct's constructor reads this as having a default, and `Schema.withConstructorDefault` as free to get another. */
export type Defaulted = never

export type DefaultOf<S extends Schema.Constraint> = [S["~type.constructor.default"]] extends [Defaulted]
  ? Defaulted
  : "no-default"

/**
 * The static side of a schema built around `S`. `"~extras"` exists only as a type: it tells `effect-zod` which Zod
 * type to give. Members are declared lazily, so that a recursive class can use the helper in its own fields.
 */
export interface Wrapper<
  Self extends Schema.Top,
  Kind extends string,
  S extends Schema.Constraint,
  TypeOptionality extends Schema.Optionality = "required",
  EncodedOptionality extends Schema.Optionality = "required",
  Default extends Schema.ConstructorDefault = "no-default",
> extends Schema.BottomLazy<
  SchemaAST.AST,
  Self,
  readonly [],
  "readonly",
  TypeOptionality,
  Default,
  "readonly",
  EncodedOptionality
> {
  readonly DecodingServices: S["DecodingServices"]
  readonly EncodingServices: S["EncodingServices"]
  readonly "~type.make.in": this["Type"]
  readonly "~type.make": this["Type"]
  readonly Iso: this["Type"]
  readonly "~extras": Kind
  readonly "~inner": S
}
