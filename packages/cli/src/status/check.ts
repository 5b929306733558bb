import fs from "node:fs"
import path from "node:path"
import { guard, readAllowed, writeAllowed } from "@zod-to-effect/retire-zod"
import { workflowCommand } from "@zod-to-effect/project/text"
import { type ExitCode, type Invocation, UsageError } from "../command.ts"
import { chosenFormat } from "../chosen-format.ts"
import { plural, printable } from "../terminal.ts"
import { openProject, relative } from "../write.ts"

export function runCheck(invocation: Invocation): ExitCode {
  const { values, positionals } = invocation
  if (positionals.length > 0)
    throw new UsageError("--check and --update-baseline take no paths: they cover the whole project.")
  const format = chosenFormat(invocation, ["terminal", "json", "github"])
  const { project } = openProject(invocation)
  const baseline = (values.baseline as string | undefined) ?? relative(path.join(project.root, "zod-baseline.json"))
  const isUpdate = values["update-baseline"] === true
  // It is read before an update too, so that no other kind of file is overwritten.
  const allowed = fs.existsSync(baseline) || (values.baseline && !isUpdate) ? readAllowed(baseline) : {}
  const verdict = guard(project, allowed)
  if (isUpdate) {
    writeAllowed(baseline, verdict.current)
    console.error(`Wrote ${baseline}.`)
  }
  // A new baseline lists exactly today's schemas, and excuses no twin.
  const found = verdict.violations.filter(({ kind }) => !isUpdate || kind === "twin")
  const stale = isUpdate ? [] : verdict.stale
  const violations = found.map((violation) => ({ ...violation, file: relative(violation.file) }))
  const lines = violations.map(({ file, line, message }) =>
    format === "github"
      ? workflowCommand("error", { file, line }, [message])
      : printable(`${file}:${line}  ${message}`),
  )
  const advice =
    stale.length > 0 ? ` ${plural(stale.length, "schema")} of the baseline can go: run --update-baseline.` : ""
  console.log(
    format === "json"
      ? JSON.stringify({ version: 1, violations, stale }, undefined, 2)
      : [...lines, `${plural(violations.length, "violation")}.${advice}`].join("\n"),
  )
  return values.check && violations.length > 0 ? 1 : 0
}
