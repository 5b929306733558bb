// Large documents write `oneOf` for unions of components that overlap. Read by the letter, any change to a component then
// also changes which values match two arms: hard to work out, and no cause of its own. So where both sides have such a
// union in one place, and only the components in it differ, it is read as `anyOf`.
import { isObject, type Json, listAt, own, type Schema } from "../json.ts"
import { direct, readAsAnyOf } from "./clauses.ts"
import type { Identity } from "./identity.ts"
import { holdsSchemas, idOf, isKeyedByName } from "./keywords.ts"

export type ArmPair = readonly [Schema, Schema]

export class LooseUnions {
  readonly #identity: Identity
  readonly #known = new Map<string, Set<ArmPair>>()

  constructor(identity: Identity) {
    this.#identity = identity
  }

  /** Loosens the unions under the two schemas, and gives the arms in them that are not written alike. */
  loosen(givenOld: unknown, givenNow: unknown): Set<ArmPair> {
    const [old, now] = [direct(givenOld as Schema), direct(givenNow as Schema)]
    if (!isObject(old) || !isObject(now) || this.#identity.same(old, now)) return new Set()
    const key = `${idOf(old)} ${idOf(now)}`
    const known = this.#known.get(key)
    if (known) return known
    const pairs = new Set(this.#ownArms(old, now))
    this.#known.set(key, pairs)
    for (const keyword of Object.keys(old).filter(holdsSchemas)) {
      const [before, after] = [old[keyword], now[keyword]]
      const children =
        Array.isArray(before) || isKeyedByName(keyword)
          ? Object.entries(Object(before)).map(([name, child]) => [child, own(after, name)])
          : [[before, after]]
      for (const [one, other] of children) for (const pair of this.loosen(one, other)) pairs.add(pair)
    }
    return pairs
  }

  #ownArms(old: Json, now: Json): Array<ArmPair> {
    const [before, after] = [listAt<Schema>(old, "oneOf"), listAt<Schema>(now, "oneOf")]
    const differing = before
      .map((arm, index): ArmPair => [arm, after[index] ?? true])
      .filter(([one, other]) => !this.#identity.same(one, other))
    const nameIn = (arm: unknown): unknown => own(arm, "$ref") ?? own(own(arm, "items"), "$ref")
    const isOneComponent = ([one, other]: ArmPair): boolean =>
      nameIn(one) !== undefined && nameIn(one) === nameIn(other)
    if (before.length !== after.length || differing.length === 0 || !differing.every(isOneComponent)) return []
    readAsAnyOf.add(old).add(now)
    return differing
  }
}
