// Spells a hook or middleware at the call that registers its route, although it was written elsewhere.
import { specifierOf, type Value } from "@zod-to-effect/hono-to-httpapi/reading"
import { hasFixedExports, isTopLevel, statementOf } from "@zod-to-effect/inventory"
import {
  applyEdits,
  contains,
  exportOf,
  hasExportModifier,
  indentationAt,
  isFunction,
  isImportBinding,
  isJavaScript,
  lookUp,
  memberAccess,
  type Module,
  type Reference,
  some,
  ts,
  unwrap,
} from "@zod-to-effect/project"
import { type EditorOf, Stays } from "../step.ts"
import { OUT_OF_REACH } from "./causes.ts"
import { type Change, editsAt, inserting, replacing } from "./change.ts"
import { startOfComments } from "./removal.ts"
import type { Survey } from "./survey.ts"

export interface Carried {
  readonly node: ts.Node
  readonly needs: ReadonlyArray<Change>
  readonly text: (editorOf: EditorOf) => string
}

/** What an expression is called if it needs a name, and its type if it is a function that had one from its place. */
export interface Role {
  readonly name: string
  readonly type: (editorOf: EditorOf, module: Module) => string
}

interface Hoisted extends Change {
  readonly statement: ts.Node
  isExported: boolean
}

export class Carrier {
  readonly #survey: Survey
  readonly #hoisted = new Map<ts.Node, Hoisted>()
  readonly #exported = new Map<ts.Node, Change>()

  constructor(survey: Survey) {
    this.#survey = survey
  }

  /** Throws `Stays`. With `isShared`, other code uses the value too, so it must not be made a second time. */
  carry(value: Value, place: ts.CallExpression, role: Role, isShared: boolean): Carried {
    const { inventory, reader } = this.#survey
    const { node, arguments: scope } = reader.values.written(value)
    const free = node
      ? inventory.referencesWithin(node).filter(({ binding }) => binding && !contains(node, binding))
      : []
    const stays = (): Stays =>
      new Stays(OUT_OF_REACH, `its ${role.name} \`${node?.getText().split("\n")[0]}\` uses a local`, node)
    if (!node || free.some(({ binding }) => scope?.has(binding as ts.Node))) throw stays()
    if (contains(place, node)) return { node, needs: [], text: () => node.getText() }
    const isName = ts.isIdentifier(leftmostOf(unwrap(node)))
    const owner = (inner: ts.Node): ts.Node | undefined => ts.findAncestor(inner.parent, ts.isFunctionLike)
    const isMovable = !isShared && !isFunction(unwrap(node)) && owner(node) === owner(place)
    const copy = isName || isMovable ? this.#copy(node, free, place) : undefined
    if (copy) return copy

    const isLocal = free.some(({ binding }) => !isImportBinding(binding as ts.Node) && !isFileLevel(binding as ts.Node))
    const isInert = isName || isFunction(unwrap(node))
    const usesThis = some(node, (part) => part.kind === ts.SyntaxKind.ThisKeyword)
    const isHome = (outer: ts.Node): boolean =>
      ts.isSourceFile(outer.parent) || ((isLocal || usesThis || !isInert) && ts.isBlock(outer.parent))
    const statement = ts.findAncestor(node, isHome) as ts.Node
    const [from, to] = [inventory.project.moduleOf(node), inventory.project.moduleOf(place)]
    const isSeen = from === to ? contains(statement.parent, place) : ts.isSourceFile(statement.parent)
    const seesAll = free.every(({ binding }) => !contains(statement, binding as ts.Node))
    const isOnce = isInert || owner(node) === owner(statement)
    if (!isSeen || !seesAll || !isOnce || (from !== to && hasFixedExports(inventory.project, from))) throw stays()
    const hoisted = this.#hoist(node, statement, role)
    hoisted.isExported ||= from !== to
    const text = (editorOf: EditorOf): string =>
      from === to ? hoisted.name : editorOf(to).imported(this.#specifier(from, to), hoisted.name)
    return { node, needs: [hoisted], text }
  }

  /** An expression that gets a name stays where it was if the code around it goes, and then waits for that. */
  settle(removerOf: (node: ts.Node) => Change | undefined): void {
    for (const { node, needs } of this.#hoisted.values()) needs.push(...[removerOf(node) ?? []].flat())
  }

  /** Nothing if a name in it cannot be had at `place`. */
  #copy(node: ts.Node, free: ReadonlyArray<Reference>, place: ts.Node): Carried | undefined {
    const { project } = this.#survey.inventory
    const [from, to] = [project.moduleOf(node), project.moduleOf(place)]
    const needs: Array<Change> = []
    const imports = free.map(({ node: use, binding, meaning }) => {
      const first = leftmostOf(use) as ts.Identifier
      if (from === to) return lookUp(place, first.text, first === use ? meaning : "value") === binding && undefined
      if (!binding || (first !== node && ts.isShorthandPropertyAssignment(first.parent))) return false
      if (ts.isImportSpecifier(binding) || ts.isImportClause(binding) || ts.isNamespaceImport(binding)) {
        const { specifier: text, name } = exportOf(binding)
        const home = project.resolve(from, text)
        const isPortable = !text.startsWith(".") && project.packageOf(from.path) === project.packageOf(to.path)
        const specifier = isPortable ? text : home && home !== to && this.#specifier(home, to)
        return home !== to && specifier ? { first, specifier, name } : false
      }
      if (isImportBinding(binding) || !isFileLevel(binding) || hasFixedExports(project, from)) return false
      if (ts.getCombinedModifierFlags(binding as ts.Declaration) & ts.ModifierFlags.Default) return false
      if (this.#survey.census.exposure.sitesOf(binding).length > 0 && !hasExportModifier(binding)) return false
      if (!hasExportModifier(binding)) needs.push(this.#export(binding))
      return { first, specifier: this.#specifier(from, to), name: first.text }
    })
    if (imports.includes(false)) return undefined
    const text = (editorOf: EditorOf): string => {
      const edits = imports.flatMap((one) =>
        one ? replacing(one.first, editorOf(to).imported(one.specifier, one.name, one.first.text)) : [],
      )
      return applyEdits(from.text.slice(0, node.end), edits).slice(node.getStart())
    }
    return { node, needs, text }
  }

  #export(declaration: ts.Node): Change {
    const statement = statementOf(declaration)
    const change = this.#exported.get(statement) ?? {
      node: statement,
      name: (declaration as ts.NamedDeclaration).name?.getText() ?? "",
      needs: [],
      edits: () => editsAt(this.#survey.inventory.project, statement, inserting(statement.getStart(), "export ")),
    }
    this.#exported.set(statement, change)
    return change
  }

  #hoist(node: ts.Node, statement: ts.Node, role: Role): Hoisted {
    const known = this.#hoisted.get(node)
    if (known) return known
    const { inventory } = this.#survey
    const module = inventory.project.moduleOf(node)
    const { declared, used } = inventory.referencesIn(module)
    const given = [...this.#hoisted.values()].filter((other) => other.node.getSourceFile() === module.source)
    const isTaken = (name: string): boolean =>
      declared.has(name) || used.value.has(name) || given.some((other) => other.name === name)
    let { name } = role
    for (let count = 2; isTaken(name); count++) name = `${role.name}${count}`
    const hoisted: Hoisted = {
      node,
      name,
      statement,
      needs: [],
      isExported: false,
      edits: (editorOf) => {
        const { semicolon, newline } = editorOf(module).style
        const [indent, own] = [statement, node].map((part) => indentationAt(module.text, part.getStart()))
        const hasLiteralLines = some(node, (part) => ts.isTemplateLiteral(part) && part.getText().includes("\n"))
        const text = hasLiteralLines ? node.getText() : node.getText().replaceAll(`\n${own}`, `\n${indent}`)
        const type = isFunction(unwrap(node)) && !isJavaScript(module) ? `: ${role.type(editorOf, module)}` : ""
        const head = `${indent}${hoisted.isExported ? "export " : ""}const ${name}${type}`
        const start = startOfComments(statement)
        const isAtLineStart = /(^|\n)$/.test(
          module.text.slice(start - 1 - (indent?.length ?? 0), start - (indent?.length ?? 0)),
        )
        const position = isAtLineStart ? start - (indent?.length ?? 0) : start
        const line = inserting(position, `${head} = ${text}${semicolon}${newline}${newline}`)
        const use = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ${name}` : name
        return editsAt(inventory.project, node, line, ...(hoisted.needs.length > 0 ? [] : [replacing(node, use)]))
      },
    }
    this.#hoisted.set(node, hoisted)
    return hoisted
  }

  #specifier(from: Module, to: Module): string {
    const { project } = this.#survey.inventory
    const known = to.source.statements
      .filter(ts.isImportDeclaration)
      .map(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text)
      .find((specifier) => project.resolve(to, specifier) === from)
    return known ?? specifierOf(project, to.path, from.path, to)
  }
}

function leftmostOf(node: ts.Node): ts.Node {
  const object = memberAccess(node)?.object
  return object ? leftmostOf(object) : node
}

function isFileLevel(declaration: ts.Node): boolean {
  return isTopLevel(declaration) && ts.isSourceFile(statementOf(declaration).parent)
}
