import type { Schema } from "effect"

/** Without `readonly`, at any depth. */
export type Writable<T> = T extends string | number | bigint | boolean | symbol | Date | ((...args: never) => unknown)
  ? T
  : T extends ReadonlyMap<infer Key, infer Item>
    ? Map<Key, Writable<Item>>
    : T extends ReadonlySet<infer Item>
      ? Set<Writable<Item>>
      : T extends object
        ? { -readonly [Key in keyof T]: Writable<T[Key]> }
        : T

/**
 * A part of a request whose arrays and keys the handler may change, as it could with Zod's. Only the type differs: each
 * request is decoded into values of its own.
 */
export function writable<S extends Schema.Top>(
  schema: S,
): Schema.Codec<Writable<S["Type"]>, S["Encoded"], S["DecodingServices"], S["EncodingServices"]> {
  return schema as never
}
