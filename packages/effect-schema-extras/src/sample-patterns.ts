// Patterns for Effect's arbitraries. Each sample still has to pass the real check, so a near miss only costs a retry.
import type * as Schema from "effect/Schema"

export type Pattern = Schema.Annotations.ToArbitrary.Pattern

/** A property escape, any other escape, a class, the start of a lookaround, or one character. */
const TOKEN = /\\[pP]\{.*?\}|\\(?:u\{\w+\}|u\w{4}|x\w\w|c\w|[^])|\[(?:\\[^]|[^\]])*\]|\(\?<?[=!]|[^]/g

export function tokensOf(source: string): Array<string> {
  return source.match(TOKEN) ?? []
}

/** Effect generates nothing from lookarounds, word boundaries, Unicode properties, or the flags `i`, `m` and `v`. */
export function generable({ source, flags }: Pattern): Pattern {
  const isUnicode = /[uv]/.test(flags)
  let skipped = 0
  const tokens = tokensOf(source).map((token) => {
    if (skipped > 0 || token.startsWith("(?")) {
      skipped += token[0] === "(" ? 1 : token === ")" ? -1 : 0
      return ""
    }
    if (/^\\b$/i.test(token)) return ""
    // What a lookahead asks for is likelier among few characters.
    if (token === "." || token === "[^]") return "[!-~]"
    return isUnicode && /\\p\{/i.test(token) ? someOf(new RegExp(token, flags.replace(/[gy]/g, ""))) : token
  })
  return { source: tokens.join(""), flags: isUnicode ? "u" : "" }
}

/** A class of the characters that `member` matches in a few alphabets. */
function someOf(member: RegExp): string {
  const points = [0x20, 0x3a0, 0x410, 0x4e00, 0x1f600].flatMap((first) =>
    Array.from({ length: 95 }, (_, at) => first + at),
  )
  const found = points.filter((point) => member.test(String.fromCodePoint(point)))
  return `[${found.map((point) => `\\u{${point.toString(16)}}`).join("")}]`
}

/** `pattern`, to stand inside another. */
export function embedded(pattern: Pattern): string {
  return `(?:${tokensOf(generable(pattern).source)
    .filter((token) => token !== "^" && token !== "$")
    .join("")})`
}

/** `pattern` with its letters in one case. */
export function inCase(pattern: Pattern, fold: (text: string) => string): Pattern {
  const { source, flags } = generable(pattern)
  const word = `${fold("a-z")}\\d_`
  const folded = (token: string): string =>
    token.replace(/\\(?:u\{\w+\}|[ux]\w+|[^])|[a-z]/gi, (part) =>
      part === "\\w" ? (token === part ? `[${word}]` : word) : part.length === 1 ? fold(part) : part,
    )
  return {
    source: tokensOf(source)
      .map((token) => (token.startsWith("[^") ? token : folded(token)))
      .join(""),
    flags,
  }
}
