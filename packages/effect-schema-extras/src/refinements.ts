import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { filter, rebuild, withCheck } from "./ast.ts"
import { type CallbackContext, type ErrorMap, messageFrom, type ReportedIssue, toIssue } from "./callback-context.ts"
import { ask, call, type Signature } from "./calls.ts"
import { type Callback, type CheckRecipe, RECIPE } from "./recipe.ts"
import type { Wrapper } from "./wrapper.ts"

interface IssueOptions {
  readonly message?: string | undefined
  readonly path?: ReadonlyArray<PropertyKey> | undefined
  readonly params?: object | undefined
}

export type RefineOptions<T> =
  | string
  | ((value: T) => IssueOptions | string)
  | (IssueOptions & {
      readonly error?: string | ErrorMap | undefined
      /** Skips the checks after this one when it fails. */
      readonly abort?: boolean | undefined
      readonly fatal?: boolean | undefined
    })

/** Effect's checks are synchronous, so a callback that returns a promise does not compile. */
type Synchronous = { readonly then?: never } | NonNullable<string | number | boolean | bigint> | null | undefined | void

export interface narrowed<T, S extends Schema.Constraint> extends Wrapper<
  narrowed<T, S>,
  "narrowed",
  S,
  S["~type.optionality"],
  S["~encoded.optionality"]
> {
  readonly Type: T
  readonly Encoded: S["Encoded"]
}

export interface frozen<S extends Schema.Constraint> extends Wrapper<
  frozen<S>,
  "frozen",
  S,
  S["~type.optionality"],
  S["~encoded.optionality"]
> {
  readonly Type: S["Type"]
  readonly Encoded: S["Encoded"]
}

/** Passes when `predicate` returns anything truthy. A type guard narrows the type. */
export function refine<S extends Schema.Top, T extends S["Type"]>(
  predicate: (value: S["Type"]) => value is T,
  options?: RefineOptions<S["Type"]>,
): (self: S) => narrowed<T, S>
export function refine<S extends Schema.Top>(
  predicate: (value: S["Type"]) => Synchronous | (object & { readonly then?: never }),
  options?: RefineOptions<S["Type"]>,
): (self: S) => S["Rebuild"]
export function refine(
  predicate: (value: unknown) => unknown,
  options?: RefineOptions<unknown>,
): (self: Schema.Top) => Schema.Top {
  return checking({ kind: "refine", callback: predicate, options }, (value, parsing) =>
    synchronous(ask(predicate, value, parsing)) ? NO_ISSUES : [refinementIssue(options, value)],
  )
}

/** Fails with each issue that `callback` adds to its context. A type guard narrows the type. */
export function superRefine<S extends Schema.Top, T extends S["Type"]>(
  callback: (value: S["Type"], context: CallbackContext<S["Type"]>) => value is T,
): (self: S) => narrowed<T, S>
export function superRefine<S extends Schema.Top>(
  callback: (
    value: S["Type"],
    context: CallbackContext<S["Type"]>,
  ) => Synchronous | (object & { readonly then?: never }),
): (self: S) => S["Rebuild"]
export function superRefine(
  callback: (value: unknown, context: CallbackContext) => unknown,
): (self: Schema.Top) => Schema.Top {
  return checking({ kind: "superRefine", callback }, reporting(callback, "both"))
}

/** Like `superRefine`, for a callback that reads `context.value` and pushes to `context.issues`. */
export function checkWith<S extends Schema.Top>(
  callback: (context: CallbackContext<S["Type"]>) => Synchronous,
): (self: S) => S["Rebuild"] {
  return checking({ kind: "check", callback }, reporting(callback, "context"))
}

/** Freezes the decoded value, one level deep. */
export function frozen<S extends Schema.Constraint>(self: S): frozen<S> {
  const freeze = filter({ kind: "frozen" }, "a value that can be frozen", (value) => void Object.freeze(value))
  return Schema.make(withCheck(self.ast, freeze))
}

export function refinementIssue<T>(options: RefineOptions<T> | undefined, value: T): object {
  const given = typeof options === "function" ? options(value) : options
  if (typeof given !== "object") return { message: given }
  const { error, message, path, abort, fatal } = given as Exclude<RefineOptions<T>, string | Callback>
  const issue = { code: "custom", input: value, path }
  const written = typeof error === "function" ? messageFrom(error, issue, "Invalid input") : error
  return { path, message: written ?? message, fatal: abort ?? fatal }
}

export function synchronous(result: unknown): unknown {
  if (result instanceof Promise) throw new Error("A check returned a promise, but Effect's checks are synchronous")
  return result
}

type Inspection = (value: unknown, parsing: SchemaAST.ParseOptions) => ReadonlyArray<ReportedIssue>

const NO_ISSUES: ReadonlyArray<ReportedIssue> = []

function reporting(callback: Callback, signature: Signature): Inspection {
  return (value, parsing) => {
    const { output, context } = call(callback, signature, value, parsing)
    synchronous(output)
    return context.issues
  }
}

function checking(recipe: CheckRecipe, inspect: Inspection): (self: Schema.Top) => Schema.Top {
  const check: SchemaAST.Filter<unknown> = Schema.makeFilter(
    (value, _, parsing) => {
      const issues = inspect(value, parsing)
      if (issues.length === 0) return undefined
      // Effect reads `aborted` after each failure, which lets one issue stop the later checks and another not.
      Object.assign(check, { aborted: issues.some((issue) => issue.fatal || issue.continue === false) })
      return issues.map(toIssue)
    },
    { [RECIPE]: recipe },
  )
  return (self) => rebuild(self, withCheck(self.ast, check))
}
