// Decoding for callers that used Zod: results are plain objects, also where the schema holds a class.
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type * as StandardSchema from "effect/StandardSchema"
import { toPlain } from "./to-plain.ts"

export type SafeDecoded<T> =
  | { readonly success: true; readonly data: T; readonly error?: undefined }
  | { readonly success: false; readonly data?: undefined; readonly error: Schema.SchemaError }

type Decoder<T, E = unknown> = Schema.Constraint & {
  readonly Type: T
  readonly Encoded: E
  readonly DecodingServices: never
}

/** As Zod's `safeParse`, with a `SchemaError`. */
export function safeDecode<T>(schema: Decoder<T>, input: unknown): SafeDecoded<T>
/** For one of several schemas. */
export function safeDecode<S extends Decoder<unknown>>(schema: S, input: unknown): SafeDecoded<S["Type"]>
export function safeDecode<T>(schema: Decoder<T>, input: unknown): SafeDecoded<T> {
  return outcomeOf(Schema.decodeUnknownResult(schema)(input))
}

export function safeDecodePromise<T>(schema: Decoder<T>, input: unknown): Promise<SafeDecoded<T>>
export function safeDecodePromise<S extends Decoder<unknown>>(
  schema: S,
  input: unknown,
): Promise<SafeDecoded<S["Type"]>>
export async function safeDecodePromise<T>(schema: Decoder<T>, input: unknown): Promise<SafeDecoded<T>> {
  return outcomeOf(await Effect.runPromise(Effect.result(Schema.decodeUnknownEffect(schema)(input))))
}

/** A Standard Schema, for validators, routers and forms. Its issues have Effect's wording, apart from your messages. */
export function toStandard<T, E>(schema: Decoder<T, E>): StandardSchema.StandardSchemaV1<E, T> {
  // Effect adds the member to the schema that it is given.
  const standard = Schema.toStandardSchemaV1(Schema.make<Schema.Codec<T, E>>(schema.ast))["~standard"]
  type Outcome = StandardSchema.StandardSchemaV1.Result<T>
  const plain = (outcome: Outcome): Outcome => (outcome.issues ? outcome : { value: toPlain(outcome.value) })
  const validate = (input: unknown): Outcome | Promise<Outcome> => {
    const outcome = standard.validate(input)
    return outcome instanceof Promise ? outcome.then(plain) : plain(outcome)
  }
  return { "~standard": { version: 1, vendor: "effect-schema-extras", validate } }
}

function outcomeOf<T>(result: Result.Result<T, Schema.SchemaError>): SafeDecoded<T> {
  return Result.isSuccess(result)
    ? { success: true, data: toPlain(result.success) }
    : { success: false, error: result.failure }
}
