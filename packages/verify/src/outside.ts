// Where extracted code gets what is none of the project's modules: packages, a host's modules, data and assets.
import { isBuiltin } from "node:module"
import path from "node:path"
import { pathToFileURL } from "node:url"
import type { Entity, Project } from "@zod-to-effect/project"
import { assetSource, fileFor, importOf } from "./assets.ts"
import { type Libraries, save } from "./libraries.ts"
import { placeOf } from "./place.ts"
import { HOOKS } from "./protocol.ts"

export type External = Extract<Entity, { kind: "external" }>

/** Whether it is one of those that schemas are made of, or Node's own. Nothing goes on without these. */
export function isEssential({ specifier }: External): boolean {
  return /^(zod|effect|effect-zod|effect-schema-extras)($|\/)/.test(specifier) || isBuiltin(specifier)
}

export class Outside {
  readonly #project: Project
  readonly #libraries: Libraries
  readonly #side: string
  readonly #urls = new Map<string, string>()

  constructor(project: Project, libraries: Libraries, side: string) {
    this.#project = project
    this.#libraries = libraries
    this.#side = side
  }

  /** For an essential module, itself. For any other, one whose default export is that module or why it is not there. */
  urlOf(external: External): string {
    const { specifier, from } = external
    if (isEssential(external)) return this.#package(external)
    const key = `${from.path}\0${specifier}`
    let url = this.#urls.get(key)
    if (!url) {
      const stem = this.#libraries.pathOf(`${this.#project.relative(from.path)}.${this.#urls.size}.${this.#side}`)
      const what = `${placeOf(this.#project, importOf(from, specifier) ?? from.source)}: "${specifier}"`
      const args = [this.#target(external, stem), from.path, what].map((text) => JSON.stringify(text))
      save(`${stem}.mjs`, `export default await ${HOOKS.outside}(import.meta.resolve, ${args.join(", ")})`)
      this.#urls.set(key, (url = pathToFileURL(`${stem}.mjs`).href))
    }
    return url
  }

  #target(external: External, stem: string): string {
    const { specifier, from } = external
    const file = fileFor(this.#project, from, specifier)
    if (file === undefined)
      return specifier.startsWith(".")
        ? pathToFileURL(path.posix.join(path.posix.dirname(from.path), specifier)).href
        : this.#package(external)
    // Each revision has its own data.
    const source = assetSource(this.#project, from, specifier, file) ?? this.#refusal(file)
    if (source === undefined) return pathToFileURL(file).href
    save(`${stem}.asset.mjs`, source)
    return pathToFileURL(`${stem}.asset.mjs`).href
  }

  /** Loading one of the project's modules from disk would give both revisions the same one. */
  #refusal(file: string): string | undefined {
    const message = `it takes ${this.#project.relative(file)} in a way that only a bundler knows`
    return this.#project.modules.has(file) ? `throw new Error(${JSON.stringify(message)})` : undefined
  }

  #package({ specifier, from }: External): string {
    const dir = path.posix.relative(this.#project.root, this.#project.packageOf(from.path).dir)
    return this.#libraries.specifierFor(dir, specifier)
  }
}
