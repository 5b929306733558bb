// Takes code out without leaving blank lines, commas or imports behind.
import { ts } from "ts-morph"
import { applyEdits, type Edit } from "./edits.ts"
import { importBindings, type Meaning } from "./scopes.ts"
import { asTypeImports, isInType } from "./type-imports.ts"

/** Removes a statement or member, with its line if it has that to itself. Comments above it stay. */
export function removalOf(node: ts.Node): Edit {
  const { text } = node.getSourceFile()
  const start = node.getStart()
  const indent = /(?:^|\n)([ \t]*)$/.exec(text.slice(Math.max(0, start - 200), start))?.[1]
  const rest = /^[ \t]*\r?\n/.exec(text.slice(node.end))?.[0]
  if (indent === undefined || rest === undefined) return { start, end: node.end, text: "" }
  const isAfterBlank = /(^|\n\r?\n)$/.test(text.slice(0, start - indent.length))
  const blank = isAfterBlank ? (/^\r?\n/.exec(text.slice(node.end + rest.length))?.[0] ?? "") : ""
  return { start: start - indent.length, end: node.end + rest.length + blank.length, text: "" }
}

/** Removes some members of a list that has others left. */
export function listRemovals(list: ReadonlyArray<ts.Node>, isRemoved: (node: ts.Node) => boolean): Array<Edit> {
  const last = list.findLastIndex((node) => !isRemoved(node))
  return list.flatMap((node, index): Array<Edit> => {
    if (!isRemoved(node)) return []
    return index < last
      ? [{ start: node.getStart(), end: (list[index + 1] as ts.Node).getStart(), text: "" }]
      : [{ start: (list[index - 1] as ts.Node).end, end: node.end, text: "" }]
  })
}

/** Drops the imports that `text` does not use. With `before`, only those that it did use. */
export function withoutUnusedImports(file: string, text: string, before?: string): string {
  const parse = (content: string): ts.SourceFile => ts.createSourceFile(file, content, ts.ScriptTarget.Latest, true)
  const source = parse(text)
  const earlier = before === undefined ? undefined : parse(before)
  const [used, usedBefore] = [namesUsedIn(source), earlier && namesUsedIn(earlier)]
  const bindingsBefore = earlier?.statements.filter(ts.isImportDeclaration).flatMap(importBindings) ?? []
  const markedBefore = new Set(bindingsBefore.filter(ts.isTypeOnlyImportDeclaration).map(({ name }) => name?.text))
  const isUnused = (node: ts.Node): boolean => {
    const name = (node as ts.ImportSpecifier).name.text
    return !used.has(name) && (usedBefore?.has(name) ?? true)
  }
  const servesTypes = (node: ts.Node): boolean => {
    const name = (node as ts.ImportSpecifier).name.text
    return used.get(name) === "type" && ((usedBefore?.get(name) ?? "value") === "value" || markedBefore.has(name))
  }
  const edits = source.statements.filter(ts.isImportDeclaration).flatMap((declaration): Array<Edit> => {
    const bindings = importBindings(declaration)
    if (bindings.length > 0 && bindings.every(isUnused)) return [removalOf(declaration)]
    const marks = asTypeImports(
      declaration,
      bindings.filter((binding) => !isUnused(binding)),
      servesTypes,
    )
    const { name, namedBindings } = declaration.importClause ?? {}
    const named = bindings.filter((binding) => !ts.isImportClause(binding))
    if (!namedBindings || named.length === 0) return marks
    if (name && named.every(isUnused)) return [...marks, { start: name.end, end: namedBindings.end, text: "" }]
    const isDefaultUnused = name && isUnused(name.parent)
    return [
      ...marks,
      ...(isDefaultUnused ? [{ start: name.getStart(), end: namedBindings.getStart(), text: "" }] : []),
      ...listRemovals(named, isUnused),
    ]
  })
  const result = applyEdits(text, edits)
  return result.trim() === "" ? "export {}\n" : result
}

/** A name counts as a value if any of its uses is one. */
function namesUsedIn(source: ts.SourceFile): Map<string, Meaning> {
  const names = new Map<string, Meaning>()
  const visit = (node: ts.Node): void => {
    const { parent } = node
    const isKey =
      (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isClassElement(parent)) &&
      parent.name === node
    if (ts.isIdentifier(node) && !isKey && names.get(node.text) !== "value")
      names.set(node.text, isInType(node) ? "type" : "value")
    if (!ts.isImportDeclaration(node)) ts.forEachChild(node, visit)
  }
  source.statements.forEach(visit)
  return names
}
