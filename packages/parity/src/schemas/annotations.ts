// Walks two schemas side by side, for differences in what they say about their values, as opposed to which they admit.
import { isObject, isSameJson, type Json, objectAt, own, type Schema } from "../json.ts"
import { closest } from "./arms.ts"
import {
  allOf,
  allowsType,
  clausesOf,
  direct,
  isCombined,
  itemOf,
  keysOf,
  prefixLength,
  propertyOf,
  TooComplex,
} from "./clauses.ts"
import { Identity } from "./identity.ts"
import { idOf, type Type } from "./keywords.ts"
import { armsOf, declaredAs, membersOf } from "./members.ts"
import { unsentOf } from "./one-way.ts"
import { componentIn, hasWireNotes, mayMatter, type Medium, type Note, notesOn } from "./remarks.ts"

export interface Remark {
  /** A message narrows when a property leaves it, and widens when one comes back. */
  readonly verdict: Note[0] | "narrows" | "widens"
  readonly message: string
  readonly path: ReadonlyArray<string>
  readonly old: Schema
  readonly now: Schema
}

type Atoms = ReadonlyArray<Json>

const MAX_REMARKS = 200
/** Recursion can combine schemas without end. Past this many clauses of such combinations, the walk turns back. */
const MAX_COMBINED = 500
const TOO_MANY = "a format, default or the like differs in a schema that has too many arms to follow"
const ANYTHING: Json = {}

export class Annotations {
  readonly #identity: Identity
  readonly #constraints: Identity
  readonly #onWire = new Identity(mayMatter)
  readonly #medium: Medium
  readonly #known = new Map<string, ReadonlyArray<Remark>>()
  #combined = 0

  constructor(identity: Identity, constraints: Identity, medium: Medium) {
    this.#identity = identity
    this.#constraints = constraints
    this.#medium = medium
  }

  /** For a whole body or parameter. */
  of(old: Schema, now: Schema): ReadonlyArray<Remark> {
    this.#combined = 0
    const remarks = this.#between(old, now)
    if (!this.#medium.isXml || isSameJson(rootElementsOf(old), rootElementsOf(now))) return remarks
    return [{ verdict: "unproven", message: "its root element has another name", path: [], old, now }, ...remarks]
  }

  #between(old: Schema, now: Schema, isInCombined = false): ReadonlyArray<Remark> {
    if (this.#identity.same(old, now)) return []
    const givenUp = (): Array<Remark> =>
      this.#onWire.same(old, now) ? [] : [{ verdict: "unproven", message: TOO_MANY, path: [], old, now }]
    try {
      if (isInCombined && (isCombined(old) || isCombined(now))) {
        this.#combined += clausesOf(old).length + clausesOf(now).length
        if (this.#combined > MAX_COMBINED) return [old, now].some(hasWireNotes) ? givenUp() : []
      }
      const notes = notesOn(old, now, this.#medium, this.#constraints, this.#onWire)
      return [
        ...notes.map(([verdict, message]) => ({ verdict, message, path: [], old, now })),
        ...this.#inside(direct(old), direct(now)),
      ]
    } catch (error) {
      if (!(error instanceof TooComplex || error instanceof RangeError)) throw error
      // Where the constraints differ too, the comparison of values has given up with a finding of its own.
      return this.#constraints.same(old, now) ? givenUp() : []
    }
  }

  #inside(old: Schema, now: Schema): ReadonlyArray<Remark> {
    const key = `${idOf(old)} ${idOf(now)}`
    const known = this.#known.get(key)
    if (known) return known
    this.#known.set(key, [])
    const under = (step: string | undefined, before: Schema, after: Schema): Array<Remark> => {
      // A schema that comes or goes is a change of values, unless it has nothing but annotations.
      const isBare = (schema: Schema): boolean => schema === true || this.#constraints.same(schema, ANYTHING)
      if ((typeof before === "boolean" || typeof after === "boolean") && !(isBare(before) && isBare(after))) return []
      const [one, other] = [before, after].map((schema) => (schema === true ? ANYTHING : schema)) as [Json, Json]
      const remarks = this.#between(one, other, isCombined(old) || isCombined(now))
      return remarks.map((remark) => (step === undefined ? remark : { ...remark, path: [step, ...remark.path] }))
    }
    const pairs = (type: Type): Array<readonly [Atoms, Atoms]> => armPairs(old, now, type)
    const both = (step: string | undefined, a: Atoms, b: Atoms, pick: (atom: Json) => unknown): Array<Remark> =>
      under(step, ...([a, b].map((atoms) => allOf(atoms.map(pick).filter(isObject))) as [Schema, Schema]))
    const atomsOf = (schema: Schema): Atoms => clausesOf(schema).flatMap(({ atoms }) => atoms)
    const remarks = [
      ...both(undefined, atomsOf(old), atomsOf(now), (atom) => atom.not),
      ...pairs("object").flatMap(([a, b]) => [
        ...this.#turned(a, b).map((remark) => ({ ...remark, old, now })),
        ...[...keysOf([...a, ...b]), "*"].flatMap((name) => under(name, propertyOf(a, name), propertyOf(b, name))),
        ...[...a, ...b]
          .flatMap((atom) => Object.keys(objectAt(atom, "patternProperties")))
          .flatMap((pattern) => both("*", a, b, (atom) => objectAt(atom, "patternProperties")[pattern])),
        ...["propertyNames", "unevaluatedProperties"].flatMap((keyword) => both("*", a, b, (atom) => atom[keyword])),
      ]),
      ...pairs("array").flatMap(([a, b]) => [
        ...Array.from({ length: prefixLength([...a, ...b]) + 1 }, (_, index) =>
          under(index === prefixLength([...a, ...b]) ? "[]" : `[${index}]`, itemOf(a, index), itemOf(b, index)),
        ).flat(),
        ...["contains", "unevaluatedItems"].flatMap((keyword) => both("[]", a, b, (atom) => atom[keyword])),
      ]),
    ]
    const distinct = [
      ...new Map(
        remarks.map((remark) => [`${idOf(remark.old)} ${idOf(remark.now)} ${remark.message}`, remark]),
      ).values(),
    ]
    this.#known.set(
      key,
      distinct.sort((a, b) => Number(a.verdict === "docs") - Number(b.verdict === "docs")).slice(0, MAX_REMARKS),
    )
    return this.#known.get(key) as ReadonlyArray<Remark>
  }

  /** The properties that one side sends, and that the other has but does not send. */
  #turned(old: Atoms, now: Atoms): Array<Omit<Remark, "old" | "now">> {
    const word = this.#medium.unsent === "readOnly" ? "read-only" : "write-only"
    const sentBy = (atoms: Atoms, other: Atoms): Array<string> =>
      unsentOf(other).filter((key) => atoms.some((atom) => declaredAs(atom, key) !== undefined))
    return [
      ...sentBy(old, now).map((key) => ({ verdict: "narrows" as const, message: `"${key}" is now ${word}`, path: [] })),
      ...sentBy(now, old).map((key) => ({
        verdict: "widens" as const,
        message: `"${key}" is no longer ${word}`,
        path: [],
      })),
    ]
  }
}

/** Each old arm with its closest new one. Also each other new arm with an old one of the same keys, which may hide it. */
function armPairs(old: Schema, now: Schema, type: Type): Array<readonly [Atoms, Atoms]> {
  const [ours, theirs] = [clausesOf(old), clausesOf(now)]
  const twins = (from: typeof ours, to: typeof ours): Array<readonly [Atoms, Atoms]> =>
    from.flatMap((clause) => {
      const twin = allowsType(clause.atoms, type) && closest(clause, from, to, type)
      return twin ? [[clause.atoms, twin.atoms] as const] : []
    })
  const forth = twins(ours, theirs)
  const paired = new Set(forth.map(([, twin]) => twin))
  const back = twins(
    theirs.filter(({ atoms }) => !paired.has(atoms)),
    ours,
  ).filter(([one, other]) => isSameJson(keysOf(one).toSorted(), keysOf(other).toSorted()))
  return [...forth, ...back.map(([one, other]) => [other, one] as const)]
}

/** A union without a name of its own has those of its arms. */
function rootElementsOf(schema: Schema): Array<unknown> {
  const nameOf = (one: unknown): unknown => {
    const members = membersOf(one)
    return members.map(({ xml }) => own(xml, "name")).find(Boolean) ?? componentIn(members)
  }
  const arms = nameOf(schema) === undefined ? membersOf(schema).flatMap(armsOf) : []
  return [...new Set((arms.length > 0 ? arms : [schema]).map(nameOf))].sort()
}
