// `zod/v4` as a namespace that a bundler can afford. The bridge looks names up at run time, because to name one that an
// older release lacks is an error in webpack and Turbopack. That keeps every export, so these hide the large ones.
export * from "zod/v4"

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
  hidden as fromJSONSchema,
}
