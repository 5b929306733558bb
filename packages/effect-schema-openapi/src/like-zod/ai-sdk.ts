// A schema for the AI SDK. Given a plain Standard Schema, the SDK would word a failure differently, also to the model,
// and would close the objects of a Zod 3 schema that were open. So this also has the marks of the SDK's own schemas.
import type * as Schema from "effect/Schema"
import type * as StandardSchema from "effect/StandardSchema"
import { isObject, type Json } from "../traversal.ts"
import { once } from "./part.ts"
import { sinceOf } from "./release.ts"
import { zod3JsonSchema } from "./zod3/index.ts"
import { zodJsonSchema } from "./zod4/index.ts"

/** What `toParser` of effect-schema-extras/report gives. */
interface Parser<T> extends StandardSchema.StandardSchemaV1<unknown, T> {
  readonly decoder: Schema.Constraint
  safeParseAsync(input: unknown): Promise<{ success: true; data: T } | { success: false; error: Error }>
}

export interface AiSchemaOptions {
  /** The release of Zod to write like. Default: 4.6. */
  readonly release?: string | undefined
  /** Drops the schema of a record's values, as @ai-sdk/provider-utils does before 4.0.47. */
  readonly closesRecords?: boolean | undefined
}

export type AiSchema<T> = StandardSchema.StandardSchemaV1<unknown, T> & StandardSchema.StandardJSONSchemaV1<unknown, T>

/** For the AI SDK from 6 on: the model gets the JSON Schema, and the app the errors, that the Zod schema gave. */
export function toAiSchema<T>(
  parser: Parser<T>,
  { release = "4.6", closesRecords }: AiSchemaOptions = {},
): AiSchema<T> {
  const { decoder } = parser
  const document = once((): Json => {
    if (!sinceOf(release)("4")) return zod3JsonSchema(decoder, { $refStrategy: "none" })
    const json = zodJsonSchema(decoder, { release, target: "draft-7", io: "input" })
    close(json, closesRecords === true)
    return json
  })
  const schema = {
    ...parser,
    "~standard": { ...parser["~standard"], jsonSchema: { input: document, output: document } },
    [Symbol.for("vercel.ai.schema")]: true,
    get jsonSchema() {
      return document()
    },
    async validate(input: unknown) {
      const result = await parser.safeParseAsync(input)
      return result.success ? { success: true, value: result.data } : result
    },
  }
  return schema
}

/** The SDK lets a model send no key that a schema does not list. */
function close(json: Json, closesRecords: boolean): void {
  const { type, properties, additionalProperties: rest, items, anyOf, allOf, oneOf, definitions } = json
  const isRecord = isObject(rest) && !closesRecords
  const valuesOf = (byName: unknown): Array<unknown> => Object.values(byName ?? {})
  const isClosed = [type].flat().includes("object")
  if (isClosed && !isRecord) json.additionalProperties = false
  const held = [
    isClosed && valuesOf(properties),
    isClosed && isRecord && rest,
    items,
    anyOf,
    allOf,
    oneOf,
    valuesOf(definitions),
  ]
  for (const inner of held.flat()) if (isObject(inner)) close(inner, closesRecords)
}
