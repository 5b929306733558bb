import type { Decoder } from "../parsing.ts"
import type { SafeParseResult } from "./error.ts"
import type { ParseParams } from "./issues.ts"

export type Parse = <T>(schema: Decoder<T>, input: unknown, params?: ParseParams) => T
export type ParseAsync = <T>(schema: Decoder<T>, input: unknown, params?: ParseParams) => Promise<T>
export type SafeParse = <T>(schema: Decoder<T>, input: unknown, params?: ParseParams) => SafeParseResult<T>
export type SafeParseAsync = <T>(
  schema: Decoder<T>,
  input: unknown,
  params?: ParseParams,
) => Promise<SafeParseResult<T>>
