// Finds the effects that a handler runs as promises.
import { type Inventory, statementOf } from "@zod-to-effect/inventory"
import { isGlobal, memberAccess, ownNodes, some, ts, unwrap } from "@zod-to-effect/project"
import type { Values } from "../../read/values.ts"
import { isUsing } from "./flow.ts"
import type { Source } from "./source.ts"

export interface Run {
  /** One, or the items of a `Promise.all`. */
  readonly effects: ReadonlyArray<ts.Expression>
  readonly isAll: boolean
  /** Absent for `Effect.runPromise`. */
  readonly runtime: { readonly node: ts.Node; readonly declaration: ts.Node } | undefined
}

/** By their `await`. Any other `runPromise` may do more than run its effect, and stays a promise. */
export function runsIn(inventory: Inventory, values: Values, source: Source): Map<ts.Node, Run> {
  const runs = new Map<ts.Node, Run>()
  for (const node of ownNodes(source.handler)) {
    if (!ts.isAwaitExpression(node)) continue
    const call = node.expression
    const run = single(inventory, values, call) ?? several(inventory, values, call)
    if (run) runs.set(node, run)
  }
  return runs
}

/** The runtime to give the whole handler: all runs share it, and nothing can be seen to happen before it is built. */
export function sharedRuntime(source: Source, runs: ReadonlyMap<ts.Node, Run>): Run["runtime"] {
  const [first] = runs
  if (!first) return undefined
  const [start, { runtime }] = first
  const isShared =
    !some(source.body, isUsing) &&
    [...runs].every(
      ([node, run]) =>
        run.runtime?.declaration === runtime?.declaration &&
        !source.around(node).some((outer) => ts.isTryStatement(outer) || ts.isForOfStatement(outer)),
    )
  const acts = (node: ts.Node): boolean =>
    (ts.isCallExpression(node) &&
      !source.inputs.has(node) &&
      !/^(get|req\.)/.test(source.pathOf(node.expression) ?? "")) ||
    ts.isNewExpression(node) ||
    ts.isAwaitExpression(node) ||
    (ts.isStatement(node) && !ts.isVariableStatement(node))
  const isFirst = ![...ownNodes(source.body)].some((node) => node.end <= start.pos && some(node, acts))
  const isCertain = source
    .around(start)
    .every(
      (outer) =>
        outer === source.body ||
        !(
          ts.isBlock(outer) ||
          ts.isIfStatement(outer) ||
          ts.isConditionalExpression(outer) ||
          ts.isBinaryExpression(outer) ||
          ts.isCaseBlock(outer) ||
          ts.isIterationStatement(outer, false)
        ),
    )
  return isShared && isFirst && isCertain ? runtime : undefined
}

function single(inventory: Inventory, values: Values, call: ts.Expression): Run | undefined {
  const [effect, ...options] = ts.isCallExpression(call) && !call.typeArguments ? call.arguments : []
  if (!effect || options.length > 0 || ts.isSpreadElement(effect) || ts.isOptionalChain(call)) return undefined
  // A function of the project that only hands its argument on is seen through.
  const found = values.follow({ node: call })
  const inner = found.node && ts.isCallExpression(found.node) ? found.node : undefined
  const access = inner?.arguments.length === 1 ? memberAccess(inner.expression) : undefined
  if (!inner || access?.name !== "runPromise") return undefined
  if (inner !== call && values.written({ ...found, node: inner.arguments[0] }).node !== effect) return undefined
  if (isEffects(inventory, inner.expression, "Effect", "runPromise"))
    return { effects: [effect], isAll: false, runtime: undefined }
  const entity = inventory.names.resolve(access.object)
  const declaration = entity?.kind === "declaration" ? entity.node : undefined
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined
  const made = unwrap(declaration.initializer)
  const { parent: place } = statementOf(declaration)
  const isFixed = declaration.parent.flags & ts.NodeFlags.Const && (ts.isSourceFile(place) || ts.isModuleBlock(place))
  return isFixed && ts.isCallExpression(made) && isEffects(inventory, made.expression, "ManagedRuntime", "make")
    ? { effects: [effect], isAll: false, runtime: { node: access.object, declaration } }
    : undefined
}

function several(inventory: Inventory, values: Values, call: ts.Expression): Run | undefined {
  if (!ts.isCallExpression(call)) return undefined
  const access = memberAccess(call.expression)
  const [list] = call.arguments
  if (access?.name !== "all" || !isGlobal(access.object, "Promise") || !list || !ts.isArrayLiteralExpression(list))
    return undefined
  const runs = list.elements.map((item) => single(inventory, values, item))
  const [first] = runs
  return first && runs.every((run) => run && run.runtime?.declaration === first.runtime?.declaration)
    ? { effects: runs.flatMap((run) => run?.effects ?? []), isAll: true, runtime: first.runtime }
    : undefined
}

function isEffects({ names }: Inventory, node: ts.Node, module: string, name: string): boolean {
  const entity = names.resolve(node)
  return entity?.kind === "external" && [entity.specifier, ...entity.path].join("/") === `effect/${module}/${name}`
}
