import * as Order from "effect/Order"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { filter } from "./ast.ts"

const FLOAT32_MAX = (2 - 2 ** -23) * 2 ** 127

const FORMATS = {
  int32: (value: number) => Number.isInteger(value) && value >= -(2 ** 31) && value < 2 ** 31,
  uint32: (value: number) => Number.isInteger(value) && value >= 0 && value < 2 ** 32,
  float32: (value: number) => Math.abs(value) <= FLOAT32_MAX,
  float64: (value: number) => Number.isFinite(value),
  int64: (value: bigint) => BigInt.asIntN(64, value) === value,
  uint64: (value: bigint) => BigInt.asUintN(64, value) === value,
}

/** Within the range of a machine type. */
export function fits<Name extends keyof typeof FORMATS>(
  format: Name,
  annotations?: Schema.Annotations.Filter,
): SchemaAST.Filter<Parameters<(typeof FORMATS)[Name]>[0]> {
  const test = FORMATS[format] as (value: number | bigint) => boolean
  const described = { ...rangeOf(format), ...annotations }
  return filter({ kind: "numberFormat", format }, `a value that fits ${format}`, test, described)
}

function rangeOf(format: keyof typeof FORMATS): Schema.Annotations.Filter {
  if (format === "float64")
    return { toJsonSchema: () => ({ type: "number" }), arbitraryConstraint: { number: "finite" } }
  if (format === "float32") {
    const range = { minimum: -FLOAT32_MAX, maximum: FLOAT32_MAX }
    return { toJsonSchema: () => range, arbitraryConstraint: { ...range, order: Order.Number } }
  }
  const count = BigInt(2 ** Number(format.slice(-2)))
  const minimum = format.startsWith("u") ? 0n : -count / 2n
  const maximum = minimum + count - 1n
  if (format.endsWith("64")) return { arbitraryConstraint: { minimum, maximum, order: Order.BigInt } }
  const range = { minimum: Number(minimum), maximum: Number(maximum) }
  return {
    toJsonSchema: () => ({ type: "integer", ...range }),
    arbitraryConstraint: { ...range, order: Order.Number, number: "integer" },
  }
}

/** `Schema.isMultipleOf`, with arbitraries among the integers: a random fraction is hardly ever a multiple. */
export function isMultipleOf(divisor: number, annotations?: Schema.Annotations.Filter): SchemaAST.Filter<number> {
  return Schema.isMultipleOf(divisor, { arbitraryConstraint: { number: "integer" }, ...annotations })
}

/** A whole number of any size. `Schema.isInt` stops at 2^53. */
export function isInteger(annotations?: Schema.Annotations.Filter): SchemaAST.Filter<number> {
  const described: Schema.Annotations.Filter = {
    toJsonSchema: () => ({ type: "integer" }),
    arbitraryConstraint: { number: "integer" },
    ...annotations,
  }
  return filter<number>({ kind: "integer" }, "an integer", (value) => Number.isInteger(value), described)
}

export function isMultipleOfBigInt(divisor: bigint, annotations?: Schema.Annotations.Filter): SchemaAST.Filter<bigint> {
  const test = (value: bigint): boolean => divisor !== 0n && value % divisor === 0n
  return filter({ kind: "multipleOf", divisor }, `a multiple of ${divisor}`, test, annotations)
}

/** Only `NaN`. */
export const NotANumber: Schema.Number = /* @__PURE__ */ (() =>
  Schema.Number.check(filter<number>({ kind: "nan" }, "NaN", (value) => Number.isNaN(value))))()

/** Any number but `NaN`. */
export const NumberOrInfinity: Schema.Number = /* @__PURE__ */ (() =>
  Schema.Number.check(filter<number>({ kind: "notNaN" }, "a number", (value) => !Number.isNaN(value))))()

/** A whole number of any size. `Schema.Int` stops at 2^53. */
export const Integer: Schema.Finite = /* @__PURE__ */ (() => Schema.Finite.check(isInteger()))()
