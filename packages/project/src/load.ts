// From paths on a command line to a parsed project.
import fs from "node:fs"
import path from "node:path"
import { Dependencies } from "./dependencies.ts"
import { listFiles } from "./discovery.ts"
import { type ReadText, readText, slash } from "./files.ts"
import { InputError } from "./input-error.ts"
import { type Module, parseModule, unreadable } from "./module.ts"
import { type Package, readPackage } from "./packages.ts"
import { isUnder, type Progress, Project } from "./project.ts"
import { isHalfWritten } from "./transaction.ts"
import { Configs } from "./tsconfig.ts"
import { findRoot } from "./workspaces.ts"

/** The root of the project that `paths`, as given on a command line in `cwd`, lie in, and their absolute forms. */
export function locate(cwd: string, paths: ReadonlyArray<string>): { root: string; targets: Array<string> } {
  const around = findRoot(fs.realpathSync(cwd))
  const targets = (paths.length > 0 ? paths : ["."]).map((given) => {
    const full = path.resolve(cwd, given)
    if (!fs.existsSync(full)) throw new InputError(`${given} does not exist`)
    const real = slash(fs.realpathSync(full))
    if (isUnder(slash(full), [around]) && !isUnder(real, [around]))
      throw new InputError(`${given} leads through a link to ${real}, outside the project. Run the command there.`)
    return real
  })
  const first = targets[0] as string
  const root = [around, findRoot(fs.statSync(first).isDirectory() ? first : path.dirname(first))].find((candidate) =>
    targets.every((target) => isUnder(target, [candidate])),
  )
  if (root === undefined) throw new InputError(`${paths.join(", ")} do not lie in one project`)
  return { root, targets }
}

export function loadProject(root: string, progress?: Progress): Project {
  if (isHalfWritten(root))
    throw new InputError(
      `A --write in ${root} is under way or was cut short. \`zod-to-effect status\` undoes one that was.`,
    )
  return projectOf(root, listFiles(root), (file) => fs.readFileSync(file), readText, progress)
}

/** `contentOf` gives the bytes of a source file, or its module if it has been parsed. `read` serves configs and manifests. */
export function projectOf(
  root: string,
  files: ReadonlyArray<string>,
  contentOf: (file: string) => Buffer | Module,
  read: ReadText,
  progress?: Progress,
): Project {
  const modules = new Map<string, Module>()
  const packages: Array<Package> = []
  const asModule = (file: string, content: Buffer | Module): Module =>
    Buffer.isBuffer(content) ? parseModule(file, content) : content
  for (const [index, file] of files.entries()) {
    progress?.("Reading", index, files.length)
    try {
      if (file.endsWith("/package.json")) packages.push(readPackage(file, read))
      else modules.set(file, asModule(file, contentOf(file)))
    } catch (error) {
      if (file === `${root}/package.json`) throw error
      modules.set(file, unreadable(file, (error as Error).message.replace(`${file} `, "it ")))
    }
  }
  packages.sort((a, b) => a.dir.length - b.dir.length)
  return new Project(root, modules, packages, new Configs(root, read), new Dependencies(root, packages, read))
}
