// Collects the edits of one file from the inside out, so that an outer rewrite takes in the inner ones.
import { applyEdits, type Edit, type ts } from "@zod-to-effect/project"
import type { FileEditor } from "../file-editor.ts"

export class Printing {
  readonly file: FileEditor
  edits: Array<Edit> = []

  constructor(file: FileEditor) {
    this.file = file
  }

  /** With the edits that have been made inside it. */
  readonly textOf = (node: ts.Node): string => {
    const start = node.getStart()
    const inside = this.edits.filter((edit) => isWithin(edit, start, node.end))
    return applyEdits(
      node.getText(),
      inside.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
    )
  }

  replace(node: ts.Node, text: string): void {
    const [start, end] = [node.getStart(), node.end]
    this.edits = [...this.edits.filter((edit) => !isWithin(edit, start, end)), { start, end, text }]
  }

  /** Insertions in front of a node go before those that are there, since they wrap it. An edit may also replace it. */
  surround(node: ts.Node, edits: ReadonlyArray<Edit>): void {
    for (const { start, end } of edits.filter((edit) => edit.start <= node.getStart() && node.end <= edit.end))
      this.edits = this.edits.filter((edit) => !isWithin(edit, start, end))
    const isInFront = ({ end }: Edit): boolean => end <= node.getStart()
    this.edits = [...edits.filter(isInFront), ...this.edits, ...edits.filter((edit) => !isInFront(edit))]
  }
}

function isWithin(edit: Edit, start: number, end: number): boolean {
  return start <= edit.start && edit.end <= end
}
