import type * as Schema from "effect/Schema"
import * as z from "zod/v3"
import { bridge } from "./bridge.ts"
import { type FromZod, type FromZodEach, type FromZodOptions, type fromZod as Wrapped, wrappers } from "./from-zod.ts"
import type { Derivable } from "./kind.ts"
import type { ZodOptions } from "./naming.ts"
import { zod3 } from "./zod3/dialect.ts"
import { foreign } from "./zod3/foreign.ts"
import type { ZodOf } from "./zod3/types.ts"

export { UnderivableError } from "./deriver.ts"
export { overrideZod, withStatics } from "./statics.ts"
export type { FromZodOptions, ZodOf, ZodOptions }

/** The type of a schema with a `zod` static, for declarations that need an annotation. */
export type Bridged<T, E = T> = Schema.Codec<T, E> & { readonly zod: z.ZodType<T, z.ZodTypeDef, E> }

const entry = /* @__PURE__ */ bridge(/* @__PURE__ */ zod3(z))
const wrapping = /* @__PURE__ */ wrappers(3, (schema: z.ZodTypeAny) => foreign(z, schema))

/** The Zod 3 schema that accepts, rejects and returns what `schema` does. Classes parse to plain objects. */
export const zod: <S extends Derivable>(
  schema: S,
  // The number is the index that `schemas.map(zod)` passes.
  options?: ZodOptions | number,
) => ZodOf<S> = (schema, options) => entry.zod(schema, options)

type WithZod = <S extends Schema.Top & Derivable>(schema: S) => S & { readonly zod: ZodOf<S> }

/** A copy of `schema` that has its Zod form as `.zod`. */
export const withZod: WithZod = (schema) => entry.withZod(schema)

/** `zod()` of each schema in a list or record. */
export const zodEach: <const T extends object>(schemas: T) => { -readonly [K in keyof T]: ZodOf<T[K]> } = (schemas) =>
  entry.zodEach(schemas)

export type fromZod<Z> = Wrapped<Z>

/** A Zod schema as a part of an Effect one. Zod decodes it, also as a key that is missing, and `zod()` gives it back. */
export const fromZod: FromZod = (schema, options) => wrapping.fromZod(schema, options)

/** `fromZod()` of each schema in a list or record. */
export const fromZodEach: FromZodEach = (schemas) => wrapping.fromZodEach(schemas)
