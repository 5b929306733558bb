import type * as Zod from "zod/v4"
import { callOpenApi, type Conversion, type Dialect, type Outcome, type Problem, settle } from "../dialect.ts"
import { applyNativeCheck } from "./checks.ts"
import { errorMap, type Library, ownCopy, type Z } from "./library.ts"
import { deriveNativeLink } from "./links.ts"

export function zod4(library: object, $constructor: typeof Zod.core.$constructor): Dialect<Z> {
  const z = library as Library
  const isMini = !("ZodType" in library)
  const step = (conversion: Conversion) => (value: unknown, payload: Zod.core.ParsePayload) =>
    settle(conversion(value), (outcome) =>
      "value" in outcome ? outcome.value : report(payload, outcome.problems, true),
    )

  return {
    major: 4,
    scalar: (name) => z[name](),
    widened(base, admits) {
      const plain = base === "number" ? z.number() : z.object({})
      const Base: Zod.core.$constructor<Z> = plain._zod.constr as Zod.core.$constructor<Z>
      // A constructor of its own, because Zod clones a schema through its constructor for each check.
      const Widened = $constructor<Z>("ZodWidened", (instance, def) => {
        Base.init(instance, def)
        const { parse } = instance._zod
        const isExtended = "shape" in def && Object.keys(def.shape as object).length > 0
        if (!isExtended)
          instance._zod.parse = (payload, context) => (admits(payload.value) ? payload : parse(payload, context))
      })
      return new Widened(plain._zod.def)
    },
    literal: (values) => z.literal(values as Array<string>),
    enum: (values) => z.enum(values as Array<string>),
    array: (element, nonEmpty) => (nonEmpty ? z.array(element).check(z.minLength(1)) : z.array(element)),
    tuple: (elements, rest) => (rest ? z.tuple(elements as [Z], rest) : z.tuple(elements as [Z])),
    object(shape, otherKeys) {
      if (typeof otherKeys === "string")
        return z[({ strip: "object", strict: "strictObject", loose: "looseObject" } as const)[otherKeys] as "object"](
          shape,
        )
      const object = z.object(shape)
      return object.clone({ ...object._zod.def, shape, catchall: otherKeys })
    },
    record: (key, value, partial) =>
      partial ? z.partialRecord(key as Zod.ZodString, value) : z.record(key as Zod.ZodString, value),
    map: (key, value) => z.map(key, value),
    set: (value) => z.set(value),
    union: (members) => z.union(members),
    discriminatedUnion: (key, members) => z.discriminatedUnion(key, members as [Zod.ZodObject]),
    exclusiveUnion: (members) => z.xor?.(members),
    intersection: (left, right) => z.intersection(left, right),
    lazy: (get) => z.lazy(get),
    optional: (inner) => (isMini ? z.optional(inner) : inner.optional()),
    optionalKey: (inner) => (z.exactOptional ?? z.optional)(inner),
    requiredKey: (optional) =>
      optional._zod.def.type === "optional" && !optional._zod.def.checks && !z.globalRegistry.has(optional)
        ? z.union([(optional as Zod.ZodOptional<Z>)._zod.def.innerType, z.undefined()])
        : optional,
    nullable: (inner) => (isMini ? z.nullable(inner) : inner.nullable()),
    custom: (recipe) =>
      recipe.kind === "custom"
        ? z.custom(recipe.callback as () => unknown, ownCopy(recipe.options))
        : z.instanceof(recipe.constructor as typeof Object, ownCopy(recipe.options)),
    check: (schema, check, options) => applyNativeCheck(z, schema, check, options),
    filter: (schema, run, abort) => schema.check((payload) => void report(payload, run(payload.value), abort)),
    link: (recipe, from, to) => deriveNativeLink(z, recipe, from, to),
    convert(from, decode, to, encode) {
      if (to && encode && z.codec) return z.codec(from, to, { decode: step(decode), encode: step(encode) })
      const decoded = z.pipe(from, z.transform(step(decode)))
      return to ? z.pipe(decoded, to) : decoded
    },
    withError: (schema, error) => reworded(schema, errorMap(error)),
    withUnexpectedKeyError: (schema, message) =>
      reworded(schema, (issue) => (issue.code === "unrecognized_keys" ? message : undefined)),
    withMetadata(schema, metadata) {
      const { id, entries, openapi } = metadata
      const all = id === undefined || openapi ? entries : { id, ...entries }
      let described = schema
      if (Object.keys(all).length > 0) {
        described = isMini ? schema.clone() : schema.meta(all)
        if (isMini) z.globalRegistry.add(described, all)
      }
      return openapi ? callOpenApi(described, metadata) : described
    },
    parse: (schema, value) => outcomeOf(schema.safeParse(value)),
    encode: "safeEncode" in library ? (schema, value) => outcomeOf(z.safeEncode(schema, value)) : undefined,
  }
}

function outcomeOf(result: Zod.ZodSafeParseResult<unknown>): Outcome {
  return result.success ? { value: result.data } : { problems: result.error.issues }
}

function reworded(schema: Z, error: Zod.core.$ZodErrorMap): Z {
  const { def } = schema._zod
  const earlier = def.error as Zod.core.$ZodErrorMap | undefined
  const combined: Zod.core.$ZodErrorMap = (issue) => error(issue) ?? earlier?.(issue)
  // A default's value is a getter that must stay lazy, which a spread would call.
  const copy =
    "shape" in def ? { ...def } : Object.defineProperties({} as typeof def, Object.getOwnPropertyDescriptors(def))
  return schema.clone(Object.assign(copy, { error: combined }))
}

function report(payload: Zod.core.ParsePayload, problems: ReadonlyArray<Problem>, abort: boolean): undefined {
  for (const { path, message } of problems) {
    payload.issues.push({
      code: "custom",
      input: payload.value,
      path: [...path],
      continue: !abort,
      ...(message !== undefined && { message }),
    })
  }
  return undefined
}
