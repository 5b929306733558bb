import { lineOf } from "@zod-to-effect/project"
import type { Exposure } from "./decide/exposure.ts"
import type { Decision, Plan } from "./decide/plan.ts"
import type { Unit, UnitKind } from "./model/unit.ts"
import { type ReasonId, REASONS } from "./reasons.ts"

interface Located {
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
  readonly form: "class" | "constant" | "function" | "expression"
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

export interface Notice extends Located {
  readonly kind: "public-name" | "unedited-caller" | "unparsable" | "zod-not-installed" | "effect-types"
  readonly message: string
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

export function reportNotices(plan: Plan, exposure: Exposure): Array<Notice> {
  return [...plan.decisions.values()].flatMap(({ unit, name, zodForm }): Array<Notice> => {
    const pin = exposure.pinOf(unit.node)
    if (pin) {
      const message = `is not rewritten, so \`${unit.name}\` keeps its Zod meaning; the Effect form is \`${name}\``
      return [
        {
          kind: "unedited-caller",
          file: pin.module.path,
          line: lineOf(pin.module.source, pin.node.getStart()),
          message,
        },
      ]
    }
    const message = `\`${name}\` is exported from the package's entry and is now an Effect schema: callers in other repositories need \`${name}.zod\``
    return zodForm === "static" && exposure.isPublic(unit.node)
      ? [{ kind: "public-name", ...locate(unit), message }]
      : []
  })
}

function formOf({ unit, classId }: Decision): MigratedSchema["form"] {
  if (classId !== undefined) return "class"
  return unit.kind === "factory" ? "function" : unit.kind === "inline" ? "expression" : "constant"
}

function locate({ module, node }: Unit): Located {
  return { file: module.path, line: lineOf(module.source, node.getStart()) }
}
