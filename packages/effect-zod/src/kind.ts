// Sorts a schema's static type into the cases that each dialect maps to a Zod type. It reads a few properties and never
// compares whole schema interfaces, which would cost the compiler far more.
import type * as Schema from "effect/Schema"

/** A schema that needs no services to decode. */
export type Derivable = Schema.Constraint & { readonly DecodingServices: never }

export type Get<S, Key extends PropertyKey> = S[Key & keyof S]
export type Item<List, Index extends number> = List[Index & keyof List]
export type Elements<S> = Get<S, "elements"> extends infer List extends ReadonlyArray<unknown> ? List : never
export type Members<S> = Get<S, "members"> extends infer List extends ReadonlyArray<unknown> ? List : never
export type Suspended<S> = S extends Schema.suspend<infer Target> ? Target : never
export type Rest<S> = Get<Item<Get<S, "records">, 0>, "value">
export type BrandOf<S> = S extends Schema.brand<infer _, infer Name> ? Name : never

type Tag<S> = Get<Get<S, "ast">, "_tag">
type IsOptional<S> = Get<S, "~type.optionality"> extends "optional" ? true : false

export type KindOf<S> = 0 extends 1 & S
  ? "Any"
  : "~zod" extends keyof S
    ? "override"
    : "~extras" extends keyof S
      ? ExtrasKind<S>
      : "fields" extends keyof S
        ? "object"
        : "schema" extends keyof S
          ? WrapperKind<S, Get<S, "schema">>
          : "from" extends keyof S
            ? LinkKind<Get<S, "from">, Get<S, "to">>
            : NodeKind<S, Tag<S>>

type ExtrasKind<S> =
  Get<S, "~extras"> extends infer Kind extends Extras
    ? Kind extends "catchall"
      ? Tag<Get<S, "rest">> extends "Unknown"
        ? "loose"
        : Kind
      : Kind
    : "opaque"

type Extras =
  | "same"
  | "default"
  | "inputDefault"
  | "fallback"
  | "optional"
  | "defined"
  | "catchall"
  | "empty"
  | "record"
  | "partialRecord"
  | "coerced"
  | "stringbool"
  | "narrowed"
  | "frozen"
  | "transform"
  | "preprocess"
  | "pipe"
  | "codec"
  | "literal"
  | "void"
  | "template"
  | "intersection"

type WrapperKind<S, Inner> = "identifier" extends keyof S
  ? "brand"
  : "records" extends keyof S
    ? "structWithRest"
    : "rest" extends keyof S
      ? Get<S, "rest"> extends readonly [unknown]
        ? "tupleWithRest"
        : "opaque"
      : [IsOptional<S>, IsOptional<Inner>] extends [true, false]
        ? "optionalKey"
        : IsEncodedSide<S> extends true
          ? "opaque"
          : Get<S, "Encoded"> extends Get<Inner, "Encoded">
            ? Tag<S> extends "Arrays"
              ? "wrapper"
              : Get<Inner, "Type"> extends Get<S, "Type">
                ? "wrapper"
                : "refined"
            : "opaque"

/** `Schema.toEncoded` and `Schema.flip` lose the node's type, and with it the list of type parameters. */
type IsEncodedSide<S> =
  ReadonlyArray<Schema.Constraint> extends Get<S, "~type.parameters">
    ? 0 extends 1 & Get<S, "~type.parameters">
      ? false
      : true
    : false

type LinkKind<From, To> =
  Get<To, "~type.parameters"> extends readonly [From]
    ? "class"
    : [IsOptional<From>, IsOptional<To>] extends [true, false]
      ? IsEncodedSide<From> extends true
        ? "decodingDefault"
        : IsEncodedSide<Item<Get<Get<From, "schema">, "members">, 0>> extends true
          ? "decodingDefault"
          : "link"
      : "link"

type NodeKind<S, T> = Schema.Top["ast"]["_tag"] extends T
  ? "opaque"
  : T extends "Arrays"
    ? "elements" extends keyof S
      ? "tuple"
      : "value" extends keyof S
        ? [] extends Get<S, "~type.make">
          ? "array"
          : "nonEmptyArray"
        : "opaque"
    : T extends "Union"
      ? "literals" extends keyof S
        ? Item<Get<S, "literals">, number> extends string
          ? "enum"
          : "literal"
        : "members" extends keyof S
          ? UnionKind<Members<S>>
          : "opaque"
      : T extends "Objects"
        ? "key" extends keyof S
          ? Tag<Get<S, "key">> extends "String"
            ? "record"
            : Tag<Get<S, "key">> extends "Union" | "Literal" | "Enum"
              ? "keyedObject"
              : "opaque"
          : "opaque"
        : T extends "Declaration"
          ? DeclarationKind<S, Get<S, "Type">>
          : T extends
                | "String"
                | "Number"
                | "Boolean"
                | "BigInt"
                | "Symbol"
                | "Null"
                | "Undefined"
                | "Never"
                | "Unknown"
                | "Any"
                | "Enum"
                | "Suspend"
            ? T
            : T extends "Literal"
              ? "literal"
              : "opaque"

type UnionKind<List extends ReadonlyArray<unknown>> = List extends readonly [unknown]
  ? "onlyMember"
  : List extends readonly [infer First, infer Second]
    ? Is<Second, "Undefined"> extends true
      ? "optionalFirst"
      : Is<Second, "Null"> extends true
        ? "nullableFirst"
        : Is<First, "Undefined"> extends true
          ? "optionalSecond"
          : Is<First, "Null"> extends true
            ? "nullableSecond"
            : OpenUnionKind<List>
    : List extends readonly [unknown, infer Second, infer Third]
      ? [Is<Second, "Null">, Is<Third, "Undefined">] extends [true, true]
        ? "nullish"
        : OpenUnionKind<List>
      : OpenUnionKind<List>

/** At run time a union of literals is an enum unless it names its mode, which its type does not show. */
type OpenUnionKind<List extends ReadonlyArray<unknown>> =
  Tag<List[number]> extends "Literal"
    ? "opaque"
    : "fields" extends keyof List[number]
      ? [Discriminator<List>] extends [never]
        ? "union"
        : "discriminatedUnion"
      : "union"

type Is<S, T> = Tag<S> extends T ? (("from" | "schema") & keyof S extends never ? true : false) : false

/** The keys under which each member of a union has a literal. */
export type Discriminator<List extends ReadonlyArray<unknown>> = AllHave<
  keyof Get<List[number], "fields">,
  Get<List[number], "fields">
>

type AllHave<Keys, Fields> = Keys extends keyof Fields
  ? Tag<Fields[Keys]> extends "Literal"
    ? Keys & string
    : never
  : never

type DeclarationKind<S, T> = 0 extends 1 & T
  ? "opaque"
  : "key" extends keyof S
    ? T extends ReadonlyMap<unknown, unknown>
      ? "map"
      : "opaque"
    : "value" extends keyof S
      ? T extends ReadonlySet<unknown>
        ? "set"
        : "opaque"
      : [T] extends [Date]
        ? "date"
        : "opaque"
