import path from "node:path"
import fs from "node:fs"
import { migrate, type MigrateOptions } from "@zod-to-effect/zod-to-schema"
import { type ExitCode, type Invocation, UsageError } from "../command.ts"
import { missingPackages } from "../install.ts"
import { standIns } from "../own-files.ts"
import { ProgressLine } from "../progress.ts"
import { apply, openProject } from "../write.ts"
import { formatSummary, type Notice, toJson } from "./summary.ts"

export async function runMigrate(invocation: Invocation): Promise<ExitCode> {
  const { values } = invocation
  const { style = "class" } = values
  if (style !== "class" && style !== "struct") throw new UsageError(`--style takes class or struct, not "${style}".`)
  const progress = new ProgressLine()
  const bridge = values["bridge-import"] as string | undefined
  const { project, targets } = openProject(invocation, progress.update)
  const options: MigrateOptions = {
    targets,
    style,
    inline: values.inline === true,
    wrapZod: values["wrap-zod"] === true,
    bridgeImport: bridge?.startsWith(".") ? path.resolve(fs.realpathSync("."), bridge) : bridge,
    check: values["no-check"] ? undefined : standIns(),
    progress: progress.update,
  }
  const { migration, verified } = await progress.during(async () =>
    values.verify
      ? (await import("./verified.ts")).migrateVerified(project, options)
      : { migration: migrate(project, options), verified: undefined },
  )

  const texts = new Map(migration.changes.map(({ module, text }) => [module.path, text]))
  const notices: Array<Notice> = [...migration.notices]
  await apply(project, texts, invocation, progress, (warning) => notices.push({ ...warning, line: 1 }))
  const outcome = {
    migration: { ...migration, notices },
    verified,
    isWritten: values.write === true,
    install: missingPackages(project, texts),
  }
  console.log(values.json ? JSON.stringify(toJson(outcome), undefined, 2) : formatSummary(outcome))
  return 0
}
