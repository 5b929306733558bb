import type * as Schema from "effect/Schema"
import type { Part } from "../part.ts"
import { EffectReader } from "../read/effect.ts"
import { sinceOf } from "../release.ts"
import type { ZodJsonSchema } from "../zod4/index.ts"
import { DEFAULTS, type Settings, Zod3Document } from "./document.ts"

export interface Zod3JsonSchemaOptions extends Partial<Settings> {
  /** With a release of Zod 4 the document says nothing of the schema, because that library cannot read it. */
  readonly release?: string | undefined
  readonly name?: string | undefined
  readonly nameStrategy?: "ref" | "title"
  readonly basePath?: ReadonlyArray<string>
  readonly definitionPath?: string
}

const META_SCHEMAS: Readonly<Record<string, string>> = {
  jsonSchema7: "http://json-schema.org/draft-07/schema#",
  "jsonSchema2019-09": "https://json-schema.org/draft/2019-09/schema#",
}

/** The document that zod-to-json-schema gave for the schema that `schema` was migrated from. A string is its `name`. */
export function zod3JsonSchema(
  schema: Schema.Constraint,
  options: Zod3JsonSchemaOptions | string = {},
): ZodJsonSchema<string> {
  const given = typeof options === "string" ? { name: options } : options
  const { release = "3.25", name, nameStrategy, basePath = ["#"], definitionPath = "definitions" } = given
  const settings = { ...DEFAULTS, ...given }
  const since = sinceOf(release)
  const part: Part = since("4") ? { type: "any" } : new EffectReader(since).key(schema.ast)
  const place = name === undefined || nameStrategy === "title" ? [] : [definitionPath, name]
  const main = new Zod3Document(settings).write(part, [...basePath, ...place]) ?? {}
  const $schema = META_SCHEMAS[settings.target]
  const dialect = $schema === undefined ? {} : { $schema }
  if (name === undefined) return { ...main, ...dialect }
  if (nameStrategy === "title") return { ...main, title: name, ...dialect }
  const $ref = (settings.$refStrategy === "relative" ? place : [...basePath, ...place]).join("/")
  return { $ref, [definitionPath]: { [name]: main }, ...dialect }
}
