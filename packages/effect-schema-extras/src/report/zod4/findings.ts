// Issues on their way outward, and how they get their last form.
import type { Call } from "../../calls.ts"
import type { TypeMessage } from "../../recipe.ts"
import type { Untyped } from "../form-types.ts"
import type { Node, Problem } from "../outline/node.ts"
import type { Since } from "../releases.ts"
import type { Replay, Work } from "../replay.ts"
import type { DecodeIssue, ParseParams } from "./issues.ts"

export interface Finding {
  /** In the order in which a client sees them. */
  readonly fields: Readonly<Record<string, unknown>>
  readonly input: unknown
  /** `true` lets later checks run. Left out, it stops most of them, and `false` stops those of length and size too. */
  readonly continues?: boolean | undefined
  /** The first that has a message gives it. */
  readonly wordings: ReadonlyArray<TypeMessage | undefined>
}

export interface Result {
  readonly value: unknown
  readonly findings: ReadonlyArray<Finding>
  /** A pipe has stopped short. */
  readonly isCut?: boolean
}

export interface Walk {
  readonly since: Since
  readonly replay: Replay
  readonly params: ParseParams
  readonly usual: (issue: object) => string
  readonly visit: (node: Node, input: unknown) => Work<Result>
}

export function passed(value: unknown): Result {
  return { value, findings: [] }
}

export function failed(node: Node, input: unknown, fields: Finding["fields"]): Result {
  return { value: input, findings: [{ fields, input, wordings: [node.wording] }] }
}

export function wrongType(node: Node, input: unknown, expected: string, more?: object): Result {
  return failed(node, input, { expected, code: "invalid_type", ...more })
}

export function isAborted({ findings, isCut }: Omit<Result, "value">): boolean {
  return isCut === true || findings.some(({ continues }) => continues !== true)
}

/** Adds the findings of what lies under `key`. One by one, since there may be more than a call takes as arguments. */
export function addUnder(list: Array<Finding>, key: unknown, { findings }: Pick<Result, "findings">): void {
  for (const finding of findings) {
    const path = [key, ...((finding.fields.path ?? []) as Array<unknown>)]
    list.push({ ...finding, fields: { ...finding.fields, path } })
  }
}

export function fromProblems(problems: ReadonlyArray<Problem>, input: unknown, continues: boolean): Array<Finding> {
  return problems.map(({ path, message }) => ({
    fields: { code: "custom", path: [...path] },
    input,
    continues,
    wordings: [message],
  }))
}

/** The issues that a callback has given. `continues` holds for one that came through `addIssue` and does not say. */
export function fromCall({ context, added }: Call, input: unknown, continues: boolean | undefined): Array<Finding> {
  return context.issues.map((issue): Finding => {
    if (typeof issue === "string") return { fields: { message: issue, code: "custom" }, input, wordings: [] }
    const { input: given = input, continue: asked, inst: _, schema: __, ...fields } = issue
    if (!added.includes(issue)) return { fields, input: issue.input, continues: asked, wordings: [] }
    fields.code ??= "custom"
    return { fields, input: given, continues: fields.fatal ? false : (asked ?? continues), wordings: [] }
  })
}

export function issuesOf({ params, usual }: Walk, { findings }: Pick<Result, "findings">): Array<DecodeIssue> {
  return findings.map(({ fields, input, wordings }): Untyped => {
    const asSeen = { ...fields, input }
    let message = fields.message || undefined
    for (const wording of [...wordings, params.error]) message ??= said(wording as TypeMessage | undefined, asSeen)
    const issue = { ...fields, path: fields.path ?? [], message: message ?? usual(asSeen) }
    return params.reportInput ? { ...issue, input } : issue
  })
}

function said(wording: TypeMessage | undefined, issue: { readonly input: unknown }): string | undefined {
  if (typeof wording === "object") return issue.input === undefined ? wording.required : wording.invalid
  // Zod 4 gives a map no context, but one that was written for Zod 3 may read it.
  const text: Untyped =
    typeof wording === "function" ? wording(issue as never, { data: issue.input } as never) : wording
  return typeof text === "string" ? text : (text?.message ?? undefined)
}
