// Walks paths, and reads the text and data of the files that describe a repository.
import fs from "node:fs"
import path from "node:path"
import { decode } from "./encoding.ts"
import { InputError } from "./input-error.ts"

export type ReadText = (file: string) => string | undefined

export function* ancestors(start: string): Generator<string> {
  for (let dir = start; ; dir = path.dirname(dir)) {
    yield dir
    if (dir === path.dirname(dir)) return
  }
}

export function slash(file: string): string {
  return path.sep === "/" ? file : file.replaceAll(path.sep, "/")
}

export function readText(file: string): string | undefined {
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? decode(fs.readFileSync(file)).text : undefined
}

export function readJson(file: string, read: ReadText = readText): Record<string, unknown> | undefined {
  const text = read(file)
  try {
    return text === undefined ? undefined : { ...JSON.parse(text) }
  } catch (error) {
    throw new InputError(`${file} is not valid JSON: ${(error as Error).message}`)
  }
}

/** What lies under `keys` in data of unknown shape. */
export function fieldAt(data: unknown, ...keys: ReadonlyArray<string>): unknown {
  return keys.reduce(
    (value, key) =>
      typeof value === "object" && value !== null && Object.hasOwn(value, key) ? value[key as keyof object] : undefined,
    data,
  )
}
