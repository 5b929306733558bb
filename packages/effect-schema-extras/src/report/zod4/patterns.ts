// The texts that Zod 4's format has in an issue's `pattern`. Clients see them, so each is spelled as that release does.
// They decide nothing: the verdict is the helper's.
import type { Node } from "../outline/node.ts"
import type { Since } from "../releases.ts"

export interface FormatOptions {
  readonly pattern?: RegExp
  readonly version?: string
  readonly length?: number
  readonly delimiter?: string
  readonly precision?: number | null
  readonly offset?: boolean
  readonly local?: boolean
  readonly lenient?: boolean
  readonly enc?: string
  readonly position?: number
}

const raw = String.raw
const HEX = "[0-9a-fA-F]"
const OCTET = "25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9]"
const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d"

function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")
}

function day(): string {
  const leap = raw`(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29`
  const months = [
    raw`(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])`,
    raw`(?:0[469]|11)-(?:0[1-9]|[12]\d|30)`,
    raw`(?:02)-(?:0[1-9]|1\d|2[0-8])`,
  ]
  return raw`(?:${leap}|\d{4}-(?:${months.join("|")}))`
}

function time({ precision }: FormatOptions, needsSeconds = false): string {
  if (precision === -1) return CLOCK
  const fraction = typeof precision !== "number" ? raw`(?:\.\d+)?` : precision === 0 ? "" : raw`\.\d{${precision}}`
  const seconds = raw`:[0-5]\d${fraction}`
  return CLOCK + (needsSeconds || typeof precision === "number" ? seconds : `(?:${seconds})?`)
}

function dateTime(options: FormatOptions, since: Since): string {
  const offset = options.offset ? `|([+-]${CLOCK})` : ""
  const clock = since("4.5")
    ? `${time(options, true)}(?:Z${offset})${options.local ? `|${time(options)}` : ""}`
    : `${time(options)}(?:Z${options.local ? "|" : ""}${offset})`
  return `${day()}T(?:${clock})`
}

function uuid({ version }: FormatOptions, since: Since): string {
  const usual = `${HEX}{8}-${HEX}{4}-${version?.slice(1) ?? "[1-8]"}${HEX}{3}-[89abAB]${HEX}{3}-${HEX}{12}`
  const filled = (digit: string): string => `|${[8, 4, 4, 4, 12].map((count) => digit.repeat(count)).join("-")}`
  return `(${usual}${version ? "" : filled("0") + (since("4.1") ? filled("f") : "")})`
}

function emoji(since: Since): string {
  const [picture, part] = [raw`\p{Extended_Pictographic}`, raw`\p{Emoji_Component}`]
  if (!since("4.5")) return `(${picture}|${part})+`
  const some = "(?=[\\s\\S]*[" + picture + "\\p{Regional_Indicator}\\u20E3])"
  return `${since("4.6") ? some : ""}[${picture}${part}]+`
}

function email(since: Since): string {
  const label = raw`[A-Za-z0-9][A-Za-z0-9\-]*\.`
  return since("4.6")
    ? raw`(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:${label})+[A-Za-z]{2,}`
    : raw`(?!\.)(?!.*\.\.)([A-Za-z0-9_'+\-\.]*)[A-Za-z0-9_+-]@(${label})+[A-Za-z]{2,}`
}

function mac({ delimiter = ":" }: FormatOptions): string {
  return ["[0-9A-F]{2}", "[0-9a-f]{2}"].map((pair) => `(?:${pair}${escaped(delimiter)}){5}${pair}`).join("$|^")
}

const SOURCES: Readonly<Record<string, (options: FormatOptions, since: Since) => string>> = {
  uuid,
  mac,
  email: (_, since) => email(since),
  emoji: (_, since) => emoji(since),
  guid: () => `(${[8, 4, 4, 4, 12].map((count) => `${HEX}{${count}}`).join("-")})`,
  nanoid: ({ length = 21 }) => `[a-zA-Z0-9_-]{${length}}`,
  cuid: ({ lenient }) => (lenient ? raw`[cC][^\s-]{8,}` : "[cC][0-9a-z]{6,}"),
  cuid2: () => "[0-9a-z]+",
  ulid: ({ lenient }) => `${lenient ? "" : "[0-7]"}[0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{${lenient ? 26 : 25}}`,
  xid: () => "[0-9a-vA-V]{20}",
  ksuid: () => "[A-Za-z0-9]{27}",
  date: day,
  time: (options) => time(options),
  datetime: dateTime,
  duration: () => raw`P(?:(\d+W)|(?!.*W)(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?)`,
  ipv4: () => raw`(?:(?:${OCTET})\.){3}(?:${OCTET})`,
  cidrv4: () => raw`((${OCTET})\.){3}(${OCTET})\/([0-9]|[1-2][0-9]|3[0-2])`,
  e164: ({ lenient }) => (lenient ? raw`\+(?:[0-9]){6,14}[0-9]` : raw`\+[1-9]\d{6,14}`),
  lowercase: () => "[^A-Z]*",
  uppercase: () => "[^a-z]*",
}

/** Nothing for a format whose issue has no pattern. */
export function patternOf(format: string, options: FormatOptions, since: Since): string | undefined {
  const source = SOURCES[format]?.(options, since)
  return options.pattern?.toString() ?? (source && `/^${source}$/${format === "emoji" ? "u" : ""}`)
}

const LABEL = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?"

/** What the host of a web address has to match. */
export function domainPattern(since: Since): string {
  return since("4.5") ? raw`^(?=.{1,253}$)(${LABEL}\.)+[a-zA-Z]{2,63}$` : raw`^(${LABEL}\.)+[a-zA-Z]{2,}$`
}

/** What early releases name for a wrong host, whichever pattern it has failed. */
export function hostPattern(): string {
  return raw`^(?=.{1,253}\.?$)${LABEL}(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$`
}

export function templatePattern(parts: ReadonlyArray<unknown>, since: Since): string {
  const spelled = ({ shape, steps }: Node): string => {
    if (shape.kind === "values") return `(${shape.values.map((value) => escaped(String(value))).join("|")})`
    if (shape.kind === "union") return `(${shape.members.map(spelled).join("|")})`
    if ("inner" in shape) return `(${spelled(shape.inner)}${shape.kind === "nullable" ? "|null)" : ")?"}`
    const type = shape.kind === "scalar" ? shape.type : "string"
    const sign = since("4.1") ? "-?" : ""
    if (type === "bigint") return raw`${sign}\d+n?`
    if (steps.some(({ kind }) => kind === "safeInteger")) return raw`${sign}\d+`
    if (type === "number") return raw`-?\d+(?:\.\d+)?`
    return type === "string" ? raw`[\s\S]{0,}` : type === "boolean" ? "(?:true|false)" : type
  }
  const all = parts.map((part) => (typeof part === "object" && part ? spelled(part as Node) : escaped(String(part))))
  return new RegExp(`^${all.join("")}$`).source
}
