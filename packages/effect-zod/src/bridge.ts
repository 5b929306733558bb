import { Schema, SchemaAST } from "effect"
import { UnderivableError } from "./deriver.ts"
import type { Dialect } from "./dialect.ts"
import { Interpreter } from "./interpreter.ts"
import { overrideZod, withStatics } from "./statics.ts"

export interface Bridge {
  zod(schema: Schema.Constraint): never
  zodEach(schemas: object): never
}

/** The functions of one entry point. Each entry gives them the static types of its own Zod. */
export function bridge<Z>(dialect: Dialect<Z>): Bridge {
  const interpreter = new Interpreter(dialect)
  const derived = new WeakMap<SchemaAST.AST, Z>()

  function zod(schema: Schema.Constraint): Z {
    if (!Schema.isSchema(schema)) throw new TypeError("zod() takes an Effect schema")
    const { ast } = schema
    let result = derived.get(ast)
    if (!result) {
      result = SchemaAST.isOptional(ast) ? interpreter.key(ast, {}) : interpreter.value(ast, {})
      derived.set(ast, result)
    }
    return result
  }

  function zodEach(schemas: object): unknown {
    if (Array.isArray(schemas)) return schemas.map(zod)
    return Object.fromEntries(Object.entries(schemas).map(([key, schema]) => [key, zod(schema)]))
  }

  return { zod, zodEach } as Bridge
}

/** An entry point for `require`, whose callers hold Zod's CommonJS build and its classes. */
export function commonJsEntry<Z>(dialect: Dialect<Z>): object {
  return { ...bridge(dialect), withStatics, overrideZod, UnderivableError }
}
