// The kinds of change that `finish` makes.
import { isUnder, type TypeCheck } from "@zod-to-effect/project"
import { Bridge } from "./bridge.ts"
import type { Census } from "./census.ts"
import { nameSteps, unnamingSteps } from "./documents/names.ts"
import { hasClassTests } from "./errors/obstacles.ts"
import { errorSteps } from "./errors/steps.ts"
import type { PlanOptions } from "./move/planner.ts"
import { moveSteps } from "./move/steps.ts"
import { routeSteps } from "./routes/steps.ts"
import type { Held, ModuleEdit, Step } from "./step.ts"

export interface Proposal {
  readonly steps: ReadonlyArray<Step>
  /** What it leaves without a try. */
  readonly held?: ReadonlyArray<Held>
  /** The edits that follow from all the chosen steps together. */
  readonly further?: (chosen: ReadonlyArray<Step>) => Array<ModuleEdit>
}

export interface Turn {
  readonly kind: "routes" | "class tests" | "callers" | "bridge"
  readonly propose: (census: Census) => Proposal
}

export function turnsFor(options: PlanOptions, check: TypeCheck | undefined): ReadonlyArray<Turn> {
  const isTarget = ({ node }: Pick<Step, "node">): boolean => isUnder(node.getSourceFile().fileName, options.targets)
  return [
    {
      kind: "routes",
      propose: (census) => {
        const steps = routeSteps(census).filter(isTarget)
        // A document in any folder may need the names, and they can be told only while the Zod forms are in use.
        return { steps: steps.length > 0 ? [...nameSteps(census), ...steps] : [] }
      },
    },
    // Callers whose types depend on each other must move in one round, so nothing may hold some of them back.
    {
      kind: "class tests",
      propose: (census) => ({ steps: hasClassTests(census) ? errorSteps(census).filter(isTarget) : [] }),
    },
    {
      kind: "callers",
      propose: (census) => {
        const { steps, held } = moveSteps(census, options, check)
        return {
          steps: [...nameSteps(census), ...errorSteps(census).filter(isTarget), ...steps],
          held: held.filter(({ places }) => places.some((node) => isTarget({ node }))),
        }
      },
    },
    {
      kind: "bridge",
      propose: (census) => {
        const bridge = new Bridge(census, options.removesPublic)
        return {
          steps: [...bridge.removals, ...unnamingSteps(census, options.removesPublic)].filter(isTarget),
          held: bridge.exposed.filter(isTarget),
          further: (chosen) => bridge.listEdits(chosen),
        }
      },
    },
  ]
}
