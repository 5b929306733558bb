import * as Equal from "effect/Equal"
import { isObject, type Json, mapValues } from "./traversal.ts"

export type Definitions = Record<string, Json>

/**
 * Adds `added` to `target`, each under its key or the name that `names` has for that. A name that is given to something
 * else gets a number, and equal definitions of one name become one. Gives the function that brings references up to date.
 */
export function addDefinitions(
  target: Definitions,
  added: Definitions,
  prefix: string,
  names: ReadonlyMap<string, string> = new Map(),
): <T>(value: T) => T {
  const plainName = (key: string): string => (names.has(key) ? componentName(names.get(key) as string) : key)
  const asked = new Set(Object.keys(added).map(plainName))
  const attempts = new Map(Object.keys(added).map((name) => [name, 0]))
  const finalName = (name: string): string => {
    const attempt = attempts.get(name)
    return attempt === undefined ? name : plainName(name) + (attempt === 0 ? "" : `_${attempt}`)
  }
  const update = <T>(value: T, holder?: string): T => {
    if (Array.isArray(value)) return value.map((item) => update(item)) as T
    if (!isObject(value)) return value
    // A discriminator's `mapping` holds references too.
    const isOurs = (part: unknown, key: string): part is string =>
      (key === "$ref" || holder === "mapping") && typeof part === "string" && part.startsWith(prefix)
    const renamed = (reference: string): string =>
      prefix + reference.slice(prefix.length).replace(/^[^/]+/, (name) => finalName(name))
    return mapValues(value, (part, key) => (isOurs(part, key) ? renamed(part) : update(part, key))) as T
  }
  // Each starts with its plainest name, and moves on until no two differ under one. References make that a fixpoint.
  for (let hasMoved = true; hasMoved;) {
    const taken = new Map(Object.entries(target))
    hasMoved = Object.entries(added).some(([name, definition]) => {
      const [wanted, content] = [finalName(name), update(definition)]
      const attempt = attempts.get(name) ?? 0
      const isAnothers = attempt > 0 && asked.has(wanted)
      if (!taken.has(wanted) && !isAnothers) taken.set(wanted, content)
      return (isAnothers || !Equal.equals(taken.get(wanted), content)) && attempts.set(name, attempt + 1)
    })
  }
  for (const [name, definition] of Object.entries(added))
    Object.defineProperty(target, finalName(name), {
      value: update(definition),
      enumerable: true,
      writable: true,
      configurable: true,
    })
  return (value) => update(value)
}

/** OpenAPI allows few characters in a component's name, and these need no escape in a reference either. */
function componentName(name: string): string {
  return name.replace(/[^\w.-]/gu, "_") || "_"
}
