import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import type * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { seeingInput } from "./input-side.ts"
import { copy } from "./parts.ts"
import { type CheckRecipe, isGate, type LinkRecipe, RECIPE, recipeIn } from "./recipe.ts"

export type Getter = SchemaGetter.Getter<unknown, unknown>
export type Parser = (input: unknown, options?: SchemaAST.ParseOptions) => Effect.Effect<unknown, SchemaIssue.Issue>

/** The same kind of schema, with its properties such as `fields`, around another AST. */
export function rebuild<S>(schema: Schema.Constraint, ast: SchemaAST.AST): S {
  return (schema as Schema.Top).rebuild(ast) as S
}

export function optionalKey(ast: SchemaAST.AST): SchemaAST.AST {
  return Schema.optionalKey(Schema.make<Schema.Top>(ast)).ast
}

/** A node of its own around `ast`: what is annotated or checked later stays apart from what `ast` has. */
export function enclose(...members: Array<SchemaAST.AST>): SchemaAST.AST {
  return showingMessage(new SchemaAST.Union(members))
}

/** Lets a union say what a member under `withMessage` would. Effect otherwise lists the union's types. */
export function showingMessage(union: SchemaAST.Union): SchemaAST.AST {
  const wordedIn = (ast: SchemaAST.AST | undefined): SchemaAST.AST | undefined =>
    !ast || (ast._tag === "Suspend" ? ast.context : ast)?.annotations?.errorMap !== undefined
      ? ast
      : wordedIn(ast.encoding?.findLast((link) => !isGate(link))?.to)
  const worded = union.types.map(wordedIn).find((member) => member !== undefined)
  if (!worded) return union
  // A null `errorMap` marks a message that only repeats an inner one.
  const annotations = { ...union.annotations, message: worded.annotations?.message, errorMap: null }
  return withMissingKeyMessage(copy(union, { annotations }), () => worded.context?.annotations?.messageMissingKey)
}

/** The message is read late, because an error map may use what is not yet defined while modules load. */
export function withMissingKeyMessage(ast: SchemaAST.AST, message: () => string | undefined): SchemaAST.AST {
  const { isOptional = false, isMutable = false, constructorDefault, annotations } = ast.context ?? {}
  const worded = {
    ...annotations,
    errorMap: null,
    get messageMissingKey(): string | undefined {
      return message()
    },
  }
  return copy(ast, { context: new SchemaAST.Context(isOptional, isMutable, constructorDefault, worded) })
}

/** Builds the parser at first use, when the schemas behind `Schema.suspend` exist. */
export function parserOf(ast: SchemaAST.AST): Parser {
  let parser: Parser | undefined
  return (input, options) =>
    (parser ??= SchemaParser.decodeUnknownEffect(Schema.make<Schema.Codec<unknown>>(ast)))(input, options)
}

export function filter<T>(
  recipe: CheckRecipe,
  expected: string,
  test: (value: T) => Schema.FilterOutput,
  annotations?: Schema.Annotations.Filter,
): SchemaAST.Filter<T> {
  return Schema.makeFilter(test, { expected, [RECIPE]: recipe, ...annotations })
}

export function withCheck(ast: SchemaAST.AST, check: SchemaAST.Check<never>): SchemaAST.AST {
  // Effect allows no check on a suspension.
  const target = ast._tag === "Suspend" ? enclose(ast) : ast
  return copy(target, { checks: [...(target.checks ?? []), check] })
}

/** Adds a check that sees the input as it came, with the keys that decoding strips. */
export function withInputCheck<A extends SchemaAST.Objects | SchemaAST.Union>(
  ast: A,
  check: SchemaAST.Check<never>,
): A {
  return copy(ast, { encodingChecks: [...(ast.encodingChecks ?? []), check] })
}

export function linked(
  to: SchemaAST.AST,
  from: SchemaAST.AST,
  transformation: SchemaAST.Link["transformation"],
  recipe: LinkRecipe,
): SchemaAST.AST {
  const ast = copy(to, { encoding: [new SchemaAST.Link(from, Object.assign(transformation, { [RECIPE]: recipe }))] })
  const key = from.context?.annotations
  const worded = key?.errorMap === null ? withMissingKeyMessage(ast, () => key.messageMissingKey) : ast
  return hasDefault(ast) ? withConstructorDefault(worded) : worded
}

/** Whether `undefined` meets a default on its way in. A union that names `undefined` first takes it as it is. */
function hasDefault(ast: SchemaAST.AST): boolean {
  const link = ast.encoding?.findLast((one) => !isGate(one))
  if (link) return /^(default|inputDefault)$/.test(recipeIn(link.transformation)?.kind ?? "") || hasDefault(link.to)
  if (ast._tag === "Declaration")
    return recipeIn(ast.annotations)?.kind === "message" && ast.typeParameters.some(hasDefault)
  if (ast._tag !== "Union") return false
  const skipping = ast.types.findIndex((member) => member._tag === "Undefined")
  return (skipping === -1 ? ast.types : ast.types.slice(0, skipping)).some(hasDefault)
}

/** `make` and a class's constructor fill a missing field with what decoding would. */
function withConstructorDefault(ast: SchemaAST.AST): SchemaAST.AST {
  const parse = parserOf(ast)
  const { isOptional = false, isMutable = false, annotations } = ast.context ?? {}
  const filled = Effect.suspend(() => parse(undefined))
  return copy(ast, { context: new SchemaAST.Context(isOptional, isMutable, filled, annotations) })
}

export interface Conversion {
  readonly from: SchemaAST.AST
  /** Must have no encoding of its own. */
  readonly to: SchemaAST.AST
  readonly decode?: Getter
  readonly encode?: Getter | undefined
}

export function convert<S extends Schema.Constraint>(recipe: LinkRecipe, conversion: Conversion): S {
  const { from, to, decode = SchemaGetter.passthrough(), encode = SchemaGetter.passthrough() } = conversion
  return Schema.make(linked(to, from, new SchemaTransformation.Transformation(decode, encode), recipe))
}

/**
 * Passes any input on untouched, and reads as `ast` in JSON codecs and documents. Parsing with the encoded side
 * instead would strip keys and run callbacks before the real schema sees the input.
 */
export function unparsed(ast: SchemaAST.AST): SchemaAST.AST {
  return new SchemaAST.Declaration([SchemaAST.toEncoded(ast)], () => (input) => Effect.succeed(input), {
    toCodec: asFirstParameter,
  })
}

/** The `toCodec` annotation of a declaration that stands for its first type parameter. */
export function asFirstParameter([first]: readonly [Schema.Top]): SchemaAST.Link {
  return new SchemaAST.Link(seeingInput(first.ast), SchemaTransformation.passthrough())
}

/**
 * Fails early with the issue that `inspect` finds in an input. The gate is a declaration, because a union shows a value
 * only to the members that may take its type. Documents see `ast` as it is now, so checks and annotations go first.
 */
export function gated(
  ast: SchemaAST.AST,
  inspect: (input: unknown, options: SchemaAST.ParseOptions) => SchemaIssue.Issue | undefined,
): SchemaAST.AST {
  const run: SchemaAST.Declaration["run"] = () => (input, _, options) => {
    const issue = inspect(input, options)
    return issue ? Effect.fail(issue) : Effect.succeed(input)
  }
  const encoded = SchemaAST.toEncoded(ast)
  const gate = new SchemaAST.Declaration([encoded], run, { toCodec: asFirstParameter })
  const passthrough = copy(SchemaTransformation.passthrough(), { [RECIPE]: { kind: "gate" } satisfies LinkRecipe })
  const link = new SchemaAST.Link(copy(gate, { context: encoded.context }), passthrough)
  return copy(ast, { encoding: [...(ast.encoding ?? []), link] })
}
