// How every codemod's command opens a project and applies its result.
import fs from "node:fs"
import path from "node:path"
import {
  absentSources,
  encode,
  InputError,
  loadProject,
  locate,
  type Obstacle,
  type Progress,
  type Project,
  recover,
  type Recovery,
  refuseObstacles,
  standingOf,
  writeAll,
} from "@zod-to-effect/project"
import type { Invocation } from "./command.ts"
import { formatDiff } from "./diff.ts"
import { reviewed } from "./format/reviewed.ts"
import { importWay } from "./import-way.ts"
import { jestWarnings } from "./jest.ts"
import type { ProgressLine } from "./progress.ts"
import { plural, printable } from "./terminal.ts"

export interface Opened {
  readonly project: Project
  readonly targets: Array<string>
}

export interface Warning extends Obstacle {
  readonly kind: "tsconfig" | "unwatched" | "jest" | "formatter"
}

const WATCH_AGAIN = "Clear the file's mark with `git update-index --no-skip-worktree` or `--no-assume-unchanged`"

let cwd: string | undefined

export function relative(file: string): string {
  return path.relative((cwd ??= fs.realpathSync(process.cwd())), file).replaceAll(path.sep, "/")
}

export function openProject({ positionals, values }: Invocation, progress?: Progress): Opened {
  const way = importWay(values["effect-imports"])
  const { root, targets } = locate(fs.realpathSync(process.cwd()), positionals)
  const recovery = recover(root)
  if (recovery) console.error(printable(describeRecovery(recovery)))
  return { project: loadProject(root, progress).importingEffect(way), targets }
}

/**
 * Gives `planned` formatted. Writes that with `--write`, and otherwise shows its diff, unless the output is JSON.
 * `warn` hears of what would stop a write or break Jest, of a formatter's failure, and of changes that git will not show.
 */
export async function apply(
  project: Project,
  planned: ReadonlyMap<string, string>,
  { values }: Invocation,
  progress: ProgressLine,
  warn: (warning: Warning) => void = ({ file, message }) =>
    console.error(printable(`Warning: ${relative(file)}: ${message}.`)),
): Promise<ReadonlyMap<string, string>> {
  const { root, modules } = project
  if (planned.size === 0) return planned
  const { texts, problems, obstacles } = await progress.during(() =>
    reviewed(project, planned, !values["no-format"], progress.update),
  )
  for (const problem of problems) warn({ kind: "formatter", ...problem })
  for (const warning of jestWarnings(project, texts)) warn(warning)
  if (!values.write) {
    for (const [file, text] of values.json ? [] : texts)
      console.log(formatDiff(relative(file), modules.get(file)?.text, text))
    for (const { file, message } of obstacles)
      warn({ kind: "tsconfig", file, message: `--write will refuse: ${message}` })
    return texts
  }
  refuseObstacles(project, obstacles)
  const standing = standingOf(
    root,
    [...texts.keys()].filter((file) => modules.has(file)),
  )
  if (!values.force) {
    refuseUncommitted(root, standing)
    refuseSparse(root)
  }
  const changes = [...texts].map(([file, text]) => {
    const module = modules.get(file)
    return {
      path: file,
      before: module && encode(module.text, module.encoding),
      after: module ? encode(text, module.encoding) : Buffer.from(text),
    }
  })
  const read = [...modules.values()]
    .filter(({ path: file, frozen }) => !texts.has(file) && !frozen)
    .map(({ path: file, text, encoding }) => ({ path: file, before: encode(text, encoding) }))
  writeAll(root, changes, read)
  for (const file of standing?.unwatched ?? [])
    warn({ kind: "unwatched", file, message: `git will not show or commit this change. ${WATCH_AGAIN}` })
  return texts
}

function describeRecovery({ wasComplete, restored, edited }: Recovery): string {
  if (wasComplete) return "An earlier --write was cut short, but only after it had changed every file."
  return [
    `An earlier --write was cut short. It has been undone (${plural(restored.length, "file")} put back).`,
    ...edited.map(
      ({ file, earlier }) =>
        `${relative(file)} was edited since, so it stays as it is.${earlier ? ` What it held before is in ${relative(earlier)}.` : ""}`,
    ),
  ].join("\n")
}

function refuseUncommitted(root: string, standing: ReturnType<typeof standingOf>): void {
  if (!standing)
    throw new InputError(
      `${root} is not in a git repository, so a write could not be undone. Commit it first, or pass --force.`,
    )
  const { uncommitted, unwatched } = standing
  if (uncommitted.length === 0) return
  const isHidden = unwatched.some((file) => uncommitted.includes(file))
  throw refusal("--write would overwrite uncommitted work in:", uncommitted, [
    ...(isHidden ? [`git status does not show all of it. ${WATCH_AGAIN}.`] : []),
    "Commit or stash it, or pass --force. No file was changed.",
  ])
}

function refuseSparse(root: string): void {
  const absent = absentSources(root)
  if (absent.length > 0)
    throw refusal("These files are not checked out, so their calls would not be updated:", absent, [
      "Run `git sparse-checkout disable`, or pass --force. No file was changed.",
    ])
}

function refusal(title: string, files: ReadonlyArray<string>, advice: ReadonlyArray<string>): InputError {
  const listed = files.slice(0, 10).map((file) => `  ${relative(file)}`)
  const more = files.length > listed.length ? [`  and ${files.length - listed.length} more`] : []
  return new InputError([title, ...listed, ...more, ...advice].join("\n"))
}
