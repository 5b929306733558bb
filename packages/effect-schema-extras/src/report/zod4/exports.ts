// What the entries of all Zod 4 releases share.
export { NEVER } from "../../callback-context.ts"
export type { ErrorTree, SafeParseSuccess } from "../form-types.ts"
export { prettifyError, toDotPath } from "../forms.ts"
export type { Decoder } from "../parsing.ts"
export {
  type CoreError,
  DecodeError,
  type FlattenedError,
  flattenError,
  type FormattedError,
  type SafeParseError,
  type SafeParseResult,
} from "./error.ts"
export * from "./issues.ts"
export type { Parser } from "../adapters.ts"
export { withFieldErrors } from "../field-errors.ts"
