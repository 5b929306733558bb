// Finds a value that one schema admits and others do not, or shows that there is none.
import type { Json, Schema } from "../json.ts"
import { admits, clauseAdmits } from "./admits.ts"
import {
  allowsType,
  areAtomsDisjoint,
  asSchema,
  type Clause,
  clausesOf,
  direct,
  isOpaque,
  literalsOf,
  TooComplex,
} from "./clauses.ts"
import { findArray } from "./find-array.ts"
import { findNumber } from "./find-number.ts"
import { findObject } from "./find-object.ts"
import { findString } from "./find-string.ts"
import { Identity } from "./identity.ts"
import { Inclusion } from "./inclusion.ts"
import { idOf, isTypeOnly, type Type, typeOf, TYPES } from "./keywords.ts"
import { firstOf, isFound, type Result, type Searcher } from "./search.ts"

const MAX_STEPS = 20_000
const MIN_STEPS = 200

export class Solver implements Searcher {
  readonly identity = new Identity("constraints")
  readonly #inclusion = new Inclusion(this.identity)
  readonly #results = new Map<string, Result>()
  /** Questions answered "none" while one around them was still open, and assumed to have no value. */
  #provisional: Array<string> = []
  #depth = 0
  #steps = 0
  #limit = MAX_STEPS

  find(given: Schema, excluded: ReadonlyArray<Schema>): Result {
    const schema = direct(given)
    const others = excluded.filter((other) => other !== false).map(direct)
    if (others.some((other) => other === true || this.identity.same(schema, other))) return "none"
    const key = `${nameOf(schema)} ${others.length > 1 ? [...new Set(others.map(nameOf))].sort() : others.map(nameOf)}`
    const known = this.#results.get(key)
    if (known) return known
    if (others.some((other) => this.#inclusion.holds(schema, other)))
      return this.#results.set(key, "none").get(key) as Result

    // The least value never needs itself inside it, so a question that comes up again inside itself has no answer.
    const start = this.#provisional.length
    this.#provisional.push(key)
    this.#results.set(key, "none")
    let result: Result | undefined
    try {
      result = this.#limited(() =>
        firstOf(TYPES, (type) => firstOf(clausesOf(schema), (clause) => this.#inClause(clause, type, others))),
      )
      return result
    } finally {
      if (result !== "none") for (const doubtful of this.#provisional.splice(start)) this.#results.delete(doubtful)
      if (result) this.#results.set(key, result)
      if (this.#depth === 0) this.#provisional = []
    }
  }

  /** Whether the way they are written shows that `other` admits all that `schema` does. */
  isEvident(schema: Schema, other: Schema): boolean {
    return other === true || this.identity.same(schema, other) || this.#inclusion.holds(schema, other)
  }

  /** The same as `find`, for the values of one type in one clause. */
  findIn(clause: Clause, type: Type, excluded: ReadonlyArray<Schema>): Result {
    return this.#limited(() => this.#inClause(clause, type, excluded))
  }

  /** Each search that gives up halves the steps of the next, until a new comparison calls this. */
  renew(): void {
    this.#limit = MAX_STEPS
  }

  tick(steps = 1): void {
    if ((this.#steps += steps) > this.#limit) throw new TooComplex()
  }

  #limited(search: () => Result): Result {
    if (this.#depth++ === 0) this.#steps = 0
    try {
      return search()
    } catch (error) {
      if (this.#depth > 1 || !(error instanceof TooComplex || error instanceof RangeError)) throw error
      this.#limit = Math.max(MIN_STEPS, this.#limit / 2)
      return "unknown"
    } finally {
      this.#depth--
    }
  }

  #inClause(clause: Clause, type: Type, excluded: ReadonlyArray<Schema>): Result {
    if (!allowsType(clause.atoms, type)) return "none"
    const atoms = [...new Set(clause.atoms)]
    const others = [...excluded, ...clause.nots].flatMap(clausesOf)
    this.tick(others.length + atoms.length)
    // Looking inside objects pays only where it thins out a union.
    const depth = others.length > 2 ? 1 : 0
    const rivals = others.filter((rival) => !areAtomsDisjoint(atoms, rival.atoms, type, depth))
    const listed = literalsOf(atoms) ?? (type === "null" ? [null] : type === "boolean" ? [true, false] : undefined)
    const fits = (value: unknown): boolean =>
      typeOf(value) === type && clauseAdmits(clause, value) && !excluded.some((other) => admits(other, value))
    const result = listed
      ? firstOf(listed, (value) => (fits(value) ? { value } : "none"))
      : this.#against(atoms, type, rivals, [])
    const isInDoubt = (type === "object" || type === "array") && rivals.some((rival) => isOpaque(rival.atoms))
    return result === "none" && isInDoubt ? "unknown" : result
  }

  /** A value escapes a clause by failing one of its atoms, or by passing one of its `nots`. */
  #against(
    atoms: ReadonlyArray<Json>,
    type: Type,
    open: ReadonlyArray<Clause>,
    settled: ReadonlyArray<ReadonlyArray<Json>>,
  ): Result {
    this.tick()
    const plain = open.filter(({ nots }) => nots.length === 0)
    const rivals = [...settled, ...plain.map((rival) => rival.atoms)]
    const [rival, ...others] = open.filter(({ nots }) => nots.length > 0)
    if (!rival) {
      const goal = { atoms, rivals }
      this.tick(rivals.reduce((sum, { length }) => sum + length, atoms.length))
      if (type === "number") return findNumber(goal, this)
      return type === "string" ? findString(goal) : (type === "array" ? findArray : findObject)(goal, this)
    }
    const byAtoms = this.#against(atoms, type, others, [...rivals, rival.atoms])
    if (isFound(byAtoms)) return byAtoms
    const remaining = [...others.map(asSchema), ...rivals.map((one) => asSchema({ atoms: one, nots: [] }))]
    const byNots = firstOf(rival.nots.flatMap(clausesOf), (inner) =>
      this.#inClause({ atoms: [...atoms, ...inner.atoms], nots: inner.nots }, type, remaining),
    )
    return byNots === "none" ? byAtoms : byNots
  }
}

/** Schemas with one name have the same values, and the same typical one. */
function nameOf(schema: Schema): string | number {
  return isTypeOnly(schema) ? `(${schema.type} ${schema.format})` : idOf(schema)
}
