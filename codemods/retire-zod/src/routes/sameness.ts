// Tells whether a route still says what its contract does. Either may have been edited since the cutover.
import {
  type Description,
  type Endpoint,
  isZod,
  pathParams,
  type Route,
  type Value,
  type Zod,
} from "@zod-to-effect/hono-to-httpapi/reading"
import { memberAccess, type ts } from "@zod-to-effect/project"
import { isDeepStrictEqual } from "node:util"
import { Stays } from "../step.ts"
import { DIFFERS, STILL_ZOD } from "./causes.ts"
import { callOf, exportAt, RUNTIME, type Survey } from "./survey.ts"
import { Wording, ZOD } from "./wording.ts"

/** Throws `Stays`. Tells whether the contract's parameters have keys that the validator's lacked. */
export function refuseDrift(survey: Survey, route: Route, endpoint: Endpoint, targets: ReadonlyArray<string>): boolean {
  const { values } = survey.reader
  const description = route.description as Description
  const differs = (what: string): Stays =>
    new Stays(DIFFERS, `its ${what} and that in ${survey.reader.placeOf(endpoint.call)} differ`)
  const options = values.libraryCall({ node: endpoint.call.arguments[2] })
  const parts = options?.name === "asWritten" ? values.fieldsOf(options.args[0]) : undefined
  if (!parts) throw new Stays(DIFFERS, `the endpoint in ${survey.reader.placeOf(endpoint.call)} is not \`asWritten\``)
  const [exact, rough] = [new Wording(survey, endpoint, true), new Wording(survey, endpoint, false)]

  let hasMoreParams = false
  for (const part of targets) {
    const own = exact.of(valueOf(description.request[part as "params"] as Zod))
    const added = part === "params" ? pathParams(route).filter((name) => !own.includes(name)) : []
    const copy = exact.of(parts.get(part))
    const isAdded = (at: number): boolean => added.includes(copy[at] ?? "") && copy[at + 1] === "String"
    const shared = copy.filter((_, at) => !isAdded(at) && !isAdded(at - 1))
    hasMoreParams ||= shared.length < copy.length
    if (isDeepStrictEqual(own, shared)) continue
    throw [...own, ...copy].includes(ZOD)
      ? new Stays(STILL_ZOD, `its schema for \`${part}\`, or the contract's copy of it, is still Zod`)
      : differs(`schema for \`${part}\``)
  }
  if (!description.library) return hasMoreParams

  const annotated = annotationsOf(survey, endpoint)
  const all = [endpoint.call, ...annotated.arguments].flatMap((node) => rough.of({ node }))
  const text = `\n${all.join("\n")}\n`
  for (const { status, body } of description.answers) {
    const own = isZod(body) ? rough.of(valueOf(body)) : []
    // A response is not checked by its description, so one that is still Zod on either side is taken on trust.
    const isThere = own.length === 0 || [...own, ...all].includes(ZOD) || text.includes(`\n${own.join("\n")}\n`)
    if (!all.includes(String(status)) || !isThere) throw differs(`${status} response`)
  }
  const { identifier, override, exclude = false, ...plain } = annotated.data
  const said = { ...plain, ...(override as object), operationId: identifier }
  if (
    !isDeepStrictEqual(said, { operationId: identifier, ...description.documented }) ||
    exclude !== description.isHidden
  )
    throw differs("description")
  const isRequired = description.isPayloadRequired
  if (isRequired !== undefined && annotated.isPayloadRequired !== isRequired) throw differs("body's `required`")
  return hasMoreParams
}

function valueOf({ zod, scope }: Zod): Value {
  return { node: zod, arguments: scope }
}

interface Annotations {
  readonly arguments: Array<ts.Node>
  readonly data: Record<string, unknown>
  isPayloadRequired?: unknown
}

function annotationsOf({ reader: { values }, inventory }: Survey, { call }: Endpoint): Annotations {
  const found: Annotations = { arguments: [], data: {} }
  const next = (node: ts.Node): ts.CallExpression | undefined =>
    memberAccess(node.parent)?.object === node ? callOf(node.parent) : undefined
  let last: ts.Node = call
  for (let link = next(call); link; link = next((last = link))) {
    const [first, second] = link.arguments
    found.arguments.push(...link.arguments)
    const given = values.libraryCall({ node: first })
    if (given?.name === "annotations") Object.assign(found.data, values.dataOf(given.args[0]))
    if (first && exportAt(inventory, first, RUNTIME) === "PayloadRequired")
      found.isPayloadRequired = values.dataOf({ node: second })
  }
  // What all endpoints of a group have is said on the group.
  for (let link = next(last.parent); link; link = next(link))
    if (memberAccess(link.expression)?.name === "annotate") found.arguments.push(...link.arguments)
  return found
}
