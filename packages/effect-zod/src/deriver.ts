import type * as SchemaAST from "effect/SchemaAST"
import type { Dialect } from "./dialect.ts"

/** Where in a schema the interpreter is. */
export interface Place {
  readonly parent?: Place
  readonly key?: PropertyKey
}

/** The interpreter, as its cases see it. */
export interface Deriver<Z> {
  readonly dialect: Dialect<Z>
  /** The schema of a value. */
  value(ast: SchemaAST.AST, place: Place): Z
  /** The schema of a field or tuple element, which may be missing. */
  key(ast: SchemaAST.AST, place: Place): Z
}

export function at(parent: Place, key: PropertyKey): Place {
  return { parent, key }
}

/** Thrown by `zod()` for a schema that has no Zod counterpart. */
export class UnderivableError extends Error {
  override readonly name = "UnderivableError"
  readonly path: ReadonlyArray<PropertyKey>

  constructor(place: Place, reason: string) {
    const path: Array<PropertyKey> = []
    for (let step: Place | undefined = place; step?.key !== undefined; step = step.parent) path.unshift(step.key)
    const where = path.length > 0 ? path.map(String).join(".") : "the root"
    super(`Cannot derive a Zod schema at ${where}: ${reason}. To give one yourself, use overrideZod(zodSchema) there.`)
    this.path = path
  }
}
