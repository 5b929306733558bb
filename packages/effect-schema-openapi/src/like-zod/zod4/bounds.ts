// Folds a schema's bounds as Zod 4 does.
import { INTEGER_RANGES } from "../../built-ins.ts"
import type { Part } from "../part.ts"
import type { Since } from "../release.ts"

const FLOAT32_MAX = 3.4028234663852886e38
const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  ...INTEGER_RANGES,
  float32: [-FLOAT32_MAX, FLOAT32_MAX],
  float64: [-Number.MAX_VALUE, Number.MAX_VALUE],
}

export interface Bounds {
  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  isInteger?: boolean
}

export function boundsOf({ constraints = [] }: Part, since: Since): Bounds {
  const bounds: Bounds = {}
  const isFolded = since("4.6")
  const narrow = (key: Exclude<keyof Bounds, "isInteger">, limit: unknown): void => {
    if (typeof limit !== "number") return
    const sign = /min/i.test(key) ? 1 : -1
    const current = bounds[key] ?? (isFolded ? undefined : -sign * Infinity)
    if (current === undefined || limit * sign > current * sign) bounds[key] = limit
  }
  for (const constraint of constraints) {
    if (constraint.kind === "min") narrow(constraint.isExclusive ? "exclusiveMinimum" : "minimum", constraint.limit)
    if (constraint.kind === "max") narrow(constraint.isExclusive ? "exclusiveMaximum" : "maximum", constraint.limit)
    if (constraint.kind !== "range" && constraint.kind !== "exact") continue
    const range = constraint.kind === "range" ? (RANGES[constraint.name] ?? []) : [constraint.limit, constraint.limit]
    // Until 4.6 a range replaces the bounds before it, even tighter ones.
    if (isFolded) for (const [index, key] of (["minimum", "maximum"] as const).entries()) narrow(key, range[index])
    else Object.assign(bounds, { minimum: range[0], maximum: range[1] })
    if (constraint.kind === "range")
      bounds.isInteger = constraint.name.includes("int") || (isFolded && !!bounds.isInteger)
  }
  return bounds
}
