import { type Json, objectAt, type Schema } from "../json.ts"
import { admits } from "./admits.ts"
import { allOf, keysOf, literalsOf, propertyOf, requiredOf } from "./clauses.ts"
import { tightest } from "./keywords.ts"
import { firstOf, type Goal, isFound, meets, type Result, type Searcher } from "./search.ts"

type Rival = ReadonlyArray<Json>
/** For each key that is settled: the schemas that its value must fail, or that it stays out. */
type Choices = ReadonlyMap<string, ReadonlyArray<Schema> | "absent">

const MAX_PATTERNS = 6

/** Gives each rival a reason to reject: a key that is missing, a value that fails, a name, or the number of keys. */
export function findObject(goal: Goal, searcher: Searcher): Result {
  const { atoms, rivals } = goal
  const all = [...atoms, ...rivals.flat()]
  const declared = keysOf(all)
  const spare = spareKeys(goal, declared, searcher)
  const names = namesOf(atoms)
  const keys = [...declared, ...spare.keys].filter((key) => admits(names, key))
  const usable = new Set(keys)
  const [min, max] = [tightest(atoms, "minProperties"), tightest(atoms, "maxProperties")]
  const valueAt = (key: string, avoided: ReadonlyArray<Schema>): Result =>
    usable.has(key) ? searcher.find(propertyOf(atoms, key), avoided) : "none"

  function build(choices: Choices, least: number, most: number): Result {
    const entries: Array<[string, unknown]> = []
    for (const [key, avoided] of choices) {
      const found = avoided === "absent" ? undefined : valueAt(key, avoided)
      if (found && !isFound(found)) return found
      if (found) entries.push([key, found.value])
    }
    if (entries.length > most || least > most) return "none"
    for (const key of entries.length < least
      ? [...keys, ...Array.from({ length: Math.min(least, 1000) }, (_, index) => `key${index}`)]
      : []) {
      const found = entries.length < least && !choices.has(key) ? searcher.find(propertyOf(atoms, key), []) : "none"
      if (isFound(found)) entries.push([key, found.value])
    }
    const value = Object.fromEntries(entries)
    return meets(goal, value) ? { value } : "unknown"
  }

  function assign(left: ReadonlyArray<Rival>, choices: Choices, least: number, most: number): Result {
    searcher.tick()
    const [rival, ...others] = left
    if (!rival) return build(choices, least, most)
    const needed = requiredOf(rival)
    if (literalsOf(rival) || needed.some((key) => choices.get(key) === "absent"))
      return assign(others, choices, least, most)
    const rivalNames = namesOf(rival)
    const attempts: Array<() => Result> = [
      ...needed
        .filter((key) => !choices.has(key))
        .map((key) => () => assign(others, new Map(choices).set(key, "absent"), least, most)),
      ...keys.map((key) => (): Result => {
        const earlier = choices.get(key) ?? []
        const rejected = admits(rivalNames, key) ? propertyOf(rival, key) : false
        if (earlier === "absent" || rejected === true) return "none"
        const found = valueAt(key, [...earlier, rejected])
        return isFound(found) ? assign(others, new Map(choices).set(key, [...earlier, rejected]), least, most) : found
      }),
      () =>
        tightest(rival, "minProperties") > least
          ? assign(others, choices, least, Math.min(most, tightest(rival, "minProperties") - 1))
          : "none",
      () =>
        tightest(rival, "maxProperties") < most
          ? assign(others, choices, Math.max(least, tightest(rival, "maxProperties") + 1), most)
          : "none",
    ]
    return firstOf(attempts, (attempt) => attempt())
  }

  // The rival most like the goal is the likeliest to leave no way out, which ends the search at once.
  const own = new Set(rivals.length > 1 ? keysOf(atoms) : [])
  const likeness = (rival: Rival): number => keysOf(rival).reduce((sum, key) => sum + (own.has(key) ? 1 : -1), 0)
  const result = assign(
    rivals
      .map((rival) => ({ rival, score: likeness(rival) }))
      .sort((a, b) => b.score - a.score)
      .map(({ rival }) => rival),
    new Map(requiredOf(atoms).map((key) => [key, []])),
    min,
    max,
  )
  return result === "none" && !spare.isComplete ? "unknown" : result
}

function namesOf(atoms: ReadonlyArray<Json>): Schema {
  return allOf(atoms.map(({ propertyNames }) => (propertyNames ?? true) as Schema))
}

/** Undeclared keys: as many as there are rivals, of each kind that patterns and rules for names tell apart. */
export function spareKeys(
  { atoms, rivals }: Goal,
  declared: ReadonlyArray<string>,
  searcher: Searcher,
): { keys: Array<string>; isComplete: boolean } {
  const patterns = [
    ...new Set([...atoms, ...rivals.flat()].flatMap((atom) => Object.keys(objectAt(atom, "patternProperties")))),
  ]
  const tests = [
    ...patterns.map((pattern) => ({ pattern })),
    ...new Set(rivals.map(namesOf).filter((names) => names !== true)),
  ]
  const count = Math.max(1, rivals.length)
  const keys: Array<string> = []
  if (tests.length === 0 && namesOf(atoms) === true) {
    for (let index = 0; keys.length < count; index++)
      if (!declared.includes(`other${index || ""}`)) keys.push(`other${index || ""}`)
    return { keys, isComplete: true }
  }
  let isComplete = tests.length <= MAX_PATTERNS
  for (let kind = 0; kind < 2 ** Math.min(tests.length, MAX_PATTERNS); kind++) {
    const passed = tests.filter((_, index) => (kind >> index) & 1)
    for (let made = 0; made < count; made++) {
      const found = searcher.find({ type: "string", allOf: [namesOf(atoms), ...passed] }, [
        { enum: [...declared, ...keys] },
        ...tests.filter((test) => !passed.includes(test)),
      ])
      isComplete &&= found !== "unknown"
      if (!isFound(found)) break
      keys.push(found.value as string)
    }
  }
  return { keys, isComplete }
}
