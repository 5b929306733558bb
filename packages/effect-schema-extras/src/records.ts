import * as Cause from "effect/Cause"
import * as Exit from "effect/Exit"
import * as Patterns from "effect/RegExp"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import { filter, withInputCheck } from "./ast.ts"
import { mayTakeUndefined } from "./marks.ts"
import { missingAsUndefined } from "./missing-keys.ts"
import { eachKey, onlyKeys } from "./objects.ts"
import type { Wrapper } from "./wrapper.ts"

type Key = Schema.Constraint & { readonly Type: PropertyKey }

export interface StrictRecord<K extends Key, V extends Schema.Constraint> extends Wrapper<
  StrictRecord<K, V>,
  "record",
  K | V
> {
  readonly Type: { readonly [P in K["Type"]]: V["Type"] }
  readonly Encoded: { readonly [P in K["Encoded"] & PropertyKey]: V["Encoded"] }
  readonly key: K
  readonly value: V
}

export interface PartialRecord<K extends Key, V extends Schema.Constraint> extends Wrapper<
  PartialRecord<K, V>,
  "partialRecord",
  K | V
> {
  readonly Type: { readonly [P in K["Type"]]?: V["Type"] }
  readonly Encoded: { readonly [P in K["Encoded"] & PropertyKey]?: V["Encoded"] }
  readonly key: K
  readonly value: V
}

/**
 * A record that rejects the keys which `Schema.Record` would drop. With literal keys it needs all of them: a missing
 * one is decoded as `undefined`.
 */
export function StrictRecord<K extends Key, V extends Schema.Constraint>(key: K, value: V): StrictRecord<K, V> {
  const literals = literalKeys(key.ast)
  if (!literals) return Schema.make(checkedKeys(key, value, false), { key, value })
  const field = mayTakeUndefined(value.ast) ? missingAsUndefined(value, { keepUndefined: true }) : value
  const { ast } = Schema.Struct(Object.fromEntries(literals.map((literal) => [literal, field])))
  const check = onlyKeys(literals, { kind: "keys", key: key.ast, value: value.ast, partial: false })
  return Schema.make(withInputCheck(ast, check), { key, value })
}

/** A record that rejects other keys, needs none of its own, and keeps the order of the input. */
export function PartialRecord<K extends Key, V extends Schema.Constraint>(key: K, value: V): PartialRecord<K, V> {
  return Schema.make(checkedKeys(key, value, true), { key, value })
}

/** `PartialRecord` where a key is always a string, so that it never matches a numeric literal. */
export function PartialTextRecord<K extends Key, V extends Schema.Constraint>(key: K, value: V): PartialRecord<K, V> {
  return Schema.make(checkedKeys(key, value, true, false), { key, value })
}

function checkedKeys(key: Key, value: Schema.Constraint, partial: boolean, readsNumbers = true): SchemaAST.Objects {
  const decode = SchemaParser.decodeUnknownExit(Schema.make<Schema.Codec<unknown>>(key.ast))
  const issueOf = (name: string): SchemaIssue.Issue | undefined => {
    const result = decode(name)
    if (Exit.isSuccess(result)) return undefined
    if (/^-?\d+(?:\.\d+)?$/.test(name) && readsNumbers && Exit.isSuccess(decode(Number(name)))) return undefined
    const issue = Cause.squash(result.cause)
    if (!SchemaIssue.isIssue(issue)) throw new Error(`Could not decode the key ${name}`, { cause: result.cause })
    return issue
  }
  const recipe = { kind: "keys", key: key.ast, value: value.ast, partial } as const
  const check = eachKey(recipe, issueOf, { expected: "valid keys", "~structural": !key.ast.encoding })
  const parameter = key.ast.encoding ? key.ast : anyKeyLike(key.ast)
  return withInputCheck(new SchemaAST.Objects([], [new SchemaAST.IndexSignature(parameter, value.ast)]), check)
}

/** Takes any string, so that no key is dropped, and tells arbitraries what `key` takes. */
function anyKeyLike(key: SchemaAST.AST): SchemaAST.AST {
  const source = key._tag === "Number" ? "[1-9]\\d?" : literalKeys(key)?.map(Patterns.escape).join("|")
  const constraints = (key._tag === "String" ? (key.checks ?? []) : []).map(
    (check) => check.annotations?.arbitraryConstraint,
  )
  const arbitraryConstraint =
    source === undefined ? Object.assign({}, ...constraints) : { patterns: [{ source: `^(?:${source})$`, flags: "" }] }
  if (Object.keys(arbitraryConstraint).length === 0) return Schema.String.ast
  return Schema.String.check(filter({ kind: "result" }, "a string", () => true, { arbitraryConstraint })).ast
}

function literalKeys(ast: SchemaAST.AST): Array<string> | undefined {
  if (ast._tag === "Literal") return [String(ast.literal)]
  if (ast._tag === "Enum") return ast.enums.map(([, value]) => String(value))
  if (ast._tag !== "Union") return undefined
  const members = ast.types.map(literalKeys)
  return members.every((member) => member !== undefined) ? members.flat() : undefined
}
