import type * as Schema from "effect/Schema"

// oxlint-disable-next-line typescript/no-explicit-any -- no other record takes an instance of a class
type AnyFields = Record<string, Schema.Codec<any>>

/** A struct or a class, for code that took a `ZodObject`. */
export type ObjectSchema<Fields extends Schema.Struct.Fields = AnyFields> = Schema.Codec<
  Schema.Struct.Type<Fields>,
  unknown
> & { readonly fields: Fields }
