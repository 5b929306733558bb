import type * as Schema from "effect/Schema"

/** A struct or a class, for code that took any `ZodObject`. Only `any` in the default takes a class. */
export type ObjectSchema<Fields extends Schema.Struct.Fields = Record<string, Schema.Codec<any>>> = Schema.Codec<
  Schema.Struct.Type<Fields>,
  unknown
> & { readonly fields: Fields }
