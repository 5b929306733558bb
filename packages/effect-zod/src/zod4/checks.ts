import type * as Zod from "zod/v4"
import type { Check, CheckOptions } from "../dialect.ts"
import { errorMap, type Library, minorOf, ownCopy, type Z } from "./library.ts"

type Params = { readonly error?: Zod.core.$ZodErrorMap; readonly abort?: boolean }
type NativeCheck = Zod.core.$ZodCheck<never>
type Factories = Readonly<Record<string, ((...args: Array<unknown>) => NativeCheck) | undefined>>
type Bound = Extract<Check, { kind: "bound" }>

const ISO_FORMATS = new Set(["datetime", "date", "time", "duration"])

export function applyNativeCheck(z: Library, schema: Z, check: Check, { error, abort }: CheckOptions): Z | undefined {
  const params: Params = { ...(error !== undefined && { error: errorMap(error) }), ...(abort && { abort }) }
  const add = (native: unknown): Z | undefined =>
    native === undefined ? undefined : schema.check(native as Zod.core.$ZodCheck<unknown>)
  const factories = z as unknown as Factories
  const { error: typeError } = schema._zod.def
  const typeParams = typeError ? { error: typeError as Zod.core.$ZodErrorMap } : params

  switch (check.kind) {
    case "finite":
      return schema._zod.def.type === "number" && !schema._zod.traits.has("ZodWidened") ? schema : undefined
    case "strict":
    case "keys":
      return schema
    case "safeInteger":
      return add(z.int(params as object))
    case "numberFormat":
      return add(factories[check.format]?.(params))
    case "multipleOf":
      return add(z.multipleOf(check.divisor, params))
    case "bound":
      return add(bound(z, check, params, schema))
    case "pattern":
      return add(
        check.format ? factories.uuid?.({ ...params, pattern: check.pattern }) : z.regex(check.pattern, params),
      )
    case "startsWith":
    case "endsWith":
    case "includes":
      return add(z[check.kind](check.text, params))
    case "format": {
      const { lenient: _, max: __, secondsOptional: ___, ...options } = (check.options ?? {}) as Record<string, unknown>
      const factory = (ISO_FORMATS.has(check.format) ? (z.iso as unknown as Factories) : factories)[check.format]
      return add(factory?.(...(check.args ?? []), { ...options, ...params }))
    }
    case "mime":
      return add(z.mime(check.types as Array<string>, params))
    case "refine":
      return typeof check.options === "function"
        ? undefined
        : add(z.refine(check.callback as () => unknown, ownCopy(check.options)))
    case "superRefine":
      return add(z.superRefine?.(check.callback as () => void))
    case "check":
      return add(check.callback)
    case "frozen":
      return z.readonly(schema)
    case "defined":
      return z.nonoptional(schema)
    case "nan":
      return z.nan(typeParams)
    case "template":
      return z.templateLiteral(check.parts as Array<string>, typeParams)
    default:
      return undefined
  }
}

function bound(z: Library, check: Bound, params: Params, schema: Z): NativeCheck {
  const { measure, side, limit, exclusive } = check
  if (measure === "value")
    return z[side === "min" ? (exclusive ? "gt" : "gte") : exclusive ? "lt" : "lte"](limit, params)
  const names =
    measure === "size"
      ? ({ min: "minSize", max: "maxSize", exact: "size" } as const)
      : ({ min: "minLength", max: "maxLength", exact: "length" } as const)
  const native: NativeCheck = z[names[side]](limit as number, params)
  const countsCodePoints = minorOf(schema) >= 5
  const isAlike = (side === "min" && Number(limit) <= 1) || countsCodePoints === (measure === "codePoints")
  if (measure === "size" || schema._zod.def.type !== "string" || isAlike) return native

  // The release counts length the other way. Its check still documents and words the bound, on a string of that length.
  const { check: run } = native._zod
  native._zod.check = (payload) => {
    const text = payload.value as string
    const length = measure === "codePoints" ? Array.from(text).length : text.length
    run({ value: (typeof text === "string" ? "x".repeat(length) : text) as never, issues: payload.issues })
  }
  return native
}
