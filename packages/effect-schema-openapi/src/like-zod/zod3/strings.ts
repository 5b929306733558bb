// How zod-to-json-schema documents a string. The spelling of the patterns is that library's.
import type { Json } from "../../traversal.ts"
import type { Format, Part } from "../part.ts"
import { ipv6Forms } from "../zod4/patterns.ts"

const OCTET = "(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])"
const SHORT_OCTET = "(25[0-5]|(2[0-4]|1{0,1}[0-9]){0,1}[0-9])"
const FORMATS: Readonly<Record<string, string>> = {
  email: "email",
  url: "uri",
  uuid: "uuid",
  datetime: "date-time",
  date: "date",
  time: "time",
  duration: "duration",
}
const PATTERNS: Readonly<Record<string, string>> = {
  cuid: "^[cC][^\\s-]{8,}$",
  cuid2: "^[0-9a-z]+$",
  ulid: "^[0-9A-HJKMNP-TV-Z]{26}$",
  nanoid: "^[a-zA-Z0-9_-]{21}$",
  emoji: "^(\\p{Extended_Pictographic}|\\p{Emoji_Component})+$",
  jwt: "^[A-Za-z0-9-_]+\\.[A-Za-z0-9-_]+\\.[A-Za-z0-9-_]*$",
  base64url: "^([0-9a-zA-Z-_]{4})*(([0-9a-zA-Z-_]{2}(==)?)|([0-9a-zA-Z-_]{3}(=)?))?$",
}

/** The keywords come in the order of the checks. */
export function stringKeywords({ constraints = [] }: Part): Json {
  const json: Json = {}
  const add = (key: "format" | "pattern", list: "anyOf" | "allOf", value: string): void => {
    if (!(key in json) && !(list in json)) return void (json[key] = value)
    json[list] = [...((json[list] ?? [{ [key]: json[key] }]) as Array<Json>), { [key]: value }]
    delete json[key]
  }
  for (const constraint of constraints) {
    if ("limit" in constraint) {
      const limit = constraint.limit as number
      if (constraint.kind !== "max") json.minLength = Math.max((json.minLength ?? limit) as number, limit)
      if (constraint.kind !== "min") json.maxLength = Math.min((json.maxLength ?? limit) as number, limit)
    }
    if (constraint.kind !== "format") continue
    if (constraint.name === "base64") json.contentEncoding = "base64"
    const formats = constraint.name === "ip" ? byVersion(constraint, "ipv4", "ipv6") : [FORMATS[constraint.name]]
    for (const format of formats) if (format) add("format", "anyOf", format)
    for (const pattern of patternsOf(constraint)) if (pattern !== undefined) add("pattern", "allOf", pattern)
  }
  return json
}

function byVersion({ options }: Format, v4: string, v6: string): Array<string> {
  return options?.version === "v4" ? [v4] : options?.version === "v6" ? [v6] : [v4, v6]
}

function patternsOf(format: Format): Array<string | undefined> {
  const { name, text = "", pattern } = format
  // That library also puts a backslash before a `w`, which then matches any letter.
  const around = (before: string, after: string): Array<string> => [
    new RegExp(before + text.replace(/[^A-VX-Za-vx-z\d]/g, "\\$&") + after).source,
  ]
  switch (name) {
    case "starts_with":
      return around("^", "")
    case "ends_with":
      return around("", "$")
    case "includes":
      return around("", "")
    case "cidr":
      return byVersion(format, `^(?:${OCTET}\\.){3}${OCTET}\\/(3[0-2]|[12]?[0-9])$`, cidrv6())
    default:
      return [pattern?.source ?? PATTERNS[name]]
  }
}

function cidrv6(): string {
  const quad = `(${SHORT_OCTET}\\.){3,3}${SHORT_OCTET}`
  const special = [
    "fe80:(:[0-9a-fA-F]{0,4}){0,4}%[0-9a-zA-Z]{1,}",
    `::(ffff(:0{1,4}){0,1}:){0,1}${quad}`,
    `([0-9a-fA-F]{1,4}:){1,4}:${quad}`,
  ]
  return `^(${[...ipv6Forms("7,7"), ...special].join("|")})\\/(12[0-8]|1[01][0-9]|[1-9]?[0-9])$`
}
