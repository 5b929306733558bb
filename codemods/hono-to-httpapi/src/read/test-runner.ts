// Tells which runner a package tests with, and which files that runs. Its config is read, never run.
import path from "node:path"
import { declaredRange, type Package, type Project, propertyName, some, ts } from "@zod-to-effect/project"
import picomatch from "picomatch"
import type { Values } from "./values.ts"

export interface TestRunner {
  /** What a test imports `test` from. */
  readonly module: "vitest" | "bun:test" | "@jest/globals" | "node:test"
  /** Absolute globs or folders that its settings name. */
  readonly hints: ReadonlyArray<string>
  /** Where it looks is computed, so `finds` may admit too much. */
  readonly isUncertain: boolean
  finds(file: string): boolean
}

/** Each value of a setting. One that is computed is `undefined`. */
type Settings = (key: string) => Array<unknown>
type Search = Omit<TestRunner, "module">

const RUNNERS = [
  { module: "vitest", command: /\bvitest\b(?: (?:run|watch)\b)?/, packages: ["vitest"] },
  { module: "@jest/globals", command: /\bjest(?:\.js)?(?= |$)/, packages: ["jest"] },
  { module: "bun:test", command: /\bbun test\b/, packages: ["@types/bun", "bun-types"] },
  { module: "node:test", command: /\b(?:node|tsx)\b.* --test(?= |$)/, packages: [] },
] as const
const EXTENSIONS = ["ts", "mts", "cts", "js", "mjs", "cjs", "json"]
const { join } = path.posix

export function testRunnerOf(project: Project, values: Values, file: string): TestRunner {
  const owners = [...new Set([project.packageOf(file), project.packageOf(`${project.root}/package.json`)])]
  const scripted = owners.flatMap((owner) =>
    commandsOf(owner).flatMap((line) =>
      RUNNERS.flatMap(({ module, command }) => {
        const found = command.exec(line)
        const words = found && line.slice(found.index + found[0].length).match(/[^\s"'=]+/g)
        return found ? { module, dir: owner.dir, words: [...(words ?? [])] } : []
      }),
    ),
  )
  const declared = RUNNERS.flatMap(({ module, packages }) =>
    owners.flatMap((owner) =>
      packages.some((name) => declaredRange(owner, name)) ? { module, dir: owner.dir, words: [] } : [],
    ),
  )
  const configured = owners.flatMap(({ dir }) =>
    RUNNERS.slice(0, 2).flatMap(({ module, packages: [name] }) =>
      EXTENSIONS.some((end) => project.modules.has(`${dir}/${name}.config.${end}`)) ? { module, dir, words: [] } : [],
    ),
  )
  const fallback = { module: "node:test", dir: owners[0]?.dir ?? project.root, words: [] } as const
  const { module, dir, words } = scripted[0] ?? configured[0] ?? declared[0] ?? fallback
  const settings = (stems: ReadonlyArray<string>, section?: string): Settings =>
    settingsOf(project, values, dir, words, stems, section)
  const search =
    module === "vitest"
      ? vitest(dir, settings(["vitest.config", "vite.config"], "test"))
      : module === "@jest/globals"
        ? jest(dir, settings(["jest.config"]))
        : plain(module === "bun:test" ? bunRoot(project, dir) : dir)
  // A word behind a flag may be its value, and counts only if it looks like the path of tests.
  const filters = words
    .filter((word, at) => !word.startsWith("-") && (!words[at - 1]?.startsWith("-") || /\*|^[\w./]+\/$/.test(word)))
    .map((word) => word.replace(/^\.\/?/, ""))
  const passes = (tested: string): boolean =>
    filters.length === 0 ||
    filters.some((word) =>
      word.includes("*") ? matches(tested, dir, [word]) : tested.slice(dir.length).includes(word),
    )
  return {
    module,
    hints: [...search.hints, ...filters.map((word) => join(dir, word))],
    isUncertain: search.isUncertain,
    finds: (tested) => search.finds(tested) && passes(tested),
  }
}

/** Those of the script `test` first. */
function commandsOf({ manifest }: Package): Array<string> {
  const scripts = Object.entries(manifest.scripts ?? {}).filter(([name]) => /^test\b/.test(name))
  return scripts
    .sort(([a], [b]) => Number(b === "test") - Number(a === "test"))
    .flatMap(([, script]) => String(script).split(/&&|\|\||;/))
}

function settingsOf(
  project: Project,
  values: Values,
  dir: string,
  words: ReadonlyArray<string>,
  stems: ReadonlyArray<string>,
  section: string | undefined,
): Settings {
  const flag = (...names: Array<string>): string | undefined =>
    words.find((_, at) => names.includes(words[at - 1] ?? ""))
  const named = flag("-c", "--config")
  const files = named ? [named] : stems.flatMap((stem) => EXTENSIONS.map((end) => `${stem}.${end}`))
  const sources = files.flatMap((name) => {
    const file = join(dir, name)
    const text = name.endsWith(".json") ? project.configs.readText(file) : undefined
    return project.modules.get(file)?.source ?? (text === undefined ? [] : parsed(text))
  })
  const inline = section ? undefined : project.packageOf(`${dir}/package.json`).manifest.jest
  const source = sources[0] ?? parsed(JSON.stringify(inline ?? {}))
  return (key) => {
    const found: Array<unknown> = [flag(`--${key}`)].filter((word) => word !== undefined)
    some(source, (node) => {
      const isProperty = ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)
      if (!isProperty || propertyName(node.name) !== key) return false
      const holder = node.parent.parent
      const within = ts.isPropertyAssignment(holder) ? propertyName(holder.name) : undefined
      const value = { node: ts.isPropertyAssignment(node) ? node.initializer : node.name }
      if (within === section || within === undefined) found.push(values.dataOf(value) ?? listedIn(values, value.node))
      return false
    })
    const [base = "."] = found
    // Jest reads its root from the folder of its config.
    return key === "rootDir" && named && typeof base === "string" ? [join(path.posix.dirname(named), base)] : found
  }
}

/** What is constant in a list such as `[...configDefaults.exclude, "e2e/**"]`. */
function listedIn(values: Values, node: ts.Node): Array<unknown> | undefined {
  return ts.isArrayLiteralExpression(node) ? node.elements.map((one) => values.dataOf({ node: one })) : undefined
}

function parsed(json: string): ts.SourceFile {
  return ts.createSourceFile("config.ts", `(${json})`, ts.ScriptTarget.Latest, true)
}

function vitest(dir: string, setting: Settings): Search {
  const [roots, dirs, includes] = [setting("root"), setting("dir"), setting("include").flat()]
  const root = path.posix.resolve(dir, ...textsOf([roots[0], dirs[0]]))
  const include = textsOf(includes)
  const exclude = textsOf(setting("exclude"))
  return {
    hints: include.length > 0 ? include.map((glob) => join(root, glob)) : [root],
    isUncertain: [...roots, ...dirs, ...includes].includes(undefined),
    finds: (file) =>
      (include.length > 0 ? matches(file, root, include) : plain(root).finds(file)) && !matches(file, root, exclude),
  }
}

function jest(dir: string, setting: Settings): Search {
  const root = path.posix.resolve(dir, ...textsOf(setting("rootDir").slice(0, 1)))
  const list = (key: string): Array<string> => textsOf(setting(key)).map((text) => text.replace("<rootDir>", root))
  const [globs, patterns, ignored] = [list("testMatch"), list("testRegex"), list("testPathIgnorePatterns")]
  const roots = list("roots").map((one) => path.posix.resolve(root, one))
  const isNamed = (file: string): boolean =>
    globs.length > 0
      ? matches(file, "/", globs)
      : patterns.length > 0
        ? patterns.some((pattern) => isMatch(pattern, file))
        : plain("").finds(file)
  const bases = roots.length > 0 ? roots : [root]
  const hinted = globs.flatMap((glob) => (glob.startsWith("/") ? glob : bases.map((base) => join(base, glob))))
  return {
    hints: [...hinted, ...bases],
    isUncertain: ["rootDir", "roots", "testMatch", "testRegex"].flatMap(setting).flat().includes(undefined),
    finds: (file) =>
      bases.some((base) => file.startsWith(`${base}/`)) &&
      isNamed(file) &&
      !ignored.some((pattern) => isMatch(pattern, file)),
  }
}

function plain(root: string): Search {
  const finds = (file: string): boolean => file.startsWith(`${root}/`) && /\.(test|spec)\.[cm]?[jt]sx?$/.test(file)
  return { hints: [root], isUncertain: false, finds }
}

function bunRoot(project: Project, dir: string): string {
  const lines = (project.configs.readText(`${dir}/bunfig.toml`) ?? "").split("\n").map((line) => line.trim())
  const isInSection = (at: number): boolean =>
    lines.findLast((line, before) => before < at && line.startsWith("["))?.startsWith("[test]") === true
  const root = lines.flatMap((line, at) => (isInSection(at) && /^root\s*=\s*["']([^"']*)/.exec(line)?.[1]) || [])
  return path.posix.resolve(dir, ...root.slice(0, 1))
}

function textsOf(settings: ReadonlyArray<unknown>): Array<string> {
  return settings.flat().filter((one) => typeof one === "string")
}

/** A glob that starts with `!` takes files out. */
export function matches(file: string, root: string, globs: ReadonlyArray<string>): boolean {
  const isIn = (glob: string): boolean =>
    glob !== "" && picomatch.isMatch(glob.startsWith("/") ? file : path.posix.relative(root, file), glob, { dot: true })
  return (
    globs.some((glob) => !glob.startsWith("!") && isIn(glob)) &&
    !globs.some((glob) => glob.startsWith("!") && isIn(glob.slice(1)))
  )
}

/** Jest itself reports a pattern that is no regular expression. */
function isMatch(pattern: string, file: string): boolean {
  try {
    return new RegExp(pattern).test(file)
  } catch {
    return false
  }
}
