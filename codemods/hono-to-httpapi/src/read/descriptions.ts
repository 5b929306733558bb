// Reads a route's schemas from hono-openapi, @hono/zod-openapi and zValidator.
import { some, ts } from "@zod-to-effect/project"
import { type Answer, type Description, Obstacle, type Part, PARTS } from "../route.ts"
import type { Fields, Value } from "./value.ts"
import type { Values } from "./values.ts"

const DOCUMENTED = ["operationId", "summary", "description", "deprecated", "tags", "security"]
const STREAMED = /event-stream|ndjson|jsonl|octet-stream/

/** From the middleware between a route's path and its handler. */
export function describeChain(values: Values, chain: ReadonlyArray<Value>): Description {
  const request: Description["request"] = {}
  const hooks = new Map<Part, Value | undefined>()
  const after: Array<Value> = []
  let config: Fields = new Map()
  let library: Description["library"]
  let hasStandardRefusal = false
  for (const step of chain) {
    const call = values.libraryCall(step)
    const [first, second, hook] = call?.args ?? []
    const isOpenApi = call?.specifier.startsWith("hono-openapi") === true
    if (isOpenApi) library = "hono-openapi"
    if (isOpenApi && call.name === "describeRoute") {
      config = new Map([...config, ...known(values, first, "its description")])
    } else if (call && second && (isOpenApi ? call.name === "validator" : /^[zs]Validator$/.test(call.name))) {
      const target = String(values.dataOf(first))
      const part = PARTS[target]
      if (target === "form") throw new Obstacle("it takes a form")
      if (part) request[part] = schemaOf(values, second)
      if (part) hooks.set(part, hook)
      hasStandardRefusal ||= isOpenApi && !hook
    } else if (hooks.size > 0) after.push(step)
  }
  refuseEdits(values, [...hooks.values(), ...after])
  return { library, request, hasStandardRefusal, ...common(values, config, "resolver") }
}

/** From the argument of `createRoute`. */
export function describeConfig(values: Values, config: Fields, hooks: ReadonlyArray<Value | undefined>): Description {
  const given = known(values, config.get("request"), "its request")
  const request: Description["request"] = {}
  for (const part of ["params", "query", "headers"] as const) {
    const value = given.get(part)
    if (value) request[part] = schemaOf(values, value)
  }
  const body = known(values, given.get("body"), "its body")
  const content = [...known(values, body.get("content"), "its body")]
  if (content.some(([type]) => !/json/.test(type)) || content.length > 1)
    throw new Obstacle("it takes a body other than JSON")
  const payload = known(values, content[0]?.[1], "its body").get("schema")
  if (payload) request.payload = schemaOf(values, payload)
  refuseEdits(values, hooks)
  const isPayloadRequired = payload && values.dataOf(body.get("required")) === true
  return {
    library: "zod-openapi",
    request,
    isPayloadRequired,
    hasStandardRefusal: false,
    ...common(values, config, "bare"),
  }
}

function common(
  values: Values,
  config: Fields,
  spelling: "resolver" | "bare",
): Pick<Description, "answers" | "documented"> {
  const answers = [...known(values, config.get("responses"), "its responses")].flatMap(
    ([code, value]): Array<Answer> => {
      const status = Number(code)
      if (!Number.isInteger(status)) return []
      const fields = known(values, value, `its ${code} response`)
      const content = known(values, fields.get("content"), `its ${code} response`)
      const types = [...content.keys()]
      const text = values.dataOf(fields.get("description"))
      const description = typeof text === "string" ? text : undefined
      if (types.length === 0) return [{ status, description, body: "none" }]
      if (status < 400 && types.some((type) => type !== "application/json"))
        throw new Obstacle(
          `it answers with ${types.join(", ")}`,
          types.some((type) => STREAMED.test(type)),
        )
      const schema = known(values, content.get("application/json"), `its ${code} response`).get("schema")
      const resolver = schema && values.libraryCall(schema)
      const json = values.dataOf(schema)
      const zod = resolver?.name === "resolver" ? resolver.args[0] : spelling === "bare" && !json ? schema : undefined
      return [{ status, description, body: zod ? { zod: schemaOf(values, zod) } : json ? { json } : "unknown" }]
    },
  )
  const documented = DOCUMENTED.map((key) => [key, values.dataOf(config.get(key))]).filter(
    ([, data]) => data !== undefined,
  )
  return { answers, documented: Object.fromEntries(documented) }
}

function known(values: Values, value: Value | undefined, what: string): Fields {
  const fields = values.fieldsOf(value)
  if (!fields) throw new Obstacle(`${what} cannot be read without running the code`)
  return fields
}

function schemaOf(values: Values, value: Value): ts.Node {
  const { node } = values.written(value)
  if (!node) throw new Obstacle("one of its schemas cannot be found")
  return node
}

/** A slice decodes the request itself, so it would not see what is done to a validator's result. */
function refuseEdits(values: Values, steps: ReadonlyArray<Value | undefined>): void {
  const writes = (node: ts.Node): boolean =>
    ts.isDeleteExpression(node) ||
    (ts.isCallExpression(node) && /Object\.assign|\.(push|sort|splice)$/.test(node.expression.getText())) ||
    (ts.isBinaryExpression(node) &&
      node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
      node.operatorToken.kind <= ts.SyntaxKind.LastAssignment &&
      !ts.isIdentifier(node.left))
  for (const step of steps) {
    const node = step && values.follow(step).node
    const text = node?.getText() ?? ""
    if (node && (text.includes("addValidatedData") || (/\bdata\b|\.valid\(/.test(text) && some(node, writes))))
      throw new Obstacle("a hook or middleware may change the validated data")
  }
}
