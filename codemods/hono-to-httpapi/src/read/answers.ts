// Tells what a route answers with, from its description and its handler.
import { isGlobal, lookUp, memberAccess, ownNodes, returnsOf, some, ts, unwrap } from "@zod-to-effect/project"
import type { Answer, Route } from "../route.ts"
import { isUndefined, type Value } from "./value.ts"
import type { Values } from "./values.ts"

type Handler = NonNullable<Route["handler"]>

/** `c.json(body, status)` or `c.body(null, status)` as a result of the handler. */
interface Reply {
  readonly call: ts.CallExpression
  readonly status: number
  readonly body: ts.Expression | undefined
}

const MEDIA_TYPES: Readonly<Record<string, string>> = { text: "text/plain", html: "text/html" }

/** The described answers, or for a route without any, those that its handler gives. The main success comes first. */
export function answersOf(route: Route, values: Values): Array<Answer> {
  const given = givenBy(route.handler as Handler, values)
  // A description often leaves out the content of an answer that has one.
  const described = (route.description?.answers ?? []).map((answer): Answer => {
    const isJson = !answer.mediaType && answer.body !== "none"
    const actual = isJson ? undefined : given.find(({ status }) => status === answer.status)
    const differs = actual && actual.body !== "none" && (answer.body === "none" || !actual.mediaType)
    return differs ? { ...actual, description: answer.description } : answer
  })
  const hasSuccess = (answers: ReadonlyArray<Answer>): boolean => answers.some(({ status }) => status < 400)
  const all = hasSuccess(described) ? described : [...given, ...described]
  const fallback: Array<Answer> = hasSuccess(all) ? [] : [{ status: 200, description: undefined, body: "unknown" }]
  return [...new Map([...all, ...fallback].map((answer) => [answer.status, answer])).values()].sort(
    (a, b) => a.status - b.status,
  )
}

/** Whether a contract can say anything of what an undescribed handler sends. A page in JSX cannot move to a slice. */
export function hasKnownAnswer(handler: Handler, values: Values): boolean {
  if (some(handler, (node) => ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node))) return false
  const callsJson = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && memberAccess(node.expression)?.name === "json"
  const helpers = resultsOf(handler).flatMap((result) =>
    ts.isCallExpression(result) ? (values.follow({ node: result.expression }).node ?? []) : [],
  )
  return givenBy(handler, values).length > 0 || [handler, ...helpers].some((node) => some(node, callsJson))
}

/** One for each status that the handler is seen to return, also through the project's helpers. JSON comes before text. */
function givenBy(handler: Handler, values: Values): Array<Answer> {
  const rank = ({ body, mediaType }: Answer): number => (body === "none" ? 0 : mediaType ? 1 : 2)
  const all = resultsOf(handler).flatMap((result) => answersIn(handler, result, values))
  return [...new Map(all.sort((a, b) => rank(a) - rank(b)).map((answer) => [answer.status, answer])).values()]
}

function answersIn(handler: Handler, result: ts.Expression, values: Values): Array<Answer> {
  const found = values.follow({ node: result })
  const { node } = found
  if (!node || !(ts.isCallExpression(node) || ts.isNewExpression(node))) return []
  const [body = {}, second = {}] = values.spread(node.arguments ?? [], found) ?? []
  const access = memberAccess(node.expression)
  const receiver = access && values.written({ ...found, node: access.object }).node
  const context = handler.parameters[0]
  const isContext = receiver && context && lookUp(receiver, receiver.getText(), "value") === context
  const isResponse = isGlobal(access?.object ?? node.expression, "Response")
  const method = isContext || isResponse ? (access?.name ?? "body") : ""
  const isEmpty = /^(body|newResponse)$/.test(method) && values.isTrue(body) === false
  if (!isEmpty && !/^(json|text|html|redirect)$/.test(method)) return []

  const statusesIn = (value: Value): Array<unknown> => {
    const code = values.follow(value)
    if (code.node && ts.isConditionalExpression(code.node))
      return [code.node.whenTrue, code.node.whenFalse].flatMap((branch) => statusesIn({ ...code, node: branch }))
    if (!isUndefined(code)) {
      const init = code.data === undefined ? values.fieldsOf(code) : undefined
      return init ? statusesIn(init.get("status") ?? {}) : [code.data]
    }
    if (method === "redirect") return [302]
    const set = isContext ? statusSetBefore(result, receiver.getText()) : undefined
    return set ? [values.dataOf({ node: set })] : [200]
  }
  return statusesIn(second).flatMap((status): Array<Answer> => {
    const kind = isEmpty || method === "redirect" ? "none" : "unknown"
    const answer = { description: undefined, mediaType: MEDIA_TYPES[method], body: kind } as const
    return typeof status === "number" ? [{ status, ...answer }] : []
  })
}

/** The argument of the last `c.status(…)` that surely runs before `node`. */
function statusSetBefore(node: ts.Node, context: string): ts.Node | undefined {
  for (let inner = node; !ts.isFunctionLike(inner); inner = inner.parent) {
    const earlier = ts.isBlock(inner.parent) ? inner.parent.statements.filter(({ end }) => end <= inner.pos) : []
    for (const statement of earlier.toReversed()) {
      const call = ts.isExpressionStatement(statement) ? statement.expression : undefined
      if (call && ts.isCallExpression(call) && call.expression.getText() === `${context}.status`)
        return call.arguments[0]
    }
  }
  return undefined
}

function resultsOf(handler: Handler): Array<ts.Expression> {
  const branches = (written: ts.Expression): Array<ts.Expression> => {
    const node = unwrap(written)
    if (ts.isAwaitExpression(node)) return branches(node.expression)
    return ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].flatMap(branches) : [node]
  }
  return returnsOf(handler).flatMap(branches)
}

export function repliesOf(handler: Handler, values: Values): Array<Reply> {
  const context = handler.parameters[0]
  // A `catch` would have seen a value that cannot be serialised.
  const guarded = [...ownNodes(handler)].filter(ts.isTryStatement).map(({ tryBlock }) => tryBlock)
  return resultsOf(handler).flatMap((call): Array<Reply> => {
    if (!ts.isCallExpression(call) || guarded.some(({ pos, end }) => pos <= call.pos && call.end <= end)) return []
    const access = memberAccess(call.expression)
    const [body, code, ...more] = call.arguments
    const status = code ? values.dataOf({ node: code }) : 200
    const isContext = access && context && lookUp(access.object, access.object.getText(), "value") === context
    if (!isContext || !body || typeof status !== "number" || more.length > 0) return []
    if (access.name === "json") return [{ call, status, body }]
    return access.name === "body" && body.kind === ts.SyntaxKind.NullKeyword ? [{ call, status, body: undefined }] : []
  })
}
