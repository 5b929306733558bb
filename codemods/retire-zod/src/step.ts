import type { Edit, Module, ts } from "@zod-to-effect/project"
import type { FileEditor } from "./file-editor.ts"

export type EditorOf = (module: Module) => FileEditor
export type ModuleEdit = readonly [Module, Edit]

/** A change that is made, type checked and taken back as a whole. */
export interface Step {
  /** Where it is reported, and blamed from for a type error. */
  readonly node: ts.Node
  readonly name: string
  /** Other nodes that it changes, and is blamed from. */
  readonly places?: ReadonlyArray<ts.Node>
  /** The nodes of the steps that it is made together with, or not at all. */
  readonly needs?: ReadonlyArray<ts.Node>
  /** Nodes whose type it can make writable, which is tried before it is taken back for a type error. */
  readonly easings?: ReadonlyArray<ts.Node>
  /** How many callers it moves, if not one. */
  readonly callers?: number
  /** Throws `Stays`. The imports that it asked for until then are forgotten. */
  readonly edits: (editorOf: EditorOf, eased: ReadonlySet<ts.Node>) => Array<ModuleEdit>
}

/** What holds Zod. `finish` ranks causes, so all places of one kind share the texts. */
export interface Cause {
  readonly cause: string
  readonly remedy: string
}

/** Why a step is not made. */
export class Stays extends Error {
  override readonly cause: string
  readonly remedy: string
  /** The place that holds it, where that is not the step's own. */
  readonly node: ts.Node | undefined

  /** `reason` tells the cause with the names of this place. */
  constructor({ cause, remedy }: Cause, reason: string = cause, node?: ts.Node) {
    super(reason)
    this.cause = cause
    this.remedy = remedy
    this.node = node
  }
}

/** A place that holds Zod. */
export interface Held {
  readonly node: ts.Node
  readonly name: string
  readonly why: Stays
  /** All that stays with it. */
  readonly places: ReadonlyArray<ts.Node>
  /** It keeps something that `finish` would move or remove, and not only a schema that was never migrated. */
  readonly isCaller: boolean
}

/** The nodes of the steps that have all that they need among `steps`. */
export function withNeeds(steps: ReadonlyArray<Step>): Set<ts.Node> {
  const nodes = new Set(steps.map(({ node }) => node))
  const able = steps.filter(({ needs }) => needs?.every((node) => nodes.has(node)) ?? true)
  return able.length === steps.length ? nodes : withNeeds(able)
}
