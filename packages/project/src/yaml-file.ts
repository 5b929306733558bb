import { parse } from "yaml"
import { type ReadText, readText } from "./files.ts"
import { InputError } from "./input-error.ts"

/** Every scalar is a string, so that the version `4.10` is not the number 4.1. */
export function readYaml(file: string, read: ReadText = readText): Record<string, unknown> | undefined {
  const text = read(file)
  try {
    const options = { schema: "failsafe", merge: true, logLevel: "error", maxAliasCount: 10_000 } as const
    return text === undefined ? undefined : { ...parse(text, options) }
  } catch (error) {
    throw new InputError(`${file} is not valid YAML: ${(error as Error).message.replace(/:\n[^]*/, "")}`)
  }
}
