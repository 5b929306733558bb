import { type Entity, type Module, namespaceExports, type Reference, ts } from "@zod-to-effect/project"
import { namesReadFromCopy } from "./copies.ts"
import { type Inventory, isExportedInPlace, statementOf } from "./inventory.ts"
import { nameSpiedOn, replacementsIn } from "./replacements.ts"
import type { Unit } from "./unit.ts"

/** A place that keeps a declaration's name from changing its meaning. */
export interface Pin {
  readonly module: Module
  readonly node: ts.Node
  /** Code there reads all of a module's exports, so that even a new one would change what it does. */
  readonly readsAll: boolean
}

/** Who can see a declaration: through which exports, from which entry points, and from code that cannot be edited. */
export class Exposure {
  readonly #inventory: Inventory
  readonly #sites = new Map<ts.Node, Array<ts.ExportSpecifier>>()
  readonly #starImporters = new Map<Module, Array<Module>>()
  readonly #pins = new Map<ts.Node, Pin>()
  readonly #typeSites = new Map<ts.Node, Array<ts.ExportSpecifier>>()
  readonly #replaced = new Map<ts.Node, ts.Node>()
  readonly #public = new Set<ts.Node>()
  #publicTypes: Set<ts.Node> | undefined

  constructor(inventory: Inventory) {
    this.#inventory = inventory
    const { names, project } = inventory
    for (const module of project.modules.values()) {
      const { named, stars } = names.exportsOf(module)
      for (const site of [...named.values()].flat().filter(ts.isExportSpecifier)) {
        const entity = names.follow(site, "value")
        if (entity?.kind === "declaration") this.#sites.set(entity.node, [...this.sitesOf(entity.node), site])
        const type = ts.isTypeOnlyExportDeclaration(site) ? undefined : names.follow(site, "type")
        if (type?.kind === "declaration") this.#typeSites.set(type.node, [...this.unmarkedSitesOf(type.node), site])
      }
      for (const star of stars.flatMap((specifier) => project.resolve(module, specifier) ?? [])) {
        this.#starImporters.set(star, [...(this.#starImporters.get(star) ?? []), module])
      }
      this.#findPins(module)
      this.#findReplacements(module)
    }
    for (const entry of project.packages.flatMap((owner) => project.entriesOf(owner))) {
      for (const node of this.#declarationsIn({ kind: "module", module: entry })) this.#public.add(node)
    }
  }

  /** The `export { … }` entries that name it, in any module. */
  sitesOf(declaration: ts.Node): ReadonlyArray<ts.ExportSpecifier> {
    return this.#sites.get(declaration) ?? []
  }

  /** The entries that name a type without saying `type`, and so would also export a value of that name. */
  unmarkedSitesOf(type: ts.Node): ReadonlyArray<ts.ExportSpecifier> {
    return this.#typeSites.get(type) ?? []
  }

  /** Where something takes the place of the declaration for the modules that import it. */
  replacementOf(declaration: ts.Node): ts.Node | undefined {
    return this.#replaced.get(declaration)
  }

  isExported(unit: Unit): boolean {
    return isExportedInPlace(unit) || this.sitesOf(unit.node).length > 0 || this.#inventory.isDefaultExport(unit)
  }

  /** The modules that would export a name which is added wherever the unit is exported. */
  exportersOf(unit: Unit): Set<Module> {
    const isTopLevel = ts.isSourceFile(statementOf(unit.node).parent)
    const modules = new Set(
      isTopLevel ? [unit.module, ...this.sitesOf(unit.node).map((site) => this.#inventory.project.moduleOf(site))] : [],
    )
    for (const module of modules) for (const importer of this.#starImporters.get(module) ?? []) modules.add(importer)
    return modules
  }

  pinOf(declaration: ts.Node): Pin | undefined {
    return this.#pins.get(declaration)
  }

  isPublic(declaration: ts.Node): boolean {
    return this.#public.has(declaration)
  }

  /** Whether a type that a package's entry exports is written in terms of `declaration`. */
  isInPublicType(declaration: ts.Node): boolean {
    if (!this.#publicTypes) {
      const reached = new Set<ts.Node>()
      const visit = new Set(this.#public)
      const isInType = ({ node, meaning }: Reference): boolean => meaning === "type" || ts.isTypeQueryNode(node.parent)
      for (const node of visit) {
        for (const { entity } of this.#inventory.referencesWithin(node).filter(isInType)) {
          if (entity.kind !== "declaration") continue
          reached.add(entity.node)
          visit.add(entity.node)
        }
      }
      this.#publicTypes = reached
    }
    return this.#publicTypes.has(declaration)
  }

  #findReplacements(module: Module): void {
    const { names } = this.#inventory
    for (const { target, node, replaces, reads } of replacementsIn(this.#inventory, module)) {
      for (const name of names.exportedNames(target)) {
        const isReplaced = replaces(name)
        if (!isReplaced && !reads(name)) continue
        for (const declaration of this.#declarationsIn(names.exported(target, name, "value"))) {
          if (isReplaced) this.#replaced.set(declaration, node)
          if (!this.#pins.has(declaration)) this.#pins.set(declaration, { module, node, readsAll: false })
        }
      }
    }
  }

  #findPins(module: Module): void {
    const { names } = this.#inventory
    const pin = (entity: Entity | undefined, node: ts.Node, readsAll: boolean): void => {
      for (const declaration of this.#declarationsIn(entity)) {
        if (!this.#pins.get(declaration)?.readsAll) this.#pins.set(declaration, { module, node, readsAll })
      }
    }
    const { escapes, references } = this.#inventory.referencesIn(module)
    for (const { entity, node } of escapes) {
      const read = nameSpiedOn(node) ?? namesReadFromCopy(this.#inventory, node)
      if (read) for (const name of read) pin(names.member(entity, name, "value"), node, false)
      else pin(entity, node, !ts.isCallExpression(node) && !ts.isAwaitExpression(node) && !ts.isYieldExpression(node))
    }
    if (!module.frozen) return
    for (const { entity, node } of references) pin(entity, node, false)
    // Markup can use an import that the script does not.
    for (const statement of module.source.statements.filter(ts.isImportDeclaration)) {
      const { importClause } = statement
      const bindings = importClause?.namedBindings
      const all = [
        importClause?.name && importClause,
        ...(bindings && ts.isNamedImports(bindings) ? bindings.elements : [bindings]),
      ]
      for (const binding of all)
        for (const meaning of ["value", "type"] as const) pin(names.follow(binding, meaning), statement, false)
    }
  }

  /** The declaration that an entity is, or all that a module or namespace holds, at any depth. */
  #declarationsIn(root: Entity | undefined): Set<ts.Node> {
    const { names } = this.#inventory
    const found = new Set<ts.Node>()
    const seen = new Set<Module>()
    const visit = (entity: Entity | undefined): void => {
      if (entity?.kind === "module" && !seen.has(entity.module)) {
        seen.add(entity.module)
        for (const name of names.exportedNames(entity.module)) {
          visit(names.exported(entity.module, name, "value"))
          visit(names.exported(entity.module, name, "type"))
        }
      } else if (entity?.kind === "declaration" && !found.has(entity.node)) {
        const { node } = entity
        found.add(node)
        if (!ts.isModuleDeclaration(node)) return
        const { declared } = this.#inventory.referencesIn(names.project.moduleOf(node))
        for (const name of declared.keys())
          for (const inner of namespaceExports(node, name)) visit({ kind: "declaration", node: inner })
      }
    }
    visit(root)
    return found
  }
}
