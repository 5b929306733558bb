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

/** A day of the calendar as `YYYY-MM-DD`. */
export function isIsoDate(options?: FormatOptions): Format {
  return format({ name: "date", expected: "an ISO date", test: isCalendarDay, keyword: "date" }, options)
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
  return format({ name: "duration", expected: "an ISO duration", test, keyword: "duration" }, options)
}

export function dateTime(timeSource: string, options: FormatOptions): Format {
  const afterDay = whole(`T(?:${timeSource})`)
  const test = (text: string): boolean => isCalendarDay(text.slice(0, 10)) && afterDay.test(text.slice(10))
  return format({ name: "datetime", expected: "an ISO date and time", test, keyword: "date-time" }, options)
}

function time({ precision }: TimeOptions, secondsOptional: boolean | undefined): string {
  if (precision === -1) return CLOCK
  if (typeof precision === "number") return `${CLOCK}:[0-5]\\d${precision === 0 ? "" : `\\.\\d{${precision}}`}`
  return `${CLOCK}(?::[0-5]\\d(?:\\.\\d+)?)${secondsOptional ? "?" : ""}`
}

function isCalendarDay(text: string): boolean {
  const [, year = 0, month = 0, day = 0] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? []
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  const days = [0, 31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month] ?? 0
  return day >= 1 && day <= days
}
