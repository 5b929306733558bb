export const text = { type: "string" }
export const object = (properties, required = Object.keys(properties)) => ({ type: "object", properties, required })
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
export const json = (schema) => ({ content: { "application/json": { schema } } })

export function documentOf(paths, more = {}) {
  return { openapi: "3.1.0", info: { title: "Case", version: "1" }, paths, ...more }
}

/** A document whose one operation takes `schema`. */
export function taking(schema, schemas = {}, openapi = "3.1.0") {
  return documentOf(
    { "/a": { post: { requestBody: json(schema), responses: {} } } },
    { openapi, components: { schemas } },
  )
}

export const onWire = ({ differences }) => differences.filter(({ severity }) => severity !== "docs")
export const lines = (report) =>
  onWire(report).map(({ severity, where, message }) => `${severity} ${where}: ${message}`)
