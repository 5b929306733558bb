// What a struct takes over from the one that it is made from.
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { rebuild } from "./ast.ts"
import { catchall, strict, StructOf } from "./objects.ts"
import { copy } from "./parts.ts"
import { RECIPE, recipeIn } from "./recipe.ts"

type Reshaped<Base, Fields extends Schema.Struct.Fields> = Base extends {
  readonly rest: infer Rest extends Schema.Constraint
}
  ? catchall<Schema.Struct<Fields>, Rest>
  : Schema.Struct<Fields>

/** The annotations that make a check what it is. Any other describes the schema that ends in it. */
const OF_CHECK = new Set([RECIPE, "expected", "message", "errorMap", "representation", "toJsonSchema"])

/** A struct of `fields` that strips, rejects or keeps other keys as `base` does. */
export function StructLike<Base extends Schema.Constraint, const Fields extends Schema.Struct.Fields>(
  base: Base,
  fields: Fields,
): Reshaped<Base, Fields> {
  const { rest } = base as { readonly rest?: Schema.Constraint }
  if (rest) return catchall(rest)(Schema.Struct(fields)) as never
  const isStrict = structIn(base.ast).encodingChecks?.some(
    ({ annotations }) => recipeIn(annotations)?.kind === "strict",
  )
  return (isStrict ? strict(Schema.Struct(fields)) : StructOf(fields)) as never
}

/** Adds the checks of the struct or class `base`, without its name and description. */
export function withChecksOf(base: Schema.Constraint): <S extends Schema.Top>(self: S) => S["Rebuild"] {
  const struct = structIn(base.ast)
  const checks = [...(struct.checks ?? []), ...((struct !== base.ast && base.ast.checks) || [])].map((check) => {
    const annotations = Object.entries(check.annotations ?? {}).filter(([key]) => OF_CHECK.has(key))
    // A refinement tells through its own check whether the later ones run, so a copy would not do.
    return Object.create(check, {
      annotations: { value: Object.fromEntries(annotations), enumerable: true, writable: true },
    })
  })
  return (self) => rebuild(self, copy(self.ast, { checks: [...(self.ast.checks ?? []), ...checks] }))
}

function structIn(ast: SchemaAST.AST): SchemaAST.Objects {
  return (ast._tag === "Declaration" ? structIn(ast.typeParameters[0] as SchemaAST.AST) : ast) as SchemaAST.Objects
}
