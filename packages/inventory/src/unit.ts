import type { Module, ts } from "@zod-to-effect/project"

/**
 * `shape` is a record of schemas, `list` an array of them, `factory` a function that returns one, and `static` a `zod`
 * that is written by hand on a class or an Effect schema.
 */
export type UnitKind = "schema" | "shape" | "list" | "factory" | "inline" | "static"

/** One thing that is migrated or kept as a whole. */
export interface Unit {
  readonly kind: UnitKind
  readonly module: Module
  /** A variable or function declaration; for an inline schema, its expression; for a static, its member. */
  readonly node: ts.Node
  readonly name: string
  /** Set where the Effect form exists already: the name that it has beside this declaration. */
  readonly migratedAs?: string | undefined
}
