import { spawnSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { InputError } from "@zod-to-effect/project"

const WANTED = /\.(?:[cm]?[jt]sx?|json)$/

/** Copies the sources that `root` had at a git revision into `target`. It reads objects only, never the index. */
export function exportRevision(root: string, ref: string, target: string): void {
  const git = (args: Array<string>, input?: string): Buffer | undefined => {
    const { status, stdout, error } = spawnSync("git", args, { cwd: root, maxBuffer: 2 ** 31, ...(input && { input }) })
    if (error) throw new InputError(`git could not be run: ${error.message}`)
    return status === 0 ? stdout : undefined
  }
  if (!git(["rev-parse", "--git-dir"])) throw new InputError(`${root} is not in a git repository, so it has no ${ref}`)
  const commit = git(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`])
  if (!commit) throw new InputError(`"${ref}" is not a git revision here. In a shallow clone, fetch it first.`)

  const entries = String(git(["ls-tree", "-r", "-z", String(commit).trim()]) ?? "")
    .split("\0")
    .flatMap((line) => {
      const [, id, file = ""] = /^100\d+ blob (\w+)\t([^]*)$/.exec(line) ?? []
      const isSource = WANTED.test(file) && !/(^|\/)(node_modules|\.\.)\//.test(file)
      return id && isSource ? [{ id, file }] : []
    })
  const blobs = git(["cat-file", "--batch"], entries.map(({ id }) => `${id}\n`).join(""))
  fs.mkdirSync(target, { recursive: true })
  let position = 0
  for (const { file } of entries) {
    const start = (blobs?.indexOf("\n", position) ?? -1) + 1
    const size = Number(/ blob (\d+)\n$/.exec(blobs?.toString("latin1", position, start) ?? "")?.[1])
    if (!blobs || Number.isNaN(size)) throw new InputError(`git could not read ${file} at ${ref}`)
    fs.mkdirSync(path.dirname(path.join(target, file)), { recursive: true })
    fs.writeFileSync(path.join(target, file), blobs.subarray(start, start + size))
    position = start + size + 1
  }
}
