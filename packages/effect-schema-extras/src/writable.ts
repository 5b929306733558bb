import type * as Schema from "effect/Schema"

/** Without `readonly`, at any depth. A class becomes the plain type of its members. */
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
 * The schema itself, with types whose arrays and keys may be changed, as Zod's could. That is safe, since each decoding
 * gives values of its own.
 */
export function writable<S extends Schema.Top>(
  schema: S,
): Schema.Codec<Writable<S["Type"]>, Writable<S["Encoded"]>, S["DecodingServices"], S["EncodingServices"]> &
  Pick<S, keyof S & "fields"> {
  return schema as never
}
