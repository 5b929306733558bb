import { format, type Format, type FormatOptions, whole } from "./format.ts"

export interface TimeOptions extends FormatOptions {
  /** The exact number of decimals in the seconds; `-1` allows no seconds. */
  readonly precision?: number | null
}

export interface DateTimeOptions extends TimeOptions {
  /** Also takes an offset such as `+02:00`. */
  readonly offset?: boolean
  /** Also takes a time without a zone. */
  readonly local?: boolean
  /** Takes `12:30Z`. */
  readonly secondsOptional?: boolean
}

export const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d"
// A pattern and no arithmetic, so that JSON Schema can say it too.
const BY_FOUR = "(?:[02468][048]|[13579][26])"
const ANY_YEAR = "(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31"
const LEAP_YEAR = `\\d\\d(?:0[48]|[2468][048]|[13579][26])|${BY_FOUR}00`
const DAY = `\\d{4}-(?:${ANY_YEAR})|(?:${LEAP_YEAR})-02-29`

export const DURATIONS = "P\\d+[YMWD]|P(?:\\d+D)?T\\d+[HMS]"

/** A day of the calendar as `YYYY-MM-DD`. */
export function isIsoDate(options?: FormatOptions): Format {
  return format({ name: "date", expected: "an ISO date", test: whole(DAY), keyword: "date" }, options)
}

export function isIsoTime(options: TimeOptions = {}): Format {
  return format({ name: "time", expected: "an ISO time", test: whole(time(options, true)) }, options)
}

export function isIsoDateTime(options: DateTimeOptions = {}): Format {
  const zoned = `${time(options, options.secondsOptional)}(?:Z${options.offset ? `|[+-]${CLOCK}` : ""})`
  return dateTime(options.local ? `${zoned}|${time(options, true)}` : zoned, options)
}

/** An ISO 8601 duration: weeks alone, or any of the other units in order. */
export function isIsoDuration(options?: FormatOptions): Format {
  const units = (letters: string): string => Array.from(letters, (letter) => `(?:\\d+${letter})?`).join("")
  const test = whole(`P\\d+W|P(?=.)${units("YMD")}(?:T(?=.)${units("HM")}(?:\\d+(?:[.,]\\d+)?S)?)?`)
  return format(
    { name: "duration", expected: "an ISO duration", test, keyword: "duration", sample: DURATIONS },
    options,
  )
}

export function dateTime(timeSource: string, options: FormatOptions): Format {
  const test = whole(`(?:${DAY})T(?:${timeSource})`)
  return format({ name: "datetime", expected: "an ISO date and time", test, keyword: "date-time" }, options)
}

function time({ precision }: TimeOptions, secondsOptional: boolean | undefined): string {
  if (precision === -1) return CLOCK
  if (typeof precision === "number") return `${CLOCK}:[0-5]\\d${precision === 0 ? "" : `\\.\\d{${precision}}`}`
  return `${CLOCK}(?::[0-5]\\d(?:\\.\\d+)?)${secondsOptional ? "?" : ""}`
}
