export type Primitive = string | number | bigint | boolean | symbol | null | undefined

/** `any` wherever Zod's types have it, so that code written against them still compiles. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Untyped = any

export type Simplify<T> = { [K in keyof T]: T[K] } & {}

export type ErrorTree<T, U = string> = T extends Primitive
  ? { errors: Array<U> }
  : T extends readonly [unknown, ...Array<unknown>]
    ? { errors: Array<U>; items?: { -readonly [K in keyof T]?: ErrorTree<T[K], U> } }
    : T extends ReadonlyArray<infer Item>
      ? { errors: Array<U>; items?: Array<ErrorTree<Item, U>> }
      : T extends object
        ? { errors: Array<U>; properties?: { -readonly [K in keyof T]?: ErrorTree<T[K], U> } }
        : { errors: Array<U> }

export type SafeParseSuccess<T> = { success: true; data: T; error?: never }
export type SafeParseFailure<E> = { success: false; data?: never; error: E }
