import type { Module, ts } from "@zod-to-effect/project"
import type { Description } from "./description.ts"
import type { Router } from "./read/routers.ts"

export { type Answer, type Description, type Part, PARTS } from "./description.ts"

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
  /** Its router, or one on the way to the app, has an `onError` of its own. */
  readonly hasOwnErrors: boolean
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
