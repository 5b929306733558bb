import type { Schema } from "effect"
import * as z from "zod/v4-mini"
import { bridge } from "./bridge.ts"
import type { Derivable } from "./kind.ts"
import { zod4 } from "./zod4/dialect.ts"
import type { ZodOf } from "./zod4/mini-types.ts"

export { UnderivableError } from "./deriver.ts"
export { overrideZod, withStatics } from "./statics.ts"
export type { ZodOf }

/** The type of a schema with a `zod` static, for declarations that need an annotation. */
export type Bridged<T, E = T> = Schema.Codec<T, E> & { readonly zod: z.ZodMiniType<T, E> }

const entry = /* @__PURE__ */ bridge(/* @__PURE__ */ zod4(z))

/** The `zod/mini` schema that accepts, rejects and returns what `schema` does. Classes parse to plain objects. */
export const zod: <S extends Derivable>(schema: S) => ZodOf<S> = (schema) => entry.zod(schema)

/** `zod()` of each schema in a list or record. */
export const zodEach: <const T extends object>(schemas: T) => { -readonly [K in keyof T]: ZodOf<T[K]> } = (schemas) =>
  entry.zodEach(schemas)
