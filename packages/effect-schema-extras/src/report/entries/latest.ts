import { zod4Report } from "../zod4/report.ts"

export * from "../zod4/exports.ts"
export { formatError, treeifyError } from "../zod4/nested-forms.ts"
export const { parse, parseAsync, safeParse, safeParseAsync, toParser, toStandard, toStandardEach } =
  /* @__PURE__ */ zod4Report("4.6.6")
