import { isExportedInPlace } from "@zod-to-effect/inventory"
import { type Edit, hasExportModifier, lookUp, type Module, type Style, ts } from "@zod-to-effect/project"
import type { Decision } from "../decide/plan.ts"
import type { PrintContext } from "./context.ts"
import type { Imports } from "./imports.ts"
import { editList, removeStatement } from "./list-edits.ts"

/** Wherever a module lists a schema's old name among its exports, it comes to list the new one too. */
export function exportEdits(module: Module, context: PrintContext, imports: Imports, style: Style): Array<Edit> {
  const { inventory, plan } = context
  const { names } = inventory
  const { named } = names.exportsOf(module)
  const removed = new Set<ts.Node>()
  const added = new Map<ts.Node, Array<string>>()
  const done = new Set<Decision>()

  for (const site of [...named.values()].flat().filter(ts.isExportSpecifier)) {
    const entity = names.follow(site, "value")
    const unit = entity && inventory.unitOf({ entity })
    const decision = unit && plan.decisions.get(unit)
    if (!decision || done.has(decision) || ts.isTypeOnlyExportDeclaration(site)) continue
    const { name, typeAlias } = decision
    if (name === unit.name && !(entity.kind === "declaration" && entity.viaDefault)) continue
    done.add(decision)

    const isOwn = unit.module === module
    const hasModifier = isExportedInPlace(unit) || (typeAlias?.name.text === name && hasExportModifier(typeAlias))
    const isStarred = names.starClosure(module).slice(1).includes(unit.module) && !named.has(name)
    if ((isOwn && hasModifier) || isStarred) continue
    const from = (specifier: ts.ExportSpecifier): string | undefined =>
      specifier.parent.parent.moduleSpecifier?.getText()
    const earlier = named.get(name)?.find(ts.isExportSpecifier)
    const isPassedOn = earlier && !ts.isTypeOnlyExportDeclaration(earlier) && from(earlier) === from(site)
    const binding =
      from(site) === undefined && !isOwn ? lookUp(site, (site.propertyName ?? site.name).text, "value") : undefined
    const local = binding ? imports.beside(binding, unit, name, false) : name
    if (isPassedOn) continue
    if (earlier) removed.add(earlier)
    added.set(site, [local === name ? name : `${local} as ${name}`])
  }

  const lists = new Set([...removed, ...added.keys()].map(({ parent }) => parent as ts.NamedExports))
  return [...lists].flatMap((list) =>
    list.elements.every((element) => removed.has(element))
      ? removeStatement(list.parent, style)
      : editList(list.elements, { removed, added }, style),
  )
}
