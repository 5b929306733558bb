import * as SchemaIssue from "effect/SchemaIssue"

/**
 * An issue in Zod's form. It is `any` so that functions already typed against Zod's own issue, context and error map
 * types fit without a cast.
 */
// oxlint-disable-next-line typescript/no-explicit-any
export type ReportedIssue = any

/** The second argument of a refinement or transformation: the part of Zod's context that has a meaning in Effect. */
export interface CallbackContext<T = unknown> {
  value: T
  issues: Array<ReportedIssue>
  /** Always empty: Effect adds the path as an issue travels outward. */
  path: Array<string | number>
  addIssue(issue: ReportedIssue): void
}

/** Gives a message for an issue, or `undefined` for the usual one. */
export type ErrorMap = (
  issue: ReportedIssue,
  context: ReportedIssue,
) => string | { message?: string } | undefined | null

/** What a callback returns after `addIssue`, to keep its return type clean. */
export const NEVER = /* @__PURE__ */ Object.freeze({ status: "aborted" }) as never

export function toIssue(reported: ReportedIssue): SchemaIssue.Issue {
  const { message = "Invalid input", path = [] } = typeof reported === "string" ? { message: reported } : reported
  const issue = new SchemaIssue.InvalidValue({ message })
  return path.length > 0 ? new SchemaIssue.Pointer(path, issue) : issue
}

export function messageFrom(errorMap: ErrorMap, issue: ReportedIssue, usual: string): string | undefined {
  const result = errorMap({ path: [], ...issue }, { data: issue.input, defaultError: usual })
  return (typeof result === "string" ? result : result?.message) ?? undefined
}
