// Effect's checks as the steps of an outline.
import type * as SchemaAST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import { type BoundRecipe, type CheckRecipe, type Limit, RECIPE, type TypeMessage } from "../../recipe.ts"
import type { Check, Problem, Step, Test, Tested } from "./node.ts"

type Filter = SchemaAST.Filter<unknown>
type Payload = Readonly<Record<string, string | number | boolean>>

const BOUND = /^is(?:(?:Greater|Less)Than(?:OrEqualTo)?|Between|Min|Max)(|BigInt|Date|Length|CodePoints|Size)$/
const MEASURES: Readonly<Record<string, BoundRecipe["measure"]>> = {
  Length: "length",
  CodePoints: "codePoints",
  Size: "size",
}

export function filtersOf(checks: ReadonlyArray<SchemaAST.Check<unknown>> = []): Array<Filter> {
  return checks.flatMap((check) => (check._tag === "Filter" ? check : filtersOf(check.checks)))
}

export function recipeOf(filter: Filter): CheckRecipe | undefined {
  return filter.annotations?.[RECIPE] as CheckRecipe | undefined
}

export function testOf(filter: Filter, ast: SchemaAST.AST): Test {
  return (value) => filter.run(value, ast, {}) === undefined
}

export function problemsOf(issue: SchemaIssue.Issue): Array<Problem> {
  return SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues.map(({ path = [], message }) => ({
    path: path.map((segment) => (typeof segment === "object" ? segment.key : segment)),
    // What Effect says for a filter without any wording.
    message: message === "Expected <filter>" ? undefined : message,
  }))
}

export function stepsOf(filter: Filter, ast: SchemaAST.AST): Array<Step> {
  const { errorMap, message } = filter.annotations ?? {}
  const wording = (errorMap ?? message) as TypeMessage | undefined
  return checksOf(filter, ast).map((check) => ({ ...check, wording, aborts: filter.aborted }))
}

function checksOf(filter: Filter, ast: SchemaAST.AST): Array<Check> {
  const recipe = recipeOf(filter)
  const { id = "", payload } = filter.annotations?.representation ?? {}
  const name = id.slice(id.lastIndexOf("/") + 1)
  const suffix = BOUND.exec(name)?.[1]
  if (suffix !== undefined) return boundsOf(suffix, payload as Payload)
  switch (recipe?.kind) {
    case "bound":
    case "refine":
    case "superRefine":
    case "check":
      return [recipe]
    case "format":
    case "numberFormat":
    case "multipleOf":
    case "mime":
      return [{ ...recipe, passes: testOf(filter, ast) }]
    case "integer":
      return [{ kind: "integer", passes: testOf(filter, ast) }]
    case undefined:
      break
    default:
      // The others belong to the shape.
      return []
  }
  const tested = builtIn(name, (payload ?? {}) as Payload)
  return [tested ? { ...tested, passes: testOf(filter, ast) } : { kind: "filter", run: runnerOf(filter, ast) }]
}

function builtIn(name: string, payload: Payload): Tested | undefined {
  switch (name) {
    case "isFinite":
      return { kind: "finite" }
    case "isInt":
      return { kind: "safeInteger" }
    case "isMultipleOf":
      return { kind: "multipleOf", divisor: payload.divisor as number }
    case "isPattern":
      return { kind: "pattern", pattern: `/${payload.source}/${payload.flags ?? ""}` }
    case "isStartingWith":
      return { kind: "startsWith", text: payload.startsWith as string }
    case "isEndingWith":
      return { kind: "endsWith", text: payload.endsWith as string }
    case "isIncluding":
      return { kind: "includes", text: payload.includes as string }
    case "isUUID":
      return { kind: "format", format: "uuid" }
    default:
      return undefined
  }
}

function boundsOf(suffix: string, payload: Payload): Array<BoundRecipe> {
  const measure = MEASURES[suffix] ?? "value"
  if (measure !== "value" && payload.minimum !== undefined && payload.minimum === payload.maximum)
    return [{ kind: "bound", measure, side: "exact", limit: payload.minimum as number }]
  const read = (limit: string | number): Limit =>
    suffix === "BigInt" ? BigInt(limit) : suffix === "Date" ? new Date(limit) : (limit as number)
  return (["min", "max"] as const).flatMap((side) => {
    const entries = Object.entries(payload).filter(([key]) => key.toLowerCase().includes(side))
    const limit = entries.find(([, value]) => typeof value !== "boolean")?.[1]
    const exclusive = entries.some(([key, value]) => key.startsWith("exclusive") && value !== false)
    return limit === undefined ? [] : { kind: "bound", measure, side, limit: read(limit as number), exclusive }
  })
}

function runnerOf(filter: Filter, ast: SchemaAST.AST): (value: unknown) => Array<Problem> {
  return (value) => {
    try {
      const issue = filter.run(value, ast, { errors: "all" })
      return issue ? problemsOf(new SchemaIssue.Filter(filter, issue)) : []
    } catch (error) {
      // It may be written for instances of a class, where the report has plain objects.
      if (typeof value === "object" && !(value instanceof Date)) return []
      throw error
    }
  }
}
