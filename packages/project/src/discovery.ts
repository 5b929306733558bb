import fs from "node:fs"
import path from "node:path"
import ignore, { type Ignore } from "ignore"
import { decode } from "./encoding.ts"
import { ignoredByGit } from "./git.ts"
import { InputError } from "./input-error.ts"

const WANTED = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx)$|^package\.json$/
const NEVER_SOURCE = new Set(["node_modules", ".git", ".yarn"])

interface Rules {
  readonly dir: string
  readonly rules: Ignore
}

/** The folder whose files may refer to each other: the package around `cwd`, or the workspace that lists it. */
export function findRoot(cwd: string): string {
  const chain = [...ancestors(cwd)]
  const top = chain.findIndex((dir) => fs.existsSync(path.join(dir, ".git")))
  const candidates = top === -1 ? chain : chain.slice(0, top + 1)
  const workspace = candidates.find((dir) =>
    workspacePatterns(dir)?.ignores(`${slash(path.relative(dir, cwd)) || "_"}/`),
  )
  const isPackage = (dir: string): boolean =>
    ["package.json", "tsconfig.json"].some((name) => fs.existsSync(path.join(dir, name)))
  return slash(workspace ?? (top === -1 ? undefined : candidates.find(isPackage)) ?? cwd)
}

/** Source files and manifests under `root`. Ignored files, build output and symbolic links are left out. */
export function listFiles(root: string): Array<string> {
  const files: Array<string> = []
  const byGit = ignoredByGit(root)
  const visit = (dir: string, inherited: ReadonlyArray<Rules>): void => {
    const entries = fs.readdirSync(dir, { withFileTypes: true })
    const has = (name: string): boolean => entries.some((entry) => entry.name === name)
    const active = has(".gitignore") ? [...inherited, readRules(dir)] : inherited
    for (const entry of entries) {
      const full = `${dir}/${entry.name}`
      if (byGit.has(full) || byGit.has(`${full}/`)) continue
      if (entry.isDirectory()) {
        const isOutput = entry.name === "dist" && has("package.json")
        if (!NEVER_SOURCE.has(entry.name) && !isOutput && !isIgnored(`${full}/`, active)) visit(full, active)
      } else if (entry.isFile() && WANTED.test(entry.name) && !isIgnored(full, active)) {
        files.push(full)
      }
    }
  }
  visit(root, [])
  return files.sort()
}

/** As far as a path in a project tells, where no folder can be looked at. */
export function isSource(file: string): boolean {
  const steps = file.split("/")
  return WANTED.test(steps.at(-1) ?? "") && !steps.some((step) => NEVER_SOURCE.has(step))
}

export function* ancestors(start: string): Generator<string> {
  for (let dir = start; ; dir = path.dirname(dir)) {
    yield dir
    if (dir === path.dirname(dir)) return
  }
}

export function slash(file: string): string {
  return path.sep === "/" ? file : file.replaceAll(path.sep, "/")
}

export type ReadText = (file: string) => string | undefined

export function readText(file: string): string | undefined {
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? decode(fs.readFileSync(file)).text : undefined
}

export function readJson(file: string, read: ReadText = readText): Record<string, unknown> | undefined {
  const text = read(file)
  try {
    return text === undefined ? undefined : { ...JSON.parse(text) }
  } catch (error) {
    throw new InputError(`${file} is not valid JSON: ${(error as Error).message}`)
  }
}

function readRules(dir: string): Rules {
  return { dir, rules: ignore({ ignorecase: false }).add(readText(`${dir}/.gitignore`) ?? "") }
}

function isIgnored(file: string, active: ReadonlyArray<Rules>): boolean {
  return active.reduce((ignored, { dir, rules }) => {
    const verdict = rules.test(file.slice(dir.length + 1))
    return verdict.ignored || (ignored && !verdict.unignored)
  }, false)
}

/** The member folders of a pnpm, npm or Yarn workspace at `dir`, as anchored patterns. */
function workspacePatterns(dir: string): Ignore | undefined {
  const yaml = /^packages:((?:\s+-.*|\s*#.*)*)/m.exec(readText(path.join(dir, "pnpm-workspace.yaml")) ?? "")?.[1]
  const declared = readJson(path.join(dir, "package.json"))?.workspaces as
    | Array<string>
    | { packages?: Array<string> }
    | undefined
  const globs = yaml
    ? Array.from(yaml.matchAll(/^\s*-\s*["']?([^"'#\s]+)/gm), (match) => match[1] ?? "")
    : Array.isArray(declared)
      ? declared
      : declared?.packages
  return globs && ignore().add(globs.map((glob) => glob.replace(/^(!?)(?:\.\/)?/, "$1/")))
}
