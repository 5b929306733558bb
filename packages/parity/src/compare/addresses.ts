// Where an operation is served: the path of each of its servers is part of its URL.
import { isWebhook } from "../documents/operations.ts"
import { isSameJson, type Json } from "../json.ts"
import { compareDecided, compareProse, mapAt, paired } from "./decided.ts"
import { type Address, type Located, type Match, unnamed } from "./matching.ts"
import type { Finding } from "./values.ts"

export interface Mounting {
  /** Whether the user gave the prefixes, and so expects the URLs to differ by them. */
  readonly isGiven: boolean
  /** A module that states no servers cannot know where it is served. Any other such document says: at the root. */
  readonly isModule: Readonly<Record<"old" | "now", boolean>>
}

const where = "servers"

export class Addresses {
  readonly #mounting: Mounting
  /** All that the other side has for an operation, which is more than one where its servers have become paths. */
  readonly #counterparts = new Map<Located, Array<Address>>()

  constructor(matches: ReadonlyArray<Match>, mounting: Mounting) {
    this.#mounting = mounting
    const add = (one: Located, other: Located): unknown =>
      this.#counterparts.set(one, [...(this.#counterparts.get(one) ?? []), ...other.addresses])
    for (const { old, now } of matches) {
      if (!old || !now) continue
      add(old, now)
      add(now, old)
    }
  }

  compare(old: Located, now: Located): Array<Finding> {
    if (isWebhook(old.operation)) return []
    const [was, is] = [old.operation.servers, now.operation.servers]
    if (isSameJson(was, is) && old.operation.path === now.operation.path) return []
    const { isGiven, isModule } = this.#mounting
    const [unplaced] = [
      ...(isModule.old && was.length === 0 ? [old] : []),
      ...(isModule.now && is.length === 0 ? [now] : []),
    ]
    const moves = this.#moves(old, now, unplaced)
    const findings = [...moves, ...lostHosts(old.addresses, now.addresses), ...compareServers(was, is)]
    return [
      ...findings,
      ...(findings.length > 0 || unplaced ? [] : compareProse("servers", was, is, where)),
      ...(isGiven || moves.length > 0 ? [] : mounted(old, now)),
    ]
  }

  #moves(old: Located, now: Located, unplaced: Located | undefined): Array<Finding> {
    const [wasStated, isStated] = [old, now].map(({ operation }) => operation.servers.length > 0)
    if (!wasStated && !isStated) return []
    const share = (key: "path" | "unmounted"): boolean =>
      old.addresses.some((one) => now.addresses.some((other) => other[key] === one[key]))
    const key = this.#mounting.isGiven && !share("path") ? "unmounted" : "path"
    if (unplaced) {
      const end = (unplaced.addresses[0] as Address)[key].replace(/^\/$/, "")
      if ((unplaced === old ? now : old).addresses.some((one) => one[key].endsWith(end))) return []
    }
    const lacking = (side: Located): Array<Address> => {
      const others = this.#counterparts.get(side) ?? []
      const isShared = side.addresses.some((one) => others.some((other) => other[key] === one[key]))
      return side.addresses.filter((one) => {
        const atHost = others.filter(({ origin }) => origin === one.origin)
        // A host that comes or goes, such as one for development, takes its path along.
        return atHost.length === 0 ? !isShared : !atHost.some((other) => other[key] === one[key])
      })
    }
    const [lost, gained] = [lacking(old), lacking(now)]
    if (lost.length + gained.length === 0) return []

    const tail = Math.min(...[old, now].map(({ path }) => (path === "/" ? 0 : unnamed(path).length)))
    const bases = (addresses: ReadonlyArray<Address>): string =>
      [...new Set(addresses.map((one) => one[key].slice(0, one[key].length - tail) || "/"))].sort().join(" or ")
    if (lost.length === 0) return [{ severity: "compatible", where, message: `the base path ${bases(gained)} is new` }]
    const change = gained.length === 0 ? `${bases(lost)} is gone` : `was ${bases(lost)}, and is ${bases(gained)}`
    const mayBeMount = wasStated !== isStated && (unplaced !== undefined || (!share("path") && share("unmounted")))
    const doubt = mayBeMount
      ? `, unless the ${wasStated ? "new" : "old"} side, which states no servers, is mounted`
      : ""
    return [{ severity: mayBeMount ? "unproven" : "breaking", where, message: `the base path ${change}${doubt}` }]
  }
}

/** Two documents of one API often come from different deployments. */
function lostHosts(old: ReadonlyArray<Address>, now: ReadonlyArray<Address>): Array<Finding> {
  const kept = new Set(now.map(({ origin }) => origin))
  if (kept.has("")) return []
  return [...new Set(old.map(({ origin }) => origin))]
    .filter((origin) => origin !== "" && !kept.has(origin))
    .map((origin) => ({ severity: "unproven", where, message: `the server ${origin} is no longer listed` }))
}

function compareServers(old: ReadonlyArray<Json>, now: ReadonlyArray<Json>): Array<Finding> {
  const byUrl = (servers: ReadonlyArray<Json>): Map<string, Json> =>
    new Map(servers.map((server) => [String(server.url), server]))
  return paired(byUrl(old), byUrl(now)).flatMap(([, was, is]) =>
    was && is
      ? [
          ...compareDecided("server", was, is, where),
          ...paired(mapAt(was, "variables"), mapAt(is, "variables")).flatMap(([name, one = {}, other = {}]) =>
            compareVariable(name, one, other),
          ),
        ]
      : [],
  )
}

/** Its values show in the URLs, where one without an `enum` stands for its default alone. */
function compareVariable(name: string, old: Json, now: Json): Array<Finding> {
  const closed: Finding = { severity: "unproven", where, message: `the server variable "${name}" now has an enum` }
  return [...(now.enum && !old.enum ? [closed] : []), ...compareDecided("serverVariable", old, now, where)]
}

function mounted(old: Located, now: Located): Array<Finding> {
  const [was, is] = [old, now].map(({ operation: { path } }) => (path === "/" ? "" : unnamed(path))) as [string, string]
  if (was === is) return []
  const [side, longer, shorter] = was.length > is.length ? ["old", was, is] : ["new", is, was]
  const prefix = longer.slice(0, longer.length - shorter.length)
  return [{ severity: "docs", where: "path", message: `only the ${side} paths start with ${prefix}` }]
}
