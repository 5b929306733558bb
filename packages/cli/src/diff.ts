import { structuredPatch } from "diff"
import { paint, printable } from "./terminal.ts"

/** Past this many changed lines the file is shown as replaced whole, because finding the least diff takes too long. */
const MAX_EDIT_LENGTH = 5000

/** A unified diff of one file, which `git apply` takes when it is not coloured. */
export function formatDiff(file: string, original: string | undefined, after: string): string {
  const before = original ?? ""
  const lines = (text: string, sign: string): Array<string> =>
    text
      .replace(/\n$/, "")
      .split("\n")
      .map((line) => sign + line)
  const whole = {
    oldStart: 1,
    oldLines: lines(before, "").length,
    newStart: 1,
    newLines: lines(after, "").length,
    lines: [...lines(before, "-"), ...lines(after, "+")],
  }
  const hunks = structuredPatch(file, file, before, after, "", "", { context: 3, maxEditLength: MAX_EDIT_LENGTH })
    ?.hunks ?? [whole]
  const coloured = (line: string): string =>
    line.startsWith("+") ? paint("green", line) : line.startsWith("-") ? paint("red", line) : line
  return [
    paint("bold", original === undefined ? "--- /dev/null" : `--- a/${printable(file)}`),
    paint("bold", `+++ b/${printable(file)}`),
    ...hunks.flatMap((hunk) => [
      paint("cyan", `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`),
      ...hunk.lines.map((line) => coloured(printable(line))),
    ]),
  ].join("\n")
}
