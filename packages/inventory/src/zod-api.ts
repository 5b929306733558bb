// Which of Zod's names build a schema. Tests hold these lists against Zod's real exports, and against the rules.
import type { ZodName } from "./zod-imports.ts"

/** Functions and methods whose result is not a schema. Code that calls them is a Zod caller. */
export const NOT_SCHEMAS: ReadonlySet<string> = new Set(
  [
    "parse parseAsync safeParse safeParseAsync spa validate validateAsync",
    "encode encodeAsync safeEncode safeEncodeAsync decode decodeAsync safeDecode safeDecodeAsync",
    "isOptional isNullable toJSONSchema implement implementAsync strictImplement parameters returnType",
    "config setErrorMap getErrorMap defaultErrorMap registry memoizer",
    "treeifyError prettifyError formatError flattenError quotelessJson",
    "makeIssue addIssueToContext isAborted isDirty isValid isAsync getParsedType datetimeRegex",
  ].flatMap((line) => line.split(" ")),
)

/** Checks, and methods that are no function of Zod's. */
const CHECKS: ReadonlySet<string> = new Set(
  [
    "min max length nonempty regex startsWith endsWith includes trim toLowerCase toUpperCase slugify normalize ip",
    "cidr datetime time duration lowercase uppercase gt gte lt lte positive nonnegative negative nonpositive safe",
    "finite multipleOf step extract exclude strict passthrough nonstrict loose strip augment size rest mime or",
    "and default brand unwrap removeDefault refine superRefine check with overwrite describe meta openapi",
    "minLength maxLength minSize maxSize minimum maximum",
  ].flatMap((line) => line.split(" ")),
)

/** Builders that the form of their name does not give away. */
const OTHER_BUILDERS: ReadonlySet<string> = new Set(
  [
    "coerce.string coerce.number coerce.boolean coerce.bigint coerce.date iso.datetime iso.date iso.time",
    "iso.duration",
  ].flatMap((line) => line.split(" ")),
)

/** A function that is neither known to build something else, nor a check. An unknown one counts, and is reported. */
export function isBuilder({ path }: Pick<ZodName, "path">): boolean {
  const name = path.join(".")
  if (OTHER_BUILDERS.has(name)) return true
  const isCheck = CHECKS.has(name) || name.startsWith("propert")
  return (
    /^(late\.)?[a-z_]\w*$/.test(name) &&
    !isCheck &&
    !NOT_SCHEMAS.has(name) &&
    !/^(regexes|util|core|locales|globalRegistry|iso|coerce)$/.test(name)
  )
}
