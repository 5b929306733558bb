import * as Patterns from "effect/RegExp"
import * as Schema from "effect/Schema"
import { format, type Format, type FormatOptions, type LenientOptions, whole } from "./format.ts"
import { generable } from "./sample-patterns.ts"

const ATOM = "[\\w'+-]"
const EMAIL = `(?:${ATOM}+\\.)*${ATOM}*[\\w+-]@(?:[A-Za-z\\d][A-Za-z\\d-]*\\.)+[A-Za-z]{2,}`

export function isEmail(options: FormatOptions & { readonly pattern?: RegExp } = {}): Format {
  const test = options.pattern ?? whole(EMAIL)
  // In lower case, so that they pass after `toLowerCase` too.
  const sample = options.pattern ? undefined : "[a-z\\d]+(?:[._+-][a-z\\d]+)?@[a-z\\d]+\\.[a-z]{2,}"
  return format({ name: "email", expected: "an email address", test, keyword: "email", sample }, options)
}

/** Only emoji. `lenient` also takes what may merely be part of one, such as a lone digit. */
export function isEmoji(options: LenientOptions = {}): Format {
  const parts = /^[\p{Extended_Pictographic}\p{Emoji_Component}]+$/u
  const picture = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u
  const test = (text: string): boolean => parts.test(text) && (options.lenient === true || picture.test(text))
  return format({ name: "emoji", expected: "emoji", test, sample: "[\\u{1f600}-\\u{1f64f}]+" }, options)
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
  const sample = `[a-z]{${Math.max(0, Math.ceil(options.position || 0))},}${Patterns.escape(String(part))}[a-z]*`
  return format({ name: "includes", expected: `a string including "${part}"`, test, sample, args: [part] }, options)
}

/** A phone number in international form. `lenient` takes a leading zero. */
export function isE164(options: LenientOptions = {}): Format {
  const test = whole(options.lenient ? "\\+\\d{7,15}" : "\\+[1-9]\\d{6,14}")
  return format({ name: "e164", expected: "an E.164 phone number", test }, options)
}

/** A format of your own, under a name that reaches Zod's issues and JSON Schema. */
export function isFormat(name: string, test: RegExp | ((text: string) => unknown), options?: FormatOptions): Format {
  return format({ name: "stringFormat", expected: `a valid ${name}`, test, keyword: name, args: [name, test] }, options)
}

/** `Schema.isPattern`, with arbitraries for a pattern that Effect generates nothing from, such as one with the flag `i`. */
export function isPattern(pattern: RegExp, annotations?: Schema.Annotations.Filter): Format {
  // Readers of Effect's check take the first for the pattern itself.
  const patterns = [{ source: pattern.source, flags: pattern.flags }, generable(pattern)] as const
  return Schema.isPattern(pattern, { arbitraryConstraint: { patterns }, ...annotations })
}
