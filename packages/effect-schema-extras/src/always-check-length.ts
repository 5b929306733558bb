import type * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import { gated, rebuild } from "./ast.ts"
import { type CheckRecipe, RECIPE } from "./recipe.ts"

/**
 * Also reports a string's length checks for an array, and an array's for a string, as Zod 4 does. It only adds
 * messages to a value that fails anyway, so removing it changes no verdict.
 */
export function alwaysCheckLength<S extends Schema.Top>(self: S): S["Rebuild"] {
  const { ast } = self
  // A schema that coerces takes the other kind.
  if (SchemaAST.toEncoded(ast)._tag !== ast._tag) return rebuild(self, ast)
  const checks = ((ast.checks ?? []) as ReadonlyArray<SchemaAST.Check<unknown>>).filter(isLengthCheck)
  const isOtherKind = ast._tag === "String" ? Array.isArray : (input: unknown): boolean => typeof input === "string"
  const inspect = (input: unknown, options: SchemaAST.ParseOptions): SchemaIssue.Issue | undefined => {
    const issues = (isOtherKind(input) ? checks : []).flatMap((check) => {
      const issue = check.run(ast._tag === "String" ? "x".repeat((input as []).length) : input, ast, options)
      return issue ? new SchemaIssue.Filter(check, issue) : []
    })
    return issues.length === 0
      ? undefined
      : new SchemaIssue.Composite(ast, [new SchemaIssue.InvalidType(ast), ...issues])
  }
  return rebuild(self, gated(ast, inspect))
}

function isLengthCheck(check: SchemaAST.Check<unknown>): check is SchemaAST.Filter<unknown> {
  const recipe = check.annotations?.[RECIPE] as CheckRecipe | undefined
  const name = recipe?.kind === "bound" ? recipe.measure : check.annotations?.representation?.id
  return check._tag === "Filter" && /(length|codePoints|NonEmpty)$/i.test(name ?? "")
}
