// Which files of a repository are its source.
import fs from "node:fs"
import ignore, { type Ignore } from "ignore"
import { readText } from "./files.ts"
import { type Listing, listingOf, notCheckedOut } from "./git.ts"

const WANTED = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx)$|^package\.json$/
const NEVER_SOURCE = new Set(["node_modules", ".git", ".yarn"])

interface Rules {
  readonly dir: string
  readonly rules: Ignore
}

/** Source files and manifests under `root`. Build output, symbolic links and ignored, untracked files are left out. */
export function listFiles(root: string): Array<string> {
  const files: Array<string> = []
  const visit = (
    dir: string,
    outer: Listing | undefined,
    inherited: ReadonlyArray<Rules>,
    isInIgnored: boolean,
  ): void => {
    const entries = fs.readdirSync(dir, { withFileTypes: true })
    const has = (name: string): boolean => entries.some((entry) => entry.name === name)
    const git = outer && !has(".git") ? outer : listingOf(dir)
    // Git lists nothing outside a repository, or in a folder that an outer one ignores.
    const active = has(".gitignore") ? [...inherited, readRules(dir)] : inherited
    for (const entry of entries) {
      const full = `${dir}/${entry.name}`
      const isOutput = entry.name === "dist" && has("package.json")
      const isWanted = entry.isDirectory()
        ? !NEVER_SOURCE.has(entry.name) && !isOutput
        : entry.isFile() && WANTED.test(entry.name)
      if (!isWanted) continue
      const name = entry.isDirectory() ? `${full}/` : full
      const isIgnored = isInIgnored || git.ignored.has(name) || matches(name, active)
      if (isIgnored && !git.tracked.has(full)) continue
      if (entry.isDirectory()) visit(full, git, active, isIgnored)
      else files.push(full)
    }
  }
  visit(root, undefined, [], false)
  return files.sort()
}

/** The source files that a sparse checkout leaves out, and whose calls are therefore not seen. */
export function absentSources(root: string): Array<string> {
  return notCheckedOut(root).filter((file) => isSource(file.slice(root.length)))
}

/** As far as a path in a project tells, where no folder can be looked at. */
export function isSource(file: string): boolean {
  const steps = file.split("/")
  return WANTED.test(steps.at(-1) ?? "") && !steps.some((step) => NEVER_SOURCE.has(step))
}

function readRules(dir: string): Rules {
  return { dir, rules: ignore({ ignorecase: false }).add(readText(`${dir}/.gitignore`) ?? "") }
}

function matches(file: string, active: ReadonlyArray<Rules>): boolean {
  return active.reduce((ignored, { dir, rules }) => {
    const verdict = rules.test(file.slice(dir.length + 1))
    return verdict.ignored || (ignored && !verdict.unignored)
  }, false)
}
