import type { Json, Schema } from "../json.ts"
import { allOf, itemOf, literalsOf, prefixLength } from "./clauses.ts"
import { tightest } from "./keywords.ts"
import { firstOf, type Goal, isFound, meets, type Result, type Searcher } from "./search.ts"

const MAX_LENGTH = 100_000

type Rival = ReadonlyArray<Json>

/** For each length that matters, gives each rival an item that it rejects, or a repeat if it wants none. */
export function findArray(goal: Goal, searcher: Searcher): Result {
  const { atoms, rivals } = goal
  const fitsLength = (rival: Rival, length: number): boolean =>
    length >= tightest(rival, "minItems") && length <= tightest(rival, "maxItems")
  const prefix = prefixLength([...atoms, ...rivals.flat()])
  const [only] = rivals
  // The usual case needs no search: one item that the rival rejects.
  if (only && rivals.length === 1 && prefix === 0 && takesAnyLength(atoms) && takesAnyLength(only)) {
    const item = searcher.find(itemOf(atoms, 0), [itemOf(only, 0)])
    return isFound(item) ? (meets(goal, [item.value]) ? { value: [item.value] } : "unknown") : item
  }
  const limits = [atoms, ...rivals]
    .flatMap((rival) => [tightest(rival, "minItems"), tightest(rival, "maxItems")])
    .filter(Number.isFinite)
  const short = Array.from({ length: prefix + rivals.length + 3 }, (_, length) => length)
  const lengths = [...new Set([...short, ...limits.flatMap((limit) => [limit - 1, limit, limit + 1])])].sort(
    (a, b) => a - b,
  )

  /** `excluded` holds, by index, the schemas that the item must fail. `twins` are two indexes with one value. */
  function build(length: number, excluded: ReadonlyMap<number, Array<Schema>>, twins: ReadonlyArray<number>): Result {
    const items: Array<unknown> = []
    for (let index = 0; index < length; index++) {
      const places = twins.includes(index) ? twins : [index]
      const schema = allOf(places.map((place) => itemOf(atoms, place)))
      const avoided = places.flatMap((place) => excluded.get(place) ?? [])
      const any = searcher.find(schema, avoided)
      if (!isFound(any)) return any
      const item = isUnique(atoms) && index > 0 ? searcher.find(schema, [...avoided, { enum: [...items] }]) : any
      if (!isFound(item)) return "unknown"
      items.push(item.value)
    }
    return meets(goal, items) ? { value: items } : "unknown"
  }

  function assign(
    length: number,
    left: ReadonlyArray<Rival>,
    excluded: ReadonlyMap<number, Array<Schema>>,
    twins: ReadonlyArray<number>,
  ): Result {
    searcher.tick()
    const [rival, ...others] = left
    if (!rival) return build(length, excluded, twins)
    if (literalsOf(rival) || (isUnique(rival) && twins.length > 0)) return assign(length, others, excluded, twins)
    // Past the prefix all places are alike, so one unused place stands for the rest.
    const places = short.filter((index) => index < length && (index <= prefix || excluded.has(index - 1)))
    const byItem = firstOf(places, (index) => {
      const avoided = [...(excluded.get(index) ?? []), itemOf(rival, index)]
      const item = searcher.find(itemOf(atoms, index), avoided)
      return isFound(item) ? assign(length, others, new Map(excluded).set(index, avoided), twins) : item
    })
    if (isFound(byItem) || !isUnique(rival) || isUnique(atoms)) return byItem
    const usable = short.filter((index) => index < length)
    const pairs = usable.flatMap((first) => usable.filter((second) => second > first).map((second) => [first, second]))
    const byRepeat = firstOf(pairs, (pair) => assign(length, others, excluded, pair))
    return byRepeat === "none" ? byItem : byRepeat
  }

  return firstOf(
    lengths.filter((length) => fitsLength(atoms, length)),
    (length) =>
      length > MAX_LENGTH
        ? "unknown"
        : assign(
            length,
            rivals.filter((rival) => fitsLength(rival, length)),
            new Map(),
            [],
          ),
  )
}

function isUnique(atoms: Rival): boolean {
  return atoms.some(({ uniqueItems }) => uniqueItems === true)
}

/** Whether the array asks nothing but that each item fits. */
export function takesAnyLength(atoms: Rival): boolean {
  return (
    tightest(atoms, "minItems") === 0 &&
    tightest(atoms, "maxItems") === Infinity &&
    !isUnique(atoms) &&
    !literalsOf(atoms)
  )
}
