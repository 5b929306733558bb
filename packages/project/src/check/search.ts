// Finds the few fall-backs that make a change compile. It knows nothing of what they are: a codemod says what may
// answer an error, and writes its change again with those that are in force.
import type { TypeCheck } from "./type-check.ts"
import type { TypeProblem } from "./type-problem.ts"

export interface Fallback {
  /** What it applies to. */
  readonly subject: unknown
  /** It can add no error anywhere, so that only the files that had one need another look. */
  readonly isHarmless?: boolean
  /** It undoes so much that other fall-backs may no longer be needed. */
  readonly isBroad?: boolean
}

export interface Advice<F> {
  /** The same for the same error in each round. */
  readonly id: string
  /** Fall-backs without which the error cannot go. */
  readonly certain: ReadonlyArray<F>
  /** Sets of fall-backs to try in turn, the mildest first. The last must remove the error. */
  readonly guesses: () => ReadonlyArray<ReadonlyArray<F>>
  /** The subjects whose fall-backs could bear on the error. */
  readonly reach: () => ReadonlySet<unknown>
  /** It lies in generated code, and so may be the cause of others. */
  readonly isPrimary: boolean
}

/** Why a fall-back is in force. */
export interface Need<Why> {
  readonly why: Why
  readonly file: string
  readonly reach: () => ReadonlySet<unknown>
}

interface Case<F, Why> extends Need<Why> {
  readonly guesses: ReadonlyArray<ReadonlyArray<F>>
  turn: number
  held: ReadonlyArray<F>
}

interface Answered<F, Why> extends Advice<F>, Need<Why> {}

/** Taking guesses back costs a check for each halving. Past this many, those that are left stay. */
const MAX_DOUBT_ROUNDS = 24

export class FallbackSearch<F extends Fallback, Why> {
  readonly #check: TypeCheck
  readonly #certain: Map<F, Need<Why>>
  readonly #cases = new Map<string, Case<F, Why>>()
  /** A guess is doubted once, so that the search ends. */
  readonly #doubted = new Set<F>()
  /** Guesses that may not be needed, in groups that are left out together. */
  #doubts: Array<ReadonlyArray<F>> = []
  #leftOut: Array<ReadonlyArray<F>> = []
  #doubtRounds = 0
  #hasRederived = false
  /** The files to check next, or nothing for all. */
  #scope: ReadonlyArray<string> | undefined
  #needsFullCheck = true

  /** `foreseen` are known to be needed before any check. The errors of the `likely` files are settled before all are checked. */
  constructor(check: TypeCheck, foreseen: ReadonlyMap<F, Need<Why>> = new Map(), likely?: ReadonlyArray<string>) {
    this.#scope = likely
    this.#check = check
    this.#certain = new Map(foreseen)
  }

  /** The fall-backs to write the change with, each with what forced it. */
  get inForce(): Map<F, Why> {
    const leftOut = new Set(this.#leftOut.flat())
    const guessed = [...this.#cases.values()].flatMap(({ held, why }) => held.map((one) => [one, why] as const))
    const certain = [...this.#certain].map(([one, { why }]) => [one, why] as const)
    return new Map([...guessed.filter(([one]) => !leftOut.has(one)).toReversed(), ...certain])
  }

  /**
   * Checks the change as written with `inForce`. If that is not the end, write it anew and ask again. An error that gets
   * no advice is let be.
   */
  isSettled(
    texts: ReadonlyMap<string, string>,
    advise: (error: TypeProblem) => (Advice<F> & { why: Why }) | undefined,
  ): boolean {
    const errors = this.#check.addedErrors(texts, this.#scope).flatMap((error): Array<Answered<F, Why>> => {
      const advice = advise(error)
      return advice ? [{ ...advice, file: error.file }] : []
    })
    if (!this.#scope) this.#needsFullCheck = false
    if (this.#leftOut.length > 0) this.#judge(errors)
    else if (errors.length > 0) return (this.#answer(errors), false)
    else if (this.#doubts.length === 0 && !this.#hasBroadGuess() && this.#needsFullCheck) {
      this.#scope = undefined
      return this.isSettled(texts, advise)
    }
    if (this.#doubt() || this.#rederive()) return false
    this.#scope = undefined
    return !this.#needsFullCheck
  }

  #answer(errors: ReadonlyArray<Answered<F, Why>>): void {
    const known = new Set(this.#certain.keys())
    const explained = errors.filter(({ certain }) => certain.some((one) => !known.has(one)))
    for (const error of explained) {
      for (const one of error.certain) if (!this.#certain.has(one)) this.#certain.set(one, error)
      this.#needsFullCheck ||= error.certain.some(({ isHarmless }) => !isHarmless)
    }
    // Many errors only follow from another, and go with it.
    const explainedFiles = new Set(explained.map(({ file }) => file))
    const open = [...new Map(errors.map((error) => [error.id, error])).values()].filter(({ file, id, isPrimary }) =>
      isPrimary ? !explained.some((one) => one.id === id) : !explainedFiles.has(file),
    )
    const tried = open.filter(({ isPrimary }) => isPrimary).flatMap((error) => this.#guess(error))
    const causes = [...new Set(tried.map(({ subject }) => subject))]
    const others = open.filter(({ isPrimary, reach }) => !isPrimary && !causes.some((one) => reach().has(one)))
    tried.push(...others.flatMap((error) => this.#guess(error)))

    // A guess that removes an error all by itself is needed.
    if (new Set(tried).size === 1 && explained.length === 0) this.#doubted.add(tried[0] as F)
    this.#doubts = this.#groups()
    const isLikelyLast = explained.length === errors.length && this.#doubts.length === 0 && this.#needsFullCheck
    this.#scope = isLikelyLast ? undefined : [...new Set(errors.map(({ file }) => file))]
  }

  /** Takes back the error's last guess, and makes the next. One that was thinned out is first made whole again. */
  #guess({ id, guesses, why, file, reach }: Answered<F, Why>): ReadonlyArray<F> {
    const one = this.#cases.get(id) ?? { guesses: guesses(), turn: -1, held: [], why, file, reach }
    this.#cases.set(id, one)
    if (one.held.length === (one.guesses[one.turn]?.length ?? 0)) one.turn++
    const next = one.guesses[one.turn]
    if (!next) throw new Error(`No fall-back removes a type error in ${file}`)
    this.#needsFullCheck = true
    return (one.held = next)
  }

  /** The guesses that have not been doubted, by the errors that they were made for. */
  #groups(): Array<Array<F>> {
    const holders = new Map<F, string>()
    for (const [id, { held }] of this.#cases)
      for (const one of held) if (!this.#doubted.has(one)) holders.set(one, `${holders.get(one) ?? ""}\0${id}`)
    const groups = new Map<string, Array<F>>()
    for (const [one, ids] of holders) if (!groups.get(ids)?.push(one)) groups.set(ids, [one])
    return [...groups.values()].flatMap(halves)
  }

  /** Leaves out as many groups as can be told apart by the errors that come back. */
  #doubt(): boolean {
    if (this.#doubts.length === 0 || this.#doubtRounds++ >= MAX_DOUBT_ROUNDS) return ((this.#doubts = []), false)
    const casesOf = (group: ReadonlyArray<F>): Array<Case<F, Why>> =>
      [...this.#cases.values()].filter(({ held }) => held.some((one) => group.includes(one)))
    const bearsOn = (group: ReadonlyArray<F>, other: ReadonlyArray<F>): boolean =>
      casesOf(other).some((one) => reaches(one, group))
    this.#doubts = this.#doubts.filter((group) => {
      if (this.#leftOut.some((other) => bearsOn(group, other) || bearsOn(other, group))) return true
      this.#leftOut.push(group)
      for (const one of group) this.#doubted.add(one)
      return false
    })
    this.#scope = [...new Set(this.#leftOut.flatMap(casesOf).map(({ file }) => file))]
    return true
  }

  #judge(errors: ReadonlyArray<Answered<F, Why>>): void {
    const isExplained = errors.every((error) => this.#leftOut.some((group) => reaches(error, group)))
    for (const group of this.#leftOut) {
      if (!isExplained || errors.some((error) => reaches(error, group))) {
        if (group.length > 1) this.#doubts.push(...halves(group))
        continue
      }
      for (const one of this.#cases.values()) one.held = one.held.filter((guess) => !group.includes(guess))
      this.#needsFullCheck = true
    }
    this.#leftOut = []
  }

  #hasBroadGuess(): boolean {
    return this.#overtaken().length > 0
  }

  /** Certain fall-backs for errors that a broad guess may have removed too. */
  #overtaken(): Array<[F, Need<Why>]> {
    const broad = [...this.#cases.values()].flatMap(({ held }) => held.filter(({ isBroad }) => isBroad))
    return this.#hasRederived || broad.length === 0 ? [] : [...this.#certain].filter(([, need]) => reaches(need, broad))
  }

  /** Drops those, so that the next check brings back the ones that are still needed. */
  #rederive(): boolean {
    const overtaken = this.#overtaken()
    if (overtaken.length === 0) return false
    this.#hasRederived = this.#needsFullCheck = true
    for (const [one] of overtaken) this.#certain.delete(one)
    this.#scope = [...new Set(overtaken.map(([, { file }]) => file))]
    return true
  }
}

function reaches({ reach }: Pick<Need<unknown>, "reach">, group: ReadonlyArray<Fallback>): boolean {
  return group.some(({ subject }) => reach().has(subject))
}

/** The farther half first, as guesses come nearest first. */
function halves<T>(group: ReadonlyArray<T>): Array<Array<T>> {
  const middle = group.length >> 1
  return [group.slice(middle), group.slice(0, middle)].filter(({ length }) => length > 0)
}
