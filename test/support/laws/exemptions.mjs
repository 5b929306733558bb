// Where a law cannot hold. docs/derivations.md has a row for each, with the same `helper` and `reason`.
import { someValue } from "../../../packages/verify/src/child/values.ts"
import { attempt } from "./statements.mjs"

const uses =
  (...names) =>
  ({ features }) =>
    names.some((name) => features.has(name))
const holds = ({ value }, test) => someValue(value, test)
const isJson = (part) =>
  Number.isFinite(part) || /^\[object (Object|Array|String|Boolean|Null)]$/.test(Object.prototype.toString.call(part))
const hasStrayKey = ({ original, value }) =>
  attempt((input) => original.parse(input), value).error?.includes("unrecognized_keys") ||
  someValue(value, (part) => Object.hasOwn(Object(part), "__proto__"))
const comesBackChanged = ({ problem }) => problem.startsWith("it comes back")
const hasNoSamples = ({ problem }) => /SampleError|derive an arbitrary for .*constraints/.test(problem)
const checkFails = (breach) =>
  hasNoSamples(breach) || /adapter can only|is not a function|Cannot read/.test(breach.problem)

/** `when` takes the Zod schema as `original`, its `features`, the `value` on which the law broke, and the `problem`. */
export const EXEMPTIONS = [
  {
    helper: "`transform`",
    laws: ["arbitrary", "is", "make", "equivalence", "formatter"],
    reason: "Only the compiler knows the type of its result, so a check after it may be shown any value, and throw",
    when: (breach) => uses("transform")(breach) && uses("refinement")(breach) && checkFails(breach),
  },
  {
    helper: "`overwrite`",
    laws: ["refuses"],
    reason: "Its callback may undo any earlier check, so only the outermost type is tested",
    when: (breach) => uses("overwrite")(breach) && uses("array")(breach),
  },
  {
    helper: "`refine`, `custom`, `isMimeType`",
    laws: ["arbitrary"],
    reason: "Samples are made blindly and then tested, and too few may pass",
    when: (breach) => uses("refinement", "custom", "file")(breach) && hasNoSamples(breach),
  },
  {
    helper: "Several checks on one value",
    laws: ["arbitrary"],
    reason: "Effect generates from one pattern at a time, and knows no divisor",
    when: (breach) => uses("random checks")(breach) && hasNoSamples(breach),
  },
  {
    helper: "`Schema.Unknown`, `Schema.Any`, `custom`, `loose`",
    laws: ["json", "jsonSchema"],
    reason: "Nothing says how to send a value that is not JSON already, such as `undefined` or a date",
    when: (breach) => uses("unknown", "any", "custom")(breach) && holds(breach, (part) => !isJson(part)),
  },
  {
    helper: "`Schema.optional`",
    laws: ["json"],
    reason: "Effect sends `undefined` as `null`, so a schema that takes both cannot tell them apart",
    when: (breach) => comesBackChanged(breach) && holds(breach, (part) => part == null),
  },
  {
    helper: "`Schema.Union`",
    laws: ["encodes", "json"],
    reason: "An earlier member that converts may take what a later one encodes to",
    when: (breach) =>
      comesBackChanged(breach) && uses("union")(breach) && uses("coerce", "catch", "normalizer")(breach),
  },
  {
    helper: "`preprocess`",
    laws: ["json"],
    reason: "Effect sends `undefined` as `null`, and that is what the callback gets",
    when: (breach) => uses("preprocess")(breach) && holds(breach, (part) => part === undefined),
  },
  {
    helper: "`withDefault`, `withFallback`",
    laws: ["encodes", "json"],
    reason: "No input stands for a value that breaks the schema's checks",
    when: uses("unfit"),
  },
  {
    helper: "`strict`, `StrictRecord`",
    laws: ["refuses"],
    reason: "`is` ignores keys that a struct does not name, and `make` drops them",
    when: (breach) => uses("record")(breach) && hasStrayKey(breach),
  },
  {
    helper: "`missingAsUndefined`",
    laws: ["refuses", "arbitrary"],
    reason:
      "Around `custom` or `Schema.suspend` it cannot tell in advance whether the key may stay out, so the type side lets it",
    when: uses("opaque key"),
  },
  {
    helper: "`NotANumber`",
    laws: ["arbitrary"],
    reason: "Effect has no constraint that asks for `NaN`",
    when: (breach) => uses("nan")(breach) && hasNoSamples(breach),
  },
  {
    helper: "`Schema.File`",
    laws: ["json"],
    reason: "Reading a file takes time: use `Schema.encodePromise`",
    when: (breach) => holds(breach, (part) => part instanceof File),
  },
]

export function exemptionFor(law, breach) {
  return EXEMPTIONS.find(({ laws, when }) => laws.includes(law) && when(breach))?.helper
}
