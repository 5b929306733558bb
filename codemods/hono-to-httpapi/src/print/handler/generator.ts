// Prints a handler as Effect. Its statements stay as written, apart from how they wait, read the request and answer.
import { contains, type Edit, ownNodes, type Reference, ts } from "@zod-to-effect/project"
import { bodyRule, contextRule } from "./context-rules.ts"
import type { HandlersFile } from "./file.ts"
import { Flow, isUsing } from "./flow.ts"
import { printInput } from "./input.ts"
import { replyOf, replyRule, resultsOf } from "./reply-rules.ts"
import { type Concessions, Rewriting, type Rule, yields } from "./rewriting.ts"
import { runsIn, sharedRuntime } from "./runs.ts"
import type { Source } from "./source.ts"
import { waitRule } from "./wait-rules.ts"

/** The arguments of `.handle` after the id. It throws `NeedsHono` for a handler that would not do the same. */
export function printGenerator(
  file: HandlersFile,
  source: Source,
  span: string,
  prelude: ReadonlyArray<string>,
  concessions: Concessions,
): string {
  const { handler, body } = source
  const runs = runsIn(file.inventory, file.values, source)
  const shared = sharedRuntime(source, runs)
  // A runtime that comes from a service is known only inside the generator.
  const isGiven = ({ binding }: Reference): boolean => binding !== undefined && file.imports.given.has(binding)
  const runtime = shared && !file.inventory.referencesWithin(shared.node).some(isGiven) ? shared : undefined
  // `catchDefect` would see a returned promise reject, and would miss an interruption that `runPromise` rejects with.
  const unfit = [
    ...resultsOf(source).filter((result) => !replyOf(result, source)),
    ...[...runs].flatMap(([node, run]) => (run.runtime ? [] : node)),
  ]
  const staysNative = ({ tryBlock }: ts.TryStatement): boolean => unfit.some((node) => contains(tryBlock, node))
  const flow = new Flow(source, concessions.untyped === true, staysNative)
  const aliases = aliasesIn(source)
  const aliasRule: Rule = (node) => (aliases.has(node) ? [";"] : undefined)
  const rules = [aliasRule, replyRule(source), bodyRule, waitRule(runs, runtime !== undefined), contextRule]
  const rewriting = new Rewriting(file, source, flow, concessions, rules)
  for (const [part, name] of aliases.values()) rewriting.parts.set(part, name)
  const done = rewriting.translate(body)

  const effect = file.name("Effect")
  const { parameter, statements } = printInput(file, source, rewriting.parts, concessions)
  const first = [...statements, ...prelude, ...rewriting.prelude].map((statement) => `\n${statement};`).join("")
  const head: Edit = { start: handler.getStart(), end: body.getStart(), text: "" }
  const text = file.imports.copy(handler, [head, ...done.edits])
  if (!first && !yields(done)) return `(${parameter}) => ${effect}.sync(() => ${text})`
  const block = ts.isBlock(body) ? `{${first}${text.slice(1)}` : `{${first}\nreturn (${text})\n}`
  const provided = runtime ? `, ${file.name("onRuntime")}(${file.imports.copy(runtime.node)})` : ""
  // Effect's server interrupts a handler whose client has gone, and then no `finally` would run.
  const hasFinally = [...ownNodes(handler)].some(
    (node) => (ts.isTryStatement(node) && node.finallyBlock) || isUsing(node),
  )
  const options = hasFinally ? ", { uninterruptible: true }" : ""
  return `${effect}.fn(${JSON.stringify(span)})(function* (${parameter}) ${block}${provided})${options}`
}

/** Statements such as `const body = c.req.valid("json")`, whose names go to the parameter. */
function aliasesIn({ inputs, body }: Source): Map<ts.Node, readonly [part: string, name: string]> {
  const aliases = new Map<ts.Node, readonly [string, string]>()
  for (const [{ parent: declaration }, part] of inputs) {
    if (!ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name) || declaration.type) continue
    const list = declaration.parent as ts.VariableDeclarationList
    const isAlone = list.declarations.length === 1 && list.flags & ts.NodeFlags.Const && list.parent.parent === body
    if (isAlone && [...inputs.values()].filter((other) => other === part).length === 1)
      aliases.set(list.parent, [part, declaration.name.text])
  }
  return aliases
}
