// The user's own text inside a schema: it moves over as written, but for the parts that name Zod or a schema.
import { isBuilder, SIDES, type ZodName } from "@zod-to-effect/inventory"
import { contains, functionOf, memberAccess, type Reference, ts } from "@zod-to-effect/project"
import { bridge, call, type Code, extra, member, sequence, source, text } from "../model/code.ts"
import { excerpt, Kept } from "../reasons.ts"
import { effectType } from "./effect-types.ts"
import type { UnitReader } from "./unit-reader.ts"

export function readFragment(reader: UnitReader, root: ts.Node): Code {
  const { inventory, reading } = reader
  const isOverridden = (node: ts.Node): boolean =>
    ts.findAncestor(node, (ancestor) => reading.overrides.has(ancestor) || (ancestor === root && "quit")) !== undefined
  for (const reference of inventory.referencesWithin(root)) {
    if (isOverridden(reference.node)) continue
    const name = inventory.zod.nameOf(reference.entity)
    const isBuilt =
      inventory.isBuilderCall(reference) &&
      ts.findAncestor(reference.node, (ancestor) => ts.isFunctionLike(ancestor) || (ancestor === root && "quit"))
    if (isBuilt && isBuilt !== functionOf(reader.owner.node))
      readInner(reader, inventory.outermost(reference.node.parent) as ts.Expression)
    else if (name) readZodName(reader, reference, name)
    else if (reference.meaning === "value") readSchemaName(reader, reference, root)
  }
  return source(root)
}

/** Code that stays Zod gets the Zod form of a factory's parameters and locals, which are Effect now. */
export function readLocalsAsZod(reader: UnitReader, root: ts.Node): void {
  for (const reference of reader.inventory.referencesWithin(root)) {
    const { entity, meaning } = reference
    if (meaning === "value" && entity.kind === "declaration" && reader.locals.has(entity.node))
      readSchemaName(reader, reference, root)
  }
}

/** The Effect type for a Zod type in a signature or cast. */
export function readType(reader: UnitReader, node: ts.TypeNode): Code {
  const type = reader.inventory.types.of(node)
  const code = type && effectType(type, (argument) => readSignature(reader, argument))
  if (!code) throw new Kept("unsupported", `the type ${excerpt(node)} has no counterpart`, node)
  return code
}

/** A type in which each of Zod's schema types becomes Effect's. */
export function readSignature(reader: UnitReader, root: ts.TypeNode): Code {
  const visit = (node: ts.Node): void => {
    const isSchemaType =
      ts.isTypeReferenceNode(node) && reader.inventory.types.of(node) && reader.inventory.types.familyOf(node)
    if (isSchemaType) reader.reading.overrides.set(node, readType(reader, node))
    else ts.forEachChild(node, visit)
  }
  visit(root)
  return readFragment(reader, root)
}

/** A schema that a callback builds for its own use becomes an Effect one too, and the callback gets its Zod form. */
function readInner(reader: UnitReader, node: ts.Expression): void {
  const model = reader.lazily(node)
  reader.reading.overrides.set(node, call(bridge(model.release, "zod"), model.code))
}

function readZodName(reader: UnitReader, { node, meaning }: Reference, name: ZodName): void {
  const { overrides } = reader.reading
  const { path, release } = name
  if (meaning === "type") {
    const type = reader.inventory.types.of(node.parent)
    const [argument] = type?.args ?? []
    const side = SIDES[type?.name ?? ""]
    if (type?.name === "RefinementCtx")
      overrides.set(node, { ...(extra(release, "CallbackContext") as Extract<Code, { kind: "import" }>), isType: true })
    else if (side && argument && isOfFactory(reader, argument))
      overrides.set(node.parent, sequence(source(argument), "[", text(side), "]"))
  } else if (path.join() === "NEVER") {
    overrides.set(node, extra(release, "NEVER"))
  } else if (path[0] === "ZodIssueCode" && path.length === 2) {
    overrides.set(node, text(path[1] as string))
  } else if (isBuilder(name)) {
    throw new Kept("zod-callback", `a callback or argument builds a Zod schema with ${excerpt(node)}`, node)
  }
}

/** Whether a type stands for a schema that is a parameter of the factory being read, and so is Effect now. */
function isOfFactory(reader: UnitReader, type: ts.TypeNode): boolean {
  return reader.inventory.referencesWithin(type).some(({ entity }) => {
    if (entity.kind !== "declaration" || !contains(reader.owner.node, entity.node)) return false
    return (
      reader.locals.has(entity.node) ||
      (ts.isTypeParameterDeclaration(entity.node) &&
        reader.inventory.types.familyOf(entity.node.constraint) !== undefined)
    )
  })
}

/** A callback that uses a schema is a Zod caller like any other: it gets the derived schema. */
function readSchemaName(reader: UnitReader, reference: Reference, root: ts.Node): void {
  const { node, entity } = reference
  const isInType = ts.findAncestor(node, ts.isTypeQueryNode) !== undefined
  const local = entity.kind === "declaration" ? reader.locals.get(entity.node) : undefined
  if (isInType || isAssigned(node)) return
  if (local) {
    const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : ""
    const derived = call(
      bridge(local.release, local.family === "shape" || local.family === "list" ? "zodEach" : "zod"),
      local.field ?? local.code,
    )
    reader.reading.overrides.set(node, sequence(key, derived))
    return
  }
  const unit = reader.inventory.unitOf(reference)
  if (!unit || unit.migratedAs) return
  if (unit.kind === "factory")
    throw new Kept("zod-callback", `a callback or argument builds a Zod schema with ${excerpt(node)}`, node)
  const isEager = !ts.findAncestor(node, (ancestor) => ts.isFunctionLike(ancestor) || (ancestor === root && "quit"))
  const isOptions =
    isEager && memberAccess(node.parent)?.name === "options" && reader.factsOf(unit, node).family === "enum"
  if (isOptions) reader.reading.overrides.set(node.parent, member(reader.refer(unit, node), "literals"))
  else reader.depend(unit, node)
}

function isAssigned({ parent, pos }: ts.Node): boolean {
  return (
    ts.isBinaryExpression(parent) && parent.left.pos === pos && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  )
}
