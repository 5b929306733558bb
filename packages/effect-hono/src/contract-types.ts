// What Hono's typed client is told of a route, from the route's endpoint.
import type { TypedResponse } from "hono"
import type { StatusCode } from "hono/utils/http-status"
import type { JSONParsed } from "hono/utils/types"
import type { CheckedTarget } from "./checks.ts"
import type { Sent } from "./validator-types.ts"
import type { Writable } from "effect-schema-extras"

interface Keys {
  param: "~Params"
  query: "~Query"
  header: "~Headers"
  json: "~Payload"
}

/** Effect's types put a codec around each schema, although `asWritten` does not. */
type Given<Codec> = Codec extends { readonly schema: infer S } ? S : never
type Part<Endpoint, On extends CheckedTarget, Side extends "Type" | "Encoded"> =
  Given<Endpoint[Keys[On] & keyof Endpoint]> extends { readonly [Key in Side]: infer T } ? Writable<T> : never
type Joined<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

/** As a validator has the targets `On`: outside JSON, a client passes text. */
export type RequestOf<Endpoint, On extends CheckedTarget> = {
  in: {} & Joined<On extends unknown ? Sent<Part<Endpoint, On, "Encoded">, On> : never>
  out: { [Key in On]: Part<Endpoint, Key, "Type"> }
}

/** As `createRoute` has them: a client passes what the schemas take. */
export type EncodedRequestOf<Endpoint, On extends CheckedTarget> = {
  in: { [Key in On]: Part<Endpoint, Key, "Encoded"> }
  out: { [Key in On]: Part<Endpoint, Key, "Type"> }
}

type Typed<S> = S extends { readonly "~answer"?: readonly [infer Status extends StatusCode, infer Body] }
  ? Response &
      ([Body] extends [void]
        ? TypedResponse<{}, Status, string>
        : TypedResponse<JSONParsed<Writable<Body>>, Status, "json">)
  : never

/** The endpoint's successes and errors, each with its status. */
export type AnswersOf<Endpoint> = Promise<Typed<Given<Endpoint[("~Success" | "~Error") & keyof Endpoint]>>>
