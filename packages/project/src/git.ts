import { spawnSync } from "node:child_process"

/** Those of `files` whose content git could not give back, or `undefined` if `root` is not in a repository. */
export function uncommitted(root: string, files: ReadonlyArray<string>): Array<string> | undefined {
  const git = (...args: Array<string>): string | undefined => {
    const { status, stdout } = spawnSync("git", ["--no-optional-locks", ...args], {
      cwd: root,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    })
    return status === 0 ? stdout : undefined
  }
  if (git("rev-parse", "--is-inside-work-tree") === undefined) return undefined
  const paths = (output: string | undefined): Set<string> =>
    new Set(output?.split("\0").map((file) => `${root}/${file}`))
  const committed = paths(git("ls-tree", "-r", "-z", "--name-only", "HEAD"))
  const changed = paths(git("diff", "-z", "--name-only", "--relative", "HEAD"))
  return files.filter((file) => !committed.has(file) || changed.has(file))
}
