import { format, type Format, type FormatOptions, type LenientOptions, whole } from "./format.ts"

const hex = (count: number): string => `[\\da-fA-F]{${count}}`
export const guidPattern = (): RegExp => whole([8, 4, 4, 4, 12].map(hex).join("-"))

export interface UuidOptions extends FormatOptions {
  readonly version?: `v${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8}`
  /** Set to `false` to reject the max UUID. */
  readonly max?: boolean
}

/** An RFC 9562 UUID. Unlike `Schema.isUUID` it takes the max UUID in lower case only. */
export function isUuid(options: UuidOptions = {}): Format {
  const version = options.version?.slice(1)
  const usual = `${hex(8)}-${hex(4)}-${version ?? "[1-8]"}${hex(3)}-[89abAB]${hex(3)}-${hex(12)}`
  const filled = (digit: string): string => [8, 4, 4, 4, 12].map((count) => `${digit}{${count}}`).join("-")
  const special = version ? [] : options.max === false ? [filled("0")] : [filled("0"), filled("f")]
  const test = whole([usual, ...special].join("|"))
  const sample = usual.replace(/A-F|AB/g, "")
  return format({ name: "uuid", expected: "a UUID", test, keyword: "uuid", sample }, options)
}

/** Anything shaped like a UUID, of any version and variant. */
export function isGuid(options?: FormatOptions): Format {
  return format({ name: "guid", expected: "a GUID", test: guidPattern(), keyword: "uuid" }, options)
}

export function isNanoid(options: FormatOptions & { readonly length?: number } = {}): Format {
  return format({ name: "nanoid", expected: "a Nano ID", test: whole(`[\\w-]{${options.length ?? 21}}`) }, options)
}

/** `lenient` takes any eight or more characters after the `c` but spaces and hyphens. */
export function isCuid(options: LenientOptions = {}): Format {
  const test = whole(options.lenient ? "[cC][^-\\s]{8,}" : "[cC][a-z\\d]{6,}")
  return format({ name: "cuid", expected: "a CUID", test }, options)
}

export function isCuid2(options?: FormatOptions): Format {
  return format({ name: "cuid2", expected: "a CUID2", test: whole("[a-z\\d]+") }, options)
}

/** `lenient` takes timestamps past the largest that fits; `upperCase` rejects lower-case letters. */
export function isUlid(options: LenientOptions & { readonly upperCase?: boolean } = {}): Format {
  const digit = options.upperCase ? "(?![ILOU])[A-Z\\d]" : "(?![ILOUilou])[A-Za-z\\d]"
  const test = whole(`${options.lenient ? "" : "(?=[0-7])"}(?:${digit}){26}`)
  return format({ name: "ulid", expected: "a ULID", test, sample: "[0-7][\\dA-HJKMNP-TV-Z]{25}" }, options)
}

export function isXid(options?: FormatOptions): Format {
  return format({ name: "xid", expected: "an XID", test: whole("[a-vA-V\\d]{20}") }, options)
}

export function isKsuid(options?: FormatOptions): Format {
  return format({ name: "ksuid", expected: "a KSUID", test: whole("[A-Za-z\\d]{27}") }, options)
}

/** Twelve to nineteen digits that pass the Luhn test, with single spaces or hyphens between them. */
export function isCreditCard(options?: FormatOptions): Format {
  const test = (text: string): boolean => {
    if (!/^\d+(?:[ -]\d+)*$/.test(text)) return false
    const digits = Array.from(text.replace(/\D/g, ""), Number).reverse()
    const sum = digits.reduce((total, digit, at) => total + (at % 2 === 0 ? digit : digit * 2 - (digit > 4 ? 9 : 0)), 0)
    return digits.length >= 12 && digits.length <= 19 && sum % 10 === 0
  }
  // Each of these pairs adds a multiple of ten.
  const sample = "(?:00|18|26|34|42|59|67|75|83|91){6,9}"
  return format({ name: "creditCard", expected: "a card number", test, sample }, options)
}

/** An IBAN without spaces whose check digits hold. */
export function isIban(options?: FormatOptions): Format {
  const test = (text: string): boolean => {
    const checkDigits = Number(/^[A-Z]{2}(\d\d)[A-Z\d]{11,30}$/.exec(text)?.[1])
    if (!(checkDigits >= 2 && checkDigits <= 98)) return false
    const digits = Array.from(text.slice(4) + text.slice(0, 4), (character) => Number.parseInt(character, 36))
    return BigInt(digits.join("")) % 97n === 1n
  }
  // Multiples of 97 leave the check digits as they are.
  const sample = "DE36(?:000|097|194|291|388|485|582|679|776|873|970){6}"
  return format({ name: "iban", expected: "an IBAN", test, sample }, options)
}
