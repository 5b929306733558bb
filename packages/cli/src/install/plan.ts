// What each package is to declare.
import fs from "node:fs"
import path from "node:path"
import {
  declaredNames,
  declaredRange,
  InputError,
  isAtLeast,
  isUnder,
  locate,
  type Package,
  type Project,
} from "@zod-to-effect/project"
import { zodOf } from "./check.ts"
import { LOCKFILES } from "./manager.ts"
import { neededBy, ON_ZOD, withCompanions } from "./needs.ts"
import { isOutdated, tarballOf } from "./tarballs.ts"
import type { Find } from "./tree.ts"
import valid from "semver/functions/valid.js"
import manifest from "../../package.json" with { type: "json" }

export interface Need {
  readonly owner: Package
  readonly names: ReadonlyArray<string>
}

export interface Addition extends Need {
  /** Specifiers, by name. */
  readonly added: Readonly<Record<string, string>>
  /** By path. */
  readonly tarballs: ReadonlyMap<string, Buffer>
}

/** From a package's Zod to the range that its runtime packages are tied to, if any. */
export type Tie = (version: string) => string | undefined

/** Loosest first: a tighter tie stands in the way of more upgrades of Zod. */
export const TIES: ReadonlyArray<Tie> = [
  () => undefined,
  (version) => `^${Number.parseInt(version)}`,
  (version) => version,
]

interface Setting {
  readonly vendor: string
  /** The releases that other packages of the workspace declare, whose schemas this one may meet. */
  readonly effects: ReadonlyArray<string>
  readonly tie: Tie
}

const OLDEST_EFFECT = "4.2.0"

/** The runtime packages that the code under `targets` imports, and `extra` for the package of each target. */
export function needsOf(project: Project, targets: ReadonlyArray<string>, extra: ReadonlyArray<string>): Array<Need> {
  const takers = project.packages.filter(takesDependencies)
  const byOwner = new Map<Package, Array<string>>()
  const note = (file: string, names: ReadonlyArray<string>): void => {
    if (names.length === 0) return
    const isAround = ({ dir }: Package): boolean => isUnder(file, [dir])
    const owner = takers.findLast(isAround) ?? project.packages.find(isAround)
    if (!owner) throw new InputError(`${file} has no package.json above it to install into`)
    byOwner.set(owner, withCompanions([...(byOwner.get(owner) ?? []), ...names]))
  }
  for (const { path: file, text } of project.modules.values()) if (isUnder(file, targets)) note(file, neededBy(text))
  for (const target of targets) note(target, extra)
  return [...byOwner].map(([owner, names]) => ({ owner, names }))
}

export function additionFor(need: Need, find: Find, { vendor, effects, tie }: Setting): Addition {
  const { owner, names } = need
  const added: Record<string, string> = {}
  const tarballs = new Map<string, Buffer>()
  const zod = valid(zodOf(owner, find)?.version) ?? undefined
  for (const name of names) {
    const declared = declaredRange(owner, name)
    if (name === "effect") {
      const version = effectFor(need, find, effects)
      if (version !== undefined) added[name] = version
      continue
    }
    const wanted = tarballOf(name, zod && tie(zod))
    const tighter = TIES.slice(TIES.indexOf(tie) + 1).map((other) => tarballOf(name, zod && other(zod)))
    if (declared !== undefined && !isOutdated(owner.dir, name, declared, [wanted, ...tighter])) continue
    added[name] = `file:${path.posix.relative(owner.dir, `${vendor}/${wanted.fileName}`)}`
    tarballs.set(`${vendor}/${wanted.fileName}`, wanted.bytes)
  }
  // Left open, the peer would be bound to whichever Zod the package manager likes best.
  if (zod && names.some((name) => ON_ZOD.includes(name)) && declaredRange(owner, "zod") === undefined) added.zod = zod
  return { ...need, added, tarballs }
}

/** The release to declare, if one is to be. */
function effectFor({ owner, names }: Need, find: Find, effects: ReadonlyArray<string>): string | undefined {
  const isDeclared = declaredRange(owner, "effect") !== undefined
  const found = valid(find("effect")?.version)
  const isRecent = (version: string | null): version is string =>
    valid(version) !== null && isAtLeast(version as string, OLDEST_EFFECT)
  // An old copy that nobody declares is only hoisted from a dependency, and gives way.
  const isOld = found !== null && !isAtLeast(found, OLDEST_EFFECT) && (isDeclared || effects.includes(found))
  if (isOld && names.length > 1)
    throw new InputError(
      `${owner.dir}/package.json: this package has Effect ${found}, and the runtime packages need ${OLDEST_EFFECT} or later. Upgrade Effect first.`,
    )
  return isOld || isDeclared ? undefined : ([found, ...effects].find(isRecent) ?? manifest.devDependencies.effect)
}

/**
 * Not so a manifest that only sets the `type` of a folder, nor a library that lives on the dependencies of the package
 * around it, as in Nx.
 */
function takesDependencies(one: Package): boolean {
  if (one.name === undefined && declaredNames(one).length === 0) return false
  return locate(one.dir, []).root !== one.dir || LOCKFILES.some((name) => fs.existsSync(`${one.dir}/${name}`))
}

/** The manifest's text with the addition, in its own indentation and line ends. */
export function manifestWith({ owner, added }: Addition): string {
  const text = fs.readFileSync(`${owner.dir}/package.json`, "utf8")
  const fields: Record<string, Record<string, string> | undefined> = JSON.parse(text.trimStart())
  const holderOf = (name: string): string | undefined =>
    ["dependencies", "optionalDependencies", "devDependencies"].find((field) => fields[field]?.[name] !== undefined)
  const isForDevelopment = holderOf("zod") === "devDependencies" && fields.peerDependencies?.zod === undefined
  for (const [name, specifier] of Object.entries(added)) {
    const field = holderOf(name) ?? (isForDevelopment ? "devDependencies" : "dependencies")
    const entries = Object.entries(fields[field] ?? {})
    const at = holderOf(name) ? -1 : entries.findIndex(([other]) => other > name)
    entries.splice(at === -1 ? entries.length : at, 0, [name, specifier])
    fields[field] = Object.fromEntries(entries)
  }
  const json = JSON.stringify(fields, undefined, /^[ \t]+(?=")/m.exec(text)?.[0] ?? 2)
  const [start, end] = [text.slice(0, text.indexOf("{")), text.slice(text.lastIndexOf("}") + 1)]
  return start + json.replaceAll("\n", text.includes("\r\n") ? "\r\n" : "\n") + end
}
