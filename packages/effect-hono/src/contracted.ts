// The mark on a handler of `byContract`, by which the mount and the document find it among an app's routes.
import { findTargetHandler } from "hono/utils/handler"
import type { Served } from "./served.ts"

export const CONTRACTED = /* @__PURE__ */ Symbol.for("effect-hono/contracted")

export interface Contracted {
  /** Those that the app's document has. */
  readonly routes: () => Promise<ReadonlyArray<Served>>
}

export function contractOf(handler: Function): Contracted | undefined {
  return Reflect.get(findTargetHandler(handler), CONTRACTED) as Contracted | undefined
}
