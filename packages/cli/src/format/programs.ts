// Where a formatter is installed.
import fs from "node:fs"
import path from "node:path"
import { findInstalled, readPackage, readText } from "@zod-to-effect/project"
import type { FormatterName } from "./job.ts"

const EXE = process.platform === "win32" ? ".exe" : ""

/** Prettier's folder, or the others' executable. */
export function programOf(name: FormatterName, dependency: string, from: string): string | undefined {
  const dir = findInstalled(from, dependency)?.dir
  if (name === "Prettier") return dir
  if (name === "dprint") return dprintIn(dir)
  return dir && existing([path.join(dir, "bin", name.toLowerCase())])
}

/** The launcher in dprint's package is passed over, because it downloads a binary that is missing. */
function dprintIn(dir: string | undefined): string | undefined {
  const folders = dir
    ? [
        dir,
        ...Object.keys(readPackage(`${dir}/package.json`, readText).manifest.optionalDependencies ?? {})
          .filter((name) => name.startsWith(`@dprint/${process.platform}-${process.arch}`))
          .flatMap((name) => findInstalled(dir, name)?.dir ?? []),
      ]
    : (process.env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder))
  const found = existing(folders.map((folder) => path.join(folder, `dprint${EXE}`)))
  return found && /\.c?js$/.test(fs.realpathSync(found)) ? undefined : found
}

function existing(files: ReadonlyArray<string>): string | undefined {
  return files.find((file) => fs.existsSync(file))
}
