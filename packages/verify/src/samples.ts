import fs from "node:fs"
import { InputError, isDeeperThan, readText } from "@zod-to-effect/project/text"
import type { Sample } from "./protocol.ts"

const MAX_BYTES = 64 * 2 ** 20
const MAX_DEPTH = 200

/** Reads `FILE` or `Schema=FILE`: JSON Lines, a JSON array of rows, or one JSON value. */
export function readSamples(argument: string): Array<Sample> {
  const [, schema, file = argument] = (fs.existsSync(argument) ? undefined : /^([\w$.]+)=([^]+)$/.exec(argument)) ?? []
  if ((fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_BYTES)
    throw new InputError(`${file} is larger than ${MAX_BYTES / 2 ** 20} MB. Give a part of it.`)
  const text = readText(file)
  if (text === undefined) throw new InputError(`${file} does not exist, or is not a file`)
  if (text.trim() === "") throw new InputError(`${file} is empty`)
  const sample = (value: unknown, row: string): Sample => {
    if (isDeeperThan(value, MAX_DEPTH)) throw new InputError(`${row} is nested more than ${MAX_DEPTH} levels deep`)
    return { schema, row, json: JSON.stringify(value) }
  }

  const lines = text.split(/\r\n?|\n/)
  const whole = /\.(jsonl|ndjson)$/i.test(file) ? undefined : parse(text)
  if (whole && "value" in whole) {
    const { value } = whole
    return Array.isArray(value) ? value.map((row, index) => sample(row, `${file}[${index}]`)) : [sample(value, file)]
  }
  if (whole && "error" in parse(lines.find((line) => line.trim() !== "") ?? ""))
    throw new InputError(`${file} is not valid JSON: ${whole.error}`)
  return lines.flatMap((line, index) => {
    if (line.trim() === "") return []
    const parsed = parse(line)
    if ("error" in parsed) throw new InputError(`${file}:${index + 1} is not valid JSON: ${parsed.error}`)
    return sample(parsed.value, `${file}:${index + 1}`)
  })
}

function parse(text: string): { readonly value: unknown } | { readonly error: string } {
  try {
    return { value: JSON.parse(text) }
  } catch (error) {
    return { error: (error as Error).message }
  }
}
