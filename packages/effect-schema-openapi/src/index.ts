export * as OpenApi from "./builder.ts"
export { type Dialect, type JsonSchemaOptions, makeWithDefs, toJsonSchema } from "./json-schema.ts"
export { NoJsonFormError } from "./wire.ts"
