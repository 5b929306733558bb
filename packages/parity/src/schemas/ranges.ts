// The numeric formats of OpenAPI and of its format registry, each as a schema that limits numbers and nothing else.
import type { Json } from "../json.ts"

const WHOLE = ["integer", "string", "boolean", "object", "array", "null"]
const LARGEST_FLOAT = 3.4028235e38

const BOUNDS: ReadonlyArray<readonly [format: string, minimum: number, maximum: number]> = [
  ...[8, 16, 32, 64].flatMap((bits) => [
    [`int${bits}`, -(2 ** (bits - 1)), 2 ** (bits - 1) - 1] as const,
    [`uint${bits}`, 0, 2 ** bits - 1] as const,
  ]),
  ["double-int", Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  ["sf-integer", -999_999_999_999_999, 999_999_999_999_999],
  ["float", -LARGEST_FLOAT, LARGEST_FLOAT],
]
/** For each format: its range, and the same for a schema without a `type`. */
const RANGES = new Map<unknown, readonly [Json, Json]>(
  BOUNDS.map(([title, minimum, maximum]) => {
    const range = { title, minimum, maximum }
    return [title, [range, title === "float" ? range : { ...range, type: WHOLE }]]
  }),
)
const ALL = new Set([...RANGES.values()].flat())

/** What the `format` of a schema asks of a number. Beside `type: number` most validators admit fractions, whatever it is. */
export function rangeOf({ format, type }: Json): Json | undefined {
  if (type === undefined) return RANGES.get(format)?.[1]
  return [type].flat().some((one) => one === "number" || one === "integer") ? RANGES.get(format)?.[0] : undefined
}

export function isRange(schema: Json): boolean {
  return ALL.has(schema)
}

/** Whether a number's format is settled by comparing values. JSON's numbers are read as doubles, so `double` limits none. */
export function isNumericFormat(format: unknown): boolean {
  return format === "double" || RANGES.has(format)
}

/** The ends of the 64-bit ranges have no exact JSON form here, so as witnesses they would lie on the wrong side. */
export function isRounded(number: number): boolean {
  return Math.abs(number) === 2 ** 63 || number === 2 ** 64
}
