import fs from "node:fs"
import { InputError, readDataText, withinDepth } from "@zod-to-effect/project/text"
import type { Sample } from "./protocol.ts"

/** Reads `FILE` or `Schema=FILE`: JSON Lines, a JSON array of rows, or one JSON value. */
export function readSamples(argument: string): Array<Sample> {
  const [, schema, file = argument] = (fs.existsSync(argument) ? undefined : /^([\w$.]+)=([^]+)$/.exec(argument)) ?? []
  const text = readDataText(file)
  const sample = (value: unknown, row: string): Sample => ({
    schema,
    row,
    json: JSON.stringify(withinDepth(value, row)),
  })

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
