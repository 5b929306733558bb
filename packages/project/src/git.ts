// What git knows about the working tree. Paths are absolute.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import { ancestors, slash } from "./files.ts"

export interface Listing {
  /** Also by rules from above the folder and from the user's settings. Folders end in a slash. */
  readonly ignored: ReadonlySet<string>
  /** With the folders that lead to them, without a slash. */
  readonly tracked: ReadonlySet<string>
}

export interface Standing {
  /** Git could not give their content back. */
  readonly uncommitted: ReadonlyArray<string>
  /** Marked `skip-worktree` or `assume-unchanged`, so that `git status` and `git add` miss a change. */
  readonly unwatched: ReadonlyArray<string>
}

export function listingOf(dir: string): Listing {
  const tracked = new Set<string>()
  for (const file of indexOf(dir).keys())
    for (
      let end = file.length;
      end > dir.length && !tracked.has(file.slice(0, end));
      end = file.lastIndexOf("/", end - 1)
    )
      tracked.add(file.slice(0, end))
  const ignored = listed(dir, "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory")
  return { ignored: new Set(ignored?.map((file) => `${dir}/${file}`)), tracked }
}

/** Gives nothing if `root` is not in a repository. A file in a submodule is judged by that submodule. */
export function standingOf(root: string, files: ReadonlyArray<string>): Standing | undefined {
  if (!git(root, ["rev-parse", "--is-inside-work-tree"])) return undefined
  const byHome = new Map<string, Array<string>>()
  for (const file of files) {
    const home = [...ancestors(file)].map(slash).find((dir) => dir === root || fs.existsSync(`${dir}/.git`)) ?? root
    if (!byHome.get(home)?.push(file)) byHome.set(home, [file])
  }
  const all = [...byHome].map(([home, members]) => standingIn(home, members))
  return { uncommitted: all.flatMap((one) => one.uncommitted), unwatched: all.flatMap((one) => one.unwatched) }
}

/** The tracked files that a sparse checkout leaves off the disk. */
export function notCheckedOut(root: string): Array<string> {
  return [...indexOf(root)].flatMap(([file, tag]) => (tag.toUpperCase() === "S" && !fs.existsSync(file) ? file : []))
}

function standingIn(dir: string, files: ReadonlyArray<string>): Standing {
  const committed = new Map(
    listed(dir, "ls-tree", "-r", "-z", "HEAD")?.map((line) => {
      const tab = line.indexOf("\t")
      return [`${dir}/${line.slice(tab + 1)}`, line.slice(0, tab).split(" ")[2]]
    }),
  )
  const differing = listed(dir, "diff", "-z", "--name-only", "--relative", "HEAD")
  const changed = new Set(differing?.map((file) => `${dir}/${file}`) ?? files)
  const index = indexOf(dir)
  const unwatched = files.filter((file) => /[a-zS]/.test(index.get(file) ?? ""))
  const quoted = unwatched.map((file) => `${JSON.stringify(file)}\n`).join("")
  const ids = quoted ? git(dir, ["hash-object", "--stdin-paths"], quoted)?.split("\n") : []
  for (const [position, file] of unwatched.entries()) if (ids?.[position] !== committed.get(file)) changed.add(file)
  return { uncommitted: files.filter((file) => !committed.has(file) || changed.has(file)), unwatched }
}

/** Each tracked file's tag: `S` for `skip-worktree`, and lower case for `assume-unchanged`. */
function indexOf(dir: string): Map<string, string> {
  return new Map(listed(dir, "ls-files", "-z", "-v")?.map((line) => [`${dir}/${line.slice(2)}`, line.charAt(0)]))
}

function listed(dir: string, ...args: Array<string>): Array<string> | undefined {
  return git(dir, args)?.split("\0").slice(0, -1)
}

function git(dir: string, args: ReadonlyArray<string>, input = ""): string | undefined {
  const { status, stdout } = spawnSync("git", ["--no-optional-locks", ...args], {
    cwd: dir,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    input,
  })
  return status === 0 ? stdout : undefined
}
