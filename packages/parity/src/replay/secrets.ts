// Keeps credentials out of reports, also where an answer repeats one.
import { isObject } from "../json.ts"
import type { Sent } from "./exchange.ts"

const SENSITIVE = /auth|token|secret|passw|cookie|session|signature|credential|jwt|(^|[^a-z]|api|access|private)key/i
const HIDDEN = "[hidden]"
const MIN_LENGTH = 4

export function isSensitive(name: string): boolean {
  return SENSITIVE.test(name)
}

export class Secrets {
  readonly #known = new Set<string>()

  add(value: string): void {
    for (const part of [
      value,
      value.split(" ").at(-1) ?? "",
      ...value.split(/;\s*/).map((pair) => pair.replace(/^[^=]*=/, "")),
    ])
      if (part.length >= MIN_LENGTH) this.#known.add(part).add(encodeURIComponent(part.replace(/\p{Cs}/gu, "")))
  }

  addFrom({ headers, path, body = "" }: Sent): void {
    const inBody = Array.from(
      body.matchAll(/"([^"]*)"\s*:\s*"([^"]*)"/g),
      ([, name = "", value = ""]) => [name, value] as const,
    )
    const pairs = [
      ...Object.entries(headers),
      ...new URLSearchParams(path.split("?")[1]),
      ...new URLSearchParams(/^[[{]/.test(body) ? "" : body),
      ...inBody,
    ]
    for (const [name, value] of pairs) if (isSensitive(name)) this.add(value)
  }

  hideText(text: string): string {
    const longestFirst = [...this.#known].sort((a, b) => b.length - a.length)
    return longestFirst
      .reduce((result, secret) => result.replaceAll(secret, HIDDEN), text)
      .replace(/([?&#])([^=&\s]+)=[^&\s]*/g, (pair, mark: string, name: string) =>
        isSensitive(name) ? `${mark}${name}=${HIDDEN}` : pair,
      )
  }

  hide(value: unknown): unknown {
    if (typeof value === "string") return this.hideText(value)
    if (Array.isArray(value)) return value.map((item) => this.hide(item))
    if (!isObject(value)) return value
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [this.hideText(key), isSensitive(key) ? HIDDEN : this.hide(part)]),
    )
  }
}
