// Runs pieces of an Effect schema from inside a Zod schema.
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import type * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import { isClass, schemaOf, someNode } from "./ast.ts"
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

export function problemsOf(issue: SchemaIssue.Issue): Array<Problem> {
  return SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues.map(({ path = [], message }) => ({
    path: path as ReadonlyArray<PropertyKey>,
    // Effect's placeholder for a filter that was given no wording.
    message: message === "Expected <filter>" ? undefined : message,
  }))
}

/** A node that Effect's own containers can hold, and that parses with a derived Zod schema. */
export function backedBy<Z>(dialect: Dialect<Z>, schema: Z, context?: SchemaAST.Context): SchemaAST.AST {
  const parse: SchemaAST.Declaration["run"] = () => (input, ast) => {
    const outcome = dialect.parse(schema, input)
    if ("value" in outcome) return Effect.succeed(outcome.value)
    const [first, ...others] = outcome.problems.map(
      ({ path, message }) => new SchemaIssue.Pointer(path, new SchemaIssue.InvalidValue({ message })),
    )
    return Effect.fail(first ? new SchemaIssue.Composite(ast, [first, ...others]) : new SchemaIssue.InvalidType(ast))
  }
  return new SchemaAST.Declaration([], parse, undefined, undefined, undefined, context)
}

/** Zod gives plain objects, but a filter or getter written for classes may call their methods. */
export function reviver(ast: SchemaAST.AST): (value: unknown) => unknown {
  let hasClass: boolean | undefined
  return (value) => {
    if (!(hasClass ??= someNode(ast, isClass, true))) return value
    const made = Effect.runSyncExit(schemaOf(ast).makeEffect(value, { disableChecks: true }))
    return Exit.isSuccess(made) ? made.value : value
  }
}

/** Turns the instances of schema classes in a decoded value into plain objects. */
export function toPlain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toPlain)
  if (typeof value !== "object" || value === null) return value
  const isData =
    Object.getPrototypeOf(value) === Object.prototype || SchemaAST.isAST((value.constructor as { ast?: unknown })?.ast)
  return isData ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toPlain(item)])) : value
}

function outcomeOf(exit: Exit.Exit<unknown, unknown>): Outcome {
  if (Exit.isSuccess(exit)) return { value: exit.value }
  const error = Cause.squash(exit.cause)
  if (SchemaIssue.isIssue(error)) return { problems: problemsOf(error) }
  throw error
}
