import { isUnder, type Progress, type Project, type StandIns, TypeCheck } from "@zod-to-effect/project"
import { Bridge } from "./bridge.ts"
import { Census } from "./census.ts"
import { nameSteps } from "./documents/names.ts"
import { hasClassTests } from "./errors/obstacles.ts"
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

/** One kind of change. It adds what it must leave to `held`. */
type Turn = (census: Census, held: Array<Held>) => Round<Step>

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
  let [moved, removed] = [0, 0]

  const movingRoutes: Turn = (census, held) => {
    const steps = routeSteps(census).filter(isTarget)
    // A document in any folder may need these, and they can be told only while the Zod forms are in use.
    const names = steps.length > 0 ? nameSteps(census) : []
    const round = rounds.attempt(census.inventory, [...names, ...steps])
    held.push(...round.held)
    moved += round.chosen.filter((step) => steps.includes(step)).length
    return round
  }
  // Callers whose types depend on each other must move in one round, so nothing may hold some of them back.
  const movingClassTests: Turn = (census) => {
    const round = rounds.attempt(census.inventory, hasClassTests(census) ? errorSteps(census).filter(isTarget) : [])
    moved += round.chosen.length
    return round
  }
  const movingCallers: Turn = (census, held) => {
    const moves = moveSteps(census, { targets, removesPublic, wrapsZod }, check)
    const round = rounds.attempt(census.inventory, [
      ...nameSteps(census),
      ...errorSteps(census).filter(isTarget),
      ...moves.steps,
    ])
    held.push(...moves.held.filter(({ places }) => places.some((node) => isTarget({ node }))), ...round.held)
    moved += round.chosen.reduce((sum, step) => sum + (step.callers ?? 1), 0)
    return round
  }
  const removing: Turn = (census, held) => {
    const bridge = new Bridge(census, removesPublic)
    const round = rounds.attempt(census.inventory, bridge.removals.filter(isTarget), (chosen) =>
      bridge.listEdits(chosen),
    )
    held.push(...round.held, ...bridge.exposed.filter(isTarget))
    removed += round.chosen.length
    return round
  }

  // The turns go round until each has found nothing in the same text. What they hold then is the report.
  const turns = [movingRoutes, movingClassTests, movingCallers, removing]
  let [census, held, idle] = [new Census(original), [] as Array<Held>, 0]
  for (let index = 0; idle < turns.length; index++) {
    progress?.("Finding callers")
    const turn = turns[index % turns.length] as Turn
    const { texts } = turn(census, held)
    idle++
    if (texts.size === 0) continue
    for (const [file, text] of texts) files.set(file, text)
    ;[census, held, idle] = [new Census(census.inventory.project.withTexts(texts)), [], 0]
    // A route that is done with needs no validator moved, so routes go on until none is left.
    if (turn === movingRoutes) index--
  }
  return { files, moved, removed, ...remainsOf(census, held) }
}
