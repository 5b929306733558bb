// What Zod's containers ask of the schemas inside them.
import { bare, type Node } from "./node.ts"

/** The schema that sees the input first. */
function entryOf({ shape }: Node): Node | undefined {
  if (shape.kind === "lazy") return shape.target()
  return "inner" in shape ? shape.inner : "from" in shape ? shape.from : undefined
}

/** The values that a schema takes, if they can be listed. Zod 3 lists `undefined` and `null` first, and Zod 4 last. */
export function valuesOf(node: Node, nullish: "first" | "last"): ReadonlyArray<unknown> | undefined {
  const { shape } = node
  if (shape.kind === "values") return shape.values
  if (shape.kind === "scalar")
    return shape.type === "null" ? [null] : shape.type === "undefined" ? [undefined] : undefined
  if (shape.kind === "union") {
    const lists = shape.members.map((member) => valuesOf(member, nullish))
    return lists.every((list) => list !== undefined) ? [...new Set(lists.flat())] : undefined
  }
  const inner = entryOf(node)
  const values = inner && valuesOf(inner, nullish)
  if (!values) return undefined
  if (shape.kind === "defined") return values.filter((value) => value !== undefined)
  const added = shape.kind === "optional" ? [undefined] : shape.kind === "nullable" ? [null] : []
  return [...new Set(nullish === "first" ? [...added, ...values] : [...values, ...added])]
}

export function hasDefault(node: Node): boolean {
  const inner = entryOf(node)
  return /^(default|inputDefault)$/.test(node.shape.kind) || (inner !== undefined && hasDefault(inner))
}

/** The schemas under `key` in the objects that a member of a union stands for. */
export function tagsOf(node: Node, key: string): Array<Node> {
  const { shape } = node
  if (shape.kind === "wrapped") return [bare({ kind: "values", values: shape.valuesOf(key), as: "literal" })]
  if (shape.kind === "object") return shape.fields.filter(({ name }) => name === key).map((field) => field.node)
  const inner = entryOf(node)
  return ("members" in shape ? shape.members : inner ? [inner] : []).flatMap((part) => tagsOf(part, key))
}
