// Finds the endpoints that a project has already, generated or written by hand.
import { type Module, ts } from "@zod-to-effect/project"
import type { Inventory } from "@zod-to-effect/zod-to-schema"

export interface Existing {
  readonly module: Module
  readonly group: string | undefined
  readonly id: string
}

/** By method and path. */
export function existingEndpoints(inventory: Inventory): Map<string, Existing> {
  const found = new Map<string, Existing>()
  for (const module of inventory.project.modules.values()) {
    let group: string | undefined
    for (const { node, entity } of inventory.referencesIn(module).references) {
      if (entity.kind !== "external" || !entity.specifier.startsWith("effect/") || !ts.isCallExpression(node.parent))
        continue
      const [owner, name = ""] = [entity.specifier.split("/").at(-1), ...entity.path].slice(-2)
      const [id, path] = node.parent.arguments.map((part) => (ts.isStringLiteralLike(part) ? part.text : undefined))
      if (owner === "HttpApiGroup" && name === "make") group = id
      if (owner === "HttpApiEndpoint" && id && path) found.set(`${name.toUpperCase()} ${path}`, { module, group, id })
    }
  }
  return found
}
