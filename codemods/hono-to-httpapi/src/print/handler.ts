// Translates a Hono handler. Its body stays as written, apart from how it gets its input and gives its answer.
import { type Edit, lookUp, some, ts } from "@zod-to-effect/project"
import { answersOf, repliesOf } from "../read/answers.ts"
import type { Values } from "../read/values.ts"
import { Obstacle, type Part, PARTS, type Route } from "../route.ts"
import type { Imports } from "./imports.ts"

type Handler = NonNullable<Route["handler"]>

/** With `isTyped`, a reply that the contract has becomes its value or a `failure`. Otherwise all stay responses. */
export function printHandler(route: Route, values: Values, imports: Imports, isTyped: boolean): string {
  const handler = route.handler as Handler
  const body = handler.body as ts.ConciseBody
  const [context] = handler.parameters
  if (context && !ts.isIdentifier(context.name)) throw new Obstacle("its handler destructures the context")
  if (handler.asteriskToken || some(body, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword))
    throw new Obstacle("its handler is a generator or uses `this`")
  const words = new Set<string>()
  const uses: Array<ts.Node> = []
  some(body, (node) => {
    if (!ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node))
      return false
    words.add(node.text)
    if (context && node.text === context.name.getText() && lookUp(node, node.text, "value") === context) uses.push(node)
    return false
  })

  const edits: Array<Edit> = [{ start: handler.getStart(), end: body.getStart(), text: "" }]
  const inputs = new Map<Part, string>()
  for (const use of uses) {
    const call = use.parent.parent.parent
    if (!ts.isCallExpression(call) || call.expression.getText() !== `${use.getText()}.req.valid`) continue
    const part = PARTS[String(values.dataOf({ node: call.arguments[0] }))]
    if (!part || !route.description?.request[part])
      throw new Obstacle(`its handler reads ${call.getText()}, which the contract has no part for`)
    if (!inputs.has(part))
      inputs.set(
        part,
        words.has(part) ? imports.free(`valid${part[0]?.toUpperCase()}${part.slice(1)}`, body.getText()) : part,
      )
    edits.push({ start: call.getStart(), end: call.end, text: inputs.get(part) as string })
  }

  const answers = answersOf(route, values)
  const canType = isTyped && !words.has("failure") && !/\.status\(/.test(body.getText())
  for (const { call, status, body: value } of canType ? repliesOf(handler, values) : []) {
    const answer = answers.find((one) => one.status === status)
    if (!answer || (answer.body === "none") !== !value || (status < 400 ? answer !== answers[0] : !value)) continue
    const [open, close] = status < 400 ? ["(", ")"] : ["failure(", `, ${status})`]
    if (!value) edits.push({ start: call.getStart(), end: call.end, text: "undefined" })
    else
      edits.push(
        { start: call.getStart(), end: value.getStart(), text: open },
        { start: value.end, end: call.end, text: close },
      )
  }

  const needsContext = uses.some((use) => !edits.some(({ start, end }) => start <= use.getStart() && use.end <= end))
  const [environment] = route.router.construction.typeArguments ?? []
  const types = (): string => `<${environment ? imports.copy(environment) : "AnyEnv"}, ${JSON.stringify(route.path)}>`
  const parameter = needsContext
    ? `${context?.name.getText()}: Context${environment || route.path.includes(":") ? types() : ""}`
    : ""
  const isAsync = handler.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword)
  const request = [...inputs].map(([part, name]) => (part === name ? name : `${part}: ${name}`)).join(", ")
  return `(${request && `{ ${request} }`}) => withHono(${isAsync ? "async " : ""}(${parameter}) => ${imports.copy(handler, edits)})`
}
