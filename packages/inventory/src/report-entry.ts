import { type Module, ts } from "@zod-to-effect/project"
import type { Inventory } from "./inventory.ts"
import type { Release } from "./release.ts"

export const REPORT = "effect-schema-extras/report"

type Entry = ConstructorParameters<typeof Release>[1]

/** The first release of each range in which Zod's errors stay the same, with its entry. */
const RANGES: ReadonlyArray<readonly [string, string]> = [
  ["4.6.6", ""],
  ...["4.6", "4.5", "4.4", "4.3", "4.1.13", "4.1", "4.0.7", "4.0"].map((first) => [first, `/v${first}`] as const),
  ["3.25.40", "/v3"],
]

/** Imports that show which Zod a file's schemas are, or were, written for. */
const WITNESSES: ReadonlyMap<string, Entry> = new Map([
  ["zod", "root"],
  ["@hono/zod-openapi", "root"],
  ["zod/v3", "v3"],
  ["effect-zod/v3", "v3"],
  ["effect-zod/v3-legacy", "v3"],
  ["effect-schema-extras/v3", "v3"],
  ["zod/v4", "v4"],
  ["effect-zod", "v4"],
  ["zod/mini", "mini"],
  ["zod/v4-mini", "mini"],
  ["zod/v4/mini", "mini"],
  ["effect-zod/mini", "mini"],
])

/** The entry of the error report that gives the errors of the Zod release that `module` works with. */
export function reportEntryOf(inventory: Inventory, module: Module): string {
  const modules = new Set([module])
  // A file that only calls a schema names no Zod, so the nearest import that does decides.
  for (const current of modules) {
    const specifiers = specifiersOf(current)
    const report = specifiers.find((specifier) => `${specifier}/`.startsWith(`${REPORT}/`))
    if (report) return report
    const entry = specifiers.map((specifier) => WITNESSES.get(specifier)).find((found) => found !== undefined)
    if (entry) return reportEntryFor(inventory.zod.releaseOf(current, entry))
    for (const specifier of specifiers) {
      const imported = inventory.project.resolve(current, specifier)
      if (imported) modules.add(imported)
    }
  }
  return reportEntryFor(inventory.zod.releaseOf(module, "root"))
}

export function reportEntryFor(release: Release): string {
  if (release.isMini) return `${REPORT}/mini`
  return REPORT + (RANGES.find(([first]) => release.since(first))?.[1] ?? "/v3.23")
}

function specifiersOf({ source }: Module): Array<string> {
  return source.statements.flatMap((statement) => {
    const from = (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) && statement.moduleSpecifier
    return from && ts.isStringLiteral(from) ? [from.text] : []
  })
}
