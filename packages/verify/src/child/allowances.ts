// The kinds of difference that a migration is known to make. They are notes, not failures.
import { types } from "node:util"
import type { Allowance } from "../report.ts"
import type { Outcome } from "./subjects.ts"
import { isPlain, someValue } from "./values.ts"

export interface Observation {
  readonly input: unknown
  readonly outcomes: ReadonlyArray<Outcome>
  /** It is a Zod 3 schema whose declaration does not mention `Infinity`. */
  readonly losesInfinity: boolean
  readonly hasDivisors: boolean
  /** Whether the old schema does with another input what the new one did with this. */
  readonly isExplainedBy: (other: unknown) => Promise<boolean>
}

const MAX_VARIANTS = 100

export async function allowanceFor({
  input,
  outcomes,
  losesInfinity,
  hasDivisors,
  isExplainedBy,
}: Observation): Promise<Allowance | undefined> {
  if (someValue(input, hasProtoKey)) return "proto-key"
  if (losesInfinity && someValue(input, isInfinite)) return "infinity"
  const others = [...withOneMadePlain(input)]
  for (const other of others) {
    if (await isExplainedBy(other)) return "non-plain-object"
    if (others.length < MAX_VARIANTS) others.push(...withOneMadePlain(other))
  }
  // A union or a catch hides the issue, but not a number so large that any divisor is within rounding.
  const isHuge = (part: unknown): boolean => Number.isFinite(part) && Math.abs(part as number) >= 1e21
  if (hasDivisors && outcomes.some((outcome) => outcome.kind === "value" && someValue(outcome.value, isHuge)))
    return "multiple-of"
  const issues = outcomes.flatMap((outcome) => (outcome.kind === "issues" ? outcome.issues() : []))
  const divisors = issues.flatMap(({ message }) => /multiple of ([\d.e-]+)/.exec(message)?.[1] ?? []).map(Number)
  return divisors.some((divisor) =>
    someValue(input, (part) => isAlmostMultiple(typeof part === "string" ? Number(part) : part, divisor)),
  )
    ? "multiple-of"
    : undefined
}

/** Whether any difference would pass as a known one, only because the input holds this value. */
export function mayBeExcused(value: unknown): boolean {
  return someValue(value, (part) => hasProtoKey(part) || isInfinite(part))
}

function hasProtoKey(value: unknown): boolean {
  return isPlain(value) && Object.hasOwn(value, "__proto__")
}

function isInfinite(value: unknown): boolean {
  return typeof value !== "object" && /^[+-]?Infinity$/.test(String(value))
}

function* withOneMadePlain(value: unknown): Generator<unknown> {
  if (typeof value !== "object" || value === null) return
  if (!isPlain(value) && !Array.isArray(value)) yield Object.fromEntries(Object.entries(value))
  if (types.isSet(value) || types.isMap(value)) {
    for (const items of withOneMadePlain([...value])) yield new (value.constructor as SetConstructor)(items as [])
  } else {
    for (const [key, item] of Object.entries(value))
      for (const other of withOneMadePlain(item))
        yield Array.isArray(value) ? value.with(Number(key), other) : { ...value, [key]: other }
  }
}

function isAlmostMultiple(value: unknown, divisor: number): boolean {
  if (typeof value !== "number" || (Number.isSafeInteger(value) && Number.isInteger(divisor))) return false
  const ratio = value / divisor
  return Math.abs(ratio - Math.round(ratio)) <= 1e-6 * Math.max(1, Math.abs(ratio))
}
