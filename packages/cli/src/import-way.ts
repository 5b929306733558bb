import type { ImportWay } from "@zod-to-effect/project"
import { UsageError } from "./command.ts"

/** The value of `option`, which may be absent. */
export function importWay(given: unknown, option = "--effect-imports"): ImportWay | undefined {
  if (given === undefined || given === "root" || given === "subpaths") return given
  throw new UsageError(`${option} takes root or subpaths, not "${String(given)}".`)
}
