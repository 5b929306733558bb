// Copying, comparing and showing the values that go in and out of schemas.
import { inspect, types } from "node:util"

export function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

/** A callback may change or freeze its input, so each run gets its own. */
export function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value
  if (Array.isArray(value)) return value.map(copyOf)
  if (types.isDate(value)) return new Date(value.getTime())
  if (types.isSet(value)) return new Set([...value].map(copyOf))
  if (types.isMap(value)) return new Map(copyOf([...value]) as Array<[unknown, unknown]>)
  if (!isPlain(value)) return value
  const copy = { ...value }
  for (const key of Object.keys(copy)) if (typeof copy[key] === "object") copy[key] = copyOf(copy[key])
  return copy
}

export function someValue(value: unknown, test: (part: unknown) => boolean, seen = new Set<unknown>()): boolean {
  if (test(value)) return true
  if (typeof value !== "object" || value === null || seen.has(value)) return false
  seen.add(value)
  const parts = types.isSet(value) || types.isMap(value) ? [...value] : Object.values(value)
  return parts.some((part) => someValue(part, test, seen))
}

export interface Leniency {
  /** An instance of a schema class counts as the plain object that it replaces. */
  readonly classesArePlain: boolean
  /** What the first schema was given. Zod 4 also freezes a part of it that a readonly schema rejects, which is no result. */
  readonly input?: unknown
  /** A second result of the first schema. Where it differs from the first result, nothing is compared. */
  readonly rerun?: { readonly value: unknown } | undefined
}

/** Equal in content, key order and kind of object. The revisions have their own classes, so those go by name. */
export function sameValue(a: unknown, b: unknown, { classesArePlain, input, rerun }: Leniency, depth = 0): boolean {
  if (Object.is(a, b) || depth > 100) return true
  const isObject = (value: unknown): value is object => typeof value === "object" && value !== null
  const isScalar = !isObject(a) || types.isDate(a) || types.isRegExp(a) || a instanceof URL
  if (typeof a !== typeof b || (isObject(a) && isObject(b) && kindOf(a, false) !== kindOf(b, classesArePlain)))
    return false
  if (isScalar || !isObject(b)) {
    const text = (value: unknown): string =>
      typeof value === "function" ? "" : inspect(types.isDate(value) ? value.getTime() : value)
    return text(a) === text(b) || (rerun !== undefined && text(a) !== text(rerun.value))
  }
  const [left, right, again] = [a, b, rerun?.value].map((side) =>
    types.isSet(side) || types.isMap(side) ? [...side] : side,
  ) as Array<Record<string, unknown>>
  const [keys, otherKeys] = [Object.keys(left as object), Object.keys(right as object)]
  return (
    (Object.isFrozen(a) === Object.isFrozen(b) || (Object.isFrozen(a) && someValue(input, (part) => part === a))) &&
    keys.length === otherKeys.length &&
    keys.every(
      (key, index) =>
        key === otherKeys[index] &&
        sameValue(
          left?.[key],
          right?.[key],
          { classesArePlain, input, rerun: rerun && { value: again?.[key] } },
          depth + 1,
        ),
    )
  )
}

function kindOf(value: object, classesArePlain: boolean): string {
  const constructor = Object.getPrototypeOf(value)?.constructor
  return constructor === undefined || (classesArePlain && "ast" in constructor) ? "Object" : constructor.name
}

export function show(value: unknown): string {
  return inspect(value, {
    depth: 12,
    breakLength: Infinity,
    compact: true,
    maxStringLength: 120,
    maxArrayLength: 20,
  }).slice(0, 1000)
}
