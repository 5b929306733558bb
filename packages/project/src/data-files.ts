// The rules for every file of data that a user gives: documents, samples, requests and baselines.
import fs from "node:fs"
import { decode } from "./encoding.ts"
import { InputError } from "./input-error.ts"

const MAX_BYTES = 64 * 2 ** 20
export const MAX_DEPTH = 200

/** `name` is what errors call it. */
export function readDataText(file: string | URL, name = String(file)): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  if (!stats?.isFile()) throw new InputError(`${name} ${stats ? "is not a file" : "does not exist"}`)
  refuseLarge(stats.size, name)
  return dataText(fs.readFileSync(file), name)
}

export function dataText(bytes: Buffer, name: string): string {
  const { text, encoding } = decode(bytes)
  // Its text is compared with other text, so a guessed code page would give false findings.
  if (encoding.charset === "latin1") throw new InputError(`${name} is neither UTF-8 nor UTF-16. Save it as UTF-8`)
  if (text.trim() === "") throw new InputError(`${name} is empty`)
  return text
}

export function refuseLarge(size: number, name: string): void {
  if (size > MAX_BYTES) throw new InputError(`${name} is larger than ${MAX_BYTES / 2 ** 20} MB`)
}

export function withinDepth<T>(data: T, name: string): T {
  if (isDeeperThan(data, MAX_DEPTH)) throw tooDeep(name)
  return data
}

export function tooDeep(name: string): InputError {
  return new InputError(`${name} is nested more than ${MAX_DEPTH} levels deep`)
}

/** The fields of a baseline, which must have the `version` that this release writes. */
export function readBaselineFile(file: string, version: number): Record<string, unknown> {
  if (!fs.existsSync(file)) throw new InputError(`${file} does not exist. --update-baseline makes it`)
  let data: Record<string, unknown>
  try {
    data = { ...withinDepth(JSON.parse(readDataText(file)), file) }
  } catch (error) {
    throw error instanceof SyntaxError ? new InputError(`${file} is not valid JSON: ${error.message}`) : error
  }
  if (data.version === undefined) throw new InputError(`${file} is not a baseline: it has no "version"`)
  if (data.version !== version)
    throw new InputError(
      `${file} has version ${JSON.stringify(data.version)}, and this release reads version ${version}`,
    )
  return data
}

function isDeeperThan(value: unknown, limit: number): boolean {
  if (typeof value !== "object" || value === null) return false
  if (limit === 0) return true
  // Both loops are the quickest of their kind, as a document may have a million parts.
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) if (isDeeperThan(value[index], limit - 1)) return true
    return false
  }
  for (const key in value) {
    const item: unknown = value[key as keyof object]
    if (typeof item === "object" && isDeeperThan(item, limit - 1)) return true
  }
  return false
}
