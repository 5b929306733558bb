// Schema classes cost a construction on the way in and a test on the way out, and Hono's handlers know plain objects.
import type * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { changed, rewriter } from "./rewrite.ts"

/** The same schema, with the struct of each class that has no checks of its own in the place of the class. */
export const withoutClasses = /* @__PURE__ */ rewriter((ast) => {
  const struct = isClass(ast) && !ast.checks && ast.encoding?.length === 1 ? ast.encoding[0].to : undefined
  return struct ? changed(struct, { context: ast.context }) : ast
})

const marked = /* @__PURE__ */ rewriter((ast) => (isClass(ast) ? changed(ast, { encoding: undefined }) : ast))

export function mayHoldClass(schema: Schema.Top): boolean {
  return marked(schema) !== schema
}

function isClass(ast: SchemaAST.AST): boolean {
  return ast._tag === "Declaration" && ast.annotations?.["~constructor"] !== undefined
}
