import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import { convert, filter, rebuild, withInputCheck } from "./ast.ts"
import { copy } from "./parts.ts"
import { type CheckRecipe, RECIPE } from "./recipe.ts"
import type { Wrapper } from "./wrapper.ts"

export type AnyStruct = Schema.Struct<Schema.Struct.Fields>

export interface catchall<S extends AnyStruct, Rest extends Schema.Constraint> extends Wrapper<
  catchall<S, Rest>,
  "catchall",
  S | Rest
> {
  readonly Type: S["Type"] & { readonly [key: string]: Rest["Type"] }
  readonly Encoded: S["Encoded"] & { readonly [key: string]: Rest["Encoded"] }
  readonly fields: S["fields"]
  readonly rest: Rest
}

export interface EmptyStruct extends Wrapper<EmptyStruct, "empty", Schema.Never> {
  readonly Type: Record<string, never>
  readonly Encoded: Record<string, never>
  readonly fields: Record<never, never>
}

/** Takes any object and gives `{}`. `Schema.Struct({})` also takes strings, numbers and arrays, and keeps keys. */
export const EmptyStruct: EmptyStruct = /* @__PURE__ */ (() => {
  const anyObject = Schema.Record(Schema.String, Schema.Unknown).ast
  const decode = SchemaGetter.transform(() => ({}))
  const { ast } = convert({ kind: "emptyObject" }, { from: anyObject, to: anyObject, decode })
  return Schema.make<EmptyStruct>(ast, { fields: {} })
})()

/** `Schema.Struct`, or `EmptyStruct` if there turn out to be no fields. */
export function StructOf<const Fields extends Schema.Struct.Fields>(fields: Fields): Schema.Struct<Fields> {
  return Object.keys(fields).length > 0 ? Schema.Struct(fields) : (EmptyStruct as never)
}

/** Rejects keys that the struct does not declare, whatever the parse options say. */
export function strict<S extends AnyStruct>(self: S): S {
  const declared = Object.keys(self.fields)
  // Without an index signature, a struct of no fields takes values that are not objects.
  const ast = declared.length > 0 ? self.ast : withRest(self.ast, Schema.String.ast, Schema.Unknown.ast)
  return rebuild(self, withInputCheck(ast, onlyKeys(declared, { kind: "strict" })))
}

/** Keeps undeclared keys as they are, after the declared ones. */
export function loose<S extends AnyStruct>(self: S): catchall<S, Schema.Unknown> {
  return catchall(Schema.Unknown)(self)
}

/** Like `loose`, but drops an undeclared key that holds `undefined`. */
export function looseDefined<S extends AnyStruct>(self: S): catchall<S, Schema.Unknown> {
  const decode = SchemaGetter.transformOptional(Option.filter((value) => value !== undefined))
  const { ast } = Schema.Unknown
  return catchall(convert<Schema.Unknown>({ kind: "dropUndefined" }, { from: ast, to: ast, decode }))(self)
}

/** Decodes undeclared keys with `rest`. `Schema.StructWithRest` would hold the declared keys to it too. */
export function catchall<Rest extends Schema.Constraint>(
  rest: Rest,
): <S extends AnyStruct>(self: S) => catchall<S, Rest> {
  return (self) => {
    const { fields } = self
    const isOther = filter<string>({ kind: "otherKeys" }, "an undeclared key", (key) => !Object.hasOwn(fields, key))
    // Where `rest` takes anything the declared keys need no exemption; without any, this must not read as a record.
    const isOpen = !rest.ast.checks && isAnything(rest.ast)
    const key = isOpen && Object.keys(fields).length > 0 ? Schema.String : Schema.String.check(isOther)
    // Effect's JSON codec would refuse a date or `undefined` under `Unknown`, also that of a declared key.
    return Schema.make(withRest(self.ast, key.ast, (isOpen ? Schema.Any : rest).ast), { fields, rest })
  }
}

/** Rejects a `Date`, `Map`, `Set` or promise, which a record, or a struct whose fields are all optional, would take. */
export function notBuiltIn<S extends Schema.Constraint>(self: S): S {
  const isOrdinary = (value: object): boolean =>
    !(value instanceof Date || value instanceof Map || value instanceof Set || value instanceof Promise)
  const check = filter({ kind: "notBuiltIn" }, "an ordinary object", isOrdinary)
  return rebuild(self, withInputCheck(new SchemaAST.Union([self.ast]), check))
}

/** For a union whose members give their tag a default: the input must still say which member it is. */
export function requireTag(
  key: string,
): <S extends Schema.Top & { readonly ast: SchemaAST.Union }>(self: S) => S["Rebuild"] {
  const check = filter<Record<string, unknown>>(
    { kind: "tag" },
    `a value for ${key}`,
    (input) => input[key] !== undefined,
  )
  return (self) => rebuild(self, withInputCheck(self.ast, check))
}

export function onlyKeys(keys: ReadonlyArray<string>, recipe: CheckRecipe): SchemaAST.Filter<object> {
  const allowed = new Set(keys)
  return eachKey(recipe, (key, ast) => (allowed.has(key) ? undefined : new SchemaIssue.UnexpectedKey(ast)))
}

/** A check on an object's keys. It is structural, so that the type side keeps it whatever the values are decoded from. */
export function eachKey(
  recipe: CheckRecipe,
  issueOf: (key: string, ast: SchemaAST.AST) => SchemaIssue.Issue | undefined,
  annotations: Schema.Annotations.Filter = { "~structural": true },
): SchemaAST.Filter<object> {
  const test = (input: object, ast: SchemaAST.AST): Array<SchemaIssue.Issue> | undefined => {
    let issues: Array<SchemaIssue.Issue> | undefined
    for (const key of Object.keys(input)) {
      const issue = issueOf(key, ast)
      if (issue) (issues ??= []).push(new SchemaIssue.Pointer([key], issue))
    }
    return issues
  }
  return Schema.makeFilter(test, { [RECIPE]: recipe, ...annotations })
}

function withRest(ast: SchemaAST.Objects, key: SchemaAST.AST, value: SchemaAST.AST): SchemaAST.Objects {
  return copy(ast, { indexSignatures: [new SchemaAST.IndexSignature(key, value)] })
}

function isAnything(ast: SchemaAST.AST): boolean {
  return ast._tag === "Unknown" && !ast.encoding && !ast.annotations
}
