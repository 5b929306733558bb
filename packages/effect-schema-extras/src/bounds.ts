import * as Order from "effect/Order"
import type * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { filter } from "./ast.ts"
import type { BoundRecipe, Limit } from "./recipe.ts"

/** Effect's own bounds throw on `Infinity` and round fractions. These compare with any limit, as it is. */
export type Bound<T> = (limit: number, annotations?: Schema.Annotations.Filter) => SchemaAST.Filter<T>
export type ValueBound = (limit: Limit, annotations?: Schema.Annotations.Filter) => SchemaAST.Filter<Limit>

const MEASURES: Record<BoundRecipe["measure"], (value: never) => Limit> = {
  value: (value: Limit) => value,
  length: (value: { length: number }) => value.length,
  codePoints: (value: string) => value.length - (value.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0),
  size: (value: { size: number }) => value.size,
}

function bound<T>(
  measure: BoundRecipe["measure"],
  side: BoundRecipe["side"],
  exclusive = false,
): (limit: Limit, annotations?: Schema.Annotations.Filter) => SchemaAST.Filter<T> {
  const relation = { min: exclusive ? "above" : "of at least", max: exclusive ? "below" : "of at most", exact: "of" }[
    side
  ]
  return (limit, annotations) => {
    const amountOf = MEASURES[measure] as (value: T) => Limit
    const holds = {
      exact: (value: T) => amountOf(value) === limit,
      min: exclusive ? (value: T) => amountOf(value) > limit : (value: T) => amountOf(value) >= limit,
      max: exclusive ? (value: T) => amountOf(value) < limit : (value: T) => amountOf(value) <= limit,
    }[side]
    const expected = `a ${measure === "codePoints" ? "length" : measure} ${relation} ${limit}`
    const recipe: BoundRecipe = { kind: "bound", measure, side, limit, exclusive }
    const derived = !Number.isFinite(Number(limit)) ? {} : measure === "value" ? ofValue(recipe) : ofCount(recipe)
    return filter(recipe, expected, holds, { ...derived, ...annotations })
  }
}

/** For Effect's arbitraries and JSON Schema. */
function ofValue({ side, limit, exclusive }: BoundRecipe): Schema.Annotations.Filter {
  const [keyword, strict] = side === "min" ? ["minimum", "exclusiveMinimum"] : ["maximum", "exclusiveMaximum"]
  const order = typeof limit === "bigint" ? Order.BigInt : limit instanceof Date ? Order.Date : Order.Number
  // A date's limit may be a timestamp, on which Effect's generator of dates throws.
  const isUsable = order !== Order.Number || (typeof limit === "number" && Math.abs(limit) < 1e11)
  return {
    toJsonSchema: ({ type }) =>
      type === "number" || type === "integer" ? { [exclusive ? strict : keyword]: Number(limit) } : [{}, true],
    ...(isUsable && { arbitraryConstraint: { order, [keyword]: limit, [strict]: exclusive } as never }),
  }
}

function ofCount({ measure, side, limit }: BoundRecipe): Schema.Annotations.Filter {
  const whole = (round: (limit: number) => number): number =>
    Math.min(Math.max(round(Number(limit)), 0), Number.MAX_SAFE_INTEGER)
  const range = (unit: string, least = whole(Math.ceil)): Record<string, number> => ({
    ...(side !== "max" && { [`min${unit}`]: least }),
    ...(side !== "min" && { [`max${unit}`]: whole(Math.floor) }),
  })
  return {
    toJsonSchema({ type }) {
      if (measure === "codePoints") return range("Length")
      // JSON Schema counts code points, of which one may take two units.
      if (type === "string") return [range("Length", Math.ceil(whole(Math.ceil) / 2)), true]
      return type === "array" && measure === "length" ? range("Items") : [{}, true]
    },
    arbitraryConstraint: range(measure.replace(/^./, (letter) => letter.toUpperCase())),
  }
}

/** In Zod 3 a limit that is `NaN` or `undefined`, such as one from an unset variable, lets everything pass. */
export function ifComparable<T, L extends Limit>(
  make: (limit: L, annotations?: Schema.Annotations.Filter) => SchemaAST.Filter<T>,
): typeof make {
  return (limit, annotations) => {
    const check = make(limit, annotations)
    return Number.isNaN(Number(limit)) ? new SchemaAST.Filter(() => undefined, check.annotations) : check
  }
}

export const isAbove: ValueBound = /* @__PURE__ */ bound("value", "min", true)
export const isAtLeast: ValueBound = /* @__PURE__ */ bound("value", "min")
export const isBelow: ValueBound = /* @__PURE__ */ bound("value", "max", true)
export const isAtMost: ValueBound = /* @__PURE__ */ bound("value", "max")
export const hasMinLength: Bound<{ readonly length: number }> = /* @__PURE__ */ bound("length", "min")
export const hasMaxLength: Bound<{ readonly length: number }> = /* @__PURE__ */ bound("length", "max")
export const hasLength: Bound<{ readonly length: number }> = /* @__PURE__ */ bound("length", "exact")
export const hasMinCodePoints: Bound<string> = /* @__PURE__ */ bound("codePoints", "min")
export const hasMaxCodePoints: Bound<string> = /* @__PURE__ */ bound("codePoints", "max")
export const hasCodePoints: Bound<string> = /* @__PURE__ */ bound("codePoints", "exact")
export const hasMinSize: Bound<{ readonly size: number }> = /* @__PURE__ */ bound("size", "min")
export const hasMaxSize: Bound<{ readonly size: number }> = /* @__PURE__ */ bound("size", "max")
export const hasSize: Bound<{ readonly size: number }> = /* @__PURE__ */ bound("size", "exact")
