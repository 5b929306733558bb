import type * as Zod from "zod/v4"
import { type Foreign, settle } from "../dialect.ts"
import type { Verdict } from "../recipe.ts"
import type { Z } from "./library.ts"

/** Only those who wrap a schema pay for these. Every release has them. */
export interface Tools {
  readonly object: (shape: { value: Z }) => object
  readonly toJSONSchema: typeof Zod.toJSONSchema
  readonly config: typeof Zod.config
  readonly util: typeof Zod.core.util
}

/** Types that never take `undefined`, unless they coerce. */
const DEFINED = new Set(
  "string number int boolean bigint symbol date nan null never enum array tuple object record map set file template_literal".split(
    " ",
  ),
)

export function foreign(z: Tools, schema: Z): Foreign | undefined {
  if (!("_zod" in schema)) return undefined
  let holder: Z | undefined
  return {
    mayBeMissing: mayBeMissing(schema),
    parse: (input) => judge(z, schema, input),
    // Releases differ in what an object does about a missing key, so one is asked.
    parseMissing: () =>
      settle(judge(z, (holder ??= z.object({ value: schema }) as Z), {}), ({ issues, isAborted, value }) => ({
        ...(value as { value?: unknown }),
        issues: issues.map((issue) => ({ ...issue, path: issue.path.slice(1) })),
        isAborted,
      })),
    marks: () => ({ optIn: schema._zod.optin, optOut: schema._zod.optout !== undefined }),
    valuesOf: (key) => [...(schema._zod.propValues?.[key] ?? [])],
    toJsonSchema: (options) => z.toJSONSchema(schema, options),
  }
}

/** One run that waits only if it must. Trying `safeParse` first would call an asynchronous callback twice. */
function judge(z: Tools, schema: Z, value: unknown): Verdict | Promise<Verdict> {
  const context = { async: true }
  const { aborted, finalizeIssue } = z.util
  return settle(schema._zod.run({ value, issues: [] }, context), (payload) => ({
    value: payload.value,
    isAborted: aborted(payload),
    issues: payload.issues.map((issue) => finalizeIssue(issue, context, z.config())),
  }))
}

/** False only where that is sure. Zod's own marks would force a lazy schema, whose target may not exist yet. */
function mayBeMissing(schema: Zod.core.$ZodType): boolean {
  const { def } = (schema as Zod.core.$ZodTypes)._zod
  switch (def.type) {
    case "nullable":
    case "readonly":
      return mayBeMissing(def.innerType)
    case "pipe":
      return mayBeMissing(def.in)
    case "union":
      return def.options.some(mayBeMissing)
    case "intersection":
      return mayBeMissing(def.left) && mayBeMissing(def.right)
    case "literal":
      return def.values.includes(undefined)
    default:
      return !DEFINED.has(def.type) || ("coerce" in def && def.coerce === true)
  }
}
