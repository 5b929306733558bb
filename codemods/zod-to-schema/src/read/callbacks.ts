import { isOnly } from "@zod-to-effect/inventory"
import { type FunctionNode, isFunction, memberAccess, propertyName, some, ts } from "@zod-to-effect/project"
import type { Code } from "../model/code.ts"
import type { Model } from "../model/model.ts"
import { excerpt, Kept } from "../reasons.ts"
import type { UnitReader } from "./unit-reader.ts"

/** Calls that treat a class instance as they treat a plain object. */
const BLIND =
  /^(Object\.(keys|values|entries|hasOwn)|JSON\.stringify|Array\.(isArray|from)|Math\.\w+|Number(\.\w+)?|String|Boolean|Date(\.parse)?|Set|Map|URL|parse(Int|Float))$|\.(addIssue|push|includes|has|add|test|indexOf|startsWith|endsWith|map|filter|every|some|forEach|find|join|split|slice)$/

export function readCallback(reader: UnitReader, node: ts.Expression, input: Model | undefined): Code {
  const callback = reader.constants.definitionOf(node)
  if (isFunction(callback) && readsPath(callback)) throw new Kept("zod-callback", "a callback reads `ctx.path`", node)
  if (input && (!isFunction(callback) || mayTellClasses(callback))) reader.needsPlain(input)
  return reader.fragment(node)
}

export function readCheck(reader: UnitReader, node: ts.Expression, input: Model | undefined): Code {
  const results = reader.sorts.resultOf(node)
  if (results.includes("promise")) throw new Kept("async-check", "a refinement returns a promise", node)
  if (results.includes("unknown")) {
    const detail = `no type tells whether ${excerpt(node)} returns a promise; if it does not, wrap its result in Boolean()`
    throw new Kept("async-check", detail, node)
  }
  return readCallback(reader, node, input)
}

export function readRefineOptions(reader: UnitReader, node: ts.Expression): Code {
  if (reader.release.major === 4 && mayHoldWhen(reader, node))
    throw new Kept("zod-callback", `${excerpt(node)} may have \`when\`, which decides whether a refinement runs`, node)
  if (reader.release.major === 4 && reader.sorts.of(node).includes("function"))
    throw new Kept("release-quirk", "Zod 4 ignores a function in the place of a refinement's options", node)
  return reader.fragment(node)
}

function mayHoldWhen(reader: UnitReader, node: ts.Expression): boolean {
  const options = reader.fixed(node)
  if (!ts.isObjectLiteralExpression(options))
    return !isOnly(reader.sorts.of(node), "string", "nullish", "function") && reader.sorts.mayHaveKey(node, "when")
  return options.properties.some((property) =>
    ts.isSpreadAssignment(property)
      ? mayHoldWhen(reader, property.expression)
      : (propertyName(property.name) ?? "when") === "when",
  )
}

function readsPath({ parameters: [, context], body }: FunctionNode): boolean {
  if (!context || !body) return false
  if (ts.isObjectBindingPattern(context.name))
    return context.name.elements.some((element) => (element.propertyName ?? element.name).getText() === "path")
  return some(
    body,
    (node) => memberAccess(node)?.name === "path" && memberAccess(node)?.object.getText() === context.name.getText(),
  )
}

/** `for…in` also yields an instance's `pipe` and `toString`, and other people's functions may look at its prototype. */
function mayTellClasses({ body }: FunctionNode): boolean {
  const passesValues = (node: ts.CallExpression | ts.NewExpression): boolean =>
    !BLIND.test(node.expression.getText()) &&
    (node.arguments ?? []).some((argument) => !ts.isLiteralExpression(argument))
  return (
    body !== undefined &&
    some(
      body,
      (node) =>
        ts.isForInStatement(node) || ((ts.isCallExpression(node) || ts.isNewExpression(node)) && passesValues(node)),
    )
  )
}
