import { bridgedRelease, type Inventory } from "@zod-to-effect/inventory"
import { type Style, quoted, ts } from "@zod-to-effect/project"
import { extrasOf } from "../model/code.ts"
import { followedRelease, isOrdinary } from "../model/presence.ts"
import { Readings } from "../read/readings.ts"
import { Kept } from "../reasons.ts"
import type { Host } from "./host.ts"
import { LeafReader } from "./leaf-reader.ts"

const READINGS = new WeakMap<Inventory, Readings>()
const NO_LEAVES: Host = { leafAt: () => undefined, textOf: (node) => node.getText(), imported: (_, name) => name }

/**
 * The text before and after the argument of a `fromZod` or `fromZodEach`, once that argument is Effect. A wrapper is
 * also a field, which a schema that takes `undefined` is not by itself.
 */
export function withoutWrapper(
  inventory: Inventory,
  wrapper: ts.CallExpression,
  { kind, origins }: { readonly kind: "schema" | "shape"; readonly origins: ReadonlyArray<ts.Expression> | undefined },
  file: Pick<Host, "imported"> & { readonly style: Style },
): readonly [string, string] {
  const readings = READINGS.get(inventory) ?? new Readings(inventory, { convertsInline: true, wrapsZod: true })
  READINGS.set(inventory, readings)
  const isField = (origin: ts.Expression): boolean => {
    try {
      return isOrdinary(new LeafReader(readings, origin, NO_LEAVES).read())
    } catch (error) {
      if (error instanceof Kept) return false
      throw error
    }
  }
  const isMember = ts.isArrayLiteralExpression(wrapper.parent)
  if (kind === "schema" && (isMember || (origins?.length && origins.every(isField)))) return ["", ""]
  const module = inventory.project.moduleOf(wrapper)
  const release = bridgedRelease(inventory, module) ?? inventory.zod.releaseOf(module, "root")
  const version = followedRelease(release)
  const helper = file.imported(extrasOf(release), kind === "schema" ? "asField" : "asFields")
  return [`${helper}(`, version === undefined ? ")" : `, { zod: ${quoted(version, file.style)} })`]
}
