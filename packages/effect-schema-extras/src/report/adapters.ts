// The forms in which libraries take a schema.
import type * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import type { SafeParseFailure, SafeParseSuccess } from "./form-types.ts"

export type Decoder<T = unknown, E = unknown> = Schema.Constraint & {
  readonly Type: T
  readonly Encoded: E
  readonly DecodingServices: never
}

/** For a library that passes on the error of `parse`, where it has no more than the issues of a Standard Schema. */
export interface Parser<T, E> extends StandardSchemaV1<E, T> {
  /** These two exist only as types. */
  readonly _input: E
  readonly _output: T
  readonly decoder: Decoder<T, E>
  parse(input: unknown): T
  parseAsync(input: unknown): Promise<T>
  safeParse(input: unknown): SafeParseSuccess<T> | SafeParseFailure<Error>
  safeParseAsync(input: unknown): Promise<SafeParseSuccess<T> | SafeParseFailure<Error>>
}

export interface Adapters {
  /** A Standard Schema whose issues are those that Zod's own gave. */
  readonly toStandard: <S extends Decoder>(schema: S) => StandardSchemaV1<S["Encoded"], S["Type"]>
  /** `toStandard` of each schema in a record. */
  readonly toStandardEach: <Schemas extends Readonly<Record<string, Decoder>>>(
    schemas: Schemas,
  ) => { -readonly [K in keyof Schemas]: StandardSchemaV1<Schemas[K]["Encoded"], Schemas[K]["Type"]> }
  /** A Standard Schema that also has the four ways to parse as methods. */
  readonly toParser: <S extends Decoder>(schema: S) => Parser<S["Type"], S["Encoded"]>
}

export function adaptersOf(
  toStandard: (schema: Decoder) => StandardSchemaV1,
  parsers: Readonly<Record<string, (schema: Decoder, input: unknown) => unknown>>,
): Adapters {
  const methodsOf = (schema: Decoder): object =>
    Object.fromEntries(Object.entries(parsers).map(([name, run]) => [name, (input: unknown) => run(schema, input)]))
  return {
    toStandard,
    toStandardEach: (schemas: Readonly<Record<string, Decoder>>) =>
      Object.fromEntries(Object.entries(schemas).map(([key, schema]) => [key, toStandard(schema)])),
    toParser: (decoder: Decoder) => ({ ...toStandard(decoder), ...methodsOf(decoder), decoder }),
  } as Adapters
}
