// What the entries of all Zod 3 releases share.
export { NEVER } from "../../callback-context.ts"
export type { ErrorTree, SafeParseSuccess } from "../form-types.ts"
export { prettifyError, toDotPath } from "../forms.ts"
export type { Decoder } from "../parsing.ts"
export * from "./error.ts"
export { DecodeIssueCode, type IssueBase, type StringValidation } from "./issues.ts"
export type { Parser } from "../adapters.ts"
export { withFieldErrors } from "../field-errors.ts"
