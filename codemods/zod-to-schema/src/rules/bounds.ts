import { chain, type Code, extra, hasGate, LENGTH_GATE, sameCode, schema } from "../model/code.ts"
import type { Model } from "../model/model.ts"
import { Kept } from "../reasons.ts"
import { addSimpleCheck, argument } from "./params.ts"
import { withRange } from "./ranges.ts"
import type { Call } from "./rule.ts"

type Side = "min" | "max" | "exact"
type Measure = "Length" | "CodePoints" | "Size"

const COMPARISONS = {
  gt: ["isGreaterThan", "isAbove"],
  gte: ["isGreaterThanOrEqualTo", "isAtLeast"],
  lt: ["isLessThan", "isBelow"],
  lte: ["isLessThanOrEqualTo", "isAtMost"],
} as const

export type Comparison = keyof typeof COMPARISONS

const SIDES: Readonly<Record<string, Side>> = {
  min: "min",
  nonempty: "min",
  max: "max",
  length: "exact",
  size: "exact",
}

/** A bound on length or size. Zod 4 gives a length's message even to a value of the wrong type. */
export function countBound(self: Model, site: Call, measure: Measure): Model {
  const model = countCheck(self, site, measure)
  const isWorded = site.args.length > (site.name === "nonempty" ? 0 : 1)
  const isCoerced = self.family === "string" && self.takesBuiltIns
  const needsGate = site.release.major === 4 && measure !== "Size" && isWorded && !isCoerced && !hasGate(model.code)
  return needsGate ? { ...model, code: chain(model.code, "pipe", extra(site.release, LENGTH_GATE)) } : model
}

/** Effect's own checks need a whole, finite limit, so any other takes a helper. */
function countCheck(self: Model, site: Call, measure: Measure): Model {
  const { name, reader, release } = site
  const side = SIDES[name] as Side
  const isImplied = name === "nonempty"
  const limit = isImplied ? "1" : reader.fragment(argument(site, 0))
  const value = isImplied ? 1 : reader.constants.valueOf(site.args[0])
  const index = isImplied ? 0 : 1
  const bounded = release.major === 3 && self.family !== "string" ? withBound(self, side, site) : self

  if (typeof value !== "number" || !Number.isSafeInteger(value) || value < 0) {
    return addSimpleCheck(
      bounded,
      site,
      index,
      extra(release, `has${{ min: "Min", max: "Max", exact: "" }[side]}${measure}`),
      limit,
    )
  }
  const isOne =
    side === "min" && value === 1 && measure !== "Size" && (isImplied || argument(site, 0).getText() === "1")
  if (isOne && !site.args[index] && sameCode(self.code, schema("String")))
    return { ...self, code: schema("NonEmptyString") }
  if (isOne) return addSimpleCheck(bounded, site, index, schema("isNonEmpty"))
  if (side === "exact") return addSimpleCheck(bounded, site, index, schema(`isBetween${measure}`), limit, limit)
  const check = schema(`is${side === "min" ? "Min" : "Max"}${measure}`)
  return withRange(addSimpleCheck(bounded, site, index, check, limit), measure, site)
}

export function withBound(self: Model, side: Side, { node }: Call): Model {
  const sides = side === "exact" && self.family === "sized" ? ["min", "max"] : [side]
  if (sides.some((one) => self.bounds?.includes(one)))
    throw new Kept("release-quirk", "in Zod 3 a second bound replaces the first", node)
  return { ...self, bounds: [...(self.bounds ?? []), ...sides] }
}

/** A bound on a number, bigint or date. `fixed` is the limit of a method that takes none, such as `positive`. */
export function valueBound(self: Model, site: Call, comparison: Comparison, fixed?: Code): Model {
  const { reader, release } = site
  const [builtIn, tolerant] = COMPARISONS[comparison]
  const limit = fixed ?? reader.fragment(argument(site, 0))
  const value = fixed ? 0 : reader.constants.valueOf(site.args[0])
  const isSound =
    self.family === "bigint"
      ? Boolean(fixed) || typeof value === "bigint"
      : self.family === "date"
        ? value instanceof Date
        : Number.isFinite(value)
  const suffix = { bigint: "BigInt", date: "Date" }[self.family as string] ?? ""
  const check = isSound ? schema(builtIn + suffix) : extra(release, tolerant)
  return withRange(addSimpleCheck(self, site, fixed ? 0 : 1, check, limit), suffix, site)
}
