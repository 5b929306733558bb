// Error maps were written against Zod's issues. These give them the fields that they commonly read.
import type * as SchemaAST from "effect/SchemaAST"
import { type CheckRecipe, RECIPE } from "./recipe.ts"

const EXPECTED: Record<string, string> = { Objects: "object", Arrays: "array", Declaration: "date" }

export function describeTypeFailure(ast: SchemaAST.AST, input: unknown): object {
  const values = literalsOf(ast)
  const received = typeName(input)
  if (values) return { code: "invalid_value", input, values, options: values, received: input }
  if (ast._tag === "Union") return { code: "invalid_union", input, errors: [] }
  return { code: "invalid_type", input, expected: EXPECTED[ast._tag] ?? ast._tag.toLowerCase(), received }
}

export function describeCheckFailure(check: SchemaAST.Filter<never>, input: unknown): object {
  const recipe = check.annotations?.[RECIPE] as CheckRecipe | undefined
  const common = { input, origin: typeName(input) }
  if (recipe?.kind === "format") return { ...common, code: "invalid_format", format: recipe.format }
  const { id = "", payload } = check.annotations?.representation ?? {}
  const limits: Array<[string, unknown]> =
    recipe?.kind === "bound"
      ? [[`${recipe.exclusive ? "exclusive" : ""}${recipe.side}`, recipe.limit]]
      : id.endsWith("isNonEmpty")
        ? [["min", 1]]
        : Object.entries(payload ?? {})
  const [name = "", limit] = limits[0] ?? []
  const inclusive = !name.startsWith("exclusive")
  const isOver =
    name === "exact" || limits.length === 2 ? (input as { length: number }).length > Number(limit) : /max/i.test(name)
  if (isOver) return { ...common, code: "too_big", maximum: limit, inclusive }
  if (/min|exact/i.test(name)) return { ...common, code: "too_small", minimum: limit, inclusive }
  if (name === "divisor") return { ...common, code: "not_multiple_of", divisor: limit }
  if (typeof input === "string") return { ...common, code: "invalid_format", format: "regex" }
  return { ...common, code: "invalid_type", expected: "int" }
}

export function describeZod3TypeFailure(ast: SchemaAST.AST, input: unknown): object {
  const options = literalsOf(ast)
  if (ast._tag === "Literal") return { code: "invalid_literal", input, expected: ast.literal, received: input }
  if (!options) {
    const isBadDate = input instanceof Date && Number.isNaN(input.getTime()) && ast._tag === "Declaration"
    return isBadDate ? { code: "invalid_date", input } : { ...describeTypeFailure(ast, input), unionErrors: [] }
  }
  if (typeof input === "string" || (typeof input === "number" && ast._tag === "Enum"))
    return { code: "invalid_enum_value", input, options, received: input }
  const expected = options.map((value) => (typeof value === "string" ? `'${value}'` : value)).join(" | ")
  return { code: "invalid_type", input, expected, received: typeName(input) }
}

export function describeZod3CheckFailure(check: SchemaAST.Filter<never>, input: unknown): object {
  const issue: Readonly<Record<string, unknown>> = { ...describeCheckFailure(check, input) }
  const { id = "", payload } = check.annotations?.representation ?? {}
  if (issue.code === "invalid_format")
    return { input, code: "invalid_string", validation: /(With|Including)$/.test(id) ? payload : issue.format }
  if (issue.code !== "invalid_type") return { ...issue, type: issue.origin, multipleOf: issue.divisor }
  return Number.isFinite(input) ? { ...issue, expected: "integer", received: "float" } : { input, code: "not_finite" }
}

function literalsOf(ast: SchemaAST.AST): Array<unknown> | undefined {
  if (ast._tag === "Literal") return [ast.literal]
  if (ast._tag === "Enum") return ast.enums.map(([, value]) => value)
  if (ast._tag !== "Union" || ast.options) return undefined
  return ast.types.every((member) => member._tag === "Literal") ? ast.types.map((member) => member.literal) : undefined
}

function typeName(value: unknown): string {
  if (value === null) return "null"
  if (Number.isNaN(value)) return "nan"
  return Array.isArray(value) ? "array" : value instanceof Date ? "date" : typeof value
}
