import * as SchemaAST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import type { Deriver } from "./deriver.ts"
import type { Check } from "./dialect.ts"
import { reviver } from "./instances.ts"
import { type CheckRecipe, recipeOf, type TypeMessage } from "./recipe.ts"
import { ALL_ERRORS, problemsOf } from "./run-effect.ts"

type Payload = Readonly<Record<string, never>>
type Measure = Extract<Check, { kind: "bound" }>["measure"]
type Translation = (payload: Payload, filter: SchemaAST.Filter<unknown>) => Array<Check>

function range(measure: Measure, read: (limit: never) => number | bigint | Date = (limit) => limit): Translation {
  return (payload) => {
    const limits = Object.entries(payload).filter(([, limit]) => typeof limit !== "boolean")
    const [first, second] = limits
    if (first && measure !== "value" && first[1] === second?.[1]) {
      return [{ kind: "bound", measure, side: "exact", limit: first[1] }]
    }
    return limits.map(([name, limit]) => {
      const side = /^(exclusive)?min/i.test(name) ? "min" : "max"
      const exclusive = (side === "min" ? "exclusiveMinimum" : "exclusiveMaximum") in payload
      return { kind: "bound", measure, side, limit: read(limit), exclusive }
    })
  }
}

function ranges(names: Array<string>, suffix: string, translation: Translation): Record<string, Translation> {
  return Object.fromEntries(names.map((name) => [`is${name}${suffix}`, translation]))
}

function pattern(format?: "uuid"): Translation {
  return (_, { annotations }) => {
    const { source, flags } = annotations?.arbitraryConstraint?.patterns?.[0] ?? {}
    return source === undefined
      ? []
      : [{ kind: "pattern", pattern: new RegExp(source, flags), ...(format && { format }) }]
  }
}

let builtIn: Record<string, Translation> | undefined

/** Effect's own checks, by the last part of their representation id. */
function builtInChecks(): Record<string, Translation> {
  const comparisons = ["GreaterThan", "GreaterThanOrEqualTo", "LessThan", "LessThanOrEqualTo", "Between"]
  const counts = ["Min", "Max", "Between"]
  return (builtIn ??= {
    ...ranges(comparisons, "", range("value")),
    ...ranges(comparisons, "BigInt", range("value", BigInt)),
    ...ranges(
      comparisons,
      "Date",
      range("value", (limit) => new Date(limit)),
    ),
    ...ranges(counts, "Length", range("length")),
    ...ranges(counts, "CodePoints", range("codePoints")),
    ...ranges(counts, "Size", range("size")),
    ...ranges(["Pattern", "GUID", "ULID", "Ascii", "Trimmed", "Base64", "Base64Url", "StringFinite"], "", pattern()),
    isUUID: pattern("uuid"),
    isFinite: () => [{ kind: "finite" }],
    isInt: () => [{ kind: "safeInteger" }],
    isMultipleOf: ({ divisor = 1 }) => [{ kind: "multipleOf", divisor }],
    isStartingWith: ({ startsWith = "" }) => [{ kind: "startsWith", text: startsWith }],
    isEndingWith: ({ endsWith = "" }) => [{ kind: "endsWith", text: endsWith }],
    isIncluding: ({ includes = "" }) => [{ kind: "includes", text: includes }],
  })
}

/** What a filter checks, in terms that Zod may have natively. Empty for a filter of the user's own. */
export function describeCheck(check: SchemaAST.Check<unknown>): Array<Check> {
  if (check._tag === "FilterGroup") return check.checks.flatMap(describeCheck)
  const recipe = recipeOf<CheckRecipe>(check.annotations)
  if (recipe) return [recipe]
  const { id = "", payload } = check.annotations?.representation ?? {}
  return builtInChecks()[id.replace("effect/schema/", "")]?.((payload ?? {}) as Payload, check) ?? []
}

export function applyCheck<Z>(deriver: Deriver<Z>, schema: Z, check: SchemaAST.Check<unknown>, ast: SchemaAST.AST): Z {
  const { dialect } = deriver
  if (check._tag === "FilterGroup") {
    return check.checks.reduce((checked, member) => applyCheck(deriver, checked, member, ast), schema)
  }
  if (recipeOf<CheckRecipe>(check.annotations)?.kind === "result") return schema
  const { errorMap, message } = check.annotations ?? {}
  const options = { error: (errorMap ?? message) as TypeMessage | undefined, abort: check.aborted }
  const derivePart = (part: unknown): unknown => (SchemaAST.isAST(part) ? deriver.value(part, {}) : part)
  const parts = describeCheck(check).map((part) =>
    part.kind === "template" ? { ...part, parts: part.parts.map(derivePart) } : part,
  )
  const native = parts.reduce<Z | undefined>(
    (checked, part) => checked && dialect.check(checked, part, options),
    schema,
  )
  if (parts.length > 0 && native) return native

  const revive = reviver(() => ast)
  return dialect.filter(
    schema,
    (value) => {
      const issue = check.run(revive(value), ast, ALL_ERRORS)
      return issue ? problemsOf(new SchemaIssue.Filter(check, issue)) : []
    },
    check.aborted,
  )
}
