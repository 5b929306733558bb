// Changes to routes, with what each relies on.
import type { Edit, Project, ts } from "@zod-to-effect/project"
import type { EditorOf, ModuleEdit, Step } from "../step.ts"

export interface Change {
  readonly node: ts.Node
  readonly name: string
  /** It is made only together with these. */
  readonly needs: Array<Change>
  /** The code that it takes out. */
  readonly removed?: ReadonlyArray<ts.Node>
  /** The parts of that code which live on elsewhere. */
  readonly carried?: ReadonlyArray<ts.Node>
  readonly edits: (editorOf: EditorOf) => Array<ModuleEdit>
}

/** `changes` and all that they need, at any depth. */
export function closureOf(changes: ReadonlyArray<Change>): Array<Change> {
  const all = new Set(changes)
  for (const change of all) for (const need of change.needs) all.add(need)
  return [...all]
}

export function stepOf(change: Change): Step {
  const { node, name, edits, removed = [] } = change
  return { node, name, edits, places: removed, needs: othersOf(change, closureOf(change.needs)) }
}

/** Steps that are all made, or none. The first holds the edits, so that one may lie within another's removal. */
export function jointSteps(changes: ReadonlyArray<Change>): Array<Step> {
  const edits = (editorOf: EditorOf): Array<ModuleEdit> => {
    const all = changes.flatMap((change) => change.edits(editorOf))
    const isWithin = ([module, inner]: ModuleEdit, [other, outer]: ModuleEdit): boolean =>
      module === other && outer.start < inner.end && inner.start < outer.end && size(outer) > size(inner)
    return all.filter((edit) => !all.some((other) => isWithin(edit, other)))
  }
  return changes.map((change, index) => ({
    ...stepOf(change),
    needs: othersOf(change, changes),
    edits: index === 0 ? edits : () => [],
  }))
}

/** A step that needed itself would not be reported when the type check refuses it. */
function othersOf(change: Change, all: ReadonlyArray<Change>): Array<ts.Node> {
  return all.filter((other) => other !== change).map(({ node }) => node)
}

function size({ start, end }: Edit): number {
  return end - start
}

export function editsAt(project: Project, node: ts.Node, ...edits: Array<Edit>): Array<ModuleEdit> {
  return edits.map((edit) => [project.moduleOf(node), edit])
}

export function replacing(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text }
}

export function inserting(position: number, text: string): Edit {
  return { start: position, end: position, text }
}
