import { isDeepStrictEqual } from "node:util"
import { zodToJsonSchema } from "zod-to-json-schema"
import type { Difference } from "../report.ts"
import { reseed } from "./determinism.ts"
import { messageOf, type ZodCore, type ZodSchema } from "./subjects.ts"
import { isPlain, show } from "./values.ts"

/** Where the JSON Schema of the new Zod schema first departs from that of the old. */
export function jsonSchemaDifference(
  old: ZodSchema,
  now: ZodSchema,
  core: ZodCore | undefined,
): Difference | undefined {
  const documentOf = (schema: ZodSchema): unknown => {
    reseed()
    const document =
      "_zod" in schema
        ? core?.toJSONSchema(schema, { io: "input", unrepresentable: "any" })
        : zodToJsonSchema(schema as never, { $refStrategy: "root" })
    return JSON.parse(JSON.stringify(document ?? {}, (_, value) => (typeof value === "bigint" ? `${value}` : value)))
  }
  let before: unknown
  try {
    before = documentOf(old)
  } catch {
    return undefined
  }
  const difference = (at: string, was: string, is: string): Difference => ({
    side: "zod",
    aspect: "json-schema",
    old: `${at} ${was}`,
    new: `${at} ${is}`,
  })
  try {
    const after = documentOf(now)
    const found = isDeepStrictEqual(before, after) ? undefined : mismatch(before, after, () => documentOf(old))
    return found && difference(found.at, `is ${show(found.old)}`, `is ${show(found.now)}`)
  } catch (error) {
    return difference("#", "has a JSON Schema", `has none: ${messageOf(error)}`)
  }
}

interface Mismatch {
  readonly at: string
  readonly old: unknown
  readonly now: unknown
}

/** Follows references that have no name, because where a generator puts those depends on which instances are shared. */
function mismatch(before: unknown, after: unknown, again: () => unknown): Mismatch | undefined {
  const seen = new Map<unknown, Set<unknown>>()
  const lookUp = (root: unknown, pointer: string): unknown =>
    pointer
      .split("/")
      .slice(1)
      .reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], root)
  const resolve = (root: unknown, node: unknown, hops = 0): unknown => {
    if (!isPlain(node) || hops > 20) return node
    const [first, second, third] = Array.isArray(node.anyOf) ? node.anyOf : []
    // zod-to-json-schema adds an arm that admits nothing to a shared optional, or not, by where it first meets it.
    const isPadded = !third && isDeepStrictEqual(first, { not: {} })
    if (!isPadded && (typeof node.$ref !== "string" || /^#\/\$defs\/(?!__schema)/.test(node.$ref))) return node
    const { [isPadded ? "anyOf" : "$ref"]: pointer, ...siblings } = node
    const target = resolve(root, isPadded ? second : lookUp(root, pointer as string), hops + 1)
    return Object.keys(siblings).length > 0 ? { ...(target as object), ...siblings } : target
  }
  const visit = (left: unknown, right: unknown, at: string): Mismatch | undefined => {
    if (isPlain(left) && seen.get(left)?.has(right)) return undefined
    seen.set(left, (seen.get(left) ?? new Set()).add(right))
    const [old, now] = [normal(resolve(before, left)), normal(resolve(after, right))]
    // zod-to-json-schema can refer to a place that it then leaves out.
    if (old === undefined && left !== undefined) return undefined
    if (typeof old !== "object" || typeof now !== "object" || !old || !now) {
      const isVolatile = (): boolean => /\/default(\/|$)/.test(at) && lookUp(again(), at) !== lookUp(before, at)
      return old === now || isVolatile() ? undefined : { at, old, now }
    }
    for (const key of new Set([...Object.keys(old), ...Object.keys(now)])) {
      const isBookkeeping = key === "$schema" || key.startsWith("__schema") || (key === "$defs" && at !== "#")
      const [one, other] = [old, now].map(
        (side) =>
          (side as Record<string, unknown>)[key] ?? (key === "$defs" ? {} : (side as Record<string, unknown>)[key]),
      )
      const found = isBookkeeping ? undefined : visit(one, other, `${at}/${key}`)
      if (found) return found
    }
    return undefined
  }
  return visit(before, after, "#")
}

/** `const`, `enum` and a union of them all spell a set of literals. */
function normal(node: unknown): unknown {
  if (!isPlain(node)) return node
  const { const: constant, type, anyOf, ...rest } = node
  const arms = Array.isArray(anyOf) ? anyOf.map(normal) : []
  const isLiterals = arms.length > 0 && arms.every((arm) => isPlain(arm) && Object.keys(arm).join() === "enum")
  if (isLiterals) return { ...rest, enum: arms.flatMap((arm) => (arm as { enum: unknown }).enum) }
  if ("const" in node && typeof type !== "object") return { ...rest, enum: [constant] }
  return Array.isArray(node.enum) ? rest : node
}
