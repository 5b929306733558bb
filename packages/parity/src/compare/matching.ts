import { isWebhook, labelOf, type Operation } from "../documents/operations.ts"
import { basesOf } from "../documents/servers.ts"

export interface Prefixes {
  readonly old: string
  readonly now: string
}

export interface Address {
  readonly origin: string
  /** The server's path and the operation's, without the names of parameters. */
  readonly path: string
  /** `path` without the side's prefix. */
  readonly unmounted: string
}

export interface Located {
  readonly operation: Operation
  /** The operation's own path, without the side's prefix. */
  readonly path: string
  readonly addresses: ReadonlyArray<Address>
}

export interface Match {
  readonly old: Located | undefined
  readonly now: Located | undefined
}

/**
 * Pairs operations by their URLs, and those that are left by their paths, as when only the servers have moved.
 * With a prefix, only the operations under it count for that side.
 */
export function matchOperations(
  old: ReadonlyArray<Operation>,
  now: ReadonlyArray<Operation>,
  prefixes: Prefixes,
): Array<Match> {
  const [before, after] = [locate(old, prefixes.old), locate(now, prefixes.now)]
  const urlsOf = ({ operation, addresses }: Located): Array<string> => [
    ...new Set(addresses.map(({ unmounted }) => `${operation.method} ${unmounted}`)),
  ]
  const twins = new Map<Located, Set<Located>>()
  const taken = new Set<Located>()
  const pairBy = (keysOf: (located: Located) => Array<string>): void => {
    const index = new Map<string, Array<Located>>()
    for (const is of after.filter((one) => !taken.has(one)))
      for (const key of keysOf(is)) index.set(key, [...(index.get(key) ?? []), is])
    for (const was of before.filter((one) => !twins.has(one)))
      for (const key of keysOf(was)) {
        const is = index.get(key)?.shift()
        if (!is) continue
        twins.set(was, (twins.get(was) ?? new Set()).add(is))
        taken.add(is)
      }
  }
  // Some documents have paths that differ only in the names of their parameters, or only in their hosts.
  pairBy((one) => [`${one.path} ${urlsOf(one).sort()}`])
  pairBy(urlsOf)
  pairBy(({ operation, path }) => [`${operation.method} ${unnamed(path)}`])
  return [
    ...before.flatMap((was) => [...(twins.get(was) ?? [undefined])].map((is) => ({ old: was, now: is }))),
    ...after.filter((is) => !taken.has(is)).map((is) => ({ old: undefined, now: is })),
  ]
}

/** If the documents have no operation in common, the prefix on one side under which they have the most. */
export function detectPrefixes(all: ReadonlyArray<Operation>, allNow: ReadonlyArray<Operation>): Prefixes {
  const [old, now] = [all.filter((one) => !isWebhook(one)), allNow.filter((one) => !isWebhook(one))]
  const none = { old: "", now: "" }
  const common = (prefixes: Prefixes): number =>
    matchOperations(old, now, prefixes).filter((match) => match.old && match.now).length
  const labels = new Set(old.map(labelOf))
  if (now.some((one) => labels.has(labelOf(one))) || common(none) > 0) return none
  const sharedBy = (operations: ReadonlyArray<Operation>): Array<string> => {
    const steps = operations[0]?.path.split("/") ?? []
    const starts = steps.slice(1).map((_, index) => steps.slice(0, index + 2).join("/"))
    return starts.filter((start) => !start.includes("{") && operations.every(({ path }) => isUnder(path, start)))
  }
  const options = [
    ...sharedBy(now).map((prefix) => ({ old: "", now: prefix })),
    ...sharedBy(old).map((prefix) => ({ old: prefix, now: "" })),
  ]
  return options.reduce((best, option) => (common(option) > common(best) ? option : best), none)
}

/** A path as it travels: without the names of its parameters, and whether or not it is written with escapes. */
export function unnamed(path: string): string {
  const bare = path.includes("{") ? path.replace(/\{[^}]*\}/g, "{}") : path
  try {
    return bare.includes("%") ? decodeURI(bare) : bare
  } catch {
    return bare
  }
}

function isUnder(path: string, prefix: string): boolean {
  return prefix === "" || `${path}/`.startsWith(`${prefix}/`)
}

/** A prefix is taken off the operation's own path, or failing that off the start of its URL's. */
function locate(operations: ReadonlyArray<Operation>, given: string): Array<Located> {
  const prefix = given.replace(/\/$/, "")
  const join = (base: string, path: string): string => unnamed(path === "/" ? base : base + path) || "/"
  return operations.flatMap((operation): Array<Located> => {
    const { path } = operation
    if (isWebhook(operation)) return [{ operation, path, addresses: [{ origin: "", path, unmounted: path }] }]
    const inner = isUnder(path, prefix) ? path.slice(prefix.length) || "/" : undefined
    const addresses = basesOf(operation.servers).flatMap(({ origin, path: base }): Array<Address> => {
      const whole = join(base, path)
      if (inner !== undefined) return [{ origin, path: whole, unmounted: join(base, inner) }]
      return isUnder(whole, prefix) ? [{ origin, path: whole, unmounted: whole.slice(prefix.length) || "/" }] : []
    })
    return addresses.length > 0 ? [{ operation, path: inner ?? path, addresses }] : []
  })
}
