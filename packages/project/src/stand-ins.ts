// Copies of the packages that edited code imports, for projects that have not installed them yet.
import fs from "node:fs"
import path from "node:path"
import { slash } from "./files.ts"

/** By package name. The folder of `effect` is an installed package, and the others are read with `standInFiles`. */
export type StandIns = Readonly<Record<string, { readonly dir: string; readonly importsZod: boolean }>>

/** Its `package.json`, which has another name on disk so that no tool takes it for a package, and the files that match. */
export function standInFiles(dir: string, pattern: RegExp): Array<[string, string]> {
  const read = (file: string): string => fs.readFileSync(path.join(dir, file), "utf8")
  const names = fs.readdirSync(dir, { recursive: true, encoding: "utf8" }).filter((name) => pattern.test(name))
  return [["package.json", read("manifest.json")], ...names.map((name): [string, string] => [slash(name), read(name)])]
}
