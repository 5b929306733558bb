import type { Release } from "@zod-to-effect/inventory"
import { annotate } from "../model/annotations.ts"
import { call, type Code, entriesOf, extra, options, schema, text } from "../model/code.ts"
import type { Model } from "../model/model.ts"
import { REQUIRED } from "../model/presence.ts"
import { Kept } from "../reasons.ts"
import { addCheck, argument, checkMessage, checkParams, type Params, withTypeParams } from "./params.ts"
import type { Call, ConstructorRule, MethodRule, RuleTable } from "./rule.ts"
import { normalized } from "./string-rules.ts"

type Settings = Record<string, Code | undefined>

interface Format {
  /** The check in effect-schema-extras. */
  readonly check: string
  /** Zod's options that the check takes under the same name. */
  readonly options?: ReadonlyArray<string>
  /** How many arguments come before the options. */
  readonly args?: number
  readonly use?: string
  /** Options that make the check follow the installed release. */
  readonly settings?: (release: Release, params: Params) => Settings
  readonly major?: 3 | 4
  /** Where Zod 4 has it, if not both as `z.name()` and as a string method. */
  readonly only?: "constructor" | "method"
}

const flag = (isSet: boolean): Code | undefined => (isSet ? "true" : undefined)
const lenientBefore =
  (version: string) =>
  (release: Release): Settings => ({ lenient: flag(release.major === 4 && !release.since(version)) })
const uuidVersion = (version: string): Format => ({
  check: "isUuid",
  major: 4,
  settings: () => ({ version: text(version) }),
})
const secondsRequired = (release: Release): Code | undefined => flag(!release.since("3.24.4"))

function quirk(release: Release, what: string): never {
  throw new Kept("release-quirk", `Zod ${release.version} has its own rule for ${what}`)
}

const FORMATS: Readonly<Record<string, Format>> = {
  email: { check: "isEmail", options: ["pattern"] },
  uuid: {
    check: "isUuid",
    options: ["version"],
    settings: (release) => ({ max: release.major === 4 && !release.since("4.1") ? "false" : undefined }),
  },
  uuidv4: uuidVersion("v4"),
  uuidv6: uuidVersion("v6"),
  uuidv7: uuidVersion("v7"),
  guid: { check: "isGuid", major: 4 },
  nanoid: { check: "isNanoid", options: ["length"] },
  cuid: { check: "isCuid", settings: lenientBefore("4.4") },
  cuid2: { check: "isCuid2" },
  ulid: {
    check: "isUlid",
    settings: (release) => ({ ...lenientBefore("4.5")(release), upperCase: flag(!release.since("3.24")) }),
  },
  xid: { check: "isXid", major: 4 },
  ksuid: { check: "isKsuid", major: 4 },
  emoji: { check: "isEmoji", settings: lenientBefore("4.6") },
  e164: { check: "isE164", major: 4, settings: lenientBefore("4.3") },
  base64: { check: "isBase64", settings: lenientBefore("4.4") },
  base64url: { check: "isBase64Url" },
  jwt: { check: "isJwt", options: ["alg"] },
  ip: {
    check: "isIp",
    options: ["version"],
    major: 3,
    settings: (release, { nodes }) =>
      release.since("3.24") || /v4/.test(nodes.version?.getText() ?? "") ? {} : quirk(release, "IPv6 addresses"),
  },
  cidr: { check: "isCidr", options: ["version"], major: 3 },
  ipv4: { check: "isIpv4", major: 4 },
  ipv6: { check: "isIpv6", major: 4, settings: lenientBefore("4.5") },
  cidrv4: { check: "isCidrv4", major: 4 },
  cidrv6: {
    check: "isCidrv6",
    major: 4,
    settings: (release) => (release.since("4.1.7") ? lenientBefore("4.5")(release) : quirk(release, "IPv6 ranges")),
  },
  datetime: {
    check: "isIsoDateTime",
    options: ["offset", "local", "precision"],
    settings(release, { values }) {
      if (release.major === 3) return { secondsRequired: secondsRequired(release) }
      if (values.offset && !release.since("4.0.11")) quirk(release, "offsets")
      return { secondsOptional: flag(!release.since("4.5") && !values.precision) }
    },
  },
  date: { check: "isIsoDate" },
  time: {
    check: "isIsoTime",
    options: ["precision"],
    settings: (release) => ({ secondsRequired: secondsRequired(release) }),
  },
  duration: { check: "isIsoDuration" },
  lowercase: { check: "isAsciiLowercase", major: 4, only: "method" },
  uppercase: { check: "isAsciiUppercase", major: 4, only: "method" },
  mac: { check: "isMac", options: ["delimiter"], major: 4, only: "constructor" },
  hostname: {
    check: "isHostname",
    major: 4,
    only: "constructor",
    settings: (release) => (release.since("4.0.11") ? {} : quirk(release, "host names")),
  },
  hex: { check: "isHex", major: 4, only: "constructor" },
  hash: { check: "isHash", options: ["enc"], args: 1, use: '"sha256"', major: 4, only: "constructor" },
  creditCard: { check: "isCreditCard", major: 4, only: "constructor" },
  iban: { check: "isIban", major: 4, only: "constructor" },
  stringFormat: { check: "isFormat", args: 2, use: '"slug", /^[a-z-]+$/', major: 4, only: "constructor" },
}

const ISO = new Set(["datetime", "date", "time", "duration"])

function formatParams(format: Format, site: Call): Params {
  return checkParams(site, format.args ?? 0, format.options)
}

function addFormat(self: Model, format: Format, site: Call, params: Params): Model {
  const { abort: _, ...given } = params.values
  const args = Array.from({ length: format.args ?? 0 }, (_, index) => site.reader.fragment(argument(site, index)))
  const settings = { ...given, ...format.settings?.(site.release, params) }
  return addCheck(self, site, params, (message) =>
    call(extra(site.release, format.check), ...args, options({ ...settings, message })),
  )
}

/** A format as a schema of its own. Its message serves the type and the format alike. */
function asSchema(site: Call, params: Params): Model {
  return withTypeParams(
    { family: "string", release: site.release, presence: REQUIRED, code: schema("String") },
    params,
    site,
  )
}

const urlParams = (site: Call): Params =>
  checkParams(site, 0, site.name === "url" ? ["protocol", "hostname", "normalize"] : ["normalize"])

/** Zod 4 trims a URL, so there it is a transformation. */
function addUrl(self: Model, site: Call, params: Params): Model {
  const { release, name } = site
  if (release.major === 3) return addFormat(self, { check: "isUrl" }, site, params)
  if (!release.since("4.0.6")) quirk(release, "URLs")
  const message = checkMessage(self, params)
  if (message?.isFunction || params.values.abort)
    throw new Kept("unsupported", "a URL has `abort`, or a function for its message", site.node)
  const rules = release.since("4.5") ? undefined : text(release.since("4.4") ? "4.4" : "4.3")
  return normalized(self, call(extra(release, name), options({ ...params.values, rules, message: message?.code })))
}

const entries = Object.entries(FORMATS)

export const formatRules: RuleTable = {
  title: "String formats",
  constructors: [
    ...entries
      .filter(([, format]) => format.major !== 3 && format.only !== "method")
      .map(([name, format]): ConstructorRule => {
        const path = ISO.has(name) ? `iso.${name}` : name
        return {
          names: [path],
          example: `z.${path}(${format.use ?? ""})`,
          major: 4,
          read(site) {
            const params = formatParams(format, site)
            const model = addFormat(asSchema(site, params), format, site, params)
            // These releases document the encoding of the schema, and not that of the check.
            const namesEncoding =
              name.startsWith("base64") && site.release.since("4.1.13") && !site.release.since("4.6")
            return namesEncoding ? annotate(model, entriesOf({ contentEncoding: text(name) })) : model
          },
        }
      }),
    ...["url", "httpUrl"].map((name): ConstructorRule => ({
      names: [name],
      example: `z.${name}()`,
      major: 4,
      read(site) {
        const params = urlParams(site)
        return addUrl(asSchema(site, params), site, params)
      },
    })),
  ],
  methods: [
    ...entries.map(([name, format]): MethodRule => ({
      names: [name],
      on: ["string"],
      example:
        format.only === "constructor" ? `z.string().check(z.${name}(${format.use ?? ""}))` : `z.string().${name}()`,
      ...(format.major && { major: format.major }),
      read: (self, site) => addFormat(self, format, site, formatParams(format, site)),
    })),
    {
      names: ["url", "httpUrl"],
      on: ["string"],
      example: "z.string().url()",
      read: (self, site) => addUrl(self, site, urlParams(site)),
    },
  ],
}
