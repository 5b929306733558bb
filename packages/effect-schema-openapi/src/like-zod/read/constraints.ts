// What each of Effect's checks is to Zod's generators.
import type * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { builtInNameOf } from "../../built-ins.ts"
import { type CheckRecipe, recipeOf } from "../../recipe.ts"
import type { Constraint } from "../part.ts"

type Filter = SchemaAST.Filter<unknown>

const TEXTS: Readonly<Record<string, string>> = {
  isStartingWith: "starts_with",
  isEndingWith: "ends_with",
  isIncluding: "includes",
}

export function filtersOf(checks: ReadonlyArray<SchemaAST.Check<unknown>> = []): Array<Filter> {
  return checks.flatMap((check) => (check._tag === "Filter" ? check : filtersOf(check.checks)))
}

/** Nothing for a check of the user's own, and an empty list for one that is part of a Zod type. */
export function constraintsOf(filter: Filter): Array<Constraint> | undefined {
  const recipe = recipeOf<CheckRecipe>(filter.annotations)
  return recipe ? ofRecipe(recipe, namesEncoding(filter.annotations)) : ofBuiltIn(filter)
}

/** `migrate` marks `z.base64()` with its encoding, under the releases that document it unlike the check. */
export function namesEncoding(annotations: Filter["annotations"] | Schema.Annotations.Annotations): boolean {
  const recipe = recipeOf<CheckRecipe>(annotations)
  return recipe?.kind === "format" && recipe.format === annotations?.contentEncoding
}

function ofRecipe(recipe: CheckRecipe, isSchema: boolean): Array<Constraint> | undefined {
  switch (recipe.kind) {
    case "bound":
      return [{ kind: recipe.side, limit: recipe.limit, isExclusive: recipe.exclusive }]
    case "format": {
      const [text, test] = recipe.args ?? []
      const options = recipe.options as Record<string, unknown> | undefined
      const pattern = [test, options?.pattern].find((given) => given instanceof RegExp)
      const name = recipe.format === "stringFormat" ? "custom" : recipe.format
      return [{ kind: "format", name, pattern, options, isSchema, text: text as string | undefined }]
    }
    case "numberFormat":
      return [{ kind: "range", name: recipe.format }]
    case "integer":
      return [{ kind: "range", name: "int" }]
    case "multipleOf":
    case "mime":
      return [recipe.kind === "mime" ? recipe : { kind: "multipleOf", divisor: recipe.divisor }]
    case "result":
    case "notNaN":
    case "notBuiltIn":
    case "strict":
    case "keys":
    case "otherKeys":
    case "tag":
      return []
    default:
      return undefined
  }
}

function ofBuiltIn(filter: Filter): Array<Constraint> | undefined {
  const name = builtInNameOf(filter)
  const payload = (filter.annotations?.representation?.payload ?? {}) as Readonly<Record<string, unknown>>
  if (name === "isFinite") return []
  if (name === "isInt") return [{ kind: "range", name: "safeint" }]
  if (name === "isMultipleOf") return [{ kind: "multipleOf", divisor: payload.divisor }]
  const position = TEXTS[name]
  if (position) return [{ kind: "format", name: position, text: Object.values(payload)[0] as string }]
  if (/^is(GreaterThan|LessThan|Between|Min|Max)/.test(name) && !name.endsWith("Properties"))
    return boundsOf(name, payload)
  const [given] = name === "" ? [] : (filter.annotations?.arbitraryConstraint?.patterns ?? [])
  const pattern = given && new RegExp(given.source, given.flags)
  return pattern && [{ kind: "format", name: name === "isUUID" ? "uuid" : "regex", pattern }]
}

function boundsOf(name: string, payload: Readonly<Record<string, unknown>>): Array<Constraint> {
  const read = (limit: unknown): unknown =>
    name.endsWith("BigInt") ? BigInt(limit as string) : name.endsWith("Date") ? new Date(limit as string) : limit
  if (/^isBetween(Length|CodePoints|Size)$/.test(name) && payload.minimum === payload.maximum)
    return [{ kind: "exact", limit: payload.minimum }]
  return Object.keys(payload)
    .filter((key) => typeof payload[key] !== "boolean")
    .map((key) => {
      const [kind, flag] = /min/i.test(key)
        ? (["min", "exclusiveMinimum"] as const)
        : (["max", "exclusiveMaximum"] as const)
      return { kind, limit: read(payload[key]), isExclusive: Boolean(key === flag || payload[flag]) }
    })
}
