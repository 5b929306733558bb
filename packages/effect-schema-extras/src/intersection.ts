import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { parserOf } from "./ast.ts"
import { seeingInput } from "./input-side.ts"
import { merge } from "./merge.ts"
import { copy } from "./parts.ts"
import { isPlainObject } from "./plain-object.ts"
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

type Sides = readonly [Schema.Top, Schema.Top]

/** Decodes the input with both schemas and merges the results. The two must give plain objects, not classes. */
export function intersection<A extends Schema.Constraint, B extends Schema.Constraint>(
  left: A,
  right: B,
): intersection<A, B> {
  const annotations = { [RECIPE]: { kind: "intersection" } satisfies NodeRecipe, toCodecJson, toCodecArbitrary }
  return Schema.make(new SchemaAST.Declaration([left.ast, right.ast], merging(merge), annotations))
}

function merging(join: typeof merge): SchemaAST.Declaration["run"] {
  return (sides) => {
    const [left, right] = sides.map(parserOf) as [ReturnType<typeof parserOf>, ReturnType<typeof parserOf>]
    return (input, ast, options) =>
      Effect.flatMapEager(outcomeOf(left(input, options)), (a) =>
        Effect.flatMapEager(outcomeOf(right(input, options)), (b): Effect.Effect<unknown, SchemaIssue.Issue> => {
          if (Result.isFailure(a) || Result.isFailure(b)) {
            const issues = [a, b].filter(Result.isFailure).map(({ failure }) => failure)
            return Effect.fail(new SchemaIssue.Composite(ast, issues as [SchemaIssue.Issue]))
          }
          const merged = join(a.success, b.success)
          return Option.isSome(merged)
            ? Effect.succeed(merged.value)
            : Effect.fail(new SchemaIssue.InvalidValue({ message: "The two results could not be merged" }))
        }),
      )
  }
}

/** Unlike `Effect.result`, it does not make a finished parse wait for a fiber. */
function outcomeOf<A, E>(parsing: Effect.Effect<A, E>): Effect.Effect<Result.Result<A, E>> {
  return Effect.matchEager(parsing, { onSuccess: Result.succeed, onFailure: Result.fail })
}

/** Each side converts its own keys. One that lets a key through must not contradict the side that converts it. */
function toCodecJson(encoded: Sides): SchemaAST.Link {
  const sides = encoded.map(({ ast }) => Schema.toCodecJson(Schema.make<Schema.Top>(seeingInput(ast))).ast)
  const run: SchemaAST.Declaration["run"] = (parameters) => (input, ast, options) =>
    merging((a, b) => Option.some(converted(input, a, b)))(parameters)(input, ast, options)
  const allOf = Schema.makeFilter(() => true, {
    representation: { id: "effect-schema-extras/allOf", payload: null, schemas: sides.map(SchemaAST.toEncoded) },
    toJsonSchema: ({ schemas }) => ({ allOf: schemas }),
  })
  const json = new SchemaAST.Declaration(sides, run, { toCodecJson: () => undefined })
  const documented = copy(Schema.Any.ast, { checks: [allOf] })
  const link = new SchemaAST.Link(documented, SchemaTransformation.passthrough())
  return new SchemaAST.Link(copy(json, { encoding: [link] }), SchemaTransformation.passthrough())
}

/** `a` and `b` as one, with the value that differs from the input where they disagree. */
function converted(input: unknown, a: unknown, b: unknown): unknown {
  if (!isPlainObject(input) || !isPlainObject(a) || !isPlainObject(b)) return a === input ? b : a
  const shared = Object.keys(a).filter((key) => Object.hasOwn(b, key))
  return { ...a, ...b, ...Object.fromEntries(shared.map((key) => [key, converted(input[key], a[key], b[key])])) }
}

/** Effect then tests the sample with both sides. */
function toCodecArbitrary({ typeParameters: sides }: { readonly typeParameters: Sides }): SchemaAST.Link {
  const tests = sides.map((side) => Schema.is(side))
  const pick = ([a, b]: readonly [unknown, unknown]): unknown => {
    const candidates = isPlainObject(a) && isPlainObject(b) ? [{ ...a, ...b }, { ...b, ...a }, a, b] : [a, b]
    return candidates.find((candidate) => tests.every((test) => test(candidate))) ?? a
  }
  const transformation = new SchemaTransformation.Transformation(
    SchemaGetter.transform(pick),
    SchemaGetter.forbiddenEncoding,
  )
  return new SchemaAST.Link(Schema.Tuple(sides).ast, transformation)
}
