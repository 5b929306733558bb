// Small edits to statements and to the braces of imports and exports, which leave all other text as it is.
import { type Edit, indentationAt, type Style, ts } from "@zod-to-effect/project"
import { commentsIn } from "./comments.ts"

export interface ListChanges {
  readonly removed: ReadonlySet<ts.Node>
  /** New entries, by the element that they go in front of. */
  readonly added: ReadonlyMap<ts.Node, ReadonlyArray<string>>
}

export function editList(elements: ts.NodeArray<ts.Node>, { removed, added }: ListChanges, style: Style): Array<Edit> {
  const isGone = (element: ts.Node): boolean => removed.has(element) && !added.get(element)?.length
  const lastKept = elements.findLastIndex((element) => !isGone(element))
  return elements.flatMap((element, index): Array<Edit> => {
    const { text } = element.getSourceFile()
    const start = element.getStart()
    const separator = separatorAt(element, style)
    const additions = added.get(element) ?? []
    const commaEnd = elements[index + 1]?.pos ?? elements.end
    const comma = commaEnd > element.end ? [{ start: commaEnd - 1, end: commaEnd, text: "" }] : []
    if (isGone(element)) {
      const hasComment =
        text.slice(element.pos, start).trim() !== "" || /^[ \t]*\/[/*]/.test(text.slice(commaEnd, commaEnd + 80))
      return [{ start: hasComment ? start : element.pos, end: element.end, text: "" }, ...comma]
    }
    const own = removed.has(element)
      ? [{ start, end: element.end, text: additions.join(separator) }]
      : additions.map((name) => ({ start, end: start, text: name + separator }))
    return index === lastKept && !elements.hasTrailingComma ? [...own, ...comma] : own
  })
}

/** Adds entries behind the last element of a list. */
export function appendTo(last: ts.Node, entries: ReadonlyArray<string>, style: Style): Array<Edit> {
  return entries.map((entry) => ({ start: last.end, end: last.end, text: separatorAt(last, style) + entry }))
}

function separatorAt(element: ts.Node, style: Style): string {
  const { text } = element.getSourceFile()
  const start = element.getStart()
  return text.slice(element.pos, start).includes("\n") ? `,${style.newline}${indentationAt(text, start)}` : ", "
}

/** Removes a statement with its line, and leaves any comments that were inside it. */
export function removeStatement(statement: ts.Node, style: Style, from = statement.getStart()): Edit {
  const { text } = statement.getSourceFile()
  const comments = commentsIn(statement).map(({ pos, end }) => text.slice(pos, end))
  const lineStart = text.lastIndexOf("\n", from - 1) + 1
  const rest = /^[ \t]*(\r?\n|$)/.exec(text.slice(statement.end, statement.end + 200))?.[0]
  if (comments.length > 0)
    return { start: from, end: statement.end, text: comments.map((comment) => comment + style.newline).join("") }
  if (rest === undefined || text.slice(lineStart, from).trim() !== "")
    return { start: from, end: statement.end, text: "" }

  const end = statement.end + rest.length
  const gapBefore = /\n([ \t]*\r?\n)$/.exec(text.slice(Math.max(0, lineStart - 80), lineStart))?.[1] ?? ""
  const isBeforeGap = /^[ \t]*(\r?\n|$|\})/.test(text.slice(end, end + 80))
  return { start: lineStart - (isBeforeGap ? gapBefore.length : 0), end, text: "" }
}
