import {
  type Format,
  makeParse,
  makeParseAsync,
  makeSafeParse,
  makeSafeParseAsync,
  makeToStandard,
  type ToStandard,
} from "../parsing.ts"
import { DecodeError, type FormatError, formatter, treeifier, type TreeifyError } from "../zod4/error.ts"
import type { Parse, ParseAsync, SafeParse, SafeParseAsync } from "../zod4/signatures.ts"

const format: Format = { errorOf: (issues) => new DecodeError(issues) }

export * from "../zod4/exports.ts"
export const parse: Parse = /* @__PURE__ */ makeParse(format)
export const parseAsync: ParseAsync = /* @__PURE__ */ makeParseAsync(format)
export const safeParse: SafeParse = /* @__PURE__ */ makeSafeParse(format)
export const safeParseAsync: SafeParseAsync = /* @__PURE__ */ makeSafeParseAsync(format)
export const toStandard: ToStandard = /* @__PURE__ */ makeToStandard(format)
export const formatError: FormatError = /* @__PURE__ */ formatter("all")
export const treeifyError: TreeifyError = /* @__PURE__ */ treeifier("all")
