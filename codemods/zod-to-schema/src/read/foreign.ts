// With `--wrap-zod`, a part that has no Effect form stays as it is written, inside `fromZod`.
import type { ts } from "@zod-to-effect/project"
import { bridge, call, type Code, source } from "../model/code.ts"
import type { Model } from "../model/model.ts"
import { named } from "../model/objects.ts"
import { REQUIRED } from "../model/presence.ts"
import { anySchema } from "../model/unknown-facts.ts"
import type { UnitReader } from "./unit-reader.ts"

/** What the place of an operand asks for, where that is not one schema. */
export type Wanted = "shape" | "list" | undefined

export function foreignModel(reader: UnitReader, node: ts.Expression, wanted: Wanted): Model {
  const { release } = reader
  const code: Code = call(bridge(release, wanted ? "fromZodEach" : "fromZod"), source(node))
  reader.reading.converts = true
  reader.keepInZod(node)
  // Zod gives plain objects, and the wrapper has no annotations of its own.
  const facts = { ...anySchema(release), holdsClass: false, annotated: undefined, isForeign: true }
  const container = { release, presence: REQUIRED }
  if (wanted === "list") return { ...container, family: "list", isForeign: true, members: [facts, facts], code }
  if (wanted !== "shape") return { ...facts, code, field: code }
  const struct = { fields: new Map(), isOpen: true, otherKeys: "strip", others: facts } as const
  return named({ ...container, family: "shape", struct }, code)
}
