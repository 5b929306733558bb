// The OpenAPI document of what is really served: open objects, optional keys without null, parameters with bounds.
import * as Context from "effect/Context"
import type * as JsonSchema from "effect/JsonSchema"
import * as Schema from "effect/Schema"
import type * as HttpApi from "effect/http-api/HttpApi"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import * as OpenApi from "effect/http-api/OpenApi"
import { described, InvalidRequest, PayloadRequired, ResponseSide, type Side } from "./contract.ts"
import { describe, type Json, type Manner, membersOf, targetOf } from "./definitions.ts"
import { type Documentation, Documented } from "./documented.ts"
import { type Endpoint, endpointsOf, isAsWritten, payloadOf } from "./endpoints.ts"

type Components = Record<string, Record<string, unknown>>

/** An endpoint, and the path that a document has it at. */
export interface Placed {
  readonly found: Endpoint
  readonly path: string
}

export function documentOf(api: HttpApi.Top, prefix: string): object {
  const schemas: JsonSchema.Definitions = {}
  const placed = endpointsOf(api).map((found): Placed => {
    const { path } = found.endpoint
    return { found, path: `${prefix}${prefix && path === "/" ? "" : path}` }
  })
  const { paths, components } = operationsOf(placed, schemas, { names: "zod" })
  const { annotations } = api
  const override = Context.getOrUndefined(annotations, OpenApi.Override)
  const info = {
    title: Context.getOrUndefined(annotations, OpenApi.Title) ?? api.identifier,
    version: Context.getOrUndefined(annotations, OpenApi.Version) ?? "0.0.1",
  }
  const all = { ...components, ...(override?.components as object), schemas: { ...components.schemas, ...schemas } }
  return JSON.parse(JSON.stringify({ openapi: "3.1.0", info, paths, ...override, components: all }, withoutHint))
}

/** Their named schemas are added to `schemas`. */
export function operationsOf(
  placed: ReadonlyArray<Placed>,
  schemas: JsonSchema.Definitions,
  manner: Manner,
): { readonly paths: Record<string, Record<string, object>>; readonly components: Components } {
  const components: Components = {}
  const paths: Record<string, Record<string, object>> = {}
  for (const { found, path } of placed) {
    if (Context.get(found.mergedAnnotations, OpenApi.Exclude)) continue
    const operation = new Operation({ found, path }, schemas, manner)
    ;(paths[templateOf(path)] ??= {})[found.endpoint.method.toLowerCase()] = operation.json
    for (const [kind, named] of Object.entries(operation.components)) Object.assign((components[kind] ??= {}), named)
  }
  return { paths, components }
}

export function templateOf(path: string): string {
  return path.replace(/:(\w+)/g, "{$1}")
}

export function keysOf(schema: Schema.Top): Array<string> {
  const defs = {}
  return [...membersOf(describe(schema, "encoded", defs), defs).properties.keys()]
}

/** A `$ref` to another site, in the metadata of a schema with a type of its own, is for editors. Nothing checks it. */
export function withoutHint(_: string, value: unknown): unknown {
  const { $ref, ...rest } = (typeof value === "object" ? (value ?? {}) : {}) as Json
  return typeof $ref === "string" && $ref.includes("://") && (rest.type ?? rest.anyOf) ? rest : value
}

class Operation {
  readonly #found: Endpoint
  readonly #path: string
  readonly #defs: JsonSchema.Definitions
  readonly #manner: Manner
  readonly #said: Documentation
  readonly #responseSide: Side

  constructor({ found, path }: Placed, defs: JsonSchema.Definitions, manner: Manner) {
    const { group, endpoint, mergedAnnotations } = found
    this.#found = found
    this.#path = path
    this.#defs = defs
    this.#manner = manner
    this.#said = { ...Context.get(group.annotations, Documented), ...Context.get(endpoint.annotations, Documented) }
    this.#responseSide = isAsWritten(endpoint) ? Context.get(mergedAnnotations, ResponseSide) : "encoded"
  }

  get json(): object {
    const { annotations } = this.#found.endpoint
    return {
      operationId: Context.getOrUndefined(annotations, OpenApi.Identifier),
      summary: Context.getOrUndefined(annotations, OpenApi.Summary),
      description: Context.getOrUndefined(annotations, OpenApi.Description),
      deprecated: Context.getOrUndefined(annotations, OpenApi.Deprecated),
      parameters: this.#parameters(),
      requestBody: this.#requestBody(),
      responses: this.#responses(),
      ...Context.getOrUndefined(annotations, OpenApi.Override),
    }
  }

  get components(): Components {
    return this.#expanded(this.#said.components ?? {}, this.#responseSide) as Components
  }

  #parameters(): Array<object> {
    const { endpoint } = this.#found
    const said = this.#said
    const own = (part: "params" | "query" | "headers"): Array<Schema.Top> =>
      said.omit?.includes(part) || !endpoint[part] ? [] : [endpoint[part]]
    const places = { path: own("params"), query: own("query"), header: own("headers"), cookie: [] }
    const declared = Object.entries(places).flatMap(([place, schemas]) =>
      [...(said[place as keyof typeof places] ?? []), ...schemas]
        .flatMap((schema) => this.#fields(schema, "encoded"))
        .map(([name, field]): Json => ({ in: place, name, ...field, ...(place === "path" && { required: true }) })),
    )
    const implied = Array.from(this.#path.matchAll(/:(\w+)/g), ([, name]): Json => {
      return { in: "path", name, required: true, schema: { type: "string" } }
    })
    const written = this.#expanded(said.parameters ?? [], "encoded") as Array<Json>
    // A parameter that the endpoint takes as any string says less than one that is written out.
    const isBare = (one: Json): boolean => implied.some((other) => JSON.stringify(other) === JSON.stringify(one))
    const all = [...implied, ...written, ...declared.filter((one) => !isBare(one))]
    return [...new Map(all.map((one) => [one.$ref ?? `${one.in} ${one.name}`, one])).values()]
  }

  /** The keys of an object, as parameters or headers. */
  #fields(schema: Schema.Top, side: Side): Array<[string, Json]> {
    const { properties, required } = membersOf(this.#describe(schema, side), this.#defs)
    return Array.from(properties, ([name, { description, ...json }]) => [
      name,
      { required: required.includes(name), description, schema: json },
    ])
  }

  #requestBody(): object | undefined {
    const { endpoint, mergedAnnotations } = this.#found
    const said = this.#expanded(this.#said.requestBody ?? {}, "encoded") as Json
    const payload = this.#said.omit?.includes("payload") ? undefined : payloadOf(endpoint)
    if (!payload) return (said.content ?? said.$ref) ? said : undefined
    const schema = this.#describe(payload, "encoded")
    const required =
      Context.get(mergedAnnotations, PayloadRequired) ?? needsBody(targetOf(schema, this.#defs) ?? schema)
    return { required, content: { "application/json": { schema } }, ...said }
  }

  #responses(): object {
    const { successes, errors } = this.#found
    const said = this.#said.responses ?? {}
    const own = [...successes, ...errors].filter(([status]) => !(status in said))
    return Object.fromEntries([
      ...own.map(([status, schemas]) => [status, this.#response(schemas)]),
      ...Object.entries(this.#expanded(said, this.#responseSide) as object).filter(([, response]) => response),
    ])
  }

  #response(schemas: ReadonlyArray<Schema.Top>): object {
    const parts = schemas.map((schema) => described.get(schema) ?? { body: schema, description: undefined })
    const side = schemas.includes(InvalidRequest) ? "type" : this.#responseSide
    const arms = new Map<string, Array<Json>>()
    for (const { body } of parts) {
      if (HttpApiSchema.isNoContent(body.ast)) continue
      const { contentType } = HttpApiSchema.getResponseEncodingSchema(body)
      arms.set(contentType, [...(arms.get(contentType) ?? []), this.#describe(body, side)])
    }
    const content = Array.from(arms, ([type, anyOf]) => [type, { schema: anyOf.length === 1 ? anyOf[0] : { anyOf } }])
    return {
      description: parts[0]?.description ?? "",
      content: arms.size > 0 ? Object.fromEntries(content) : undefined,
    }
  }

  /** With a JSON Schema for each Effect schema in it. */
  #expanded(part: unknown, side: Side, key?: string): unknown {
    if (Schema.isSchema(part))
      return key === "headers" ? Object.fromEntries(this.#fields(part, side)) : this.#describe(part, side)
    if (Array.isArray(part)) return part.map((item) => this.#expanded(item, side))
    if (typeof part !== "object" || part === null) return part
    return Object.fromEntries(Object.entries(part).map(([name, value]) => [name, this.#expanded(value, side, name)]))
  }

  #describe(schema: Schema.Top, side: Side): Json {
    return describe(schema, side, this.#defs, this.#said, this.#manner)
  }
}

/** Hono reads a missing body as `{}`, which only a plain object without required keys is sure to admit. */
function needsBody({ type, required, minProperties, ...rest }: Json): boolean {
  const isCombined = ["$ref", "allOf", "anyOf", "oneOf", "not"].some((keyword) => keyword in rest)
  return (
    type !== "object" || isCombined || (required as Array<string> | undefined)?.[0] !== undefined || !!minProperties
  )
}
