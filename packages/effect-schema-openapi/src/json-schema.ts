import * as JsonSchema from "effect/JsonSchema"
import type * as Schema from "effect/Schema"
import * as SchemaRepresentation from "effect/SchemaRepresentation"
import { KEYWORDS, NAME, type Names, OVERRIDE, SPARE_NAME } from "./annotations.ts"
import type { FunctionDefaults } from "./defaults.ts"
import { addDefinitions, type Definitions } from "./definitions.ts"
import { toOpenApi30 } from "./openapi-3-0.ts"
import { withOwnNames } from "./recursion.ts"
import { tidy } from "./tidy.ts"
import { isObject, type Json, mapDocument, rewrite } from "./traversal.ts"
import { Wire } from "./wire.ts"

export type Dialect = "draft-07" | "draft-2020-12" | "openapi-3.0" | "openapi-3.1"

export interface JsonSchemaOptions {
  /** Default: `"draft-2020-12"`, and `"openapi-3.1"` for `makeWithDefs`. */
  readonly dialect?: Dialect
  /** `"encoded"`, the default, is what decoding takes. `"type"` is what it gives. */
  readonly side?: "encoded" | "type"
  /** `"error"` closes every struct. Use it only if you decode with that option: by default extra keys pass. */
  readonly onExcessProperty?: "ignore" | "error"
  /** What to do with a type that JSON cannot hold. Default: `"throw"`. */
  readonly unrepresentable?: "throw" | "any"
  /** `"parsed"` documents a string of JSON by its content, for a reader that gets the value already parsed. */
  readonly jsonStrings?: "string" | "parsed"
  /**
   * `"zod"` writes a class out in place for as long as effect-zod derives it with `nameAs: "none"`. `"given"` does so
   * with each class that has no `nameAs` of `"id"` or `"ref"`, in its annotations or from effect-zod.
   */
  readonly names?: Names
  /** Says as much as that generator says of the same Zod schema, for a document that must mean what its does. */
  readonly like?: "zod-to-openapi"
  /** `false` leaves out how long a tuple is, as Zod does before 4.5. */
  readonly tupleLengths?: boolean
  /**
   * A default that a function makes is left out. `"sample"`, which `like` implies, calls the function as Zod does, and
   * states what two calls both give.
   */
  readonly functionDefaults?: FunctionDefaults
}

const PREFIXES: Readonly<Record<Dialect, string>> = {
  "draft-07": "#/definitions/",
  "draft-2020-12": "#/$defs/",
  "openapi-3.0": "#/components/schemas/",
  "openapi-3.1": "#/components/schemas/",
}

/** One JSON Schema that holds its own definitions. */
export function toJsonSchema(schema: Schema.Constraint, options: JsonSchemaOptions = {}): JsonSchema.JsonSchema {
  const { dialect = "draft-2020-12" } = options
  const defs: Definitions = {}
  const root = makeWithDefs(schema, { ...options, dialect, defs })
  const holding = (holder: Json): Json => (Object.keys(defs).length > 0 ? holder : {})
  if (dialect === "draft-07")
    return { $schema: JsonSchema.META_SCHEMA_URI_DRAFT_07, ...root, ...holding({ definitions: defs }) }
  if (dialect === "draft-2020-12")
    return { $schema: JsonSchema.META_SCHEMA_URI_DRAFT_2020_12, ...root, ...holding({ $defs: defs }) }
  return { ...root, ...holding({ components: { schemas: defs } }) }
}

/** A JSON Schema whose definitions are added to `defs`, which several schemas can share. */
export function makeWithDefs(
  schema: Schema.Constraint,
  options: JsonSchemaOptions & { readonly defs: JsonSchema.Definitions },
): JsonSchema.JsonSchema {
  const {
    dialect = "openapi-3.1",
    side = "encoded",
    unrepresentable = "throw",
    names = "effect",
    onExcessProperty,
    jsonStrings,
    like,
    tupleLengths = like === undefined,
    functionDefaults = like === undefined ? "omit" : "sample",
    defs,
  } = options
  // Each definition has a key of its own until the end, so a number in a name is never taken for the generator's.
  const wanted = new Map<string, string>()
  const representation = SchemaRepresentation.toRepresentation(
    new Wire({ side, unrepresentable, names, like, functionDefaults }).of(schema.ast, []),
    {
      referencePolicy({ ast }) {
        const [key, name] = [`named.${wanted.size}`, ast.annotations?.[NAME]]
        if (typeof name !== "string") return undefined
        wanted.set(key, name)
        return key
      },
    },
  )
  const generated = SchemaRepresentation.toJsonSchemaDocument(representation, {
    onExcessProperty,
    includeAnnotationKey: (key) => key === KEYWORDS || key === OVERRIDE || key === SPARE_NAME,
  })
  const finish = (node: Json): Json => {
    if (!tupleLengths && node.prefixItems)
      return Object.fromEntries(Object.entries(node).filter(([key]) => !/^(items|minItems|maxItems)$/.test(key)))
    const { type: _, contentMediaType: __, contentSchema, ...rest } = node
    return jsonStrings === "parsed" && isObject(contentSchema) ? { ...contentSchema, ...rest } : node
  }
  const tidied = withOwnNames(
    mapDocument(generated, (json) => rewrite(json, (node) => finish(tidy(node)))),
    wanted,
    (key) => generated.definitions[key]?.[SPARE_NAME] as string | undefined,
  )
  const converted =
    dialect === "draft-07"
      ? JsonSchema.toDocumentDraft07(tidied)
      : mapDocument(tidied, (json) => {
          const moved = rewrite(json, (node) =>
            typeof node.$ref === "string"
              ? { ...node, $ref: node.$ref.replace(PREFIXES["draft-2020-12"], () => PREFIXES[dialect]) }
              : node,
          )
          return dialect === "openapi-3.0" ? toOpenApi30(moved) : moved
        })
  return addDefinitions(defs, converted.definitions, PREFIXES[dialect], wanted)(converted.schema)
}
