import type { Since } from "../release.ts"
import type { Io } from "./presence.ts"

export type Target = "draft-2020-12" | "draft-07" | "draft-04" | "openapi-3.0" | "unknown"

export interface Settings {
  readonly since: Since
  readonly io: Io
  readonly target: Target
  /** Throws, unless such a schema is to be documented as any value. */
  readonly refuse: (what: string) => void
}

export function targetOf(given: string, since: Since): Target {
  const name = given.replace(/^draft-(\d)$/, "draft-0$1")
  const first = { "draft-2020-12": "4", "draft-07": "4", "draft-04": "4.0.17", "openapi-3.0": "4.1" }[name]
  // Early releases know a draft only by its short name.
  const isKnown = first !== undefined && since(first) && (since("4.2") || !given.startsWith("draft-0"))
  return isKnown ? (name as Target) : "unknown"
}

/** Whether keywords beside a `$ref` count for nothing. */
export function isEarly({ target }: Settings): boolean {
  return target !== "draft-2020-12" && target !== "unknown"
}

/** Whether it has no `const`, and marks an exclusive bound with a flag. */
export function isEarliest({ target }: Settings): boolean {
  return target === "draft-04" || target === "openapi-3.0"
}
