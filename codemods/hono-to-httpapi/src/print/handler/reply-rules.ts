// Translates what a handler returns: into the contract's success or error where it can, or else into Effect's response.
import { isGlobal, memberAccess, returnsOf, some, ts, unwrap } from "@zod-to-effect/project"
import { answersOf } from "../../read/answers.ts"
import type { Rewriting, Rule, Template } from "./rewriting.ts"
import { NeedsHono, type Source } from "./source.ts"

const METHODS = /^(json|text|html|body|newResponse|redirect|notFound)$/
const HONO_TEXT = 'contentType: "text/plain; charset=UTF-8"'

/** The expressions that the handler may end with. */
export function resultsOf({ handler }: Source): Array<ts.Expression> {
  const branches = (written: ts.Expression): Array<ts.Expression> => {
    const node = unwrap(written)
    return ts.isConditionalExpression(node) && !isCast(written)
      ? [node.whenTrue, node.whenFalse].flatMap(branches)
      : [written]
  }
  return returnsOf(handler).flatMap(branches)
}

/** Whether a result is made by Hono's context. */
export function replyOf(result: ts.Expression, source: Source): ts.CallExpression | undefined {
  const node = unwrap(result)
  if (ts.isAwaitExpression(node)) return replyOf(node.expression, source)
  return ts.isCallExpression(node) && METHODS.test(source.pathOf(node.expression) ?? "") ? node : undefined
}

export function replyRule(source: Source): Rule {
  const open = new Set<ts.Node>(resultsOf(source))
  return (node, at) => {
    if (ts.isReturnStatement(node) && !node.expression && !source.isNested(node))
      throw new NeedsHono(node, "gives no response, which leaves the answer to Hono")
    if (ts.isReturnStatement(node) && !source.isNested(node) && at.flow.isInFinally(node))
      throw new NeedsHono(node, "is in a `finally`")
    // Once only, since a result that is no reply is translated as any expression.
    if (!open.delete(node)) return undefined
    const call = replyOf(node as ts.Expression, source)
    return call ? reply(call, at) : passedOn(node as ts.Expression, at)
  }
}

function passedOn(result: ts.Expression, at: Rewriting): Template {
  const node = unwrap(result)
  const maker = ts.isCallExpression(node) ? memberAccess(node.expression)?.object : undefined
  const isSettled = ts.isAwaitExpression(node) || ts.isNewExpression(node) || (maker && isGlobal(maker, "Response"))
  if (!isSettled && at.flow.hasCleanup(result))
    throw new NeedsHono(result, "may be a promise that is still pending when a `finally` or a loop ends")
  // No `catch` sees the rejection of a promise that is returned.
  return [`(yield* ${at.file.name("fromResponse")}(`, result, "))"]
}

function reply(call: ts.CallExpression, at: Rewriting): Template {
  const { file, source } = at
  const method = source.pathOf(call.expression)
  if (method === "notFound") return at.step(call, [file.name("notFound")])
  const [body, second, third] = call.arguments
  if (!body || call.arguments.some(ts.isSpreadElement)) throw new NeedsHono(call, "has arguments that cannot be read")
  const { code, headers } = initOf(call, second, third, at)
  // Hono builds the response at once, and leaves its headers in the context for whatever answers in its place.
  if ((headers || method === "redirect") && at.flow.hasCleanup(call))
    throw new NeedsHono(call, "sets headers before a `finally` or the end of a loop")
  const status = code ? file.values.dataOf({ node: code }) : method === "redirect" ? 302 : 200
  const mayBe200 = code !== undefined && (typeof status !== "number" || status === 200)
  if (mayBe200 && setsStatus(source)) throw new NeedsHono(call, "may have to undo `c.status`")
  const isEmpty = /^(body|newResponse)$/.test(method ?? "") && unwrap(body).kind === ts.SyntaxKind.NullKeyword
  const isDeclarable =
    (method === "json" || isEmpty) &&
    typeof status === "number" &&
    !headers &&
    (code !== undefined || !setsStatus(source))
  const typed = isDeclarable ? declared(call, isEmpty ? undefined : body, status, at) : undefined
  if (typed) return typed

  const type = headers && contentTypeIn(call, headers, at)
  if (
    type !== undefined &&
    !/^(body|newResponse)$/.test(method ?? "") &&
    /^(application\/json|text\/(plain|html))?$/.test(type) &&
    !(method === "json" && type === "application/json")
  )
    throw new NeedsHono(call, "overrides its content type")
  const isText = ts.isStringLiteralLike(body) || ts.isTemplateExpression(body)
  const parts: Array<Template> = [
    ...(code ? [["status: ", code]] : isEmpty ? [["status: 200"]] : []),
    ...(headers ? [["headers: ", headers]] : []),
    // Hono spells the type otherwise when it is given nothing but the text.
    ...(method === "text" && type === undefined && (mayBe200 || headers) ? [[HONO_TEXT]] : []),
    ...(method === "html" && type === undefined && (!isText || code || headers) ? [['contentType: "text/html"']] : []),
  ]
  if (code && headers && headers.pos < code.pos) parts.unshift(...parts.splice(1, 1))
  const options = parts.length > 0 ? ["{ ", ...parts.flatMap((part) => [...part, ", "]), "}"] : []
  const response = file.name("HttpServerResponse")
  if (isEmpty) return [`${response}.empty(`, ...options, ")"]
  const makers: Record<string, string> = {
    json: "jsonUnsafe",
    text: "text",
    html: parts.length > 0 ? "text" : "html",
    redirect: "redirect",
  }
  return [`${response}.${makers[method ?? ""] ?? "raw"}(`, body, ...(parts.length > 0 ? [", ", ...options] : []), ")"]
}

/** The contract's own form of a reply, if that gives the same answer. */
function declared(
  call: ts.CallExpression,
  body: ts.Expression | undefined,
  status: number,
  at: Rewriting,
): Template | undefined {
  const { file, source, flow } = at
  const answers = answersOf(source.route, file.values)
  const answer = answers.find((one) => one.status === status)
  if (at.concessions.untyped || !answer || answer.mediaType || (answer.body === "none") !== !body) return undefined
  // `c.json` serialises at once: a `catch` sees a value that cannot be, and a `finally` cannot change it.
  const isSafe = !body || isLiteral(body)
  if (!isSafe && (flow.isCaught(call) || flow.hasCleanup(call))) return undefined
  if (status < 400) return answer === answers[0] ? (body ? ["(", body, ")"] : ["undefined"]) : undefined
  const error = flow.hasCleanup(call) ? undefined : file.errorOf(source.route, status)
  return error ? [`(yield* new ${error}(`, body ?? "", "))"] : undefined
}

/** From `(status, headers)` or `({ status, headers })`. */
function initOf(
  call: ts.CallExpression,
  second: ts.Expression | undefined,
  third: ts.Expression | undefined,
  { file }: Rewriting,
): { code: ts.Expression | undefined; headers: ts.Expression | undefined } {
  const literal = second && unwrap(second)
  if (!literal || !ts.isObjectLiteralExpression(literal)) {
    const held = second && file.values.follow({ node: second }).node
    if (held && (ts.isObjectLiteralExpression(held) || ts.isNewExpression(held)))
      throw new NeedsHono(call, "takes its status and headers from another object")
    return { code: second, headers: third }
  }
  const fields = new Map(
    literal.properties.map((one) => [
      one.name?.getText(),
      ts.isPropertyAssignment(one) ? one.initializer : ts.isShorthandPropertyAssignment(one) ? one.name : undefined,
    ]),
  )
  if (third || [...fields].some(([key, value]) => !value || (key !== "status" && key !== "headers")))
    throw new NeedsHono(call, "has options other than a status and headers")
  return { code: fields.get("status"), headers: fields.get("headers") }
}

/** `""` for one that is computed. It refuses headers that Effect's would not carry as they are. */
function contentTypeIn(call: ts.CallExpression, headers: ts.Expression, { file }: Rewriting): string | undefined {
  const fields = [...(file.values.fieldsOf({ node: headers }) ?? [["set-cookie", {}] as const])]
  const isLost = (name: string): boolean =>
    /^set-cookie$/i.test(name) ||
    (/^content-length$/i.test(name) && !/\.(body|newResponse)$/.test(call.expression.getText()))
  if (fields.length === 0 || fields.some(([name]) => isLost(name)))
    throw new NeedsHono(call, "has headers that are computed, or hold a cookie or a length")
  const [, type] = fields.findLast(([name]) => /^content-type$/i.test(name)) ?? []
  const text = type && file.values.dataOf(type)
  return type && (typeof text === "string" ? text : "")
}

function setsStatus(source: Source): boolean {
  return some(source.body, (node) => source.pathOf(node) === "status")
}

function isCast(node: ts.Node): boolean {
  return ts.isParenthesizedExpression(node) ? isCast(node.expression) : unwrap(node) !== node
}

function isLiteral(written: ts.Expression): boolean {
  const node = unwrap(written)
  if (ts.isObjectLiteralExpression(node))
    return node.properties.every((one) => ts.isPropertyAssignment(one) && isLiteral(one.initializer))
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isLiteral)
  return (
    ts.isStringLiteralLike(node) ||
    ts.isTemplateExpression(node) ||
    ts.isNumericLiteral(node) ||
    /^(true|false|null)$/.test(node.getText())
  )
}
