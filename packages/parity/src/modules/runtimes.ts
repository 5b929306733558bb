// The programs that can run a user's module: Node with TypeScript, path aliases and assets, or the user's own Bun.
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { ancestors } from "@zod-to-effect/project/text"

export interface Runtime {
  readonly command: string
  readonly args: ReadonlyArray<string>
  readonly env?: Readonly<Record<string, string>>
}

const BUN_MARKS = ["bun.lock", "bun.lockb", "bunfig.toml", "node_modules/@types/bun", "node_modules/bun-types"]

/** A script of this folder, as source or as built. */
function script(name: string): URL {
  return new URL(`${name}${path.extname(import.meta.url)}`, import.meta.url)
}

/** Each of `names` in each folder above `file`, nearest first. */
function around(file: string, ...names: Array<string>): Array<string> {
  return [...ancestors(path.resolve(file))].flatMap((dir) => names.map((name) => path.join(dir, name)))
}

export function nodeFor(file: string): Runtime {
  const tsconfig = around(file, "tsconfig.json").find(fs.existsSync)
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx"))
  const loaders = [tsx, script("asset-loader")].flatMap(({ href }) => ["--import", href])
  return {
    command: process.execPath,
    args: [...loaders, "--experimental-import-meta-resolve", fileURLToPath(script("module-child"))],
    env: tsconfig ? { TSX_TSCONFIG_PATH: tsconfig } : {},
  }
}

/** Nothing, if Bun is neither in the project nor on the PATH. */
export function bunFor(file: string): Runtime | undefined {
  const binary = process.platform === "win32" ? "bun.exe" : "bun"
  const onPath = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean)
  // The package `bun` has this name for its binary on every system.
  const places = [...around(file, "node_modules/bun/bin/bun.exe"), ...onPath.map((dir) => path.join(dir, binary))]
  const command = places.find(fs.existsSync)
  // Without the flag, Bun downloads a package that is not installed.
  return command ? { command, args: ["--no-install", fileURLToPath(script("module-child"))] } : undefined
}

export function isInBunProject(file: string): boolean {
  return around(file, ...BUN_MARKS).some(fs.existsSync)
}

/** Whether a failure under Node is one that Bun would not have. */
export function asksForBun(failure: string): boolean {
  return /\bBun is not defined|protocol 'bun:'|(package|module) 'bun(:[\w-]+)?'|only Bun or a bundler/.test(failure)
}
