import fs from "node:fs"
import path from "node:path"
import {
  failures,
  type Format,
  formatReport,
  FORMATS,
  readBaseline,
  type Report,
  SEVERITIES,
  type Severity,
  withBaseline,
  writeBaseline,
} from "@zod-to-effect/parity"
import { type ExitCode, type Invocation, UsageError } from "../command.ts"
import { paint } from "../terminal.ts"

const COLOURS = { breaking: "red", compatible: "cyan", unproven: "yellow", docs: "dim" } as const

/** Checks the options for reports, runs `compare`, and prints and writes its report. */
export async function reporting({ values }: Invocation, compare: () => Promise<Report>): Promise<ExitCode> {
  const failOn = severitiesOf(values["fail-on"] as string | undefined)
  const format = formatOf(values.json ? "json" : ((values.format as string | undefined) ?? "terminal"))
  const files = ((values.report ?? []) as Array<string>).map((given) => {
    const [, name, file] = /^(\w+)=([^]+)$/.exec(given) ?? []
    if (name === undefined || file === undefined) throw new UsageError(`--report takes FORMAT=FILE, not "${given}".`)
    return { format: formatOf(name), file }
  })
  const baseline = values.baseline as string | undefined
  const isUpdate = values["update-baseline"] === true
  if (isUpdate && baseline === undefined) throw new UsageError("--update-baseline needs --baseline FILE.")
  let accepted = baseline === undefined || (isUpdate && !fs.existsSync(baseline)) ? [] : readBaseline(baseline)

  const found = await compare()
  if (isUpdate && baseline !== undefined) {
    const failing = failures(found, failOn)
    writeBaseline(
      baseline,
      failing,
      found.differences.filter((difference) => !failing.includes(difference)),
    )
    accepted = readBaseline(baseline)
    console.error(`Wrote ${baseline}. An entry counts once its reason is filled in.`)
  }
  const report = withBaseline(found, accepted)
  for (const { format: wanted, file } of files) {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, `${formatReport(report, wanted, { failOn })}\n`)
  }
  console.log(
    formatReport(report, format, { failOn, paint: (severity, text) => paint(["bold", COLOURS[severity]], text) }),
  )
  return !isUpdate && failures(report, failOn).length > 0 ? 1 : 0
}

function formatOf(name: string): Format {
  if (!Object.hasOwn(FORMATS, name))
    throw new UsageError(`There is no format "${name}". The formats are: ${Object.keys(FORMATS).join(", ")}.`)
  return name as Format
}

function severitiesOf(list: string | undefined): Array<Severity> | undefined {
  if (list === "none") return []
  return list?.split(",").map((given) => {
    const severity = SEVERITIES.find((name) => name === given.trim())
    if (!severity) throw new UsageError(`--fail-on takes none, or a list of ${SEVERITIES.join(", ")}, not "${given}".`)
    return severity
  })
}
