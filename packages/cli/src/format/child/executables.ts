// Biome, oxfmt and dprint take one file a process on stdin, so they are given many files in a mirror instead.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import type { Formatter, Pass, Texts } from "../job.ts"
import { fillMirror } from "./mirror.ts"

const COMMANDS = {
  Biome: { words: ["format", "--write", "--no-errors-on-unmatched", "--colors=off"], config: "--config-path" },
  oxfmt: { words: ["--write", "--no-error-on-unmatched-pattern"], config: "--config" },
  dprint: { words: ["fmt", "--incremental=false", "--allow-no-files"], config: "--config" },
}

/** In characters, well within what the system allows a command line. */
const MAX_ARGUMENTS = process.platform === "win32" ? 24_000 : 120_000

/** dprint has no offline mode, and fetches plugins that are not in its cache. It gives up on a proxy that is no URL. */
const OFFLINE = Object.fromEntries(
  Object.entries({ HTTP_PROXY: "offline://", HTTPS_PROXY: "offline://", NO_PROXY: "" }).flatMap(([name, value]) => [
    [name, value],
    [name.toLowerCase(), value],
  ]),
)

export function runExecutable(formatter: Formatter, top: string, texts: Texts, scratch: string): Pass {
  const { name, source, config } = formatter
  const program = formatter.program as string
  const command = COMMANDS[name as keyof typeof COMMANDS]
  const home = path.dirname(source)
  const mirror = fs.mkdtempSync(path.join(scratch, "mirror-"))
  const inMirror = (file: string): string => path.join(mirror, path.relative(top, file))
  fillMirror(mirror, top, home, texts)

  const words = [...command.words, ...(config ? [`${command.config}=${inMirror(config)}`] : [])]
  const paths = [...texts.keys()].map((file) => `./${path.relative(home, file).replaceAll(path.sep, "/")}`)
  let failure: string | undefined
  for (const batch of batches(paths)) {
    const [executable, ...launcher] = name === "dprint" ? [program] : [process.execPath, program]
    const { error, status, signal, stdout, stderr } = spawnSync(executable, [...launcher, ...words, ...batch], {
      cwd: inMirror(home),
      env: { ...process.env, NO_COLOR: "1", ...(name === "dprint" && OFFLINE) },
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: ["ignore", "pipe", "pipe"],
    })
    // One that was killed may have written half a file.
    if (error || signal) throw error ?? new Error(`it was stopped by ${signal}`)
    if (status !== 0) failure ??= (stderr || stdout || `exit code ${status}`).replaceAll(mirror + path.sep, "")
  }
  const read = (file: string): string => fs.readFileSync(inMirror(file), "utf8").replace(/^\ufeff/, "")
  return { texts: new Map([...texts.keys()].map((file) => [file, read(file)])), failure }
}

function batches(paths: ReadonlyArray<string>): Array<Array<string>> {
  const all: Array<Array<string>> = []
  let length = Infinity
  for (const file of paths) {
    if (length + file.length > MAX_ARGUMENTS) {
      all.push([])
      length = 0
    }
    all.at(-1)?.push(file)
    length += file.length + 3
  }
  return all
}
