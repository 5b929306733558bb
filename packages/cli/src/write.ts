// How every codemod's command opens a project and applies its result.
import fs from "node:fs"
import path from "node:path"
import {
  encode,
  InputError,
  loadProject,
  locate,
  type Progress,
  type Project,
  recover,
  type Recovery,
  uncommitted,
  writeAll,
} from "@zod-to-effect/project"
import type { Invocation } from "./command.ts"
import { formatDiff } from "./diff.ts"
import { plural, printable } from "./terminal.ts"

export interface Opened {
  readonly project: Project
  readonly targets: Array<string>
}

let cwd: string | undefined

export function relative(file: string): string {
  return path.relative((cwd ??= fs.realpathSync(process.cwd())), file).replaceAll(path.sep, "/")
}

export function openProject({ positionals }: Invocation, progress?: Progress): Opened {
  const { root, targets } = locate(fs.realpathSync(process.cwd()), positionals)
  const recovery = recover(root)
  if (recovery) console.error(printable(describeRecovery(recovery)))
  return { project: loadProject(root, progress), targets }
}

/** Writes `texts` with `--write`, and otherwise shows their diff, unless the output is JSON. */
export function apply(project: Project, texts: ReadonlyMap<string, string>, { values }: Invocation): void {
  const { root, modules } = project
  if (!values.write) {
    for (const [file, text] of values.json ? [] : texts)
      console.log(formatDiff(relative(file), modules.get(file)?.text, text))
    return
  }
  if (texts.size === 0) return
  if (!values.force)
    refuseUncommitted(
      root,
      [...texts.keys()].filter((file) => modules.has(file)),
    )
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

function refuseUncommitted(root: string, edited: ReadonlyArray<string>): void {
  const files = uncommitted(root, edited)
  if (!files)
    throw new InputError(
      `${root} is not in a git repository, so a write could not be undone. Commit it first, or pass --force.`,
    )
  if (files.length === 0) return
  const listed = files.slice(0, 10).map((file) => `  ${relative(file)}`)
  const more = files.length > listed.length ? [`  and ${files.length - listed.length} more`] : []
  const advice = "Commit or stash it, or pass --force. No file was changed."
  throw new InputError(["--write would overwrite uncommitted work in:", ...listed, ...more, advice].join("\n"))
}
