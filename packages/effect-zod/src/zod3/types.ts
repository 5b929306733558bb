import type * as Brand from "effect/Brand"
import type * as z from "zod/v3"
import type { BrandOf, Discriminator, Elements, Get, Item, KindOf, Members, Rest, Suspended } from "../kind.ts"

/** The Zod 3 type that `zod()` gives for the schema `S`. It distributes, so that a generic `S` has its constraint's methods. */
export type ZodOf<S> = S extends unknown
  ? Cases<S>[KindOf<S>] extends infer Z extends z.ZodTypeAny
    ? Z
    : never
  : never

type Of<S, Key extends PropertyKey> = ZodOf<Get<S, Key>>
type Each<List, Bound> = { -readonly [K in keyof List]: ZodOf<List[K]> } extends infer Mapped extends Bound
  ? Mapped
  : never
type Items<S> = Each<Elements<S>, [] | [z.ZodTypeAny, ...Array<z.ZodTypeAny>]>
type Options<S> = Each<Members<S>, [z.ZodTypeAny, ...Array<z.ZodTypeAny>]>
type Out<Z> = Get<Z, "_output">
type In<Z> = Get<Z, "_input">
type Giving<Z extends z.ZodTypeAny, Output> = z.ZodType<Output, Z["_def"], In<Z>>
type Shape<Fields> = { -readonly [K in keyof Fields]: ZodOf<Fields[K]> } & {}
type ObjectOf<
  Fields,
  Keys extends z.UnknownKeysParam = "strip",
  Other extends z.ZodTypeAny = z.ZodTypeAny,
> = z.ZodObject<Shape<Fields>, Keys, Other>
type Values<S> =
  Get<S, "literals"> extends readonly [infer First extends string, ...infer Others extends Array<string>]
    ? [First, ...Others]
    : [Get<S, "Type"> & string, ...Array<Get<S, "Type"> & string>]
type Tagged<Key extends string, List> =
  List extends Array<z.ZodDiscriminatedUnionOption<Key>> ? z.ZodDiscriminatedUnion<Key, List> : never
type Opaque<S> = z.ZodType<Get<S, "Type">, z.ZodTypeDef, Get<S, "Encoded">>

/** An interface, so that only the case in use is computed. */
interface Cases<S> {
  String: z.ZodString
  Number: z.ZodNumber
  Boolean: z.ZodBoolean
  BigInt: z.ZodBigInt
  Symbol: z.ZodSymbol
  Null: z.ZodNull
  Undefined: z.ZodUndefined
  Never: z.ZodNever
  Unknown: z.ZodUnknown
  Any: z.ZodAny
  void: z.ZodVoid
  date: z.ZodDate
  literal: "literals" extends keyof S ? Opaque<S> : z.ZodLiteral<Get<S, "Type">>
  enum: z.ZodEnum<Values<S>>
  Enum: z.ZodNativeEnum<Extract<Get<S, "enums">, z.EnumLike>>
  template: Opaque<S>
  opaque: Opaque<S>
  override: Get<S, "~zod">

  object: ObjectOf<Get<S, "fields">>
  empty: ObjectOf<Record<never, never>>
  loose: ObjectOf<Get<S, "fields">, "passthrough">
  catchall: ObjectOf<Get<S, "fields">, "strip", Of<S, "rest">>
  structWithRest: ObjectOf<Get<Get<S, "schema">, "fields">, "strip", ZodOf<Rest<S>>>
  keyedObject: ObjectOf<Record<Get<Get<S, "key">, "Type"> & PropertyKey, Get<S, "value">>>
  class: Of<S, "from">
  record: z.ZodRecord<Of<S, "key">, Of<S, "value">>
  partialRecord: z.ZodRecord<Of<S, "key">, Of<S, "value">>
  array: z.ZodArray<Of<S, "value">>
  nonEmptyArray: z.ZodArray<Of<S, "value">, "atleastone">
  tuple: Get<S, "Type"> extends Required<Get<S, "Type">> ? z.ZodTuple<Items<S>> : Opaque<S>
  tupleWithRest: z.ZodTuple<Items<Get<S, "schema">>, ZodOf<Item<Get<S, "rest">, 0>>>
  map: z.ZodMap<Of<S, "key">, Of<S, "value">>
  set: z.ZodSet<Of<S, "value">>

  union: [Options<S>] extends [never] ? Opaque<S> : z.ZodUnion<Options<S>>
  discriminatedUnion: Tagged<Discriminator<Members<S>>, Options<S>>
  intersection: z.ZodIntersection<Of<S, "~left">, Of<S, "~right">>
  onlyMember: ZodOf<Item<Members<S>, 0>>
  optionalFirst: z.ZodOptional<ZodOf<Item<Members<S>, 0>>>
  optionalSecond: z.ZodOptional<ZodOf<Item<Members<S>, 1>>>
  nullableFirst: z.ZodNullable<ZodOf<Item<Members<S>, 0>>>
  nullableSecond: z.ZodNullable<ZodOf<Item<Members<S>, 1>>>
  nullish: z.ZodOptional<z.ZodNullable<ZodOf<Item<Members<S>, 0>>>>
  optionalKey: undefined extends In<Of<S, "schema">> ? Of<S, "schema"> : z.ZodOptional<Of<S, "schema">>
  optional: Opaque<S>
  defined: Opaque<S>
  Suspend: z.ZodLazy<ZodOf<Suspended<S>>>

  wrapper: Of<S, "schema">
  same: Of<S, "~inner">
  brand: Giving<Of<S, "schema">, Out<Of<S, "schema">> & Brand.Brand<BrandOf<S>>>
  refined: Giving<Of<S, "schema">, Get<S, "Type">>
  narrowed: z.ZodEffects<Of<S, "~inner">, Get<S, "Type">, In<Of<S, "~inner">>>
  frozen: z.ZodReadonly<Of<S, "~inner">>
  default: Opaque<S>
  inputDefault: z.ZodDefault<Of<S, "~inner">>
  decodingDefault: z.ZodDefault<Of<S, "to">>
  fallback: z.ZodCatch<Of<S, "~inner">>
  coerced: Of<S, "~inner">
  stringbool: Opaque<S>
  transform: z.ZodEffects<Of<S, "~inner">, Get<S, "Type">, In<Of<S, "~inner">>>
  preprocess: z.ZodEffects<Of<S, "~inner">, Out<Of<S, "~inner">>, unknown>
  pipe: z.ZodPipeline<Of<S, "~from">, Of<S, "~to">>
  codec: z.ZodPipeline<Of<S, "~from">, Of<S, "~to">>
  link: z.ZodPipeline<Of<S, "from">, Of<S, "to">>
}
