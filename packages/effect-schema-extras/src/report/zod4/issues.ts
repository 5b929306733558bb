// The issues of Zod 4's format, as types that are assignable to Zod's and from them.
import type { Primitive, Simplify, Untyped } from "../form-types.ts"

export interface IssueBase {
  readonly code?: string
  readonly input?: unknown
  readonly path: Array<PropertyKey>
  readonly message: string
}

interface Issue<Code extends string, Input = unknown> extends IssueBase {
  readonly code: Code
  readonly input?: Input
}

interface Bounded<Code extends string> extends Issue<Code> {
  readonly origin: string
  readonly inclusive?: boolean
  readonly exact?: boolean
}

export interface InvalidTypeIssue extends Issue<"invalid_type"> {
  /** A string, which early releases type as one of a fixed list. */
  readonly expected: Untyped
}

export interface TooBigIssue extends Bounded<"too_big"> {
  readonly maximum: number | bigint
}

export interface TooSmallIssue extends Bounded<"too_small"> {
  readonly minimum: number | bigint
}

export interface InvalidFormatIssue extends Issue<"invalid_format", string> {
  readonly format: string
  readonly pattern?: string
}

export interface NotMultipleOfIssue extends Issue<"not_multiple_of", number | bigint> {
  readonly divisor: number
}

export interface UnrecognizedKeysIssue extends Issue<"unrecognized_keys", Record<string, unknown>> {
  readonly keys: Array<string>
}

export interface InvalidUnionIssue extends Issue<"invalid_union"> {
  readonly errors: Array<Array<DecodeIssue>>
  readonly discriminator?: string | undefined
  readonly options?: Array<Primitive>
  /** `false` if several members of an exclusive union match. Releases type this and `matches` in ways that clash. */
  readonly inclusive?: Untyped
  readonly matches?: Untyped
}

export interface InvalidKeyIssue extends Issue<"invalid_key"> {
  readonly origin: "map" | "record"
  readonly issues: Array<DecodeIssue>
}

export interface InvalidElementIssue extends Issue<"invalid_element"> {
  readonly origin: "map" | "set"
  readonly key: unknown
  readonly issues: Array<DecodeIssue>
}

export interface InvalidValueIssue extends Issue<"invalid_value"> {
  readonly values: Array<Primitive>
}

export interface CustomIssue extends Issue<"custom"> {
  readonly params?: Record<string, Untyped> | undefined
}

export type DecodeIssue =
  | InvalidTypeIssue
  | TooBigIssue
  | TooSmallIssue
  | InvalidFormatIssue
  | NotMultipleOfIssue
  | UnrecognizedKeysIssue
  | InvalidUnionIssue
  | InvalidKeyIssue
  | InvalidElementIssue
  | InvalidValueIssue
  | CustomIssue

export type DecodeIssueCode = DecodeIssue["code"]

export const DecodeIssueCode: { readonly [Code in DecodeIssueCode]: Code } = {
  invalid_type: "invalid_type",
  too_big: "too_big",
  too_small: "too_small",
  invalid_format: "invalid_format",
  not_multiple_of: "not_multiple_of",
  unrecognized_keys: "unrecognized_keys",
  invalid_union: "invalid_union",
  invalid_key: "invalid_key",
  invalid_element: "invalid_element",
  invalid_value: "invalid_value",
  custom: "custom",
}

type Unfinished<I> = I extends IssueBase
  ? Simplify<
      Omit<I, "path" | "message"> &
        Partial<Pick<I, "path" | "message">> & { readonly continue?: boolean | undefined } & Record<string, unknown>
    >
  : never

/** An issue as a callback adds it, or an error map gets it. */
export type IssueData = Unfinished<DecodeIssue>

export type ErrorMap = (
  issue: IssueData & { readonly input: unknown },
) => string | { message: string } | undefined | null

export interface ParseParams {
  /** Words the issues that have no message from their schema. */
  readonly error?: ErrorMap | undefined
  /** Gives each issue its `input`. */
  readonly reportInput?: boolean | undefined
  readonly jitless?: boolean | undefined
}

/** The second argument of a refinement or transformation. */
export interface RefinementContext<T = unknown> {
  value: T
  issues: Array<Untyped>
  addIssue(issue: string | IssueData): void
}
