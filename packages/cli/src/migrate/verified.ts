import type { Project } from "@zod-to-effect/project"
import { type SchemaResult, verify } from "@zod-to-effect/verify"
import { migrate, type MigrateOptions, type Migration } from "@zod-to-effect/zod-to-schema"
import { ownFile, standIns } from "../own-files.ts"

/** Migrates in memory, verifies the result, and starts over without what differs, until nothing does. */
export async function migrateVerified(
  project: Project,
  options: MigrateOptions,
): Promise<{ migration: Migration; verified: ReadonlyArray<SchemaResult> }> {
  const differing = new Map<string, string>()
  for (;;) {
    const migration = migrate(project, { ...options, differs: (file, name) => differing.get(`${file}\0${name}`) })
    const moved = new Set(
      migration.schemas.filter(({ status }) => status === "migrated").map(({ file, line }) => `${file}:${line}`),
    )
    const verified = await verify(
      project,
      project.withTexts(new Map(migration.changes.map(({ module, text }) => [module.path, text]))),
      {
        child: ownFile("verify-child.js"),
        standIns: standIns(),
        includes: (file, line) => moved.has(`${project.root}/${file}:${line}`),
        progress: options.progress,
      },
    )
    const before = differing.size
    for (const {
      file,
      name,
      differences: [first],
    } of verified) {
      const detail =
        first &&
        `${first.input === undefined ? "" : `for ${first.input} `}Zod ${first.old}, and the new schema ${first.new}`
      if (detail) differing.set(`${project.root}/${file}\0${name.split(".").at(-1)}`, detail)
    }
    if (differing.size === before) return { migration, verified }
  }
}
