// Callers that parse with a schema.
import { memberAccess, ts } from "@zod-to-effect/project"
import type { Census } from "../census.ts"
import { Stays } from "../step.ts"
import { methodCall, type Rewrite, type Use } from "./consumer.ts"

const EXTRAS = "effect-schema-extras"
const READS_ERROR = { cause: "code reads a ZodError", remedy: "Rewrite it for SchemaError" }
const TESTS_FOR_ZOD_ERROR =
  /instanceof\s+[\w.$]*ZodError|["'`]\$?ZodError["'`]|\b(isZodErrorLike|fromZodError)\b|\([\w.]*ZodError\)/
const READS_CAUGHT_ISSUES =
  /(?:catch|onError)\s*\((?:async)?[\s(]*(\w+)[^]{0,400}?\b\1\b[^\n.]{0,30}\.(issues|flatten)\b/

const catchers = new WeakMap<Census, string | undefined>()

/** A file that tells a ZodError from other errors, which a `parse` anywhere may be feeding. */
export function catcherIn(census: Census): string | undefined {
  const { project } = census.inventory
  if (!catchers.has(census)) {
    const found = [...project.modules.values()].find(
      ({ text }) => TESTS_FOR_ZOD_ERROR.test(text) || READS_CAUGHT_ISSUES.test(text),
    )
    catchers.set(census, found && project.relative(found.path))
  }
  return catchers.get(census)
}

export function parsing({ census, node: schema, holdsClass }: Use): Rewrite | undefined {
  const call = methodCall(schema)
  if (!call || !/^(safeParse|parse)(Async)?$|^spa$/.test(call.name)) return undefined
  const { name, node } = call
  const [input, ...more] = node.arguments
  if (!input || more.length > 0 || ts.isSpreadElement(input) || ts.isOptionalChain(node))
    throw new Stays({ cause: "it passes options to Zod", remedy: "Put the messages on the schema" })
  const isAsync = name.endsWith("Async") || name === "spa"
  const around = (before: string, after: string): ReturnType<Rewrite> => [
    { start: schema.getStart(), end: schema.getStart(), text: before },
    { start: schema.end, end: node.arguments.pos, text: after },
  ]
  if (!name.startsWith("parse")) {
    if (!readsOnlyOutcome(census, node)) throw new Stays(READS_ERROR, "it reads the ZodError, or passes the result on")
    const gap = /^\s/.test(input.getFullText()) ? "" : " "
    return (file) => around(`${file.imported(EXTRAS, isAsync ? "safeDecodePromise" : "safeDecode")}(`, `,${gap}`)
  }
  const handler = ts.findAncestor(
    node,
    (outer) => ts.isTryStatement(outer.parent ?? outer) && (outer.parent as ts.TryStatement).tryBlock === outer,
  )
  const caught = (handler?.parent as ts.TryStatement | undefined)?.catchClause?.variableDeclaration
  if (caught && (!ts.isIdentifier(caught.name) || census.inventory.usesOf(caught).length > 0))
    throw new Stays(READS_ERROR, "a catch reads the error that it throws")
  if (catcherIn(census)) throw new Stays(READS_ERROR, `${catcherIn(census)} looks for the ZodError that parse throws`)
  return (file) => {
    const decode = `${file.imported("effect", "Schema")}.decodeUnknown${isAsync ? "Promise" : "Sync"}(`
    if (!holdsClass() || ts.isExpressionStatement(node.parent)) return around(decode, ")(")
    const plain = file.imported(EXTRAS, "toPlain")
    const tail = { start: node.end - 1, end: node.end, text: isAsync ? `).then(${plain})` : "))" }
    return [...around(isAsync ? decode : `${plain}(${decode}`, ")("), tail]
  }
}

/** Whether only `success` and `data` of a result are read. */
function readsOnlyOutcome(census: Census, node: ts.Node): boolean {
  const { parent } = node
  if (ts.isAwaitExpression(parent) || ts.isParenthesizedExpression(parent)) return readsOnlyOutcome(census, parent)
  const isOutcome = (name: string | undefined): boolean => name === "success" || name === "data"
  if (!ts.isVariableDeclaration(parent))
    return memberAccess(parent)?.object === node && isOutcome(memberAccess(parent)?.name)
  if (ts.isObjectBindingPattern(parent.name))
    return parent.name.elements.every(
      (one) => !one.dotDotDotToken && isOutcome((one.propertyName ?? one.name).getText()),
    )
  const isExported = ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export
  return (
    !isExported &&
    !parent.type &&
    census.inventory.usesOf(parent).every((use) => isOutcome(memberAccess(use.node.parent)?.name))
  )
}
