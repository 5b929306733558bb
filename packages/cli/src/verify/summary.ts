import type { Allowance, Difference, RowProblem, SchemaResult } from "@zod-to-effect/verify"
import { listed, paint, plural, printable } from "../terminal.ts"

type Results = ReadonlyArray<SchemaResult>

const ASPECTS: Readonly<Record<Difference["aspect"], string>> = {
  verdict: "accepts other inputs",
  output: "gives another result",
  paths: "reports issues at other paths",
  messages: "gives other messages",
  "json-schema": "has another JSON Schema",
  load: "no longer loads",
  missing: "is gone",
  run: "no longer runs",
}

const ALLOWANCES: Readonly<Record<Allowance, string>> = {
  infinity: "±Infinity is now rejected where Zod 3 took it",
  "non-plain-object": "an object that is not plain, such as a Date, now passes for a record or an object",
  "proto-key": "an own __proto__ key is treated differently",
  "multiple-of": "multipleOf rounds its last digit differently",
}

const ROW_PROBLEMS: Readonly<Record<RowProblem["problem"], string>> = {
  "never-valid": "Samples that never met their schema",
  "does-not-encode": "Samples that would fail to encode",
  "needs-instances": "Samples that encode only as class instances (decode them first, or use acceptPlain)",
}

const SHOWN_ERRORS = 10

export function formatReport(results: Results, base: string): string {
  if (results.length === 0) return `No Zod schema was found here at ${printable(base)}.`
  const differing = results
    .filter(({ status }) => status === "differs")
    .map((result) => [
      paint(["bold", "red"], printable(`Differs: ${place(result)}`)),
      ...result.differences.flatMap(({ side, aspect, input, old, new: now }) =>
        [
          `  ${["load", "missing", "run"].includes(aspect) ? "It" : side === "effect" ? "The Effect schema" : "The Zod side"} ${ASPECTS[aspect]}`,
          ...(input === undefined ? [] : [`    input   ${input}`]),
          `    before  ${old}`,
          `    now     ${now}`,
        ].map(printable),
      ),
    ])
  const rows = Object.entries(ROW_PROBLEMS).map(([kind, title]) =>
    section(
      title,
      results.flatMap(({ name, rows: all }) =>
        all.filter(({ problem }) => problem === kind).map(({ row, message }) => `${row}  ${name}: ${message}`),
      ),
    ),
  )
  const notes = Object.entries(ALLOWANCES).flatMap(([kind, text]) => {
    const noted = results.filter((result) => result.notes.some(({ allowance }) => allowance === kind))
    return noted.length === 0 ? [] : `${text} (${plural(noted.length, "schema")}, such as ${noted[0]?.name})`
  })
  const known = section("Known differences", notes)
  return [...differing, ...rows, formatErrors(results), formatSkipped(results), known, formatTotals(results)]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")
}

/** Of a schema that differs anyway, they would say nothing new. */
function formatErrors(results: Results): Array<string> {
  const found = results.flatMap(({ errors, ...result }) =>
    errors?.example && result.status !== "differs" ? { ...errors, ...errors.example, at: place(result) } : [],
  )
  if (found.length === 0) return []
  const lines = found
    .slice(0, SHOWN_ERRORS)
    .flatMap(({ at, compared, same, input, old, new: now }) => [
      `  ${at}: ${compared - same} of ${plural(compared, "error")}`,
      `    input   ${input}`,
      `    before  ${old}`,
      `    now     ${now}`,
    ])
  if (found.length > SHOWN_ERRORS) lines.push(`  and ${found.length - SHOWN_ERRORS} more, which --json lists`)
  return [paint(["bold", "yellow"], "Errors that will differ from Zod's after finish"), ...lines.map(printable)]
}

export function formatSkipped(results: Results): Array<string> {
  return section(
    "Skipped",
    results.filter(({ status }) => status === "skipped").map((result) => `${place(result)}: ${result.reason}`),
  )
}

export function formatTotals(results: Results): Array<string> {
  const count = (wanted: string): number => results.filter(({ status }) => status === wanted).length
  const sum = (field: "tried" | "accepted"): number => results.reduce((total, result) => total + result[field], 0)
  const errors = (field: "compared" | "same"): number =>
    results.reduce((total, result) => total + (result.errors?.[field] ?? 0), 0)
  return [
    paint(
      "bold",
      `Verified ${plural(results.length, "schema")}: ${count("same")} same, ${count("differs")} different, ${count("skipped")} skipped.`,
    ),
    `Tried ${plural(sum("tried"), "input")}, of which the old schemas accepted ${sum("accepted")}. This is testing, not proof.`,
    ...(errors("compared") > 0
      ? [`The error report was Zod's for ${errors("same")} of ${plural(errors("compared"), "rejected input")}.`]
      : []),
  ]
}

function place({ file, line, name }: SchemaResult): string {
  return `${file}:${line}  ${name}`
}

function section(title: string, lines: ReadonlyArray<string>): Array<string> {
  return lines.length === 0 ? [] : [paint(["bold", "yellow"], title), ...listed(lines)]
}
