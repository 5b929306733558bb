// Zod 4's issues for unions.
import type { Node, ShapeOf } from "../outline/node.ts"
import { hasDefault, tagsOf, valuesOf } from "../outline/traits.ts"
import type { Work } from "../replay.ts"
import { isObject } from "./containers.ts"
import { failed, isAborted, issuesOf, type Result, type Walk } from "./findings.ts"

export function* union(
  walk: Walk,
  node: Node,
  { kind, members }: ShapeOf<"union" | "xor">,
  input: unknown,
): Work<Result> {
  const { since } = walk
  const results: Array<Result> = []
  for (const member of members) {
    const result = yield* walk.visit(member, input)
    if ((kind === "union" && result.findings.length === 0) || (members.length === 1 && since("4.0.7"))) return result
    results.push(result)
  }
  const matches = results.flatMap(({ findings }, index) => (findings.length === 0 ? index : []))
  if (matches.length > 1)
    return failed(node, input, {
      code: "invalid_union",
      errors: [],
      inclusive: false,
      ...(since("4.5") && { matches }),
    })
  // A member that alone has only failed some checks speaks for the union.
  const [only, another] = results.filter((result) =>
    kind === "xor" ? result.findings.length === 0 : !isAborted(result),
  )
  if (only && !another && since("4.0.7")) return only
  return failed(node, input, { code: "invalid_union", errors: results.map((result) => issuesOf(walk, result)) })
}

export function* tagged(walk: Walk, node: Node, { key, members }: ShapeOf<"tagged">, input: unknown): Work<Result> {
  if (!isObject(input)) return failed(node, input, { code: "invalid_type", expected: "object" })
  const { since } = walk
  // `null` stands for a value that several members claim.
  const owners = new Map<unknown, Node | null>()
  for (const member of members) {
    const values = tagsOf(member, key).flatMap((tag) => [
      ...(valuesOf(tag, "last") ?? []),
      ...(since("4.5") && hasDefault(tag) ? [undefined] : []),
    ])
    for (const value of new Set(values)) owners.set(value, owners.has(value) ? null : member)
  }
  const owner = owners.get(input[key])
  if (owner) return yield* walk.visit(owner, input)
  return failed(node, input, {
    code: "invalid_union",
    errors: [],
    note: "No matching discriminator",
    ...(since("4.0.7") && { discriminator: key }),
    ...(since("4.4") && { options: [...owners.keys()].filter((value) => owners.get(value)) }),
    path: [key],
  })
}
