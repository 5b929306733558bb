// A project as it was at a git revision. It reads objects only, never the index, and writes nothing.
import { spawnSync } from "node:child_process"
import { hash } from "node:crypto"
import fs from "node:fs"
import { isSource } from "./discovery.ts"
import { decode, encode } from "./encoding.ts"
import { readText } from "./files.ts"
import { InputError } from "./input-error.ts"
import { projectOf } from "./load.ts"
import type { Module } from "./module.ts"
import type { Project } from "./project.ts"

/** It has the paths of `project`, and shares the modules that have not changed. What git does not hold comes from disk. */
export function atRevision(project: Project, ref: string): Project {
  const { root, modules } = project
  const ids = treeAt(root, ref)
  // A source that is on disk and not in the project is ignored or built, and was so then too.
  const isOwn = (file: string): boolean =>
    isSource(file.slice(root.length)) && (modules.has(file) || file.endsWith("/package.json") || !fs.existsSync(file))
  const files = [...ids.keys()].filter(isOwn).sort()
  const isSame = (file: string): boolean => isBlob(modules.get(file), ids.get(file) as string)
  const blobs = readBlobs(
    root,
    ids,
    files.filter((file) => !isSame(file)),
  )
  const read = (file: string): string | undefined => {
    const blob = blobs.get(file) ?? (ids.has(file) ? readBlobs(root, ids, [file]).get(file) : undefined)
    return blob ? decode(blob).text : readText(file)
  }
  return projectOf(root, files, (file) => blobs.get(file) ?? (modules.get(file) as Module), read)
}

function git(root: string, args: Array<string>, input?: string): Buffer | undefined {
  const { status, stdout, error } = spawnSync("git", args, { cwd: root, maxBuffer: 2 ** 31, ...(input && { input }) })
  if (error) throw new InputError(`git could not be run: ${error.message}`)
  return status === 0 ? stdout : undefined
}

/** The id of each regular file's blob, by absolute path. */
function treeAt(root: string, ref: string): Map<string, string> {
  if (!git(root, ["rev-parse", "--git-dir"]))
    throw new InputError(`${root} is not in a git repository, so it has no ${ref}`)
  const commit = git(root, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`])
  if (!commit) throw new InputError(`"${ref}" is not a git revision here. In a shallow clone, fetch it first.`)
  const lines = String(git(root, ["ls-tree", "-r", "-z", String(commit).trim()]) ?? "").split("\0")
  return new Map(
    lines.flatMap((line) => {
      const [, id, file = ""] = /^100\d+ blob (\w+)\t([^]*)$/.exec(line) ?? []
      return id && !/(^|\/)\.\.\//.test(file) ? [[`${root}/${file}`, id] as const] : []
    }),
  )
}

function isBlob(module: Module | undefined, id: string): boolean {
  const bytes = module && encode(module.text, module.encoding)
  const algorithm = id.length === 40 ? "sha1" : "sha256"
  return bytes !== undefined && hash(algorithm, Buffer.concat([Buffer.from(`blob ${bytes.length}\0`), bytes])) === id
}

function readBlobs(root: string, ids: ReadonlyMap<string, string>, files: ReadonlyArray<string>): Map<string, Buffer> {
  const output = git(root, ["cat-file", "--batch", "--buffer"], files.map((file) => `${ids.get(file)}\n`).join(""))
  let position = 0
  return new Map(
    files.map((file) => {
      const start = (output?.indexOf("\n", position) ?? -1) + 1
      const size = Number(/ blob (\d+)\n$/.exec(output?.toString("latin1", position, start) ?? "")?.[1])
      if (!output || Number.isNaN(size)) throw new InputError(`git could not read the earlier ${file}`)
      position = start + size + 1
      return [file, output.subarray(start, start + size)]
    }),
  )
}
