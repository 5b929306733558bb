import type * as Zod from "zod/v3"
import { callOpenApi, type Conversion, type Dialect, type Problem, settle } from "../dialect.ts"
import type { LinkRecipe, TypeMessage } from "../recipe.ts"
import { applyNativeCheck } from "./checks.ts"

type Library = typeof Zod
type Z = Zod.ZodTypeAny
type Step = (value: unknown) => unknown

export function zod3(library: object): Dialect<Z> {
  const z = library as Library
  const step = (conversion: Conversion) => (value: unknown, context: Zod.RefinementCtx) =>
    settle(conversion(value), (outcome) =>
      "value" in outcome ? outcome.value : report(context, outcome.problems, true),
    )
  const union = (members: Array<Z>): Z => z.union(members as [Z, Z])

  return {
    major: 3,
    scalar: (name) => (name === "file" || name === "json" ? undefined : z[name]()),
    widened(base, admits) {
      const plain: Z = base === "number" ? z.number() : z.object({})
      class Widened extends (plain.constructor as typeof Zod.ZodAny) {
        override _parse(input: Zod.ParseInput): Zod.ParseReturnType<unknown> {
          return admits(input.data) ? z.OK(input.data) : super._parse(input)
        }
      }
      return new Widened(plain._def)
    },
    literal: (values) =>
      values.length === 1 ? z.literal(values[0] as string) : union(values.map((value) => z.literal(value as string))),
    enum: (values) => (Array.isArray(values) ? z.enum(values as [string]) : z.nativeEnum(values as Zod.EnumLike)),
    array: (element, nonEmpty) => (nonEmpty ? z.array(element).nonempty() : z.array(element)),
    tuple: (elements, rest) => (rest ? z.tuple(elements as [Z]).rest(rest) : z.tuple(elements as [Z])),
    object(shape, otherKeys) {
      const object = z.object(shape)
      if (typeof otherKeys !== "string") return object.catchall(otherKeys)
      return otherKeys === "strict" ? object.strict() : otherKeys === "loose" ? object.passthrough() : object
    },
    record: (key, value) => z.record(key, value),
    map: (key, value) => z.map(key, value),
    set: (value) => z.set(value),
    union,
    discriminatedUnion: (key, members) =>
      members.every((member) => member instanceof z.ZodObject)
        ? z.discriminatedUnion(key, members as [Zod.AnyZodObject])
        : undefined,
    exclusiveUnion: () => undefined,
    intersection: (left, right) => z.intersection(left, right),
    lazy: (get) => z.lazy(get),
    optional: (inner) => inner.optional(),
    optionalKey: (inner) => inner.optional(),
    requiredKey: (optional) => optional,
    nullable: (inner) => inner.nullable(),
    custom: (recipe) =>
      recipe.kind === "custom"
        ? z.custom(recipe.callback as Step, recipe.options as string)
        : z.instanceof(recipe.constructor as typeof Object, recipe.options as object),
    check: (schema, check, options) => applyNativeCheck(z, schema, check, options),
    filter: (schema, run, abort) => schema.superRefine((value, context) => report(context, run(value), abort)),
    link: (recipe, from, to) => deriveNativeLink(z, recipe, from, to),
    convert(from, decode, to) {
      const decoded = from.transform(step(decode))
      return to ? decoded.pipe(to) : decoded
    },
    withError: (schema, error) => redefined(schema, { errorMap: errorMap(z, error) }),
    withUnexpectedKeyError: (schema, message) =>
      schema instanceof z.ZodObject && schema._def.unknownKeys === "strict" ? schema.strict(message) : schema,
    withMetadata(schema, metadata) {
      const { entries } = metadata
      const described = "description" in entries ? redefined(schema, { description: entries.description }) : schema
      return metadata.openapi ? callOpenApi(described, metadata) : described
    },
    parse(schema, value) {
      const result = schema.safeParse(value)
      return result.success ? { value: result.data } : { problems: result.error.issues }
    },
  }
}

function deriveNativeLink(z: Library, recipe: LinkRecipe, from: () => Z, to: () => Z): Z | undefined {
  switch (recipe.kind) {
    case "foreign":
      return recipe.schema as Z
    case "coerce":
      return z.coerce[recipe.type]()
    case "normalize": {
      const inner = from()
      const isNative = inner instanceof z.ZodString && /^(trim|toLowerCase|toUpperCase)$/.test(recipe.name)
      return isNative ? inner[recipe.name as "trim"]() : undefined
    }
    case "inputDefault":
      return from().default(recipe.value)
    case "default": {
      // Zod 3 parses its defaults, so one that must stay unchecked is added after parsing.
      const { value } = recipe
      return from()
        .optional()
        .transform((output: unknown) =>
          output !== undefined ? output : typeof value === "function" ? value() : structuredClone(value),
        )
    }
    case "fallback":
      return from().catch(recipe.value)
    case "transform":
      return from().transform(recipe.callback as Step)
    case "preprocess":
      return z.preprocess(recipe.callback as Step, to())
    case "pipe":
      return from().pipe(to())
    case "missingAsUndefined":
      return from()
    case "optionalOrDefault":
      return z.union([from(), z.undefined()])
    case "emptyObject":
      return z.object({})
    default:
      return undefined
  }
}

function redefined(schema: Z, changes: object): Z {
  return new (schema.constructor as new (def: object) => Z)({ ...schema._def, ...changes })
}

/** Zod builds the map, so that the wording applies to the same issues as in each release. */
function errorMap(z: Library, error: TypeMessage): Zod.ZodErrorMap | undefined {
  if (typeof error === "function") return error as Zod.ZodErrorMap
  const params =
    typeof error === "string"
      ? { message: error }
      : { required_error: error.required, invalid_type_error: error.invalid }
  return z.string(params as Zod.RawCreateParams)._def.errorMap
}

function report(context: Zod.RefinementCtx, problems: ReadonlyArray<Problem>, fatal: boolean): undefined {
  for (const { path, message } of problems) {
    context.addIssue({
      code: "custom",
      path: path as Array<string>,
      ...(message !== undefined && { message }),
      ...(fatal && { fatal }),
    })
  }
  return undefined
}
