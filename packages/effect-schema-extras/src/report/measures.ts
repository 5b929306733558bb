// What both majors of Zod test alike.
import type { BoundRecipe } from "../recipe.ts"
import type { Scalar } from "./outline/node.ts"

/** The side on which a value breaks a bound. */
export function breach({ measure, side, limit, exclusive }: BoundRecipe, value: unknown): "min" | "max" | undefined {
  const counted = value as { length: number; size: number }
  const isCodePoints = measure === "codePoints" && typeof value === "string"
  const amount = (
    measure === "value" ? value : measure === "size" ? counted.size : isCodePoints ? [...value].length : counted.length
  ) as number
  const bound = limit as number
  if (side === "exact") return amount === bound ? undefined : amount > bound ? "max" : "min"
  const holds =
    side === "min" ? (exclusive ? amount > bound : amount >= bound) : exclusive ? amount < bound : amount <= bound
  return holds ? undefined : side
}

export function isOfType(type: Scalar, value: unknown): boolean {
  switch (type) {
    case "unknown":
    case "never":
      return type === "unknown"
    case "null":
      return value === null
    case "void":
      return value === undefined
    case "nan":
      return Number.isNaN(value)
    case "date":
      return value instanceof Date
    case "file":
      return value instanceof File
    default:
      return typeof value === type
  }
}

/** Sets an own key, which `__proto__` never is for Zod. */
export function setKey(object: object, key: unknown, value: unknown): void {
  if (key !== "__proto__") (object as Record<PropertyKey, unknown>)[key as PropertyKey] = value
}

/** Inherited ones too, as a `for…in` loop has them. */
export function keysIn(object: object): Array<string> {
  const keys: Array<string> = []
  for (const key in object) keys.push(key)
  return keys
}

/** A refinement's last argument as an object. */
export function optionsOf(options: unknown, value: unknown): Record<string, unknown> {
  const given: unknown = typeof options === "function" ? options(value) : options
  return typeof given === "object" && given !== null ? { ...given } : { message: given }
}
