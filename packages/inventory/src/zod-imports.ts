import { type Entity, findZod, isAtLeast, type Module, type Project, ZOD_HOST } from "@zod-to-effect/project"
import { Release } from "./release.ts"

const NEWEST_ZOD = "4.6.7"
const LAST_ZOD_3 = "3.25.76"
/** The last release of each minor version. */
const RELEASES = ["3.23.8", "3.24.4", LAST_ZOD_3, "4.0.17", "4.1.13", "4.2.1", "4.3.6", "4.4.3", "4.5.4", NEWEST_ZOD]
export const OLDEST_ZOD = "3.23.0"

const ENTRIES: Readonly<Record<string, ConstructorParameters<typeof Release>[1]>> = {
  zod: "root",
  "zod/v3": "v3",
  "zod/v4": "v4",
  "zod/v4/core": "v4",
  "zod/mini": "mini",
  "zod/v4-mini": "mini",
  "zod/v4/mini": "mini",
  [ZOD_HOST]: "root",
}

/** Something that Zod exports: `["coerce", "number"]` for `z.coerce.number`, and `[]` for `z`. */
export interface ZodName {
  readonly path: ReadonlyArray<string>
  readonly release: Release
}

/** Tells which names come from Zod, and from which release of it. */
export class ZodImports {
  /** Folders of packages that import Zod and have none installed, with the version that is taken for it. */
  readonly assumed = new Map<string, string>()
  readonly #project: Project
  readonly #releases = new Map<string, Release>()

  constructor(project: Project) {
    this.#project = project
  }

  nameOf(entity: Entity | undefined): ZodName | undefined {
    const entry =
      entity?.kind === "external" && Object.hasOwn(ENTRIES, entity.specifier) ? ENTRIES[entity.specifier] : undefined
    if (!entry || entity?.kind !== "external") return undefined
    const start = entity.path.findIndex((part) => part !== "z" && part !== "default")
    if (entity.specifier.startsWith("@hono") && entity.path[0] !== "z") return undefined
    const path = start === -1 ? [] : entity.path.slice(start)
    return {
      path: entity.specifier.endsWith("/core") ? ["core", ...path] : path,
      release: this.releaseOf(entity.from, entry, entity.specifier),
    }
  }

  /** `specifier` is the import that the code comes from, if there is one. */
  releaseOf(module: Module, entry: ConstructorParameters<typeof Release>[1], specifier?: string): Release {
    const owner = this.#project.packageOf(module.path)
    const key = `${owner.dir}\0${entry}\0${specifier}`
    let release = this.#releases.get(key)
    if (!release) {
      const installed = findZod(owner, specifier)?.version
      const version = installed ?? this.#likelyVersion(module)
      if (installed === undefined && specifier !== undefined) this.assumed.set(owner.dir, version)
      this.#releases.set(key, (release = new Release(version, entry)))
    }
    return release
  }

  #likelyVersion({ path }: Module): string {
    const { dependencies } = this.#project
    const owner = this.#project.packageOf(path)
    const host = dependencies.likelyVersion(owner, ZOD_HOST, ["1.0.0"])
    // Before 1.0 it works with Zod 3 alone.
    return (
      dependencies.likelyVersion(owner, "zod", RELEASES) ?? (host && !isAtLeast(host, "1") ? LAST_ZOD_3 : NEWEST_ZOD)
    )
  }
}
