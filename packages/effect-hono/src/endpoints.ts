import type * as Context from "effect/Context"
import type * as Schema from "effect/Schema"
import * as HttpApi from "effect/http-api/HttpApi"
import type * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import type * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import { asGiven } from "./wire.ts"

/** An endpoint, with what its group and API add to it. */
export interface Endpoint {
  readonly group: HttpApiGroup.Top
  readonly endpoint: HttpApiEndpoint.Top
  readonly mergedAnnotations: Context.Context<never>
  readonly successes: ReadonlyMap<number, ReadonlyArray<Schema.Top>>
  readonly errors: ReadonlyMap<number, ReadonlyArray<Schema.Top>>
}

export function endpointsOf(api: HttpApi.Top): Array<Endpoint> {
  const all: Array<Endpoint> = []
  HttpApi.reflect(api, { onGroup: () => undefined, onEndpoint: (endpoint) => void all.push(endpoint) })
  return all.map((found) => ({ ...found, endpoint: withGivenParts(found.endpoint) }))
}

/** Without what `asWritten` has changed for Effect's client. */
function withGivenParts(endpoint: HttpApiEndpoint.Top): HttpApiEndpoint.Top {
  const part = (schema: Schema.Top | undefined): PropertyDescriptor => ({ value: schema && asGiven(schema) })
  const { params, query, headers } = endpoint
  const parts = { params: part(params), query: part(query), headers: part(headers) }
  return Object.create(endpoint, parts) as HttpApiEndpoint.Top
}

export function payloadOf({ identifier, payload }: HttpApiEndpoint.Top): Schema.Top | undefined {
  const all = [...payload.values()]
  const [first] = all
  if (first && (all.length > 1 || first.schemas.length > 1 || first.encoding._tag !== "Json"))
    throw new Error(`effect-hono serves one JSON payload, and the endpoint "${identifier}" has another kind`)
  return first && asGiven(first.schemas[0])
}

export function isAsWritten(endpoint: HttpApiEndpoint.Top): boolean {
  return "disableCodecs" in endpoint && endpoint.disableCodecs === true
}
