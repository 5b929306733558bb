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
