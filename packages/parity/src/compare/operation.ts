import type { Operation } from "../documents/operations.ts"
import { resolved } from "../documents/references.ts"
import { isSameJson, type Json, objectAt, own, type Schema } from "../json.ts"
import { type Direction, type Finding, severityOf, type Values } from "./values.ts"

const PROSE = ["operationId", "summary", "description", "tags", "deprecated"]

/** Everything in which two operations with the same method and path differ. */
export function compareOperation(old: Operation, now: Operation, values: Values): Array<Finding> {
  // The server sends a webhook's request, and gets its response.
  const [request, response]: [Direction, Direction] = old.path.startsWith("webhook:")
    ? ["response", "request"]
    : ["request", "response"]
  return [
    ...compareFields(
      old.parameters,
      now.parameters,
      request,
      (parameter) => `${parameter.in} parameter ${parameter.name}`,
      values,
    ),
    ...compareBody(old.source.requestBody, now.source.requestBody, request, values),
    ...compareResponses(objectAt(old.source, "responses"), objectAt(now.source, "responses"), response, values),
    ...compareSecurity(old.security, now.security),
    ...PROSE.flatMap((key) => prose(key, old.source, now.source, "operation")),
    ...(isSameJson(old.source.callbacks ?? {}, now.source.callbacks ?? {})
      ? []
      : [{ severity: "unproven", where: "operation", message: "its callbacks differ" } as const]),
  ]
}

function prose(key: string, old: Json, now: Json, where: string): Array<Finding> {
  const [before, after] = [old, now].map((side) =>
    Array.isArray(side[key]) && side[key].length === 0 ? undefined : side[key] || undefined,
  )
  if (isSameJson(before, after)) return []
  return [
    {
      severity: "docs",
      where,
      message: `a change of ${key}`,
      evidence: () => ({ old: before, new: after }),
    },
  ]
}

/** Parameters, or the headers of a response. */
function compareFields(
  old: ReadonlyMap<string, Json>,
  now: ReadonlyMap<string, Json>,
  direction: Direction,
  place: (field: Json) => string,
  values: Values,
): Array<Finding> {
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((key): Array<Finding> => {
    const [before, after] = [old.get(key), now.get(key)]
    const { name } = (before ?? after) as Json
    const where = place((before ?? after) as Json)
    const isRequired = (field: Json | undefined): boolean => field?.required === true || field?.in === "path"
    const finding = (severity: Finding["severity"], what: string): Finding => ({
      severity,
      where,
      message: `"${name}" ${what}`,
    })
    if (!after) return [finding(direction === "request" || isRequired(before) ? "breaking" : "compatible", "is gone")]
    if (!before)
      return [
        isRequired(after)
          ? finding(severityOf(direction, "narrows"), "is new, and required")
          : finding("compatible", "is new"),
      ]

    const [was, is] = [before, after].map(schemaOf) as [Schema, Schema]
    const isText = !before.content && !after.content
    const isComposite = [was, is].every((schema) => /^(array|object)$/.test(String(resolved(schema).type)))
    const changesForm =
      Boolean(before.content) !== Boolean(after.content) || (isComposite && styleOf(before) !== styleOf(after))
    return [
      ...(isRequired(before) === isRequired(after)
        ? []
        : [
            finding(
              severityOf(direction, isRequired(after) ? "narrows" : "widens"),
              `is ${isRequired(after) ? "now" : "no longer"} required`,
            ),
          ]),
      ...(changesForm
        ? [finding("breaking", `was written as ${styleOf(before)}, and is written as ${styleOf(after)}`)]
        : []),
      ...values.compare(was, is, direction, where, isText),
      ...["description", "deprecated", ...(before.in === "path" ? ["name"] : [])].flatMap((part) =>
        prose(part, before, after, where),
      ),
    ]
  })
}

function schemaOf(holder: Json): Schema {
  return (holder.schema ?? resolved(Object.values(objectAt(holder, "content"))[0]).schema ?? true) as Schema
}

function styleOf({ content, style, explode, in: place }: Json): string {
  const name = style ?? (place === "query" || place === "cookie" ? "form" : "simple")
  return content
    ? Object.keys(content).join()
    : `${name}${(explode ?? name === "form") && name !== "deepObject" ? ", exploded" : ""}`
}

function compareBody(given: unknown, givenNow: unknown, direction: Direction, values: Values): Array<Finding> {
  const [old, now] = [resolved(given), resolved(givenNow)]
  const where = "request body"
  const isRequired = now.required === true
  if (!old.content || !now.content) {
    if (!old.content && !now.content) return []
    return [
      {
        where,
        severity: old.content || isRequired ? "breaking" : "compatible",
        message: old.content ? "the body is gone" : `there is now ${isRequired ? "a required" : "an optional"} body`,
      },
    ]
  }
  const requirement: Finding = {
    where,
    severity: severityOf(direction, isRequired ? "narrows" : "widens"),
    message: `the body is ${isRequired ? "now" : "no longer"} required`,
  }
  return [
    ...((old.required === true) === isRequired ? [] : [requirement]),
    ...compareContent(old, now, direction, where, values),
    ...prose("description", old, now, where),
  ]
}

function compareContent(old: Json, now: Json, direction: Direction, where: string, values: Values): Array<Finding> {
  const [before, after] = [old, now].map(
    (holder) =>
      new Map(
        Object.entries(objectAt(holder, "content")).map(([type, media]) => [
          type.replace(/\s*;.*/, "").toLowerCase(),
          resolved(media),
        ]),
      ),
  ) as [Map<string, Json>, Map<string, Json>]
  const covering = (all: ReadonlyMap<string, Json>, type: string): Json | undefined =>
    all.get(type) ?? all.get(type.replace(/\/.*/, "/*")) ?? all.get("*/*")
  const types = new Set([...before.keys(), ...after.keys()])
  return [...types].flatMap((type): Array<Finding> => {
    const [was, is] = [covering(before, type), covering(after, type)]
    // A client that read the body is left without one.
    if (!was || !is)
      return [
        {
          where,
          severity: after.size === 0 ? "breaking" : severityOf(direction, was ? "narrows" : "widens"),
          message: `${was ? "no longer" : "now"} has ${type}`,
        },
      ]
    const isForm = /^(application\/x-www-form-urlencoded|multipart\/)/.test(type)
    const place = types.size > 1 ? `${where} (${type})` : where
    const encoding: Array<Finding> =
      isForm && !isSameJson(was.encoding ?? {}, is.encoding ?? {})
        ? [{ where: place, severity: "unproven", message: "the encoding of its parts differs" }]
        : []
    return [...values.compare(schemaOf(was), schemaOf(is), direction, place), ...encoding]
  })
}

function compareResponses(old: Json, now: Json, direction: Direction, values: Values): Array<Finding> {
  const covering = (all: Json, status: string): unknown =>
    own(all, status) ?? own(all, `${status[0]}XX`) ?? (status.startsWith("2") ? undefined : own(all, "default"))
  const statuses = [...new Set([...Object.keys(old), ...Object.keys(now)])].filter((status) => !status.startsWith("x-"))
  return statuses.flatMap((status): Array<Finding> => {
    const where = `response ${status}`
    const [was, is] = [covering(old, status), covering(now, status)]
    if (!was || !is)
      return [
        {
          where,
          severity: severityOf(direction, was ? "narrows" : "widens"),
          message: `status ${status} is ${was ? "no longer" : "now"} documented`,
        },
      ]
    const [before, after] = [resolved(was), resolved(is)]
    const headers = (response: Json): Map<string, Json> =>
      new Map(
        Object.entries(objectAt(response, "headers"))
          .filter(([name]) => !/^content-type$/i.test(name))
          .map(([name, header]) => [name.toLowerCase(), { ...resolved(header), name: name.toLowerCase() }]),
      )
    return [
      ...compareContent(before, after, direction, where, values),
      ...compareFields(headers(before), headers(after), direction, ({ name }) => `${where} header ${name}`, values),
      ...prose("description", before, after, where),
    ]
  })
}

function compareSecurity(old: Operation["security"], now: Operation["security"]): Array<Finding> {
  type Way = Operation["security"][number]
  const isLetIn = (way: Way, ways: Operation["security"]): boolean =>
    ways.some((other) =>
      [...other].every(
        ([scheme, scopes]) => way.has(scheme) && scopes.every((scope) => way.get(scheme)?.includes(scope)),
      ),
    )
  const nameOf = (way: Way): string =>
    [...way].map(([scheme, scopes]) => scheme + (scopes.length > 0 ? ` (${scopes.join(", ")})` : "")).join(" and ") ||
    "no credentials"
  return [
    ...old
      .filter((way) => !isLetIn(way, now))
      .map((way): Finding => ({
        severity: "breaking",
        where: "security",
        message: `a request with ${nameOf(way)} is no longer let in`,
      })),
    ...now
      .filter((way) => !isLetIn(way, old))
      .map((way): Finding => ({
        severity: "compatible",
        where: "security",
        message: `a request with ${nameOf(way)} is now let in`,
      })),
  ]
}
