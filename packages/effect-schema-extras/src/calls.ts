// Every call of a user's refinement or transformation goes through here, so that the error report need not repeat it.
import type { CallbackContext, ReportedIssue } from "./callback-context.ts"
import type { Callback } from "./recipe.ts"

/** A key of the parse options: a list that takes each call. Registered, since a schema may come from another copy. */
export const JOURNAL: unique symbol = /* @__PURE__ */ Symbol.for("effect-schema-extras/journal")

export interface Call {
  readonly callback: Callback
  readonly value: unknown
  /** Replaced by what a promise gives, once that is known. */
  output: unknown
  readonly context: CallbackContext
  /** The issues that came through `addIssue`, to which Zod gives other defaults than to those that are pushed. */
  readonly added: ReadonlyArray<ReportedIssue>
}

/** What a callback is given. */
export type Signature = "value" | "context" | "both"

export function call(callback: Callback, signature: Signature, value: unknown, options?: object): Call {
  const [issues, added]: [Array<ReportedIssue>, Array<ReportedIssue>] = [[], []]
  const addIssue = (issue: ReportedIssue): void => {
    issues.push(issue)
    added.push(issue)
  }
  const context: CallbackContext = { value, issues, path: [], addIssue }
  const run = callback as (...args: Array<unknown>) => unknown
  const output = signature === "both" ? run(value, context) : run(signature === "value" ? value : context)
  const made = { callback, value, output, context, added }
  journalIn(options)?.push(made)
  return made
}

/** `call` for a predicate. It has no context, so without a journal nothing else need be made. */
export function ask(predicate: Callback, value: unknown, options: object): unknown {
  return journalIn(options) ? call(predicate, "value", value, options).output : predicate(value as never)
}

function journalIn(options: object | undefined): Array<Call> | undefined {
  return (options as { readonly [JOURNAL]?: Array<Call> } | undefined)?.[JOURNAL]
}
