// Differences in what two schemas say about their values, as opposed to which values they admit.
import { brief, isSameJson, type Json, type Schema } from "../json.ts"
import { closest } from "./arms.ts"
import { allowsType, clausesOf, direct, itemOf, keysOf, prefixLength, propertyOf, TooComplex } from "./clauses.ts"
import type { Identity } from "./identity.ts"
import { idOf, type Type } from "./keywords.ts"

export interface Remark {
  readonly severity: "docs" | "unproven"
  readonly message: string
  readonly path: ReadonlyArray<string>
  readonly old: Schema
  readonly now: Schema
}

const PROSE = ["title", "description", "deprecated"]
/** Formats that servers commonly check. */
const CHECKED = /^(date|time|date-time|duration|email|hostname|ipv[46]|uri|url|uuid|byte|binary)$/
const MAX_REMARKS = 200

export class Annotations {
  readonly #identity: Identity
  readonly #known = new Map<string, ReadonlyArray<Remark>>()

  constructor(identity: Identity) {
    this.#identity = identity
  }

  between(old: Schema, now: Schema): ReadonlyArray<Remark> {
    if (this.#identity.same(old, now)) return []
    try {
      return [...ownRemarks(old, now), ...this.#inside(direct(old), direct(now))]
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
        : this.between(before, after).map((remark) => ({ ...remark, path: [step, ...remark.path] }))
    const pairs = (type: Type): Array<readonly [ReadonlyArray<Json>, ReadonlyArray<Json>]> => {
      const ours = clausesOf(old)
      return ours.flatMap((clause) => {
        const twin = allowsType(clause.atoms, type) && closest(clause, ours, clausesOf(now), type)
        return twin ? [[clause.atoms, twin.atoms] as const] : []
      })
    }
    const remarks = [
      ...pairs("object").flatMap(([a, b]) =>
        [...keysOf(a), "*"].flatMap((name) => under(name, propertyOf(a, name), propertyOf(b, name))),
      ),
      ...pairs("array").flatMap(([a, b]) =>
        Array.from({ length: prefixLength(a) + 1 }, (_, index) =>
          under(index === prefixLength(a) ? "[]" : `[${index}]`, itemOf(a, index), itemOf(b, index)),
        ).flat(),
      ),
    ]
    const distinct = [
      ...new Map(
        remarks.map((remark) => [`${idOf(remark.old)} ${idOf(remark.now)} ${remark.message}`, remark]),
      ).values(),
    ]
    this.#known.set(
      key,
      distinct.sort((a, b) => Number(a.severity === "docs") - Number(b.severity === "docs")).slice(0, MAX_REMARKS),
    )
    return this.#known.get(key) as ReadonlyArray<Remark>
  }
}

function ownRemarks(old: Schema, now: Schema): Array<Remark> {
  const [before, after] = [old, now].map((schema) => clausesOf(schema).flatMap(({ atoms }) => atoms)) as [
    Array<Json>,
    Array<Json>,
  ]
  const valuesOf = (key: string): [unknown, unknown] =>
    [before, after].map((atoms) => atoms.find((atom) => atom[key] !== undefined)?.[key]) as [unknown, unknown]
  const differs = (key: string): boolean => !isSameJson(valuesOf(key)[0] || undefined, valuesOf(key)[1] || undefined)
  const remarks: Array<[Remark["severity"], string]> = []
  const names = valuesOf("$ref").map((reference) => (reference as string | undefined)?.split("/").at(-1))
  if (names[0] !== names[1]) remarks.push(["docs", "a schema has another component name, or none"])
  if (PROSE.some(differs)) remarks.push(["docs", "a schema's title, description or deprecation differs"])

  const [was, is] = valuesOf("default")
  if (!isSameJson(was, is))
    remarks.push(
      was === undefined || is === undefined
        ? ["docs", `a default is ${was === undefined ? "now" : "no longer"} documented`]
        : ["unproven", `the default was ${brief(was)} and is ${brief(is)}`],
    )
  for (const key of ["readOnly", "writeOnly", "contentMediaType", "contentSchema"])
    if (differs(key)) remarks.push(["unproven", `${key} differs`])
  if (differs("format")) {
    const formats = valuesOf("format")
    // A pattern beside a format says what the format means, and patterns are compared.
    const isSpelledOut = (atoms: Array<Json>): boolean => atoms.some(({ pattern }) => pattern !== undefined)
    const matters = [before, after].some((atoms, side) => CHECKED.test(String(formats[side])) && !isSpelledOut(atoms))
    remarks.push([matters ? "unproven" : "docs", `the format was ${brief(formats[0])} and is ${brief(formats[1])}`])
  }
  return remarks.map(([severity, message]) => ({ severity, message, path: [], old, now }))
}
