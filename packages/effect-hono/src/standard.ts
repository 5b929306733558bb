// Effect schemas for hono-openapi, whose own support for Effect is that of Effect 3.
import type { Schema, StandardSchema } from "effect"
import { toStandard } from "effect-schema-extras"
import { type JsonSchemaOptions, toJsonSchema } from "effect-schema-openapi"

type Decoder<T, E> = Schema.Constraint & { readonly Type: T; readonly Encoded: E; readonly DecodingServices: never }

/** For `validator`: a Standard Schema that is documented by what it takes. */
export function forValidator<T, E>(schema: Decoder<T, E>): StandardSchema.StandardSchemaV1<E, T> {
  return documented(schema, { side: "encoded" })
}

/** For `resolver`: one that is documented by what it gives, without undeclared keys, as Zod's output is. */
export function forResolver<T, E>(schema: Decoder<T, E>): StandardSchema.StandardSchemaV1<E, T> {
  return documented(schema, { side: "type", onExcessProperty: "error" })
}

function documented<T, E>(schema: Decoder<T, E>, options: JsonSchemaOptions): StandardSchema.StandardSchemaV1<E, T> {
  const describe = (): object => toJsonSchema(schema, { ...options, unrepresentable: "any", names: "zod" })
  const standard = { ...toStandard(schema)["~standard"], jsonSchema: { input: describe, output: describe } }
  return { "~standard": standard }
}
