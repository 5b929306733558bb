// What a router has to tell the twins of its routes: the values that their handlers capture, and its own `onError`.
import { hasFixedExports, type Inventory } from "@zod-to-effect/inventory"
import { type Edit, indentationAt, memberAccess, quoted, type Style, ts } from "@zod-to-effect/project"
import { capturesOf } from "../read/captures.ts"
import { Obstacle, type Route } from "../route.ts"
import type { Slice } from "../slice.ts"
import type { CapturedTypes } from "./captured-types.ts"
import { pascal } from "./naming.ts"

/** One call of `provide`, for the routes that one block registers on one router. */
export interface Provision {
  readonly routes: Array<Route>
  readonly captures: Set<ts.NamedDeclaration>
  /** Of the constant for its service, in the file of the routes. */
  readonly name: string
}

export function provisionsOf(inventory: Inventory, { routes, module, group }: Slice): Array<Provision> {
  const { declared, used } = inventory.referencesIn(module)
  const provisions: Array<Provision> = []
  const blockOf = ({ call }: Route): ts.Node => scopeOf(call).parent
  for (const route of [...routes.values()].sort((a, b) => a.call.end - b.call.end)) {
    const captures = capturesOf(inventory, route)
    if (captures.length === 0 && !route.hasOwnErrors) continue
    if (captures.length > 0 && hasFixedExports(inventory.project, module))
      throw new Obstacle(
        "its handler needs a service, which its framework does not let that file export. Move the router",
      )
    if (route.call.arguments.length < 2 || ts.isFunctionLike(route.call.arguments[0] as ts.Node))
      throw new Obstacle("it takes its path from the call before it. Write the path out")
    // `provide` reads all its values for every request, so none may be left unset by an early exit.
    const unset = captures.find((one) => mayLeaveBetween(route.call, one))
    if (unset)
      throw new Obstacle(
        `its handler uses \`${unset.name?.getText()}\`, which is declared after an early exit. Declare it above the route`,
      )
    let provision = provisions.find(
      ({ routes: [one] }) =>
        one?.router === route.router && blockOf(one) === blockOf(route) && !mayLeaveBetween(one.call, route.call),
    )
    if (!provision) {
      const stem = `${pascal(group)}Deps`
      const isTaken = (one: string): boolean =>
        provisions.some((other) => other.name === one) || declared.has(one) || used.value.has(one) || used.type.has(one)
      let name = stem
      for (let count = 2; isTaken(name); count++) name = stem + count
      provisions.push((provision = { routes: [], captures: new Set(), name }))
    }
    provision.routes.push(route)
    for (const one of captures) provision.captures.add(one)
  }
  return provisions
}

/** Declares the service above the function that makes the router, and provides it in front of the first route. */
export function provisionEdits(
  { routes, captures, name }: Provision,
  key: string,
  types: CapturedTypes,
  style: Style,
): Array<Edit> {
  const { call, module } = routes[0] as Route
  const { newline, semicolon, indent } = style
  const names = [...captures].map((one) => one.name?.getText())
  const use = `.use(provide(${names.length === 0 ? "" : `${name}, () => ({ ${names.join(", ")} })`}))`
  const insert = (start: number, text: string): Edit => ({ start, end: start, text })

  const statement = scopeOf(call)
  const receiver = (memberAccess(call.expression) as { object: ts.Node }).object
  let head = receiver
  while (ts.isCallExpression(head) && isRegistration(head))
    head = (memberAccess(head.expression) as { object: ts.Node }).object
  // In a chain, `use` would give the type of a plain Hono, which has no `openapi`.
  const isOwnStatement = ts.isIdentifier(head) && "statements" in statement.parent
  const start = lineStartOf(statement)
  const gap = module.text.slice(receiver.end, (call.expression as ts.PropertyAccessExpression).name.pos - 1)
  const provided = isOwnStatement
    ? insert(start, `${head.getText()}${use}${semicolon}${newline}${indentationAt(module.text, start)}`)
    : insert(receiver.end, (gap.trim() === "" ? gap : "") + use)
  if (captures.size === 0) return [provided]

  const top = ts.findAncestor(call, ({ parent }) => ts.isSourceFile(parent)) as ts.Node
  const fields = [...captures].map((one) => `${indent}readonly ${one.name?.getText()}: ${types.of(one)}${semicolon}`)
  const lines = [`export const ${name} = dependencies<{`, ...fields, `}>()(${quoted(key, style)})${semicolon}`, "", ""]
  return [insert(lineStartOf(top), lines.join(newline)), provided]
}

/** Whether the code may jump away after `first` and before `second`. */
function mayLeaveBetween(first: ts.Node, second: ts.Node): boolean {
  const leaves = (node: ts.Node): boolean => {
    if (node.end <= first.end || node.pos >= second.pos || ts.isFunctionLike(node)) return false
    const isJump = ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node)
    return (isJump && node.pos >= first.end && node.end <= second.pos) || ts.forEachChild(node, leaves) === true
  }
  const shared = ts.findAncestor(first, (node) => node.pos <= second.pos && second.end <= node.end) as ts.Node
  return ts.forEachChild(shared, leaves) === true
}

/** The statement that registers a route, or the body of an arrow function that does. */
function scopeOf(call: ts.Node): ts.Node {
  return ts.findAncestor(call, (node) => ts.isStatement(node) || ts.isArrowFunction(node.parent)) as ts.Node
}

/** It gives the router back, where `basePath` gives another view of it. */
function isRegistration({ expression }: ts.CallExpression): boolean {
  const name = memberAccess(expression)?.name
  return name !== undefined && /^(get|post|put|patch|delete|options|all|on|use|route|openapi|onError)$/.test(name)
}

/** In front of the comments that stand right above a statement. */
function lineStartOf(statement: ts.Node): number {
  const { text } = statement.getSourceFile()
  let start = statement.getStart()
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, statement.pos) ?? []).toReversed()) {
    if (/\n\s*\n/.test(text.slice(end, start))) break
    start = pos
  }
  return start
}
