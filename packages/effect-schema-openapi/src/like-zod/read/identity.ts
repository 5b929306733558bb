// Effect copies a node to make its key optional or to add a check, so one schema is not one object there.
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { type CheckRecipe, type LinkRecipe, recipeOf } from "../../recipe.ts"

type AST = SchemaAST.AST

/** The objects that the copies of `ast`, with its first `depth` checks, have in common. */
export function identityOf(ast: AST, depth: number): ReadonlyArray<unknown> | undefined {
  const checks = ast.checks?.slice(0, depth) ?? []
  const links = (ast.encoding ?? []).map(({ transformation }) => transformation)
  const body = bodyOf(ast)
  const isOwn =
    body !== undefined ||
    (ast.annotations !== undefined && !isStock(ast.annotations)) ||
    checks.some((check) => !isStockCheck(check)) ||
    links.some((link) => !/^(coerce|emptyObject)$/.test(recipeOf<LinkRecipe>(link)?.kind ?? ""))
  const rest = "indexSignatures" in ast ? [ast.indexSignatures, ast.encodingChecks] : []
  return isOwn
    ? [ast._tag, "types" in ast ? ast.types : body, ast.annotations, ...rest, ...links, ...checks]
    : undefined
}

function bodyOf(ast: AST): object | undefined {
  switch (ast._tag) {
    case "Objects":
      return ast.encoding ? undefined : ast.propertySignatures
    case "Arrays":
      return ast.rest
    // Effect makes the optional form of a schema only once.
    case "Union":
      return !ast.options && ast.types.some((member) => member === Schema.Undefined.ast) ? undefined : ast.types
    case "Suspend":
      return ast.thunk
    case "Enum":
      return ast.enums
    case "Literal":
      return ast
    default:
      return undefined
  }
}

/** Two fields that both say `Schema.Int` were two schemas in Zod. */
function isStockCheck(check: SchemaAST.Check<unknown>): boolean {
  const { annotations } = check
  const isOfExtras = /^(integer|notNaN|nan)$/.test(recipeOf<CheckRecipe>(annotations)?.kind ?? "")
  return (
    [Schema.Finite, Schema.Int, Schema.NonEmptyString].some(({ ast }) => ast.checks?.includes(check as never)) ||
    (isOfExtras && (annotations?.description ?? annotations?.message) === undefined)
  )
}

function isStock(annotations: object): boolean {
  return [Schema.Date, Schema.File].some(({ ast }) => ast.annotations === annotations)
}

/** A map whose keys are lists of objects. */
export class ByIdentity<V> {
  readonly #next = new Map<unknown, ByIdentity<V>>()
  #value: V | undefined

  get(keys: ReadonlyArray<unknown> | undefined, make: () => V): V {
    if (!keys) return make()
    if (keys.length === 0) return (this.#value ??= make())
    const next = this.#next.get(keys[0]) ?? new ByIdentity<V>()
    this.#next.set(keys[0], next)
    return next.get(keys.slice(1), make)
  }
}
