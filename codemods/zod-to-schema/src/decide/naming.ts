import {
  candidatesFor,
  type Exposure,
  hasFixedExports,
  type Inventory,
  isInDecoratedSignature,
  isLocal,
  ownerOf,
  typeAliasOf,
  type Unit,
} from "@zod-to-effect/inventory"
import { declarationsIn, hasExportModifier, isImportBinding, type Module, some, ts } from "@zod-to-effect/project"
import { Kept } from "../reasons.ts"

export interface Naming {
  /** The Effect form's name. For a schema it may be the old one, whose Zod callers then get `.zod`. */
  readonly name: string
  readonly typeAlias: ts.TypeAliasDeclaration | undefined
}

/** What generated code uses by these names. */
const RESERVED = new Set(["Schema", "Struct", "Number", "BigInt", "Record", "Parameters"])
/** For the Effect form of a hand-written `zod` static, which becomes a static beside it. */
const STATIC_NAMES = ["checked", "validated", "parsed"]
/** Gives each unit a name that is free in its file, and in every module that will export it. */
export class Namer {
  readonly #inventory: Inventory
  readonly #exposure: Exposure
  readonly #claimed = new Map<Module, Map<string, Unit>>()
  readonly #chosen = new Map<Unit, Naming | Kept>()

  constructor(inventory: Inventory, exposure: Exposure) {
    this.#inventory = inventory
    this.#exposure = exposure
  }

  of(unit: Unit): Naming | Kept {
    let naming = this.#chosen.get(unit)
    if (!naming) this.#chosen.set(unit, (naming = this.#choose(unit)))
    return naming
  }

  /** Whether `module` means something else by `name`, or will. `own` is the unit that the name is wanted for. */
  isTaken(module: Module, name: string, own?: Unit): boolean {
    const naming = own && this.#chosen.get(own)
    const alias = naming instanceof Kept ? undefined : naming?.typeAlias
    const { names } = this.#inventory
    const isOwn = (node: ts.Node): boolean =>
      (["value", "type"] as const).some((meaning) => {
        const entity = names.follow(node, meaning)
        return (
          entity?.kind === "declaration" &&
          !entity.viaDefault &&
          (entity.node === alias || (entity.node === own?.node && name === own.name))
        )
      })
    const imports = declarationsIn(module.source).get(name)?.filter(isImportBinding) ?? []
    const { declared, used } = this.#inventory.referencesIn(module)
    const claimant = this.#claimed.get(module)?.get(name)
    if (declared.has(name) || (claimant && claimant !== own && claimant.module === module)) return true
    return imports.length > 0 ? !imports.every(isOwn) : used.value.has(name) || used.type.has(name)
  }

  #choose(unit: Unit): Naming | Kept {
    if (unit.kind === "inline") return { name: unit.name, typeAlias: undefined }
    if (unit.kind === "static") {
      const isFree = (name: string): boolean =>
        !some(ownerOf(unit), (node) => ts.isIdentifier(node) && node.text === name)
      return { name: STATIC_NAMES.find(isFree) ?? "checkedByZodRules", typeAlias: undefined }
    }
    const typeAlias = unit.kind === "schema" ? typeAliasOf(this.#inventory, unit) : undefined
    const pin = this.#exposure.pinOf(unit.node)
    if (pin?.readsAll) {
      const file = pin.module.path.slice(this.#inventory.project.root.length + 1)
      return new Kept("unseen-callers", `${file} uses its whole module or namespace as a value`)
    }
    const reserved = typeAlias && this.#mustStayType(unit, typeAlias) ? typeAlias.name.text : undefined
    const name = candidatesFor(unit, {
      typeName: typeAlias?.name.text,
      isLocal: isLocal(unit),
      isPinned: pin !== undefined,
      isPublic: this.#exposure.isPublic(unit.node),
    }).find((candidate) => candidate !== reserved && this.#isFree(unit, candidate, typeAlias))
    if (name === undefined) return new Kept("unseen-callers", "no name is free for its Effect form")
    for (const module of [unit.module, ...this.#exportersOf(unit, typeAlias)]) {
      if (name !== unit.name) this.#claimed.set(module, (this.#claimed.get(module) ?? new Map()).set(name, unit))
    }
    return { name, typeAlias }
  }

  /** Whether a value with the type's name would be seen by a framework, or exported where only the type was. */
  #mustStayType(unit: Unit, alias: ts.TypeAliasDeclaration): boolean {
    const { project } = this.#inventory
    const gainsValue = (site: ts.Node): boolean =>
      !this.#exposure.isExported(unit) || hasFixedExports(project, project.moduleOf(site))
    return (
      this.#inventory.usesOf(alias).some(({ node }) => isInDecoratedSignature(node)) ||
      (alias.name.text !== unit.name && this.#exposure.unmarkedSitesOf(alias).some(gainsValue))
    )
  }

  #exportersOf(unit: Unit, alias: ts.TypeAliasDeclaration | undefined): Iterable<Module> {
    return this.#exposure.isExported(unit) || (alias && hasExportModifier(alias))
      ? this.#exposure.exportersOf(unit)
      : []
  }

  #isFree(unit: Unit, name: string, typeAlias: ts.TypeAliasDeclaration | undefined): boolean {
    const { names } = this.#inventory
    const alias = typeAlias?.name.text === name ? typeAlias : undefined
    const isExportable = (module: Module): boolean =>
      !this.#claimed.get(module)?.has(name) &&
      (["value", "type"] as const).every((meaning) => {
        const entity = names.exported(module, name, meaning)
        if (entity?.kind === "declaration") return entity.node === alias || entity.node === unit.node
        // What a star export of another package holds is not known, and a name of the module's own wins over it.
        return !entity || (entity.kind === "external" && !names.exportedNames(module).includes(name))
      })
    if (name === unit.name)
      return !this.#inventory.isDefaultExport(unit) || [...this.#exportersOf(unit, typeAlias)].every(isExportable)

    const exporters = this.#exposure.isExported(unit) ? [...this.#exposure.exportersOf(unit)] : []
    if (exporters.some((module) => hasFixedExports(this.#inventory.project, module))) return false
    const { declared, used } = this.#inventory.referencesIn(unit.module)
    const isUsed =
      used.value.has(name) ||
      (!alias && used.type.has(name)) ||
      declared.get(name)?.some((node) => node !== alias) ||
      declarationsIn(unit.module.source).get(name)?.some(isImportBinding) ||
      this.#claimed.get(unit.module)?.has(name)
    return (
      !isUsed &&
      !RESERVED.has(name) &&
      !(alias && this.#clashesWhereImported(alias)) &&
      [...this.#exportersOf(unit, typeAlias)].every(isExportable)
    )
  }

  /** An imported type may share its name with a value. Once it is a value too, it may not. */
  #clashesWhereImported(alias: ts.TypeAliasDeclaration): boolean {
    return this.#inventory.usesOf(alias).some(({ binding }) => {
      if (!binding || !ts.isImportSpecifier(binding)) return false
      const { used, declared } = this.#inventory.referencesIn(this.#inventory.project.moduleOf(binding))
      return used.value.has(binding.name.text) || declared.has(binding.name.text)
    })
  }
}
