// The `format` and `pattern` that each release of Zod 4 documents a string format with. Their spelling is Zod's.
import type { Format } from "../part.ts"
import type { Since } from "../release.ts"

const HEX = "[0-9a-fA-F]"
const GROUP = `${HEX}{1,4}`
const OCTET = "25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9]"
const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d"
const DAY =
  "(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-" +
  "(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))"
const DIGEST_BYTES: Readonly<Record<string, number>> = { md5: 16, sha1: 20, sha256: 32, sha384: 48, sha512: 64 }
const RENAMED: Readonly<Record<string, string>> = {
  guid: "uuid",
  url: "uri",
  datetime: "date-time",
  creditCard: "credit_card",
  json_string: "json-string",
  regex: "",
}

export function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")
}

/** An empty keyword takes back that of an earlier format, and none leaves it. */
export function keywordOf({ name, text, options }: Format, since: Since): string | undefined {
  if (name === "custom") return RENAMED[text ?? ""] ?? text
  if (name === "hash") return `${text}_${options?.enc ?? "hex"}`
  if (name === "time" && since("4.3")) return ""
  if (/^(starts_with|ends_with|includes)$/.test(name) && !since("4.6")) return undefined
  return RENAMED[name] ?? name
}

export function patternOf(format: Format, since: Since): string | undefined {
  if (format.pattern) return format.pattern.source
  const unanchored = textPattern(format, since)
  const whole = unanchored === undefined ? wholePattern(format, since) : undefined
  const source = whole === undefined ? unanchored : `^${whole}$`
  return source === undefined ? undefined : new RegExp(source).source
}

function textPattern({ name, text = "", options }: Format, since: Since): string | undefined {
  if (name === "starts_with") return `^${escaped(text)}.*`
  if (name === "ends_with") return `.*${escaped(text)}$`
  if (name !== "includes") return undefined
  const position = options?.position
  return (typeof position === "number" ? `^.{${position}${since("4.5") ? "," : ""}}` : "") + escaped(text)
}

function wholePattern({ name, text = "", options = {} }: Format, since: Since): string | undefined {
  switch (name) {
    case "email":
      return since("4.6")
        ? "(?:[A-Za-z0-9_'+\\-]+\\.)*[A-Za-z0-9_'+\\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\\-]*\\.)+[A-Za-z]{2,}"
        : "(?!\\.)(?!.*\\.\\.)([A-Za-z0-9_'+\\-\\.]*)[A-Za-z0-9_+-]@([A-Za-z0-9][A-Za-z0-9\\-]*\\.)+[A-Za-z]{2,}"
    case "guid":
      return `(${[8, 4, 4, 4, 12].map((count) => `${HEX}{${count}}`).join("-")})`
    case "uuid":
      return uuid(options.version as string | undefined, since)
    case "nanoid":
      return `[a-zA-Z0-9_-]{${options.length ?? 21}}`
    case "cuid":
      return since("4.4") ? "[cC][0-9a-z]{6,}" : "[cC][^\\s-]{8,}"
    case "cuid2":
      return "[0-9a-z]+"
    case "ulid":
      return since("4.5") ? "[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}" : "[0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{26}"
    case "xid":
      return "[0-9a-vA-V]{20}"
    case "ksuid":
      return "[A-Za-z0-9]{27}"
    case "emoji":
      return emoji(since)
    case "e164":
      return since("4.3") ? "\\+[1-9]\\d{6,14}" : "\\+(?:[0-9]){6,14}[0-9]"
    case "base64":
      return "$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?"
    case "base64url":
      return since("4.6") ? "(?:[A-Za-z0-9_-]{4})*(?:[A-Za-z0-9_-]{2,3})?" : "[A-Za-z0-9_-]*"
    case "hex":
      return `${HEX}*`
    case "hash":
      return digest(DIGEST_BYTES[text] ?? 0, options.enc, since)
    case "ipv4":
      return `(?:(?:${OCTET})\\.){3}(?:${OCTET})`
    case "cidrv4":
      return `((${OCTET})\\.){3}(${OCTET})\\/([0-9]|[1-2][0-9]|3[0-2])`
    case "ipv6":
      return ipv6(since("4.1.8"))
    case "cidrv6":
      return `${ipv6(since("4.5"))}\\/(12[0-8]|1[01][0-9]|[1-9]?[0-9])`
    case "mac": {
      const delimiter = escaped(String(options.delimiter ?? ":"))
      return ["[0-9A-F]{2}", "[0-9a-f]{2}"].map((pair) => `(?:${pair}${delimiter}){5}${pair}`).join("$|^")
    }
    case "hostname":
      return "(?=.{1,253}\\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\\.?"
    case "creditCard":
      return "\\d(?:[ -]?\\d){11,18}"
    case "iban":
      return "[A-Z]{2}(?!00|01|99)\\d{2}[A-Z0-9]{11,30}"
    case "lowercase":
      return "[^A-Z]*"
    case "uppercase":
      return "[^a-z]*"
    case "date":
      return DAY
    case "time":
      return time(options.precision, false)
    case "datetime":
      return `${DAY}T(?:${zonedTime(options, since)})`
    case "duration":
      return "P(?:(\\d+W)|(?!.*W)(?=\\d|T\\d)(\\d+Y)?(\\d+M)?(\\d+D)?(T(?=\\d)(\\d+H)?(\\d+M)?(\\d+([.,]\\d+)?S)?)?)"
    default:
      return undefined
  }
}

function uuid(version: string | undefined, since: Since): string {
  const filled = (digit: string): string => [8, 4, 4, 4, 12].map((count) => digit.repeat(count)).join("-")
  const special = version ? [] : since("4.1") ? ["0", "f"] : ["0"]
  const usual = `${HEX}{8}-${HEX}{4}-${version?.slice(1) ?? "[1-8]"}${HEX}{3}-[89abAB]${HEX}{3}-${HEX}{12}`
  return `(${[usual, ...special.map(filled)].join("|")})`
}

function emoji(since: Since): string {
  const [picture, component] = ["\\p{Extended_Pictographic}", "\\p{Emoji_Component}"]
  if (!since("4.5")) return `(${picture}|${component})+`
  return `${since("4.6") ? `(?=[\\s\\S]*[${picture}\\p{Regional_Indicator}\\u20E3])` : ""}[${picture}${component}]+`
}

function digest(bytes: number, encoding: unknown, since: Since): string {
  const sextets = Math.ceil((bytes * 4) / 3)
  if (encoding === "base64") return `[A-Za-z0-9+/]{${sextets}}${"=".repeat(-sextets & 3)}`
  return encoding === "base64url" ? `[A-Za-z0-9${since("4.1.8") ? "_-" : "-_"}]{${sextets}}` : `${HEX}{${bytes * 2}}`
}

export function ipv6Forms(full: string): Array<string> {
  const inner = [5, 4, 3, 2].map((before) => `(${GROUP}:){1,${before}}(:${GROUP}){1,${7 - before}}`)
  const first = [`(${GROUP}:){${full}}${GROUP}`, `(${GROUP}:){1,7}:`, `(${GROUP}:){1,6}:${GROUP}`]
  return [...first, ...inner, `${GROUP}:((:${GROUP}){1,6})`, `:((:${GROUP}){1,7}|:)`]
}

function ipv6(isExact: boolean): string {
  return `(${isExact ? ipv6Forms("7").join("|") : `(${GROUP}:){7}${GROUP}|::|(${GROUP})?::(${GROUP}:?){0,6}`})`
}

function time(precision: unknown, needsSeconds: boolean): string {
  if (precision === -1) return CLOCK
  if (typeof precision === "number") return `${CLOCK}:[0-5]\\d${precision === 0 ? "" : `\\.\\d{${precision}}`}`
  return CLOCK + (needsSeconds ? ":[0-5]\\d(?:\\.\\d+)?" : "(?::[0-5]\\d(?:\\.\\d+)?)?")
}

function zonedTime({ precision, offset, local }: Readonly<Record<string, unknown>>, since: Since): string {
  const shift = offset ? `|([+-]${since("4.0.17") ? CLOCK : "\\d{2}:\\d{2}"})` : ""
  if (!since("4.5")) return `${time(precision, false)}(?:Z${local ? "|" : ""}${shift})`
  return `${time(precision, true)}(?:Z${shift})${local ? `|${time(precision, false)}` : ""}`
}
