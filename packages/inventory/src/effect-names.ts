import type { ts } from "@zod-to-effect/project"
import { type Inventory, isLocal } from "./inventory.ts"
import { typeAliasOf } from "./type-uses.ts"
import type { Unit } from "./unit.ts"

/** Legal to shadow, but a reader would take them for the global. Only a name that the user chose may be one. */
const GLOBALS = new Set(
  "Array Blob Boolean Date Error Event File Function Headers JSON Map Object Promise Request Response Set String Symbol URL".split(
    " ",
  ),
)

/** The names that a schema is likely to have once it is migrated, by hand too. */
export function effectNamesOf(inventory: Inventory, unit: Unit): Array<string> {
  const base = pascalCase(unit.name.replace(/_?(zod)?(schema)?$/i, ""))
  return [...new Set([...candidates(unit, typeAliasOf(inventory, unit), true), base, `${base}Schema`])]
}

/** The names that its Effect form may take, best first. */
export function candidates(unit: Unit, alias: ts.TypeAliasDeclaration | undefined, isPinned: boolean): Array<string> {
  const { name, kind } = unit
  const base = pascalCase(name.replace(/_?schema$/i, ""))
  const numbered = (stem: string): Array<string> => [stem, `${stem}2`, `${stem}3`]
  if (kind === "shape" || kind === "list")
    return numbered(name.replace(/(Shape|Schemas?)$/, "") + (kind === "shape" ? "Fields" : "Members"))
  const own = base === "" || base === name || GLOBALS.has(base) ? [] : [base]
  const lastResort = numbered(`${base}Effect`)
  if (kind === "factory") return [...own, ...lastResort]
  const isShared = alias?.name.text === name
  const preferred = isShared || isLocal(unit) ? [] : [...(alias ? [alias.name.text] : []), ...own]
  return [...preferred, ...(isPinned ? [] : [name]), ...lastResort]
}

function pascalCase(name: string): string {
  const words = /^[A-Z\d_]+$/.test(name) && name.includes("_") ? name.toLowerCase() : name
  return words.replace(/^[a-z]|(?<=[a-zA-Z\d])_+[a-z]/g, (start) => start.slice(-1).toUpperCase())
}
