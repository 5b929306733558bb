// Runs pieces of an Effect schema from inside a Zod schema.
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import type * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import { schemaOf } from "./ast.ts"
import type { Conversion, Dialect, Outcome, Problem } from "./dialect.ts"

export const ALL_ERRORS: SchemaAST.ParseOptions = { errors: "all" }

/** Synchronous unless the effect is not, which lets `parseAsync` handle asynchronous transformations. */
export function run(effect: Effect.Effect<unknown, SchemaIssue.Issue>): Outcome | Promise<Outcome> {
  const exit = Effect.runSyncExit(effect)
  const defect = Exit.isFailure(exit) && Cause.squash(exit.cause)
  if (!Cause.isAsyncFiberError(defect)) return outcomeOf(exit)
  return Effect.runPromise(Fiber.await(defect.fiber)).then(outcomeOf)
}

export function decoder(ast: SchemaAST.AST): Conversion {
  let decode: ReturnType<typeof SchemaParser.decodeUnknownEffect<Schema.Codec<unknown>>> | undefined
  return (input) => run((decode ??= SchemaParser.decodeUnknownEffect(schemaOf(ast)))(input, ALL_ERRORS))
}

export function encoder(ast: SchemaAST.AST): Conversion {
  let encode: Conversion | undefined
  return (value) => (encode ??= decoder(SchemaAST.flip(ast)))(value)
}

/** A schema that leaves both directions to Effect, and documents itself as any value. */
export function opaque<Z>(dialect: Dialect<Z>, decode: Conversion, encode: Conversion): Z {
  return thenOpaque(dialect, dialect.scalar("unknown") as Z, decode, encode)
}

/** `from`, and then a step whose result Zod knows nothing about. */
export function thenOpaque<Z>(dialect: Dialect<Z>, from: Z, decode: Conversion, encode: Conversion): Z {
  return dialect.encode
    ? dialect.convert(from, decode, dialect.scalar("unknown"), encode)
    : dialect.convert(from, decode)
}

export function problemsOf(issue: SchemaIssue.Issue): Array<Problem> {
  return SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues.map(({ path = [], message }) => ({
    path: path as ReadonlyArray<PropertyKey>,
    // Effect's placeholder for a filter that was given no wording.
    message: message === "Expected <filter>" ? undefined : message,
  }))
}

/** A node that Effect's own containers can hold, and that parses with a derived Zod schema. */
export function backedBy<Z>(dialect: Dialect<Z>, schema: Z, context?: SchemaAST.Context): SchemaAST.AST {
  const by =
    (parse: Dialect<Z>["parse"]): SchemaAST.Declaration["run"] =>
    () =>
    (input, ast) => {
      const outcome = parse(schema, input)
      if ("value" in outcome) return Effect.succeed(outcome.value)
      const [first, ...others] = outcome.problems.map(
        ({ path, message }) => new SchemaIssue.Pointer(path, new SchemaIssue.InvalidValue({ message })),
      )
      return Effect.fail(first ? new SchemaIssue.Composite(ast, [first, ...others]) : new SchemaIssue.InvalidType(ast))
    }
  const [decode, encode] = [by(dialect.parse), dialect.encode && by(dialect.encode)]
  return new SchemaAST.Declaration([], decode, undefined, undefined, undefined, context, undefined, encode)
}

function outcomeOf(exit: Exit.Exit<unknown, unknown>): Outcome {
  if (Exit.isSuccess(exit)) return { value: exit.value }
  const error = Cause.squash(exit.cause)
  if (SchemaIssue.isIssue(error)) return { problems: problemsOf(error) }
  throw error
}
