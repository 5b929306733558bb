// Chooses the file for a slice's tests: one that the project's runner finds, and if it can be, one outside its build.
import path from "node:path"
import { isUnder, type Package, type Project, ts } from "@zod-to-effect/project"
import picomatch from "picomatch"
import { matches, type TestRunner } from "../read/test-runner.ts"
import type { Slice } from "../slice.ts"

const { basename, dirname, join } = path.posix
const TEST_FOLDER = /^(?:src\/)?(?:tests?|__tests__|specs?|e2e)(?=\/)/

export function testFileFor(project: Project, { stem, group }: Slice, runner: TestRunner): string {
  const owner = project.packageOf(stem)
  const own = [...project.modules.keys()].filter(
    (file) => project.packageOf(file).dir === owner.dir && runner.finds(file),
  )
  const homeOf = (file: string): string => {
    const folder = TEST_FOLDER.exec(file.slice(owner.dir.length + 1))?.[0]
    return folder ? join(owner.dir, folder, "httpapi", group) : stem
  }
  const inside = (dir: string): Array<string> => [join(dir, "httpapi", group), join(dir, `httpapi-${group}`)]
  const hinted = runner.hints.flatMap((hint) => {
    const { base, glob } = picomatch.scan(hint)
    // The folders that a glob such as `**/__tests__/*.ts` spells out.
    const folders = glob.split("/").slice(0, -1)
    const dir = join(base, ...folders.filter((name) => /^[\w.-]+$/.test(name)))
    return dir === owner.dir ? [] : inside(dir)
  })
  const stems = [
    ...own.map(homeOf),
    stem,
    ...hinted,
    join(owner.dir, "test/httpapi", group),
    ...own.flatMap((file) => inside(dirname(file))),
  ]
  const endings = [...own, ...runner.hints].flatMap((one) => /\.[\w.-]+\.ts$/.exec(basename(one))?.[0] ?? [])
  const isKnown = (file: string): boolean =>
    own.some((other) => isUnder(file, [join(owner.dir, other.slice(owner.dir.length + 1).split("/")[0] as string)]))
  // `x.integration.test.ts` is one kind of test, so the plain endings come first where the project has them.
  const ordered = [
    ...[".test.ts", ".spec.ts"].filter((end) => endings.includes(end)),
    ".test.ts",
    ".spec.ts",
    ...endings,
  ]
  const found = [...new Set(stems)]
    .flatMap((one) => [...new Set(ordered)].map((ending) => one + ending))
    .filter((file) => runner.finds(file) && (!runner.isUncertain || own.length === 0 || isKnown(file)))
  const isBuilt = buildOf(project, owner)
  return found.find((file) => !isBuilt(file)) ?? found[0] ?? `${stem}.test.ts`
}

/** Whether the package's build would compile a new file. */
function buildOf(project: Project, { dir, manifest }: Package): (file: string) => boolean {
  const script = String((manifest.scripts as Record<string, unknown> | undefined)?.build ?? "")
  const named = /(?:-p|--project|-b|--build)[= ]+(\S+\.json)/.exec(script)?.[1]
  const { readText } = project.configs
  const file = [named ?? [], "tsconfig.build.json", "tsconfig.json"]
    .flat()
    .map((name) => join(dir, name))
    .find((one) => readText(one) !== undefined)
  if (!file) return () => false
  const { config } = ts.parseConfigFileTextToJson(file, readText(file) ?? "")
  const host = { ...ts.sys, readFile: readText, readDirectory: () => [] }
  const { raw, options } = ts.parseJsonConfigFileContent(config ?? {}, host, dirname(file), undefined, file)
  if (options.noEmit && !/\btsc\b/.test(script)) return () => false
  const globs = (list: unknown): Array<string> =>
    (Array.isArray(list) ? list : []).flatMap((glob) => [join(String(glob)), join(String(glob), "**")])
  const include = globs(raw.include ?? (raw.files ? [] : ["**"]))
  return (tested) => matches(tested, dirname(file), include) && !matches(tested, dirname(file), globs(raw.exclude))
}
