// `zod/mini` without its large exports, for the reason that classic.ts gives.
export * from "zod/v4-mini"

const hidden = undefined
export {
  hidden as z,
  hidden as core,
  hidden as locales,
  hidden as util,
  hidden as regexes,
  hidden as compile,
  hidden as withParser,
  hidden as deepPartial,
  hidden as input,
  hidden as output,
  hidden as toJSONSchema,
}
