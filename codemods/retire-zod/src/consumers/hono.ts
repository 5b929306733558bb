// Hono's validators and resolvers on routes that keep them, and the Zod parts of a contract or a document.
import { REPORT } from "@zod-to-effect/inventory"
import { memberAccess, some, ts } from "@zod-to-effect/project"
import { refuseUnwrittenNames } from "../documents/names.ts"
import { reportFor } from "../errors/obstacles.ts"
import { NOT_CUT_OVER, OLD_RELEASE } from "../routes/causes.ts"
import { inserting, replacing } from "../routes/change.ts"
import { parseFlags, reportField } from "../routes/checks.ts"
import { exportAt, HONO_OPENAPI, isSince, referencesTo, RUNTIME, ZOD_OPENAPI, ZOD_VALIDATOR } from "../routes/survey.ts"
import { hasTypedClient } from "../routes/typed-client.ts"
import { Stays } from "../step.ts"
import { type Rewrite, type Use, wrapping } from "./consumer.ts"
import { homesOf } from "./parse.ts"
import { releaseOf } from "./release.ts"

const OPTIONS = {
  cause: "a validator or resolver has options for Zod",
  remedy: "Move what they do into the schema or the hook",
}

export function honoValidating(use: Use): Rewrite | undefined {
  const { census, node, kind } = use
  const { inventory } = census
  const call = node.parent
  const entity = ts.isCallExpression(call) ? inventory.names.resolve(call.expression) : undefined
  const name = entity?.kind === "external" ? `${entity.specifier}:${entity.path.at(-1)}` : ""
  if (ts.isCallExpression(call) && kind === "schema") {
    const index = call.arguments.indexOf(node)
    if (name === `${ZOD_VALIDATOR}:zValidator` && index === 1) return zValidator(use, call)
    if (name === "@hono/standard-validator:sValidator" && index === 1)
      return wrapping(node, reportFor(census, homesOf(use)), "toStandard")
    if (name === `${HONO_OPENAPI}:validator` && index === 1)
      return documenting(use, call, "forValidator", call.arguments[3])
    if (name === `${HONO_OPENAPI}:resolver` && index === 0)
      return documenting(use, call, "forResolver", call.arguments[1])
    if (name.startsWith(`${HONO_OPENAPI}/`)) throw new Stays(OLD_RELEASE, `${HONO_OPENAPI} before 1.0 needs Zod`)
    if (name === `${RUNTIME}/zod:fromZod`) return unwrapped(use, call)
    if (index === 1 && isRegistered(use, call)) return component(call)
  }
  const holder = ts.findAncestor(
    call,
    (outer) => !ts.isObjectLiteralExpression(outer) && !ts.isObjectLiteralElement(outer),
  )
  if (holder && ts.isCallExpression(holder) && exportAt(inventory, holder.expression, ZOD_OPENAPI) === "createRoute")
    throw new Stays(NOT_CUT_OVER, "createRoute needs a Zod schema")
  return undefined
}

function zValidator(use: Use, call: ts.CallExpression): Rewrite {
  const { census, module } = use
  const { inventory } = census
  const [target, , hook, given] = call.arguments
  if (given || call.typeArguments) throw new Stays(OPTIONS, "zValidator gets a validationFunction or type arguments")
  const entry = reportFor(census, homesOf(use))
  const targets = target && ts.isStringLiteralLike(target) ? [target.text] : ["header"]
  const typesRefusal = !hook && isSince(inventory.project, module, [ZOD_VALIDATOR], "0.8") && hasTypedClient(inventory)
  const flags = [
    ...parseFlags(inventory.project, module, [ZOD_VALIDATOR], targets, hook !== undefined),
    ...(typesRefusal ? ["typesRefusal: true"] : []),
  ]
  return (file) => {
    const options = [...(entry === REPORT ? [] : [reportField(file, entry, "safeParseAsync")]), ...flags]
    const tail = `${hook ? "" : ", undefined"}, { ${options.join(", ")} }`
    const name = replacing(call.expression, file.imported(RUNTIME, "parseValidator"))
    return options.length > 0 ? [name, inserting((hook ?? use.node).end, tail)] : [name]
  }
}

/** hono-openapi's `validator` and `resolver`. */
function documenting(use: Use, call: ts.CallExpression, adapter: string, given: ts.Node | undefined): Rewrite {
  const { census, module, node } = use
  const { project } = census.inventory
  if (given) throw new Stays(OPTIONS, `${call.expression.getText()} gets options for Zod's generator`)
  const entry = adapter === "forValidator" ? reportFor(census, homesOf(use)) : undefined
  const isStandard = isSince(project, module, [HONO_OPENAPI, "@standard-community/standard-json"], "0.4")
  const describesOutput = isSince(project, module, [HONO_OPENAPI], "1.5")
  const before = !describesOutput ? "1.5" : isStandard ? undefined : "1.6"
  const release = releaseOf(use)
  refuseUnwrittenNames(census)
  const hasOpenTuples = release.major === 4 && !release.since("4.5") && mayHoldTuple(use)
  return (file) => {
    const options = [
      ...(entry ? [reportField(file, entry, "toStandard")] : []),
      before ? `before: ${file.quoted(before)}` : `names: ${file.quoted("given")}`,
      ...(hasOpenTuples ? ["tupleLengths: false"] : []),
    ]
    return [
      inserting(node.getStart(), `${file.imported(RUNTIME, adapter)}(`),
      inserting(node.end, `, { ${options.join(", ")} })`),
    ]
  }
}

function mayHoldTuple({ census: { inventory }, origins }: Use): boolean {
  const reached = new Set<ts.Node>(origins)
  for (const node of reached) {
    if (some(node, (part) => ts.isIdentifier(part) && /^[tT]uple/.test(part.text))) return true
    for (const { entity } of inventory.referencesWithin(node))
      if (entity.kind === "declaration") reached.add(entity.node)
  }
  return origins === undefined
}

/** A part of a contract that was Zod when the contract was written. */
function unwrapped({ node }: Use, call: ts.CallExpression): Rewrite {
  return () => [
    { start: call.getStart(), end: node.getStart(), text: "" },
    { start: node.end, end: call.end, text: "" },
  ]
}

/** `app.openAPIRegistry.register(name, schema)`, in a project whose documents all take in the contracts. */
function isRegistered({ census: { inventory } }: Use, call: ts.CallExpression): boolean {
  const method = memberAccess(call.expression)
  if (method?.name !== "register" || memberAccess(method.object)?.name !== "openAPIRegistry") return false
  if (!ts.isExpressionStatement(call.parent)) return false
  const isLeftOut = (node: ts.Node): boolean => {
    const name = ts.isCallExpression(node) ? (memberAccess(node.expression)?.name ?? "") : ""
    const isWrapped =
      ts.isCallExpression(node.parent ?? node) &&
      exportAt(inventory, (node.parent as ts.CallExpression).expression, RUNTIME)
    return /^(doc|doc31|getOpenAPI(31)?Document)$/.test(name) && !isWrapped
  }
  const isTakenIn = referencesTo(inventory, RUNTIME).some(({ name }) => name === "withContracts")
  return isTakenIn && ![...inventory.project.modules.values()].some(({ source }) => some(source, isLeftOut))
}

function component(call: ts.CallExpression): Rewrite {
  const app = memberAccess(memberAccess(call.expression)?.object as ts.Node)?.object
  return (file) => {
    const text = `${file.imported(RUNTIME, "addComponent")}(${app?.getText()}, ${file.quoted("schemas")}, `
    return [{ start: call.getStart(), end: call.arguments.pos, text }]
  }
}
