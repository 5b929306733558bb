import { CLOCK, dateTime, type DateTimeOptions, DURATIONS, type TimeOptions } from "./date-formats.ts"
import { BASE64_URLS, isJwtHeader, type JwtOptions, tokensWith } from "./encoding-formats.ts"
import { format, type Format, type FormatOptions, whole } from "./format.ts"
import { guidPattern, isCuid as isCuid4, isUlid as isUlid4 } from "./identifier-formats.ts"
import { CIDRV4, IPV4, SOME_CIDRV6, SOME_IPV6 } from "./network-formats.ts"
import { isEmoji as isEmoji4 } from "./text-formats.ts"
import { parseUrl, someUrls } from "./parse-url.ts"

interface SecondsOptions {
  /** Rejects `12:30`, as Zod did before 3.24.4. */
  readonly secondsRequired?: boolean
}

interface IpOptions extends FormatOptions {
  readonly version?: "v4" | "v6"
}

/** A string that `new URL` can parse. It is not trimmed. */
export function isUrl(options?: FormatOptions): Format {
  return format({ name: "url", expected: "a URL", test: parseUrl, keyword: "uri", sample: someUrls() }, options)
}

/** A UUID of any version and variant. */
export function isUuid(options?: FormatOptions): Format {
  return format({ name: "uuid", expected: "a UUID", test: guidPattern(), keyword: "uuid" }, options)
}

export function isCuid(options?: FormatOptions): Format {
  return isCuid4({ ...options, lenient: true })
}

export function isUlid(options?: FormatOptions & { readonly upperCase?: boolean }): Format {
  return isUlid4({ ...options, lenient: true })
}

export function isEmoji(options?: FormatOptions): Format {
  return isEmoji4({ ...options, lenient: true })
}

/** Base64url, with or without padding. */
export function isBase64Url(options?: FormatOptions): Format {
  const test = (text: string): boolean =>
    /^[\w-]*={0,2}$/.test(text) && (text.endsWith("=") ? text.length % 4 === 0 : text.length % 4 !== 1)
  return format({ name: "base64url", expected: "base64url", test, sample: BASE64_URLS }, options)
}

export function isJwt(options: JwtOptions = {}): Format {
  const test = (text: string): boolean => {
    const header = /^([\w-]+)\.[\w-]+\.[\w-]*$/.exec(text)?.[1]
    return header !== undefined && isJwtHeader(header.replaceAll("-", "+").replaceAll("_", "/"), options.alg)
  }
  return format({ name: "jwt", expected: "a JWT", test, sample: tokensWith(options.alg) }, options)
}

export function isIsoTime(options: TimeOptions & SecondsOptions = {}): Format {
  return format({ name: "time", expected: "an ISO time", test: whole(time(options)) }, options)
}

export function isIsoDateTime(options: Omit<DateTimeOptions, "secondsOptional"> & SecondsOptions = {}): Format {
  return dateTime(
    `${time(options)}(?:Z${options.local ? "?" : ""}${options.offset ? "|[+-]\\d\\d:?\\d\\d" : ""})`,
    options,
  )
}

/** A duration in the extended form of ISO 8601: with signs, and a fraction in the last unit. */
export function isIsoDuration(options?: FormatOptions): Format {
  const units = (letters: string): string =>
    Array.from(letters, (letter) => `(?:[+-]?\\d+(?:${letter}|[.,]\\d+${letter}$))?`).join("")
  const test = whole(`[+-]?P(?=.)${units("YMWD")}(?:T(?=.)${units("HMS")})?`)
  return format(
    { name: "duration", expected: "an ISO duration", test, keyword: "duration", sample: DURATIONS },
    options,
  )
}

export function isIp(options: IpOptions = {}): Format {
  return format({ name: "ip", expected: "an IP address", ...ofVersion(options, IPV4, isIpv6, SOME_IPV6) }, options)
}

export function isCidr(options: IpOptions = {}): Format {
  const isRange = (text: string): boolean => isIpv6(/^(.*)\/(?:12[0-8]|(?:1[01]|[1-9])?\d)$/.exec(text)?.[1] ?? "")
  return format({ name: "cidr", expected: "an IP range", ...ofVersion(options, CIDRV4, isRange, SOME_CIDRV6) }, options)
}

function ofVersion(
  { version }: IpOptions,
  v4: string,
  isV6: (text: string) => boolean,
  someV6: string,
): { readonly test: RegExp | typeof isV6; readonly sample?: string } {
  const pattern = whole(v4)
  if (version === "v4") return { test: pattern }
  if (version === "v6") return { test: isV6, sample: someV6 }
  return { test: (text) => pattern.test(text) || isV6(text), sample: `${v4}|${someV6}` }
}

function time({ precision, secondsRequired }: TimeOptions & SecondsOptions): string {
  const fraction = precision ? `\\.\\d{${precision}}` : precision === 0 ? "" : "(?:\\.\\d+)?"
  // With a precision, Zod lets the seconds repeat.
  return `${CLOCK}(?::[0-5]\\d${fraction})${secondsRequired ? "" : precision ? "+" : "?"}`
}

/** Zod 3's reading: the plain forms, link-local addresses with a zone, and some that end in an IPv4 address. */
function isIpv6(text: string): boolean {
  const group = "[\\da-fA-F]{1,4}"
  if (whole(`fe80:(?::[\\da-fA-F]{0,4}){0,4}%[A-Za-z\\d]+`).test(text)) return true
  const mapped = whole(`(?:::(?:ffff(?::0{1,4})?:)?|(?:${group}:){1,4}:)((?:\\d+\\.){3}\\d+)`).exec(text)?.[1]
  if (mapped) return mapped.split(".").every((octet) => octet.length <= 2 || (/^[12]..$/.test(octet) && +octet <= 255))
  const halves = text.split("::").map((half) => (half === "" ? [] : half.split(":")))
  const groups = halves.flat()
  if (!groups.every((part) => whole(group).test(part))) return false
  return halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length <= 7
}
