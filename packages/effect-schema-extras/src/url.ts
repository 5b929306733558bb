import * as Effect from "effect/Effect"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import { convert } from "./ast.ts"
import { resultsOf, spellingsOf, STEP, type Step } from "./earlier-checks.ts"
import type { normalized, Text } from "./normalizers.ts"
import { parseUrl, someUrls } from "./parse-url.ts"
import { resultText, withFormatKeyword } from "./result-check.ts"
import { embedded } from "./sample-patterns.ts"

export interface UrlOptions {
  /** Tested against the scheme, without its colon. */
  readonly protocol?: RegExp
  readonly hostname?: RegExp
  /** Gives the URL's `href` instead of the trimmed input. */
  readonly normalize?: boolean
  readonly message?: string
  /**
   * The rules of earlier Zod releases. Both leave tabs and line breaks in the result and set no length limit on a
   * domain; `"4.3"` also takes `http:host` for a web address.
   */
  readonly rules?: "4.3" | "4.4"
}

const WEB = /^https?$/

/** A string that `new URL` can parse, trimmed. It stays a string, where `Schema.URLFromString` gives a `URL`. */
export function url(options: UrlOptions = {}): <S extends Text>(self: S) => normalized<S> {
  return urlWith("url", options, options.protocol, (host) => matches(options.hostname, host))
}

/** An `http` or `https` URL whose host is a domain name. */
export function httpUrl(options: Omit<UrlOptions, "protocol" | "hostname"> = {}): ReturnType<typeof url> {
  return urlWith("httpUrl", options, WEB, (host) => {
    const labels = host.split(".")
    const top = labels.pop() ?? ""
    const withinLimits = options.rules !== undefined || (host.length <= 253 && top.length <= 63)
    return labels.length > 0 && labels.every(isHostLabel) && /^[a-z]{2,}$/i.test(top) && withinLimits
  })
}

export function isHostLabel(label: string): boolean {
  return /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label)
}

function urlWith(
  kind: "url" | "httpUrl",
  options: UrlOptions,
  protocol: RegExp | undefined,
  isHost: (host: string) => boolean,
): ReturnType<typeof url> {
  const needsSlashes = protocol?.source === WEB.source && !options.normalize && options.rules !== "4.3"
  const read = (input: string): string | undefined => {
    const text = input.trim()
    const parsed = parseUrl(text)
    if (!parsed || (needsSlashes && !/^https?:\/\//i.test(text))) return undefined
    if (!isHost(parsed.hostname) || !matches(protocol, parsed.protocol.slice(0, -1))) return undefined
    if (options.normalize) return parsed.href
    return options.rules ? text : text.replace(/[\t\n\r]/g, "")
  }
  const decode = SchemaGetter.transformEffect((input) => {
    const text = read(input as string)
    return text === undefined
      ? Effect.fail(new SchemaIssue.InvalidValue({ expected: "a URL", message: options.message }))
      : Effect.succeed(text)
  })
  const [schemes, hosts] = [protocol, options.hostname].map((pattern) => pattern && embedded(pattern))
  const step: Step = {
    change: options.normalize ? "any" : "space",
    mayGive(text, later) {
      if (later.size === 0) return read(text) === text
      return later.has("any") || spellingsOf(text).some((spelling) => read(spelling) !== undefined)
    },
    sample: { source: `^${someUrls(schemes, hosts)}$`, flags: "" },
  }
  return (self) => {
    const recipe = { kind, options, [STEP]: step }
    const { test, constraint } = resultsOf(step, self.ast)
    const to = resultText(recipe, "a URL", test, constraint)
    return convert(recipe, { from: withFormatKeyword(self.ast, "uri"), to, decode })
  }
}

function matches(pattern: RegExp | undefined, text: string): boolean {
  return pattern === undefined || text.search(pattern) !== -1
}
