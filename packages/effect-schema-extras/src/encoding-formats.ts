import { format, type Format, type FormatOptions, type LenientOptions, whole } from "./format.ts"

const HASH_BYTES = { md5: 16, sha1: 20, sha256: 32, sha384: 48, sha512: 64 } as const

export const BASE64_URLS = "(?:[\\w-]{4})*(?:[\\w-]{1,2}[AQgw])?"

export interface JwtOptions extends FormatOptions {
  readonly alg?: string
}

/** Padded base64. `lenient` takes all that `atob` does at a length divisible by four, white space included. */
export function isBase64(options: LenientOptions = {}): Format {
  const test = (text: string): boolean =>
    text.length % 4 === 0 && (options.lenient ? decodeBase64(text) !== undefined : /^[A-Za-z\d+/]*={0,2}$/.test(text))
  const sample = "(?:[A-Za-z\\d+/]{4})*(?:[A-Za-z\\d+/](?:[AQgw]=|[A-Za-z\\d+/][AQgw])=)?"
  return format({ name: "base64", expected: "base64", test, sample }, options)
}

/** Base64url without padding. `Schema.isBase64Url` also takes padding. */
export function isBase64Url(options?: FormatOptions): Format {
  const test = (text: string): boolean => text.length % 4 !== 1 && /^[\w-]*$/.test(text)
  return format({ name: "base64url", expected: "base64url", test, sample: BASE64_URLS }, options)
}

export function isHex(options?: FormatOptions): Format {
  return format({ name: "hex", expected: "hexadecimal digits", test: whole("[\\da-fA-F]*") }, options)
}

/** A digest of the right length for `algorithm`, in hex unless `enc` says otherwise. */
export function isHash(
  algorithm: keyof typeof HASH_BYTES,
  options: FormatOptions & { readonly enc?: "hex" | "base64" | "base64url" } = {},
): Format {
  const bytes = HASH_BYTES[algorithm]
  const sextets = Math.ceil((bytes * 8) / 6)
  const source = {
    hex: `[\\da-fA-F]{${bytes * 2}}`,
    base64: `[A-Za-z\\d+/]{${sextets}}${"=".repeat(-sextets & 3)}`,
    base64url: `[\\w-]{${sextets}}`,
  }[options.enc ?? "hex"]
  return format({ name: "hash", expected: `a ${algorithm} digest`, test: whole(source), args: [algorithm] }, options)
}

/** Three parts, of which the first is a JWT header. The signature is not verified. */
export function isJwt(options: JwtOptions = {}): Format {
  const test = (text: string): boolean => {
    const [header = "", ...others] = text.split(".")
    return others.length === 2 && isJwtHeader(header, options.alg)
  }
  return format({ name: "jwt", expected: "a JWT", test, sample: tokensWith(options.alg) }, options)
}

/** A pattern of tokens with an empty payload. */
export function tokensWith(algorithm: string | undefined): string {
  const alg = algorithm && /^[\w-]+$/.test(algorithm) ? algorithm : "HS256"
  return `${btoa(JSON.stringify({ alg, typ: "JWT" })).replaceAll("=", "")}\\.e30\\.[\\w-]{43,}`
}

export function isJwtHeader(base64: string, algorithm: string | undefined): boolean {
  try {
    const header: { typ?: unknown; alg?: unknown } = JSON.parse(decodeBase64(base64) ?? "")
    return (
      (!("typ" in header) || header.typ === "JWT") && Boolean(header.alg) && (!algorithm || header.alg === algorithm)
    )
  } catch {
    return false
  }
}

function decodeBase64(text: string): string | undefined {
  try {
    return atob(text)
  } catch {
    return undefined
  }
}
