// oxlint-disable typescript/no-explicit-any -- Hono's context is invariant, and a hook may serve any router
import type * as StandardSchema from "effect/StandardSchema"
import type { DecodeError } from "effect-schema-extras/report"
import type { Context, Env, TypedResponse, ValidationTargets } from "hono"

export type Target = keyof ValidationTargets

/** The type of a `defaultHook` has no `data` here, and one hook may serve both. */
type Refused<T> = unknown extends T ? { data?: T } : { data: T }

/** It hears of each result. A response that it returns is sent, and ends the request. */
export type ParseHook<T = any, E extends Env = any, P extends string = any, Failure = DecodeError<T>, R = any> = (
  result: { target: Target } & ({ success: true; data: T } | ({ success: false; error: Failure } & Refused<T>)),
  c: Context<E, P>,
) => R

export type StandardHook = (
  result: { target: any; data: any } & (
    | { success: true }
    | { success: false; error: ReadonlyArray<StandardSchema.StandardSchemaV1.Issue> }
  ),
  c: Context<any, any>,
) => unknown

export interface ParseOptions<Failure> {
  /** That of another entry of effect-schema-extras' report. */
  readonly safeParseAsync?: (
    schema: any,
    input: unknown,
  ) => Promise<
    { readonly success: true; readonly data: unknown } | { readonly success: false; readonly error: Failure }
  >
  /** A header has to be in lower case in the schema, as for @hono/zod-validator before 0.4.2. */
  readonly exactHeaders?: boolean
}

/** The typed responses among what a hook returns. */
export type ResponsesIn<R> = 0 extends 1 & R ? never : Extract<Awaited<R>, TypedResponse<any, any, any>>

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never
type IsChoice<T> = [T] extends [string] ? IsUnion<T> : false
type IsOptional<T> = unknown extends T ? false : undefined extends T ? true : false

/** Outside JSON a client sends text, so only a choice of strings and an optional key keep their own type. */
type Spelled<In, On extends Target> = [In] extends [ValidationTargets[On]]
  ? In
  : In extends object
    ? {
        [Key in keyof In]: true extends IsChoice<In[Key]> | IsOptional<In[Key]>
          ? In[Key]
          : ValidationTargets[On][string]
      }
    : In extends undefined
      ? undefined
      : {}

/** What a typed client passes for one target of a validator. */
export type Sent<In, On extends Target> = undefined extends In
  ? { [Key in On]?: Spelled<In, Key> }
  : { [Key in On]: Spelled<In, Key> }
