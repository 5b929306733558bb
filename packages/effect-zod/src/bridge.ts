import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { UnderivableError } from "./deriver.ts"
import type { Dialect } from "./dialect.ts"
import { each } from "./each.ts"
import type { Wrappers } from "./from-zod.ts"
import { Interpreter } from "./interpreter.ts"
import { setNaming, type ZodOptions } from "./naming.ts"
import { annotatedCopy, overrideZod, withStatics } from "./statics.ts"

export interface Bridge {
  zod(schema: Schema.Constraint, options?: ZodOptions | number): never
  withZod(schema: Schema.Top): never
  withZodRef(schema: Schema.Top): never
  zodEach(schemas: object): never
}

/** The functions of one entry point. Each entry gives them the static types of its own Zod. */
export function bridge<Z>(dialect: Dialect<Z>): Bridge {
  const interpreter = new Interpreter(dialect)
  const derived = new WeakMap<SchemaAST.AST, Z>()

  function zod(schema: Schema.Constraint, options?: ZodOptions | number): Z {
    if (!Schema.isSchema(schema)) throw new TypeError("zod() takes an Effect schema")
    const { ast } = schema
    const nameAs = typeof options === "object" ? options.nameAs : undefined
    if (nameAs !== undefined) {
      setNaming(schema, nameAs)
      derived.delete(ast)
    }
    let result = derived.get(ast)
    if (!result) {
      result = SchemaAST.isOptional(ast) ? interpreter.key(ast, {}) : interpreter.value(ast, {})
      derived.set(ast, result)
    }
    return result
  }

  const withZod = withStatics((schema) => ({ zod: zod(schema) }))
  const withRef = withStatics((schema) => ({ zod: zod(schema, { nameAs: "ref" }) }))
  const withZodRef = (schema: Schema.Top): Schema.Top => withRef(annotatedCopy(schema))

  const zodEach = (schemas: object): unknown => each(schemas, zod)

  return { zod, zodEach, withZod, withZodRef } as Bridge
}

/** An entry point for `require`, whose callers hold Zod's CommonJS build and its classes. */
export function commonJsEntry<Z>(dialect: Dialect<Z>, wrappers: Wrappers): object {
  return { ...bridge(dialect), ...wrappers, withStatics, overrideZod, UnderivableError }
}
