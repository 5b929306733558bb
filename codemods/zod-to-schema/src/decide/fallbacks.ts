import type { Unit } from "@zod-to-effect/inventory"
import type { Fallback as Searchable, Project } from "@zod-to-effect/project"
import type { Part } from "../model/contents.ts"
import { Kept } from "../reasons.ts"

/**
 * From the mildest on. `struct` gives up a class. With `zod-types`, types go on being inferred from the Zod form, and a
 * factory keeps its Zod form as it is.
 */
export type FallbackKind = "mutable-key" | "mutable-array" | "mutable-record" | "struct" | "zod-types" | "kept"

export interface Fallback extends Searchable {
  readonly kind: FallbackKind
  readonly subject: Unit
  /** What becomes mutable. */
  readonly part?: Part | undefined
}

/** The line that needs a fall-back, in the file as it was. */
export interface Force {
  readonly file: string
  readonly line: number
  /** The compiler's error, or what the line does. */
  readonly message: string
}

/** Gives each fall-back as one object, so that two errors that ask for it ask for the same. */
export class Fallbacks {
  readonly #known = new Map<object, Map<FallbackKind, Fallback>>()

  mutable({ unit, code }: { readonly unit: Unit; readonly code: Part }): Fallback {
    const kind = "of" in code ? (`mutable-${code.of}` as const) : "mutable-key"
    // Only a mutable array refuses what the readonly one took.
    return this.#once(code, { kind, subject: unit, part: code, isHarmless: kind !== "mutable-array" })
  }

  whole(kind: "struct" | "zod-types" | "kept", unit: Unit): Fallback {
    return this.#once(unit, { kind, subject: unit, isBroad: kind !== "struct" })
  }

  #once(owner: object, fallback: Fallback): Fallback {
    const known = this.#known.get(owner) ?? new Map<FallbackKind, Fallback>()
    this.#known.set(owner, known.has(fallback.kind) ? known : known.set(fallback.kind, fallback))
    return known.get(fallback.kind) as Fallback
  }
}

/** What the fall-backs ask of one unit. */
export interface Adjustment {
  readonly mutable: Set<Part>
  struct?: boolean
  zodTypes?: boolean
  kept?: Kept
}

export function adjustmentsFor(project: Project, fallbacks: ReadonlyMap<Fallback, Force>): Map<Unit, Adjustment> {
  const adjustments = new Map<Unit, Adjustment>()
  for (const [{ kind, subject, part }, { file, line, message }] of fallbacks) {
    const adjustment = adjustments.get(subject) ?? { mutable: new Set<Part>() }
    adjustments.set(subject, adjustment)
    if (part) adjustment.mutable.add(part)
    else if (kind === "kept") adjustment.kept = new Kept("type-error", `${project.relative(file)}:${line}: ${message}`)
    else adjustment[kind === "struct" ? "struct" : "zodTypes"] = true
  }
  return adjustments
}
