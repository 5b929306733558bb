import { type Module, ts } from "@zod-to-effect/project"
import type { Inventory } from "./inventory.ts"
import type { Release } from "./release.ts"

const ENTRIES = new Map<string, "v3" | "v4" | "mini">([
  ["effect-zod", "v4"],
  ["effect-zod/mini", "mini"],
  ["effect-zod/v3", "v3"],
  ["effect-zod/v3-legacy", "v3"],
])

/** The Zod of the bridge that a module imports, also through a module of the project's own. */
export function bridgedRelease(inventory: Inventory, module: Module): Release | undefined {
  const specifiers = [
    ...module.source.statements
      .filter(ts.isImportDeclaration)
      .map((one) => (one.moduleSpecifier as ts.StringLiteral).text),
    ...inventory
      .referencesIn(module)
      .references.flatMap(({ entity }) => (entity.kind === "external" ? entity.specifier : [])),
  ]
  const entry = ENTRIES.get(specifiers.find((specifier) => ENTRIES.has(specifier)) ?? "")
  return entry && inventory.zod.releaseOf(module, entry)
}
