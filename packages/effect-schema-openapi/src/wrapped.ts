// Documents a Zod schema under `fromZod`, as a part of an Effect one.
import type { ForeignRecipe } from "effect-schema-extras"
import { withSteadyDefaults } from "./defaults.ts"
import type { Part } from "./like-zod/part.ts"
import { readZod3, type Zod3 } from "./like-zod/read/zod3.ts"
import { DEFAULTS, Zod3Document } from "./like-zod/zod3/document.ts"
import { isObject, type Json, rewrite } from "./traversal.ts"

type Side = "encoded" | "type"

/** Its definitions are written out in place, without their names. Where it holds itself, that part is any value. */
export function wrappedJsonSchema(recipe: ForeignRecipe, side: Side): Json {
  return withSteadyDefaults(() => writtenOut(recipe, side))
}

function writtenOut({ schema, toJsonSchema }: ForeignRecipe, side: Side): Json {
  const options = { io: side === "encoded" ? "input" : "output", unrepresentable: "any" } as const
  const whole = (toJsonSchema?.(options) ?? ofZod3(schema as Zod3)) as Json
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

/** Not through `zod3JsonSchema`, whose reader of Effect schemas would then be in every bundle that documents one. */
function ofZod3(schema: Zod3): Json {
  const parts = new Map<Zod3, Part>()
  const read = (one: Zod3): Part => parts.get(one) ?? (parts.set(one, readZod3(one, read)).get(one) as Part)
  const settings = { ...DEFAULTS, $refStrategy: "none", removeAdditionalStrategy: "strict" } as const
  return new Zod3Document(settings).write(read(schema), ["#"]) ?? {}
}

/** Whether its key may be missing. Zod 3 has no marks, and asks the schema. */
export function isWrappedOptional({ schema, marks }: ForeignRecipe, side: Side): boolean {
  if (!("_zod" in schema)) return (schema as { isOptional(): boolean }).isOptional()
  return side === "encoded" ? marks().optIn !== undefined : marks().optOut
}
