// Says which steps of `finish` may have caused a type error.
import type { Inventory } from "@zod-to-effect/inventory"
import {
  type Advice,
  type Fallback,
  type Module,
  nodeAt,
  originsIn,
  ts,
  type TypeProblem,
} from "@zod-to-effect/project"

/** Leaves one caller, alias or static as it is. */
export interface Stay extends Fallback {
  readonly subject: { readonly node: ts.Node; readonly name: string; readonly places?: ReadonlyArray<ts.Node> }
}

/** Types flow along references, so the steps are tried by how many of those lie between them and the error. */
export function adviceFor(
  inventory: Inventory,
  texts: ReadonlyMap<string, string>,
  stays: ReadonlyMap<Stay["subject"], Stay>,
  { file, position, code, message }: TypeProblem,
): Advice<Stay> & { readonly why: string } {
  const { source, text } = inventory.project.modules.get(file) as Module
  const { start, end } = originsIn(text, texts.get(file) ?? text)(position)
  const statementAt = (at: number): ts.Node => ts.findAncestor(nodeAt(source, at), ts.isStatement) ?? source
  const firstToken = start + text.slice(start, end).search(/\S|$/)
  const all = [...stays.values()]
  const within = new Map<ts.Node, Array<Stay>>()
  for (const stay of all)
    for (const place of [stay.subject.node, ...(stay.subject.places ?? [])])
      for (let outer = place; outer; outer = outer.parent) if (!within.get(outer)?.push(stay)) within.set(outer, [stay])

  const scopes = new Map([statementAt(firstToken), statementAt(Math.max(start, end - 2))].map((scope) => [scope, 0]))
  const distances = new Map<Stay, number>()
  for (const [scope, distance] of scopes) {
    for (const stay of within.get(scope) ?? []) if (!distances.has(stay)) distances.set(stay, distance)
    for (const { entity } of inventory.referencesWithin(scope))
      if (entity.kind === "declaration" && !scopes.has(entity.node)) scopes.set(entity.node, distance + 1)
  }
  const reached = [...distances.keys()]
  const nearest = reached.filter((stay) => distances.get(stay) === distances.get(reached[0] as Stay))
  const turns = [nearest, reached, all].filter(({ length }, index, lists) => length > (lists[index - 1]?.length ?? 0))
  const reach = new Set((reached.length > 0 ? reached : all).map(({ subject }) => subject))
  return {
    id: `${file}:${start}`,
    certain: [],
    guesses: () => turns,
    reach: () => reach,
    isPrimary: false,
    why: `it would add a type error: TS${code}: ${message.split("\n").at(-1)}`,
  }
}
