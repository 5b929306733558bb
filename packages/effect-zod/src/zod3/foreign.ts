import type * as Zod from "zod/v3"
import { type Foreign, settle } from "../dialect.ts"
import type { Verdict } from "../recipe.ts"

type Z = Zod.ZodTypeAny
type Tools = Pick<typeof Zod, "discriminatedUnion" | "getParsedType">

/** Types that never take `undefined`, unless they coerce. */
const DEFINED = new Set(
  "String Number Boolean BigInt Symbol Date NaN Null Never Enum NativeEnum Array Tuple Object Record Map Set Function DiscriminatedUnion"
    .split(" ")
    .map((name) => `Zod${name}`),
)

export function foreign(z: Tools, schema: Z): Foreign | undefined {
  if (typeof schema._parseSync !== "function") return undefined
  return {
    mayBeMissing: mayBeMissing(schema),
    parse: (input) => judge(z, schema, input),
    parseMissing: () =>
      settle(judge(z, schema, undefined), ({ value, ...verdict }) =>
        value === undefined ? verdict : { ...verdict, value },
      ),
    marks: () => ({ optIn: undefined, optOut: false }),
    valuesOf: (key) => [...z.discriminatedUnion(key, [schema as Zod.AnyZodObject]).optionsMap.keys()],
    toJsonSchema: undefined,
  }
}

/** Zod 3 cannot tell ahead whether a schema waits, so it is run again if it turns out to. */
function judge(z: Tools, schema: Z, data: unknown): Verdict | Promise<Verdict> {
  const run = (async: boolean): Verdict | Promise<Verdict> => {
    const common = { issues: [], async }
    const input = {
      data,
      path: [],
      parent: { common, path: [], parent: null, data, parsedType: z.getParsedType(data) },
    }
    return settle(async ? schema._parseAsync(input) : schema._parseSync(input), (result) => ({
      value: result.status === "aborted" ? undefined : result.value,
      isAborted: result.status === "aborted",
      issues: common.issues,
    }))
  }
  try {
    return run(false)
  } catch (error) {
    if (error instanceof Error && /^(Async\w* \w+ encountered|Synchronous parse encountered)/.test(error.message))
      return run(true)
    throw error
  }
}

/** False only where that is sure. `isOptional()` would run the user's callbacks. */
function mayBeMissing({ _def: def }: Z): boolean {
  switch (def.typeName) {
    case "ZodNullable":
    case "ZodReadonly":
      return mayBeMissing(def.innerType)
    case "ZodBranded":
      return mayBeMissing(def.type)
    case "ZodPipeline":
      return mayBeMissing(def.in)
    case "ZodEffects":
      return def.effect.type === "preprocess" || mayBeMissing(def.schema)
    case "ZodUnion":
      return def.options.some(mayBeMissing)
    case "ZodIntersection":
      return mayBeMissing(def.left) && mayBeMissing(def.right)
    case "ZodLiteral":
      return def.value === undefined
    default:
      return !DEFINED.has(def.typeName) || def.coerce === true
  }
}
