import { spawnSync } from "node:child_process"

/** Those of `files` whose content git could not give back, or `undefined` if `root` is not in a repository. */
export function uncommitted(root: string, files: ReadonlyArray<string>): Array<string> | undefined {
  if (!listed(root, "rev-parse", "--is-inside-work-tree")) return undefined
  const committed = listed(root, "ls-tree", "-r", "-z", "--name-only", "HEAD")
  const changed = listed(root, "diff", "-z", "--name-only", "--relative", "HEAD")
  return files.filter((file) => !committed?.has(file) || changed?.has(file))
}

/** What git ignores under `root`, also by rules from above it and from the user's settings. Folders end in a slash. */
export function ignoredByGit(root: string): ReadonlySet<string> {
  return listed(root, "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory") ?? new Set()
}

function listed(root: string, ...args: Array<string>): Set<string> | undefined {
  const { status, stdout } = spawnSync("git", ["--no-optional-locks", ...args], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  })
  return status === 0 ? new Set(stdout.split("\0").map((file) => `${root}/${file}`)) : undefined
}
