// The parts of an OpenAPI document that the builder writes.
import type * as JsonSchema from "effect/JsonSchema"
import type * as Schema from "effect/Schema"

export type Setter<T> = (target: T) => T
export type Method = "get" | "put" | "post" | "delete" | "options" | "head" | "patch" | "trace"

/** Until its path joins a document, a schema is still an Effect one. */
type AnySchema = JsonSchema.JsonSchema | Schema.Constraint
type Content = Readonly<Record<string, { readonly schema: AnySchema }>>

export interface Document {
  readonly openapi: string
  readonly info: Info
  readonly servers?: ReadonlyArray<Server>
  readonly paths: Readonly<Record<string, PathItem>>
  readonly components?: {
    readonly schemas?: JsonSchema.Definitions
    readonly securitySchemes?: Readonly<Record<string, object>>
  }
  readonly security?: ReadonlyArray<object>
  readonly tags?: ReadonlyArray<{ readonly name: string }>
}

export interface Info {
  readonly title: string
  readonly version: string
  readonly summary?: string
  readonly description?: string
  readonly license?: { readonly name: string; readonly url?: string }
}

export interface Server {
  readonly url: string
  readonly description?: string
  readonly variables?: Readonly<Record<string, Variable>>
}

export interface Variable {
  readonly default: string
  readonly description?: string
  readonly enum?: ReadonlyArray<string>
}

export type PathItem = { readonly [M in Method]?: Operation } & {
  readonly summary?: string
  readonly description?: string
  readonly deprecated?: boolean
  readonly servers?: ReadonlyArray<Server>
  readonly parameters?: ReadonlyArray<Parameter>
}

export interface Operation {
  readonly operationId?: string
  readonly summary?: string
  readonly description?: string
  readonly deprecated?: boolean
  readonly tags?: ReadonlyArray<string>
  readonly security?: ReadonlyArray<object>
  readonly parameters?: ReadonlyArray<Parameter>
  readonly requestBody?: RequestBody
  readonly responses?: Readonly<Record<string, Response>>
}

export interface Parameter {
  readonly name: string
  readonly in: "query" | "header" | "path" | "cookie"
  readonly schema: AnySchema
  readonly description?: string
  readonly required?: boolean
  readonly deprecated?: boolean
  readonly allowEmptyValue?: boolean
}

export interface RequestBody {
  readonly content: Content
  readonly description?: string
  readonly required?: boolean
}

export interface Response {
  readonly description: string
  readonly content?: Content
  readonly headers?: Readonly<Record<string, { readonly schema: AnySchema }>>
}

export const METHODS: ReadonlyArray<Method> = ["get", "put", "post", "delete", "options", "head", "patch", "trace"]
