// The check that an install changed nothing else.
import { declaredNames, declaredRange, type Package, ZOD_HOST } from "@zod-to-effect/project"
import { RUNTIME } from "./needs.ts"
import type { Copy, Find } from "./tree.ts"

export type Versions = ReadonlyMap<string, string | undefined>

/** The Zod that the package's code runs on, which may be there only as the peer of something that it declares. */
export function zodOf(owner: Package, find: Find): Copy | undefined {
  if (declaredRange(owner, "zod") !== undefined) return find("zod")
  const hosts = declaredNames(owner).filter((name) => !RUNTIME.includes(name) && find(name)?.peers.includes("zod"))
  const through = (host: string | undefined): Copy | undefined => (host ? find(host)?.find("zod") : undefined)
  return through(hosts.find((name) => name === ZOD_HOST)) ?? find("zod") ?? hosts.map(through).find(Boolean)
}

/** The version of the package's Zod, of all that it declares, and of their peers, by a name for messages. */
export function versionsOf(owner: Package, find: Find): Versions {
  const versions = new Map([["zod", zodOf(owner, find)?.version]])
  for (const name of declaredNames(owner)) {
    // Those but Effect are replaced on purpose.
    const copy = name === "effect" || !RUNTIME.includes(name) ? find(name) : undefined
    if (!copy) continue
    versions.set(name, copy.version)
    for (const peer of copy.peers) versions.set(`the ${peer} of ${name}`, copy.find(peer)?.version)
  }
  return versions
}

export function moved(before: Versions, after: Versions): Array<string> {
  return [...before].flatMap(([what, version]) =>
    version === undefined || version === after.get(what)
      ? []
      : `${what} went from ${version} to ${after.get(what) ?? "nothing"}`,
  )
}

/** Those of `names` that are missing, or that load another Zod or Effect than the package does. */
export function misbound(owner: Package, names: ReadonlyArray<string>, find: Find): Array<string> {
  const own = { zod: zodOf(owner, find), effect: find("effect") }
  return names.flatMap((name) => {
    const copy = find(name)
    if (!copy) return `${name} is not installed`
    return Object.entries(own).flatMap(([peer, wanted]) => {
      const got = copy.peers.includes(peer) ? copy.find(peer) : wanted
      if (!wanted || got?.id === wanted.id) return []
      const other =
        got?.version === wanted.version ? `another copy of ${peer}` : `${peer} ${got?.version ?? "not at all"}`
      return `${name} loads ${other}, and the package has ${wanted.version}`
    })
  })
}
