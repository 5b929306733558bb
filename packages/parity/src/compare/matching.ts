import type { Operation } from "../documents/operations.ts"

export interface Prefixes {
  readonly old: string
  readonly now: string
}

export interface Match {
  readonly old: Operation | undefined
  readonly now: Operation | undefined
}

/** With a prefix, only the operations under it count for that side. */
export function matchOperations(
  old: ReadonlyArray<Operation>,
  now: ReadonlyArray<Operation>,
  prefixes: Prefixes,
): Array<Match> {
  const [before, after] = [indexOf(old, prefixes.old), indexOf(now, prefixes.now)]
  return [...new Set([...before.keys(), ...after.keys()])].map((key) => ({ old: before.get(key), now: after.get(key) }))
}

/** If the documents have no operation in common, the prefix on one side under which they have the most. */
export function detectPrefixes(old: ReadonlyArray<Operation>, now: ReadonlyArray<Operation>): Prefixes {
  const none = { old: "", now: "" }
  const common = (prefixes: Prefixes): number =>
    matchOperations(old, now, prefixes).filter((match) => match.old && match.now).length
  if (common(none) > 0) return none
  const sharedBy = (operations: ReadonlyArray<Operation>): Array<string> => {
    const steps = operations[0]?.path.split("/") ?? []
    const starts = steps.slice(1).map((_, index) => steps.slice(0, index + 2).join("/"))
    return starts.filter(
      (start) => !start.includes("{") && operations.every(({ path }) => `${path}/`.startsWith(`${start}/`)),
    )
  }
  const options = [
    ...sharedBy(now).map((prefix) => ({ old: "", now: prefix })),
    ...sharedBy(old).map((prefix) => ({ old: prefix, now: "" })),
  ]
  return options.reduce((best, option) => (common(option) > common(best) ? option : best), none)
}

function indexOf(operations: ReadonlyArray<Operation>, given: string): Map<string, Operation> {
  const prefix = given.replace(/\/$/, "")
  const index = new Map<string, Operation>()
  for (const operation of operations) {
    const { method, path } = operation
    if (prefix !== "" && !`${path}/`.startsWith(`${prefix}/`)) continue
    const key = `${method} ${path.slice(prefix.length).replace(/\{[^}]*\}/g, "{}") || "/"}`
    // Some documents have paths that differ only in the names of their parameters.
    index.set(index.has(key) ? `${key} ${path.slice(prefix.length)}` : key, operation)
  }
  return index
}
