// The OpenAPI document of what is really served: open objects, optional keys without null, parameters with bounds.
import { Context, type JsonSchema, type Schema } from "effect"
import { type HttpApi, HttpApiSchema, OpenApi } from "effect/http-api"
import { makeWithDefs } from "effect-schema-openapi"
import { ResponseSide, described, InvalidRequest, foreign, PayloadRequired, type Side } from "./contract.ts"
import { type Endpoint, endpointsOf, isAsWritten, payloadOf } from "./endpoints.ts"

type Json = JsonSchema.JsonSchema
const COMPONENTS = "#/components/schemas/"

export function documentOf(api: HttpApi.Top, prefix: string): object {
  const schemas: JsonSchema.Definitions = {}
  const paths: Record<string, Record<string, object>> = {}
  for (const found of endpointsOf(api)) {
    const { method, path } = found.endpoint
    const template = `${prefix}${prefix && path === "/" ? "" : path.replace(/:(\w+)/g, "{$1}")}`
    ;(paths[template] ??= {})[method.toLowerCase()] = operationOf(found, schemas)
  }
  const { annotations } = api
  const override = Context.getOrUndefined(annotations, OpenApi.Override)
  const info = {
    title: Context.getOrUndefined(annotations, OpenApi.Title) ?? api.identifier,
    version: Context.getOrUndefined(annotations, OpenApi.Version) ?? "0.0.1",
  }
  return { openapi: "3.1.0", info, paths, ...override, components: { ...(override?.components as object), schemas } }
}

export function keysOf(schema: Schema.Top): Array<string> {
  const defs = {}
  return Object.keys(objectOf(describe(schema, "encoded", defs), defs).properties)
}

function operationOf(
  { endpoint, mergedAnnotations, successes, errors }: Endpoint,
  defs: JsonSchema.Definitions,
): object {
  const { annotations } = endpoint
  const places = { path: endpoint.params, query: endpoint.query, header: endpoint.headers }
  const declared = Object.entries(places).flatMap(([place, schema]) => {
    const { properties, required } = objectOf(schema ? describe(schema, "encoded", defs) : {}, defs)
    return Object.entries(properties).map(([name, { description, ...json }]) => ({
      in: place,
      name,
      required: place === "path" || required.includes(name),
      description,
      schema: json,
    }))
  })
  const implied = Array.from(endpoint.path.matchAll(/:(\w+)/g), ([, name]) => name)
    .filter((name) => !declared.some((parameter) => parameter.in === "path" && parameter.name === name))
    .map((name) => ({ in: "path", name, required: true, schema: { type: "string" } }))
  const payload = payloadOf(endpoint)
  const body = payload && describe(payload, "encoded", defs)
  // Hono reads a missing body as `{}`.
  const needsBody = (json: Json): boolean => objectOf(json, defs).required.length > 0
  const side = !isAsWritten(endpoint) ? "encoded" : Context.get(mergedAnnotations, ResponseSide)
  const responses = [...successes, ...errors].map(([status, schemas]) => {
    const parts = schemas.map((schema) => described.get(schema) ?? { body: schema, description: undefined })
    const arms = parts.flatMap(({ body: schema }) =>
      HttpApiSchema.isNoContent(schema.ast)
        ? []
        : describe(schema, schemas.includes(InvalidRequest) ? "type" : side, defs),
    )
    const content = arms.length === 0 ? undefined : contentOf(arms.length === 1 ? (arms[0] as Json) : { anyOf: arms })
    return [status, { description: parts[0]?.description ?? "", content }]
  })
  return {
    operationId: Context.getOrUndefined(annotations, OpenApi.Identifier),
    summary: Context.getOrUndefined(annotations, OpenApi.Summary),
    description: Context.getOrUndefined(annotations, OpenApi.Description),
    deprecated: Context.getOrUndefined(annotations, OpenApi.Deprecated),
    parameters: [...declared, ...implied],
    requestBody: body && {
      required: Context.get(mergedAnnotations, PayloadRequired) ?? needsBody(body),
      content: contentOf(body),
    },
    responses: Object.fromEntries(responses),
    ...Context.getOrUndefined(annotations, OpenApi.Override),
  }
}

function contentOf(schema: Json): object {
  return { "application/json": { schema } }
}

function describe(schema: Schema.Top, side: Side, defs: JsonSchema.Definitions): Json {
  const json = foreign.get(schema)?.(side)
  if (json) return hoisted(json, defs)
  const options = side === "closed" ? ({ side: "type", onExcessProperty: "error" } as const) : { side }
  return makeWithDefs(schema, { ...options, defs, unrepresentable: "any", names: "zod" })
}

/** Moves the definitions of a standalone JSON Schema into the document's. */
function hoisted(given: Json, defs: JsonSchema.Definitions): Json {
  const { $schema: _, $defs, ...root } = given
  const own = Object.entries(($defs ?? {}) as JsonSchema.Definitions).map(
    ([name, json]) => [`#/$defs/${name}`, name, json] as const,
  )
  const all = JSON.stringify([root, $defs]).includes('"$ref":"#"') ? [...own, ["#", "Recursive", root] as const] : own
  for (let attempt = 1; ; attempt++) {
    const nameOf = (name: string): string => name.replace(/[^\w.-]/g, "_") + (attempt === 1 ? "" : attempt)
    const targets = new Map<unknown, string>(all.map(([reference, name]) => [reference, COMPONENTS + nameOf(name)]))
    const text = (json: Json): string =>
      JSON.stringify(json, (key, value: unknown) => (key === "$ref" ? (targets.get(value) ?? value) : value))
    if (
      all.some(
        ([, name, json]) => Object.hasOwn(defs, nameOf(name)) && JSON.stringify(defs[nameOf(name)]) !== text(json),
      )
    )
      continue
    for (const [, name, json] of all) defs[nameOf(name)] = JSON.parse(text(json))
    return JSON.parse(text(root))
  }
}

function objectOf(
  json: Json,
  defs: JsonSchema.Definitions,
): { properties: Record<string, Json>; required: Array<string> } {
  const target = typeof json.$ref === "string" ? defs[json.$ref.slice(COMPONENTS.length)] : undefined
  const inner = [...(target ? [target] : []), ...((json.allOf ?? []) as Array<Json>)].map((part) =>
    objectOf(part, defs),
  )
  return {
    properties: Object.assign({}, json.properties, ...inner.map(({ properties }) => properties)),
    required: [...((json.required ?? []) as Array<string>), ...inner.flatMap(({ required }) => required)],
  }
}
