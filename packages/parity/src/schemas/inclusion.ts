import { targetOf } from "../documents/references.ts"
import { isObject, type Json, type Schema } from "../json.ts"
import { isOpaque, readAsAnyOf } from "./clauses.ts"
import type { Identity } from "./identity.ts"
import { idOf, isConstraint } from "./keywords.ts"

/** A quick proof that one schema admits all that another does: they are built alike, and only types have been added. */
export class Inclusion {
  readonly #identity: Identity
  readonly #known = new Map<number, boolean>()

  constructor(identity: Identity) {
    this.#identity = identity
  }

  /** `false` only means that it cannot tell, as for a change inside a recursion. */
  holds(narrow: unknown, wide: unknown): boolean {
    if (narrow === wide) return true
    if (!isObject(narrow) || !isObject(wide)) return false
    for (const key in wide) if (isConstraint(key) && !(key in narrow && this.#holdsAt(key, narrow, wide))) return false
    for (const key in narrow) if (isConstraint(key) && !(key in wide)) return false
    return !isOpaque([narrow])
  }

  #holdsAt(key: string, narrow: Json, wide: Json): boolean {
    const [one, other] = [narrow[key], wide[key]]
    switch (key === "oneOf" && readAsAnyOf.has(narrow) && readAsAnyOf.has(wide) ? "anyOf" : key) {
      case "$ref":
        return this.#holdsForTargets(targetOf(narrow) ?? true, targetOf(wide) ?? true)
      case "type":
        return one === other || [one].flat().every((name) => [other].flat().includes(name))
      case "items":
      case "additionalProperties":
        return this.holds(one, other)
      case "properties":
      case "anyOf":
      case "allOf": {
        const [left, right] = [Object(one), Object(other)]
        const names = Object.keys(left)
        return (
          names.length === Object.keys(right).length &&
          names.every((name) => Object.hasOwn(right, name) && this.holds(left[name], right[name]))
        )
      }
      default:
        return one === other || this.#identity.same({ [key]: one }, { [key]: other })
    }
  }

  #holdsForTargets(narrow: Schema, wide: Schema): boolean {
    const pair = idOf(narrow) * 2 ** 26 + idOf(wide)
    if (!this.#known.has(pair)) {
      this.#known.set(pair, false)
      this.#known.set(pair, this.#identity.same(narrow, wide) || this.holds(narrow, wide))
    }
    return this.#known.get(pair) === true
  }
}
