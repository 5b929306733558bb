import type { Inventory } from "@zod-to-effect/inventory"
import { declaredNames, functionOf, memberAccess, returnsOf, some, ts, unwrap } from "@zod-to-effect/project"
import { Stays } from "../../step.ts"
import { wrapping } from "../consumer.ts"
import { type Library, reportOf } from "./library.ts"

/** They read the Zod schemas of a router's procedures. */
const READERS = /^(trpc-(to-)?openapi|trpc-(panel|ui|playground|cli)|@trpc-studio\/.*)$/

export const trpc: Library = {
  takes: ({ call, index, path }, { census, kind }) =>
    kind === "schema" &&
    index === 0 &&
    path.length === 0 &&
    /^(input|output)$/.test(memberAccess(call.expression)?.name ?? "") &&
    comesFromTrpc(census.inventory, call.expression, new Set()),

  // With a plain Standard Schema, a client's error would have the first issue's message, and another cause.
  rewrite(use) {
    const { project } = use.census.inventory
    const packages = new Set([...project.modules.keys()].map((file) => project.packageOf(file)))
    const reader = [...packages].flatMap(declaredNames).find((name) => READERS.test(name))
    if (reader)
      throw new Stays({ cause: `${reader} reads the Zod schemas of tRPC's procedures`, remedy: "Replace it first" })
    return wrapping(use.node, reportOf(use), "toParser")
  },
}

/** Whether a chain of calls, members and names starts at something that @trpc/server exports. */
function comesFromTrpc(inventory: Inventory, written: ts.Node, seen: Set<ts.Node>): boolean {
  const node = unwrap(inventory.constants.definitionOf(written))
  if (seen.has(node)) return false
  seen.add(node)
  const from = (next: ts.Node | undefined): boolean => next !== undefined && comesFromTrpc(inventory, next, seen)
  if (ts.isCallExpression(node)) return from(node.expression)
  if (ts.isConditionalExpression(node)) return from(node.whenTrue)
  if (ts.isBindingElement(node)) return from(node.parent.parent)
  if (ts.isObjectLiteralExpression(node))
    return node.properties.some((one) => from(ts.isPropertyAssignment(one) ? one.initializer : one.name))
  const body = ts.isFunctionLike(node) ? (node as ts.FunctionDeclaration) : functionOf(node)
  if (body) return returnsOf(body).some(from)
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isTypeAliasDeclaration(node))
    return (
      from((node as ts.VariableDeclaration).initializer) ||
      (node.type !== undefined && some(node.type, (part) => from(nameIn(part))))
    )
  const entity = inventory.names.resolve(node) ?? inventory.names.resolve(node, "type")
  if (entity?.kind === "external") return `${entity.specifier}/`.startsWith("@trpc/server/")
  return entity?.kind === "declaration" ? from(entity.node) : from(memberAccess(node)?.object)
}

function nameIn(type: ts.Node): ts.Node | undefined {
  return ts.isTypeQueryNode(type) ? type.exprName : ts.isTypeReferenceNode(type) ? type.typeName : undefined
}
