// A class must have an identifier, which need not be a name that Zod's documents gave it.
import type * as Schema from "effect/Schema"
import { isClassName } from "./classes.ts"

type Annotations = Schema.Annotations.Annotations
export type NameAs = "id" | "ref" | "none"

/** Where effect-zod notes what an identifier is on the Zod side. */
const NAMING = /* @__PURE__ */ Symbol.for("effect-zod/naming")
interface Marked {
  readonly [NAMING]?: { readonly identifier: unknown; readonly nameAs: NameAs }
}

/** What effect-zod was told about the identifier, which holds for as long as the schema has its `zod` static. */
export function bridgedNameAs(annotations: Annotations): NameAs | undefined {
  const naming = (annotations as Marked)[NAMING]
  return naming?.identifier === annotations.identifier ? naming?.nameAs : undefined
}

/** What the identifier is in Zod's metadata. A class's own is nothing, unless a `nameAs` says otherwise. */
export function nameAsOf(annotations: Annotations): NameAs {
  const { nameAs } = annotations
  const given = bridgedNameAs(annotations) ?? (nameAs === "id" || nameAs === "ref" ? nameAs : undefined)
  return given ?? (isClassName(annotations, annotations.identifier) ? "none" : "id")
}
