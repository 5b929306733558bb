// The types of wrappers, and of the helpers for schemas that only run time gives.
import { Schema } from "effect"
import { asField, asOptional, asPlain, elementOf, loose, StructLike, withDefault } from "effect-schema-extras"
import * as extras3 from "effect-schema-extras/v3"
import { z as z3 } from "zod/v3"
import { z } from "zod/v4"
import { fromZod, fromZodEach, zod } from "../../src/index.ts"
import * as v3 from "../../src/v3.ts"

type Same<A, B> = [A, B] extends [B, A] ? true : false
const holds = <_ extends true>(): void => undefined

const row = z.object({ id: z.string(), note: z.string().optional(), size: z.number().default(1) })
const Row = Schema.Struct(fromZodEach(row.shape))
holds<Same<typeof Row.Type, Readonly<z.output<typeof row>>>>()
holds<Same<typeof Row.Encoded, Readonly<z.input<typeof row>>>>()
holds<Same<ReturnType<typeof zod<fromZod<typeof row>>>, typeof row>>()

const row3 = z3.object({ id: z3.string(), note: z3.string().optional(), size: z3.number().default(1) })
const Row3 = Schema.Struct(v3.fromZodEach(row3.shape))
holds<Same<typeof Row3.Type, Readonly<z3.output<typeof row3>>>>()
holds<Same<typeof Row3.Encoded, Readonly<z3.input<typeof row3>>>>()

const envelope = <S extends Schema.Codec<unknown, unknown>>(data: S) =>
  Schema.Struct({ data: asField(data), last: asOptional(data) })
const [Text, Maybe, Filled] = [
  envelope(Schema.String),
  envelope(Schema.UndefinedOr(Schema.String)),
  envelope(Schema.String.pipe(withDefault("a"))),
] as const
holds<Same<typeof Text.Type, { readonly data: string; readonly last?: string | undefined }>>()
holds<Same<typeof Maybe.Type, { readonly data?: string | undefined; readonly last?: string | undefined }>>()
holds<Same<(typeof Filled.Type)["data"], string>>()
holds<Same<typeof Filled.Encoded, { readonly data?: string | undefined; readonly last?: string | undefined }>>()
holds<Same<z.output<ReturnType<typeof zod<typeof Text>>>["data"], string>>()

const Anything = Schema.Struct({ data: extras3.asField(Schema.Unknown) })
holds<Same<typeof Anything.Type, { readonly data?: unknown }>>()

const Wider = StructLike(loose(Schema.Struct({ a: Schema.String })), { b: asPlain(Schema.Finite) })
holds<Same<typeof Wider.Type, { readonly b: number; readonly [key: string]: unknown }>>()
holds<Same<ReturnType<typeof elementOf<Schema.mutable<Schema.$Array<Schema.String>>>>, Schema.String>>()
