import type * as Schema from "effect/Schema"
import type { Writable } from "effect-schema-extras"

/**
 * A part of a request whose arrays and keys the handler may change, as it could with Zod's. Only the type differs: each
 * request is decoded into values of its own.
 */
export function writable<S extends Schema.Top>(
  schema: S,
): Schema.Codec<Writable<S["Type"]>, S["Encoded"], S["DecodingServices"], S["EncodingServices"]> {
  return schema as never
}
