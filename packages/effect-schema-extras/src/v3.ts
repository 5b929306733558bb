// Everything of the main entry, with Zod 3's behaviour where the two majors differ.
import { Schema } from "effect"
import { type Coerced, coerced } from "./coercion.ts"
import { missingAsUndefined as decodeMissingKey } from "./missing-keys.ts"
import { NumberOrInfinity } from "./numbers.ts"

export * from "./index.ts"
export { Integer, isInteger, NumberOrInfinity } from "./numbers.ts"
export { looseDefined as loose } from "./objects.ts"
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
