// A parameter travels as text. One generator documents `?n=1` as an integer and another as a string of digits, so
// before they are compared both are read as the values that the text stands for.
import { isObject, type Schema } from "../json.ts"
import { admits } from "../schemas/admits.ts"
import { allowsType, type Clause, clausesOf, itemOf, literalsOf, TooComplex } from "../schemas/clauses.ts"
import { type Type, typeLimitedBy } from "../schemas/keywords.ts"
import type { Solver } from "../schemas/solver.ts"
import { validates } from "../schemas/validator.ts"

const NUMERIC = "^[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[Ee][+-]?\\d+)?$"
const COUNTS = /^(min|max|unique)Items$/
/** Spellings, from the widest, with the numbers that they stand for. */
const SPELLINGS: ReadonlyArray<readonly [string, Schema]> = [
  ["^-?(?:0|[1-9]\\d*)(?:\\.\\d+)?$", { type: "number" }],
  ["^(?:0|-?[1-9]\\d*)$", { type: "integer" }],
  ["^(?:0|[1-9]\\d*)(?:\\.\\d+)?$", { type: "number", minimum: 0 }],
  ["^(?:0|[1-9]\\d*)$", { type: "integer", minimum: 0 }],
  ["^[1-9]\\d*$", { type: "integer", minimum: 1 }],
]

export function onWire(old: Schema, now: Schema, solver: Solver): [Schema, Schema] {
  try {
    const lists = [old, now].map((schema) => armsNaming(schema, "array"))
    if (lists.every((arms) => arms.length === 0)) return asScalars([old, now], solver) as [Schema, Schema]
    if (!lists.flat().every(isPlainList)) return [old, now]

    // A single value is a list of one, and an empty list is no value at all.
    const items = asScalars([old, now, ...lists.flat().map(({ atoms }) => itemOf(atoms, 0))], solver)
    const counts = (atoms: ReadonlyArray<object>): Array<object> =>
      atoms.map((atom) => Object.fromEntries(Object.entries(atom).filter(([key]) => COUNTS.test(key))))
    const asList = (side: number): Schema => ({
      anyOf: [
        ...(lists[side] ?? []).map((arm) => ({
          type: "array",
          minItems: 1,
          items: items[2 + lists.flat().indexOf(arm)],
          allOf: counts(arm.atoms),
        })),
        { type: "array", minItems: 1, maxItems: 1, items: items[side] },
      ],
    })
    return [asList(0), asList(1)]
  } catch (error) {
    if (error instanceof TooComplex) return [old, now]
    throw error
  }
}

/** The arms that speak of a type, as opposed to admitting it for lack of a word. `properties` alone speaks of objects. */
function armsNaming(schema: Schema, type: Type): Array<Clause> {
  const isNaming = (key: string): boolean => /^(type|enum|const)$/.test(key) || typeLimitedBy(key) === type
  return clausesOf(schema).filter(
    ({ atoms }) => allowsType(atoms, type) && atoms.some((atom) => Object.keys(atom).some(isNaming)),
  )
}

/** Whether its counts and one schema for flat items say all of it. */
function isPlainList({ atoms, nots }: Clause): boolean {
  const isPlain = (key: string): boolean => typeLimitedBy(key) !== "array" || key === "items" || COUNTS.test(key)
  return (
    !literalsOf(atoms) &&
    atoms.every((atom) => Object.keys(atom).every(isPlain)) &&
    [...nots, itemOf(atoms, 0)].every((schema) => armsNaming(schema, "array").length === 0)
  )
}

function asScalars(schemas: ReadonlyArray<Schema>, solver: Solver): Array<Schema> {
  const names = (type: Type): boolean => schemas.some((schema) => armsNaming(schema, type).length > 0)
  const [hasNumbers, hasBooleans, hasObjects] = [names("number"), names("boolean"), names("object")]
  const kinds = [
    "string",
    ...(hasNumbers ? ["number"] : []),
    ...(hasBooleans ? ["boolean"] : []),
    ...(hasObjects ? ["object"] : []),
  ]
  const spelled = [...(hasNumbers ? [{ pattern: NUMERIC }] : []), ...(hasBooleans ? [{ enum: ["true", "false"] }] : [])]
  return schemas.map((schema) => {
    const listed = clausesOf(schema).flatMap(({ atoms }) => literalsOf(atoms) ?? [])
    const words = [
      ...(hasBooleans ? ["true", "false"] : []),
      ...listed.filter((value) => hasNumbers && typeof value === "string" && new RegExp(NUMERIC).test(value)),
    ]
    const values = words.filter((word) => admits(schema, word)).map(parsed)
    // A bare `minimum` passes all strings, and is still meant for the numbers that they spell.
    const maySpell =
      hasNumbers && (armsNaming(schema, "string").length > 0 || armsNaming(schema, "number").length === 0)
    const [, numbers] =
      (maySpell && SPELLINGS.find(([pattern]) => solver.find({ type: "string", pattern }, [schema]) === "none")) || []
    const itself = {
      type: kinds,
      allOf: [schema],
      ...(spelled.length > 0 && { not: { type: "string", anyOf: spelled } }),
    }
    return { anyOf: [itself, ...(numbers ? [numbers] : []), ...(values.length > 0 ? [{ enum: values }] : [])] }
  })
}

function parsed(text: unknown): unknown {
  if (typeof text !== "string") return text
  return text === "true" || text === "false" ? text === "true" : new RegExp(NUMERIC).test(text) ? Number(text) : text
}

/** Whether the schema admits some reading of the text that `value` is sent as. */
export function validatesOnWire(schema: Schema, value: unknown): boolean | undefined {
  if (isObject(value)) return validates(schema, value)
  const texts = [value].flat().map((item) => (isObject(item) ? item : String(item)))
  const verdicts = [texts, texts.map(parsed)]
    .flatMap((reading) => [reading, ...(reading.length === 1 ? reading : [])])
    .map((reading) => validates(schema, reading))
  return verdicts.includes(undefined) ? undefined : verdicts.includes(true)
}
