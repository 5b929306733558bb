// Only types come from effect-schema-extras, so this package also works where that one is not installed.
import type { CheckRecipe, LinkRecipe, NodeRecipe, RECIPE } from "effect-schema-extras"

export type { CheckRecipe, ForeignRecipe, LinkRecipe, NodeRecipe, TypeMessage, Verdict } from "effect-schema-extras"

export const KEY: typeof RECIPE = "effect-schema-extras/recipe"

/** How a helper of effect-schema-extras describes itself, read from annotations or from a transformation. */
export function recipeOf<R extends CheckRecipe | LinkRecipe | NodeRecipe>(holder: object | undefined): R | undefined {
  return (holder as { readonly [KEY]?: R } | undefined)?.[KEY]
}
