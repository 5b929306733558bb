// Decoding for callers that used Zod: results are plain objects, also where the schema holds a class.
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type * as StandardSchema from "effect/StandardSchema"
import { perTwin } from "./plain-twin.ts"

export type SafeDecoded<T> =
  | { readonly success: true; readonly data: T; readonly error?: undefined }
  | { readonly success: false; readonly data?: undefined; readonly error: Schema.SchemaError }

type Decoder<T, E = unknown> = Schema.Constraint & {
  readonly Type: T
  readonly Encoded: E
  readonly DecodingServices: never
}

const throwing = /* @__PURE__ */ perTwin((twin) => Schema.decodeUnknownSync(twin))
const promising = /* @__PURE__ */ perTwin((twin) => Schema.decodeUnknownPromise(twin))
const trying = /* @__PURE__ */ perTwin((twin) => Schema.decodeUnknownResult(twin))
const effectful = /* @__PURE__ */ perTwin((twin) => Schema.decodeUnknownEffect(twin))
const standard = /* @__PURE__ */ perTwin((twin) => Schema.toStandardSchemaV1(twin)["~standard"])

/** As Zod's `parse`, with a `SchemaError`. */
export function decode<T>(schema: Decoder<T>, input: unknown): T
/** For one of several schemas. */
export function decode<S extends Decoder<unknown>>(schema: S, input: unknown): S["Type"]
export function decode(schema: Decoder<unknown>, input: unknown): unknown {
  return throwing(schema)(input)
}

export function decodePromise<T>(schema: Decoder<T>, input: unknown): Promise<T>
export function decodePromise<S extends Decoder<unknown>>(schema: S, input: unknown): Promise<S["Type"]>
export function decodePromise(schema: Decoder<unknown>, input: unknown): Promise<unknown> {
  return promising(schema)(input)
}

/** As Zod's `safeParse`, with a `SchemaError`. */
export function safeDecode<T>(schema: Decoder<T>, input: unknown): SafeDecoded<T>
export function safeDecode<S extends Decoder<unknown>>(schema: S, input: unknown): SafeDecoded<S["Type"]>
export function safeDecode(schema: Decoder<unknown>, input: unknown): SafeDecoded<unknown> {
  return outcomeOf(trying(schema)(input))
}

export function safeDecodePromise<T>(schema: Decoder<T>, input: unknown): Promise<SafeDecoded<T>>
export function safeDecodePromise<S extends Decoder<unknown>>(
  schema: S,
  input: unknown,
): Promise<SafeDecoded<S["Type"]>>
export async function safeDecodePromise(schema: Decoder<unknown>, input: unknown): Promise<SafeDecoded<unknown>> {
  return outcomeOf(await Effect.runPromise(Effect.result(effectful(schema)(input))))
}

/** A Standard Schema, for validators, routers and forms. Its issues have Effect's wording, apart from your messages. */
export function toStandard<T, E>(schema: Decoder<T, E>): StandardSchema.StandardSchemaV1<E, T> {
  const validate = (input: unknown): unknown => standard(schema).validate(input)
  return { "~standard": { version: 1, vendor: "effect-schema-extras", validate: validate as never } }
}

function outcomeOf<T>(result: Result.Result<T, Schema.SchemaError>): SafeDecoded<T> {
  return Result.isSuccess(result) ? { success: true, data: result.success } : { success: false, error: result.failure }
}
