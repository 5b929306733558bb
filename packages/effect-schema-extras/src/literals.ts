import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { type NodeRecipe, RECIPE } from "./recipe.ts"
import type { Wrapper } from "./wrapper.ts"

type Primitive = SchemaAST.LiteralValue | null | undefined

export interface literal<T extends Primitive> extends Wrapper<literal<T>, "literal", Schema.Never> {
  readonly Type: T
  readonly Encoded: T
}

export interface OnlyUndefined extends Wrapper<OnlyUndefined, "void", Schema.Never> {
  readonly Type: void
  readonly Encoded: void
}

/** Like `Schema.Literals`, for values that may include `null` and `undefined`. */
export function literal<const T extends Primitive>(value: T | ReadonlyArray<T>): literal<T> {
  const values: ReadonlyArray<Primitive> = Array.isArray(value) ? value : [value]
  const members = values.map(
    (one) => (one === null ? Schema.Null : one === undefined ? Schema.Undefined : Schema.Literal(one)).ast,
  )
  const recipe: NodeRecipe = { kind: "literal", values }
  return Schema.make(new SchemaAST.Union(members, undefined, { [RECIPE]: recipe }))
}

/** Typed as `void`, but takes only `undefined`. `Schema.Void` takes anything. */
export const OnlyUndefined: OnlyUndefined = /* @__PURE__ */ (() =>
  Schema.make<OnlyUndefined>(Schema.Undefined.annotate({ [RECIPE]: { kind: "void" } satisfies NodeRecipe }).ast))()

/** The literals of `self` without `excluded`: the counterpart of `Literals.pick`. */
export function excluding<L extends ReadonlyArray<SchemaAST.LiteralValue>, const Excluded extends L[number]>(
  self: Schema.Literals<L>,
  excluded: ReadonlyArray<Excluded>,
): Schema.Literals<ReadonlyArray<Exclude<L[number], Excluded>>> {
  const isKept = (value: L[number]): value is Exclude<L[number], Excluded> => !excluded.includes(value as Excluded)
  return Schema.Literals(self.literals.filter(isKept))
}

/** The values of a list or of an enum-like object, where only run time tells which it is. */
export function enumOf<const T extends ReadonlyArray<string> | Readonly<Record<string, string | number>>>(
  source: T,
): Schema.Literals<ReadonlyArray<T extends ReadonlyArray<string> ? T[number] : T[keyof T] & (string | number)>> {
  if (Array.isArray(source)) return Schema.Literals(source) as never
  // `Schema.Enum` would also drop a string that names a numeric member.
  const numbers = new Set(Object.values(source).filter((value) => typeof value === "number"))
  const entries = Object.entries<string | number>(source).filter(([key]) => !numbers.has(Number(key)))
  return Schema.make<Schema.Enum<Record<string, string>>>(new SchemaAST.Enum(entries), { enums: source }) as never
}
