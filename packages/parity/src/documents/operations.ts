import { type Json, listAt, objectAt, own, type Schema } from "../json.ts"
import { isExtension, METHODS } from "./fields.ts"

/** OpenAPI says to ignore parameters of these names. */
const IGNORED_HEADERS = /^(accept|content-type)$/i
const WEBHOOK = "webhook:"

/** One way to be let in, by what each of its schemes is on the wire. */
export type Way = ReadonlyMap<string, { readonly scopes: ReadonlyArray<string>; readonly schemes: ReadonlyArray<Json> }>

export interface Operation {
  readonly method: string
  /** For a webhook `webhook:NAME`, and for a callback the expression of its URL. */
  readonly path: string
  readonly source: Json
  readonly pathItem: Json
  /** By place and name. One in the path goes by its position, since its name is not on the wire. */
  readonly parameters: ReadonlyMap<string, Json>
  readonly security: ReadonlyArray<Way>
  /** Those of the innermost level that states any. */
  readonly servers: ReadonlyArray<Json>
  /** The security schemes that it and its callbacks can name. */
  readonly schemes: Json
}

export interface Callback extends Operation {
  readonly name: string
  /** The same text for all spellings of its URL. */
  readonly target: string
}

/** A security scheme that `document` names without defining it is taken from `other`. */
export function operationsOf(document: Json, other: Json = {}): Array<Operation> {
  const schemes = {
    ...objectAt(other.components, "securitySchemes"),
    ...objectAt(document.components, "securitySchemes"),
  }
  return [
    ...itemsOf(objectAt(document, "paths")).flatMap(([written, item]) => {
      // Hono's own spelling, which some generators leave in.
      const path = written.replace(/(?<=\/):(\w+)(?:\{[^/]*\})?/g, "{$1}")
      return operationsIn(item, path, placeholdersOf(path), document, schemes)
    }),
    ...Object.entries(objectAt(document, "webhooks")).flatMap(([name, item]) =>
      operationsIn(item as Json, WEBHOOK + name, [], { security: document.security }, schemes),
    ),
  ]
}

export function callbacksOf({ source, schemes, path }: Operation): Array<Callback> {
  return Object.entries(objectAt(source, "callbacks")).flatMap(([name, callback]) =>
    itemsOf(callback as Json).flatMap(([expression, item]) =>
      operationsIn(item, expression, [], {}, schemes).map((operation) => ({
        ...operation,
        name,
        target: spelledAlike(expression, path),
      })),
    ),
  )
}

/** A header's name has no case, a path parameter goes by its position, and a lone expression needs no braces. */
function spelledAlike(expression: string, path: string): string {
  return expression
    .replace(/^\$[^{}]*$/, "{$&}")
    .replace(/\{\$(request|response)\.header\.[^}]*/g, (header) => header.toLowerCase())
    .replace(/(?<=\{\$request\.path\.)[^}]*/g, (name) => String(placeholdersOf(path).indexOf(name) + 1 || name))
}

function placeholdersOf(path: string): Array<string> {
  return Array.from(path.matchAll(/\{([^}]*)\}/g), (match) => match[1] as string)
}

export function isWebhook({ path }: Operation): boolean {
  return path.startsWith(WEBHOOK)
}

export function labelOf({ method, path }: Pick<Operation, "method" | "path">): string {
  return `${method} ${path}`
}

/** That of a parameter, a header or a media type. */
export function schemaOf(holder: Json): Schema {
  return (holder.schema ?? true) as Schema
}

/** The entries of `paths`, `responses` or a callback. */
export function itemsOf(holder: Json): Array<[string, Json]> {
  return Object.entries(holder).filter(([key]) => !isExtension(key)) as Array<[string, Json]>
}

/** `names` are those of the path's parameters, and `inherited` has the servers and security of the level above. */
function operationsIn(
  pathItem: Json,
  path: string,
  names: ReadonlyArray<string>,
  inherited: Json,
  schemes: Json,
): Array<Operation> {
  const sources = [
    ...METHODS.filter((method) => method in pathItem).map((method) => [method.toUpperCase(), pathItem[method]]),
    ...Object.entries(objectAt(pathItem, "additionalOperations")),
  ] as Array<[string, Json]>
  const implied = names.map((name, index): [string, Json] => [
    `path ${index}`,
    { name, in: "path", schema: { type: "string" } },
  ])
  return sources.map(([method, source]): Operation => {
    const declared = [...listAt<Json>(pathItem, "parameters"), ...listAt<Json>(source, "parameters")].filter(
      (parameter) => !(parameter.in === "header" && IGNORED_HEADERS.test(String(parameter.name))),
    )
    const order = asDeclared(names, declared)
    const parameters = new Map(implied)
    for (const parameter of declared) parameters.set(keyOf(parameter, order), parameter)
    const levels = [source, pathItem, inherited].map((level) => listAt<Json>(level, "servers"))
    return {
      method,
      path,
      source,
      pathItem,
      parameters,
      security: waysOf(listAt<Json>(source.security ? source : inherited, "security"), schemes),
      servers: levels.find((servers) => servers.length > 0) ?? [],
      schemes,
    }
  })
}

/** Where one placeholder of a path has no parameter and one parameter no placeholder, the two are each other's. */
function asDeclared(names: ReadonlyArray<string>, parameters: ReadonlyArray<Json>): ReadonlyArray<string> {
  const declared = parameters.filter((parameter) => parameter.in === "path").map(({ name }) => String(name))
  const [spare, another] = new Set(declared.filter((name) => !names.includes(name)))
  if (spare === undefined || another !== undefined) return names
  const open = names.filter((name) => !declared.includes(name))
  return open.length === 1 ? names.map((name) => (name === open[0] ? spare : name)) : names
}

function keyOf(parameter: Json, names: ReadonlyArray<string>): string {
  const name = String(parameter.name)
  if (parameter.in === "querystring") return "querystring"
  if (parameter.in === "path" && names.includes(name)) return `path ${names.indexOf(name)}`
  return `${parameter.in} ${parameter.in === "header" ? name.toLowerCase() : name}`
}

function waysOf(requirements: ReadonlyArray<Json>, schemes: Json): Array<Way> {
  const ways = requirements.map((requirement) => {
    const way = new Map<string, { scopes: Array<string>; schemes: Array<Json> }>()
    for (const name of Object.keys(requirement)) {
      // Since 3.2 a requirement may name its scheme by a reference.
      const scheme = (own(schemes, name) ??
        own(schemes, name.replace("#/components/securitySchemes/", "")) ??
        {}) as Json
      const key = onWire(scheme, name)
      const earlier = way.get(key) ?? { scopes: [], schemes: [] }
      way.set(key, {
        scopes: [...earlier.scopes, ...listAt<string>(requirement, name)],
        schemes: [...earlier.schemes, scheme],
      })
    }
    return way
  })
  return ways.length > 0 ? ways : [new Map()]
}

function onWire({ type, scheme, in: place, name: key }: Json, name: string): string {
  if (type === "apiKey") return `the ${place} ${place === "header" ? String(key).toLowerCase() : key}`
  return type === "http" ? `${String(scheme).toLowerCase()} authentication` : String(type ?? name)
}
