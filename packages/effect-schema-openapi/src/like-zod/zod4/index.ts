import type * as JsonSchema from "effect/JsonSchema"
import type * as Schema from "effect/Schema"
import { EffectReader } from "../read/effect.ts"
import { sinceOf } from "../release.ts"
import { Zod4Document } from "./document.ts"
import { targetOf } from "./settings.ts"

type Types = "object" | "array" | "string" | "number" | "boolean" | "null" | "integer"
type Dialects = "https://json-schema.org/draft/2020-12/schema" | `http://json-schema.org/draft-0${4 | 7}/schema#`

/** A JSON Schema whose usual keywords can be read without a cast. */
export interface ZodJsonSchema<Dialect extends string = Dialects> extends JsonSchema.JsonSchema {
  $schema?: Dialect
  $ref?: string
  $defs?: Record<string, ZodJsonSchema>
  type?: Types
  title?: string
  description?: string
  default?: unknown
  examples?: Array<unknown>
  format?: string
  pattern?: string
  enum?: Array<string | number | boolean | null>
  const?: string | number | boolean | null
  properties?: Record<string, ZodJsonSchema | boolean>
  required?: Array<string>
  additionalProperties?: ZodJsonSchema | boolean
  items?: ZodJsonSchema | boolean | Array<ZodJsonSchema | boolean>
  anyOf?: Array<ZodJsonSchema>
  oneOf?: Array<ZodJsonSchema>
  allOf?: Array<ZodJsonSchema>
}

export interface ZodJsonSchemaOptions {
  /** The release of Zod 4 to write like. Default: 4.6. */
  readonly release?: string | undefined
  readonly target?:
    | "draft-2020-12"
    | "draft-07"
    | "draft-7"
    | "draft-04"
    | "draft-4"
    | "openapi-3.0"
    | (string & {})
    | undefined
  readonly io?: "input" | "output" | undefined
  readonly unrepresentable?: "throw" | "any" | undefined
  readonly cycles?: "ref" | "throw" | undefined
  /** Effect does not tell one schema that is used twice from two equal ones, so there is no `"ref"`. */
  readonly reused?: "inline" | undefined
  /** May change the JSON Schema of each part in place. */
  readonly override?: ((context: { jsonSchema: ZodJsonSchema; path: Array<string | number> }) => void) | undefined
}

/** The document that Zod 4's `toJSONSchema` gave for the schema that `schema` was migrated from. */
export function zodJsonSchema(schema: Schema.Constraint, options: ZodJsonSchemaOptions = {}): ZodJsonSchema {
  const {
    release = "4.6",
    target = "draft-2020-12",
    io = "output",
    unrepresentable,
    cycles = "ref",
    override,
  } = options
  const since = sinceOf(release)
  if (!since("4")) throw new TypeError(`Zod ${release} has no toJSONSchema. Use zod3JsonSchema`)
  const refuse = (what: string): void => {
    if (unrepresentable !== "any") throw new Error(`${what} cannot be represented in JSON Schema`)
  }
  const document = new Zod4Document({ since, io, target: targetOf(target, since), refuse }, override)
  return document.write(new EffectReader(since).key(schema.ast), cycles)
}
