// The facts of a schema that the code does not show.
import type { Release } from "@zod-to-effect/inventory"
import type { Facts } from "./model.ts"
import { REQUIRED } from "./presence.ts"

export const UNSEEN = { isNamed: true, isNested: true, isOpenApi: false }

export function anySchema(release: Release): Facts {
  return {
    family: "other",
    release,
    presence: undefined,
    isOpaque: true,
    annotated: UNSEEN,
    converts: true,
    holdsClosed: true,
    holdsClass: true,
    takesBuiltIns: true,
  }
}

/** In a factory, which is read again for each call that shows otherwise. */
export function unknownField(release: Release): Facts {
  return { family: "other", release, presence: REQUIRED, isOpaque: true }
}
