import { type Brand, Effect, Schema } from "effect"
import { CoercedNumber, loose, transform, withDefault } from "effect-schema-extras"
import { expectTypeOf } from "vitest"
import * as z from "zod"
import type * as z3 from "zod/v3"
import { withStatics, withZod, zod, zodEach } from "../../src/index.ts"
import * as v3 from "../../src/v3.ts"

class Cat extends Schema.Class<Cat>("Cat")({
  type: Schema.Literal("cat"),
  lives: Schema.Int.pipe(Schema.withDecodingDefault(Effect.succeed(9))),
  toys: Schema.optional(Schema.Array(Schema.String)),
}) {
  static readonly zod = zod(this)
}
class Dog extends Schema.Class<Dog>("Dog")({
  type: Schema.Literal("dog"),
  friends: Schema.Array(Schema.suspend((): Schema.Codec<Dog> => Dog)),
}) {
  static readonly zod = zod(this)
}
const Size = Schema.Literals(["s", "m"]).pipe(withStatics((s) => ({ zod: zod(s) })))

expectTypeOf<z.output<typeof Cat.zod>>().toEqualTypeOf<{ type: "cat"; lives: number; toys?: string[] | undefined }>()
expectTypeOf<z.input<typeof Cat.zod>>().toEqualTypeOf<{
  type: "cat"
  lives?: number | undefined
  toys?: string[] | undefined
}>()
expectTypeOf(Cat.zod.shape.toys).toEqualTypeOf<z.ZodOptional<z.ZodArray<z.ZodString>>>()
expectTypeOf(Cat.zod.pick({ lives: true }).extend({ name: z.string() }).parse({})).toEqualTypeOf<{
  lives: number
  name: string
}>()
expectTypeOf(Schema.Literals(["s", "m"]).pipe(withZod).zod).toEqualTypeOf(Size.zod)
expectTypeOf([Schema.String].map(zod)).toEqualTypeOf<Array<z.ZodString>>()
expectTypeOf(Size.zod.options).toEqualTypeOf<Array<"s" | "m">>()
expectTypeOf(z.discriminatedUnion("type", [Cat.zod, Dog.zod]).parse({}).type).toEqualTypeOf<"cat" | "dog">()
expectTypeOf(zod(Schema.Union([Cat, Dog])).options[0].shape.type.value).toEqualTypeOf<"cat">()
expectTypeOf(zod(Schema.String.pipe(Schema.brand("Id"))).parse("")).toEqualTypeOf<string & Brand.Brand<"Id">>()
expectTypeOf(zod(Schema.Tuple([Schema.String, Schema.Date])).parse([])).toEqualTypeOf<[string, Date]>()

const Query = zod(
  loose(
    Schema.Struct({
      page: CoercedNumber.pipe(withDefault(1)),
      size: Schema.String.pipe(transform((text) => text.length)),
    }),
  ),
)
expectTypeOf(Query.parse({}).size).toEqualTypeOf<number>()
expectTypeOf(Query.parse({}).other).toEqualTypeOf<unknown>()
expectTypeOf<z.input<typeof Query>["size"]>().toEqualTypeOf<string>()

expectTypeOf<z3.output<ReturnType<typeof v3.zod<typeof Size>>>>().toEqualTypeOf<"s" | "m">()
expectTypeOf(v3.zod(Cat).shape.toys).toEqualTypeOf<z3.ZodOptional<z3.ZodArray<z3.ZodString>>>()

export function parseEach<Options extends Record<string, Schema.Codec<unknown>>>(
  options: Options,
  key: string,
): boolean {
  return zodEach(options)[key]?.safeParse(1).success ?? false
}

// @ts-expect-error: Zod cannot provide the services that decoding needs
zod({} as Schema.Codec<string, string, "Database">)
