// What a schema does with `undefined`, `null` and a missing key: where Zod's releases and Effect disagree most.
import type { Release } from "@zod-to-effect/inventory"
import { Kept } from "../reasons.ts"
import { call, chain, type Code, extra, list, options, schema, text } from "./code.ts"
import type { Facts, Handling, Model, Presence } from "./model.ts"

/** `runs` decodes `undefined` in the key's place and omits an `undefined` result; `sets` keeps even that. */
type OnMissing = "fails" | "omits" | "runs" | "sets" | "tries"

export const REQUIRED: Presence = { undefined: "rejects", null: "rejects" }
export const ANYTHING: Presence = { undefined: "passes", null: "passes" }
export const COMPUTED: Presence = { undefined: "runs", null: "runs" }

export function presenceOf({ presence }: Facts): Presence {
  if (!presence) throw new Kept("effect-schema", "it is not known what that schema does with undefined")
  return presence
}

/** Whether every construct can take the schema as it takes `Schema.String`. */
export function isOrdinary({ presence }: Facts): boolean {
  return (
    presence?.undefined === "rejects" &&
    (presence.null === "rejects" || presence.null === "passes") &&
    !presence.optIn &&
    !presence.optOut
  )
}

export function checked(presence: Presence, isWorded = false): Presence {
  const after = (handling: Handling): Handling => (handling === "passes" ? "checks" : handling)
  return {
    ...presence,
    undefined: after(presence.undefined),
    null: after(presence.null),
    mayRefuseDefault: true,
    onceBlanked: presence.onceBlanked && "mayFail",
    hasWordedCheck: presence.hasWordedCheck || isWorded,
  }
}

/** After a step that may change the value. */
export function converted({ presence, release }: Facts, to?: Facts): Presence | undefined {
  const next = to?.presence
  // Only Zod 4.3 lets an optional last step excuse a key that the first one needs.
  const isMoot = presence?.undefined === "rejects" && !presence.optIn && release.since("4.3") === release.since("4.4")
  if (!presence || (to && !next && !isMoot)) return undefined
  const after = (handling: Handling): Handling => (handling === "rejects" ? handling : "runs")
  return {
    undefined: after(presence.undefined),
    null: after(presence.null),
    optIn: presence.optIn,
    optOut: next?.optOut,
    isComputed: presence.isComputed || next === undefined || next.isComputed,
    mayRefuseDefault: presence.mayRefuseDefault || to !== undefined,
    onceBlanked: presence.onceBlanked && "mayFail",
    mayBeComputed: presence.mayBeComputed,
    hasWordedCheck: presence.hasWordedCheck || next?.hasWordedCheck,
    bare: presence.bare === "fills" ? "sets" : presence.bare,
  }
}

export function either(options: ReadonlyArray<Facts>): Presence | undefined {
  const members = options.flatMap(({ presence }) => presence ?? [])
  if (members.length < options.length) return undefined
  const first = (value: "undefined" | "null"): Handling => {
    const handlings = members.map((member) => member[value]).filter((handling) => handling !== "rejects")
    if (handlings[0] === "checks") return handlings.includes("runs") ? "runs" : "checks"
    return handlings[0] ?? "rejects"
  }
  const optIns = members.map(({ optIn }) => optIn)
  const takers = members.filter((member) => member.undefined !== "rejects")
  const isComputed = takers[0]?.isComputed
  const mayFallThrough = takers[0]?.undefined !== "passes" && takers.some((one) => !one.isComputed !== !isComputed)
  return {
    undefined: first("undefined"),
    null: first("null"),
    optIn: optIns.includes("defaulted") ? "defaulted" : optIns.find(Boolean),
    optOut: members.some(({ optOut }) => optOut),
    isComputed,
    mayRefuseDefault: members.some(({ mayRefuseDefault }) => mayRefuseDefault),
    hasWordedCheck: members.some(({ hasWordedCheck }) => hasWordedCheck),
    mayBeComputed: mayFallThrough || members.some(({ mayBeComputed }) => mayBeComputed),
    derivesOptional: members.some(({ derivesOptional }) => derivesOptional),
  }
}

/** Whether Zod's `.optional()` hands `undefined` to the schema inside it. */
export function optionalRunsInner({ optIn, isComputed }: Presence, release: Release): boolean {
  if (release.major === 3 || !optIn) return false
  if (release.since("4.5")) return optIn === "defaulted"
  return !(release.since("4.4.3") && isComputed)
}

export function onMissingKey(presence: Presence, release: Release): OnMissing {
  const rule = releaseRule(presence, release)
  const isLost = presence.undefined === "rejects"
  if (rule === "tries") return presence.undefined === "runs" ? rule : "omits"
  if (rule === "runs" || rule === "sets")
    return isLost ? "fails" : rule === "runs" && presence.undefined === "passes" ? "omits" : rule
  return rule
}

function releaseRule({ optIn, optOut }: Presence, release: Release): OnMissing {
  if (release.major === 3) return "runs"
  if (!release.since("4.0.6")) return optIn && optOut ? "tries" : "sets"
  if (!release.since("4.4")) return optOut && release.since("4.3") ? "tries" : "runs"
  if (!optIn) return "fails"
  if (optOut) return optIn === "optional" && release.since("4.5") ? "omits" : "tries"
  return optIn === "defaulted" && release.since("4.6.2") ? "sets" : "runs"
}

/** A call of a helper that looks at its argument at run time, and follows the rules of the release. */
export function lateBound(release: Release, name: string, argument: Code): Code {
  const version = followedRelease(release)
  return call(extra(release, name), argument, options({ zod: version && text(version) }))
}

/** The version that such a helper has to be told. */
export function followedRelease(release: Release): string | undefined {
  return release.major === 3 || release.since("4.6.2") ? undefined : release.version
}

/** The schema as a struct's field. */
export function fieldCode(model: Model): Code {
  if (model.field) return model.field
  const { code, release, presence } = model
  if (!presence) return lateBound(release, "asField", code)
  const wanted = onMissingKey(presence, release)
  const isAsked = release.since("4.4") && presence.undefined !== "rejects" && presence.hasWordedCheck
  if (wanted === "fails")
    return isAsked ? chain(valueCode(model), "pipe", extra(release, "checkMissingKey")) : valueCode(model)
  if (wanted === "tries" && presence.mayRefuseDefault && presence.optIn === "defaulted" && !release.since("4.5"))
    throw new Kept("release-quirk", `Zod ${release.version} may keep a default that fails a check after .optional()`)
  if (
    presence.bare === wanted ||
    (presence.bare === "fills" && wanted !== "omits" && !(wanted === "tries" && presence.mayRefuseDefault))
  )
    return code
  if (wanted === "omits" && (presence.derivesOptional || release.since("4.5")))
    return call(schema("optionalKey"), valueCode(model))
  const ignoresFailure = wanted === "tries" || (wanted === "omits" && presence.undefined !== "passes")
  const settings = options({
    onFailure: ignoresFailure ? { kind: "string", value: "omit" } : undefined,
    keepUndefined: wanted === "sets" ? "true" : undefined,
    optional: release.major === 4 && presence.optOut ? "true" : undefined,
  })
  return call(extra(release, "missingAsUndefined"), code, settings)
}

/** The schema where it must not be optional: Effect refuses that in a record, and reads it as a shorter tuple. */
export function valueCode(model: Model): Code {
  return !model.presence || model.presence.bare ? worded(model, alone(model.code)) : model.code
}

/** A union around `inner`, which still gives the message that `inner` has for a wrong type. */
export function worded(inner: Facts, code: Code): Code {
  return inner.isWorded ? chain(code, "pipe", extra(inner.release, "keepMessage")) : code
}

/** A union of one member: the same schema, on a node of its own. */
export function alone(code: Code): Code {
  return call(schema("Union"), list([code]))
}
