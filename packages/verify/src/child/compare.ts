import type { Aspect, Difference } from "../report.ts"
import type { Issue, Outcome } from "./subjects.ts"
import { sameValue, show } from "./values.ts"

export interface Comparison {
  readonly side: Difference["side"]
  /** Whether a message is the user's own. */
  readonly isWritten: (issue: Issue) => boolean
}

/** In what way a new result differs from the old one. `rerun` shows which parts of the old one vary by themselves. */
export function disagreement(
  old: Outcome,
  now: Outcome,
  { side, isWritten }: Comparison,
  rerun?: Outcome,
): Aspect | undefined {
  // An input on which the old schema throws is no valid one, and Effect may have rejected it before the callback ran.
  if (old.kind === "threw") return now.kind === "value" ? "verdict" : undefined
  if (old.kind !== now.kind) return rerun && rerun.kind !== old.kind ? undefined : "verdict"
  if (old.kind === "value" && now.kind === "value") {
    const leniency = {
      classesArePlain: side === "effect",
      input: old.input,
      rerun: rerun?.kind === "value" ? rerun : undefined,
    }
    return sameValue(old.value, now.value, leniency) ? undefined : "output"
  }
  if (old.kind !== "issues" || now.kind !== "issues") return undefined
  return side === "zod"
    ? zodDisagreement(old.issues(), now.issues())
    : effectDisagreement(old.issues(), now.issues, isWritten)
}

function zodDisagreement(old: ReadonlyArray<Issue>, now: ReadonlyArray<Issue>): Aspect | undefined {
  const isSame = (text: (issue: Issue) => string): boolean => {
    const [before, after] = [new Set(old.map(text)), new Set(now.map(text))]
    return before.size === after.size && [...before].every((one) => after.has(one))
  }
  return isSame(({ path, message }) => `${path}\0${message}`)
    ? undefined
    : isSame(({ path }) => path)
      ? "messages"
      : "paths"
}

/** Effect has its own wording, and stops at other points. What must survive is a lone issue that the user worded. */
function effectDisagreement(
  old: ReadonlyArray<Issue>,
  now: () => ReadonlyArray<Issue>,
  isWritten: Comparison["isWritten"],
): Aspect | undefined {
  const [only] = old
  if (!only || old.length > 1 || !isWritten(only)) return undefined
  const worded = now().filter(({ message }) => message === only.message)
  if (worded.length === 0) return "messages"
  // Effect points at each unknown key, and has its own way into a set or map.
  const isAlike = ({ path }: Issue): boolean =>
    path === only.path || only.code === "unrecognized_keys" || /(^|\.)(values|entries)\.\d/.test(path)
  return worded.some(isAlike) ? undefined : "paths"
}

export function describeOutcome(outcome: Outcome): string {
  if (outcome.kind === "value") return `gives ${show(outcome.value)}`
  if (outcome.kind === "threw") return `throws ${outcome.message}`
  const issues = outcome.issues().map(({ path, message }) => (path === "" ? message : `${path}: ${message}`))
  return `rejects (${issues.slice(0, 5).join("; ")}${issues.length > 5 ? "; …" : ""})`
}
