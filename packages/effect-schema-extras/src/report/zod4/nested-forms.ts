import { type FormatError, formatter, treeifier, type TreeifyError } from "./error.ts"

export const formatError: FormatError = /* @__PURE__ */ formatter("all")
export const treeifyError: TreeifyError = /* @__PURE__ */ treeifier("all")

// Before 4.4 these forms lose the keys above an issue that another holds.
export const earlyFormatError: FormatError = /* @__PURE__ */ formatter("none")
export const earlyTreeifyError: TreeifyError = /* @__PURE__ */ treeifier("holder")
