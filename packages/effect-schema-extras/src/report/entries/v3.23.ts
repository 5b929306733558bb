import { zod3Report } from "../zod3/report.ts"

export * from "../zod3/exports.ts"
export const { parse, parseAsync, safeParse, safeParseAsync, toParser, toStandard, toStandardEach } =
  /* @__PURE__ */ zod3Report("3.23")
