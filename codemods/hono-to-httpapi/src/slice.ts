import type { Module, ts } from "@zod-to-effect/project"
import type { Route } from "./route.ts"

export interface Slice {
  readonly group: string
  /** The file of the Hono routes. */
  readonly module: Module
  /** The path of its files, before `.contract.ts`. */
  readonly stem: string
  /** By the id of the endpoint. */
  readonly routes: ReadonlyMap<string, Route>
}

export interface Printed {
  readonly text: string
  readonly toExport: ReadonlySet<ts.Node>
}
