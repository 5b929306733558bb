// Makes as many steps as add no type error.
import type { Inventory } from "@zod-to-effect/inventory"
import {
  applyEdits,
  type Edit,
  FallbackSearch,
  type Module,
  ts,
  type TypeCheck,
  withoutUnusedImports,
} from "@zod-to-effect/project"
import { Blame, type Retreat } from "./blame.ts"
import { stays } from "./causes.ts"
import { editors } from "./file-editor.ts"
import { type Held, type ModuleEdit, Stays, type Step, withNeeds } from "./step.ts"
import type { Proposal } from "./turns.ts"

export interface Round {
  readonly texts: ReadonlyMap<string, string>
  readonly chosen: ReadonlyArray<Step>
  readonly held: ReadonlyArray<Held>
}

export class Rounds {
  readonly #check: TypeCheck | undefined
  /** What has failed the type check, by file and text, so that it is not tried again after each other change. */
  readonly #refused = new Map<string, string>()
  /** The last text of each file before and after its imports were tidied, since a search writes most files alike. */
  readonly #tidied = new Map<Module, readonly [string, string]>()

  constructor(check: TypeCheck | undefined) {
    this.#check = check
  }

  /** Without `isChecked` it leaves only the steps that have failed an earlier check. */
  attempt(inventory: Inventory, proposal: Proposal, isChecked: boolean): Round {
    this.#tidied.clear()
    const search = isChecked && this.#check ? new FallbackSearch<Retreat, string>(this.#check) : undefined
    const blame = new Blame(inventory, proposal.steps)
    for (;;) {
      const inForce = [...(search?.inForce ?? [])]
      const failed = new Map(
        inForce.flatMap(([{ step, easing }, why]) => (easing ? [] : [[keyOf(step), why] as const])),
      )
      const eased = new Set(inForce.flatMap(([{ easing }]) => easing ?? []))
      const refusalOf = (step: Step): string | undefined => this.#refused.get(keyOf(step)) ?? failed.get(keyOf(step))
      const round = this.#write(inventory, proposal, refusalOf, eased)
      const isUntouched = round.texts.size === 0 && inForce.length === 0
      const all = new Map([...inventory.project.edited, ...round.texts])
      if (search && !isUntouched && !search.isSettled(all, (error) => blame.adviceFor(round.texts, error))) continue
      for (const [key, why] of failed) this.#refused.set(key, why)
      return round
    }
  }

  #write(
    inventory: Inventory,
    { steps, further }: Proposal,
    refusalOf: (step: Step) => string | undefined,
    eased: ReadonlySet<ts.Node>,
  ): Round {
    const files = editors(inventory)
    const edits = new Map<Module, Array<Edit>>()
    const add = ([module, edit]: ModuleEdit): void => void (edits.get(module)?.push(edit) ?? edits.set(module, [edit]))
    const overlaps = ([module, edit]: ModuleEdit): boolean =>
      edits.get(module)?.some(({ start, end }) => start < edit.end && edit.start < end) ?? false
    const held: Array<Held> = []
    const possible = withNeeds(steps.filter((step) => !refusalOf(step)))
    const isMade = (step: Step): boolean => {
      if (step.needs?.some((node) => !possible.has(node))) return false
      try {
        const refusal = refusalOf(step)
        if (refusal) throw stays("typeError", step.node, refusal)
        const own = step.edits(files.of, eased)
        // One that lies within another gets its turn in the next round.
        return !own.some(overlaps) && (own.forEach(add), true)
      } catch (why) {
        if (!(why instanceof Stays)) throw why
        held.push({
          node: why.node ?? step.node,
          name: step.name,
          why,
          places: [step.node, ...(step.places ?? [])],
          isCaller: true,
        })
        return false
      }
    }
    const chosen = steps.filter((step) => files.keepingIf(() => isMade(step)))
    further?.(chosen).forEach(add)
    const texts = new Map(
      [...edits].map(([module, list]) => [
        module.path,
        this.#tidy(module, applyEdits(module.text, [...files.of(module).edits(), ...list])),
      ]),
    )
    return { texts, chosen, held }
  }

  #tidy(module: Module, text: string): string {
    if (this.#tidied.get(module)?.[0] !== text)
      this.#tidied.set(module, [text, withoutUnusedImports(module.path, text, module.text)])
    return this.#tidied.get(module)?.[1] as string
  }
}

function keyOf({ node, name }: Step): string {
  const context = ts.isExpression(node) || ts.isParameter(node) ? node.parent.parent.getText().slice(0, 200) : ""
  return `${node.getSourceFile().fileName}\0${name}\0${context}`
}
