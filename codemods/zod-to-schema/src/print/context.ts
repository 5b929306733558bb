import type { Exposure, Inventory, Unit } from "@zod-to-effect/inventory"
import type { Edit, Styles } from "@zod-to-effect/project"
import type { Namer } from "../decide/naming.ts"
import type { Plan } from "../decide/plan.ts"
import type { Marks } from "./marks.ts"

export interface PrintContext {
  readonly inventory: Inventory
  readonly exposure: Exposure
  readonly namer: Namer
  readonly plan: Plan
  readonly styles: Styles
  /** A module specifier, or the absolute path of a module, that stands in for effect-zod. */
  readonly bridgeImport: string | undefined
  /** Set where the text is printed only to find the places of its parts. */
  readonly marks?: Marks | undefined
}

export interface OwnedEdit extends Edit {
  /** The unit that the edit was made for. */
  readonly owner?: Unit | undefined
}
