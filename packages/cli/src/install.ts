import fs from "node:fs"
import path from "node:path"
import { ancestors, declaredRange, type Project } from "@zod-to-effect/project"
import manifest from "../package.json" with { type: "json" }
import { VENDOR } from "./own-files.ts"
import { printable } from "./terminal.ts"
import { relative } from "./write.ts"

export interface Installation {
  /** The folder of the package that needs them. */
  readonly dir: string
  readonly packages: ReadonlyArray<string>
  readonly command: string
}

/** Each package, with the imports that need it. */
const NEEDED_BY = {
  effect: "effect(-zod|-schema-extras|-hono)?",
  "effect-zod": "effect-zod",
  "effect-schema-extras": "effect-(schema-extras|hono)",
  "effect-schema-openapi": "effect-hono",
  "effect-hono": "effect-hono",
}
const RUNTIME = Object.keys(NEEDED_BY)
const MANAGERS = {
  "pnpm-lock.yaml": "pnpm add",
  "yarn.lock": "yarn add",
  "bun.lock": "bun add",
  "bun.lockb": "bun add",
}

/** The runtime packages that each changed package comes to import and does not yet declare. */
export function missingPackages(project: Project, texts: ReadonlyMap<string, string>): Array<Installation> {
  const byDir = new Map<string, Set<string>>()
  for (const [file, text] of texts) {
    const owner = project.packageOf(file)
    const imported = Object.entries(NEEDED_BY).flatMap(([name, pattern]) =>
      new RegExp(`(from |require\\()["']${pattern}["'/]`).test(text) ? name : [],
    )
    for (const name of imported)
      if (!declaredRange(owner, name)) byDir.set(owner.dir, (byDir.get(owner.dir) ?? new Set()).add(name))
  }
  return [...byDir].map(([dir, names]) => {
    const packages = RUNTIME.filter((name) => names.has(name))
    // Only Effect is on a registry. The others come with the command, and all packages of a workspace share one copy.
    const vendor = path.posix.relative(dir, `${project.root}/${VENDOR}`)
    const specs = packages.map((name) =>
      name === "effect" ? `effect@${manifest.devDependencies.effect}` : `./${vendor}/${name}-${manifest.version}.tgz`,
    )
    const copy = packages.some((name) => name !== "effect") ? `npx --no zod-to-effect runtime ${vendor} && ` : ""
    return { dir: relative(dir) || ".", packages, command: `${copy}${addCommand(dir)} ${specs.join(" ")}` }
  })
}

function addCommand(dir: string): string {
  const found = [...ancestors(dir)].flatMap((parent) =>
    Object.entries(MANAGERS).filter(([lockfile]) => fs.existsSync(`${parent}/${lockfile}`)),
  )
  return found[0]?.[1] ?? "npm install"
}

export function installAdvice(install: ReadonlyArray<Installation>): Array<string> {
  if (install.length === 0) return []
  return [
    "The new code needs runtime packages. Install them with:",
    ...install.map(({ dir, command }) => printable(`  ${dir === "." ? "" : `cd ${dir} && `}${command}`)),
  ]
}
