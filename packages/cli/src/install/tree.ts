// What is installed, as seen from a folder: in node_modules, or through Yarn's Plug'n'Play.
import fs from "node:fs"
import { createRequire } from "node:module"
import { findInstalled } from "@zod-to-effect/project"

export interface Copy {
  readonly version: string
  /** The same for two copies only if Node loads them as one. */
  readonly id: string
  readonly peers: ReadonlyArray<string>
  readonly find: Find
}

/** The copy that an import of `name` loads. */
export type Find = (name: string) => Copy | undefined

interface PlugAndPlay {
  findPackageLocator(location: string): Locator | null
  getLocator(name: string, reference: string | [string, string]): Locator
  getPackageInformation(locator: Locator): {
    readonly packageDependencies: ReadonlyMap<string, string | [string, string] | null>
    readonly packagePeers?: ReadonlySet<string>
  }
}

interface Locator {
  readonly name: string
  readonly reference: string
}

/** `home` is the folder of the lockfile. Read it anew after an install. */
export function readTree(home: string): (dir: string) => Find {
  const file = `${home}/.pnp.cjs`
  if (!fs.existsSync(file)) return inNodeModules
  const require = createRequire(file)
  delete require.cache[require.resolve(file)]
  const api: PlugAndPlay = require(file)
  return (dir) => {
    const locator = api.findPackageLocator(`${dir}/`)
    return locator ? inPlugAndPlay(api, locator) : () => undefined
  }
}

function inNodeModules(dir: string): Find {
  return (name) => {
    const installed = findInstalled(dir, name)
    if (!installed) return undefined
    const { peerDependencies } = JSON.parse(fs.readFileSync(`${installed.dir}/package.json`, "utf8").trimStart())
    const peers = Object.keys(peerDependencies ?? {})
    return { version: installed.version, id: installed.dir, peers, find: inNodeModules(installed.dir) }
  }
}

function inPlugAndPlay(api: PlugAndPlay, from: Locator): Find {
  return (name) => {
    const reference = api.getPackageInformation(from).packageDependencies.get(name)
    if (!reference) return undefined
    const locator = api.getLocator(name, reference)
    return {
      // As in "virtual:…#npm:1.2.3::…". What is not from a registry has its source in place of a number.
      version: locator.reference.replace(/^(virtual:[^#]*#)?(npm:)?|::.*/g, ""),
      id: locator.reference,
      peers: [...(api.getPackageInformation(locator).packagePeers ?? [])],
      find: inPlugAndPlay(api, locator),
    }
  }
}
