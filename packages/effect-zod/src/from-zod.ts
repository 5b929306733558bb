// The way back: a Zod schema as a part of an Effect one.
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { copy } from "./ast.ts"
import { type Foreign, settle } from "./dialect.ts"
import { each } from "./each.ts"
import type { Get } from "./kind.ts"
import { type ForeignRecipe, KEY, type Verdict } from "./recipe.ts"

/** Under this parse option the error report of effect-schema-extras lists calls, so as not to repeat them. */
const JOURNAL = /* @__PURE__ */ Symbol.for("effect-schema-extras/journal")

/** A schema of Zod 4, `zod/mini` or Zod 3, of whichever installed copy. */
export type AnyZod =
  | { readonly _zod: { readonly output: unknown } }
  | { readonly _output: unknown; readonly _input: unknown }

type Side<Z, Name extends "output" | "input"> = "_zod" extends keyof Z ? Get<Get<Z, "_zod">, Name> : Get<Z, `_${Name}`>

type Optionality<Z, Mark extends string, Name extends "output" | "input"> = "_zod" extends keyof Z
  ? Get<Z, "_zod"> extends Record<Mark, "optional" | "defaulted">
    ? "optional"
    : "required"
  : undefined extends Side<Z, Name>
    ? "optional"
    : "required"

export interface fromZod<Z> extends Schema.BottomLazy<
  SchemaAST.AST,
  fromZod<Z>,
  readonly [],
  "readonly",
  Optionality<Z, "optout", "output">,
  "no-default",
  "readonly",
  Optionality<Z, "optin", "input">
> {
  readonly Type: Side<Z, "output">
  readonly Encoded: Side<Z, "input">
  readonly DecodingServices: never
  readonly EncodingServices: never
  readonly "~type.make.in": this["Type"]
  readonly "~type.make": this["Type"]
  readonly Iso: this["Type"]
  readonly "~zod": Z
}

export interface FromZodOptions {
  /** The JSON Schema of one side, for documents. Zod 4's own is the default, and Zod 3 has none. */
  readonly toJsonSchema?: ForeignRecipe["toJsonSchema"]
}

export type FromZod = <Z extends AnyZod>(schema: Z, options?: FromZodOptions) => fromZod<Z>
export type FromZodEach = <const T extends Readonly<Record<string, AnyZod>> | ReadonlyArray<AnyZod>>(
  schemas: T,
) => { readonly [K in keyof T]: fromZod<T[K]> }

export interface Wrappers {
  fromZod(schema: object, options?: FromZodOptions): never
  fromZodEach(schemas: object): never
}

/** `inspect` gives nothing for an object that is no schema of this major. */
export function wrappers<Z>(major: 3 | 4, inspect: (schema: Z) => Foreign | undefined): Wrappers {
  const foreignOf = (schema: unknown): Foreign | undefined =>
    typeof schema === "object" && schema !== null ? inspect(schema as Z) : undefined
  function fromZod(schema: object, options?: FromZodOptions): Schema.Top {
    const foreign = foreignOf(schema)
    if (!foreign) throw new TypeError(`fromZod() of this entry takes a schema of Zod ${major}`)
    return wrap(schema, foreign, options)
  }
  // Zod looks at the members of a shape only when it parses, so one that is no schema must not throw before.
  const fromMember = (member: object): Schema.Top =>
    foreignOf(member) ? fromZod(member) : Schema.suspend(() => fromZod(member))
  return { fromZod, fromZodEach: (schemas: object) => each(schemas, fromMember) } as Wrappers
}

function wrap(schema: object, { mayBeMissing, ...asked }: Foreign, options?: FromZodOptions): Schema.Top {
  const recipe: ForeignRecipe = {
    ...asked,
    kind: "foreign",
    schema,
    toJsonSchema: options?.toJsonSchema ?? asked.toJsonSchema,
  }
  const decode = SchemaGetter.transformOptionalEffect((input: Option.Option<unknown>, parsing: object) => {
    const [callback, value] = Option.isSome(input) ? [recipe.parse, input.value] : [recipe.parseMissing, undefined]
    const output = callback(value)
    ;(parsing as Record<symbol, Array<object> | undefined>)[JOURNAL]?.push({ callback, value, output })
    const outcome = settle(output, resultOf)
    return outcome instanceof Promise ? Effect.flatten(Effect.promise(() => outcome)) : outcome
  })
  const transformation = new SchemaTransformation.Transformation(decode, SchemaGetter.passthrough())
  const { ast } = mayBeMissing ? Schema.optionalKey(Schema.Unknown) : Schema.Unknown
  const link = new SchemaAST.Link(ast, Object.assign(transformation, { [KEY]: recipe }))
  return Schema.make(copy(ast, { encoding: [link] }))
}

function resultOf(verdict: Verdict): Effect.Effect<Option.Option<unknown>, SchemaIssue.Issue> {
  const [first, ...others] = verdict.issues.map(({ message, path }): SchemaIssue.Issue => {
    const issue = new SchemaIssue.InvalidValue({ message })
    return path.length > 0 ? new SchemaIssue.Pointer(path, issue) : issue
  })
  if (first) return Effect.fail(new SchemaIssue.Composite(Schema.Unknown.ast, [first, ...others]))
  return Effect.succeed("value" in verdict ? Option.some(verdict.value) : Option.none())
}
