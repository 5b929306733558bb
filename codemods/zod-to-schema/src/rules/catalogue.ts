import type { Family } from "../model/model.ts"
import { collectionRules } from "./collection-rules.ts"
import { effectRules } from "./effect-rules.ts"
import { formatRules } from "./format-rules.ts"
import { literalRules } from "./literal-rules.ts"
import { metadataRules } from "./metadata-rules.ts"
import { numberRules } from "./number-rules.ts"
import { objectRules } from "./object-rules.ts"
import type { ConstructorRule, MethodRule, RuleTable } from "./rule.ts"
import { scalarRules } from "./scalar-rules.ts"
import { stringRules } from "./string-rules.ts"
import { unionRules } from "./union-rules.ts"
import { wrapperRules } from "./wrapper-rules.ts"

export const RULE_TABLES: ReadonlyArray<RuleTable> = [
  scalarRules,
  stringRules,
  formatRules,
  numberRules,
  literalRules,
  objectRules,
  collectionRules,
  unionRules,
  wrapperRules,
  effectRules,
  metadataRules,
]

/** Functions that do what a method does to their first argument, with that method's name. */
export const FUNCTION_FORMS: ReadonlyMap<string, string> = new Map([
  ..."optional exactOptional nullable nullish nonoptional prefault catch readonly pipe keyof extend safeExtend merge pick omit partial required catchall compile"
    .split(" ")
    .map((name) => [name, name] as const),
  ["_default", "default"],
  ["pipeline", "pipe"],
])

/** Functions that make an argument for `.check()`, where the method that does the same has another name. */
export const CHECK_FORMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    minLength: "min",
    maxLength: "max",
    minSize: "min",
    maxSize: "max",
    minimum: "gte",
    maximum: "lte",
    "iso.datetime": "datetime",
    "iso.date": "date",
    "iso.time": "time",
    "iso.duration": "duration",
  }),
)

const constructors = new Map(
  RULE_TABLES.flatMap((table) => table.constructors.flatMap((rule) => rule.names.map((name) => [name, rule] as const))),
)
const methods = new Map<string, Array<MethodRule>>()
for (const rule of RULE_TABLES.flatMap((table) => table.methods)) {
  for (const name of rule.names) methods.set(name, [...(methods.get(name) ?? []), rule])
}

export function findConstructor(name: string): ConstructorRule | undefined {
  return constructors.get(name)
}

export function findMethod(name: string, family?: Family): MethodRule | undefined {
  return methods.get(name)?.find(({ on }) => family === undefined || on === "any" || on.includes(family))
}

/** Whether only objects have a method of this name. */
export function isObjectMethod(name: string): boolean {
  return methods.get(name)?.every(({ on }) => on !== "any" && on.every((family) => family === "object")) ?? false
}
