// Tells what a route answers with, from its description and its handler.
import { lookUp, memberAccess, ownNodes, returnsOf, ts, unwrap } from "@zod-to-effect/project"
import type { Answer, Route } from "../route.ts"
import type { Values } from "./values.ts"

type Handler = NonNullable<Route["handler"]>

/** `c.json(body, status)` or `c.body(null, status)` as a result of the handler. */
interface Reply {
  readonly call: ts.CallExpression
  readonly status: number
  readonly body: ts.Expression | undefined
}

/** The described answers, or for a route without any, those that its handler gives. The main success comes first. */
export function answersOf(route: Route, values: Values): Array<Answer> {
  const described = route.description?.answers ?? []
  const given = repliesOf(route.handler as Handler, values).map(({ status, body }): Answer => ({
    status,
    description: undefined,
    body: body ? "unknown" : "none",
  }))
  const hasSuccess = (answers: ReadonlyArray<Answer>): boolean => answers.some(({ status }) => status < 400)
  const all = hasSuccess(described) ? described : [...given, ...described]
  const fallback: Array<Answer> = hasSuccess(all) ? [] : [{ status: 200, description: undefined, body: "unknown" }]
  return [...new Map([...all, ...fallback].map((answer) => [answer.status, answer])).values()].sort(
    (a, b) => a.status - b.status,
  )
}

export function repliesOf(handler: Handler, values: Values): Array<Reply> {
  const context = handler.parameters[0]
  const branches = (written: ts.Expression): Array<ts.Expression> => {
    const node = unwrap(written)
    return ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].flatMap(branches) : [node]
  }
  // A `catch` would have seen a value that cannot be serialised.
  const guarded = [...ownNodes(handler)].filter(ts.isTryStatement).map(({ tryBlock }) => tryBlock)
  return returnsOf(handler)
    .flatMap(branches)
    .flatMap((call): Array<Reply> => {
      if (!ts.isCallExpression(call) || guarded.some(({ pos, end }) => pos <= call.pos && call.end <= end)) return []
      const access = memberAccess(call.expression)
      const [body, code, ...more] = call.arguments
      const status = code ? values.dataOf({ node: code }) : 200
      const isContext = access && context && lookUp(access.object, access.object.getText(), "value") === context
      if (!isContext || !body || typeof status !== "number" || more.length > 0) return []
      if (access.name === "json") return [{ call, status, body }]
      return access.name === "body" && body.kind === ts.SyntaxKind.NullKeyword
        ? [{ call, status, body: undefined }]
        : []
    })
}
