// Takes a declaration out of its file, with its comments and its entries in lists of exports.
import { statementOf } from "@zod-to-effect/inventory"
import { contains, type Edit, removalOf, ts } from "@zod-to-effect/project"
import { type Change, editsAt } from "./change.ts"
import type { Survey } from "./survey.ts"

interface Surroundings {
  /** Whether another statement goes too. */
  readonly isRemoved: (statement: ts.Node) => boolean
  /** A constant may be put right above it. */
  readonly holdsCarried: boolean
}

export function removal(
  { inventory, census }: Survey,
  declaration: ts.Node,
  needs: Array<Change>,
  { isRemoved, holdsCarried }: Surroundings = { isRemoved: () => false, holdsCarried: false },
): Change {
  const statement = statementOf(declaration)
  const { project } = inventory
  const { statements } = statement.getSourceFile()
  const index = statements.indexOf(statement as ts.Statement)
  const next = index === -1 ? undefined : statements[index + 1]
  const own = (emptiness: string): Edit => {
    const others = statements.filter((one) => !ts.isImportDeclaration(one) && one !== statement)
    if (others.every(isRemoved)) return { ...withComments(statement), text: next ? "" : emptiness }
    if (holdsCarried || index < 1) return withComments(statement)
    // A comment above a route's constant goes on to stand above the call that registers the route.
    if (
      next &&
      ts.isExpressionStatement(next) &&
      inventory.usesOf(declaration).some(({ node }) => contains(next, node))
    )
      return { start: statement.getStart(), end: startOfComments(next), text: "" }
    const isFirstOfLast = statements.slice(index + 1).every(isRemoved) && !isRemoved(statements[index - 1] as ts.Node)
    return withComments(statement, isFirstOfLast)
  }
  return {
    node: declaration,
    name: (declaration as ts.NamedDeclaration).name?.getText() ?? "",
    needs,
    removed: [statement],
    edits: (editorOf) => {
      const { semicolon, newline } = editorOf(project.moduleOf(statement)).style
      const entries = census.exposure.sitesOf(declaration).flatMap((site) => editsAt(project, site, withoutEntry(site)))
      return [...editsAt(project, statement, own(`export {}${semicolon}${newline}`)), ...entries]
    },
  }
}

/** With `endsFile` the blank line above it goes too, which would be the file's last. */
function withComments(statement: ts.Node, endsFile = false): Edit {
  const { text } = statement.getSourceFile()
  const own = removalOf(statement)
  const start = own.start - (statement.getStart() - startOfComments(statement))
  const above = /\n(\r?\n)$/.exec(text.slice(0, start))?.[1]?.length ?? 0
  const below = above > 0 && start < own.start ? (/^\r?\n/.exec(text.slice(own.end))?.[0].length ?? 0) : 0
  return { start: start - (endsFile ? above : 0), end: own.end + below, text: "" }
}

/** Where the comments start that stand on the lines right above a statement. */
export function startOfComments(statement: ts.Node): number {
  const { text } = statement.getSourceFile()
  // A file's header is not its first statement's.
  const comments = statement.pos === 0 ? [] : (ts.getLeadingCommentRanges(text, statement.pos) ?? [])
  const isOnLineAbove = (end: number, start: number): boolean => text.slice(end, start).split("\n").length <= 2
  return comments.reduceRight(
    (start, { pos, end }) => (text.slice(end, start).trim() === "" && isOnLineAbove(end, start) ? pos : start),
    statement.getStart(),
  )
}

/** Other entries of the list may go by other steps, so it takes only its own comma. */
function withoutEntry(site: ts.ExportSpecifier): Edit {
  const { elements, parent: statement } = site.parent
  if (elements.length === 1) return removalOf(statement)
  const next = elements[elements.indexOf(site) + 1]
  return { start: site.pos, end: next?.pos ?? elements.end, text: "" }
}
