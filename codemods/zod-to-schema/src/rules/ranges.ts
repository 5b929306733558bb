import type { ts } from "@zod-to-effect/project"
import { beforeGate, call, type Code, isMember, options, sameCode, schema } from "../model/code.ts"
import type { Model } from "../model/model.ts"
import type { Call } from "./rule.ts"

const COUNTS = new Set(["Length", "CodePoints", "Size"])

/**
 * Joins the last two checks into `isBetween` and its like, if they are an inclusive minimum and maximum without
 * messages. `suffix` is what the names of that family of checks end in.
 */
export function withRange(self: Model, suffix: string, { reader }: Call): Model {
  const isCount = COUNTS.has(suffix)
  const valueOf = (limit: Code): unknown =>
    typeof limit === "object" && limit.kind === "source" ? reader.constants.valueOf(limit.node as ts.Expression) : limit
  const code = beforeGate(self.code, (checked) => {
    if (typeof checked === "string" || checked.kind !== "call" || !isMember(checked.callee, "check")) return checked
    const pair = checked.args.slice(-2)
    const minimum = limitIn(pair, (isCount ? "isMin" : "isGreaterThanOrEqualTo") + suffix)
    const maximum = limitIn(pair, (isCount ? "isMax" : "isLessThanOrEqualTo") + suffix)
    // The bridge derives two equal counts as `.length()`, which has other issues. Crossed limits can both fail.
    if (!minimum || !maximum || !(Number(valueOf(minimum)) < Number(valueOf(maximum)))) return checked
    const limits = isCount ? [minimum, maximum] : [options({ minimum, maximum })]
    return { ...checked, args: [...checked.args.slice(0, -2), call(schema(`isBetween${suffix}`), ...limits)] }
  })
  return { ...self, code }
}

function limitIn(checks: ReadonlyArray<Code>, name: string): Code | undefined {
  return checks.flatMap((check) =>
    typeof check === "object" &&
    check.kind === "call" &&
    check.args.length === 1 &&
    sameCode(check.callee, schema(name))
      ? check.args
      : [],
  )[0]
}
