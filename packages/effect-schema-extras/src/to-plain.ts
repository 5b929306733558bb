import * as Schema from "effect/Schema"

/** A copy in which each instance of a schema class is a plain object. A class with methods stays. */
export function toPlain<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value
  const prototype = Object.getPrototypeOf(value) as object | null
  const isBare = prototype !== null && Schema.isSchema(prototype.constructor) && Reflect.ownKeys(prototype).length === 1
  const isMap = prototype === Map.prototype
  if (!isBare && !isMap && prototype !== Set.prototype && prototype !== Object.prototype && !Array.isArray(value))
    return value
  // What a transform or `Unknown` gives may hold itself.
  if (open.has(value)) return value
  open.add(value)
  try {
    const isCollection = value instanceof Map || value instanceof Set
    const entries: Array<[unknown, unknown]> = isCollection ? [...value.entries()] : Object.entries(value)
    const parts = entries.map(([key, part]) => [key, toPlain(part)] as [string, unknown])
    if (!isBare && parts.every(([, part], index) => Object.is(part, entries[index]?.[1]))) return value
    const items = parts.map(([, part]) => part)
    const copy = isMap
      ? new Map(parts)
      : isCollection
        ? new Set(items)
        : Array.isArray(value)
          ? items
          : Object.fromEntries(parts)
    return (Object.isFrozen(value) ? Object.freeze(copy) : copy) as T
  } finally {
    open.delete(value)
  }
}

const open = /* @__PURE__ */ new Set<object>()
