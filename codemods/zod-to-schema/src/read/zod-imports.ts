import { declaredRange, type Entity, findInstalled, isAtLeast, type Module, type Project } from "@zod-to-effect/project"
import { Release } from "../model/release.ts"

const NEWEST_ZOD = "4.6.7"
export const OLDEST_ZOD = "3.23.0"

const ENTRIES: Readonly<Record<string, ConstructorParameters<typeof Release>[1]>> = {
  zod: "root",
  "zod/v3": "v3",
  "zod/v4": "v4",
  "zod/v4/core": "v4",
  "zod/mini": "mini",
  "zod/v4-mini": "mini",
  "zod/v4/mini": "mini",
  "@hono/zod-openapi": "root",
}

/** Something that Zod exports: `["coerce", "number"]` for `z.coerce.number`, and `[]` for `z`. */
export interface ZodName {
  readonly path: ReadonlyArray<string>
  readonly release: Release
}

/** Tells which names come from Zod, and from which release of it. */
export class ZodImports {
  /** Folders of packages where no Zod is installed, with the version that is taken for it. */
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
      release: this.releaseOf(entity.from, entry),
    }
  }

  releaseOf(module: Module, entry: ConstructorParameters<typeof Release>[1]): Release {
    const owner = this.#project.packageOf(module.path)
    const key = `${owner.dir}\0${entry}`
    let release = this.#releases.get(key)
    if (!release) {
      let version = findInstalled(owner.dir, "zod")?.version
      if (version === undefined) {
        const range =
          declaredRange(owner, "zod") ?? declaredRange(this.#project.packageOf(`${this.#project.root}/`), "zod")
        this.assumed.set(owner.dir, (version = newestIn(range)))
      }
      this.#releases.set(key, (release = new Release(version, entry)))
    }
    return release
  }
}

/** What an install would most likely pick for a range. */
function newestIn(range = ""): string {
  const [, operator, version] = /^([~^]?)(\d+(?:\.\d+){0,2})$/.exec(range.trim()) ?? []
  if (version === undefined) return NEWEST_ZOD
  if (operator !== "^" && version.split(".").length === 3) return version
  return isAtLeast(version, "4") ? NEWEST_ZOD : "3.25.76"
}
