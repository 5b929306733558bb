import { brief, type Json } from "../json.ts"
import {
  allowsType,
  areAtomsDisjoint,
  type Clause,
  clausesOf,
  keysOf,
  literalsOf,
  propertyOf,
  requiredOf,
} from "./clauses.ts"
import type { Type } from "./keywords.ts"

const tags = new WeakMap<ReadonlyArray<Json>, Array<[string, unknown]>>()

/** The arm of `theirs` that most likely stands for one of `ours`: with the same tags, and the most keys in common. */
export function closest(
  clause: Clause,
  ours: ReadonlyArray<Clause>,
  theirs: ReadonlyArray<Clause>,
  type: Type,
): Clause | undefined {
  const { atoms } = clause
  const own = new Set(keysOf(atoms))
  const hasOtherTag = (arm: Clause): boolean =>
    tagsOf(atoms).some(([key, value]) => tagsOf(arm.atoms).some(([name, other]) => name === key && other !== value))
  const fits = (arm: Clause): boolean => allowsType(arm.atoms, type) && !hasOtherTag(arm)
  const distance = (arm: Clause): number =>
    keysOf(arm.atoms).reduce((sum, key) => sum + (own.has(key) ? -1 : 1), own.size)
  const opposite = ours.length === theirs.length ? theirs[ours.indexOf(clause)] : undefined
  if (opposite && fits(opposite) && distance(opposite) === 0) return opposite
  const ranked = theirs
    .filter(fits)
    .map((arm) => ({ arm, distance: distance(arm) }))
    .sort((a, b) => a.distance - b.distance)
  const nearest = ranked.filter((one) => one.distance === ranked[0]?.distance).map(({ arm }) => arm)
  return nearest.length > 1
    ? (nearest.find((arm) => !areAtomsDisjoint(atoms, arm.atoms, type)) ?? nearest[0])
    : nearest[0]
}

/** The required keys that can have only one value. */
function tagsOf(atoms: ReadonlyArray<Json>): Array<[string, unknown]> {
  if (!tags.has(atoms)) tags.set(atoms, findTags(atoms))
  return tags.get(atoms) ?? []
}

function findTags(atoms: ReadonlyArray<Json>): Array<[string, unknown]> {
  return requiredOf(atoms).flatMap((key): Array<[string, unknown]> => {
    const [only, another] = clausesOf(propertyOf(atoms, key))
    const values = only && !another ? literalsOf(only.atoms) : undefined
    return values?.length === 1 ? [[key, values[0]]] : []
  })
}

export function variantName(atoms: ReadonlyArray<Json>): string {
  const [tag] = tagsOf(atoms)
  return tag ? `the object with ${tag[0]} ${brief(tag[1])}` : "object"
}
