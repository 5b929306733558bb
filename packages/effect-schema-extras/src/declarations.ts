import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { filter } from "./ast.ts"
import { toIssue } from "./callback-context.ts"
import { call } from "./calls.ts"
import { type NodeRecipe, RECIPE } from "./recipe.ts"
import { refinementIssue, type RefineOptions, synchronous } from "./refinements.ts"

/** The input of a `custom` predicate. It is `any`, as in Zod 3, so that predicates written for Zod compile. */
// oxlint-disable-next-line typescript/no-explicit-any
type Unchecked = any

/** A value of type `T` for which `predicate` returns anything truthy. Without a predicate, any value. */
export function custom<T>(
  predicate?: (input: Unchecked) => unknown,
  options?: RefineOptions<Unchecked>,
): Schema.declare<T> {
  // Samples are JSON values that pass.
  const annotations = { toCodecArbitrary: () => standingFor(Schema.Unknown) }
  return declare({ kind: "custom", callback: predicate, options }, predicate ?? (() => true), options, annotations)
}

/** Like `Schema.instanceOf`, but it keeps the class, so that the derived Zod schema can name it in its issue. */
export function instanceOf<C extends abstract new (...args: Array<Unchecked>) => unknown>(
  constructor: C,
  options?: RefineOptions<unknown>,
): Schema.declare<InstanceType<C>> {
  const described = options ?? `Expected an instance of ${constructor.name}`
  const known = new Map<unknown, Schema.Top>([
    [Date, Schema.Date],
    [RegExp, Schema.RegExp],
    [URL, Schema.URL],
    [Uint8Array, Schema.Uint8Array],
    [globalThis.File, Schema.File],
  ]).get(constructor)
  const annotations = known && { toCodecJson: () => standingFor(known) }
  const test = (input: unknown): boolean => input instanceof constructor
  return declare({ kind: "instanceOf", constructor, options }, test, described, annotations)
}

function standingFor({ ast }: Schema.Top): SchemaAST.Link {
  return new SchemaAST.Link(ast, SchemaTransformation.passthrough())
}

/** A file of one of these media types. */
export function isMimeType(
  types: string | ReadonlyArray<string>,
  annotations?: Schema.Annotations.Filter,
): SchemaAST.Filter<{ readonly type: string }> {
  const allowed = typeof types === "string" ? [types] : types
  const test = (file: { readonly type: string }): boolean => allowed.includes(file.type)
  return filter({ kind: "mime", types: allowed }, `a file of type ${allowed.join(" or ")}`, test, annotations)
}

function declare<T>(
  recipe: NodeRecipe,
  test: (input: unknown) => unknown,
  options: RefineOptions<unknown> | undefined,
  annotations: Schema.Annotations.Annotations | undefined,
): Schema.declare<T> {
  const run: SchemaAST.Declaration["run"] = () => (input, _, parsing) =>
    synchronous(call(test, "value", input, parsing).output)
      ? Effect.succeed(input)
      : Effect.fail(toIssue(refinementIssue(options, input)))
  return Schema.make(new SchemaAST.Declaration([], run, { [RECIPE]: recipe, ...annotations }))
}
