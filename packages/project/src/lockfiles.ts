// The version that an install would bring, for a package that has no node_modules: a fresh clone, or Yarn's Plug'n'Play.
import path from "node:path"
import { ts } from "ts-morph"
import { parseAllDocuments } from "yaml"
import { ancestors, fieldAt, type ReadText, slash } from "./files.ts"

export interface Wanted {
  readonly name: string
  /** As the manifest has it, and with catalogs looked up. */
  readonly specifiers: ReadonlyArray<string>
}

interface Format {
  readonly parse: (text: string) => unknown
  /** `member` is the package's folder from the lockfile's, and empty for that folder itself. */
  readonly find: (lock: unknown, member: string, wanted: Wanted) => unknown
}

/** It allows Bun's trailing commas, and gives what it can of a file with merge conflicts. */
const looseJson = (text: string): unknown => ts.parseConfigFileTextToJson("lock.json", text).config
/** pnpm may put its own dependencies in a first document. */
const lastYaml = (text: string): unknown =>
  parseAllDocuments(text, { schema: "failsafe", uniqueKeys: false }).at(-1)?.toJS()

const FORMATS: Readonly<Record<string, Format>> = {
  "pnpm-lock.yaml": {
    parse: lastYaml,
    find: (lock, member, { name }) =>
      ["dependencies", "devDependencies", "optionalDependencies"]
        .map((field) => fieldAt(fieldAt(lock, "importers", member || ".") ?? lock, field, name, "version"))
        .find(Boolean),
  },
  "bun.lock": {
    parse: looseJson,
    find: (lock, member, { name }) =>
      fieldAt(lock, "packages", `${String(fieldAt(lock, "workspaces", member, "name"))}/${name}`, "0") ??
      fieldAt(lock, "packages", name, "0"),
  },
  "yarn.lock": {
    // Yarn 1 has a format of its own, and no `__metadata`.
    parse: (text) => (text.includes("\n__metadata:") ? lastYaml(text) : undefined),
    find: (lock, _, { name, specifiers }) => {
      const wanted = new Set(specifiers.flatMap((specifier) => [`${name}@${specifier}`, `${name}@npm:${specifier}`]))
      const key = Object.keys(lock ?? {}).find((list) => list.split(", ").some((one) => wanted.has(one)))
      return key && fieldAt(lock, key, "version")
    },
  },
  "package-lock.json": {
    parse: looseJson,
    find: (lock, member, { name }) =>
      [...ancestors(member || ".")]
        .map((dir) => fieldAt(lock, "packages", path.posix.join(slash(dir), "node_modules", name), "version"))
        .find(Boolean),
  },
}

export class Lockfiles {
  readonly #read: ReadText
  readonly #parsed = new Map<string, unknown>()

  constructor(read: ReadText) {
    this.#read = read
  }

  /** `homes` are the package's folder and those above it, nearest first. */
  versionOf(homes: ReadonlyArray<string>, wanted: Wanted): string | undefined {
    for (const home of homes) {
      for (const [name, format] of Object.entries(FORMATS)) {
        const found = format.find(
          this.#open(`${home}/${name}`, format),
          path.posix.relative(home, homes[0] ?? home),
          wanted,
        )
        // Such as `zod@3.25.76` for an alias, or `4.2.1(peer@1.0.0)`.
        if (typeof found === "string") return found.split("(")[0]?.split("@").at(-1)
      }
    }
    return undefined
  }

  #open(file: string, { parse }: Format): unknown {
    if (!this.#parsed.has(file)) {
      const text = this.#read(file)
      this.#parsed.set(file, text === undefined ? undefined : parse(text))
    }
    return this.#parsed.get(file)
  }
}
