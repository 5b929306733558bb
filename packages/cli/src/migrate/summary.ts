import type { SchemaResult } from "@zod-to-effect/verify"
import { type KeptSchema, type Migration, type ReasonId, REASONS } from "@zod-to-effect/zod-to-schema"
import { listed, paint, plural } from "../terminal.ts"
import { formatSkipped, formatTotals } from "../verify/summary.ts"
import { installAdvice, type Installation } from "../install.ts"
import { relative, type Warning } from "../write.ts"

export type Notice = Migration["notices"][number] | (Warning & { readonly line: number })

export interface Outcome {
  readonly migration: Omit<Migration, "notices"> & { readonly notices: ReadonlyArray<Notice> }
  readonly verified: ReadonlyArray<SchemaResult> | undefined
  readonly isWritten: boolean
  readonly install: ReadonlyArray<Installation>
}

const FALLBACKS: Readonly<Record<Migration["fallbacks"][number]["kind"], string>> = {
  "mutable-key": "is a mutable key",
  "mutable-array": "has a mutable array",
  "mutable-record": "has a mutable record",
  struct: "is a struct, not a class",
  "zod-types": "keeps the types of its Zod form",
}

export function toJson({ migration, verified, isWritten, install }: Outcome): object {
  const { schemas, notices, changes, isChecked } = migration
  return {
    version: 1,
    written: isWritten && changes.length > 0,
    typeChecked: isChecked,
    files: changes.map(({ module }) => relative(module.path)),
    schemas: schemas.map((schema) => ({ ...schema, file: relative(schema.file) })),
    fallbacks: migration.fallbacks.map(({ forcedBy, ...one }) => ({
      ...one,
      file: relative(one.file),
      forcedBy: { ...forcedBy, file: relative(forcedBy.file) },
    })),
    warnings: notices.map((notice) => ({ ...notice, file: relative(notice.file) })),
    ...(verified && { verified }),
    install,
  }
}

export function formatSummary(outcome: Outcome): string {
  const { migration, verified, isWritten } = outcome
  const { schemas, notices, changes, isChecked } = migration
  const kept = schemas.filter((schema) => schema.status === "kept")
  const migrated = schemas.filter((schema) => schema.status === "migrated")
  const classes = migrated.filter(({ form }) => form === "class").length
  const place = ({ file, line }: { file: string; line: number }): string => `${relative(file)}:${line}`

  const byReason = new Map<ReasonId, Array<KeptSchema>>()
  for (const schema of kept) if (!byReason.get(schema.reason)?.push(schema)) byReason.set(schema.reason, [schema])
  // Schemas that only wait for others come last: the causes are what to act on.
  const order = (reason: ReasonId, count: number): number => (reason === "dependency" ? 0 : count)
  const groups = [...byReason]
    .sort(([a, first], [b, second]) => order(b, second.length) - order(a, first.length))
    .map(([reason, group]) => [
      `${paint(["bold", "yellow"], `Kept: ${REASONS[reason].title}`)} (${group.length}, ${reason})`,
      ...listed(group.map((schema) => `${place(schema)}  ${schema.name}: ${schema.detail}`)),
      `  ${paint("cyan", "What to do:")} ${REASONS[reason].remedy}`,
    ])
  const kinds = [...new Set(notices.map(({ kind }) => kind))]
  const warnings = kinds.flatMap((kind) =>
    listed(notices.filter((notice) => notice.kind === kind).map((notice) => `${place(notice)}  ${notice.message}`)),
  )

  const fallbacks = migration.fallbacks.map(
    (one) =>
      `${place(one)}  ${one.name}${one.key === undefined ? "" : `.${one.key}`} ${FALLBACKS[one.kind]}, for ${place(one.forcedBy)}: ${one.forcedBy.message}`,
  )

  const verb = isWritten ? "Migrated" : "Would migrate"
  const total = `${verb} ${migrated.length} of ${plural(schemas.length, "schema")} (${classes} as classes) in ${plural(changes.length, "file")}; ${kept.length} kept in Zod.`
  const where = kinds.includes("zod-not-installed") ? " where Zod is installed" : ""
  const checked = `No new type errors${where}${kinds.includes("effect-types") ? ", apart from those under Warnings" : ""}.`
  const result = [
    paint("bold", schemas.length === 0 ? "No Zod schema is left to migrate here." : total),
    ...(changes.length === 0 ? [] : [isChecked ? checked : "Types were not checked."]),
    ...(changes.length > 0 && !isWritten ? ["Nothing was written. Add --write to apply it."] : []),
  ]
  const sections = [
    ...groups,
    fallbacks.length > 0 ? [`${paint("bold", "Fall-backs")} (${fallbacks.length})`, ...listed(fallbacks)] : [],
    warnings.length > 0 ? [paint(["bold", "yellow"], "Warnings"), ...warnings] : [],
    verified ? [...formatSkipped(verified), ...formatTotals(verified)] : [],
    result,
    installAdvice(outcome.install),
  ]
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `\n${lines.join("\n")}`)
    .join("\n")
}
