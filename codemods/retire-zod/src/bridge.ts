// Removes the aliases and `.zod` statics that nothing uses.
import { effectOf, statementOf, twinComment, zodStaticOf } from "@zod-to-effect/inventory"
import { type Edit, importBindings, listRemovals, memberAccess, removalOf, some, ts } from "@zod-to-effect/project"
import { stays } from "./causes.ts"
import type { Census, Declared } from "./census.ts"
import { derivationsOver } from "./derivations.ts"
import { namingEdits } from "./documents/names.ts"
import { type EditorOf, type Held, type ModuleEdit, type Step, withNeeds } from "./step.ts"

export class Bridge {
  /** Each `needs` the aliases that use it to go. */
  readonly removals: ReadonlyArray<Step>
  /** Unused here, but seen from outside the project. */
  readonly exposed: Array<Held> = []
  readonly #census: Census

  constructor(census: Census, removesPublic: boolean) {
    this.#census = census
    const { inventory, exposure } = census
    const aliases = new Set(census.aliases.map(({ node }) => node))
    const offered: Array<Step> = []
    const offer = (node: ts.Node, name: string, readers: ReadonlyArray<ts.Node>, edits: Step["edits"]): void => {
      const needs = readers.map((reader) => ts.findAncestor(reader, (outer) => aliases.has(outer)))
      if (!needs.every((one) => one !== undefined)) return
      const why = exposure.pinOf(node)
        ? stays("pinned", node, "code that cannot be followed may read it")
        : exposure.isPublic(node) && !removesPublic
          ? stays("public", node, "the package's entry exports it. Pass --public to remove it")
          : undefined
      if (why) this.exposed.push({ node, name, why, places: [node], isCaller: true })
      else offered.push({ node, name, needs, edits })
    }
    for (const unit of census.aliases) {
      const statement = statementOf(unit.node)
      const isAlone = !ts.isVariableStatement(statement) || statement.declarationList.declarations.length === 1
      const readers = inventory.usesOf(unit.node).flatMap(({ node }) => (ts.isExportSpecifier(node.parent) ? [] : node))
      if (isAlone && effectOf(unit) !== unit.node)
        offer(unit.node, unit.name, readers, () => [[unit.module, withoutAlias(statement, unit.name)]])
    }
    for (const declaration of census.effect) {
      const module = inventory.project.moduleOf(declaration)
      const edit = this.#withoutStatic(declaration)
      if (!edit || module.frozen) continue
      const names = new Set<ts.Node>()
      offer(declaration, `${declaration.name.text}.zod`, this.#staticReads(declaration, names), (editorOf) => [
        [module, edit],
        ...[...names].flatMap((one) => this.#withoutBridged(one, editorOf)),
      ])
    }
    this.removals = this.#keepingNames(offered)
  }

  /** A static may also say what its schema is named in each Zod schema that is derived over it. */
  #keepingNames(steps: ReadonlyArray<Step>): Array<Step> {
    const { inventory, effect } = this.#census
    const naming = effect.filter((declaration) => zodStaticOf(inventory.names, declaration)?.setsName)
    const [derivations, going] = [derivationsOver(this.#census, new Set(naming)), withNeeds(steps)]
    return steps.map((step): Step => {
      const over = derivations.get(step.node) ?? []
      const annotate = over.some((one) => !going.has(one)) && namingEdits(this.#census, step.node as Declared)
      if (!annotate) return { ...step, needs: [...(step.needs ?? []), ...over] }
      const module = inventory.project.moduleOf(step.node)
      const edits: Step["edits"] = (editorOf, eased) => [
        ...annotate(editorOf(module)).map((edit) => [module, edit] as const),
        ...step.edits(editorOf, eased),
      ]
      return { ...step, edits }
    })
  }

  /** Takes the removed names out of `export { … }` lists, and out of imports that never used them. */
  listEdits(removed: ReadonlyArray<Step>): Array<ModuleEdit> {
    const { exposure, inventory } = this.#census
    const gone = new Set(removed.filter(({ name }) => !name.endsWith(".zod")).map(({ node }) => node))
    const idle = [...(gone.size > 0 ? inventory.project.modules.values() : [])].flatMap((module) => {
      const { value, type } = inventory.referencesIn(module).used
      const bindings = module.source.statements.filter(ts.isImportDeclaration).flatMap(importBindings)
      return bindings.filter(ts.isImportSpecifier).filter((binding) => {
        const entity =
          value.has(binding.name.text) || type.has(binding.name.text)
            ? undefined
            : inventory.names.follow(binding, "value")
        return entity?.kind === "declaration" && gone.has(entity.node)
      })
    })
    const sites = new Set<ts.Node>([...[...gone].flatMap((node) => exposure.sitesOf(node)), ...idle])
    return [...new Set([...sites].map(({ parent }) => parent as ts.NamedImportsOrExports))].flatMap((list) => {
      const hasDefault = ts.isNamedImports(list) && list.parent.name
      const whole = hasDefault
        ? { start: hasDefault.end, end: list.end, text: "" }
        : removalOf(ts.findAncestor(list, ts.isStatement) as ts.Node)
      const edits = [...list.elements].every((one) => sites.has(one))
        ? [whole]
        : listRemovals(list.elements, (one) => sites.has(one))
      return edits.map((edit) => [inventory.project.moduleOf(list), edit] as const)
    })
  }

  /** Also by a pattern, or under another name. Each name's declaration is added to `seen`. */
  #staticReads(declaration: ts.Node, seen: Set<ts.Node>): Array<ts.Node> {
    if (seen.has(declaration)) return []
    seen.add(declaration)
    return this.#census.inventory.usesOf(declaration).flatMap(({ node }) => {
      const { parent } = node
      if (ts.isVariableDeclaration(parent)) return ts.isIdentifier(parent.name) ? this.#staticReads(parent, seen) : node
      return memberAccess(parent)?.name === "zod" ? node : []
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

  #withoutBridged(declaration: ts.Node, editorOf: EditorOf): Array<ModuleEdit> {
    const type = ts.isVariableDeclaration(declaration) ? declaration.type : undefined
    if (!type || !ts.isTypeReferenceNode(type) || type.typeName.getText() !== "Bridged") return []
    const module = this.#census.inventory.project.moduleOf(type)
    const text = `${editorOf(module).imported("effect", "Schema")}.Codec`
    return [[module, { start: type.getStart(), end: type.typeName.end, text }]]
  }
}

/** The comment above a factory then describes its Effect form, whose own comment goes. */
function withoutAlias(statement: ts.Node, name: string): Edit {
  const rest = statement.getSourceFile().text.slice(statement.end)
  if (!rest.trimStart().startsWith(twinComment(name))) return removalOf(statement)
  const after = rest.trimStart().slice(twinComment(name).length).trimStart()
  return { start: statement.getStart(), end: statement.end + rest.length - after.length, text: "" }
}
