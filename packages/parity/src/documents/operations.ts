import { isObject, type Json, listAt, objectAt, own } from "../json.ts"
import { resolved } from "./references.ts"

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"]
/** OpenAPI says to ignore parameters of these names. */
const IGNORED_HEADERS = /^(accept|content-type)$/i

export interface Operation {
  readonly method: string
  readonly path: string
  readonly source: Json
  /** By place and name. One in the path goes by its position, since its name is not on the wire. */
  readonly parameters: ReadonlyMap<string, Json>
  /** The ways to be let in. Each maps what a scheme is on the wire to the scopes that it needs. */
  readonly security: ReadonlyArray<ReadonlyMap<string, ReadonlyArray<string>>>
}

/** A security scheme that `document` names without defining it is taken from `other`. */
export function operationsOf(document: Json, other: Json = {}): Array<Operation> {
  const schemes = {
    ...objectAt(other.components, "securitySchemes"),
    ...objectAt(document.components, "securitySchemes"),
  }
  const webhooks = Object.entries(objectAt(document, "webhooks")).map(
    ([name, item]) => [`webhook:${name}`, item] as const,
  )
  const paths = Object.entries(objectAt(document, "paths")).filter(([path]) => !path.startsWith("x-"))
  return [...paths, ...webhooks].flatMap(([written, given]) => {
    const item = { ...resolved(given), ...(given as Json) }
    // Hono's own spelling, which some generators leave in.
    const path = written.replace(/(?<=\/):(\w+)(?:\{[^/]*\})?/g, "{$1}")
    const names = Array.from(path.matchAll(/\{([^}]*)\}/g), (match) => match[1])
    return METHODS.flatMap((method): Array<Operation> => {
      const source = own(item, method)
      if (!isObject(source)) return []
      const parameters = [...listAt(item, "parameters"), ...listAt(source, "parameters")]
        .map(resolved)
        .filter((parameter) => !(parameter.in === "header" && IGNORED_HEADERS.test(String(parameter.name))))
        .map((parameter): [string, Json] => {
          const name = String(parameter.name)
          const key =
            parameter.in === "path" && names.includes(name)
              ? names.indexOf(name)
              : parameter.in === "header"
                ? name.toLowerCase()
                : name
          return [`${parameter.in} ${key}`, parameter]
        })
      const implied = names.map((name, index): [string, Json] => [
        `path ${index}`,
        { name, in: "path", schema: { type: "string" } },
      ])
      return [
        {
          method: method.toUpperCase(),
          path,
          source,
          parameters: new Map([...implied, ...parameters]),
          security: securityOf(source, document, schemes),
        },
      ]
    })
  })
}

export function labelOf({ method, path }: Pick<Operation, "method" | "path">): string {
  return `${method} ${path}`
}

function securityOf(operation: Json, document: Json, schemes: Json): Operation["security"] {
  const alternatives = listAt<Json>(operation.security ? operation : document, "security").filter(isObject)
  const onWire = (name: string): string => {
    const { type = name, scheme, in: place, name: key } = resolved(own(schemes, name))
    if (type === "apiKey") return `the ${place} ${place === "header" ? String(key).toLowerCase() : key}`
    return type === "http" ? `${String(scheme).toLowerCase()} authentication` : String(type)
  }
  const ways = alternatives.map(
    (way) => new Map(Object.keys(way).map((name) => [onWire(name), listAt<string>(way, name)])),
  )
  return ways.length > 0 ? ways : [new Map()]
}
