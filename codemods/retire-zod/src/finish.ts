import { isUnder, type Progress, type Project, type StandIns, TypeCheck } from "@zod-to-effect/project"
import { Bridge } from "./bridge.ts"
import { Census } from "./census.ts"
import { nameSteps } from "./documents/names.ts"
import { errorSteps } from "./errors/steps.ts"
import { moveSteps } from "./move/steps.ts"
import { type Remains, remainsOf } from "./remains.ts"
import { type Round, Rounds } from "./rounds.ts"
import { routeSteps } from "./routes/steps.ts"
import type { Held, Step } from "./step.ts"

export interface FinishOptions {
  /** Absolute paths of the files and folders whose callers move, and whose unused bridges go. */
  readonly targets?: ReadonlyArray<string>
  /** Also removes what a package's entry exports, and changes the functions there that take schemas. */
  readonly removesPublic?: boolean
  /** Wraps a schema that must stay Zod, so that the code which takes it can move. */
  readonly wrapsZod?: boolean
  /** The packages to check against where the project lacks them. Without this there is no type check. */
  readonly check?: StandIns | undefined
  readonly progress?: Progress | undefined
}

export interface Finished extends Remains {
  /** The new text of each file, by absolute path. */
  readonly files: ReadonlyMap<string, string>
  /** How many callers moved. */
  readonly moved: number
  /** How many aliases and statics went. */
  readonly removed: number
}

/** Moves callers from `.zod` to Effect, and removes the bridge where it is then unused. It writes nothing. */
export function finish(original: Project, options: FinishOptions = {}): Finished {
  const check = options.check && new TypeCheck(original, options.check, options.progress)
  try {
    return finishWith(original, options, check)
  } finally {
    check?.close()
  }
}

function finishWith(original: Project, options: FinishOptions, check: TypeCheck | undefined): Finished {
  const { targets = [original.root], removesPublic = false, wrapsZod = false, progress } = options
  const isTarget = ({ node }: Pick<Step, "node">): boolean => isUnder(node.getSourceFile().fileName, targets)
  const rounds = new Rounds(check)
  const files = new Map<string, string>()
  let [project, moved, removed] = [original, 0, 0]

  /** Each kind of change has its turn only when the kinds before it have nothing left. */
  const nextRound = (census: Census, held: Array<Held>): Round<Step> => {
    const { inventory } = census
    // A document in any folder may need these, and they can be told only while the Zod forms are in use.
    const names = nameSteps(census)
    const ofRoutes = routeSteps(census).filter(isTarget)
    const routes = rounds.attempt(inventory, ofRoutes.length > 0 ? [...names, ...ofRoutes] : [])
    held.push(...routes.held)
    moved += routes.chosen.filter((step) => !names.includes(step)).length
    if (routes.chosen.length > 0) return routes

    const moves = moveSteps(census, { targets, removesPublic, wrapsZod }, check)
    const callers = rounds.attempt(inventory, [...names, ...errorSteps(census).filter(isTarget), ...moves.steps])
    held.push(...moves.held.filter(({ places }) => places.some((node) => isTarget({ node }))), ...callers.held)
    moved += callers.chosen.reduce((sum, step) => sum + (step.callers ?? 1), 0)
    if (callers.chosen.length > 0) return callers

    const bridge = new Bridge(census, removesPublic)
    const removals = rounds.attempt(inventory, bridge.removals.filter(isTarget), (chosen) => bridge.exportEdits(chosen))
    held.push(...removals.held, ...bridge.exposed.filter(isTarget))
    removed += removals.chosen.length
    return removals
  }

  for (;;) {
    progress?.("Finding callers")
    const census = new Census(project)
    const held: Array<Held> = []
    const { texts } = nextRound(census, held)
    if (texts.size === 0) return { files, moved, removed, ...remainsOf(census, held) }
    for (const [file, text] of texts) files.set(file, text)
    project = project.withTexts(texts)
  }
}
