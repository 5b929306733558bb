// A class must have an identifier, which need not be a name that the Zod side is meant to have.
import * as Schema from "effect/Schema"

export interface ZodOptions {
  /** What the schema's identifier is in Zod's metadata, wherever the schema is nested. Default: `"id"`. */
  readonly nameAs?: NameAs | undefined
}

const NAMES = ["id", "ref", "none"] as const
type NameAs = (typeof NAMES)[number]

/** Among the annotations, so that Effect's copies have it, and shared by all installed copies of this package. */
const NAMING = /* @__PURE__ */ Symbol.for("effect-zod/naming")

interface Marked {
  [NAMING]?: { readonly identifier: unknown; readonly nameAs: NameAs }
}

export function setNaming(schema: Schema.Top, nameAs: NameAs): void {
  if (!NAMES.includes(nameAs)) throw new TypeError(`nameAs is "id", "ref" or "none", not "${nameAs}"`)
  const annotations = Schema.resolveAnnotations(schema)
  if (annotations?.identifier !== undefined)
    (annotations as Marked)[NAMING] = { identifier: annotations.identifier, nameAs }
  else if (nameAs === "ref") throw new TypeError("A schema needs an identifier for Zod to have it as its ref")
}

/** The identifier, under the key that it has in Zod's metadata. Where the bridge was not told, a `nameAs` annotation may say. */
export function nameOf(annotations: Schema.Annotations.Annotations): { readonly id?: string; readonly ref?: string } {
  const { identifier } = annotations
  const naming = (annotations as Marked)[NAMING]
  const key =
    naming && naming.identifier === identifier
      ? naming.nameAs
      : (NAMES.find((one) => one === annotations.nameAs) ?? "id")
  return typeof identifier === "string" && key !== "none" ? { [key]: identifier } : {}
}
