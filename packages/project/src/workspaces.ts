// The workspaces of pnpm, npm, Yarn, Bun and Lerna.
import fs from "node:fs"
import path from "node:path"
import picomatch from "picomatch"
import { ancestors, fieldAt, readJson, slash } from "./files.ts"
import { InputError } from "./input-error.ts"
import { readYaml } from "./yaml-file.ts"

/** The folder whose files may refer to each other: the package around `cwd`, or the outermost workspace that lists it. */
export function findRoot(cwd: string): string {
  const chain = [...ancestors(cwd)]
  const top = chain.findIndex((dir) => fs.existsSync(path.join(dir, ".git")))
  const candidates = top === -1 ? chain : chain.slice(0, top + 1)
  const has = (dir: string, name: string): boolean => fs.existsSync(path.join(dir, name))
  const workspace = candidates.findLast((dir, index) => {
    const below = candidates.slice(0, index)
    const packages = below.filter((inner) => has(inner, "package.json"))
    const lists = globLists(dir)
    return (packages.length > 0 ? packages : below).some((inner) =>
      lists.some((globs) => isListed(slash(path.relative(dir, inner)), globs)),
    )
  })
  const isPackage = (dir: string): boolean => has(dir, "package.json") || has(dir, "tsconfig.json")
  return slash(workspace ?? (top === -1 ? undefined : candidates.find(isPackage)) ?? cwd)
}

/** A list for each tool that declares a workspace in `dir`. */
function globLists(dir: string): Array<Array<string>> {
  const workspaces = readJson(path.join(dir, "package.json"))?.workspaces
  const lists = {
    "pnpm-workspace.yaml": readYaml(path.join(dir, "pnpm-workspace.yaml"))?.packages,
    "package.json": Array.isArray(workspaces) ? workspaces : fieldAt(workspaces, "packages"),
    "lerna.json": readJson(path.join(dir, "lerna.json"))?.packages,
  }
  return Object.entries(lists).flatMap(([name, list]) => {
    if (!list || list === "null" || list === "~") return []
    if (Array.isArray(list) && list.every((glob) => typeof glob === "string")) return [list]
    throw new InputError(`${path.join(dir, name)}: the workspace's packages must be a list of strings`)
  })
}

/**
 * Package managers disagree on whether a later glob takes back an exclusion. Here it does, because a root that is too
 * wide only costs time, and one that is too narrow hides callers.
 */
function isListed(folder: string, globs: ReadonlyArray<string>): boolean {
  const last = globs.findLast((glob) =>
    picomatch.isMatch(`${folder}/package.json`, path.posix.join(".", glob.replace(/^!/, ""), "package.json"), {
      dot: true,
    }),
  )
  return last !== undefined && !last.startsWith("!")
}
