import type { Decoder } from "../parsing.ts"
import type { ParseParams, SafeParseResult } from "./error.ts"

export type Parse = <T>(schema: Decoder<T>, input: unknown, params?: ParseParams) => T
export type ParseAsync = <T>(schema: Decoder<T>, input: unknown, params?: ParseParams) => Promise<T>
export type SafeParse = <T, E>(schema: Decoder<T, E>, input: unknown, params?: ParseParams) => SafeParseResult<T, E>
export type SafeParseAsync = <T, E>(
  schema: Decoder<T, E>,
  input: unknown,
  params?: ParseParams,
) => Promise<SafeParseResult<T, E>>
