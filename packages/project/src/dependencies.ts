// Which release of a dependency a package has, or would get from an install.
import satisfies from "semver/functions/satisfies.js"
import maxSatisfying from "semver/ranges/max-satisfying.js"
import minVersion from "semver/ranges/min-version.js"
import validRange from "semver/ranges/valid.js"
import { ancestors, fieldAt, readJson, type ReadText, slash } from "./files.ts"
import { Lockfiles } from "./lockfiles.ts"
import { declaredNames, declaredRange, findInstalled, type Installed, type Package } from "./packages.ts"
import { readYaml } from "./yaml-file.ts"

export class Dependencies {
  readonly #root: string
  readonly #packages: ReadonlyArray<Package>
  readonly #read: ReadText
  readonly #lockfiles: Lockfiles
  readonly #settings = new Map<string, Array<unknown>>()

  /** `packages` come outermost first. */
  constructor(root: string, packages: ReadonlyArray<Package>, read: ReadText) {
    this.#root = root
    this.#packages = packages
    this.#read = read
    this.#lockfiles = new Lockfiles(read)
  }

  /** `owner` if it declares `name`, or else the nearest package around it that does. */
  declarer({ dir }: Package, name: string): Package | undefined {
    return this.#packages.findLast(
      (outer) => `${dir}/`.startsWith(`${outer.dir}/`) && declaredRange(outer, name) !== undefined,
    )
  }

  /**
   * The semver range that an install would pick from: the locked version if it still fits, or else the declared range,
   * read through catalogs and aliases. Gives nothing for a tag, a path or an address that is not locked.
   */
  #rangeOf(owner: Package, name: string): string | undefined {
    const declarer = this.declarer(owner, name)
    if (!declarer) return undefined
    const specifiers = [declaredRange(declarer, name) as string, this.#specifierOf(declarer, name) ?? ""]
    const range = rangeIn(specifiers[1] as string)
    const locked = this.#lockfiles.versionOf(this.#homes(declarer), { name, specifiers })
    return locked !== undefined && satisfies(locked, range ?? "*", { includePrerelease: true }) ? locked : range
  }

  /** The other names under which `owner` installs the package `name`. */
  aliasesOf(owner: Package, name: string): Array<string> {
    return declaredNames(owner).filter(
      (alias) => alias !== name && `${this.#specifierOf(owner, alias)}@`.startsWith(`npm:${name}@`),
    )
  }

  /** The release that an install would most likely pick. `releases` are the last ones of the lines that differ. */
  likelyVersion(owner: Package, name: string, releases: ReadonlyArray<string>): string | undefined {
    const range = this.#rangeOf(owner, name)
    return range === undefined ? undefined : (maxSatisfying(releases, range) ?? minVersion(range)?.version)
  }

  /** What `owner` declares for `name`, with `catalog:` looked up as pnpm, Bun and Yarn do. */
  #specifierOf(owner: Package, name: string): string | undefined {
    const declared = declaredRange(owner, name)
    if (!declared?.startsWith("catalog:")) return declared
    const catalog = declared.slice("catalog:".length).trim() || "default"
    for (const home of this.#homes(owner)) {
      const manifest = this.#packages.find(({ dir }) => dir === home)?.manifest
      const configs =
        this.#settings.get(home) ??
        ["pnpm-workspace.yaml", ".yarnrc.yml"].map((file) => readYaml(`${home}/${file}`, this.#read))
      this.#settings.set(home, configs)
      for (const holder of [...configs, manifest?.workspaces, manifest]) {
        const found =
          fieldAt(holder, "catalogs", catalog, name) ??
          (catalog === "default" ? fieldAt(holder, "catalog", name) : undefined)
        if (typeof found === "string") return found
      }
    }
    return undefined
  }

  #homes({ dir }: Package): Array<string> {
    return [...ancestors(dir)].map(slash).filter((home) => home.length >= this.#root.length)
  }
}

/** The copy of `name` that the installed package `host` loads, which under pnpm and Bun only it may be able to reach. */
export function findThrough({ dir }: Package, host: string, name: string): Installed | undefined {
  const installed = findInstalled(dir, host)
  return installed && findInstalled(installed.dir, name)
}

/** The copy of `name` that is there as the peer of something that `owner` declares. */
export function findAsPeer(owner: Package, name: string): Installed | undefined {
  const host = declaredNames(owner).find((candidate) => {
    const installed = findInstalled(owner.dir, candidate)
    return installed && fieldAt(readJson(`${installed.dir}/package.json`), "peerDependencies", name) !== undefined
  })
  return host === undefined ? undefined : findThrough(owner, host, name)
}

/** Takes off `npm:name@` and Yarn's `patch:name@…#file`. */
function rangeIn(specifier: string): string | undefined {
  const patched = /^patch:@?[^@]+@([^#]+)#/.exec(specifier)?.[1]
  const range = (patched?.replace(/%[\da-f]{2}/gi, unescape) ?? specifier).replace(/^npm:(@?[^@]+@)?/, "")
  return range !== "" && validRange(range) !== null ? range : undefined
}
