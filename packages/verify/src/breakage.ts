// What keeps a module from loading and shows in its source. Running it would not tell, because only a part of it runs.
import { isBuiltin } from "node:module"
import path from "node:path"
import type { Inventory } from "@zod-to-effect/inventory"
import { findInstalled, importBindings, type Module, type StandIns, ts } from "@zod-to-effect/project"
import { fileFor } from "./assets.ts"
import { placeOf } from "./place.ts"

interface Flaw {
  readonly place: string
  readonly message: string
}

const PACKAGE = /^(@[\w.-]+\/)?\w[\w.-]*(?=$|\/)/

export class Breakage {
  readonly #before: Inventory
  readonly #after: Inventory
  readonly #standIns: StandIns
  /** By path, the first new flaw of the module or of one that it loads. */
  readonly #broken = new Map<string, string>()
  #packages: Set<string | undefined> | undefined

  constructor(before: Inventory, after: Inventory, standIns: StandIns) {
    this.#before = before
    this.#after = after
    this.#standIns = standIns
    const importers = new Map<string, Array<string>>()
    for (const module of after.project.modules.values()) {
      if (module.source.isDeclarationFile) continue
      for (const { specifier } of loadsOf(after, module)) {
        const target = after.project.resolve(module, specifier)?.path
        if (target && !importers.get(target)?.push(module.path)) importers.set(target, [module.path])
      }
      const flaw = this.#newFlaw(module)
      if (flaw) this.#broken.set(module.path, `${flaw.place}: ${flaw.message}`)
    }
    for (const [file, flaw] of this.#broken)
      for (const importer of importers.get(file) ?? [])
        if (!this.#broken.has(importer)) this.#broken.set(importer, flaw)
  }

  /** Why the module at `file` cannot load now, where that was not so before. */
  of(file: string): string | undefined {
    return this.#broken.get(file)
  }

  #newFlaw(module: Module): Flaw | undefined {
    const earlier = this.#before.project.modules.get(module.path)
    const flaws = this.#flawsOf(this.#after, module)
    if (flaws.length === 0 || earlier?.frozen?.kind === "unparsable") return undefined
    const known = new Set(earlier && this.#flawsOf(this.#before, earlier).map(({ message }) => message))
    return flaws.find(({ message }) => !known.has(message))
  }

  #flawsOf(inventory: Inventory, module: Module): Array<Flaw> {
    const { project } = inventory
    if (module.frozen?.kind === "unparsable") {
      const { line, message } = module.frozen
      return [{ place: `${project.relative(module.path)}:${line}`, message: `it does not parse: ${message}` }]
    }
    const flaw = (node: ts.Node, message: string): Flaw => ({ place: placeOf(project, node), message })
    const throws = module.source.statements.filter(ts.isThrowStatement).map((node) => flaw(node, "it throws"))
    const imports = loadsOf(inventory, module).flatMap(({ node, specifier, names }) => {
      const target = project.resolve(module, specifier)
      if (!target)
        return this.#isMissing(inventory, module, specifier) ? flaw(node, `"${specifier}" cannot be found`) : []
      return names
        .filter((name) => lacks(inventory, target, name))
        .map((name) => flaw(node, `"${specifier}" does not export ${name}`))
    })
    return [...imports, ...throws]
  }

  #isMissing({ project }: Inventory, module: Module, specifier: string): boolean {
    if (specifier.startsWith(".")) return fileFor(project, module, specifier) === undefined
    const name = PACKAGE.exec(specifier)?.[0]
    if (name === undefined || isBuiltin(specifier) || Object.hasOwn(this.#standIns, name)) return false
    // One that the old revision imports too may come from a bundler's alias, or from the host.
    return (
      !findInstalled(path.posix.dirname(module.path), name) &&
      fileFor(project, module, specifier) === undefined &&
      !this.#oldPackages().has(name)
    )
  }

  #oldPackages(): Set<string | undefined> {
    return (this.#packages ??= new Set(
      [...this.#before.project.modules.values()].flatMap((module) =>
        loadsOf(this.#before, module).map(({ specifier }) => PACKAGE.exec(specifier)?.[0]),
      ),
    ))
  }
}

/** False where the exports cannot be listed: CommonJS, a component, or `export *` from a package. */
function lacks({ names, project }: Inventory, module: Module, name: string): boolean {
  if (names.exportsOf(module).named.has(name) || names.exported(module, name, "value")) return false
  const isListed = (one: Module): boolean =>
    !one.frozen &&
    ts.isExternalModule(one.source) &&
    !one.source.statements.some((statement) => ts.isExportAssignment(statement) && statement.isExportEquals) &&
    names.exportsOf(one).stars.every((star) => project.resolve(one, star))
  return names.starClosure(module).every(isListed) && !names.exportedNames(module).includes(name)
}

interface Load {
  readonly node: ts.Node
  readonly specifier: string
  readonly names: ReadonlyArray<string>
}

/** The imports and re-exports that are still there once types are erased, with the values that each asks for. */
function loadsOf(inventory: Inventory, module: Module): Array<Load> {
  const { value } = inventory.referencesIn(module).used
  return module.source.statements.flatMap((node): Array<Load> => {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) return []
    if (!node.moduleSpecifier || !ts.isStringLiteral(node.moduleSpecifier)) return []
    const specifier = node.moduleSpecifier.text
    if (ts.isExportDeclaration(node)) {
      const listed = node.exportClause && ts.isNamedExports(node.exportClause) ? node.exportClause.elements : []
      const names = listed.filter((one) => !one.isTypeOnly).map((one) => (one.propertyName ?? one.name).text)
      return node.isTypeOnly ? [] : [{ node, specifier, names }]
    }
    const used = importBindings(node).filter(
      (binding) => !ts.isTypeOnlyImportDeclaration(binding) && value.has(binding.name?.text ?? ""),
    )
    const names = used.flatMap((one) => (ts.isImportSpecifier(one) ? (one.propertyName ?? one.name).text : []))
    return node.importClause && used.length === 0 ? [] : [{ node, specifier, names }]
  })
}
