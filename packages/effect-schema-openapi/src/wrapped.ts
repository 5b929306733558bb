// Documents a Zod schema under `fromZod`, as a part of an Effect one.
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import type { ForeignRecipe } from "effect-schema-extras"
import { zod3JsonSchema } from "./like-zod/zod3/index.ts"
import { isObject, type Json, rewrite } from "./traversal.ts"

type Side = "encoded" | "type"

/** Its definitions are written out in place, without their names. Where it holds itself, that part is any value. */
export function wrappedJsonSchema(ast: SchemaAST.AST, { toJsonSchema }: ForeignRecipe, side: Side): Json {
  const options = { io: side === "encoded" ? "input" : "output", unrepresentable: "any" } as const
  const whole = (toJsonSchema?.(options) ??
    zod3JsonSchema(Schema.make(ast), { $refStrategy: "none", removeAdditionalStrategy: "strict" })) as Json
  const { $schema: _, $defs, ...root } = whole
  const inlined = (json: Json, open: ReadonlyArray<string>): Json =>
    rewrite(json, ({ $ref, id: __, ref: ___, ...rest }) => {
      if (typeof $ref !== "string") return rest
      const name = $ref.slice("#/$defs/".length).replaceAll("~1", "/").replaceAll("~0", "~")
      const definition = isObject($defs) && !open.includes(name) ? $defs[name] : undefined
      return isObject(definition) ? { ...inlined(definition, [...open, name]), ...rest } : rest
    })
  return inlined(root, [])
}

/** Whether its key may be missing. Zod 3 has no marks, and asks the schema. */
export function isWrappedOptional({ schema, marks }: ForeignRecipe, side: Side): boolean {
  if (!("_zod" in schema)) return (schema as { isOptional(): boolean }).isOptional()
  return side === "encoded" ? marks().optIn !== undefined : marks().optOut
}
