import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import { convert, enclose, type Getter, unparsed, withCheck } from "./ast.ts"
import { type CallbackContext, toIssue } from "./callback-context.ts"
import { call } from "./calls.ts"
import { uncoercing } from "./coercion.ts"
import type { Callback, LinkRecipe } from "./recipe.ts"
import { givenBy } from "./result-check.ts"
import type { DefaultOf, Wrapper } from "./wrapper.ts"

export interface transform<S extends Schema.Constraint, T> extends Wrapper<
  transform<S, T>,
  "transform",
  S,
  "required",
  S["~encoded.optionality"],
  DefaultOf<S>
> {
  readonly Type: T
  readonly Encoded: S["Encoded"]
}

export interface preprocess<S extends Schema.Constraint, E = unknown> extends Wrapper<
  preprocess<S, E>,
  "preprocess",
  S
> {
  readonly Type: S["Type"]
  readonly Encoded: E
}

export interface pipeTo<
  From extends Schema.Constraint,
  To extends Schema.Constraint,
  Kind extends string = "pipe",
> extends Wrapper<pipeTo<From, To, Kind>, Kind, From | To, "required", From["~encoded.optionality"], DefaultOf<From>> {
  readonly Type: To["Type"]
  readonly Encoded: From["Encoded"]
  readonly "~from": From
  readonly "~to": To
}

/** Maps the decoded value with `callback`. It goes one way: encoding fails. */
export function transform<S extends Schema.Constraint, T>(
  callback: (value: S["Type"], context: CallbackContext<S["Type"]>) => T,
): (self: S) => transform<S, Awaited<T>> {
  return (self) => transformed(self, callback)
}

/** Maps the input with `callback` before `schema` decodes it. Encoding uses `schema` alone. */
export function preprocess<S extends Schema.Constraint, E = unknown>(
  callback: (input: E, context: CallbackContext) => unknown,
  schema: S,
): preprocess<S, E> {
  // Effect sends `Unknown` only if it is JSON already. The second member lends its own JSON form, and decodes nothing.
  const isJson = /^(String|Number|Boolean)$/.test(schema.ast._tag) && !schema.ast.encoding
  const from = isJson ? Schema.Unknown.ast : new SchemaAST.Union([Schema.Unknown.ast, unparsed(schema.ast)])
  return convert({ kind: "preprocess", callback }, { from, to: enclose(schema.ast), decode: calling(callback) })
}

/** Decodes the result again with `to`. Unlike `Schema.decodeTo`, it keeps the annotations of both sides apart. */
export function pipeTo<To extends Schema.Constraint>(
  to: To,
): <From extends Schema.Constraint>(from: From) => pipeTo<From, To> {
  return (from) => {
    const recipe: LinkRecipe = { kind: "pipe" }
    // A string that `to` only tests is still one that `from` gave.
    const isTest = to.ast._tag === "String" && !to.ast.encoding && from.ast._tag === "String" && from.ast.checks
    const target = isTest ? withCheck(enclose(to.ast), givenBy(recipe, from.ast)) : enclose(to.ast)
    return convert(recipe, { from: from.ast, to: target, encode: uncoercing(from.ast, to.ast) })
  }
}

/** Converts between two schemas with a pair of plain functions. */
export function codec<From extends Schema.Constraint, To extends Schema.Constraint>(
  from: From,
  to: To,
  functions: {
    readonly decode: (value: From["Type"], context: CallbackContext) => To["Encoded"] | Promise<To["Encoded"]>
    readonly encode: (value: To["Encoded"], context: CallbackContext) => From["Type"] | Promise<From["Type"]>
  },
): pipeTo<From, To, "codec"> {
  const { decode, encode } = functions
  return convert(
    { kind: "codec", decode, encode },
    { from: from.ast, to: enclose(to.ast), decode: calling(decode), encode: calling(encode) },
  )
}

/** `transform` that awaits any thenable, such as a query builder, and not only a promise. */
export const transformThenable: typeof transform = (callback) => (self) =>
  transformed(self, callback, Predicate.isPromiseLike)

function transformed<S extends Schema.Constraint>(
  { ast }: Schema.Constraint,
  callback: Callback,
  isPending = isPromise,
): S {
  return convert(
    { kind: "transform", callback },
    { from: ast, to: Schema.Unknown.ast, decode: calling(callback, isPending), encode: SchemaGetter.forbiddenEncoding },
  )
}

function isPromise(output: unknown): boolean {
  return output instanceof Promise
}

function calling(callback: Callback, isPending = isPromise): Getter {
  return SchemaGetter.transformEffect((value, options) => {
    const made = call(callback, "both", value, options)
    const finish = (output: unknown): Effect.Effect<unknown, SchemaIssue.Issue> => {
      made.output = output
      const { issues } = made.context
      return issues.length === 0
        ? Effect.succeed(output)
        : Effect.fail(new SchemaIssue.Composite(Schema.Unknown.ast, issues.map(toIssue) as [SchemaIssue.Issue]))
    }
    const { output } = made
    return isPending(output)
      ? Effect.flatMap(
          Effect.promise(() => Promise.resolve(output)),
          finish,
        )
      : finish(output)
  })
}
