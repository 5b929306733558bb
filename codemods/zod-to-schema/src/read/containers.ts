// Records and lists of schemas, and the choice between two.
import { isOnly, type Release } from "@zod-to-effect/inventory"
import {
  functionOf,
  isBrokenOverLines,
  isGlobal,
  memberAccess,
  onlyResult,
  propertyName,
  ts,
  unwrap,
} from "@zod-to-effect/project"
import type { Code } from "../model/code.ts"
import { type Facts, factsOf, type FieldPart, type Item, type Model } from "../model/model.ts"
import { mergeFields, shapeModel, structFacts } from "../model/objects.ts"
import { fieldCode, REQUIRED } from "../model/presence.ts"
import { sharedFacts } from "../model/shared-facts.ts"
import { excerpt, Kept } from "../reasons.ts"
import { itemsCode, membersOf } from "../rules/union-rules.ts"
import type { UnitReader } from "./unit-reader.ts"

export function readShape(reader: UnitReader, literal: ts.ObjectLiteralExpression, release: Release): Model {
  const parts = literal.properties.flatMap((node): ReadonlyArray<FieldPart> => {
    if (ts.isSpreadAssignment(node)) {
      const { parts: spread, code } = reader.shape(node.expression, release)
      const isInline = ts.isObjectLiteralExpression(unwrap(node.expression))
      if (!spread) throw new Kept("dynamic", `the fields of ${excerpt(node.expression)} are not known`, node)
      return isInline ? spread.fields : [{ kind: "spread", code, ...structFacts(spread), node }]
    }
    if (ts.isMethodDeclaration(node) || ts.isSetAccessor(node))
      throw new Kept("dynamic", "an object's shape has a method", node)
    const model = ts.isGetAccessor(node)
      ? reader.deferred(node)
      : reader.schema(ts.isPropertyAssignment(node) ? node.initializer : node.name)
    const computed = ts.isComputedPropertyName(node.name) ? reader.constants.valueOf(node.name.expression) : undefined
    if (ts.isComputedPropertyName(node.name) && !isOnly(reader.sorts.of(node.name.expression), "string", "number"))
      throw new Kept("unsupported", `the key ${excerpt(node.name)} may be a symbol`, node)
    const name =
      propertyName(node.name) ??
      (typeof computed === "string" || typeof computed === "number" ? String(computed) : undefined)
    // The name of a shorthand is also a reference, which may be spelled otherwise.
    const key = ts.isShorthandPropertyAssignment(node) ? node.name.text : reader.fragment(node.name)
    return [{ kind: "field", name, key, model, node }]
  })
  return shapeModel(
    { fields: mergeFields([], parts), otherKeys: "strip", isBroken: isBrokenOverLines(literal) },
    release,
  )
}

export function readItems(reader: UnitReader, written: ts.Expression, release: Release): ReadonlyArray<Item> {
  const node = unwrap(written)
  const spread = (expression: ts.Expression): Model => reader.container(expression, release, "list")
  const items: ReadonlyArray<Item> = ts.isArrayLiteralExpression(node)
    ? node.elements.map((element) => {
        const isSpread = ts.isSpreadElement(element)
        return { model: isSpread ? spread(element.expression) : reader.schema(element), isSpread, node: element }
      })
    : [{ model: spread(written), isSpread: true }]
  // Only a schema with a name of its own gains anything by moving around a list that is all Zod.
  const isAllZod = items.length > 0 && items.every(({ model, isSpread }) => isSpread && model.isForeign)
  if (isAllZod && reader.owner.kind !== "schema")
    throw new Kept("dynamic", `${excerpt(node)} is not a list of schemas that can be read`, node)
  return items
}

/** An array of schemas, or `values.map((value) => schema)`. */
export function readList(
  reader: UnitReader,
  node: ts.ArrayLiteralExpression | ts.CallExpression,
  release: Release,
): Model {
  const list = (code: Code, members: ReadonlyArray<Facts>): Model => ({
    family: "list",
    release,
    presence: REQUIRED,
    code,
    members,
  })
  if (ts.isArrayLiteralExpression(node)) {
    const items = readItems(reader, node, release)
    return list(itemsCode(items), membersOf(items))
  }
  const callback = functionOf(unwrap(node.arguments[0] as ts.Expression))
  const result = callback && onlyResult(callback)
  if (!result || callback.type) throw new Kept("dynamic", `${excerpt(node)} computes its schemas`, node)
  const model = reader.schema(result)
  reader.reading.overrides.set(result, model.code)
  const member = { ...factsOf(model), isOpaque: true, isSeveral: true, values: undefined }
  return list(reader.fragment(node), [member, member])
}

/** `Object.fromEntries(values.map((value) => [key, schema]))`, or nothing for any other call. */
export function readEntries(reader: UnitReader, node: ts.CallExpression): Model | undefined {
  const [access, [given]] = [memberAccess(node.expression), node.arguments.map(unwrap)]
  if (access?.name !== "fromEntries" || !isGlobal(access.object, "Object")) return undefined
  const isMapped = given && ts.isCallExpression(given) && memberAccess(given.expression)?.name === "map"
  const callback = isMapped && given.arguments[0] ? functionOf(unwrap(given.arguments[0])) : undefined
  const result = callback && !callback.type ? onlyResult(callback) : undefined
  const pair = result && unwrap(result)
  const [key, value] = pair && ts.isArrayLiteralExpression(pair) ? pair.elements : []
  if (!key || !value || ts.isSpreadElement(key) || node.typeArguments) return undefined
  const model = reader.schema(value)
  reader.reading.overrides.set(value, fieldCode(model))
  const others = sharedFacts([model, model])
  const spread = { kind: "spread", code: reader.fragment(node), fields: new Map(), isOpen: true, others } as const
  return shapeModel({ fields: [spread], otherKeys: "strip" }, model.release)
}

/** `condition ? a : b`, which has the facts that both sides share. */
export function choice(reader: UnitReader, node: ts.ConditionalExpression, release: Release | undefined): Model {
  const sides = [node.whenTrue, node.whenFalse].map((side) => reader.schemaOrShape(side, release)) as [Model, Model]
  const test = reader.fragment(node.condition)
  const either = (pick: (side: Model) => Code): Code => ({
    kind: "conditional",
    test,
    whenTrue: pick(sides[0]),
    whenFalse: pick(sides[1]),
  })
  const code = either((side) => side.code)
  if (sides[0].family === "shape" || sides[1].family === "shape") {
    const fields = sides.flatMap(({ struct }) => [
      ...(struct?.fields.values() ?? []),
      ...(struct?.others ? [struct.others] : []),
    ])
    const others = fields.length > 0 ? sharedFacts([...fields, ...fields]) : undefined
    return shapeModel(
      { fields: [{ kind: "spread", code, fields: new Map(), isOpen: true, others }], otherKeys: "strip" },
      sides[0].release,
    )
  }
  if (sides[0].family === "list") throw new Kept("dynamic", "a list of schemas is chosen at run time", node)
  const facts = sharedFacts(sides)
  // Sides that differ on `undefined` can still be a field, each in its own form.
  return {
    ...facts,
    code,
    field: facts.presence && !sides.some((side) => side.field) ? undefined : either(fieldCode),
    isSuspended: sides.some((side) => side.isSuspended),
  }
}
