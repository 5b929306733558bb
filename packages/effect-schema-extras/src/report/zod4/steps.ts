// Zod 4's issues for checks, and its rules for which checks still run after a failure.
import { parseUrl } from "../../parse-url.ts"
import type { BoundRecipe, TypeMessage } from "../../recipe.ts"
import { breach, optionsOf } from "../measures.ts"
import type { Check, Node, Step, Tested } from "../outline/node.ts"
import type { Since } from "../releases.ts"
import { type Finding, fromCall, fromProblems, isAborted, type Result, type Walk } from "./findings.ts"
import { domainPattern, type FormatOptions, hostPattern, patternOf } from "./patterns.ts"

type Fields = Finding["fields"]

const FLOAT32 = (2 - 2 ** -23) * 2 ** 127

function rangeOf(format: string): readonly [number | bigint, number | bigint] {
  const bits = Number(format.slice(-2))
  if (format.startsWith("float")) return bits === 32 ? [-FLOAT32, FLOAT32] : [-Number.MAX_VALUE, Number.MAX_VALUE]
  const half = BigInt(2) ** BigInt(bits - 1)
  const range = format.startsWith("u") ? [BigInt(0), half + half - BigInt(1)] : [-half, half - BigInt(1)]
  return (bits === 32 ? range.map(Number) : range) as [number, number]
}

function isCount(step: Step): step is Step & BoundRecipe {
  return step.kind === "bound" && step.measure !== "value"
}

export function afterSteps(walk: Walk, node: Node, result: Result): Result {
  if (node.steps.length === 0) return result
  const findings = [...result.findings]
  const isCut = result.isCut === true
  let { value } = result
  for (const step of node.steps) {
    // Length and size are also held against a value of the wrong type, if it has one.
    const isDue = isCount(step)
      ? (value as Record<string, unknown> | undefined)?.[step.measure === "size" ? "size" : "length"] !== undefined &&
        !(walk.since("4.4") && (isCut || findings.some(({ continues }) => continues === false)))
      : !isAborted({ findings, isCut })
    if (!isDue) continue
    for (const finding of findingsOf(walk, step, value))
      findings.push({ ...finding, wordings: [...finding.wordings, ...(walk.since("4.5") ? lentBy(node) : [])] })
    if (step.kind === "change") value = step.apply(value)
    if (step.kind === "url") value = step.read(value) ?? (parseUrl(String(value).trim()) ? String(value).trim() : value)
  }
  return { value, findings, isCut }
}

/** The message that a schema lends to its checks. */
function lentBy({ shape, wording }: Node): Finding["wordings"] {
  const options = "options" in shape && typeof shape.options !== "function" ? shape.options : undefined
  return [wording, ...refusal(options, undefined, true).wordings]
}

/** The newest releases do not look into a collection that is too large. */
export function oversized(walk: Walk, node: Node, input: unknown): Result | undefined {
  for (const step of walk.since("4.6.6") ? node.steps : []) {
    if (!isCount(step)) break
    if (breach(step, input) !== "max" || !(Number(step.limit) >= 0)) continue
    const fields = boundFields(step, input, walk.since)[0] as Fields
    return { value: input, findings: [{ fields, input, continues: false, wordings: [step.wording, node.wording] }] }
  }
  return undefined
}

/** The issue of a predicate that has failed. */
export function refusal(given: unknown, input: unknown, aborts: boolean): Finding {
  const { path = [], params, error, message, abort = aborts } = optionsOf(given, input)
  const fields = { code: "custom", path: [...(path as Array<unknown>)], ...(params ? { params } : {}) }
  return { fields, input, continues: !abort, wordings: [(error ?? message) as TypeMessage | undefined] }
}

function findingsOf({ since, replay }: Walk, step: Step, input: unknown): Array<Finding> {
  const continues = !step.aborts
  const finding = (fields: Fields): Finding => ({ fields, input, continues, wordings: [step.wording] })
  switch (step.kind) {
    case "change":
      return []
    case "bound":
      return boundFields(step, input, since).map(finding)
    case "url":
      return step.read(input) === undefined ? urlFields(step, String(input).trim(), since).map(finding) : []
    case "filter":
      return fromProblems(step.run(input), input, continues)
    case "refine":
      return replay.call(step.callback, "value", input).output ? [] : [refusal(step.options, input, false)]
    case "superRefine":
    case "check":
      return fromCall(replay.call(step.callback, step.kind === "check" ? "context" : "both", input), input, true)
    default: {
      if (step.passes(input)) return []
      const fields = testedFields(step, input as never, since)
      if (fields.code === "invalid_type") return [{ ...finding(fields), continues: false }]
      // Before 4.3 only the upper end of a machine type lacks both `inclusive` and leave to go on.
      const stops = step.kind === "numberFormat" && fields.code === "too_big" && !fields.note && !since("4.3")
      if (stops || (step.kind === "mime" && !since("4.0.7"))) return [{ ...finding(fields), continues: undefined }]
      return [finding(fields)]
    }
  }
}

function boundFields(bound: BoundRecipe, input: unknown, since: Since): Array<Fields> {
  const side = breach(bound, input)
  if (!side) return []
  const { measure, limit: given, exclusive } = bound
  const limit = given instanceof Date && since("4.3") ? given.getTime() : given
  const broken = side === "min" ? { code: "too_small", minimum: limit } : { code: "too_big", maximum: limit }
  if (measure === "value") {
    const type = typeof (since("4.5") ? input : given)
    return [{ origin: type === "object" ? "date" : type, ...broken, inclusive: !exclusive }]
  }
  const isExact = bound.side === "exact"
  const isInclusive = measure !== "size" || isExact || since("4.1")
  return [
    {
      origin: originOf(input, measure),
      ...broken,
      ...(isInclusive && { inclusive: true }),
      ...(isExact && { exact: true }),
    },
  ]
}

function originOf(input: unknown, measure: BoundRecipe["measure"]): string {
  if (measure !== "size") return Array.isArray(input) ? "array" : typeof input === "string" ? "string" : "unknown"
  return input instanceof Set ? "set" : input instanceof Map ? "map" : input instanceof File ? "file" : "unknown"
}

function testedFields(check: Tested, input: number, since: Since): Fields {
  const text = (format: string, more: Fields): Fields => ({ origin: "string", code: "invalid_format", format, ...more })
  switch (check.kind) {
    case "finite":
      return { expected: "number", code: "invalid_type", received: String(input) }
    case "integer":
    case "safeInteger":
      return integerFields("safeint", input, since) as Fields
    case "numberFormat": {
      const { format } = check
      const [minimum, maximum] = rangeOf(format)
      const unfit = typeof input === "number" && format.includes("int") && integerFields(format, input, since)
      if (unfit) return unfit
      return input < minimum
        ? { origin: typeof input, code: "too_small", minimum, inclusive: true }
        : { origin: typeof input, code: "too_big", maximum, ...(since("4.3") && { inclusive: true }) }
    }
    case "multipleOf":
      return { origin: typeof input, code: "not_multiple_of", divisor: check.divisor }
    case "mime":
      return { code: "invalid_value", values: check.types }
    case "pattern":
      return text("regex", { pattern: check.pattern })
    case "startsWith":
      return text("starts_with", { prefix: check.text })
    case "endsWith":
      return text("ends_with", { suffix: check.text })
    case "includes":
      return text("includes", { includes: check.text })
    case "format": {
      const { format, args: [first] = [] } = check
      const options: FormatOptions = check.options ?? {}
      if (format === "includes") return text(format, { includes: first })
      const pattern = patternOf(format, options, since)
      if (pattern) return text(format, { pattern })
      const names: Fields = { creditCard: "credit_card", stringFormat: first, hash: `${first}_${options.enc ?? "hex"}` }
      return { code: "invalid_format", format: names[format] ?? format }
    }
  }
}

function integerFields(format: string, input: number, since: Since): Fields | undefined {
  if (!Number.isInteger(input)) return { expected: "int", format, code: "invalid_type" }
  if (Number.isSafeInteger(input)) return undefined
  return {
    ...(input > 0
      ? { code: "too_big", maximum: Number.MAX_SAFE_INTEGER }
      : { code: "too_small", minimum: Number.MIN_SAFE_INTEGER }),
    note: "Integers must be within the safe integer range.",
    origin: "int",
    ...(since("4.3") && { inclusive: true }),
  }
}

function urlFields({ isWeb, options }: Check & { kind: "url" }, text: string, since: Since): Array<Fields> {
  const invalid = { code: "invalid_format", format: "url" }
  const { hostname, protocol } = isWeb ? { hostname: new RegExp(domainPattern(since)), protocol: /^https?$/ } : options
  const needsSlashes = since("4.4") && protocol?.source === "^https?$" && !options.normalize
  if (needsSlashes && !/^https?:\/\//i.test(text)) return [{ ...invalid, note: "Invalid URL format" }]
  const url = parseUrl(text)
  if (!url) return [invalid]
  const found: Array<Fields> = []
  if (hostname && url.hostname.search(hostname) === -1)
    found.push({ ...invalid, note: "Invalid hostname", pattern: since("4.1.13") ? hostname.source : hostPattern() })
  if (protocol && url.protocol.slice(0, -1).search(protocol) === -1)
    found.push({ ...invalid, note: "Invalid protocol", pattern: protocol.source })
  return found
}
