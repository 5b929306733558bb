// What is known of a leaf: the facts that all its origins share.
import type { Release } from "@zod-to-effect/inventory"
import type { Code } from "../model/code.ts"
import type { Facts, Model } from "../model/model.ts"
import { named } from "../model/objects.ts"
import { lateBound, REQUIRED } from "../model/presence.ts"
import { sharedFacts, sharedStruct } from "../model/shared-facts.ts"
import { anySchema } from "../model/unknown-facts.ts"
import type { Wanted } from "../read/foreign.ts"
import { isObjectMethod } from "../rules/catalogue.ts"

/**
 * Those of `origins` on which Zod has `member`. A function that keeps its callers' schemas gives each place that reads
 * one of them the origins of all.
 */
export function having(origins: ReadonlyArray<Facts>, member: string | undefined): ReadonlyArray<Facts> {
  const isOfObjects = member === "shape" || (member !== undefined && isObjectMethod(member))
  const mayBeObject = ({ family, isPipe, presence }: Facts): boolean =>
    family === "object" || (family === "other" && !isPipe && presence?.undefined !== "passes")
  return isOfObjects && origins.some(({ family }) => family === "object") ? origins.filter(mayBeObject) : origins
}

/** `origins` is absent where one of them is not known or cannot be read. */
export function leafModel(
  code: Code,
  origins: ReadonlyArray<Facts> | undefined,
  wanted: Wanted,
  release: Release,
): Model {
  const known = origins?.length ? origins : undefined
  const family = wanted ?? known?.find((one) => one.family === "shape" || one.family === "list")?.family
  const container = { release, presence: REQUIRED }
  if (family === "list") {
    const members = known?.flatMap((one) => (one.family === "list" ? (one.members ?? []) : one)) ?? []
    const member = members.length > 0 ? sharedFacts(members) : anySchema(release)
    // Its length is not known, and its members' tags may be computed.
    const standIn = { ...member, isOpaque: true, isSeveral: true, values: undefined }
    return { ...container, family, members: [standIn, standIn], code }
  }
  if (family !== "shape") return named(known ? sharedFacts(known) : anySchema(release), code)
  const structs = known?.map((one) => (one.family === "shape" ? one.struct : undefined))
  const struct = structs?.every((one) => one !== undefined) ? sharedStruct(structs) : undefined
  if (struct && structs?.every((one) => one?.isOpen || one?.fields.size))
    return named({ ...container, family, struct }, code)
  // Schemas that were put there one by one are not in the form of fields yet.
  const open = { fields: new Map(), isOpen: true, otherKeys: "strip", others: anySchema(release) } as const
  return named({ ...container, family, struct: open }, lateBound(release, "asFields", code))
}
