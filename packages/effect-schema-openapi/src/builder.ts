// Each setter is a function from a part of a document to a new one, so it works as an argument and in `pipe` alike.
import * as Schema from "effect/Schema"
import {
  type Document,
  type Info,
  type Method,
  type Operation,
  type Parameter,
  type PathItem,
  type RequestBody,
  type Response,
  type Server,
  type Setter,
  type Variable,
} from "./document.ts"
import { makeWithDefs } from "./json-schema.ts"
import { isSameParameter, mapOperations, withPath } from "./paths.ts"
import { isObject, mapValues } from "./traversal.ts"

export type { Document, Setter }
export { merge } from "./merge.ts"

type Setters<T> = ReadonlyArray<Setter<T>>
type Sets<Part> = <T extends Part>(target: T) => T

function apply<T>(start: T, setters: Setters<T>): T {
  return setters.reduce((target, set) => set(target), start)
}

function jsonContent(schema: Schema.Constraint): RequestBody["content"] {
  return { "application/json": { schema } }
}

/** Starts an OpenAPI 3.1 document. */
export function openAPI(title: string, version: string, ...setters: Setters<Document>): Document {
  return apply<Document>({ openapi: "3.1.0", info: { title, version }, paths: {} }, setters)
}

/** Makes it an OpenAPI 3.0 document. It must come before any path. */
export function openAPI30(document: Document): Document {
  if (Object.keys(document.paths).length > 0) throw new Error("openAPI30 must come before the paths")
  return { ...document, openapi: "3.0.3" }
}

export function info(...setters: Setters<Info>): Setter<Document> {
  return (document) => ({ ...document, info: apply(document.info, setters) })
}

export function license(name: string, url?: string): Setter<Info> {
  return (target) => ({ ...target, license: { name, ...(url !== undefined && { url }) } })
}

export function server(url: string, ...setters: Setters<Server>): Setter<Document> {
  return (document) => ({ ...document, servers: [...(document.servers ?? []), apply<Server>({ url }, setters)] })
}

export function variable(name: string, defaultValue: string, ...setters: Setters<Variable>): Setter<Server> {
  return (target) => ({
    ...target,
    variables: { ...target.variables, [name]: apply<Variable>({ default: defaultValue }, setters) },
  })
}

function enumeration(...values: ReadonlyArray<string>): Setter<Variable> {
  return (target) => ({ ...target, enum: values })
}
export { enumeration as enum }

/** Adds a path, written `/pets/{id}`. The definitions of its schemas become the document's components. */
export function path(template: string, ...setters: Setters<PathItem>): Setter<Document> {
  return (document) => {
    const defs = { ...document.components?.schemas }
    const dialect = document.openapi.startsWith("3.0") ? "openapi-3.0" : "openapi-3.1"
    const compiled = (value: unknown): unknown => {
      if (Schema.isSchema(value)) return makeWithDefs(value, { defs, dialect })
      return Array.isArray(value) ? value.map(compiled) : isObject(value) ? mapValues(value, compiled) : value
    }
    // OpenAPI has no such flag on a path, so each of its operations gets it.
    const { deprecated: isDeprecated, ...item } = apply<PathItem>({}, setters)
    const marked = isDeprecated ? mapOperations(item, deprecated) : item
    const extended = withPath(document, template, compiled(marked) as PathItem)
    return Object.keys(defs).length > 0
      ? { ...extended, components: { ...document.components, schemas: defs } }
      : extended
  }
}

export function operation(method: Method, ...setters: Setters<Operation>): Setter<PathItem> {
  return (item) => ({ ...item, [method]: apply(item[method] ?? {}, setters) })
}

export function operationId(id: string): Setter<Operation> {
  return (target) => ({ ...target, operationId: id })
}

export function tags(...names: ReadonlyArray<string>): Setter<Operation> {
  return (target) => ({ ...target, tags: [...(target.tags ?? []), ...names] })
}

/** A parameter in the path is always required. It replaces an earlier one of the same name and place. */
export function parameter(
  name: string,
  place: Parameter["in"],
  schema: Schema.Constraint,
  ...setters: Setters<Parameter>
): Sets<Pick<Operation, "parameters">> {
  const start: Parameter = { name, in: place, schema, ...(place === "path" && { required: true }) }
  return (target) => {
    const others = target.parameters?.filter((one) => !isSameParameter(one, start)) ?? []
    return { ...target, parameters: [...others, apply(start, setters)] }
  }
}

export function allowEmptyValue(target: Parameter): Parameter {
  return { ...target, allowEmptyValue: true }
}

export function jsonRequest(schema: Schema.Constraint, ...setters: Setters<RequestBody>): Setter<Operation> {
  return (target) => ({ ...target, requestBody: apply<RequestBody>({ content: jsonContent(schema) }, setters) })
}

/** Without a schema the response has no content. */
export function jsonResponse(
  status: number | string,
  schema: Schema.Constraint | undefined,
  text: string,
  ...setters: Setters<Response>
): Setter<Operation> {
  const start: Response = { description: text, ...(schema && { content: jsonContent(schema) }) }
  return (target) => ({ ...target, responses: { ...target.responses, [status]: apply(start, setters) } })
}

export function responseHeaders(headers: Readonly<Record<string, Schema.Constraint>>): Setter<Response> {
  return (target) => ({ ...target, headers: { ...target.headers, ...mapValues(headers, (schema) => ({ schema })) } })
}

export function description(text: string): Sets<{ readonly description?: string }> {
  return (target) => ({ ...target, description: text })
}

export function summary(text: string): Sets<{ readonly summary?: string }> {
  return (target) => ({ ...target, summary: text })
}

export function deprecated<T extends { readonly deprecated?: boolean }>(target: T): T {
  return { ...target, deprecated: true }
}

export function required<T extends { readonly required?: boolean }>(target: T): T {
  return { ...target, required: true }
}
