import type { Module, ts } from "@zod-to-effect/project"
import type { Router } from "./read/routers.ts"

export type Part = "params" | "query" | "headers" | "payload"

/** By the target of Hono's validator. */
export const PARTS: Readonly<Record<string, Part>> = {
  param: "params",
  query: "query",
  header: "headers",
  json: "payload",
}

export interface Answer {
  readonly status: number
  readonly description: string | undefined
  /** Set for a body that is text and not JSON, such as `text/plain` or `text/html`. */
  readonly mediaType?: string | undefined
  /** A Zod expression, a JSON Schema, any value, or no body, as for a redirect. */
  readonly body: { readonly zod: ts.Node } | { readonly json: unknown } | "unknown" | "none"
}

/** What a route's validators and description say. */
export interface Description {
  readonly library: "hono-openapi" | "zod-openapi" | undefined
  readonly request: Partial<Record<Part, ts.Node>>
  readonly isPayloadRequired?: boolean | undefined
  /** hono-openapi's validator gives its own 400. */
  readonly hasStandardRefusal: boolean
  readonly answers: ReadonlyArray<Answer>
  /** Constant fields of the OpenAPI operation, such as `summary`. */
  readonly documented: Readonly<Record<string, unknown>>
}

/** Why a route stays on Hono. */
export class Obstacle extends Error {
  /** It is no request with one JSON answer, so waiting will not help. */
  readonly isForGood: boolean

  constructor(reason: string, isForGood = false) {
    super(reason)
    this.isForGood = isForGood
  }
}

export interface Route {
  readonly method: string
  /** From the outermost app, as Hono spells it. */
  readonly path: string
  readonly module: Module
  readonly call: ts.CallExpression
  readonly router: Router
  readonly root: Router
  /** Whether `root` is the app of its package. */
  readonly isInMainApp: boolean
  /** The argument that is the handler. */
  readonly argument: ts.Node | undefined
  readonly handler: ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | undefined
  readonly description: Description | undefined
  readonly obstacle: Obstacle | undefined
}

/** Without the patterns of parameters, which stay Hono's to check. */
export function endpointPath({ path }: Pick<Route, "path">): string {
  return path.replace(/(:\w+)\{.*?\}(?=\/|$)/g, "$1")
}

export function keyOf(route: Pick<Route, "method" | "path">): string {
  return `${route.method} ${endpointPath(route)}`
}
