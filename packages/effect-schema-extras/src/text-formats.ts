import { format, type Format, type FormatOptions, type LenientOptions, whole } from "./format.ts"

const ATOM = "[\\w'+-]"
const EMAIL = `(?:${ATOM}+\\.)*${ATOM}*[\\w+-]@(?:[A-Za-z\\d][A-Za-z\\d-]*\\.)+[A-Za-z]{2,}`

export function isEmail(options: FormatOptions & { readonly pattern?: RegExp } = {}): Format {
  const test = options.pattern ?? whole(EMAIL)
  return format({ name: "email", expected: "an email address", test, keyword: "email" }, options)
}

/** Only emoji. `lenient` also takes what may merely be part of one, such as a lone digit. */
export function isEmoji(options: LenientOptions = {}): Format {
  const parts = /^[\p{Extended_Pictographic}\p{Emoji_Component}]+$/u
  const picture = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u
  const test = (text: string): boolean => parts.test(text) && (options.lenient === true || picture.test(text))
  return format({ name: "emoji", expected: "emoji", test }, options)
}

/** No upper-case ASCII letter. `Schema.isLowercased` also looks at other alphabets. */
export function isAsciiLowercase(options?: FormatOptions): Format {
  return format({ name: "lowercase", expected: "no upper-case letters", test: whole("[^A-Z]*") }, options)
}

/** No lower-case ASCII letter. */
export function isAsciiUppercase(options?: FormatOptions): Format {
  return format({ name: "uppercase", expected: "no lower-case letters", test: whole("[^a-z]*") }, options)
}

/** Holds `part` at or after `position`. */
export function isIncludingFrom(part: string, options: FormatOptions & { readonly position?: number }): Format {
  const test = (text: string): boolean => text.includes(part, options.position)
  return format({ name: "includes", expected: `a string including "${part}"`, test, args: [part] }, options)
}

/** A phone number in international form. `lenient` takes a leading zero. */
export function isE164(options: LenientOptions = {}): Format {
  const test = whole(`\\+${options.lenient ? "" : "(?!0)"}\\d{7,15}`)
  return format({ name: "e164", expected: "an E.164 phone number", test }, options)
}

/** A format of your own, under a name that reaches Zod's issues and JSON Schema. */
export function isFormat(name: string, test: RegExp | ((text: string) => unknown), options?: FormatOptions): Format {
  return format({ name: "stringFormat", expected: `a valid ${name}`, test, keyword: name, args: [name, test] }, options)
}
