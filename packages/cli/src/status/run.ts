import { type Counts, type Status, status } from "@zod-to-effect/retire-zod"
import { codeSpan } from "@zod-to-effect/project/text"
import type { ExitCode, Invocation } from "../command.ts"
import { chosenFormat } from "../chosen-format.ts"
import { listed, paint, plural, printable } from "../terminal.ts"
import { openProject, relative } from "../write.ts"

const COLUMNS = ["Zod", "Bridged", "Effect", "Callers", "Wrappers"]
const cells = ({ zod, bridged, effect, callers, wrappers }: Counts): Array<string> =>
  [zod, bridged, effect, callers, wrappers].map(String)

export function runStatus(invocation: Invocation): ExitCode {
  const format = chosenFormat(invocation, ["terminal", "json", "markdown"])
  const { project, targets } = openProject(invocation)
  const found = status(project, targets)
  const near = <T extends { dir: string }>(row: T): T => ({ ...row, dir: relative(row.dir) || "." })
  const report: Status = {
    total: found.total,
    packages: found.packages.map((owner) => ({ ...near(owner), folders: owner.folders.map(near) })),
    batches: found.batches.map((batch) => ({ ...batch, files: batch.files.map(relative) })),
    blockers: found.blockers.map((blocker) => ({ ...blocker, file: relative(blocker.file) })),
  }
  console.log(
    format === "json"
      ? JSON.stringify({ version: 1, ...report }, undefined, 2)
      : (format === "markdown" ? markdown : terminal)(report).join("\n"),
  )
  return 0
}

function terminal({ total, packages, batches, blockers }: Status): Array<string> {
  const row = (texts: Array<string>, name: string): string =>
    `${texts.map((text) => text.padStart(9)).join("")}  ${printable(name)}`
  return [
    paint("bold", row(COLUMNS, "")),
    ...packages.flatMap((owner) => [
      row(cells(owner), `package ${owner.dir}`),
      ...owner.folders.map((folder) => row(cells(folder), `  ${folder.dir}`)),
    ]),
    paint("bold", row(cells(total), "total")),
    ...batches.flatMap(({ title, files, schemas }, index) => [
      "",
      paint("bold", `Batch ${index + 1}: ${title} (${plural(schemas, "schema")})`),
      ...listed(files),
    ]),
    ...(blockers.length > 0 ? ["", paint(["bold", "yellow"], "Would stay in Zod")] : []),
    ...listed(
      blockers.map(
        ({ file, line, name, detail, holdsBack }) => `${file}:${line}  ${name} holds back ${holdsBack}: ${detail}`,
      ),
    ),
  ]
}

function markdown({ total, packages, batches, blockers }: Status): Array<string> {
  const row = (name: string, texts: Array<string>): string =>
    `| ${[name.replaceAll("|", "\\|"), ...texts].join(" | ")} |`
  const folders = packages.flatMap((owner) => owner.folders)
  return [
    row("Folder", COLUMNS),
    row(
      "---",
      COLUMNS.map(() => "--:"),
    ),
    ...folders.map((folder) => row(codeSpan(folder.dir), cells(folder))),
    row("Total", cells(total)),
    "",
    ...folders.filter(({ zod }) => zod === 0).map(({ dir }) => `- [x] ${codeSpan(dir)}`),
    ...batches.flatMap(({ title, files }) => [`- [ ] ${title}`, ...files.map((file) => `  - [ ] ${codeSpan(file)}`)]),
    ...blockers.map(
      ({ file, name, detail, holdsBack }) =>
        `- [ ] ${codeSpan(name)} in ${codeSpan(file)} holds back ${holdsBack}: ${codeSpan(detail)}`,
    ),
  ]
}
