// The English messages of Zod 4's format.
import type { Untyped } from "../form-types.ts"
import type { Since } from "../releases.ts"

const UNITS: Readonly<Record<string, string>> = {
  string: "characters",
  file: "bytes",
  array: "items",
  set: "items",
  map: "entries",
}

/** Where a format is not called by its name. */
const FORMATS: Readonly<Record<string, string>> = {
  email: "email address",
  url: "URL",
  uuid: "UUID",
  uuidv4: "UUIDv4",
  uuidv6: "UUIDv6",
  guid: "GUID",
  ulid: "ULID",
  xid: "XID",
  ksuid: "KSUID",
  jwt: "JWT",
  iban: "IBAN",
  date: "ISO date",
  time: "ISO time",
  datetime: "ISO datetime",
  duration: "ISO duration",
  ipv4: "IPv4 address",
  ipv6: "IPv6 address",
  cidrv4: "IPv4 range",
  cidrv6: "IPv6 range",
  mac: "MAC address",
  e164: "E.164 number",
  credit_card: "credit card number",
  currency_code: "currency code",
  base64: "base64-encoded string",
  base64url: "base64url-encoded string",
  json_string: "JSON string",
  template_literal: "input",
}

/** The issue may be one that a callback added, with any fields or none. */
export function englishFor(issue: Untyped, since: Since): string {
  switch (issue.code) {
    case "invalid_type": {
      const expected = issue.expected === "nan" && since("4.3") ? "NaN" : issue.expected
      return `Invalid input: expected ${expected}, received ${received(issue.input, since)}`
    }
    case "invalid_value":
      return issue.values.length === 1
        ? `Invalid input: expected ${listed(issue.values, "")}`
        : `Invalid option: expected one of ${listed(issue.values, "|")}`
    case "too_big":
      return `Too big: expected ${issue.origin ?? "value"} ${bound(issue, "<", issue.maximum, since)}`
    case "too_small":
      return `Too small: expected ${issue.origin} ${bound(issue, ">", issue.minimum, since)}`
    case "invalid_format":
      return format(issue)
    case "not_multiple_of":
      return `Invalid number: must be a multiple of ${issue.divisor}`
    case "unrecognized_keys":
      return `Unrecognized ${issue.keys.length > 1 ? "keys" : "key"}: ${listed(issue.keys, ", ")}`
    case "invalid_key":
    case "invalid_element":
      return `Invalid ${issue.code === "invalid_key" ? "key" : "value"} in ${issue.origin}`
    case "invalid_union":
      if (issue.options?.length > 0 && since("4.4"))
        return `Invalid discriminator value. Expected '${issue.options.map(String).join("' | '")}'`
      return issue.inclusive === false && since("4.5") ? "Invalid input: more than one option matched" : "Invalid input"
    default:
      return "Invalid input"
  }
}

function received(input: unknown, since: Since): string {
  if (typeof input === "number")
    return Number.isNaN(input) || (!Number.isFinite(input) && since("4.5")) ? String(input) : "number"
  if (input === null) return "null"
  if (typeof input !== "object") return typeof input
  if (Array.isArray(input)) return "array"
  return Object.getPrototypeOf(input) === Object.prototype || !input.constructor ? "object" : input.constructor.name
}

function listed(values: ReadonlyArray<unknown>, separator: string): string {
  const quoted = (value: unknown): string =>
    typeof value === "string" ? `"${value}"` : String(value) + (typeof value === "bigint" ? "n" : "")
  return values.map(quoted).join(separator)
}

function bound({ origin, exact, inclusive }: Untyped, sign: string, limit: unknown, since: Since): string {
  const amount = (exact && since("4.5") ? "exactly " : inclusive ? `${sign}=` : sign) + String(limit)
  const unit = origin === "map" && !since("4.3") ? undefined : UNITS[origin]
  return unit ? `to have ${amount} ${unit}` : `to be ${amount}`
}

function format(issue: Untyped): string {
  const demands: Readonly<Record<string, string>> = {
    starts_with: `start with "${issue.prefix}"`,
    ends_with: `end with "${issue.suffix}"`,
    includes: `include "${issue.includes}"`,
    regex: `match pattern ${issue.pattern}`,
  }
  const demand = demands[issue.format]
  return demand ? `Invalid string: must ${demand}` : `Invalid ${FORMATS[issue.format] ?? issue.format}`
}
