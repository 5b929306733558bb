import { type Project, TypeCheck } from "@zod-to-effect/project"
import { type Difference, isFault, type SchemaResult, verify } from "@zod-to-effect/verify"
import { migrate, type MigrateOptions, type Migration } from "@zod-to-effect/zod-to-schema"
import { CheckError } from "../command.ts"
import { ownFile, standIns } from "../own-files.ts"

interface Verified {
  readonly migration: Migration
  readonly verified: ReadonlyArray<SchemaResult>
}

/** Migrates in memory, verifies the result, and starts over without what differs, until nothing does. */
export async function migrateVerified(project: Project, options: MigrateOptions): Promise<Verified> {
  const check = options.check && new TypeCheck(project, standIns(), options.progress)
  try {
    return await untilSame(project, { ...options, check })
  } finally {
    check?.close()
  }
}

async function untilSame(project: Project, options: MigrateOptions): Promise<Verified> {
  const differing = new Map<string, string>()
  for (;;) {
    const migration = migrate(project, { ...options, differs: (file, name) => differing.get(`${file}\0${name}`) })
    const moved = new Set(
      migration.schemas.filter(({ status }) => status === "migrated").map(({ file, line }) => `${file}:${line}`),
    )
    const texts = new Map(migration.changes.map(({ module, text }) => [module.path, text]))
    const pathOf = (file: string): string => `${project.root}/${file}`
    const isMoved = ({ file, line }: SchemaResult): boolean => moved.has(`${pathOf(file)}:${line}`)
    const results = await verify(project, project.withTexts(texts), {
      child: ownFile("verify-child.js"),
      standIns: standIns(),
      // A schema that stays in Zod can be broken by the edits around it.
      includes: (file) => texts.has(pathOf(file)),
      progress: options.progress,
    })
    const failed = results.filter(
      (result) =>
        result.status === "differs" && (isMoved(result) || result.differences.some(({ aspect }) => isFault(aspect))),
    )
    const verified = results.filter(isMoved)
    const [first] = failed
    if (!first) return { migration, verified }

    const before = differing.size
    for (const result of failed.filter(isMoved))
      differing.set(`${pathOf(result.file)}\0${result.name.split(".").at(-1)}`, detailOf(result))
    if (differing.size === before)
      throw new CheckError(
        `Nothing was written. ${first.file}:${first.line} ${first.name} would differ: ${detailOf(first)}`,
      )
  }
}

function detailOf({ differences }: SchemaResult): string {
  const [{ input, old, new: now }] = differences as [Difference]
  return `${input === undefined ? "" : `for ${input} `}Zod ${old}, and the new schema ${now}`
}
