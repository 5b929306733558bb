import fs from "node:fs"
import path from "node:path"
import { ancestors, readJson, type ReadText, slash } from "./files.ts"
import type { Configs } from "./tsconfig.ts"

export interface Package {
  readonly dir: string
  readonly name: string | undefined
  readonly manifest: Readonly<Record<string, unknown>>
}

export interface Installed {
  readonly dir: string
  readonly version: string
}

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"]
const OUTPUT_FOLDER = /^(?:(?:dist|lib|build|out|esm|cjs|es|types|src)\/)+/

export function readPackage(manifestPath: string, read: ReadText): Package {
  const manifest = readJson(manifestPath, read) ?? {}
  return {
    dir: path.posix.dirname(manifestPath),
    name: typeof manifest.name === "string" ? manifest.name : undefined,
    manifest,
  }
}

/** The copy of a dependency that Node would load from `dir`. */
export function findInstalled(dir: string, name: string): Installed | undefined {
  for (const parent of ancestors(dir)) {
    const home = path.join(parent, "node_modules", name)
    const version = readJson(path.join(home, "package.json"))?.version
    if (typeof version === "string") return { dir: slash(fs.realpathSync(home)), version }
  }
  return undefined
}

export function declaredRange({ manifest }: Package, name: string): string | undefined {
  const ranges = DEPENDENCY_FIELDS.map((field) => (manifest[field] as Record<string, unknown> | undefined)?.[name])
  return ranges.find((range) => typeof range === "string")
}

/** Whether an installed package declares that it needs `name`. */
export function dependsOn({ dir }: Installed, name: string): boolean {
  return declaredRange({ dir, name: undefined, manifest: readJson(`${dir}/package.json`) ?? {} }, name) !== undefined
}

export function declaredNames({ manifest }: Package): Array<string> {
  return [...new Set(DEPENDENCY_FIELDS.flatMap((field) => Object.keys(manifest[field] ?? {})))]
}

/** The package's entry points, as subpaths (`"."`, `"./models/*"`) with the files that they may point to. */
export function entryTargets({ manifest }: Package): Map<string, Array<string>> {
  const leaves = (value: unknown): Array<string> =>
    typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(leaves)
  const { exports } = manifest
  const isMap = typeof exports === "object" && Object.keys(exports ?? {}).some((key) => key.startsWith("."))
  const main = leaves([
    manifest.source,
    isMap ? undefined : exports,
    manifest.types,
    manifest.typings,
    manifest.module,
    manifest.main,
  ])
  const subpaths = isMap ? Object.entries(exports ?? {}).map(([key, value]) => [key, leaves(value)] as const) : []
  return new Map([[".", main], ...subpaths])
}

/** Where the source of `target`, a path in the manifest, may be: without extension, and most likely first. */
export function sourceStems(owner: Package, target: string, configs: Configs): Array<string> {
  const stem = path.posix.join(owner.dir, target).replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "")
  const relative = stem.slice(owner.dir.length + 1)
  const mapped = configs
    .near(owner.dir)
    .flatMap(({ dir, options }) =>
      [options.outDir, options.declarationDir].flatMap((out) =>
        out && stem.startsWith(`${out}/`) ? [(options.rootDir ?? `${dir}/src`) + stem.slice(out.length)] : [],
      ),
    )
  const inner = relative.replace(OUTPUT_FOLDER, "")
  return [
    ...mapped,
    ...(relative.startsWith("src/") ? [] : [`${owner.dir}/src/${inner}`]),
    stem,
    `${owner.dir}/${inner}`,
  ]
}

/** Compares by number. A part that either version lacks counts as 0, and a pre-release as its release. */
export function isAtLeast(version: string, least: string): boolean {
  const [ours, theirs] = [version, least].map((text) => text.split(".").map((part) => Number.parseInt(part)))
  const differences = [0, 1, 2].map((index) => (ours?.[index] ?? 0) - (theirs?.[index] ?? 0))
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0
}
