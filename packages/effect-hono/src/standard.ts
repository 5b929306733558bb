// Effect schemas for hono-openapi, whose own support for Effect is that of Effect 3.
import type * as JsonSchema from "effect/JsonSchema"
import type * as Schema from "effect/Schema"
import type * as StandardSchema from "effect/StandardSchema"
import { toStandard, type Writable } from "effect-schema-extras"
import { type JsonSchemaOptions, toJsonSchema } from "effect-schema-openapi"

type Decoder<T, E> = Schema.Constraint & { readonly Type: T; readonly Encoded: E; readonly DecodingServices: never }

export interface StandardOptions {
  /** That of effect-schema-extras' report. The default gives Effect's issues. */
  readonly toStandard?: (schema: Decoder<unknown, unknown>) => StandardSchema.StandardSchemaV1
  /** For an older hono-openapi. Before 1.6 it knows no Standard JSON Schema, and before 1.5 documents only inputs. */
  readonly before?: "1.5" | "1.6"
  /** `"given"`, which `before` implies, makes a component only of a class that has `nameAs` among its annotations. */
  readonly names?: "given"
  /** `false` leaves out how long a tuple is, as Zod does before 4.5. */
  readonly tupleLengths?: boolean
}

/** For `validator`: a Standard Schema that is documented by what it takes. */
export function forValidator<T, E>(
  schema: Decoder<T, E>,
  options: StandardOptions = {},
): StandardSchema.StandardSchemaV1<Writable<E>, Writable<T>> {
  return documented(schema, "encoded", options) as never
}

/** For `resolver`: one that is documented by what it gives, without undeclared keys, as Zod's output is. */
export function forResolver<T, E>(
  schema: Decoder<T, E>,
  options: StandardOptions = {},
): StandardSchema.StandardSchemaV1<E, T> {
  return documented(schema, options.before === "1.5" ? "encoded" : "type", options) as never
}

function documented(schema: Decoder<unknown, unknown>, side: "encoded" | "type", options: StandardOptions): object {
  const { before, names = before ? "given" : "zod", tupleLengths = true } = options
  const closing: JsonSchemaOptions = side === "type" ? { onExcessProperty: "error" } : {}
  const describe = (): JsonSchema.JsonSchema => {
    const json = toJsonSchema(schema, { side, ...closing, tupleLengths, unrepresentable: "any", names })
    return before ? withDefinitionsAtReference(json) : json
  }
  const standard = (options.toStandard ?? toStandard)(schema)["~standard"]
  if (!before) return { "~standard": { ...standard, jsonSchema: { input: describe, output: describe } } }
  // They have a fixed list of vendors, of which only ArkType is asked for its own JSON Schema.
  const source = { toJsonSchema: describe }
  return { "~standard": { ...standard, vendor: "arktype" }, ...source, in: source, out: source }
}

/** The older releases take definitions only from beside a reference, and leave nothing but that reference there. */
function withDefinitionsAtReference(given: JsonSchema.JsonSchema): JsonSchema.JsonSchema {
  const { $defs, ...json } = structuredClone(given)
  const [first] = Object.keys($defs ?? {})
  if (first === undefined) return json
  const reached = [json]
  for (const schema of reached) {
    if (schema.$ref) {
      schema.$defs = $defs
      return json
    }
    const { properties = {}, items, additionalProperties, anyOf, oneOf, allOf } = schema
    const parts = [Object.values(properties as object), items, additionalProperties, anyOf, oneOf, allOf].flat()
    reached.push(...(parts.filter((part) => typeof part === "object") as Array<JsonSchema.JsonSchema>))
  }
  // They do not look into a tuple.
  return { ...json, $defs: { [first]: { $ref: `#/$defs/${first}`, $defs } } }
}
