import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { UnderivableError } from "./deriver.ts"
import type { Dialect } from "./dialect.ts"
import { type FromZodOptions, wrap } from "./from-zod.ts"
import { Interpreter } from "./interpreter.ts"
import { setNaming, type ZodOptions } from "./naming.ts"
import { annotatedCopy, overrideZod, withStatics } from "./statics.ts"

export interface Bridge {
  zod(schema: Schema.Constraint, options?: ZodOptions | number): never
  withZod(schema: Schema.Top): never
  withZodRef(schema: Schema.Top): never
  zodEach(schemas: object): never
  fromZod(schema: object, options?: FromZodOptions): never
  fromZodEach(schemas: object): never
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

  const fromZod = (schema: object, options?: FromZodOptions): Schema.Top => wrap(dialect, schema as Z, options)
  const zodEach = (schemas: object): unknown => each(schemas, zod)
  // Zod looks at the members of a shape only when it parses, so one that is no schema must not throw before.
  const fromMember = (member: object | null): Schema.Top =>
    typeof member === "object" && member !== null && dialect.foreign(member as Z)
      ? fromZod(member)
      : Schema.suspend(() => fromZod(member as object))
  const fromZodEach = (schemas: object): unknown => each(schemas, fromMember)

  return { zod, zodEach, withZod, withZodRef, fromZod, fromZodEach } as Bridge
}

function each(schemas: object, change: (schema: never) => unknown): unknown {
  if (Array.isArray(schemas)) return schemas.map((schema) => change(schema as never))
  return Object.fromEntries(Object.entries(schemas).map(([key, schema]) => [key, change(schema as never)]))
}

/** An entry point for `require`, whose callers hold Zod's CommonJS build and its classes. */
export function commonJsEntry<Z>(dialect: Dialect<Z>): object {
  return { ...bridge(dialect), withStatics, overrideZod, UnderivableError }
}
