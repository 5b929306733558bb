import { lineOf } from "@zod-to-effect/project"
import type { Decision, Plan } from "./decide/plan.ts"
import type { Unit, UnitKind } from "./model/unit.ts"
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

export function locate({ module, node }: Unit): Located {
  return { file: module.path, line: lineOf(module.source, node.getStart()) }
}
