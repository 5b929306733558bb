import fs from "node:fs"
import path from "node:path"
import { encode, InputError, loadProject, locate, recover, uncommitted, writeAll } from "@zod-to-effect/project"
import { type Change, migrate, type MigrateOptions } from "@zod-to-effect/zod-to-schema"
import { type ExitCode, type Invocation, UsageError } from "../command.ts"
import { formatDiff } from "../diff.ts"
import { standIns } from "../own-files.ts"
import { ProgressLine } from "../progress.ts"
import { plural } from "../terminal.ts"
import { missingPackages } from "./install.ts"
import { formatSummary, toJson } from "./summary.ts"

export async function runMigrate({ positionals, values }: Invocation): Promise<ExitCode> {
  const { style = "class", write = false } = values
  if (style !== "class" && style !== "struct") throw new UsageError(`--style takes class or struct, not "${style}".`)
  const cwd = fs.realpathSync(process.cwd())
  const relative = (file: string): string => path.relative(cwd, file).replaceAll(path.sep, "/")
  const { root, targets } = locate(cwd, positionals)
  const restored = recover(root)
  if (restored)
    console.error(`An earlier --write was cut short. It has been undone (${plural(restored.length, "file")} put back).`)

  const progress = new ProgressLine()
  const bridge = values["bridge-import"] as string | undefined
  const project = loadProject(root, progress.update)
  const options: MigrateOptions = {
    targets,
    style,
    inline: values.inline === true,
    bridgeImport: bridge?.startsWith(".") ? path.resolve(cwd, bridge) : bridge,
    check: values["no-check"] ? undefined : standIns(),
    progress: progress.update,
  }
  const { migration, verified } = await progress.during(async () =>
    values.verify
      ? (await import("./verified.ts")).migrateVerified(project, options)
      : { migration: migrate(project, options), verified: undefined },
  )

  const { changes } = migration
  if (write && changes.length > 0) {
    if (!values.force) refuseUncommitted(root, changes, relative)
    writeAll(
      root,
      changes.map(({ module, text }) => ({
        path: module.path,
        before: encode(module.text, module.encoding),
        after: encode(text, module.encoding),
      })),
    )
  }
  const outcome = {
    migration,
    verified,
    isWritten: write === true,
    install: missingPackages(project, changes),
    relative,
  }
  if (!values.json && !write)
    for (const { module, text } of changes) console.log(formatDiff(relative(module.path), module.text, text))
  console.log(values.json ? JSON.stringify(toJson(outcome), undefined, 2) : formatSummary(outcome))
  return 0
}

function refuseUncommitted(root: string, changes: ReadonlyArray<Change>, relative: (file: string) => string): void {
  const files = uncommitted(
    root,
    changes.map(({ module }) => module.path),
  )
  if (!files)
    throw new InputError(
      `${root} is not in a git repository, so a write could not be undone. Commit it first, or pass --force.`,
    )
  if (files.length === 0) return
  const listed = files.slice(0, 10).map((file) => `  ${relative(file)}`)
  const more = files.length > listed.length ? [`  and ${files.length - listed.length} more`] : []
  throw new InputError(
    [
      "--write would overwrite uncommitted work in:",
      ...listed,
      ...more,
      "Commit or stash it, or pass --force. No file was changed.",
    ].join("\n"),
  )
}
