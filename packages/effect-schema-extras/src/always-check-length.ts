import { Effect, type Schema, SchemaAST, SchemaIssue, SchemaTransformation } from "effect"
import { asFirstParameter, copy, rebuild } from "./ast.ts"
import { type CheckRecipe, type LinkRecipe, RECIPE } from "./recipe.ts"

/**
 * Also reports a string's length checks for an array, and an array's for a string, as Zod 4 does. It only adds
 * messages to a value that fails anyway, so removing it changes no verdict.
 */
export function alwaysCheckLength<S extends Schema.Top>(self: S): S["Rebuild"] {
  const { ast } = self
  const checks = ((ast.checks ?? []) as ReadonlyArray<SchemaAST.Check<unknown>>).filter(isLengthCheck)
  const isOtherKind = ast._tag === "String" ? Array.isArray : (input: unknown): boolean => typeof input === "string"
  const run: SchemaAST.Declaration["run"] = () => (input, _, options) => {
    const issues = (isOtherKind(input) ? checks : []).flatMap((check) => {
      const issue = check.run(ast._tag === "String" ? "x".repeat((input as []).length) : input, ast, options)
      return issue ? new SchemaIssue.Filter(check, issue) : []
    })
    return issues.length === 0
      ? Effect.succeed(input)
      : Effect.fail(new SchemaIssue.Composite(ast, [new SchemaIssue.InvalidType(ast), ...issues]))
  }
  // A declaration, because a union shows a value only to the members that may take its type.
  const encoded = SchemaAST.toEncoded(ast)
  const gate = new SchemaAST.Declaration([encoded], run, { toCodec: asFirstParameter })
  const passthrough = copy(SchemaTransformation.passthrough(), { [RECIPE]: { kind: "gate" } satisfies LinkRecipe })
  const link = new SchemaAST.Link(copy(gate, { context: encoded.context }), passthrough)
  return rebuild(self, copy(ast, { encoding: [...(ast.encoding ?? []), link] }))
}

function isLengthCheck(check: SchemaAST.Check<unknown>): check is SchemaAST.Filter<unknown> {
  const recipe = check.annotations?.[RECIPE] as CheckRecipe | undefined
  const name = recipe?.kind === "bound" ? recipe.measure : check.annotations?.representation?.id
  return check._tag === "Filter" && /(length|codePoints|NonEmpty)$/i.test(name ?? "")
}
