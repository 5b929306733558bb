import { toJsonSchema } from "../src/index.ts"

export const of = (schema, options = {}) => toJsonSchema(schema, { dialect: "openapi-3.1", ...options })
export const text = { type: "string" }
export const number = { type: "number" }
export const object = (properties, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  ...(required.length > 0 && { required }),
})
export const list = (items) => ({ type: "array", items })
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
export const holding = (root, schemas) => ({ ...root, components: { schemas } })
export const named = (identifier, schema) => schema.annotate({ identifier })
