// The issues of Zod 3's format, as types that are assignable to Zod's and from them.
import type { Primitive, Untyped } from "../form-types.ts"

export type Path = Array<string | number>

export type TypeName =
  | ("string" | "number" | "nan" | "integer" | "float" | "boolean" | "bigint" | "symbol" | "function" | "date")
  | ("undefined" | "null" | "void" | "never" | "unknown" | "array" | "object" | "promise" | "map" | "set")

export type StringValidation =
  | ("email" | "url" | "emoji" | "regex" | "uuid" | "nanoid" | "cuid" | "cuid2" | "ulid" | "ip" | "cidr")
  | ("datetime" | "date" | "time" | "duration" | "base64" | "base64url" | "jwt")
  | { includes: string; position?: number | undefined }
  | { startsWith: string }
  | { endsWith: string }

export interface IssueBase {
  path: Path
  message?: string | undefined
}

interface Bounded {
  type: "array" | "string" | "number" | "set" | "date" | "bigint"
  inclusive: boolean
  exact?: boolean
}

/** `E` is the error that some issues hold. */
interface Details<E> {
  invalid_type: { expected: TypeName; received: TypeName }
  invalid_literal: { expected: unknown; received: unknown }
  custom: { params?: Record<string, Untyped> }
  invalid_union: { unionErrors: Array<E> }
  invalid_union_discriminator: { options: Array<Primitive> }
  invalid_enum_value: { received: string | number; options: Array<string | number> }
  unrecognized_keys: { keys: Array<string> }
  invalid_arguments: { argumentsError: E }
  invalid_return_type: { returnTypeError: E }
  invalid_date: unknown
  invalid_string: { validation: StringValidation }
  too_small: Bounded & { minimum: number | bigint }
  too_big: Bounded & { maximum: number | bigint }
  invalid_intersection_types: unknown
  not_multiple_of: { multipleOf: number | bigint }
  not_finite: unknown
}

export type DecodeIssueCode = keyof Details<never>

export type Detailed<E, Code extends DecodeIssueCode = DecodeIssueCode> = {
  [C in Code]: { code: C } & Details<E>[C]
}[Code]

export const DecodeIssueCode: { [Code in DecodeIssueCode]: Code } = {
  invalid_type: "invalid_type",
  invalid_literal: "invalid_literal",
  custom: "custom",
  invalid_union: "invalid_union",
  invalid_union_discriminator: "invalid_union_discriminator",
  invalid_enum_value: "invalid_enum_value",
  unrecognized_keys: "unrecognized_keys",
  invalid_arguments: "invalid_arguments",
  invalid_return_type: "invalid_return_type",
  invalid_date: "invalid_date",
  invalid_string: "invalid_string",
  too_small: "too_small",
  too_big: "too_big",
  invalid_intersection_types: "invalid_intersection_types",
  not_multiple_of: "not_multiple_of",
  not_finite: "not_finite",
}
