import type { TypeUse, Unit } from "@zod-to-effect/inventory"
import type { ts } from "@zod-to-effect/project"
import type { Part } from "../model/contents.ts"
import type { Model } from "../model/model.ts"
import type { Reading } from "../model/reading.ts"
import type { Kept } from "../reasons.ts"

export interface Decision {
  readonly unit: Unit
  readonly reading: Reading
  readonly model: Model
  readonly name: string
  /** The identifier of its class, or `undefined` for a constant. */
  readonly classId: string | undefined
  /** Its `meta({ ref })` can be its identifier. */
  readonly hasOwnRef: boolean
  /** A Zod form is derived from it, or from a schema that holds it. */
  readonly isDerived: boolean
  /**
   * How Zod callers reach it. `static`: as `Name.zod`. `alias`: the old name is derived from the
   * new one. `original`: a factory's Zod form stays beside the Effect form.
   */
  readonly zodForm: "none" | "static" | "alias" | "original"
  readonly typeAlias: ts.TypeAliasDeclaration | undefined
  /** A recursive constant needs an interface to name its own type. */
  readonly needsInterface: boolean
  /** All its arrays are mutable, as code that cannot be checked may need that. */
  readonly mutableArrays: boolean
  /** The keys, arrays and records that code is known to change. */
  readonly mutable: ReadonlySet<Part>
}

export interface Plan {
  readonly decisions: ReadonlyMap<Unit, Decision>
  readonly kept: ReadonlyMap<Unit, Kept>
  /** The uses of `z.infer` that become Effect types, by the reference inside them. */
  readonly typeUses: ReadonlyMap<ts.Node, TypeUse>
  /** For a suspended reference within a cycle, the units whose types it must name. */
  recursiveTypes(
    owner: Unit,
    target: Unit,
  ): { readonly units: ReadonlyArray<Unit>; readonly converts: boolean } | undefined
}
