import { ts } from "@zod-to-effect/project"
import { type Code, type Entry, walk } from "../model/code.ts"

export interface Attached {
  readonly leading: Array<ts.CommentRange>
  readonly trailing: Array<ts.CommentRange>
  /** On lines of their own after a last entry. */
  readonly closing: Array<ts.CommentRange>
}

export interface Placement {
  readonly byEntry: ReadonlyMap<ts.Node, Attached>
  /** Those that belong to no entry and lie in no copied text. They go above the statement. */
  readonly loose: ReadonlyArray<ts.CommentRange>
}

interface Comment extends ts.CommentRange {
  /** The innermost node around it. */
  readonly holder: ts.Node
}

export function commentsIn(root: ts.Node): Array<Comment> {
  const { text } = root.getSourceFile()
  const start = root.getStart()
  const found = new Map<number, Comment>()
  const visit = (node: ts.Node): void => {
    if (!/\/[/*]/.test(text.slice(node.pos, node.end)) || ts.isJsxText(node)) return
    const before = [
      ...(ts.getTrailingCommentRanges(text, node.pos) ?? []),
      ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
    ]
    if (node.kind !== ts.SyntaxKind.SyntaxList)
      for (const comment of before)
        if (comment.pos >= start && !found.has(comment.pos)) found.set(comment.pos, { ...comment, holder: node.parent })
    node.getChildren().forEach(visit)
  }
  visit(root)
  return [...found.values()].sort((a, b) => a.pos - b.pos)
}

/** Gives each comment in `root` a place in the code that replaces it: with its field if it has one. */
export function placeComments(root: ts.Node, code: Code, overrides: ReadonlyMap<ts.Node, Code>): Placement {
  const comments = commentsIn(root)
  const byEntry = new Map<ts.Node, Attached>()
  const loose: Array<ts.CommentRange> = []
  if (comments.length === 0) return { byEntry, loose }

  const parts = [code, ...overrides.values()].flatMap((one) => [...walk(one)])
  const copied = new Set(parts.flatMap((part) => (part.kind === "source" ? [part.node] : [])))
  const entries = new Set(
    parts
      .flatMap((part): ReadonlyArray<Entry> => (part.kind === "object" || part.kind === "array" ? part.entries : []))
      .flatMap(({ node }) => node ?? []),
  )
  /** The entries of each list in order, and how many of them end before the current comment. */
  const lists = new Map<ts.Node, { readonly members: Array<ts.Node>; passed: number }>()
  for (const entry of [...entries].sort((a, b) => a.pos - b.pos))
    if (!lists.get(entry.parent)?.members.push(entry)) lists.set(entry.parent, { members: [entry], passed: 0 })
  const { text } = root.getSourceFile()
  for (const comment of comments) {
    const innermost = (...sets: Array<{ has(node: ts.Node): boolean }>): ts.Node | undefined =>
      ts.findAncestor(comment.holder, (node) => sets.some((set) => set.has(node)))
    const printed = innermost(copied, overrides)
    if (printed && !overrides.has(printed)) continue

    const around = innermost(entries)
    const list = lists.get(innermost(entries, lists) ?? root)
    while (list && (list.members[list.passed]?.end ?? Infinity) <= comment.pos) list.passed++
    const [before, after] = [list?.members[list.passed - 1], list?.members[list.passed]]
    const isOnSameLine = before && !text.slice(before.end, comment.pos).includes("\n")
    const [node, side] = isOnSameLine
      ? [before, "trailing" as const]
      : after
        ? [after, "leading" as const]
        : before
          ? [before, "closing" as const]
          : [around, "leading" as const]
    if (!node) {
      loose.push(comment)
      continue
    }
    if (!byEntry.has(node)) byEntry.set(node, { leading: [], trailing: [], closing: [] })
    byEntry.get(node)?.[side].push(comment)
  }
  return { byEntry, loose }
}
