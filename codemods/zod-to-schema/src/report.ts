import type { Unit, UnitKind } from "@zod-to-effect/inventory"
import { lineOf } from "@zod-to-effect/project"
import type { Fallback, FallbackKind, Force } from "./decide/fallbacks.ts"
import type { Decision, Plan } from "./decide/plan.ts"
import { type Code, type Entry, walk } from "./model/code.ts"
import { type ReasonId, REASONS } from "./reasons.ts"

export interface Located {
  /** Absolute. */
  readonly file: string
  /** In the file as it was before. */
  readonly line: number
}

export interface MigratedSchema extends Located {
  readonly status: "migrated"
  readonly name: string
  readonly kind: UnitKind
  readonly effectName: string
  readonly form: "class" | "constant" | "function" | "expression" | "static"
}

export interface KeptSchema extends Located {
  readonly status: "kept"
  readonly name: string
  readonly kind: UnitKind
  readonly reason: ReasonId
  /** What in this schema gives the reason. */
  readonly detail: string
  readonly remedy: string
}

export type SchemaReport = MigratedSchema | KeptSchema

/** A place where the Effect form is less than it could be, for the sake of a line that would not compile otherwise. */
export interface FallbackReport extends Located {
  /** Of the schema. */
  readonly name: string
  readonly kind: Exclude<FallbackKind, "kept">
  readonly key?: string
  readonly forcedBy: Force
}

export function reportFallbacks(fallbacks: ReadonlyMap<Fallback, Force>, plan: Plan): Array<FallbackReport> {
  return [...fallbacks]
    .flatMap(([{ kind, subject, part }, forcedBy]): Array<FallbackReport> => {
      const decision = plan.decisions.get(subject)
      if (kind === "kept" || !decision) return []
      const entry = part && ("of" in part ? entryAround(decision, part) : part)
      const place = locate({ module: subject.module, node: entry?.node ?? subject.node })
      return [{ ...place, name: subject.name, kind, ...(entry?.field !== undefined && { key: entry.field }), forcedBy }]
    })
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line)
}

/** The innermost key whose value holds `part`. */
function entryAround({ model, reading }: Decision, part: Code): Entry | undefined {
  return [model.code, ...reading.overrides.values()]
    .flatMap((root) => [...walk(root)])
    .flatMap((code) => (code.kind === "object" ? code.entries : []))
    .findLast(({ field, value }) => field !== undefined && [...walk(value)].some((code) => code === part))
}

export function reportSchemas(units: ReadonlyArray<Unit>, plan: Plan): Array<SchemaReport> {
  return units.flatMap((unit): Array<SchemaReport> => {
    const common = { ...locate(unit), name: unit.name, kind: unit.kind }
    const decision = plan.decisions.get(unit)
    if (decision) return [{ ...common, status: "migrated", effectName: decision.name, form: formOf(decision) }]
    const kept = plan.kept.get(unit)
    return kept
      ? [{ ...common, status: "kept", reason: kept.reason, detail: kept.detail, remedy: REASONS[kept.reason].remedy }]
      : []
  })
}

function formOf({ unit, classId }: Decision): MigratedSchema["form"] {
  if (classId !== undefined) return "class"
  if (unit.kind === "static") return "static"
  return unit.kind === "factory" ? "function" : unit.kind === "inline" ? "expression" : "constant"
}

export function locate({ module, node }: Pick<Unit, "module" | "node">): Located {
  return { file: module.path, line: lineOf(module.source, node.getStart()) }
}
