// What a contract needs to describe a route as Hono served it.
import * as Context from "effect/Context"
import type * as JsonSchema from "effect/JsonSchema"
import * as Schema from "effect/Schema"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import type { ZodGenerator } from "./documented.ts"
import { forRequest, forResponse } from "./wire.ts"

/** What a request may hold, what a response may, or that without undeclared keys. */
export type Side = "encoded" | "type" | "closed"

/** What `response` was given. */
export const described = /* @__PURE__ */ new WeakMap<
  object,
  { body: Schema.Top; description: string | undefined; status: number }
>()
/** Schemas of another library, with the way to their JSON Schema. */
export const foreign = /* @__PURE__ */ new WeakMap<object, (side: Side, by?: ZodGenerator) => JsonSchema.JsonSchema>()
/** The schemas of that library themselves. */
export const wrapped = /* @__PURE__ */ new WeakMap<object, object>()

/**
 * Options for an `HttpApiEndpoint` whose schemas see the request as it is. Effect would put its own codecs in front,
 * which read `"1"` as a number and `null` as `undefined`. The type stays, because Effect's type for `disableCodecs`
 * refuses schemas that coerce.
 */
export function asWritten<const Options extends object>(options: Options): Options {
  const parts = Object.entries(options).map(([name, part]: [string, unknown]) => [
    name,
    /^(params|query|headers|payload)$/.test(name) && Schema.isSchema(part) ? forRequest(part) : part,
  ])
  return { ...Object.fromEntries(parts), disableCodecs: true }
}

/** A success or error with its status. The description is the response's, and leaves the schema's own alone. */
export function response<S extends Schema.Top, const Status extends number = number>(
  status: Status,
  body: S,
  description?: string,
): S["Rebuild"] & { readonly "~answer"?: readonly [Status, S["Type"]] } {
  const schema = HttpApiSchema.status(status)(forResponse(body))
  described.set(schema, { body, description, status })
  return schema
}

export function noContent<const Status extends number>(
  status: Status,
  description?: string,
): Schema.Void & { readonly "~answer"?: readonly [Status, void] } {
  const schema = HttpApiSchema.status(status)(Schema.Void)
  described.set(schema, { body: Schema.Void, description, status })
  return schema
}

/** The answer to an invalid request, in the shape of hono-openapi's validator. */
export const InvalidRequest = /* @__PURE__ */ (() =>
  response(
    400,
    Schema.Struct({ success: Schema.Literal(false), error: Schema.Array(Schema.Unknown), data: Schema.Unknown }),
    "Validation Error",
  ))()

/** `request.body.required` of @hono/zod-openapi. With `false`, a request without JSON gives `{}`, unchecked. */
export const PayloadRequired = /* @__PURE__ */ Context.Reference<boolean | undefined>("effect-hono/PayloadRequired", {
  defaultValue: () => undefined,
})

/** The side of their schemas that responses are documented by. With `"closed"`, an undeclared key is a mismatch. */
export const ResponseSide = /* @__PURE__ */ Context.Reference<Side>("effect-hono/ResponseSide", {
  defaultValue: () => "type",
})
