import { format, type Format, type FormatOptions, type LenientOptions, whole } from "./format.ts"
import { parseUrl } from "./parse-url.ts"
import { isHostLabel } from "./url.ts"

export function isIpv4(options?: FormatOptions): Format {
  return format({ name: "ipv4", expected: "an IPv4 address", test: isDottedQuad, keyword: "ipv4" }, options)
}

/** `lenient` takes any text that makes a valid URL between `http://[` and `]`. */
export function isIpv6(options: LenientOptions = {}): Format {
  const test = (text: string): boolean => isUrlIpv6(text, options)
  return format({ name: "ipv6", expected: "an IPv6 address", test, keyword: "ipv6" }, options)
}

export function isCidrv4(options?: FormatOptions): Format {
  const test = (text: string): boolean => isRange(text, 32, isDottedQuad)
  return format({ name: "cidrv4", expected: "an IPv4 range", test }, options)
}

export function isCidrv6(options: LenientOptions = {}): Format {
  // Zod reads the prefix as any number that prints as it was written, so `1.5` and `NaN` pass.
  const isPrefix = (text: string): boolean => String(Number(text)) === text && !(Number(text) < 0 || Number(text) > 128)
  const test = (text: string): boolean => {
    const [address = "", prefix = "", ...others] = text.split("/")
    return others.length === 0 && isPrefix(prefix) && isUrlIpv6(address, options)
  }
  return format({ name: "cidrv6", expected: "an IPv6 range", test }, options)
}

/** Six pairs of hex digits, all in one case. */
export function isMac(options: FormatOptions & { readonly delimiter?: string } = {}): Format {
  const delimiter = (options.delimiter ?? ":").replace(/\W/g, "\\$&")
  const inCase = (letters: string): string => Array(6).fill(`[\\d${letters}]{2}`).join(delimiter)
  return format({ name: "mac", expected: "a MAC address", test: whole(`${inCase("a-f")}|${inCase("A-F")}`) }, options)
}

export function isHostname(options?: FormatOptions): Format {
  const test = (text: string): boolean => {
    const name = text.replace(/\.$/, "")
    return name.length <= 253 && name.split(".").every(isHostLabel)
  }
  return format({ name: "hostname", expected: "a host name", test, keyword: "hostname" }, options)
}

export function isDottedQuad(text: string): boolean {
  const octets = text.split(".")
  return octets.length === 4 && octets.every((octet) => isDecimal(octet, 255))
}

export function isRange(text: string, bits: number, isAddress: (text: string) => boolean): boolean {
  const [address = "", prefix = "", ...others] = text.split("/")
  return others.length === 0 && isDecimal(prefix, bits) && isAddress(address)
}

function isDecimal(text: string, maximum: number): boolean {
  return /^(?:0|[1-9]\d*)$/.test(text) && Number(text) <= maximum
}

function isUrlIpv6(text: string, { lenient }: LenientOptions): boolean {
  return (lenient === true || /^[\da-f:.]+$/i.test(text)) && parseUrl(`http://[${text}]`) !== undefined
}
