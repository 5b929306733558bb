import * as Equal from "effect/Equal"
import { isObject, type Json, mapValues } from "./traversal.ts"

export type Definitions = Record<string, Json>

/**
 * Adds `added` to `target`. A name that `target` gives to something else gets a number, and a numbered copy of an equal
 * definition is dropped. Gives the function that brings references up to date.
 */
export function addDefinitions(target: Definitions, added: Definitions, prefix: string): <T>(value: T) => T {
  const stem = (name: string): string => name.replace(/_\d+$/, "")
  const attempts = new Map(Object.keys(added).map((name) => [name, 0]))
  const finalName = (name: string): string => {
    const attempt = attempts.get(name)
    const base = Object.hasOwn(added, stem(name)) ? stem(name) : name
    return attempt === undefined ? name : attempt === 0 ? base : `${base}_${attempt}`
  }
  const update = <T>(value: T): T => {
    if (Array.isArray(value)) return value.map(update) as T
    if (!isObject(value)) return value
    const isOurs = (part: unknown, key: string): part is string =>
      key === "$ref" && typeof part === "string" && part.startsWith(prefix)
    const renamed = (reference: string): string =>
      prefix + reference.slice(prefix.length).replace(/^[^/]+/, (name) => finalName(name))
    return mapValues(value, (part, key) => (isOurs(part, key) ? renamed(part) : update(part))) as T
  }
  // Each starts with its plainest name, and moves on until no two differ under one. References make that a fixpoint.
  for (let hasMoved = true; hasMoved;) {
    const taken = new Map(Object.entries(target))
    hasMoved = Object.entries(added).some(([name, definition]) => {
      const [wanted, content] = [finalName(name), update(definition)]
      if (!taken.has(wanted)) taken.set(wanted, content)
      return !Equal.equals(taken.get(wanted), content) && attempts.set(name, (attempts.get(name) ?? 0) + 1)
    })
  }
  for (const [name, definition] of Object.entries(added))
    Object.defineProperty(target, finalName(name), {
      value: update(definition),
      enumerable: true,
      writable: true,
      configurable: true,
    })
  return update
}

/** OpenAPI allows few characters in a component's name, and these need no escape in a reference either. */
export function componentName(name: string): string {
  return name.replace(/[^\w.-]/gu, "_") || "_"
}
