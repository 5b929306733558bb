// Which runtime packages a piece of code needs.
import { specifiersIn } from "@zod-to-effect/project"

/** Each with the others that must be installed beside it. */
const COMPANIONS = new Map([
  ["effect", []],
  ["effect-zod", ["effect"]],
  ["effect-schema-extras", ["effect"]],
  ["effect-schema-openapi", ["effect"]],
  ["effect-hono", ["effect", "effect-schema-extras", "effect-schema-openapi"]],
])

export const RUNTIME: ReadonlyArray<string> = [...COMPANIONS.keys()]

/** Those that have Zod as a peer. */
export const ON_ZOD: ReadonlyArray<string> = ["effect-zod", "effect-hono"]

/** Those of `names` that are runtime packages, with their companions. */
export function withCompanions(names: ReadonlyArray<string>): Array<string> {
  return RUNTIME.filter((name) => names.some((one) => one === name || COMPANIONS.get(one)?.includes(name)))
}

export function neededBy(text: string): Array<string> {
  if (!text.includes("effect")) return []
  return withCompanions(specifiersIn(text).map((specifier) => specifier.split("/")[0] as string))
}
