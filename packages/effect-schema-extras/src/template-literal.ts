import * as Patterns from "effect/RegExp"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { filter } from "./ast.ts"
import { whole } from "./format.ts"
import { generable } from "./sample-patterns.ts"
import type { Wrapper } from "./wrapper.ts"

type Constant = string | number | boolean | bigint | null
type Part = Constant | (Schema.Constraint & { readonly Type: Constant | undefined })
type Written<P> = P extends Schema.Constraint ? (P["Type"] extends infer T ? (T extends Constant ? T : "") : never) : P
type Joined<Parts> = Parts extends readonly [infer Head, ...infer Tail]
  ? `${Written<Head> & Constant}${Joined<Tail>}`
  : ""

export interface templateLiteral<T extends string> extends Wrapper<templateLiteral<T>, "template", Schema.Never> {
  readonly Type: T
  readonly Encoded: T
}

/**
 * Like `Schema.TemplateLiteral`, with Zod's spelling of the parts: numbers have no exponent, no plus sign and no bare
 * point, and booleans, `null` and optional parts are allowed. A part may have no check but `isInt`.
 */
export function templateLiteral<const Parts extends ReadonlyArray<Part>>(parts: Parts): templateLiteral<Joined<Parts>> {
  const resolved = parts.map((part) => (Schema.isSchema(part) ? part.ast : part))
  const pattern = whole(
    parts.map((part) => (Schema.isSchema(part) ? spelling(part.ast) : Patterns.escape(String(part)))).join(""),
  )
  const check = filter<string>(
    { kind: "template", parts: resolved },
    `a string matching ${pattern.source}`,
    (text) => pattern.test(text),
    { toJsonSchema: () => ({ pattern: pattern.source }), arbitraryConstraint: { patterns: [generable(pattern)] } },
  )
  return Schema.make(Schema.String.check(check).ast)
}

function spelling(ast: SchemaAST.AST): string {
  const checks = ast.checks?.map((check) => check.annotations?.representation?.id) ?? []
  const isSupported = checks.every((id) => id === "effect/schema/isInt" || id === "effect/schema/isFinite")
  switch (isSupported && !ast.encoding && ast._tag) {
    case "String":
      return "[^]*"
    case "Number":
      return checks.includes("effect/schema/isInt") ? "-?\\d+" : "-?\\d+(?:\\.\\d+)?"
    case "BigInt":
      return "-?\\d+n?"
    case "Boolean":
      return "(?:true|false)"
    case "Null":
      return "null"
    case "Undefined":
      return ""
    case "Literal":
      return Patterns.escape(String((ast as SchemaAST.Literal).literal))
    case "Enum":
      return `(?:${(ast as SchemaAST.Enum).enums.map(([, value]) => Patterns.escape(String(value))).join("|")})`
    case "Union":
      return `(?:${(ast as SchemaAST.Union).types.map(spelling).join("|")})`
    default:
      throw new Error(`templateLiteral cannot spell this ${ast._tag} part: use a schema without checks or encodings`)
  }
}
