// Callers that read the values of an enum.
import { memberAccess, propertyName, ts, unwrap } from "@zod-to-effect/project"
import { stays } from "../causes.ts"
import { type Census, type Declared, valueOf } from "../census.ts"
import type { Rewrite, Use } from "./consumer.ts"

const MEMBERS = new Set(["options", "enum", "Enum", "Values"])
/** Steps that leave a schema's `literals` and `fields`. */
const KEEPING = new Set(["withZod", "withZodRef", "withStatics", "withMessage", "strict", "loose", "mutableKey"])

export function readingLiterals({ census, node, origins }: Use): Rewrite | undefined {
  const access = memberAccess(node.parent)
  if (access?.object !== node || !MEMBERS.has(access.name)) return undefined
  const lists = origins?.map((origin) => argumentOf(census, effectCode(census, origin), "Literals"))
  const key = memberAccess(node.parent.parent)
  if (access.name === "options" && lists?.every((list) => list !== undefined))
    return () => [
      { start: node.end, end: node.parent.end, text: `${ts.isOptionalChain(node.parent) ? "?" : ""}.literals` },
    ]
  const [list] = lists?.length === 1 && origins?.[0] === node ? lists : []
  const isListed =
    key?.object === node.parent &&
    list &&
    ts.isArrayLiteralExpression(list) &&
    list.elements.some((one) => ts.isStringLiteralLike(one) && one.text === key.name)
  if (!isListed) throw stays("member", node, `it uses Zod's .${access.name}`)
  const whole = node.parent.parent
  return (file) => [{ start: whole.getStart(), end: whole.end, text: file.quoted(key.name) }]
}

/** The code of the Effect schema behind `X.zod`, an alias, or a field of its `.shape`. */
function effectCode(census: Census, node: ts.Node): ts.Node | undefined {
  const use = census.uses.find((one) => one.node === node)
  if (use) return use.member ? undefined : use.declaration ? valueOf(use.declaration as Declared) : use.effect
  const field = memberAccess(node)
  const shape = field && memberAccess(field.object)
  if (!field || shape?.name !== "shape") return undefined
  const fields = argumentOf(census, effectCode(census, shape.object), "Struct")
  const last =
    fields && ts.isObjectLiteralExpression(fields)
      ? fields.properties.findLast((one) => ts.isSpreadAssignment(one) || propertyName(one.name) === field.name)
      : undefined
  return last && (ts.isPropertyAssignment(last) ? last.initializer : last.name)
}

/** What Effect's `constructor` is given in `written`. A class counts as a struct. */
function argumentOf(census: Census, written: ts.Node | undefined, constructor: string): ts.Node | undefined {
  const node = written && unwrap(written)
  if (!node) return undefined
  const { names } = census.inventory
  const inner = (next: ts.Node | undefined): ts.Node | undefined => argumentOf(census, next, constructor)
  const nameOf = (callee: ts.Node): string | undefined => {
    const entity = names.resolve(ts.isCallExpression(callee) ? callee.expression : callee)
    return entity?.kind === "external" && entity.specifier.startsWith("effect") ? entity.path.at(-1) : undefined
  }
  if (!ts.isCallExpression(node)) {
    const entity = names.resolve(node)
    return entity?.kind === "declaration" && census.isEffect(entity.node)
      ? inner(valueOf(entity.node as Declared))
      : undefined
  }
  const [first] = node.arguments
  const name = nameOf(node.expression)
  const isFields = name === "Class" && constructor === "Struct" && first && ts.isObjectLiteralExpression(first)
  if (name === constructor || isFields) return first && unwrap(first)
  if (name === "Class" || KEEPING.has(name ?? "")) return inner(first)
  const method = memberAccess(node.expression)
  const isKept =
    method?.name === "annotate" ||
    (method?.name === "pipe" && node.arguments.every((step) => KEEPING.has(nameOf(step) ?? "")))
  return isKept ? inner(method?.object) : undefined
}
