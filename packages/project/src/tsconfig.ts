import path from "node:path"
import { ts } from "ts-morph"
import { ancestors, type ReadText, slash } from "./files.ts"
import { InputError } from "./input-error.ts"

export interface Config {
  /** The folder that the config is in, or the project's root for files that have none. */
  readonly dir: string
  readonly path: string | undefined
  readonly options: ts.CompilerOptions
  readonly files: ReadonlySet<string>
  readonly references: ReadonlyArray<string>
  /** Why a config that it extends could not be read, such as one that is generated or not installed. */
  readonly problem?: string | undefined
}

const BASE_NOT_READ = new Set([5083, 6053])
/** Lower codes are syntax errors. */
const FIRST_TYPE_ERROR = 2000

/** Finds the tsconfig that governs each file, through `extends` and project references. */
export class Configs {
  /** Reads a file that is no source, such as a config, in the state of the project. */
  readonly readText: ReadText
  readonly #root: string
  readonly #byPath = new Map<string, Config | undefined>()
  readonly #byDir = new Map<string, Array<Config>>()
  readonly #fallback: Config

  constructor(root: string, readText: ReadText) {
    this.readText = readText
    this.#root = root
    this.#fallback = { dir: root, path: undefined, options: { strict: true }, files: new Set(), references: [] }
  }

  of(file: string): Config {
    const candidates = this.near(path.posix.dirname(file))
    return (
      candidates.find(({ files }) => files.has(file)) ??
      candidates.find(({ files }) => files.size > 0) ??
      candidates[0] ??
      this.#fallback
    )
  }

  /** The configs at and above `dir`, nearest first, each followed by those that it refers to. */
  near(dir: string): Array<Config> {
    let configs = this.#byDir.get(dir)
    if (!configs) {
      const inside = [...ancestors(dir)].map(slash).filter((parent) => parent.length >= this.#root.length)
      const found = new Set(
        inside.flatMap((parent) => this.at(`${parent}/tsconfig.json`) ?? this.at(`${parent}/jsconfig.json`) ?? []),
      )
      const withReferences = [...found].flatMap((config) => [
        config,
        ...config.references.flatMap((file) => this.at(file) ?? []),
      ])
      configs = withReferences.filter((config) => `${dir}/`.startsWith(`${config.dir}/`))
      this.#byDir.set(dir, configs)
    }
    return configs
  }

  /** The config in `file`, whatever its name. */
  at(file: string): Config | undefined {
    if (!this.#byPath.has(file)) this.#byPath.set(file, readConfig(file, this.readText))
    return this.#byPath.get(file)
  }
}

function readConfig(file: string, readText: ReadText): Config | undefined {
  const text = readText(file)
  if (text === undefined) return undefined
  const { config, error } = ts.parseConfigFileTextToJson(file, text)
  if (error) throw new InputError(`${file} cannot be read: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`)
  const dir = path.posix.dirname(file)
  const host = { ...ts.sys, readFile: readText, fileExists: (name: string) => readText(name) !== undefined }
  const parsed = ts.parseJsonConfigFileContent(config, host, dir, undefined, file)
  const unread = parsed.errors.find(
    ({ code, file: base }) => BASE_NOT_READ.has(code) || (base && code < FIRST_TYPE_ERROR),
  )
  const problem = unread && ts.flattenDiagnosticMessageText(unread.messageText, " ")
  const references = (parsed.projectReferences ?? []).map((reference) => ts.resolveProjectReferencePath(reference))
  return { dir, path: file, options: parsed.options, files: new Set(parsed.fileNames), references, problem }
}
