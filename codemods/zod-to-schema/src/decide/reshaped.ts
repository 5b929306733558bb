import type { Unit } from "@zod-to-effect/inventory"
import { type Code, isMember, walk } from "../model/code.ts"
import type { Readings } from "../read/readings.ts"

const METHODS = ["annotate", "annotateKey", "check", "pipe"]

/**
 * The schemas whose fields `unit` reads through an annotated or checked copy. A struct's copy has `fields`, and a
 * class's has not, so none of them can be a class.
 */
export function readThroughCopies(readings: Readings, unit: Unit): Array<Unit> {
  const { model, overrides } = readings.of(unit)
  const origins = (code: Code | undefined, isCopy: boolean, seen: ReadonlyArray<Unit>): Array<Unit> => {
    if (typeof code !== "object") return []
    if (code.kind === "call") {
      const { callee } = code
      return METHODS.flatMap((name) => (isMember(callee, name) ? origins(callee.object, true, seen) : []))
    }
    if (code.kind !== "reference" || seen.includes(code.unit)) return []
    const inner = code.unit.migratedAs ? undefined : readings.of(code.unit).model?.code
    return [...(isCopy ? [code.unit] : []), ...origins(inner, isCopy, [...seen, code.unit])]
  }
  return [model?.code ?? "", ...overrides.values()]
    .flatMap((root) => [...walk(root)])
    .flatMap((code): ReadonlyArray<Code> => {
      if (isMember(code, "fields")) return [code.object]
      // A factory may read the fields of any schema that it is given.
      return code.kind === "call" && typeof code.callee === "object" && code.callee.kind === "reference"
        ? code.args
        : []
    })
    .flatMap((code) => origins(code, false, []))
}
