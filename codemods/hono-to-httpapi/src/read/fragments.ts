// Reads the parts of a description that are written as OpenAPI: responses, bodies, parameters and components.
import { ts } from "@zod-to-effect/project"
import { type Answer, type Fragment, isZod, type Zod } from "../description.ts"
import { Obstacle } from "../route.ts"
import type { Fields, Value } from "./value.ts"
import type { Values } from "./values.ts"

/** hono-openapi wants a Zod schema in `resolver()`, and @hono/zod-openapi takes it bare. */
export type Spelling = "resolver" | "bare"

const STREAMED = /event-stream|ndjson|jsonl|octet-stream/
const JSON_TYPE = /^application\/([\w.-]+\+)?json\b/
const TEXT_TYPE = /^text\/|[/+](xml|yaml|javascript)\b/

/** `what` names the value in the reason. */
export function known(values: Values, value: Value | undefined, what: string): Fields {
  const fields = values.fieldsOf(value)
  if (fields) return fields
  const text = culpritIn(values, value ?? {})?.getText() ?? "it"
  const shown = text.length > 60 || text.includes("\n") ? `${text.split("\n")[0]?.slice(0, 60)}…` : text
  throw new Obstacle(
    `${what} cannot be read without running \`${shown}\`. Write out what that gives, or build it from constants`,
  )
}

function culpritIn(values: Values, value: Value): ts.Node | undefined {
  const found = values.follow(value)
  const parts = found.node && ts.isObjectLiteralExpression(found.node) ? found.node.properties : []
  for (const part of parts) {
    if (ts.isSpreadAssignment(part)) {
      if (!values.fieldsOf({ ...found, node: part.expression })) return part.expression
    } else if (ts.isComputedPropertyName(part.name)) {
      if (values.dataOf({ ...found, node: part.name.expression }) === undefined) return part.name.expression
    }
  }
  return found.node
}

export function schemaOf(values: Values, value: Value): Zod {
  const { node, arguments: scope } = values.written(value)
  if (!node) throw new Obstacle("one of its schemas cannot be found. Give it as an expression or a constant")
  return { zod: node, scope }
}

/** What is constant in it, with its schemas. */
export function fragmentOf(values: Values, value: Value | undefined, spelling: Spelling, key = ""): unknown {
  if (!value) return undefined
  const data = values.dataOf(value)
  if (data !== undefined) return data
  const found = values.follow(value)
  if (!found.node && !found.fields && !found.items) return undefined
  const call = values.libraryCall(found)
  if (call?.name === "resolver" && call.args[0]) return schemaOf(values, call.args[0])
  const items = values.itemsOf(found)
  if (items) return items.map((item) => fragmentOf(values, item, spelling)).filter((item) => item !== undefined)
  const fields = values.fieldsOf(found)
  if (!fields) return spelling === "bare" && /^(schema|headers)$/.test(key) ? schemaOf(values, value) : undefined
  const entries = [...fields].map(([name, part]) => [name, fragmentOf(values, part, spelling, name)] as const)
  return Object.fromEntries(entries.filter(([, part]) => part !== undefined))
}

/** The answers, and those responses that say more than an answer can. */
export function responsesOf(
  values: Values,
  responses: Fields,
  spelling: Spelling,
): { answers: Array<Answer>; others: Fragment } {
  const answers: Array<Answer> = []
  const others: Record<string, unknown> = {}
  for (const [code, value] of responses) {
    if (values.isTrue(value) === false) continue
    const content = known(values, value, `its ${code} response`).get("content")
    for (const media of known(values, content, `its ${code} response`).values())
      known(values, media, `its ${code} response`)
    const response = fragmentOf(values, value, spelling) as Fragment
    const answer = /^\d+$/.test(code) ? answerFor(Number(code), response) : undefined
    if (answer) answers.push(answer)
    if (!answer || !isImplied(answer, response)) others[code] = response
  }
  return { answers, others }
}

function answerFor(status: number, response: Fragment): Answer {
  const description = typeof response.description === "string" ? response.description : undefined
  const content = (response.content ?? {}) as Record<string, Fragment>
  const types = Object.keys(content)
  if (types.length === 0) return { status, description, body: response.$ref ? "unknown" : "none" }
  const json = types.find((type) => JSON_TYPE.test(type))
  const isStream = types.some((type) => STREAMED.test(type))
  if (status < 400 && (isStream || (!json && !TEXT_TYPE.test(types[0] as string))))
    throw new Obstacle(`it answers with ${types.join(", ")}. Write its endpoint by hand, or leave it`, isStream)
  if (!json) return { status, description, mediaType: types[0], body: "unknown" }
  const { schema } = content[json] as Fragment
  return { status, description, body: isZod(schema) ? schema : schema ? { json: schema } : "unknown" }
}

function isImplied({ mediaType, body }: Answer, response: Fragment): boolean {
  const { description: _, content = {}, ...rest } = response
  const [first, ...more] = Object.entries(content as Record<string, Fragment>)
  if (Object.keys(rest).length > 0 || more.length > 0) return false
  if (!first) return true
  const [type, { schema, ...examples }] = first
  if (Object.keys(examples).length > 0) return false
  if (!mediaType) return type === "application/json" && body !== "none"
  return isZod(schema) ? schema.zod.getText() === "z.string()" : JSON.stringify(schema) === '{"type":"string"}'
}
