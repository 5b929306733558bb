import { candidatesFor, pascalCase } from "./candidates.ts"
import { type Inventory, isLocal } from "./inventory.ts"
import { typeAliasOf } from "./type-uses.ts"
import type { Unit } from "./unit.ts"

/** The names that a schema is likely to have once it is migrated, by hand too. */
export function effectNamesOf(inventory: Inventory, unit: Unit): Array<string> {
  const base = pascalCase(unit.name.replace(/_?(zod)?(schema)?$/i, ""))
  const typeName = typeAliasOf(inventory, unit)?.name.text
  const likely = candidatesFor(unit, { typeName, isLocal: isLocal(unit), isPinned: true, isPublic: false })
  return [...new Set([...likely, base, `${base}Schema`])]
}
