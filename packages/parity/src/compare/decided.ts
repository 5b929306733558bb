// The fields that need no comparison of their own: the table decides what a change in them is.
import { fieldOf, type Kind } from "../documents/fields.ts"
import { targetOf } from "../documents/references.ts"
import { isSameJson, type Json, own } from "../json.ts"
import type { Finding } from "./values.ts"

export function compareDecided(kind: Kind, old: Json, now: Json, where: string): Array<Finding> {
  const findings: Array<Finding> = []
  for (const name in { ...old, ...now }) {
    const was = own(old, name)
    const is = own(now, name)
    if (was === is) continue
    const { decision, shape } = fieldOf(kind, name)
    if (decision === "meaning") continue
    if (decision === "docs") findings.push(...compareProse(name, was, is, where))
    else if (!isAlike(was, is))
      findings.push({
        severity: decision,
        where,
        message: `a change of ${name}, whose effect is not known`,
        // A part with references may hold itself.
        evidence: shape === "data" ? () => ({ old: was, new: is }) : undefined,
      })
  }
  return findings
}

export function compareProse(name: string, old: unknown, now: unknown, where: string): Array<Finding> {
  if (isSameJson(old, now)) return []
  const said = (value: unknown): unknown => {
    if (name === "example") return value
    return typeof value === "object" && value && Object.keys(value).length === 0 ? undefined : value || undefined
  }
  const [was, is] = [said(old), said(now)]
  if (isSameJson(was, is)) return []
  return [{ severity: "docs", where, message: `a change of ${name}`, evidence: () => ({ old: was, new: is }) }]
}

/** Whether two parts are written alike, through references and cycles. */
export function isAlike(old: unknown, now: unknown): boolean {
  const met = new Map<unknown, Set<unknown>>()
  const alike = (a: unknown, b: unknown): boolean => {
    if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b
    if (met.get(a)?.has(b)) return true
    met.set(a, (met.get(a) ?? new Set()).add(b))
    const keys = Object.keys(a)
    return (
      Array.isArray(a) === Array.isArray(b) &&
      keys.length === Object.keys(b).length &&
      keys.every((key) => alike(own(a, key), own(b, key))) &&
      alike(targetOf(a as Json), targetOf(b as Json))
    )
  }
  return alike(old, now)
}

/** Each key of either map, with its value in both. */
export function paired<T>(
  old: ReadonlyMap<string, T>,
  now: ReadonlyMap<string, T>,
): Array<[key: string, was: T | undefined, is: T | undefined]> {
  return [...new Set([...old.keys(), ...now.keys()])].map((key) => [key, old.get(key), now.get(key)])
}

/** The objects that a field of `owner` holds by name. */
export function mapAt(owner: unknown, field: string): Map<string, Json> {
  return new Map(Object.entries(own(owner, field) ?? {}))
}
