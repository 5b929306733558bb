// The type side of a step such as `trim`: what `is`, `make`, encoding and arbitraries know of its result.
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { filter } from "./ast.ts"
import { type LinkRecipe, RECIPE } from "./recipe.ts"

/** Whether `ast` is parsing what the step with this recipe just gave. The type side is a copy without the link. */
export function isDecoding(ast: SchemaAST.AST, recipe: LinkRecipe): boolean {
  return (ast.encoding?.[0].transformation as { readonly [RECIPE]?: LinkRecipe } | undefined)?.[RECIPE] === recipe
}

/** A string that passes `test`. Decoding skips the test, which so changes no verdict and takes no time. */
export function resultText(
  recipe: LinkRecipe,
  expected: string,
  test: (text: string) => boolean,
  arbitraryConstraint: Schema.Annotations.Filter["arbitraryConstraint"],
): SchemaAST.AST {
  const annotations = { expected, arbitraryConstraint, [RECIPE]: { kind: "result" } }
  return Schema.String.check(Schema.makeFilter((text, ast) => isDecoding(ast, recipe) || test(text), annotations)).ast
}

/** The like for a pipe, whose result is also one of `from`. */
export function givenBy(recipe: LinkRecipe, from: SchemaAST.AST): SchemaAST.Filter<unknown> {
  const test = Schema.is(Schema.make<Schema.Top>(from))
  const constraints = (from.checks ?? []).map(({ annotations }) => annotations?.arbitraryConstraint)
  return Schema.makeFilter((value, ast) => isDecoding(ast, recipe) || test(value), {
    expected: "a value that the start of the pipe gives",
    arbitraryConstraint: Object.assign({}, ...constraints),
    [RECIPE]: { kind: "result" },
  })
}

/** Gives a bare string the `format` keyword in Effect's JSON Schema, which tells only of the encoded side. */
export function withFormatKeyword(ast: SchemaAST.AST, format: string): SchemaAST.AST {
  if (ast._tag !== "String" || ast.checks || ast.encoding || ast.annotations?.identifier !== undefined) return ast
  const keyword = filter({ kind: "result" }, "a string", () => true, { toJsonSchema: () => ({ format }) })
  return Schema.make<Schema.String>(ast).check(keyword).ast
}
