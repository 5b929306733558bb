// Zod 3's issues for checks and refinements.
import type { Call } from "../../calls.ts"
import type { BoundRecipe, TypeMessage } from "../../recipe.ts"
import { breach, optionsOf } from "../measures.ts"
import type { Node, Problem, Step } from "../outline/node.ts"
import { after, type Place, report, type Result, type Status, typeNameOf, type Walk, worst } from "./place.ts"

const REFINEMENTS: ReadonlySet<Step["kind"]> = new Set(["refine", "superRefine", "check", "filter"])

/** Adds a callback's issues, and says what they make of the value. */
export function reportAll(
  walk: Walk,
  place: Place,
  input: unknown,
  issues: Call["context"]["issues"],
  wording?: TypeMessage,
): Status {
  for (const issue of issues)
    report(walk, place, wording, input, typeof issue === "string" ? { code: "custom", message: issue } : issue)
  return issues.some(({ fatal }) => fatal) ? "aborted" : issues.length > 0 ? "dirty" : "valid"
}

export function asIssues(problems: ReadonlyArray<Problem>, more?: object): Array<object> {
  return problems.map(({ path, message }) => ({ code: "custom", message, ...(path.length > 0 && { path }), ...more }))
}

/** An array or set checks its length before its items, and an exact one first. */
export function checkCounts(walk: Walk, place: Place, node: Node, input: unknown): Status {
  const rank = (step: Step): number => (step.kind === "bound" ? ["exact", "min", "max"].indexOf(step.side) : 0)
  const counts = node.steps.filter(({ kind }) => kind === "bound").sort((a, b) => rank(a) - rank(b))
  return worst(counts.map((step) => ({ status: check(walk, place, node, step, input) })))
}

export function afterSteps(walk: Walk, start: Place, node: Node, input: unknown, result: Result): Result {
  let { status, value, settles } = result
  const isCounted = node.shape.kind === "array" || node.shape.kind === "set"
  for (const [index, step] of node.steps.entries()) {
    const isRefinement = REFINEMENTS.has(step.kind)
    const place = isRefinement ? after(start, { settles }) : start
    if (isRefinement) settles = place.tick + (status === "aborted" ? 0 : 2)
    if (status === "aborted" || (isCounted && step.kind === "bound")) continue
    if (step.kind === "change") value = step.apply(value)
    else if (step.kind === "finite" && index === 0 && node.shape.kind === "scalar" && !node.shape.takes)
      check(walk, { ...place, issues: walk.spare }, node, step, value)
    else {
      const found = isRefinement
        ? reportAll(walk, place, input, refinementIssues(walk, step, value))
        : check(walk, place, node, step, value)
      status = worst([{ status }, { status: found }])
    }
  }
  return { status, value, settles }
}

function refinementIssues({ replay }: Walk, step: Step, value: unknown): Array<object> {
  switch (step.kind) {
    case "refine":
      return replay.call(step.callback, "value", value).output
        ? []
        : [{ code: "custom", ...optionsOf(step.options, value) }]
    case "superRefine":
    case "check":
      return replay.call(step.callback, step.kind === "check" ? "context" : "both", value).context.issues
    default:
      return step.kind === "filter" ? asIssues(step.run(value), step.aborts ? { fatal: true } : {}) : []
  }
}

function check(walk: Walk, place: Place, node: Node, step: Step, value: unknown): Status {
  const message = typeof step.wording === "string" ? step.wording : undefined
  const fields = step.kind === "bound" ? boundFields(step, value, message) : testedFields(step, value)
  if (!fields) return "valid"
  report(walk, place, typeof step.wording === "function" ? step.wording : node.wording, value, { ...fields, message })
  return "dirty"
}

function boundFields(bound: BoundRecipe, value: unknown, message: string | undefined): object | undefined {
  // A limit that is no number lets everything pass.
  const side = Number.isNaN(Number(bound.limit)) ? undefined : breach(bound, value)
  if (!side) return undefined
  const type = typeNameOf(value)
  const code = side === "min" ? "too_small" : "too_big"
  const limit = { [side === "min" ? "minimum" : "maximum"]: type === "date" ? Number(bound.limit) : bound.limit }
  const [inclusive, exact] = [!bound.exclusive, bound.side === "exact" && type !== "set"]
  if (type === "bigint") return { code, type, ...limit, inclusive }
  if (type === "date") return { code, message, inclusive, exact, ...limit, type }
  const unused = type === "array" && exact && { minimum: undefined, maximum: undefined }
  return { code, ...unused, ...limit, type, inclusive, exact }
}

function testedFields(step: Step, value: unknown): object | undefined {
  if (step.kind === "url")
    return step.read(value) === undefined ? { validation: "url", code: "invalid_string" } : undefined
  if (!("passes" in step) || step.passes(value)) return undefined
  const code = "invalid_string"
  switch (step.kind) {
    case "finite":
      return { code: "not_finite" }
    case "integer":
    case "safeInteger":
      return { code: "invalid_type", expected: "integer", received: "float" }
    case "multipleOf":
      return { code: "not_multiple_of", multipleOf: step.divisor }
    case "pattern":
      return { validation: "regex", code }
    case "startsWith":
    case "endsWith":
      return { code, validation: { [step.kind]: step.text } }
    case "includes":
      return { code, validation: { includes: step.text, position: undefined } }
    case "format": {
      const { format: validation, args = [], options } = step
      const { position } = (options ?? {}) as { readonly position?: number }
      if (validation === "includes") return { code, validation: { includes: args[0], position } }
      return /^(date|time|datetime)$/.test(validation) ? { code, validation } : { validation, code }
    }
    default:
      return { code: "custom" }
  }
}
