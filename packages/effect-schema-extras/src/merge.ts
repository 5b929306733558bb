import * as Option from "effect/Option"
import { isPlainObject } from "./plain-object.ts"

/** The results of an intersection's two sides as one, unless they contradict each other. */
export function merge(a: unknown, b: unknown): Option.Option<unknown> {
  if (a === b || (a instanceof Date && b instanceof Date && a.getTime() === b.getTime())) return Option.some(a)
  if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
    return Option.all(a.map((item, index) => merge(item, b[index])))
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return Option.none()
  const shared = Object.keys(a).filter((key) => Object.hasOwn(b, key))
  const entries = Option.all(shared.map((key) => Option.map(merge(a[key], b[key]), (value) => [key, value] as const)))
  return Option.map(entries, (merged) => ({ ...a, ...b, ...Object.fromEntries(merged) }))
}
