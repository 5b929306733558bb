import { targetOf } from "../documents/references.ts"
import { isSameJson, isObject, type Json, type Schema } from "../json.ts"
import { holdsSchemas, idOf, isConstraint, isKeyedByName } from "./keywords.ts"

/** Tells whether two schemas are written alike, through references. Most of two related documents is, and needs no more. */
export class Identity {
  readonly #counts: (key: string) => boolean
  readonly #known = new Map<number, boolean>()
  /** Pairs taken as equal because a pair around them is still open. */
  #assumed: Array<number> = []

  constructor(scope: "constraints" | "everything" | ((key: string) => boolean)) {
    this.#counts = scope === "constraints" ? isConstraint : scope === "everything" ? () => true : scope
  }

  same(a: Schema | undefined, b: Schema | undefined): boolean {
    const result = this.#same(a, b)
    this.#assumed = []
    return result
  }

  #same(a: unknown, b: unknown): boolean {
    if (a === b) return true
    if (!isObject(a) || !isObject(b)) return false
    for (const key in b) if (!(key in a) && this.#counts(key)) return false
    for (const key in a) if (this.#counts(key) && !(key in b && this.#sameKeyword(key, a, b))) return false
    return true
  }

  #sameKeyword(key: string, a: Json, b: Json): boolean {
    const [left, right] = [a[key], b[key]]
    if (key === "$ref")
      return (left === right || !this.#counts("name")) && this.#sameTargets(targetOf(a) ?? true, targetOf(b) ?? true)
    if (left === right) return true
    if (!holdsSchemas(key)) return isSameJson(left, right)
    if (!Array.isArray(left) && !isKeyedByName(key)) return this.#same(left, right)
    const [one, other] = [Object(left), Object(right)]
    const names = Object.keys(one)
    return (
      names.length === Object.keys(other).length &&
      names.every((name) => Object.hasOwn(other, name) && this.#same(one[name], other[name]))
    )
  }

  #sameTargets(a: Schema, b: Schema): boolean {
    const pair = idOf(a) * 2 ** 26 + idOf(b)
    const known = this.#known.get(pair)
    if (known !== undefined) return known
    const start = this.#assumed.length
    this.#assumed.push(pair)
    this.#known.set(pair, true)
    if (this.#same(a, b)) return true
    for (const doubtful of this.#assumed.splice(start)) this.#known.delete(doubtful)
    this.#known.set(pair, false)
    return false
  }
}
