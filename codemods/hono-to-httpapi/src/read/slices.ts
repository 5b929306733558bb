// Finds the endpoints that a project has already, generated or written by hand.
import { type Module, ts } from "@zod-to-effect/project"
import type { Inventory } from "@zod-to-effect/zod-to-schema"
import { copiesIn, type Copy } from "../fingerprint.ts"

export interface Existing {
  readonly module: Module
  readonly group: string | undefined
  readonly id: string
  /** Its handler, if that was copied from Hono. */
  readonly copy: Copy | undefined
}

/** By method and path. */
export function existingEndpoints(inventory: Inventory): Map<string, Existing> {
  const found = new Map<string, Omit<Existing, "copy">>()
  const copies = new Map<string | undefined, Map<string, Copy>>()
  for (const module of inventory.project.modules.values()) {
    let group: string | undefined
    for (const { node, entity } of inventory.referencesIn(module).references) {
      if (entity.kind !== "external" || !entity.specifier.startsWith("effect/") || !ts.isCallExpression(node.parent))
        continue
      const [owner, name = ""] = [entity.specifier.split("/").at(-1), ...entity.path].slice(-2)
      const [first, second] = node.parent.arguments.map((part) =>
        ts.isStringLiteralLike(part) ? part.text : undefined,
      )
      if (owner === "HttpApiGroup" && name === "make") group = first
      if (owner === "HttpApiBuilder" && name === "group" && second) copies.set(second, copiesIn(module, node.parent))
      if (owner === "HttpApiEndpoint" && first && second)
        found.set(`${name.toUpperCase()} ${second}`, { module, group, id: first })
    }
  }
  return new Map([...found].map(([key, one]) => [key, { ...one, copy: copies.get(one.group)?.get(one.id) }]))
}
