import type * as Brand from "effect/Brand"
import type * as z from "zod/v4"
import type { BrandOf, Discriminator, Elements, Get, Item, KindOf, Members, Rest, Suspended } from "../kind.ts"

/** The Zod type that `zod()` gives for the schema `S`. It distributes, so that a generic `S` has its constraint's methods. */
export type ZodOf<S> = S extends unknown
  ? Cases<S>[KindOf<S>] extends infer Z extends z.core.SomeType
    ? Z
    : never
  : never

type Of<S, Key extends PropertyKey> = ZodOf<Get<S, Key>>
type Each<List> = { -readonly [K in keyof List]: ZodOf<List[K]> } extends infer Mapped extends
  ReadonlyArray<z.core.SomeType>
  ? Mapped
  : never
type Out<Z> = Get<Get<Z, "_zod">, "output">
type Giving<Z, Output> = Z & { _zod: { output: Output } }
type Field<S, Z> =
  Get<S, "~type.optionality"> extends "required"
    ? KindOf<S> extends "optionalFirst"
      ? z.ZodUnion<readonly [ZodOf<Item<Members<S>, 0>>, z.ZodUndefined]>
      : Z
    : Z
type Shape<Fields> = { -readonly [K in keyof Fields]: Field<Fields[K], ZodOf<Fields[K]>> } & {}
type ObjectOf<Fields, Config extends z.core.$ZodObjectConfig = z.core.$strip> =
  Shape<Fields> extends infer Mapped extends z.core.$ZodLooseShape ? z.ZodObject<Mapped, Config> : never
type Key<S> = Of<S, "key"> extends infer Z extends z.core.$ZodRecordKey ? Z : never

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
  literal: z.ZodLiteral<Extract<Get<S, "Type">, z.core.util.Literal>>
  enum: z.ZodEnum<{ [K in Get<S, "Type"> & string]: K }>
  Enum: z.ZodEnum<Extract<Get<S, "enums">, z.core.util.EnumLike>>
  template: z.ZodTemplateLiteral<Get<S, "Type"> & string>
  opaque: z.ZodType<Get<S, "Type">, Get<S, "Encoded">>
  override: Get<S, "~zod">

  object: ObjectOf<Get<S, "fields">>
  empty: ObjectOf<Record<never, never>>
  loose: ObjectOf<Get<S, "fields">, z.core.$loose>
  catchall: ObjectOf<Get<S, "fields">, z.core.$catchall<Of<S, "rest">>>
  structWithRest: ObjectOf<Get<Get<S, "schema">, "fields">, z.core.$catchall<ZodOf<Rest<S>>>>
  keyedObject: ObjectOf<Record<Get<Get<S, "key">, "Type"> & PropertyKey, Get<S, "value">>>
  class: Of<S, "from">
  record: z.ZodRecord<Key<S>, Of<S, "value">>
  partialRecord: z.ZodRecord<Key<S> & z.core.$partial, Of<S, "value">>
  array: z.ZodArray<Of<S, "value">>
  nonEmptyArray: Giving<z.ZodArray<Of<S, "value">>, [Out<Of<S, "value">>, ...Array<Out<Of<S, "value">>>]>
  tuple: z.ZodTuple<Each<Elements<S>>, null>
  tupleWithRest: z.ZodTuple<Each<Elements<Get<S, "schema">>>, ZodOf<Item<Get<S, "rest">, 0>>>
  map: z.ZodMap<Of<S, "key">, Of<S, "value">>
  set: z.ZodSet<Of<S, "value">>

  union: z.ZodUnion<Each<Members<S>>>
  discriminatedUnion: z.ZodDiscriminatedUnion<Each<Members<S>>, Discriminator<Members<S>>>
  intersection: z.ZodIntersection<Of<S, "~left">, Of<S, "~right">>
  onlyMember: ZodOf<Item<Members<S>, 0>>
  optionalFirst: z.ZodOptional<ZodOf<Item<Members<S>, 0>>>
  optionalSecond: z.ZodOptional<ZodOf<Item<Members<S>, 1>>>
  nullableFirst: z.ZodNullable<ZodOf<Item<Members<S>, 0>>>
  nullableSecond: z.ZodNullable<ZodOf<Item<Members<S>, 1>>>
  nullish: z.ZodOptional<z.ZodNullable<ZodOf<Item<Members<S>, 0>>>>
  optionalKey: Of<S, "schema"> extends { _zod: { optout: "optional" } }
    ? Of<S, "schema">
    : z.ZodOptional<Of<S, "schema">>
  optional: z.ZodOptional<Of<S, "~inner">>
  defined: z.ZodNonOptional<Of<S, "~inner">>
  Suspend: z.ZodLazy<ZodOf<Suspended<S>>>

  wrapper: Of<S, "schema">
  same: Of<S, "~inner">
  brand: Giving<Of<S, "schema">, Out<Of<S, "schema">> & Brand.Brand<BrandOf<S>>>
  refined: Giving<Of<S, "schema">, Get<S, "Type">>
  narrowed: Giving<Of<S, "~inner">, Get<S, "Type">>
  frozen: z.ZodReadonly<Of<S, "~inner">>
  default: z.ZodDefault<Of<S, "~inner">>
  inputDefault: z.ZodPrefault<Of<S, "~inner">>
  decodingDefault: z.ZodDefault<Of<S, "to">>
  fallback: z.ZodCatch<Of<S, "~inner">>
  coerced: Coerced<Get<S, "Type">>
  stringbool: z.ZodPipe<z.ZodString, z.ZodBoolean>
  transform: z.ZodPipe<Of<S, "~inner">, z.ZodTransform<Get<S, "Type">, Out<Of<S, "~inner">>>>
  preprocess: z.ZodPipe<z.ZodTransform<unknown, Get<S, "Encoded">>, Of<S, "~inner">>
  pipe: z.ZodPipe<Of<S, "~from">, Of<S, "~to">>
  codec: z.ZodPipe<Of<S, "~from">, Of<S, "~to">>
  link: z.ZodPipe<Of<S, "from">, Of<S, "to">>
}

type Coerced<T> = [T] extends [string]
  ? z.ZodCoercedString
  : [T] extends [number]
    ? z.ZodCoercedNumber
    : [T] extends [boolean]
      ? z.ZodCoercedBoolean
      : [T] extends [bigint]
        ? z.ZodCoercedBigInt
        : z.ZodCoercedDate
