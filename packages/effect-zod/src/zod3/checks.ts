import type * as Zod from "zod/v3"
import type { Check, CheckOptions } from "../dialect.ts"

type Z = Zod.ZodTypeAny
type Methods = Readonly<Record<string, ((...args: Array<unknown>) => Z) | undefined>>

/** Formats whose name and default behaviour Zod 3 shares with effect-schema-extras/v3. */
const FORMATS = new Set(
  "email url uuid nanoid cuid cuid2 ulid emoji base64 base64url jwt ip cidr datetime date time duration includes".split(
    " ",
  ),
)

export function applyNativeCheck(
  z: typeof Zod,
  schema: Z,
  check: Check,
  { error, abort }: CheckOptions,
): Z | undefined {
  switch (check.kind) {
    case "refine":
      return schema.refine(check.callback as () => unknown, check.options as string)
    case "superRefine":
      return schema.superRefine(check.callback as () => void)
    case "frozen":
      return schema.readonly()
    case "nan":
      return z.nan({ errorMap: schema._def.errorMap })
    case "notNaN":
    case "notBuiltIn":
    case "strict":
    case "keys":
      return schema
  }
  // Zod 3's own checks never stop the later ones, and take no function for a message.
  if (abort || (error !== undefined && typeof error !== "string")) return undefined
  const call = (target: Z | undefined, name: string, ...args: Array<unknown>): Z | undefined =>
    (target as unknown as Methods | undefined)?.[name]?.(...args)

  switch (check.kind) {
    case "finite":
      return error === undefined && isUnchecked(z, schema) ? finiteNumber(z, schema) : call(schema, "finite", error)
    case "integer":
      return call(schema, "int", error)
    case "safeInteger":
      return call(call(schema, "int", error), "safe", error)
    case "multipleOf":
      return call(schema, "multipleOf", check.divisor, error)
    case "pattern":
      return call(schema, "regex", check.pattern, error)
    case "startsWith":
    case "endsWith":
    case "includes":
      return call(schema, check.kind, check.text, { message: error })
    case "format": {
      const {
        lenient: _,
        upperCase: __,
        secondsRequired: ___,
        ...options
      } = (check.options ?? {}) as Record<string, unknown>
      if (!FORMATS.has(check.format) || "pattern" in options) return undefined
      return check.format === "date"
        ? call(schema, "date", error)
        : call(schema, check.format, ...(check.args ?? []), { ...options, message: error })
    }
    case "bound": {
      const { measure, side, limit, exclusive } = check
      if (measure === "value" && !(schema instanceof z.ZodDate)) {
        return call(schema, side === "min" ? (exclusive ? "gt" : "gte") : exclusive ? "lt" : "lte", limit, error)
      }
      // An array or set holds one bound of each kind: a second would replace the first.
      const isTaken = schema._def[`${side}Length`] ?? schema._def[`${side}Size`]
      if (exclusive || isTaken || (measure === "codePoints" && !(side === "min" && Number(limit) <= 1)))
        return undefined
      return call(schema, side === "exact" ? (measure === "size" ? "size" : "length") : side, limit, error)
    }
    default:
      return undefined
  }
}

function isUnchecked(z: typeof Zod, schema: Z): schema is Zod.ZodNumber {
  return schema._def.checks?.length === 0 && schema.constructor === z.ZodNumber
}

/** A finite number that lists no check, because zod-to-json-schema spells a union differently if a member has one. */
function finiteNumber(z: typeof Zod, { _def: definition }: Zod.ZodNumber): Z {
  class FiniteNumber extends z.ZodNumber {
    readonly #checked = new z.ZodNumber({ ...this._def, checks: [{ kind: "finite" }] })

    override _parse(input: Zod.ParseInput): Zod.ParseReturnType<number> {
      return this.#checked._parse(input)
    }
    override _addCheck(check: Zod.ZodNumberCheck): Zod.ZodNumber {
      return this.#checked._addCheck(check)
    }
    protected override setLimit(
      kind: "min" | "max",
      value: number,
      inclusive: boolean,
      message?: string,
    ): Zod.ZodNumber {
      return this._addCheck({ kind, value, inclusive, message })
    }
  }
  return new FiniteNumber(definition)
}
