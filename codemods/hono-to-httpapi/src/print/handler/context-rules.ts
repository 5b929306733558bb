// Translates what a handler reads from Hono's context, and what it sets there.
import { memberAccess, ts } from "@zod-to-effect/project"
import { isHandedToPlainCallee } from "./callees.ts"
import { enclosed, type Rewriting, type Rule, type Template } from "./rewriting.ts"
import { NeedsHono } from "./source.ts"

type Call = (call: ts.CallExpression, rewriting: Rewriting) => Template | undefined

const variables = (at: Rewriting): string =>
  at.constant("variables", `yield* ${at.file.service("Variables", at.source.route, at.concessions.anyEnv === true)}`)
const helper = (at: Rewriting, local: string, exported: string): string =>
  at.constant(local, `yield* ${at.file.name(exported)}`)

const PROPERTIES = new Map<string, (at: Rewriting, node: ts.Node) => string>(
  Object.entries({
    env: (at) =>
      at.constant("bindings", `yield* ${at.file.service("Bindings", at.source.route, at.concessions.anyEnv === true)}`),
    // `c.var` is a copy.
    var: (at, node) =>
      memberAccess(node.parent) || (ts.isVariableDeclaration(node.parent) && !ts.isIdentifier(node.parent.name))
        ? variables(at)
        : `Object.assign({}, ${variables(at)})`,
    executionCtx: (at) => `${helper(at, "platform", "Platform")}.executionCtx`,
    "req.url": (at) => `${at.part("request")}.originalUrl`,
    "req.method": (at) => `${at.part("request")}.method`,
    "req.path": (at) => helper(at, "path", "requestPath"),
    "req.raw": (at) => helper(at, "raw", "webRequest"),
  } satisfies Record<string, (at: Rewriting, node: ts.Node) => string>),
)

const search =
  (method: string): Call =>
  ({ arguments: [name] }, at) => [`${helper(at, "search", "searchParams")}.${method}(`, name ?? "", ")"]

const setter =
  (exported: string, skipped = 0): Call =>
  (call, at) => {
    if (!ts.isExpressionStatement(call.parent)) throw new NeedsHono(call, "is not a statement of its own")
    if (at.flow.isInFinally(call)) throw new NeedsHono(call, "is in a `finally`, after Hono has built the response")
    const given = call.arguments.slice(skipped).flatMap((argument) => [argument, ","])
    return at.step(call, [`${at.file.name(exported)}(`, ...given.slice(0, -1), ")"])
  }

const CALLS = new Map<string, Call>(
  Object.entries({
    get: ({ arguments: [key] }, at) => key && [variables(at), ...member(key)],
    set: (call, at) => {
      const [key, value] = call.arguments
      return key && value && enclosed(call, [variables(at), ...member(key), " = (", value, ")"])
    },
    header: setter("setHeader"),
    status: setter("setStatus"),
    "req.query": search("first"),
    "req.queries": search("all"),
    "req.header": (call, at) => {
      const [name] = call.arguments
      const headers = `${at.part("request")}.headers`
      if (!name) return [`Object.fromEntries(Object.entries(${headers}))`]
      return ts.isStringLiteralLike(name)
        ? [headers + memberNamed(name.text.toLowerCase())]
        : [`${headers}[(`, name, ").toLowerCase()]"]
    },
    "req.param": ({ arguments: [key] }, at) => {
      const { path, description } = at.source.route
      const names = Array.from(path.replace(/\{.*?\}(?=\/|$)/g, "").matchAll(/:(\w+)/g), ([, name]) => name)
      const isNamed = !key || (ts.isStringLiteralLike(key) && names.includes(key.text))
      // A schema of the route's own may give something other than the text.
      const isText = isNamed && names.length > 0 && !description?.request.params
      const type = isNamed ? ` as Record<${names.map((name) => `"${name}"`).join(" | ") || "string"}, string>` : ""
      const all = isText
        ? at.part("params")
        : at.constant("pathParams", `(yield* ${at.file.name("HttpRouter")}.params)${type}`)
      return [all, ...(key ? member(key) : [])]
    },
  } satisfies Record<string, Call>),
)

const COOKIES = new Map<string, Call>(
  Object.entries({
    getCookie: ({ arguments: [, name, prefix] }, at) =>
      name && !prefix ? [`${at.part("request")}.cookies`, ...member(name)] : undefined,
    setCookie: setter("setCookie", 1),
    deleteCookie: setter("deleteCookie", 1),
  } satisfies Record<string, Call>),
)

const BODY = /^req\.(json|text|arrayBuffer|blob|formData|parseBody)$/

export const contextRule: Rule = (node, at) => {
  const { source } = at
  const part = source.inputs.get(node)
  if (part) return [at.part(part)]
  if (source.uses.has(node)) {
    if (!isHandedToPlainCallee(at.file.inventory, node) || at.flow.isInFinally(node)) throw refusal(node, at)
    return [
      at.constant("context", `yield* ${at.file.service("Context", source.route, at.concessions.anyEnv === true)}`),
    ]
  }
  if (ts.isCallExpression(node) && !node.arguments.some(ts.isSpreadElement)) {
    const path = source.pathOf(node.expression)
    const [first] = node.arguments
    const entity = first && source.uses.has(first) ? at.file.inventory.names.resolve(node.expression) : undefined
    const cookie = entity?.kind === "external" && entity.specifier === "hono/cookie" ? entity.path.at(-1) : undefined
    return (CALLS.get(path ?? "") ?? COOKIES.get(cookie ?? ""))?.(node, at)
  }
  const path = source.pathOf(node)
  if (path === undefined) return undefined
  if (BODY.test(path) && ts.isCallExpression(node.parent) && node.parent.expression === node)
    return [`${helper(at, "reader", "requestBody")}.${path.slice(4)}`]
  if (/^req\.raw\.headers\.(set|append|delete)$/.test(path)) throw new NeedsHono(node, "changes the request")
  const isAssigned = ts.isBinaryExpression(node.parent) && node.parent.left === node && isAssignment(node.parent)
  if (isAssigned && /^(env|var\.[^.]+|req\.raw|req\.path)$/.test(path))
    throw new NeedsHono(node.parent, "changes Hono's context")
  const property = PROPERTIES.get(path)
  return property && [property(at, node)]
}

/** `await c.req.json()` and `await c.req.text()`, on Effect's request. */
export const bodyRule: Rule = (node, at) => {
  const call = ts.isAwaitExpression(node) && ts.isCallExpression(node.expression) ? node.expression : undefined
  const path = call && at.source.pathOf(call.expression)
  if ((path !== "req.json" && path !== "req.text") || at.source.isNested(node)) return undefined
  const text = `${at.file.name("Effect")}.orDie(${at.part("request")}.text)`
  if (path === "req.text") return at.step(node, [text])
  const yielded = at.flow.isWatched(node) ? `yield* ${at.file.name("orThrow")}(${text})` : `yield* ${text}`
  const [type] = call?.typeArguments ?? []
  return type ? enclosed(node, [`JSON.parse(${yielded}) as `, type]) : [`JSON.parse(${yielded})`]
}

function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
}

function member(key: ts.Expression): Template {
  return ts.isStringLiteralLike(key) ? [memberNamed(key.text)] : ["[", key, "]"]
}

function memberNamed(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`
}

function refusal(use: ts.Node, { source }: Rewriting): NeedsHono {
  let node = use
  while (source.pathOf(node.parent) !== undefined) node = node.parent
  const call = ts.isCallExpression(node.parent) || ts.isNewExpression(node.parent) ? node.parent : undefined
  if (call && call.expression !== node)
    return new NeedsHono(call, `takes Hono's ${node === use ? "context" : "own objects"}`)
  if (call && /^(json|text|html|body|redirect|notFound|newResponse)$/.test(source.pathOf(node) ?? ""))
    return new NeedsHono(call, "makes a response that the handler does not return at once")
  return new NeedsHono(node === use ? use.parent : node, "has no counterpart in Effect")
}
