// Turns each group of linked schemas into one step, or into the places that hold it.
import { SIDES, Sorter } from "@zod-to-effect/inventory"
import { type Module, ts, type TypeCheck } from "@zod-to-effect/project"
import { excerpt } from "../causes.ts"
import type { Census } from "../census.ts"
import { editors } from "../file-editor.ts"
import type { Vertex } from "../flow/graph.ts"
import { trace } from "../flow/trace.ts"
import { isZodSchema, Values } from "../flow/values.ts"
import type { EditorOf, Held, ModuleEdit, Step } from "../step.ts"
import { Plan, type PlanOptions } from "./planner.ts"
import { Printing } from "./printing.ts"

const EXTRAS = "effect-schema-extras"

export function moveSteps(
  census: Census,
  options: PlanOptions,
  check: TypeCheck | undefined,
): { readonly steps: Array<Step>; readonly held: Array<Held> } {
  const planWith = (values: Values): ReturnType<typeof moveSteps> => {
    const plan = new Plan(trace(values), values, options, editors(census.inventory).of)
    return {
      steps: plan.groups().map((group) => stepFor(plan, group)),
      held: plan.groups(true).flatMap((group) => heldIn(plan, group)),
    }
  }
  if (!check) return planWith(new Values(census, undefined))
  const sorter = Sorter.for(census.inventory)
  return check.withValueTypes(census.inventory.project, isZodSchema, (types) => {
    sorter.primitivesOf = (node) => types.primitivesOf(node)
    try {
      return planWith(new Values(census, types))
    } finally {
      sorter.primitivesOf = undefined
    }
  })
}

function nodesOf(group: ReadonlyArray<Vertex>): Array<ts.Node> {
  return group.filter((vertex) => typeof vertex !== "string")
}

function heldIn(plan: Plan, group: ReadonlyArray<Vertex>): Array<Held> {
  const places = nodesOf(group).filter((node) => plan.graph.roles.has(node))
  const isCaller = places.some((node) => plan.graph.roles.get(node) === "bridged")
  const holds = new Map(group.flatMap((vertex) => plan.holds.get(vertex) ?? []).map((why) => [why.node, why]))
  return [...holds].map(([node = places[0] as ts.Node, why]) => ({ node, name: nameOf(node), why, places, isCaller }))
}

function nameOf(node: ts.Node): string {
  return excerpt(ts.isExpression(node) ? node : ((node as ts.NamedDeclaration).name ?? node))
}

function stepFor(plan: Plan, group: ReadonlyArray<Vertex>): Step {
  const { graph, values } = plan
  const nodes = nodesOf(group)
  const places = nodes
    .filter((node) => graph.roles.has(node) || plan.wrapped.has(node) || plan.rewrites.has(node))
    .sort((a, b) => a.getWidth() - b.getWidth() || Number(ts.isTypeNode(a)) - Number(ts.isTypeNode(b)))
  const node = nodes.find(ts.isParameter) ?? (nodes[0] as ts.Node)
  const isSource = (one: ts.Node): boolean =>
    ts.isExpression(one) &&
    !graph.operands.has(one) &&
    !ts.findAncestor(one, ts.isTypeQueryNode) &&
    values.holdingOf(one) === "item"
  const isInferred = (one: ts.Node): boolean =>
    Object.hasOwn(SIDES, values.census.inventory.types.of(one)?.name ?? "") &&
    [...graph.neighboursOf(one)].every((next) => graph.roles.get(next as ts.Node) === "bridged")
  const easings = places.filter(
    (one) => graph.roles.has(one) && !plan.wrapped.has(one) && (isInferred(one) || isSource(one)),
  )
  return {
    node,
    name: nameOf(node),
    places,
    easings,
    callers: places.filter((one) => graph.roles.get(one) === "bridged").length,
    edits: (editorOf, eased) => print(plan, places, editorOf, eased),
  }
}

/** `places` come smallest first. */
function print(
  plan: Plan,
  places: ReadonlyArray<ts.Node>,
  editorOf: EditorOf,
  eased: ReadonlySet<ts.Node>,
): Array<ModuleEdit> {
  const printings = new Map<Module, Printing>()
  for (const node of places) {
    const module = plan.values.census.inventory.project.moduleOf(node)
    const printing = printings.get(module) ?? new Printing(editorOf(module))
    printings.set(module, printing)
    const { file } = printing
    const text = plan.textFor(node, printing)
    if (text !== undefined && !eased.has(node)) printing.replace(node, text)
    else if (text !== undefined && ts.isTypeNode(node))
      printing.replace(node, `${file.imported(EXTRAS, "Writable")}<${text}>`)
    else if (text !== undefined) printing.replace(node, `${file.imported(EXTRAS, "writable")}(${text})`)
    printing.surround(node, plan.rewrites.get(node)?.(file, printing.textOf(node)) ?? [])
    if (ts.isShorthandPropertyAssignment(node.parent) && !plan.graph.operands.has(node)) {
      const [name, value] = [node.getText(), printing.textOf(node)]
      if (value !== name && !value.startsWith(`${name}:`)) printing.replace(node, `${name}: ${value}`)
    }
  }
  return [...printings].flatMap(([module, { edits }]) => edits.map((edit) => [module, edit] as const))
}
