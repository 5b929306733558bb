// Everything of the main entry, with Zod 3's behaviour where the two majors differ.
import * as Schema from "effect/Schema"
import * as bounds from "./bounds.ts"
import { type Coerced, coerced } from "./coercion.ts"
import * as lateBound from "./late-bound.ts"
import { missingAsUndefined as decodeMissingKey } from "./missing-keys.ts"
import { NumberOrInfinity } from "./numbers.ts"
import { type transform as transformed, transformThenable } from "./transformations.ts"

export * from "./index.ts"
export { withZod3ErrorMap as withErrorMap, withZod3Message as withMessage } from "./messages.ts"
export { Integer, isInteger, NumberOrInfinity } from "./numbers.ts"
export { looseDefined as loose } from "./objects.ts"
export { PartialTextRecord as PartialRecord } from "./records.ts"
export {
  isBase64Url,
  isCidr,
  isCuid,
  isEmoji,
  isIp,
  isIsoDateTime,
  isIsoDuration,
  isIsoTime,
  isJwt,
  isUlid,
  isUrl,
  isUuid,
} from "./v3-formats.ts"

export const isAbove: typeof bounds.isAbove = /* @__PURE__ */ bounds.ifComparable(bounds.isAbove)
export const isAtLeast: typeof bounds.isAtLeast = /* @__PURE__ */ bounds.ifComparable(bounds.isAtLeast)
export const isBelow: typeof bounds.isBelow = /* @__PURE__ */ bounds.ifComparable(bounds.isBelow)
export const isAtMost: typeof bounds.isAtMost = /* @__PURE__ */ bounds.ifComparable(bounds.isAtMost)
export const hasMinLength: typeof bounds.hasMinLength = /* @__PURE__ */ bounds.ifComparable(bounds.hasMinLength)
export const hasMaxLength: typeof bounds.hasMaxLength = /* @__PURE__ */ bounds.ifComparable(bounds.hasMaxLength)
export const hasLength: typeof bounds.hasLength = /* @__PURE__ */ bounds.ifComparable(bounds.hasLength)
export const hasMinSize: typeof bounds.hasMinSize = /* @__PURE__ */ bounds.ifComparable(bounds.hasMinSize)
export const hasMaxSize: typeof bounds.hasMaxSize = /* @__PURE__ */ bounds.ifComparable(bounds.hasMaxSize)
export const hasSize: typeof bounds.hasSize = /* @__PURE__ */ bounds.ifComparable(bounds.hasSize)

export type transform<S extends Schema.Constraint, T> = transformed<S, T>
export const transform: typeof transformed = transformThenable

// As in Zod 3, these throw where the conversion does, such as a date's on a bigint.
export const CoercedString: Coerced<Schema.String> = /* @__PURE__ */ (() => coerced("string", Schema.String, String))()
export const CoercedNumber: Coerced<Schema.Finite> = /* @__PURE__ */ (() => coerced("number", Schema.Finite, Number))()
export const CoercedDate: Coerced<Schema.Date> = /* @__PURE__ */ (() =>
  coerced("date", Schema.Date, (input) => new Date(input)))()

/** `Number(input)`, which may be infinite. */
export const CoercedNumberOrInfinity: Coerced<Schema.Number> = /* @__PURE__ */ (() =>
  coerced("number", NumberOrInfinity, Number))()

export type missingAsUndefined<S extends Schema.Constraint> = decodeMissingKey<
  S,
  undefined extends S["Type"] ? "optional" : "required",
  undefined extends S["Encoded"] ? "optional" : "required"
>

/** For a field: decodes a missing key as `undefined`. The key is typed as optional if the result may be `undefined`. */
export function missingAsUndefined<S extends Schema.Constraint>(self: S): missingAsUndefined<S> {
  return decodeMissingKey(self) as never
}

const ZOD_3 = { zod: "3" }

export const asField: <S extends Schema.Constraint>(self: S) => missingAsUndefined<S> = (self) =>
  lateBound.asField(self, ZOD_3) as never
export const asFields: typeof lateBound.asFields = (schemas) => lateBound.asFields(schemas, ZOD_3)
export const asOptional: typeof lateBound.asOptional = (self) => lateBound.asOptional(self, ZOD_3)
export const asOptionalFields: typeof lateBound.asOptionalFields = (schemas) =>
  lateBound.asOptionalFields(schemas, ZOD_3)
export const byTag: typeof lateBound.byTag = (key) => lateBound.byTag(key, ZOD_3)
