import fs from "node:fs"
import { decode, encode } from "./encoding.ts"
import { InputError } from "./input-error.ts"

/** Replaces a file in one step. One that exists keeps its encoding, line ends and mode, and a link to it stays a link. */
export function saveText(file: string, text: string): void {
  const target = fs.existsSync(file) ? fs.realpathSync(file) : undefined
  const earlier = target === undefined ? undefined : decode(fs.readFileSync(target))
  const draft = `${target ?? file}.${process.pid}.tmp`
  try {
    const lines = earlier?.text.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text
    fs.writeFileSync(draft, earlier ? encode(lines, earlier.encoding) : text)
    if (target !== undefined) fs.chmodSync(draft, fs.statSync(target).mode)
    fs.renameSync(draft, target ?? file)
  } catch (error) {
    fs.rmSync(draft, { force: true })
    throw new InputError(`Could not write ${file}: ${(error as Error).message.replace(/, \w+ '.*/, "")}`)
  }
}
