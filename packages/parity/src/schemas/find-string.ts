import type { Json } from "../json.ts"
import { Automata, type State } from "./automaton.ts"
import { literalsOf, TooComplex } from "./clauses.ts"
import { tightest } from "./keywords.ts"
import { compilePattern } from "./patterns.ts"
import { firstMeeting, type Goal, isFound, meets, type Result } from "./search.ts"

const MAX_LENGTH = 2 ** 20
const MAX_VISITS = 60_000
/** Witnesses read better, and pass more servers' checks of `format`, when they look like real values. */
const FORMATS: Readonly<Record<string, string>> = {
  email: "a@example.com",
  uri: "https://example.com/",
  uuid: "123e4567-e89b-42d3-a456-426614174000",
  "date-time": "2024-02-29T12:30:00Z",
  date: "2024-02-29",
  time: "12:30:00Z",
}

export function findString(goal: Goal): Result {
  const own = patternsOf(goal.atoms)
  const [min, max] = [tightest(goal.atoms, "minLength"), tightest(goal.atoms, "maxLength")]
  const covers = (rival: ReadonlyArray<Json>): boolean =>
    !literalsOf(rival) &&
    patternsOf(rival).every((pattern) => own.includes(pattern)) &&
    tightest(rival, "minLength") <= min &&
    tightest(rival, "maxLength") >= max
  if (min > max || goal.rivals.some(covers)) return "none"
  const patterns = patternsOf([...goal.atoms, ...goal.rivals.flat()])
  if (!patterns.every(compilePattern)) return "unknown"

  const limits = [goal.atoms, ...goal.rivals]
    .flatMap((atoms) => [tightest(atoms, "minLength"), tightest(atoms, "maxLength")])
    .filter(Number.isFinite)
  const lengths = [...new Set([1, ...limits.flatMap((limit) => [limit, limit + 1, limit - 1])])].filter(
    (length) => length >= min && length <= max,
  )
  const listed = goal.rivals.flatMap((rival) => literalsOf(rival) ?? []).filter((value) => typeof value === "string")
  // More characters than listed strings, so that one of each length is not listed. A pattern may be slow on long runs.
  const fillers = Array.from({ length: listed.length + 1 }, (_, index) =>
    String.fromCodePoint(index < 26 ? 97 + index : 0x4e00 + index),
  )
  const fits = (length: number): boolean => length <= (patterns.length > 0 ? 20 : MAX_LENGTH)
  const typical = goal.atoms.flatMap(({ format }) =>
    Object.hasOwn(FORMATS, String(format)) ? (FORMATS[String(format)] as string) : [],
  )
  const simple = firstMeeting(goal, [
    ...typical,
    ...lengths.filter(fits).flatMap((length) => fillers.map((filler) => filler.repeat(length))),
  ])
  if (isFound(simple)) return simple
  if (patterns.length === 0) return lengths.every(fits) ? "none" : "unknown"
  try {
    return explore(goal, listed, Math.max(...limits) + 1)
  } catch (error) {
    if (!(error instanceof TooComplex || error instanceof SyntaxError || error instanceof RangeError)) throw error
    const guessed = firstMeeting(goal, [...Object.values(FORMATS), "", "0", "A", " ", "a a", "aa", "!"])
    return isFound(guessed) ? guessed : "unknown"
  }
}

function patternsOf(atoms: ReadonlyArray<Json>): Array<string> {
  return [...new Set(atoms.flatMap(({ pattern }) => (typeof pattern === "string" ? pattern : [])))]
}

/** Runs all patterns side by side over all strings, shortest first. Past `longest`, length makes no difference. */
function explore(goal: Goal, listed: ReadonlyArray<string>, longest: number): Result {
  const automata = new Automata()
  const exactly = (text: string): string => `^${text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")}$`
  const patterns = patternsOf([...goal.atoms, ...goal.rivals.flat()])
  const ownCount = patternsOf(goal.atoms).length
  const start = [...patterns, ...listed.map(exactly)].map((pattern) => automata.search(pattern))
  const alphabet = automata.alphabet()
  const passes = (atoms: ReadonlyArray<Json>, states: ReadonlyArray<State>, text: string, length: number): boolean =>
    length >= tightest(atoms, "minLength") &&
    length <= tightest(atoms, "maxLength") &&
    (literalsOf(atoms)?.includes(text) ?? true) &&
    patternsOf(atoms).every((pattern) => automata.accepts(states[patterns.indexOf(pattern)] as State))

  const max = tightest(goal.atoms, "maxLength")
  const queue = [{ states: start, text: "", length: 0 }]
  const seen = new Set<string>()
  for (const { states, text, length } of queue) {
    if (passes(goal.atoms, states, text, length) && !goal.rivals.some((rival) => passes(rival, states, text, length)))
      return meets(goal, text) ? { value: text } : "unknown"
    if (queue.length > MAX_VISITS) throw new TooComplex()
    for (const character of length < max ? alphabet : []) {
      const next = states.map((state) => automata.step(state, character))
      const key = `${Math.min(length + 1, longest)} ${next.map(({ id }) => id)}`
      if (seen.has(key) || next.slice(0, ownCount).some(({ kind }) => kind === "no")) continue
      seen.add(key)
      queue.push({ states: next, text: text + character, length: length + 1 })
    }
  }
  return automata.isApproximate ? "unknown" : "none"
}
