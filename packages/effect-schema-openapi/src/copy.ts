import type * as SchemaAST from "effect/SchemaAST"

export function copy<A extends SchemaAST.AST>(ast: A, changes: Record<string, unknown>): A {
  return Object.assign(Object.create(Object.getPrototypeOf(ast)), ast, changes)
}
