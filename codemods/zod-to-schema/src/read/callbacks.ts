import { memberAccess, ts } from "@zod-to-effect/project"
import type { Code } from "../model/code.ts"
import type { Model } from "../model/model.ts"
import { Kept } from "../reasons.ts"
import type { Reader } from "./reader.ts"
import { type FunctionNode, isFunction, propertyName, some } from "./syntax.ts"

/** Calls that treat a class instance as they treat a plain object. */
const BLIND =
  /^(Object\.(keys|values|entries|hasOwn)|JSON\.stringify|Array\.(isArray|from)|Math\.\w+|Number(\.\w+)?|String|Boolean|Date(\.parse)?|Set|Map|URL|parse(Int|Float))$|\.(addIssue|push|includes|has|add|test|indexOf|startsWith|endsWith|map|filter|every|some|forEach|find|join|split|slice)$/

export function readCallback(reader: Reader, node: ts.Expression, input: Model | undefined): Code {
  const callback = reader.constants.definitionOf(node)
  if (isFunction(callback) && readsPath(callback)) throw new Kept("zod-callback", "a callback reads `ctx.path`", node)
  if (input && (!isFunction(callback) || mayTellClasses(callback))) reader.needsPlain(input)
  return reader.fragment(node)
}

export function readCheck(reader: Reader, node: ts.Expression, input: Model | undefined): Code {
  const callback = reader.constants.definitionOf(node)
  const isAsync =
    isFunction(callback) &&
    (ts.getCombinedModifierFlags(callback) & ts.ModifierFlags.Async || callback.type?.getText().startsWith("Promise"))
  if (isAsync) throw new Kept("async-check", "a refinement returns a promise", node)
  return readCallback(reader, node, input)
}

export function readRefineOptions(reader: Reader, node: ts.Expression): Code {
  const options = reader.constants.definitionOf(node)
  if (ts.isObjectLiteralExpression(options) && options.properties.some(({ name }) => propertyName(name) === "when")) {
    throw new Kept("zod-callback", "`when` runs a refinement on a value that has failed to parse", node)
  }
  return reader.fragment(node)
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
