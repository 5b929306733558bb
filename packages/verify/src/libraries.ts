import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"
import {
  ancestors,
  declaredRange,
  findInstalled,
  findZod,
  isAtLeast,
  OLDEST_EFFECT,
  readPackage,
  readText,
  standInFiles,
  type StandIns,
} from "@zod-to-effect/project"

/** A temporary folder laid out like the project, in which each package's dependencies resolve as they do there. */
export class Libraries {
  readonly #root: string
  readonly #mirror: string
  readonly #standIns: StandIns
  readonly #specifiers = new Map<string, string>()
  readonly #homes = new Map<string, string>()

  constructor(root: string, temporary: string, standIns: StandIns) {
    this.#root = root
    this.#mirror = path.join(temporary, "run")
    this.#standIns = standIns
    // The folders above the project count too, because an install may have hoisted packages there.
    for (const dir of ancestors(root)) this.#link(dir)
    if (standIns.effect) symlink(standIns.effect.dir, path.join(temporary, "node_modules/effect"))
  }

  /** Where a file of the project, given relative to its root, has its copy. */
  pathOf(file: string): string {
    return this.#mirrored(path.join(this.#root, file))
  }

  /** What a module of the package in `dir` imports in place of `specifier`. */
  specifierFor(dir: string, specifier: string): string {
    const key = `${dir}\0${specifier}`
    if (!this.#specifiers.has(key)) this.#specifiers.set(key, this.#findSpecifier(dir, specifier))
    return this.#specifiers.get(key) as string
  }

  #findSpecifier(dir: string, specifier: string): string {
    const home = this.homeOf(dir)
    const [name = ""] = specifier.split("/")
    const standIn = name === "effect" ? undefined : this.#standIns[name]
    const target = path.join(home, "node_modules", name)
    if (standIn && !findInstalled(path.join(this.#root, dir), name) && !fs.existsSync(target))
      for (const [file, text] of standInFiles(standIn.dir, /\.c?js$/)) save(path.join(target, file), text)
    // Node resolves a package anew for each file that imports it, which is slow. These have no default export to lose.
    if (!Object.hasOwn(this.#standIns, name)) return specifier
    return pathToFileURL(reexport(home, specifier)).href
  }

  /** A folder with `effect.mjs` and `zod-v4-core.mjs`, which give the copies that the package in `dir` uses. */
  homeOf(dir: string): string {
    let home = this.#homes.get(dir)
    if (!home) {
      for (const parent of ancestors(path.join(this.#root, dir))) this.#link(parent)
      this.#homes.set(dir, (home = this.pathOf(path.join(dir, ".libraries"))))
      this.#redirect(path.join(this.#root, dir), home)
      for (const specifier of ["effect", "zod/v4/core"]) reexport(home, specifier)
    }
    return home
  }

  /** The runtime packages need a Zod that is only another package's peer, and not an old Effect that is only hoisted. */
  #redirect(dir: string, home: string): void {
    const packageIn = (folder: string): ReturnType<typeof readPackage> =>
      readPackage(`${folder}/package.json`, readText)
    const zod = findZod(packageIn(dir))
    if (zod && zod.dir !== findInstalled(dir, "zod")?.dir) symlink(zod.dir, path.join(home, "node_modules/zod"))
    const { effect } = this.#standIns
    if (!effect || isAtLeast(findInstalled(dir, "effect")?.version ?? OLDEST_EFFECT, OLDEST_EFFECT)) return
    const isDeclared = [...ancestors(dir)].some(
      (folder) => folder.length >= this.#root.length && declaredRange(packageIn(folder), "effect") !== undefined,
    )
    if (!isDeclared) symlink(effect.dir, path.join(home, "node_modules/effect"))
  }

  #mirrored(file: string): string {
    return path.join(this.#mirror, path.relative(path.parse(file).root, file))
  }

  #link(dir: string): void {
    const installed = path.join(dir, "node_modules")
    if (fs.existsSync(installed)) symlink(installed, this.#mirrored(installed))
  }
}

export function save(file: string, text: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, text)
}

function symlink(target: string, link: string): void {
  if (fs.existsSync(link)) return
  fs.mkdirSync(path.dirname(link), { recursive: true })
  fs.symlinkSync(target, link, "junction")
}

function reexport(home: string, specifier: string): string {
  // `effect/Schema` and `effect/schema` differ, also where the names of files ignore case.
  const file = path.join(home, `${specifier.replaceAll("/", "-").replace(/[A-Z]/g, "_$&")}.mjs`)
  if (!fs.existsSync(file)) save(file, `export * from ${JSON.stringify(specifier)}`)
  return file
}
