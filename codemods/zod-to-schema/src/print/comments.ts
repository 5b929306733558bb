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

export function commentsIn(root: ts.Node): Array<ts.CommentRange> {
  const { text } = root.getSourceFile()
  const start = root.getStart()
  const found = new Map<number, ts.CommentRange>()
  const visit = (node: ts.Node): void => {
    if (!/\/[/*]/.test(text.slice(node.pos, node.end)) || ts.isJsxText(node)) return
    const before = [
      ...(ts.getTrailingCommentRanges(text, node.pos) ?? []),
      ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
    ]
    if (node.kind !== ts.SyntaxKind.SyntaxList)
      for (const comment of before) if (comment.pos >= start) found.set(comment.pos, comment)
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
  const copied = parts.flatMap((part) => (part.kind === "source" ? [part.node] : []))
  const entries = parts
    .flatMap((part): ReadonlyArray<Entry> => (part.kind === "object" || part.kind === "array" ? part.entries : []))
    .flatMap(({ node }) => node ?? [])
  const { text } = root.getSourceFile()
  for (const comment of comments) {
    const holds = (node: ts.Node): boolean => node.getStart() <= comment.pos && comment.end <= node.end
    const innermost = (nodes: Iterable<ts.Node>): ts.Node | undefined =>
      [...nodes].filter(holds).sort((a, b) => a.end - a.pos - (b.end - b.pos))[0]
    const [copy, replaced] = [innermost(copied), innermost(overrides.keys())]
    if (copy && (!replaced || (replaced.pos <= copy.pos && copy.end <= replaced.end && replaced !== copy))) continue

    const around = innermost(entries)
    const list = innermost(entries.map(({ parent }) => parent))
    const siblings =
      list && (!around || list.pos >= around.pos) && !(around && around.parent === list)
        ? entries.filter(({ parent }) => parent === list).sort((a, b) => a.pos - b.pos)
        : []
    const before = siblings.findLast(({ end }) => end <= comment.pos)
    const after = siblings.find(({ end }) => end > comment.pos)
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
