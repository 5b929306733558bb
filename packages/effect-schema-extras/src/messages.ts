import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import { asFirstParameter, gated, parserOf, rebuild, showingMessage, withMissingKeyMessage } from "./ast.ts"
import { type ErrorMap, messageFrom } from "./callback-context.ts"
import {
  describeCheckFailure,
  describeTypeFailure,
  describeZod3CheckFailure,
  describeZod3TypeFailure,
} from "./issue-details.ts"
import { copy } from "./parts.ts"
import { type CheckRecipe, type NodeRecipe, RECIPE } from "./recipe.ts"

export type Message =
  | string
  | ErrorMap
  | { readonly required?: string | undefined; readonly invalid?: string | undefined }

type Wording = <S extends Schema.Top>(self: S) => S["Rebuild"]

/**
 * What to say when the value has the wrong type or its key is missing. Effect's `message`
 * annotation alone misses the missing key, lands on the last check of `Schema.Finite`, and cannot be a function.
 */
export function withMessage(message: Message | undefined): Wording {
  return wording(message, describeTypeFailure)
}

/** `withMessage`, for an error map that reads Zod 3's issues. */
export function withZod3Message(message: Message | undefined): Wording {
  return wording(message, describeZod3TypeFailure)
}

function wording(message: Message | undefined, describe: typeof describeTypeFailure): Wording {
  return (self) => {
    const { ast } = self
    if (message === undefined) return rebuild(self, ast)
    const say = (input: unknown, usual: string): string | undefined => {
      if (typeof message === "function") return messageFrom(message, describe(ast, input), usual)
      return typeof message === "string" ? message : input === undefined ? message.required : message.invalid
    }
    const isStatic = typeof message !== "function" && (ast._tag !== "Union" || ast.types.every(SchemaAST.isLiteral))
    const invalid = isStatic ? say(null, "") : undefined
    const target = isStatic ? ast : reworded(ast, say)
    const worded = copy(target, {
      annotations: { ...target.annotations, errorMap: message, ...(invalid !== undefined && { message: invalid }) },
      checks: target.checks?.map((check, index) =>
        invalid !== undefined && index === 0 && isPartOfType(check) ? check.annotate({ message: invalid }) : check,
      ),
    })
    const keyed = withMissingKeyMessage(worded, () => say(undefined, "Missing key"))
    const required = typeof message === "object" && isStatic && ast._tag !== "Objects" ? message.required : undefined
    if (required === undefined || required === invalid || takesUndefined(ast)) return rebuild(self, keyed)
    return rebuild(
      self,
      gated(keyed, (input) => (input === undefined ? new SchemaIssue.InvalidValue({ message: required }) : undefined)),
    )
  }
}

/** The message of shared options. Zod 4 renames `message` to `error` in any options that it is handed. */
export function messageOf<M>(options: { readonly message: M; readonly error?: M }): M {
  return options.error ?? options.message
}

/** Lets an optional, nullable or suspended schema say what the schema inside it would, also for a missing key. */
export function keepMessage<S extends Schema.Top>(self: S): S["Rebuild"] {
  const { ast } = self
  if (ast._tag !== "Suspend") return rebuild(self, ast._tag === "Union" ? showingMessage(ast) : ast)
  return rebuild(
    self,
    withMissingKeyMessage(ast, () => ast.thunk().context?.annotations?.messageMissingKey),
  )
}

/** For a required field that has a say about `undefined`: a missing key is reported with the message for that. */
export function checkMissingKey<S extends Schema.Top>(self: S): S["Rebuild"] {
  const parse = parserOf(self.ast)
  const message = (): string | undefined => {
    const issue = Exit.findErrorOption(Effect.runSyncExit(parse(undefined)))
    const all = Option.isSome(issue) ? SchemaIssue.makeFormatterStandardSchemaV1()(issue.value).issues : []
    // Among a union's members, one that has its own wording comes before those that have Effect's.
    return (all.find((one) => !one.message.startsWith("Expected ")) ?? all[0])?.message
  }
  return rebuild(self, withMissingKeyMessage(self.ast, message))
}

/** A check whose message comes from a function of the issue. Without one, it takes its schema's `withMessage`. */
export function withErrorMap<T>(check: SchemaAST.Filter<T>, errorMap?: ErrorMap | string): SchemaAST.Filter<T> {
  return mapped(check, errorMap, describeCheckFailure)
}

/** `withErrorMap`, for one that reads Zod 3's issues. */
export function withZod3ErrorMap<T>(check: SchemaAST.Filter<T>, errorMap?: ErrorMap | string): SchemaAST.Filter<T> {
  return mapped(check, errorMap, describeZod3CheckFailure)
}

function mapped<T>(
  check: SchemaAST.Filter<T>,
  errorMap: ErrorMap | string | undefined,
  describe: typeof describeCheckFailure,
): SchemaAST.Filter<T> {
  if (typeof errorMap === "string") return check.annotate({ message: errorMap })
  const run: SchemaAST.Filter<T>["run"] = (input, ast, options) => {
    const issue = check.run(input, ast, options)
    const source = issue && (errorMap ?? messageOfType(ast))
    const usual = `Expected ${check.annotations?.expected}`
    const message =
      typeof source === "function" ? messageFrom(source as ErrorMap, describe(check, input), usual) : source
    return typeof message === "string" ? new SchemaIssue.InvalidValue({ message }) : issue
  }
  return new SchemaAST.Filter(run, { ...check.annotations, errorMap }, check.aborted)
}

/** A step such as `trim` stands between a check and the type that has the message. */
function messageOfType({ annotations, encoding }: SchemaAST.AST): unknown {
  return annotations?.errorMap ?? (encoding && messageOfType(encoding[0].to))
}

/** The check that makes `Schema.Finite` and its like a type of their own. */
function isPartOfType({ annotations }: SchemaAST.Check<never>): boolean {
  const kind = (annotations?.[RECIPE] as CheckRecipe | undefined)?.kind ?? annotations?.representation?.id
  return annotations?.message === undefined && /(isFinite|isInt|notNaN|nan)$/.test(kind ?? "")
}

function takesUndefined(ast: SchemaAST.AST): boolean {
  const encoded = SchemaAST.toEncoded(ast)
  // A coercion may have its own type beside `Unknown`.
  if (encoded._tag === "Union") return encoded.types[0]?._tag === "Unknown"
  return /^(Undefined|Void|Unknown|Any)$/.test(encoded._tag)
}

/** Effect's issues do not hold the input, so a message that depends on it needs a node that sees the input. */
function reworded(ast: SchemaAST.AST, say: (input: unknown, usual: string) => string | undefined): SchemaAST.AST {
  const format = SchemaIssue.makeFormatterStandardSchemaV1()
  const run: SchemaAST.Declaration["run"] = ([inner = ast]) => {
    const parse = parserOf(inner)
    return (input, _, options) =>
      Effect.mapErrorEager(parse(input, options), (issue) => {
        const own = format(issue).issues.find(({ path }) => path?.length === 0)
        const message = own || inner._tag === "Union" ? say(input, own?.message ?? "Invalid input") : undefined
        if (message === undefined) return issue
        const worded = new SchemaIssue.InvalidValue({ message })
        return own && inner._tag !== "Union" ? worded : new SchemaIssue.Composite(inner, [worded, issue])
      })
  }
  return new SchemaAST.Declaration([ast], run, {
    [RECIPE]: { kind: "message" } satisfies NodeRecipe,
    toCodec: asFirstParameter,
  })
}
