import * as Patterns from "effect/RegExp"
import { format, type Format, type FormatOptions, type LenientOptions, whole } from "./format.ts"
import { parseUrl } from "./parse-url.ts"
import { isHostLabel } from "./url.ts"

const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)"
export const IPV4 = `(?:${OCTET}\\.){3}${OCTET}`
export const CIDRV4 = `${IPV4}/(?:3[0-2]|[12]?\\d)`
/** Not every form, only enough for samples. */
export const SOME_IPV6 = "(?:(?:[\\da-f]{1,4}:){7}|(?:[\\da-f]{1,4}:){1,6}:)[\\da-f]{1,4}"
export const SOME_CIDRV6 = `${SOME_IPV6}/(?:12[0-8]|(?:1[01]|[1-9])?\\d)`

export function isIpv4(options?: FormatOptions): Format {
  return format({ name: "ipv4", expected: "an IPv4 address", test: whole(IPV4), keyword: "ipv4" }, options)
}

/** `lenient` takes any text that makes a valid URL between `http://[` and `]`. */
export function isIpv6(options: LenientOptions = {}): Format {
  const test = (text: string): boolean => isUrlIpv6(text, options)
  return format({ name: "ipv6", expected: "an IPv6 address", test, keyword: "ipv6", sample: SOME_IPV6 }, options)
}

export function isCidrv4(options?: FormatOptions): Format {
  return format({ name: "cidrv4", expected: "an IPv4 range", test: whole(CIDRV4) }, options)
}

export function isCidrv6(options: LenientOptions = {}): Format {
  // Zod reads the prefix as any number that prints as it was written, so `1.5` and `NaN` pass.
  const isPrefix = (text: string): boolean => String(Number(text)) === text && !(Number(text) < 0 || Number(text) > 128)
  const test = (text: string): boolean => {
    const [address = "", prefix = "", ...others] = text.split("/")
    return others.length === 0 && isPrefix(prefix) && isUrlIpv6(address, options)
  }
  return format({ name: "cidrv6", expected: "an IPv6 range", test, sample: SOME_CIDRV6 }, options)
}

/** Six pairs of hex digits, all in one case. */
export function isMac(options: FormatOptions & { readonly delimiter?: string } = {}): Format {
  const delimiter = Patterns.escape(options.delimiter ?? ":")
  const inCase = (letters: string): string => Array(6).fill(`[\\d${letters}]{2}`).join(delimiter)
  return format({ name: "mac", expected: "a MAC address", test: whole(`${inCase("a-f")}|${inCase("A-F")}`) }, options)
}

export function isHostname(options?: FormatOptions): Format {
  const test = (text: string): boolean => {
    const name = text.replace(/\.$/, "")
    return name.length <= 253 && name.split(".").every(isHostLabel)
  }
  const sample = "[a-z][a-z\\d]{0,20}(?:\\.[a-z]{2,20}){0,9}"
  return format({ name: "hostname", expected: "a host name", test, keyword: "hostname", sample }, options)
}

function isUrlIpv6(text: string, { lenient }: LenientOptions): boolean {
  return (lenient === true || /^[\da-f:.]+$/i.test(text)) && parseUrl(`http://[${text}]`) !== undefined
}
