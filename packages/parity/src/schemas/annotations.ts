// Walks two schemas side by side, for differences in what they say about their values, as opposed to which they admit.
import { isObject, type Json, objectAt, own, type Schema } from "../json.ts"
import { closest } from "./arms.ts"
import {
  allOf,
  allowsType,
  clausesOf,
  direct,
  itemOf,
  keysOf,
  prefixLength,
  propertyOf,
  TooComplex,
} from "./clauses.ts"
import type { Identity } from "./identity.ts"
import { idOf, type Type } from "./keywords.ts"
import { declaredAs, membersOf } from "./members.ts"
import { unsentOf } from "./one-way.ts"
import { componentIn, type Medium, type Note, notesOn } from "./remarks.ts"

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

export class Annotations {
  readonly #identity: Identity
  readonly #constraints: Identity
  readonly #medium: Medium
  readonly #known = new Map<string, ReadonlyArray<Remark>>()

  constructor(identity: Identity, constraints: Identity, medium: Medium) {
    this.#identity = identity
    this.#constraints = constraints
    this.#medium = medium
  }

  /** For a whole body or parameter. */
  of(old: Schema, now: Schema): ReadonlyArray<Remark> {
    const remarks = this.#between(old, now)
    if (!this.#medium.isXml || rootElementOf(old) === rootElementOf(now)) return remarks
    return [{ verdict: "unproven", message: "its root element has another name", path: [], old, now }, ...remarks]
  }

  #between(old: Schema, now: Schema): ReadonlyArray<Remark> {
    if (this.#identity.same(old, now)) return []
    try {
      const notes = notesOn(old, now, this.#medium, this.#constraints)
      return [
        ...notes.map(([verdict, message]) => ({ verdict, message, path: [], old, now })),
        ...this.#inside(direct(old), direct(now)),
      ]
    } catch (error) {
      if (error instanceof TooComplex || error instanceof RangeError) return []
      throw error
    }
  }

  #inside(old: Schema, now: Schema): ReadonlyArray<Remark> {
    const key = `${idOf(old)} ${idOf(now)}`
    const known = this.#known.get(key)
    if (known) return known
    this.#known.set(key, [])
    const under = (step: string, before: Schema, after: Schema): Array<Remark> =>
      typeof before === "boolean" || typeof after === "boolean"
        ? []
        : this.#between(before, after).map((remark) => ({ ...remark, path: [step, ...remark.path] }))
    const pairs = (type: Type): Array<readonly [Atoms, Atoms]> => {
      const ours = clausesOf(old)
      return ours.flatMap((clause) => {
        const twin = allowsType(clause.atoms, type) && closest(clause, ours, clausesOf(now), type)
        return twin ? [[clause.atoms, twin.atoms] as const] : []
      })
    }
    const both = (step: string, a: Atoms, b: Atoms, pick: (atom: Json) => unknown): Array<Remark> =>
      under(step, ...([a, b].map((atoms) => allOf(atoms.map(pick).filter(isObject))) as [Schema, Schema]))
    const remarks = [
      ...pairs("object").flatMap(([a, b]) => [
        ...this.#turned(a, b).map((remark) => ({ ...remark, old, now })),
        ...[...keysOf(a), "*"].flatMap((name) => under(name, propertyOf(a, name), propertyOf(b, name))),
        ...a
          .flatMap((atom) => Object.keys(objectAt(atom, "patternProperties")))
          .flatMap((pattern) => both("*", a, b, (atom) => objectAt(atom, "patternProperties")[pattern])),
        ...["propertyNames", "unevaluatedProperties"].flatMap((keyword) => both("*", a, b, (atom) => atom[keyword])),
      ]),
      ...pairs("array").flatMap(([a, b]) => [
        ...Array.from({ length: prefixLength(a) + 1 }, (_, index) =>
          under(index === prefixLength(a) ? "[]" : `[${index}]`, itemOf(a, index), itemOf(b, index)),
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

function rootElementOf(schema: Schema): unknown {
  const members = membersOf(schema)
  return members.map(({ xml }) => own(xml, "name")).find(Boolean) ?? componentIn(members)
}
