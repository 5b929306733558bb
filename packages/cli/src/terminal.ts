import { styleText } from "node:util"

type Format = Parameters<typeof styleText>[0]

function hasColour(): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false"
  return process.stdout.isTTY && !NO_COLOR && TERM !== "dumb"
}

export function paint(format: Format, text: string): string {
  return hasColour() ? styleText(format, text, { validateStream: false }) : text
}

/** Shows control characters in users' text, which a terminal would otherwise obey. */
export function printable(text: string): string {
  return text.replace(
    /(?!\r\n|\r$|[\n\t])\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  )
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`
}

const LISTED = 15

/** The first of `lines`, indented, and how many more there are. */
export function listed(lines: ReadonlyArray<string>): Array<string> {
  const more = lines.length > LISTED ? [`and ${lines.length - LISTED} more (--json lists all)`] : []
  return [...lines.slice(0, LISTED), ...more].map((line) => `  ${printable(line)}`)
}
