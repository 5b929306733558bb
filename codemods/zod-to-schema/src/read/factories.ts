// A factory has one Effect form, read as if each schema parameter were an ordinary schema. A call is exact if reading
// the body again, with the facts of the real arguments, gives the same code.
import { bridgeCall, type Unit } from "@zod-to-effect/inventory"
import { type FunctionNode, functionOf, onlyResult, ownNodes, ts } from "@zod-to-effect/project"
import { call, type Code, generic, sameCode } from "../model/code.ts"
import { type Facts, factsOfValue, type Model } from "../model/model.ts"
import { inFieldForm, named } from "../model/objects.ts"
import { fieldCode, REQUIRED } from "../model/presence.ts"
import { newReading } from "../model/reading.ts"
import { sharedFacts } from "../model/shared-facts.ts"
import { unknownField } from "../model/unknown-facts.ts"
import { excerpt, Kept, StillReading } from "../reasons.ts"
import { readSignature } from "./fragments.ts"
import type { UnitReader } from "./unit-reader.ts"

/** Reads the body into overrides of its schema expressions. The model holds the facts of what it returns. */
export function readFactory(reader: UnitReader, given: ReadonlyArray<Facts | undefined> = []): Model {
  const { owner, reading } = reader
  const node = functionOf(owner.node) as FunctionNode
  if (ts.isVariableDeclaration(owner.node) && (owner.node.type || owner.node.initializer !== node)) {
    throw new Kept("unsupported", "a factory has a type annotation or a cast as a whole", owner.node)
  }
  for (const [index, parameter] of node.parameters.entries()) readParameter(reader, parameter, given[index])
  for (const { constraint, default: fallback } of node.typeParameters ?? []) {
    for (const type of [constraint, fallback]) if (type) readSignature(reader, type)
  }
  const results = readBody(reader, node)
  const facts = sharedFacts(results)
  if (node.type) {
    const type = reader.inventory.types.of(node.type)
    // Any other Zod type is dropped, and the result inferred.
    if (type && /^(ZodType(Any)?|ZodSchema|Schema)$/.test(type.name)) readSignature(reader, node.type)
    else reading.overrides.set(node.type, "")
  }
  return { ...facts, code: reader.fragment(node) }
}

export function callFactory(caller: UnitReader, factory: Unit, node: ts.CallExpression): Model {
  const { inventory } = caller
  const callee = caller.refer(factory, node.expression)
  const typeArguments = node.typeArguments?.map((type) => readSignature(caller, type))
  const invoke = (args: ReadonlyArray<Code>): Code =>
    call(typeArguments ? generic(callee, ...typeArguments) : callee, ...args)
  const { parameters } = functionOf(factory.node) as FunctionNode
  const result = onlyResult(functionOf(factory.node) as FunctionNode)
  const isDerived = result && bridgeCall(inventory.names, result)
  const general = isDerived ? undefined : caller.readingOf(factory)
  if (!isDerived && !general) throw new StillReading(node)
  if (general && !general.model) throw new Kept("dependency", `\`${factory.name}\` stays in Zod`, node)
  if (!general?.takesSchemas) {
    const facts = general?.model && factory.migratedAs ? general.model : caller.factsOf(factory, node.expression)
    return named(facts, invoke(node.arguments.map((argument) => caller.fragment(argument))))
  }

  if (node.arguments.some(ts.isSpreadElement))
    throw new Kept("dynamic", `the arguments of ${excerpt(node.expression)} are spread`, node)
  if (!factory.migratedAs) caller.factsOf(factory, node.expression)
  const models = node.arguments.map((argument, index) =>
    inventory.types.familyOf(parameters[index]?.type) && !caller.constants.isUndefined(argument)
      ? caller.schemaOrShape(argument, general.model?.release)
      : undefined,
  )
  const particular = newReading()
  const model = readFactory(
    caller.readerFor(factory, particular),
    models.map((one) => one && factsOfValue(one)),
  )
  for (const [site, code] of general.overrides) {
    if (!sameCode(code, particular.overrides.get(site) ?? ""))
      throw new Kept("factory-argument", `${excerpt(node)} would need its own form of \`${factory.name}\``, node)
  }
  if (particular.needsPlainArguments) for (const one of models) if (one) caller.needsPlain(one)
  const args = node.arguments.map((argument, index) =>
    models[index] ? argumentCode(models[index]) : caller.fragment(argument),
  )
  return named(model, invoke(args))
}

/** A schema is passed in its field form, which is where factories mostly put it. */
function argumentCode(model: Model): Code {
  return model.family === "shape" || model.family === "list" ? model.code : fieldCode(model)
}

function readParameter(reader: UnitReader, parameter: ts.ParameterDeclaration, given: Facts | undefined): void {
  const declared = reader.inventory.types.familyOf(parameter.type)
  if (parameter.type) readSignature(reader, parameter.type)
  if (!declared) return
  if (!ts.isIdentifier(parameter.name) || parameter.dotDotDotToken || parameter.questionToken) {
    throw new Kept(
      "dynamic",
      `the schema parameter ${excerpt(parameter.name)} is optional, a rest or destructured`,
      parameter,
    )
  }
  const { family, release } = declared
  const fallback = parameter.initializer && reader.schemaOrShape(parameter.initializer, release)
  if (fallback && parameter.initializer) reader.reading.overrides.set(parameter.initializer, argumentCode(fallback))
  const actual = given ?? fallback
  if (actual && (family === "shape" || family === "list") && actual.family !== family)
    throw new Kept("dynamic", `an argument for ${excerpt(parameter.name)} is not a ${family}`, parameter)
  if (actual && family === "object" && !actual.struct)
    throw new Kept(
      "factory-argument",
      `an argument for ${excerpt(parameter.name)} has no fields that can be read`,
      parameter,
    )

  // What only affects spelling is hidden, so that the general and the particular reading spell alike.
  const hidden = (facts: Facts): Facts => ({ ...unknownField(release), presence: facts.presence })
  const hasFields = family === "object" || family === "shape"
  const struct = hasFields
    ? {
        otherKeys: "strip" as const,
        ...actual?.struct,
        isOpen: true,
        fields: new Map([...(actual?.struct?.fields ?? [])].map(([name, facts]) => [name, hidden(facts)])),
      }
    : undefined
  const facts: Facts = {
    ...hidden(actual ?? { family, release, presence: REQUIRED }),
    family,
    struct,
    variants: actual?.variants,
    members: family === "list" ? (actual?.members ?? [unknownField(release)]).map(hidden) : undefined,
    annotated: { isNamed: true, isNested: false, isOpenApi: false },
    description: hasFields ? actual?.description : undefined,
    converts: actual?.converts,
    isClosed: actual?.isClosed,
    holdsClosed: actual?.holdsClosed,
    holdsClass: actual?.holdsClass,
  }
  reader.reading.takesSchemas = true
  reader.locals.set(
    parameter,
    family === "shape" || family === "list"
      ? named(facts, parameter.name.text)
      : inFieldForm(facts, parameter.name.text),
  )
}

function readBody(reader: UnitReader, { body }: FunctionNode): Array<Model> {
  const { locals, inventory, reading } = reader
  const site = (node: ts.Expression): Model => {
    const model = reader.schemaOrShape(node, undefined)
    reading.overrides.set(node, model.code)
    return model
  }
  if (body && !ts.isBlock(body)) return [site(body)]

  const results: Array<Model> = []
  for (const node of ownNodes(body as ts.Block)) {
    if (ts.isReturnStatement(node)) {
      if (!node.expression) throw new Kept("dynamic", "a factory may return nothing", node)
      results.push(site(node.expression))
    } else if (
      ts.isVariableDeclaration(node) &&
      node.initializer &&
      /^(schema|shape|list)$/.test(inventory.classifier.ofDeclaration(node) ?? "")
    ) {
      if (node.type) readSignature(reader, node.type)
      const model = site(node.initializer)
      const isFixed =
        node.parent.flags & ts.NodeFlags.Const && inventory.usesOf(node).every((use) => !isWrittenTo(use.node))
      if (!isFixed && (model.family === "shape" || model.family === "list"))
        throw new Kept("dynamic", `${excerpt(node.name)} is filled at run time`, node)
      locals.set(node, named(isFixed ? model : sharedFacts([model, model]), node.name.getText()))
    } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
      const entity = inventory.names.resolve(node.left)
      const before = entity?.kind === "declaration" ? locals.get(entity.node) : undefined
      const after = before && sharedFacts([before, site(node.right)])
      if (before && (!after?.presence || after.family !== before.family))
        throw new Kept("dynamic", `${excerpt(node.left)} is given another kind of schema`, node)
    }
  }
  return results
}

function isWrittenTo({ parent }: ts.Node): boolean {
  const isMember = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)
  return (
    isMember &&
    ((ts.isBinaryExpression(parent.parent) && parent.parent.left === parent) ||
      /\.(push|unshift)$/.test(parent.getText()))
  )
}
