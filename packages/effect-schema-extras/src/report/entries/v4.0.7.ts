import { zod4Report } from "../zod4/report.ts"

export * from "../zod4/exports.ts"
export { earlyFormatError as formatError, earlyTreeifyError as treeifyError } from "../zod4/nested-forms.ts"
export const { parse, parseAsync, safeParse, safeParseAsync, toParser, toStandard, toStandardEach } =
  /* @__PURE__ */ zod4Report("4.0.7")
