// Mistakes that a migration by hand can make. Each takes a node, and gives the text to put in its place, if it applies.
import { ts } from "ts-morph"

const calls = (node, name) => ts.isCallExpression(node) && new RegExp(`^(${name})$`).test(node.expression.getText())
const isField = (node) => ts.isPropertyAssignment(node.parent) && node.parent.initializer === node
/** Not the start of a chain of checks, which might rule out the values that the mistake lets in. */
const isWhole = (node) => !ts.isPropertyAccessExpression(node.parent) || node.parent.name.text === "annotate"
const name = (from, to) => (node) =>
  ts.isPropertyAccessExpression(node) && node.getText() === from && isWhole(node) ? to : undefined
const unwrap = (callee) => (node) =>
  calls(node, callee) && !/\b(Unknown|Any)\b/.test(node.getText()) ? node.arguments[0].getText() : undefined
const step = (callee, to) => (node) => (calls(node, callee) && calls(node.parent, "[^]*\\.pipe") ? to(node) : undefined)
const listOf = (node, callee) =>
  ts.isArrayLiteralExpression(node) && calls(node.parent, callee) ? node.elements.map((item) => item.getText()) : []

function fieldsOf(node) {
  const isStruct =
    ts.isObjectLiteralExpression(node) &&
    calls(node.parent, "Schema\\.Struct|Schema\\.Class<[^]*") &&
    node.parent.arguments[0] === node
  return isStruct && node.properties.every(ts.isPropertyAssignment)
    ? node.properties.map((field) => field.getText())
    : []
}

export const MISTAKES = {
  "number tightened to an integer": name("Schema.Finite", "Schema.Int"),
  "number takes NaN": name("Schema.Finite", "Schema.Number"),
  "string must not be empty": name("Schema.String", "Schema.NonEmptyString"),
  "string may be empty": name("Schema.NonEmptyString", "Schema.String"),
  "optional rejects undefined": (node) =>
    unwrap("Schema\\.optional")(node) ? `Schema.optionalKey(${node.arguments[0].getText()})` : undefined,
  "optional dropped": unwrap("Schema\\.optional"),
  "optional added": (node) =>
    isField(node) && /^Schema\.(String|Boolean|Finite)$/.test(node.getText())
      ? `Schema.optional(${node.getText()})`
      : undefined,
  "null dropped": unwrap("Schema\\.NullOr"),
  "unknown keys treated otherwise": (node) => (calls(node, "strict|loose") ? node.arguments[0].getText() : undefined),
  "default dropped": step("with(Input)?Default", () => "(schema) => Schema.optional(schema)"),
  "default changed": step("with(Input)?Default", (node) => {
    const [value] = node.arguments.map((argument) => argument.getText())
    return /^(true|false|\d+)$/.test(value)
      ? `${node.expression.getText()}(${/\d/.test(value) ? `${value} + 1` : `!${value}`})`
      : undefined
  }),
  "transformation dropped": step("transform", () => "(schema) => schema"),
  "coercion dropped": (node) =>
    ts.isIdentifier(node) && /^Coerced(Number|Date|Boolean)$/.test(node.text) ? "Schema.FiniteFromString" : undefined,
  "bound off by one": (node) =>
    ts.isNumericLiteral(node) && calls(node.parent, "Schema\\.is(Min|Max|Greater|Less)\\w+")
      ? `${Number(node.text) + 1}`
      : undefined,
  "format or pattern dropped": (node) =>
    calls(node, "Schema\\.isPattern|is(Email|Uuid|Url|IsoDateTime)") ? "Schema.makeFilter(() => true)" : undefined,
  "literal dropped": (node) =>
    listOf(node, "Schema\\.Literals").length > 1
      ? `[${listOf(node, "Schema\\.Literals").slice(0, -1).join(", ")}]`
      : undefined,
  "literal added": (node) =>
    listOf(node, "Schema\\.Literals").length > 0
      ? `[${listOf(node, "Schema\\.Literals").join(", ")}, "another"]`
      : undefined,
  "union arm dropped": (node) =>
    listOf(node, "Schema\\.Union").length > 1
      ? `[${listOf(node, "Schema\\.Union").slice(0, -1).join(", ")}]`
      : undefined,
  "field dropped": (node) => (fieldsOf(node).length > 1 ? `{ ${fieldsOf(node).slice(0, -1).join(", ")} }` : undefined),
  "keys reordered": (node) => (fieldsOf(node).length > 1 ? `{ ${fieldsOf(node).toReversed().join(", ")} }` : undefined),
}
