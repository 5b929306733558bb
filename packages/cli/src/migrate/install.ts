import fs from "node:fs"
import { ancestors, declaredRange, type Project } from "@zod-to-effect/project"
import type { Change } from "@zod-to-effect/zod-to-schema"
import manifest from "../../package.json" with { type: "json" }

export interface Installation {
  /** The folder of the package that needs them. */
  readonly dir: string
  readonly packages: ReadonlyArray<string>
  readonly command: string
}

const RUNTIME = ["effect", "effect-zod", "effect-schema-extras"]
const MANAGERS = {
  "pnpm-lock.yaml": "pnpm add",
  "yarn.lock": "yarn add",
  "bun.lock": "bun add",
  "bun.lockb": "bun add",
}

/** The runtime packages that each changed package comes to import and does not yet declare. */
export function missingPackages(project: Project, changes: ReadonlyArray<Change>): Array<Installation> {
  const byDir = new Map<string, Set<string>>()
  for (const { module, packages } of changes) {
    const owner = project.packageOf(module.path)
    const imported = RUNTIME.filter((name) => packages.some((specifier) => `${specifier}/`.startsWith(`${name}/`)))
    for (const name of imported)
      if (!declaredRange(owner, name)) byDir.set(owner.dir, (byDir.get(owner.dir) ?? new Set()).add(name))
  }
  return [...byDir].map(([dir, names]) => {
    const packages = RUNTIME.filter((name) => names.has(name))
    // Only Effect is on a registry. The others come from the tarballs that the command itself came with.
    const specs = packages.map((name) =>
      name === "effect" ? `effect@${manifest.dependencies.effect}` : `<tarballs>/${name}-${manifest.version}.tgz`,
    )
    return { dir, packages, command: `${addCommand(dir)} ${specs.join(" ")}` }
  })
}

function addCommand(dir: string): string {
  const found = [...ancestors(dir)].flatMap((parent) =>
    Object.entries(MANAGERS).filter(([lockfile]) => fs.existsSync(`${parent}/${lockfile}`)),
  )
  return found[0]?.[1] ?? "npm install"
}
