// What the validators and the description of a route say.
import type { ts } from "@zod-to-effect/project"
import type { Scope } from "./read/value.ts"

export type Part = "params" | "query" | "headers" | "payload"
/** Where OpenAPI says that a parameter is. */
export type Place = "path" | "query" | "header" | "cookie"

/** By the target of Hono's validator. */
export const PARTS: Readonly<Record<string, Part>> = {
  param: "params",
  query: "query",
  header: "headers",
  json: "payload",
}

export const PLACES = { params: "path", query: "query", headers: "header" } as const

/** The expression of a schema, with what the parameters in it stand for. */
export interface Zod {
  readonly zod: ts.Node
  readonly scope?: Scope | undefined
}

/** A part of an OpenAPI document, in which a `Zod` may stand for a JSON Schema. */
export type Fragment = Readonly<Record<string, unknown>>

export interface Answer {
  readonly status: number
  readonly description: string | undefined
  /** Set for a body that is text and not JSON, such as `text/plain` or `text/html`. */
  readonly mediaType?: string | undefined
  /** A Zod expression, a JSON Schema, any value, or no body, as for a redirect. */
  readonly body: Zod | { readonly json: unknown } | "unknown" | "none"
}

/** What Hono's document has, and an endpoint does not imply. */
export interface Besides extends Partial<Readonly<Record<Place, ReadonlyArray<Zod>>>> {
  readonly parameters?: ReadonlyArray<unknown> | undefined
  readonly requestBody?: Fragment | undefined
  readonly responses?: Fragment | undefined
  readonly components?: Fragment | undefined
  /** The parts that a validator checks without a word in the document. */
  readonly omit?: ReadonlyArray<Part> | undefined
}

export interface Description {
  readonly library: "hono-openapi" | "zod-openapi" | undefined
  readonly request: Partial<Record<Part, Zod>>
  readonly isPayloadRequired?: boolean | undefined
  /** hono-openapi documents a 400 for a route behind its validator. */
  readonly hasStandardRefusal: boolean
  readonly answers: ReadonlyArray<Answer>
  /** Constant fields of the OpenAPI operation, such as `summary`. */
  readonly documented: Readonly<Record<string, unknown>>
  readonly besides: Besides
  /** Hono's document leaves it out, or may. */
  readonly isHidden: boolean
}

export function isZod(part: unknown): part is Zod {
  return typeof (part as Partial<Zod> | null | undefined)?.zod?.getSourceFile === "function"
}

export function schemasIn(part: unknown): Array<Zod> {
  return isZod(part) ? [part] : typeof part === "object" && part !== null ? Object.values(part).flatMap(schemasIn) : []
}
