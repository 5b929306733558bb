// Translates `await`, and the statements that have to see it fail.
import { functionOf, isGlobal, memberAccess, ownNodes, some, ts, unwrap } from "@zod-to-effect/project"
import { isVar, leaves } from "./flow.ts"
import { type Done, type Rewriting, type Rule, type Template, yields } from "./rewriting.ts"
import type { Run } from "./runs.ts"
import { NeedsHono } from "./source.ts"

/** With `isProvided`, the whole handler is given the runtime. */
export function waitRule(runs: ReadonlyMap<ts.Node, Run>, isProvided: boolean): Rule {
  // In these loops `await` stays as it is.
  const loops = new Set<ts.Node>()
  return (node, at) => {
    const isKnown =
      ts.isAwaitExpression(node) ||
      ts.isForOfStatement(node) ||
      ts.isTryStatement(node) ||
      ts.isVariableDeclarationList(node)
    if (!isKnown || at.source.isNested(node) || loops.has(node)) return undefined
    if (at.source.around(node).some((outer) => loops.has(outer))) return undefined
    if (ts.isVariableDeclarationList(node)) {
      if ((node.flags & ts.NodeFlags.AwaitUsing) === ts.NodeFlags.AwaitUsing)
        throw new NeedsHono(node, "needs an async function")
      if (node.flags & ts.NodeFlags.Using && !ts.isBlock(node.parent.parent))
        throw new NeedsHono(node, "would not be disposed of when an effect fails")
      return undefined
    }
    if (ts.isTryStatement(node)) return at.flow.isPiped(node) ? piped(node, at) : undefined
    if (ts.isForOfStatement(node)) return node.awaitModifier && (loops.add(node), asyncLoop(node, at))
    const run = runs.get(node)
    return at.step(node, run ? effectOf(run, isProvided, at) : promiseOf(node.expression, at))
  }
}

function effectOf({ effects, isAll, runtime }: Run, isProvided: boolean, { file }: Rewriting): Template {
  const list = effects.flatMap((effect) => [effect, ","]).slice(0, -1)
  const effect = isAll ? [`${file.name("together")}([`, ...list, "])"] : ["(", ...list, ")"]
  if (isProvided) return effect
  const ending = runtime
    ? `${file.name("onRuntime")}(${file.imports.copy(runtime.node)})`
    : `${file.name("Effect")}.orDie`
  return [...effect, `.pipe(${ending})`]
}

function promiseOf(value: ts.Expression, at: Rewriting): Template {
  const done = at.translate(value)
  if (yields(done) || !at.flow.fitsCallback(value)) return [`${at.file.name("awaited")}(`, done, ")"]
  // `Effect.promise` needs a `then`, which `await` does not.
  return [`${at.file.name("Effect")}.promise(${isPromise(value, at) ? "" : "async "}() => (`, done, "))"]
}

function isPromise(written: ts.Expression, { file }: Rewriting): boolean {
  const node = unwrap(written)
  if (ts.isNewExpression(node)) return isGlobal(node.expression, "Promise")
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return false
  const access = memberAccess(node.expression)
  if (isGlobal(node.expression, "fetch") || (access && isGlobal(access.object, "Promise"))) return true
  const entity = file.inventory.names.resolve(node.expression)
  const callee = entity?.kind === "declaration" ? functionOf(entity.node) : undefined
  return !!callee && !callee.asteriskToken && !!(ts.getCombinedModifierFlags(callee) & ts.ModifierFlags.Async)
}

function piped(statement: ts.TryStatement, at: Rewriting): Template {
  const { variableDeclaration: error, block } = statement.catchClause as ts.CatchClause
  const effect = at.file.name("Effect")
  const recovery = at.translate(block)
  const handler: Template = yields(recovery)
    ? [`${effect}.fnUntraced(function* (`, error ?? "", ") ", recovery, ")"]
    : ["(", error ?? "", `) => ${effect}.sync(() => `, recovery, ")"]
  return [
    `${leaves(statement) ? "return " : ""}yield* ${effect}.gen(function* () `,
    statement.tryBlock,
    `).pipe(${effect}.catchDefect(`,
    ...handler,
    "));",
  ]
}

/** The loop stays, in an async function of its own. */
function asyncLoop(loop: ts.ForOfStatement, at: Rewriting): Template {
  if (leaves(loop) || some(loop, isVar) || ts.isLabeledStatement(loop.parent))
    throw new NeedsHono(loop, "is left by a `return` or a label, or declares a `var`")
  const done: Done = at.translate(loop)
  if (yields(done)) {
    const setter = [...ownNodes(loop)].find((node) => at.source.uses.has(node))
    throw new NeedsHono(setter?.parent.parent ?? loop, "is in a `for await`, which cannot yield")
  }
  return [...at.step(loop, [`${at.file.name("Effect")}.promise(async () => {`, done, "})"]), ";"]
}
