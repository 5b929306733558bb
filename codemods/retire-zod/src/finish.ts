import type { Inventory } from "@zod-to-effect/inventory"
import {
  type Advice,
  applyEdits,
  type Edit,
  FallbackSearch,
  isUnder,
  lineOf,
  type Module,
  type Progress,
  type Project,
  type StandIns,
  Styles,
  ts,
  TypeCheck,
  type TypeProblem,
  withoutUnusedImports,
} from "@zod-to-effect/project"
import { adviceFor, type Stay } from "./blame.ts"
import { Bridge } from "./bridge.ts"
import { Callers } from "./callers.ts"
import { errorSteps } from "./errors/steps.ts"
import { routeSteps } from "./routes/steps.ts"
import { Stays, type Step } from "./step.ts"
import { Census } from "./census.ts"
import { FileEditor } from "./file-editor.ts"

export interface FinishOptions {
  /** Absolute paths of the files and folders whose callers move, and whose unused bridges go. */
  readonly targets?: ReadonlyArray<string>
  /** Also removes what a package's entry exports. */
  readonly removesPublic?: boolean
  /** The packages to check against where the project lacks them. Without this there is no type check. */
  readonly check?: StandIns | undefined
  readonly progress?: Progress | undefined
}

export interface Remainder {
  /** Absolute. */
  readonly file: string
  /** In the new text. */
  readonly line: number
  readonly name: string
  readonly reason: string
}

export interface Finished {
  /** The new text of each file, by absolute path. */
  readonly files: ReadonlyMap<string, string>
  /** How many callers moved. */
  readonly moved: number
  /** How many aliases and statics went. */
  readonly removed: number
  readonly kept: ReadonlyArray<Remainder>
  /** The files that still import each package. It can be uninstalled if there are none. */
  readonly importers: Readonly<Record<"zod" | "effect-zod", ReadonlyArray<string>>>
}

interface Round {
  readonly texts: Map<string, string>
  readonly done: number
  readonly kept: Array<Remainder>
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
  const { targets = [original.root], removesPublic = false, progress } = options
  const isTarget = (node: ts.Node): boolean => isUnder(node.getSourceFile().fileName, targets)
  const files = new Map<string, string>()
  // What has failed the type check, by file and text, so that it is not tried again after each other change.
  const refused = new Map<string, string>()
  let [project, moved, removed] = [original, 0, 0]
  for (;;) {
    progress?.("Finding callers")
    const census = new Census(project)
    const callers = new Callers(census)
    const uses = census.uses
      .filter(({ node }) => isTarget(node))
      .map((use): Step => ({
        node: use.node,
        name: use.node.getText().replace(/\s+/g, " ").slice(0, 60),
        edits: (editorOf) => callers.rewrite(use, editorOf(use.module)).map((edit) => [use.module, edit]),
      }))
    const inTargets = (steps: Array<Step>): Array<Step> => steps.filter(({ node }) => isTarget(node))
    const routes = attempt(census, inTargets(routeSteps(census)), () => [], refused, check)
    const others = routes.done > 0 ? [] : [...inTargets(errorSteps(census)), ...uses]
    const first = routes.done > 0 ? routes : attempt(census, others, () => [], refused, check)
    const bridge = first.done === 0 ? new Bridge(census, removesPublic) : undefined
    const removals = (bridge?.removals ?? [])
      .filter(({ declaration }) => isTarget(declaration))
      .map((one) => ({ ...one, node: one.declaration }))
    const second = attempt(census, removals, (chosen) => bridge?.exportEdits(chosen) ?? [], refused, check)
    moved += first.done
    removed += second.done
    const texts = new Map([...first.texts, ...second.texts])
    if (texts.size === 0) {
      const exposed = (bridge?.exposed ?? [])
        .filter(({ declaration }) => isTarget(declaration))
        .map(({ declaration, name, reason }) => remainder(declaration, name, reason))
      const importing = (pattern: RegExp): Array<string> =>
        [...project.modules.values()].filter(({ text }) => pattern.test(text)).map(({ path }) => path)
      const importers = {
        zod: importing(
          /(from |import |(import|require)\()\s*["'](zod|effect-zod|effect-hono\/zod|[@\w/-]*[/-]zod[\w-]*)["'/]/,
        ),
        "effect-zod": importing(/["']effect-zod["'/]/),
      }
      return { files, moved, removed, kept: [...routes.kept, ...first.kept, ...second.kept, ...exposed], importers }
    }
    for (const [file, text] of texts) files.set(file, text)
    project = project.withTexts(texts)
  }
}

/** Applies as many of `steps` as add no type error. */
function attempt<S extends Step>(
  { inventory }: Census,
  steps: ReadonlyArray<S>,
  further: (chosen: ReadonlyArray<S>) => Array<readonly [Module, Edit]>,
  refused: Map<string, string>,
  check: TypeCheck | undefined,
): Round {
  const keyOf = ({ node, name }: Stay["subject"]): string =>
    `${node.getSourceFile().fileName}\0${name}\0${ts.isExpression(node) ? node.parent.parent.getText().slice(0, 200) : ""}`
  const stays = new Map(steps.map((subject): [Stay["subject"], Stay] => [subject, { subject }]))
  const search = check && new FallbackSearch<Stay, string>(check)
  for (;;) {
    const held: ReadonlyMap<Stay, string> = search?.inForce ?? new Map()
    const reasonOf = (step: S): string | undefined => refused.get(keyOf(step)) ?? held.get(stays.get(step) as Stay)
    const { texts, chosen, kept } = write(inventory, steps, further, reasonOf)
    const advise = (error: TypeProblem): Advice<Stay> & { why: string } => adviceFor(inventory, texts, stays, error)
    const isUntouched = texts.size === 0 && held.size === 0
    if (search && !isUntouched && !search.isSettled(new Map([...inventory.project.edited, ...texts]), advise)) continue
    for (const [{ subject }, reason] of held) refused.set(keyOf(subject), reason)
    return { texts, done: chosen.length, kept }
  }
}

function write<S extends Step>(
  inventory: Inventory,
  steps: ReadonlyArray<S>,
  further: (chosen: ReadonlyArray<S>) => Array<readonly [Module, Edit]>,
  reasonOf: (step: S) => string | undefined,
): Omit<Round, "done"> & { readonly chosen: ReadonlyArray<S> } {
  const { project } = inventory
  const styles = new Styles(project.root)
  const editors = new Map<Module, FileEditor>()
  const editorOf = (module: Module): FileEditor => {
    if (!editors.has(module)) editors.set(module, new FileEditor(inventory, module, styles.of(module)))
    return editors.get(module) as FileEditor
  }
  const edits = new Map<Module, Array<Edit>>()
  const add = ([module, edit]: readonly [Module, Edit]): void =>
    void (edits.get(module)?.push(edit) ?? edits.set(module, [edit]))
  const overlaps = ([module, edit]: readonly [Module, Edit]): boolean =>
    edits.get(module)?.some(({ start, end }) => start < edit.end && edit.start < end) ?? false
  const kept: Array<Remainder> = []
  const possible = new Set(steps.filter((step) => !reasonOf(step)).map(({ node }) => node))
  const chosen = steps.filter((step) => {
    if (step.needs?.some((node) => !possible.has(node))) return false
    const marks = new Map([...editors.values()].map((editor) => [editor, editor.mark()]))
    const forget = (): false => (editors.forEach((editor) => editor.forget(marks.get(editor) ?? 0)), false)
    try {
      const reason = reasonOf(step)
      if (reason) throw new Stays({ cause: "it would add a type error", remedy: "Move it by hand" }, reason)
      const own = step.edits(editorOf)
      // One that lies within another gets its turn in the next round.
      if (own.some(overlaps)) return forget()
      own.forEach(add)
      return true
    } catch (error) {
      if (!(error instanceof Stays)) throw error
      kept.push(remainder(error.node ?? step.node, step.name, error.message))
      return forget()
    }
  })
  further(chosen).forEach(add)
  for (const [module, list] of edits) list.push(...(editors.get(module)?.importEdits() ?? []))
  const texts = new Map(
    [...edits].map(([{ path, text }, list]) => [path, withoutUnusedImports(path, applyEdits(text, list), text)]),
  )
  return { texts, chosen, kept }
}

function remainder(node: ts.Node, name: string, reason: string): Remainder {
  const source = node.getSourceFile()
  return { file: source.fileName, line: lineOf(source, node.getStart()), name, reason }
}
