import type { Unit } from "@zod-to-effect/inventory"
import { type Module, nodeAt, originOf, type Place, ts } from "@zod-to-effect/project"
import type { Plan } from "../decide/plan.ts"
import type { Part, Written } from "../model/contents.ts"
import type { PrintContext } from "../print/context.ts"
import { Marks } from "../print/marks.ts"
import { type Rewrite, rewriteAll, rewriteOne } from "../print/rewrite.ts"

/** What a place in the new text was. */
export interface Source {
  readonly module: Module
  /** The innermost node of the original there. */
  readonly node: ts.Node
  readonly position: number
  /** The unit whose edit wrote it. */
  readonly owner: Unit | undefined
}

/** A plan as text, with the way back from that text to the schemas. */
export class Draft {
  readonly plan: Plan
  readonly rewrites: ReadonlyArray<Rewrite>
  readonly #context: PrintContext
  readonly #byFile: ReadonlyMap<string, Rewrite>
  readonly #marked = new Map<string, ReturnType<Marks["positionsIn"]>>()

  constructor(context: PrintContext) {
    this.#context = context
    this.plan = context.plan
    this.rewrites = rewriteAll(context)
    this.#byFile = new Map(this.rewrites.map((rewrite) => [rewrite.module.path, rewrite]))
  }

  get texts(): Map<string, string> {
    return new Map(this.rewrites.map(({ module, text }) => [module.path, text]))
  }

  sourceOf({ file, position: at }: Place): Source | undefined {
    const module = this.#context.inventory.project.modules.get(file)
    const { position, edit } = originOf(this.#byFile.get(file)?.edits ?? [], at)
    return module && { module, node: nodeAt(module.source, position), position, owner: edit?.owner }
  }

  /** The struct's key that is declared at `place`. */
  keyAt(place: Place): Written<Extract<Part, { value: unknown }>> | undefined {
    const unit = this.sourceOf(place)?.owner
    const code =
      unit && this.#parts(place.file).find((one) => one.position === place.position && "value" in one.part)?.part
    return unit && code && "value" in code ? { unit, code } : undefined
  }

  placeOf({ unit, code }: Written<Part>): Place | undefined {
    const file = unit.module.path
    const position = this.#parts(file).find(({ part }) => part === code)?.position
    return position === undefined ? undefined : { file, position }
  }

  #parts(file: string): ReturnType<Marks["positionsIn"]> {
    let parts = this.#marked.get(file)
    if (!parts) {
      const [module, marks] = [this.#byFile.get(file)?.module, new Marks()]
      parts = module ? marks.positionsIn(rewriteOne(module, { ...this.#context, marks }).text) : []
      this.#marked.set(file, parts)
    }
    return parts
  }
}
