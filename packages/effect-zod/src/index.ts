import type * as Schema from "effect/Schema"
import { object, type ZodType } from "zod/v4"
import { $constructor, config, toJSONSchema, util } from "zod/v4/core"
import { en } from "zod/v4/locales"
import { bridge } from "./bridge.ts"
import { type FromZod, type FromZodEach, type FromZodOptions, type fromZod as Wrapped, wrappers } from "./from-zod.ts"
import type { Derivable } from "./kind.ts"
import type { ZodOptions } from "./naming.ts"
import * as z from "./zod4/classic.ts"
import { zod4 } from "./zod4/dialect.ts"
import { foreign } from "./zod4/foreign.ts"
import type { Z } from "./zod4/library.ts"
import type { ZodOf } from "./zod4/types.ts"

export { UnderivableError } from "./deriver.ts"
export { overrideZod, withStatics } from "./statics.ts"
export type { FromZodOptions, ZodOf, ZodOptions }

/** The type of a schema with a `zod` static, for declarations that need an annotation. */
export type Bridged<T, E = T> = Schema.Codec<T, E> & { readonly zod: ZodType<T, E> }

/** Before 4.6 Zod sets its messages in a module that bundlers drop, unless all of Zod is kept. */
function inEnglish(library: object): object {
  if (!config().localeError) config(en())
  return library
}

const entry = /* @__PURE__ */ bridge(/* @__PURE__ */ zod4(/* @__PURE__ */ inEnglish(z), $constructor))
const wrapping = /* @__PURE__ */ wrappers(4, (schema: Z) => foreign({ object, toJSONSchema, config, util }, schema))

/** The Zod 4 schema that accepts, rejects and returns what `schema` does. Classes parse to plain objects. */
export const zod: <S extends Derivable>(
  schema: S,
  // The number is the index that `schemas.map(zod)` passes.
  options?: ZodOptions | number,
) => ZodOf<S> = (schema, options) => entry.zod(schema, options)

type WithZod = <S extends Schema.Top & Derivable>(schema: S) => S & { readonly zod: ZodOf<S> }

/** A copy of `schema` that has its Zod form as `.zod`. */
export const withZod: WithZod = (schema) => entry.withZod(schema)

/** `withZod` for a schema whose identifier is `meta({ ref })` in Zod, and not `meta({ id })`. */
export const withZodRef: WithZod = (schema) => entry.withZodRef(schema)

/** `zod()` of each schema in a list or record. */
export const zodEach: <const T extends object>(schemas: T) => { -readonly [K in keyof T]: ZodOf<T[K]> } = (schemas) =>
  entry.zodEach(schemas)

export type fromZod<Z> = Wrapped<Z>

/** A Zod schema as a part of an Effect one. Zod decodes it, also as a key that is missing, and `zod()` gives it back. */
export const fromZod: FromZod = (schema, options) => wrapping.fromZod(schema, options)

/** `fromZod()` of each schema in a list or record. */
export const fromZodEach: FromZodEach = (schemas) => wrapping.fromZodEach(schemas)
