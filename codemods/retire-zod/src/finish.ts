import { type Progress, type Project, type StandIns, TypeCheck } from "@zod-to-effect/project"
import { Census } from "./census.ts"
import { type Remains, remainsOf } from "./remains.ts"
import { Rounds } from "./rounds.ts"
import type { Held } from "./step.ts"
import { type Turn, turnsFor } from "./turns.ts"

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

interface State extends Omit<Finished, keyof Remains> {
  readonly census: Census
  /** The index of the next turn. */
  readonly next: number
  /** How many turns in a row have found nothing in this text, and what they hold. */
  readonly idle: number
  readonly held: ReadonlyArray<Held>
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
  const turns = turnsFor({ targets, removesPublic, wrapsZod }, check)
  const rounds = new Rounds(check)

  const advance = (state: State, isChecked: boolean): State => {
    progress?.("Finding callers")
    const { kind, propose } = turns[state.next] as Turn
    const { inventory } = state.census
    const proposal = propose(state.census)
    const { texts, chosen, held } = rounds.attempt(inventory, proposal, isChecked)
    const next = (state.next + 1) % turns.length
    if (texts.size === 0)
      return { ...state, next, idle: state.idle + 1, held: [...state.held, ...(proposal.held ?? []), ...held] }
    const count = chosen.reduce((sum, step) => sum + (step.callers ?? 1), 0)
    return {
      census: new Census(inventory.project.withTexts(texts)),
      files: new Map([...state.files, ...texts]),
      moved: state.moved + (kind === "bridge" ? 0 : count),
      removed: state.removed + (kind === "bridge" ? count : 0),
      // A route that is done with needs no validator moved, so routes go on until none is left.
      next: kind === "routes" ? state.next : next,
      idle: 0,
      held: [],
    }
  }
  const toEnd = (state: State, isChecked: boolean): State =>
    state.idle < turns.length ? toEnd(advance(state, isChecked), isChecked) : state

  let start: State = {
    census: new Census(original),
    files: new Map(),
    moved: 0,
    removed: 0,
    next: 0,
    idle: 0,
    held: [],
  }
  while (turns[start.next]?.kind !== "bridge") start = advance(start, true)
  // What follows the first callers seldom adds an error, so it is checked once, and turn by turn only if it has.
  const hoped = toEnd(start, false)
  const isSound =
    !check || hoped.census === start.census || check.addedErrors(hoped.census.inventory.project.edited).length === 0
  const { census, held, files, moved, removed } = isSound ? hoped : toEnd(start, true)
  return { files, moved, removed, ...remainsOf(census, held) }
}
