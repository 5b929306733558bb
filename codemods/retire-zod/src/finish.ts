import {
  addedErrors,
  applyEdits,
  type Edit,
  isUnder,
  lineOf,
  type Module,
  originOf,
  type Progress,
  type Project,
  type StandIns,
  ts,
  type TypeProblem,
  withoutUnusedImports,
} from "@zod-to-effect/project"
import { Styles } from "@zod-to-effect/zod-to-schema"
import { Bridge } from "./bridge.ts"
import { Callers, Stays } from "./callers.ts"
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

/** Something to change, and the place that it is blamed from. */
interface Step {
  readonly node: ts.Node
  readonly name: string
  readonly edits: (editorOf: (module: Module) => FileEditor) => Array<readonly [Module, Edit]>
}

interface Round {
  readonly texts: Map<string, string>
  readonly done: number
  readonly kept: Array<Remainder>
}

/** Moves callers from `.zod` to Effect, and removes the bridge where it is then unused. It writes nothing. */
export function finish(original: Project, options: FinishOptions = {}): Finished {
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
    const first = attempt(census, uses, () => [], refused, options)
    const bridge = first.done === 0 ? new Bridge(census, removesPublic) : undefined
    const removals = (bridge?.removals ?? [])
      .filter(({ declaration }) => isTarget(declaration))
      .map((one) => ({ ...one, node: one.declaration }))
    const second = attempt(census, removals, (chosen) => bridge?.exportEdits(chosen) ?? [], refused, options)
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
      return { files, moved, removed, kept: [...first.kept, ...second.kept, ...exposed], importers }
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
  { check, progress }: FinishOptions,
): Round {
  const { project } = inventory
  const styles = new Styles(project.root)
  const keyOf = ({ node, name }: Step): string =>
    `${node.getSourceFile().fileName}\0${name}\0${ts.isExpression(node) ? node.parent.parent.getText().slice(0, 200) : ""}`
  for (;;) {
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
    const chosen = steps.filter((step) => {
      try {
        const reason = refused.get(keyOf(step))
        if (reason) throw new Stays(reason)
        const own = step.edits(editorOf)
        // One that lies within another gets its turn in the next round.
        if (own.some(overlaps)) return false
        own.forEach(add)
        return true
      } catch (error) {
        if (!(error instanceof Stays)) throw error
        kept.push(remainder(step.node, step.name, error.message))
        return false
      }
    })
    further(chosen).forEach(add)
    for (const [module, list] of edits) list.push(...(editors.get(module)?.importEdits() ?? []))
    const untidy = new Map([...edits].map(([module, list]) => [module.path, applyEdits(module.text, list)]))
    const texts = new Map(
      [...untidy].map(([file, text]) => [file, withoutUnusedImports(file, text, project.modules.get(file)?.text)]),
    )
    if (check && texts.size > 0) progress?.("Checking types")
    const errors = check ? addedErrors(project, check, texts) : []
    if (errors.length === 0) return { texts, done: chosen.length, kept }

    const suspects = (error: TypeProblem): Array<S> => {
      const named = chosen.filter(({ node, name }) => !ts.isExpression(node) && error.message.includes(`'${name}'`))
      if (named.length > 0) return named
      const module = project.modules.get(error.file) as Module
      // Tidying only takes text from the imports, which come first.
      const shift = (untidy.get(error.file)?.length ?? 0) - (texts.get(error.file)?.length ?? 0)
      const { position } = originOf(edits.get(module) ?? [], error.position + shift)
      const statement = module.source.statements.find(({ end }) => position < end) ?? module.source
      const reached = new Set<ts.Node>([statement])
      for (const scope of reached) {
        const found = chosen.filter(({ node }) => ts.findAncestor(node, (outer) => outer === scope))
        if (found.length > 0) return found
        for (const { entity } of inventory.referencesWithin(scope))
          if (entity.kind === "declaration") reached.add(entity.node)
      }
      return []
    }
    const blamed = errors.map((error) => [error, suspects(error)] as const)
    const isUnexplained = blamed.every(([, found]) => found.length === 0)
    for (const [{ code, message }, found] of blamed)
      for (const step of isUnexplained ? chosen : found)
        refused.set(keyOf(step), `it would add a type error: TS${code}: ${message.split("\n").at(-1)}`)
  }
}

function remainder(node: ts.Node, name: string, reason: string): Remainder {
  const source = node.getSourceFile()
  return { file: source.fileName, line: lineOf(source, node.getStart()), name, reason }
}
