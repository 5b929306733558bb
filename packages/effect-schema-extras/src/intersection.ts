import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import { parserOf } from "./ast.ts"
import { merge } from "./merge.ts"
import { type NodeRecipe, RECIPE } from "./recipe.ts"
import type { Wrapper } from "./wrapper.ts"

export interface intersection<A extends Schema.Constraint, B extends Schema.Constraint> extends Wrapper<
  intersection<A, B>,
  "intersection",
  A | B
> {
  readonly Type: A["Type"] & B["Type"]
  readonly Encoded: A["Encoded"] & B["Encoded"]
  readonly "~left": A
  readonly "~right": B
}

/** Decodes the input with both schemas and merges the results. The two must give plain objects, not classes. */
export function intersection<A extends Schema.Constraint, B extends Schema.Constraint>(
  left: A,
  right: B,
): intersection<A, B> {
  const run: SchemaAST.Declaration["run"] = (sides) => {
    const parsers = sides.map(parserOf)
    return (input, ast, options) =>
      Effect.flatMap(
        Effect.forEach(parsers, (parse) => Effect.result(parse(input, options))),
        (results): Effect.Effect<unknown, SchemaIssue.Issue> => {
          const [first, ...others] = results.filter(Result.isFailure).map(({ failure }) => failure)
          if (first) return Effect.fail(new SchemaIssue.Composite(ast, [first, ...others]))
          const [a, b] = results.map((result) => Result.getOrThrow(result))
          const merged = merge(a, b)
          return Option.isSome(merged)
            ? Effect.succeed(merged.value)
            : Effect.fail(new SchemaIssue.InvalidValue({ message: "The two results could not be merged" }))
        },
      )
  }
  const annotations = { [RECIPE]: { kind: "intersection" } satisfies NodeRecipe, toCodecJson: () => undefined }
  return Schema.make(new SchemaAST.Declaration([left.ast, right.ast], run, annotations))
}
