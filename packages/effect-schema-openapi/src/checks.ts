// The JSON Schema of checks, where Effect leaves it out or understates it.
import type * as JsonSchema from "effect/JsonSchema"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { builtInNameOf, INTEGER_RANGES } from "./built-ins.ts"
import { type CheckRecipe, recipeOf } from "./recipe.ts"

type Check = SchemaAST.Check<unknown>
type Fragment = JsonSchema.JsonSchema

/** By Zod's names. */
const TERSE_FORMATS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    "uuid email date time duration cuid cuid2 ulid base64url emoji".split(" ").map((name) => [name, name]),
  ),
  guid: "uuid",
  datetime: "date-time",
  ipv4: "ip",
  ipv6: "ip",
  cidrv4: "ipv4-cidr",
  cidrv6: "ipv6-cidr",
}

/** A check that only documents. `schemas` are compiled first, and handed to `make`. */
export function documenting(
  make: (schemas: ReadonlyArray<Fragment>) => Fragment,
  schemas: ReadonlyArray<SchemaAST.AST> = [],
): Check {
  return Schema.makeFilter(() => true, {
    representation: { id: "effect-schema-openapi/fragment", payload: null, schemas },
    toJsonSchema: (context) => make(context.schemas),
  })
}

/**
 * The checks as they are documented, without the annotations that belong to the schema as a whole. With `isTerse`, an
 * integer has no range of its own, and only a regular expression gives a pattern.
 */
export function documentedChecks(
  checks: ReadonlyArray<Check>,
  tag: SchemaAST.AST["_tag"],
  isTerse = false,
): Array<Check> {
  return checks.flatMap((check): Array<Check> => {
    const { toJsonSchema, representation, jsonSchema } = check.annotations ?? {}
    const given = jsonSchema ? [documenting(() => jsonSchema as Fragment)] : []
    if (recipeOf<CheckRecipe>(check.annotations)?.kind === "result") return given
    if (check._tag === "FilterGroup" && !toJsonSchema)
      return [...documentedChecks(check.checks, tag, isTerse), ...given]
    const corrected = (isTerse ? terseFragmentOf(check, tag) : undefined) ?? fragmentOf(check, tag)
    if (corrected) return [documenting(() => corrected), ...given]
    return [Schema.makeFilter(() => true, { toJsonSchema, representation }), ...given]
  })
}

function terseFragmentOf({ annotations }: Check, tag: SchemaAST.AST["_tag"]): Fragment | undefined {
  const recipe = recipeOf<CheckRecipe>(annotations)
  const name = builtInNameOf({ annotations })
  if (name === "isInt") return { type: "integer" }
  if (/^isU?int32$/i.test(name)) return {}
  if (recipe?.kind === "numberFormat") return {}
  if (recipe?.kind === "multipleOf" || name === "isMultipleOf") return {}
  if (tag !== "String") return undefined
  if (recipe?.kind === "format") {
    const format = TERSE_FORMATS[recipe.format]
    return format ? { format } : {}
  }
  const [pattern] = name === "isPattern" ? (annotations?.arbitraryConstraint?.patterns ?? []) : []
  // That generator leaves the flags in.
  if (pattern?.flags) return { pattern: `${pattern.source}/${pattern.flags}` }
  return /^is(Start|End|Includ)/.test(name) ? {} : undefined
}

function fragmentOf({ annotations }: Check, tag: SchemaAST.AST["_tag"]): Fragment | undefined {
  const recipe = recipeOf<CheckRecipe>(annotations)
  const name = builtInNameOf({ annotations })
  const payload = (annotations?.representation?.payload ?? {}) as Readonly<Record<string, number | undefined>>
  const range = INTEGER_RANGES[name === "isInt" ? "safeint" : recipe?.kind === "numberFormat" ? recipe.format : ""]
  if (range) return { type: "integer", minimum: range[0], maximum: range[1] }
  if (recipe?.kind === "strict") return { unevaluatedProperties: false }
  if (recipe?.kind === "bound") return boundOf(recipe, tag)
  if (tag !== "String") return undefined

  // Effect halves a minimum, since two of its units may be one character. Readers expect the number that was written.
  if (name === "isMinLength") return { minLength: payload.minLength }
  if (name === "isBetweenLength") return { minLength: payload.minimum, maxLength: payload.maximum }
  const [pattern] = name === "isPattern" ? (annotations?.arbitraryConstraint?.patterns ?? []) : []
  return pattern && /^[gu]*$/.test(pattern.flags ?? "") ? { pattern: pattern.source } : undefined
}

function boundOf({ measure, side, limit, exclusive }: Extract<CheckRecipe, { kind: "bound" }>, tag: string): Fragment {
  if (typeof limit !== "number" || !Number.isFinite(limit) || measure === "size") return {}
  if (measure === "value")
    return { [exclusive ? `exclusive${side === "min" ? "Min" : "Max"}imum` : `${side}imum`]: limit }
  const unit = tag === "String" ? "Length" : "Items"
  return {
    ...(side !== "max" && { [`min${unit}`]: Math.max(0, Math.ceil(limit)) }),
    ...(side !== "min" && { [`max${unit}`]: Math.max(0, Math.floor(limit)) }),
  }
}
