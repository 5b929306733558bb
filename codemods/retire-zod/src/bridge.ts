// Removes the aliases and `.zod` statics that nothing uses.
import { effectOf, statementOf, twinComment, zodStaticOf } from "@zod-to-effect/inventory"
import { type Edit, listRemovals, memberAccess, type Module, removalOf, some, ts } from "@zod-to-effect/project"
import { stays } from "./causes.ts"
import type { Census, Declared } from "./census.ts"
import { derivationsOver } from "./derivations.ts"
import type { FileEditor } from "./file-editor.ts"
import type { Held, Step } from "./step.ts"

export class Bridge {
  /** Each `needs` the derivations that would give the schema's identifier as an id, once its static is gone. */
  readonly removals: Array<Step> = []
  /** Unused here, but seen from outside the project. */
  readonly exposed: Array<Held> = []
  readonly #census: Census

  constructor(census: Census, removesPublic: boolean) {
    this.#census = census
    const { inventory, exposure } = census
    const naming = census.effect.filter((declaration) => zodStaticOf(inventory.names, declaration)?.setsName)
    const derivations = derivationsOver(census, new Set(naming))
    const offer = (node: ts.Node, name: string, edits: Step["edits"]): void => {
      const why = exposure.pinOf(node)
        ? stays("pinned", node, "code that cannot be followed may read it")
        : exposure.isPublic(node) && !removesPublic
          ? stays("public", node, "the package's entry exports it. Pass --public to remove it")
          : undefined
      if (why) this.exposed.push({ node, name, why, places: [node], isCaller: true })
      else this.removals.push({ node, name, needs: derivations.get(node) ?? [], edits })
    }
    for (const unit of census.aliases) {
      const statement = statementOf(unit.node)
      const isAlone = !ts.isVariableStatement(statement) || statement.declarationList.declarations.length === 1
      const isUsed = inventory
        .usesOf(unit.node)
        .some(({ node }) => !ts.findAncestor(node, (outer) => outer === statement || ts.isExportSpecifier(outer)))
      if (isAlone && !isUsed && effectOf(unit) !== unit.node)
        offer(unit.node, unit.name, () => [[unit.module, withoutAlias(statement, unit.name)]])
    }
    for (const declaration of census.effect) {
      const module = inventory.project.moduleOf(declaration)
      const edit = this.#withoutStatic(declaration)
      if (!edit || module.frozen || this.#isStaticRead(declaration)) continue
      offer(declaration, `${declaration.name.text}.zod`, (editorOf) => [
        [module, edit],
        ...this.#withoutBridged(declaration, editorOf(module)).map((one) => [module, one] as const),
      ])
    }
  }

  /** Takes the removed names out of `export { … }` lists. */
  exportEdits(removed: ReadonlyArray<Step>): Array<readonly [Module, Edit]> {
    const sites = new Set<ts.Node>(
      removed.filter(({ name }) => !name.endsWith(".zod")).flatMap(({ node }) => this.#census.exposure.sitesOf(node)),
    )
    return [...new Set([...sites].map(({ parent }) => parent as ts.NamedExports))].flatMap((list) => {
      const edits = list.elements.every((one) => sites.has(one))
        ? [removalOf(list.parent)]
        : listRemovals(list.elements, (one) => sites.has(one))
      return edits.map((edit) => [this.#census.inventory.project.moduleOf(list), edit] as const)
    })
  }

  /** Also under another name, or by code that is handed the schema outside any schema's declaration. */
  #isStaticRead(declaration: ts.Node, seen = new Set<ts.Node>()): boolean {
    if (seen.has(declaration)) return false
    seen.add(declaration)
    return this.#census.inventory.usesOf(declaration).some(({ node }) => {
      const { parent } = node
      if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name) || this.#isStaticRead(parent, seen)
      return memberAccess(parent)?.name === "zod"
    })
  }

  #withoutStatic(declaration: Declared): Edit | undefined {
    const found = zodStaticOf(this.#census.inventory.names, declaration)
    if (!found?.origin) return undefined
    const { member, site } = found
    if (member && ts.isClassDeclaration(declaration)) {
      if (some(declaration, (node) => memberAccess(node)?.name === "zod")) return undefined
      const { members, end } = declaration
      const isAll =
        declaration
          .getSourceFile()
          .text.slice(members.pos, end - 1)
          .trim() === member.getText()
      return isAll ? { start: members.pos, end: end - 1, text: "" } : removalOf(member)
    }
    if (!site.step || site.members.length > 1) return undefined
    const pipe = site.step.parent as ts.CallExpression
    return pipe.arguments.length === 1
      ? { start: (pipe.expression as ts.PropertyAccessExpression).expression.end, end: pipe.end, text: "" }
      : listRemovals(pipe.arguments, (step) => step === site.step)[0]
  }

  #withoutBridged(declaration: Declared, file: FileEditor): Array<Edit> {
    const type = ts.isVariableDeclaration(declaration) ? declaration.type : undefined
    return type && ts.isTypeReferenceNode(type) && type.typeName.getText() === "Bridged"
      ? [{ start: type.getStart(), end: type.typeName.end, text: `${file.imported("effect", "Schema")}.Codec` }]
      : []
  }
}

/** The comment above a factory then describes its Effect form, whose own comment goes. */
function withoutAlias(statement: ts.Node, name: string): Edit {
  const rest = statement.getSourceFile().text.slice(statement.end)
  if (!rest.trimStart().startsWith(twinComment(name))) return removalOf(statement)
  const after = rest.trimStart().slice(twinComment(name).length).trimStart()
  return { start: statement.getStart(), end: statement.end + rest.length - after.length, text: "" }
}
