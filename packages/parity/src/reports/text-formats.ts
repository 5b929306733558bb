import { codeSpan, inert, workflowCommand } from "@zod-to-effect/project/text"
import { placeText } from "../baseline.ts"
import { type Difference, failures, type Report, type Severity } from "../report.ts"
import { escapeMarkup, placesOf, rowsOf, totalsOf, witnessOf } from "./wording.ts"

export interface FormatOptions {
  readonly failOn?: ReadonlyArray<Severity> | undefined
  /** Colours a severity's name in the terminal format. */
  readonly paint?: ((severity: Severity, text: string) => string) | undefined
}

/** GitHub takes 65,536 characters in a comment. */
const MAX_COMMENT = 60_000

export function terminal(report: Report, { paint = (_, text) => text }: FormatOptions): string {
  const findings = report.differences.map((difference) => [
    `${paint(difference.severity, difference.severity)}  ${inert(difference.message)}`,
    ...[
      ...placesOf(difference, difference.severity === "docs" ? 2 : 8),
      ...witnessOf(difference).map((text) => `witness ${text}`),
    ].map((line) => `  ${inert(line)}`),
  ])
  const stale = report.stale.map(({ id, message, places }) => [
    inert(`stale  ${id} ${message ?? ""} no longer holds at:`),
    ...places.map((place) => `  ${inert(place)}`),
  ])
  return [...findings, ...stale, [totalsOf(report)]].map((lines) => lines.join("\n")).join("\n\n")
}

export function markdown(report: Report): string {
  const items = [
    ...report.differences.map((difference) => [
      `- **${difference.severity}** ${codeSpan(difference.message)}`,
      ...placesOf(difference, 5).map((place) => `  - ${codeSpan(place)}`),
      ...witnessOf(difference).map((text) => `  - Witness: ${codeSpan(text)}`),
    ]),
    ...report.stale.map(({ id, places }) => [
      `- **stale in the baseline** ${codeSpan(id)}`,
      ...places.slice(0, 5).map((place) => `  - ${codeSpan(place)}`),
    ]),
    ...report.accepted.map(({ message, reason }) => [`- accepted ${codeSpan(message)}: ${codeSpan(reason)}`]),
  ].map((lines) => lines.join("\n"))
  let length = 0
  const shown = items.filter((item) => (length += item.length + 1) < MAX_COMMENT)
  const rest = shown.length < items.length ? [`\n${items.length - shown.length} more are in the full report.`] : []
  return [
    `### Parity of ${codeSpan(report.old)} and ${codeSpan(report.new)}\n\n${totalsOf(report)}\n`,
    ...shown,
    ...rest,
  ].join("\n")
}

/** One test case for each operation. */
export function junit(report: Report, { failOn }: FormatOptions): string {
  const xml = (text: string): string => escapeMarkup(inert(text))
  const failing = failures(report, failOn)
  const cases = rowsOf(report).map((operation) => {
    const lines = (differences: ReadonlyArray<Difference>): Array<string> =>
      differences.flatMap(({ severity, message, places }) =>
        places
          .filter((place) => place.operation === operation)
          .map(({ where }) => xml(`${severity} at ${where}: ${message}`)),
      )
    const [failed, noted] = [
      lines(failing),
      lines(report.differences.filter((difference) => !failing.includes(difference))),
    ]
    const failure = failed.length > 0 ? `<failure message="${failed[0]}">${failed.join("\n")}</failure>` : ""
    return `  <testcase classname="parity" name="${xml(operation)}">${failure}${noted.length > 0 ? `<system-out>${noted.join("\n")}</system-out>` : ""}</testcase>`
  })
  const count = new Set(failing.flatMap(({ operations }) => operations)).size
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuite name="parity" tests="${cases.length}" failures="${count}">`,
    ...cases,
    "</testsuite>",
  ].join("\n")
}

/** Workflow commands, which GitHub shows as annotations. */
export function github(report: Report, { failOn }: FormatOptions): string {
  const failing = failures(report, failOn)
  return [
    ...report.differences.map((difference) =>
      workflowCommand(
        failing.includes(difference) ? "error" : difference.severity === "docs" ? "notice" : "warning",
        { title: `Parity (${difference.severity})` },
        [
          difference.message,
          ...difference.places.slice(0, 10).map(placeText),
          ...witnessOf(difference).map((text) => `witness ${text}`),
        ],
      ),
    ),
    ...report.stale.map(({ id, places }) =>
      workflowCommand("warning", { title: "Parity (stale baseline entry)" }, [id, ...places]),
    ),
    totalsOf(report),
  ].join("\n")
}
