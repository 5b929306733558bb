import { type Callback, callbacksOf, isWebhook, type Operation } from "../documents/operations.ts"
import { type Json, objectAt } from "../json.ts"
import { compareContent } from "./content.ts"
import { compareDecided, compareProse, mapAt, paired } from "./decided.ts"
import { compareParameters } from "./parameters.ts"
import { compareResponses } from "./responses.ts"
import { compareSecurity } from "./security.ts"
import { type Direction, type Finding, severityOf, type Values } from "./values.ts"

const REVERSE = { request: "response", response: "request" } as const

/** Everything but their URLs in which two operations differ. */
export function compareOperation(old: Operation, now: Operation, values: Values): Array<Finding> {
  /** Callbacks may refer to each other. */
  const met: Array<readonly [Json, Json, Direction]> = []

  /** `request` is `"response"` where the server sends the request, and gets the response. */
  function compare(was: Operation, is: Operation, request: Direction, isSentOut: boolean): Array<Finding> {
    if (met.some((pair) => pair[0] === was.source && pair[1] === is.source && pair[2] === request)) return []
    met.push([was.source, is.source, request])
    const [before, after] = [was.source, is.source]
    return [
      ...compareParameters(was.parameters, is.parameters, request, values),
      ...compareBody(objectAt(before, "requestBody"), objectAt(after, "requestBody"), request, values),
      ...compareResponses(objectAt(before, "responses"), objectAt(after, "responses"), REVERSE[request], values),
      ...compareSecurity(was.security, is.security, request),
      ...compareDecided("operation", before, after, "operation"),
      ...compareDecided("pathItem", was.pathItem, is.pathItem, "path"),
      // The receiver chooses the URL of a webhook or a callback.
      ...(isSentOut ? compareProse("servers", was.servers, is.servers, "servers") : []),
      ...paired(mapAt(before, "callbacks"), mapAt(after, "callbacks")).flatMap(([name, one = {}, other = {}]) =>
        compareDecided("callback", one, other, `callback ${name}`),
      ),
      ...pairCallbacks(callbacksOf(was), callbacksOf(is)).flatMap(([one, other]) =>
        compareCallback(one, other, REVERSE[request]),
      ),
    ]
  }

  function compareCallback(was: Callback | undefined, is: Callback | undefined, request: Direction): Array<Finding> {
    const { name, method, path } = (was ?? is) as Callback
    const where = `callback ${name}`
    if (!was || !is)
      return [
        {
          severity: was ? "breaking" : "compatible",
          where,
          message: `the callback ${method} ${path} is ${was ? "gone" : "new"}`,
        },
      ]
    const moved: Finding = {
      severity: "breaking",
      where,
      message: `the callback went to ${path}, and goes to ${is.path}`,
    }
    return [
      ...(was.target === is.target ? [] : [moved]),
      ...compareProse("a callback's name", name, is.name, where),
      ...compare(was, is, request, true).map((finding) => ({
        ...finding,
        where: `${where} ${method} ${finding.where}`,
      })),
    ]
  }

  return compare(old, now, isWebhook(old) ? "response" : "request", isWebhook(old))
}

/** A callback's name is not on the wire, so it only helps to find the one whose URL has changed. */
function pairCallbacks(
  old: ReadonlyArray<Callback>,
  now: ReadonlyArray<Callback>,
): Array<[Callback | undefined, Callback | undefined]> {
  const twins = new Map<Callback, Callback>()
  const left = new Set(now)
  for (const keys of [["name", "target"], ["target"], ["name"]] as const)
    for (const was of old.filter((one) => !twins.has(one))) {
      const twin = [...left].find((is) => is.method === was.method && keys.every((key) => is[key] === was[key]))
      if (twin && left.delete(twin)) twins.set(was, twin)
    }
  return [
    ...old.map((was): [Callback, Callback | undefined] => [was, twins.get(was)]),
    ...[...left].map((is): [undefined, Callback] => [undefined, is]),
  ]
}

function compareBody(old: Json, now: Json, direction: Direction, values: Values): Array<Finding> {
  const where = "request body"
  const isRequired = now.required === true
  const findings = compareDecided("requestBody", old, now, where)
  const [had, has] = [old, now].map((body) => mapAt(body, "content").size > 0)
  if (had && !has) return [{ where, severity: "breaking", message: "the body is gone" }]
  if (!had && has)
    return [
      {
        where,
        severity: isRequired ? severityOf(direction, "narrows") : "compatible",
        idSeverity: isRequired ? "breaking" : "compatible",
        message: `there is now ${isRequired ? "a required" : "an optional"} body`,
      },
    ]
  if ((old.required === true) !== isRequired)
    findings.unshift({
      where,
      severity: severityOf(direction, isRequired ? "narrows" : "widens"),
      message: `the body is ${isRequired ? "now" : "no longer"} required`,
    })
  return [...findings, ...compareContent(old, now, { direction, where, isNegotiated: false }, values)]
}
