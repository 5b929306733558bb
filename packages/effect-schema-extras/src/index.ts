export { acceptPlain } from "./accept-plain.ts"
export { alwaysCheckLength } from "./always-check-length.ts"
export { asPlain } from "./as-plain.ts"
export {
  hasCodePoints,
  hasLength,
  hasMaxCodePoints,
  hasMaxLength,
  hasMaxSize,
  hasMinCodePoints,
  hasMinLength,
  hasMinSize,
  hasSize,
  isAbove,
  isAtLeast,
  isAtMost,
  isBelow,
} from "./bounds.ts"
export { type CallbackContext, type ErrorMap, NEVER } from "./callback-context.ts"
export {
  BooleanFromWord,
  type Coerced,
  CoercedBigInt,
  CoercedBoolean,
  CoercedDate,
  CoercedNumber,
  CoercedString,
} from "./coercion.ts"
export { isIsoDate, isIsoDateTime, isIsoDuration, isIsoTime } from "./date-formats.ts"
export { custom, instanceOf, isMimeType } from "./declarations.ts"
export { decode, decodePromise, safeDecode, type SafeDecoded, safeDecodePromise, toStandard } from "./decoding.ts"
export { withDefault, withFallback, withInputDefault } from "./defaults.ts"
export { elementOf } from "./element.ts"
export { isBase64, isBase64Url, isHash, isHex, isJwt } from "./encoding-formats.ts"
export {
  isCreditCard,
  isCuid,
  isCuid2,
  isGuid,
  isIban,
  isKsuid,
  isNanoid,
  isUlid,
  isUuid,
  isXid,
} from "./identifier-formats.ts"
export { intersection } from "./intersection.ts"
export { asField, asFields, asOptional, asOptionalFields, asRequiredFields, byTag } from "./late-bound.ts"
export { enumOf, excluding, literal, OnlyUndefined } from "./literals.ts"
export { checkMissingKey, keepMessage, messageOf, withErrorMap, withMessage } from "./messages.ts"
export { defined, missingAsUndefined, optionalOrDefault } from "./missing-keys.ts"
export { isCidrv4, isCidrv6, isHostname, isIpv4, isIpv6, isMac } from "./network-formats.ts"
export { normalize, type normalized, overwrite, slugify, toLowerCase, toUpperCase, trim } from "./normalizers.ts"
export { fits, isMultipleOf, isMultipleOfBigInt, NotANumber } from "./numbers.ts"
export { catchall, EmptyStruct, loose, notBuiltIn, requireTag, strict, StructOf } from "./objects.ts"
export type { CheckRecipe, ForeignRecipe, LinkRecipe, NodeRecipe, RECIPE, TypeMessage, Verdict } from "./recipe.ts"
export { PartialRecord, StrictRecord } from "./records.ts"
export { StructLike, withChecksOf } from "./reshaping.ts"
export { checkWith, frozen, type narrowed, refine, superRefine } from "./refinements.ts"
export { templateLiteral } from "./template-literal.ts"
export {
  isAsciiLowercase,
  isAsciiUppercase,
  isE164,
  isEmail,
  isEmoji,
  isFormat,
  isIncludingFrom,
  isPattern,
} from "./text-formats.ts"
export type { ObjectSchema } from "./object-schema.ts"
export { toPlain } from "./to-plain.ts"
export { codec, pipeTo, preprocess, transform } from "./transformations.ts"
export { httpUrl, url } from "./url.ts"
export { type Writable, writable } from "./writable.ts"
