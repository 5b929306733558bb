import { isChange } from "@zod-to-effect/inventory"
import { type FunctionNode, isFunction, memberAccess, some, type ts } from "@zod-to-effect/project"
import type { ArgumentReader } from "../model/argument-reader.ts"
import { Kept } from "../reasons.ts"

/** Zod 4 goes on with what a check leaves in its context. */
function setsValue({ parameters, body }: FunctionNode): boolean {
  const isContextValue = (node: ts.Node): boolean =>
    memberAccess(node)?.name === "value" && memberAccess(node)?.object.getText() === parameters.at(-1)?.name.getText()
  return body !== undefined && some(body, (node) => isContextValue(node) && isChange(node, false))
}

/** A check that gets Zod's context as its argument number `position`. */
export function refuseSettingValue(reader: ArgumentReader, node: ts.Expression, position: number): void {
  const callback = reader.constants.definitionOf(node)
  if (isFunction(callback) && callback.parameters.length === position && setsValue(callback))
    throw new Kept("zod-callback", "a check assigns to `ctx.value`", node)
}
