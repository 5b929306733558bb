import * as Exit from "effect/Exit"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaParser from "effect/SchemaParser"
import { filter, withInputCheck } from "./ast.ts"
import { missingAsUndefined } from "./missing-keys.ts"
import { onlyKeys } from "./objects.ts"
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
  const field = missingAsUndefined(value, { keepUndefined: true })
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
  const problems = (name: string): Array<Schema.FilterIssue> => {
    const result = decode(name)
    if (Exit.isSuccess(result)) return []
    if (/^-?\d+(?:\.\d+)?$/.test(name) && readsNumbers && Exit.isSuccess(decode(Number(name)))) return []
    return result.cause.reasons.map((reason) => {
      if (reason._tag !== "Fail") throw new Error(`Could not decode the key ${name}`, { cause: result.cause })
      return { path: [name], issue: reason.error }
    })
  }
  const check = filter<object>({ kind: "keys", key: key.ast, value: value.ast, partial }, "valid keys", (input) =>
    Object.keys(input).flatMap(problems),
  )
  const parameter = key.ast.encoding ? key.ast : Schema.String.ast
  return withInputCheck(new SchemaAST.Objects([], [new SchemaAST.IndexSignature(parameter, value.ast)]), check)
}

function literalKeys(ast: SchemaAST.AST): Array<string> | undefined {
  if (ast._tag === "Literal") return [String(ast.literal)]
  if (ast._tag === "Enum") return ast.enums.map(([, value]) => String(value))
  if (ast._tag !== "Union") return undefined
  const members = ast.types.map(literalKeys)
  return members.every((member) => member !== undefined) ? members.flat() : undefined
}
