export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

/** Insertions at one place keep their order, and come before a replacement that starts there. */
function sortEdits<E extends Edit>(edits: ReadonlyArray<E>): Array<E> {
  return edits.toSorted((a, b) => a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start))
}

export function applyEdits(text: string, edits: ReadonlyArray<Edit>): string {
  let result = ""
  let position = 0
  for (const edit of sortEdits(edits)) {
    if (edit.start < position)
      throw new Error(`Edits overlap at offset ${edit.start}: ${text.slice(edit.start, edit.start + 60)}`)
    result += text.slice(position, edit.start) + edit.text
    position = edit.end
  }
  return result + text.slice(position)
}

/** Where a position in the edited text comes from, and the edit that wrote it, if one did. */
export function originOf<E extends Edit>(edits: ReadonlyArray<E>, position: number): { position: number; edit?: E } {
  let shift = 0
  for (const edit of sortEdits(edits)) {
    if (position < edit.start + shift) break
    if (position < edit.start + shift + edit.text.length) return { position: edit.start, edit }
    shift += edit.text.length - (edit.end - edit.start)
  }
  return { position: position - shift }
}
