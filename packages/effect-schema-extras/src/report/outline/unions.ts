// Effect has one union where Zod has optional, nullable, enum, discriminated and plain ones. They are told apart as
// effect-zod does it, which is what `migrate` writes for.
import type * as SchemaAST from "effect/SchemaAST"
import { bare, type Node, type Shape } from "./node.ts"

type AST = SchemaAST.AST

function isPlain(ast: AST | undefined, tag: AST["_tag"]): boolean {
  return ast?._tag === tag && !ast.annotations && !ast.checks && !ast.encoding
}

function wrapperFor(ast: AST | undefined): "optional" | "nullable" | undefined {
  return isPlain(ast, "Undefined") ? "optional" : isPlain(ast, "Null") ? "nullable" : undefined
}

export function unionShape({ types, options, annotations }: SchemaAST.Union, nodeOf: (ast: AST) => Node): Shape {
  if (types.length === 0) return { kind: "scalar", type: "never" }
  const members = types.map(nodeOf)
  if (options) return { kind: options.mode === "oneOf" ? "xor" : "union", members }
  if (typeof annotations?.discriminator === "string") return { kind: "tagged", key: annotations.discriminator, members }
  if (types.every((member) => isPlain(member, "Literal"))) {
    const values = types.map((member) => (member as SchemaAST.Literal).literal)
    return { kind: "values", values, as: values.every((value) => typeof value === "string") ? "enum" : "nativeEnum" }
  }
  const [first, second] = members as [Node, Node?]
  const [before, after, last] = types.map(wrapperFor)
  if (!second) return { kind: "same", inner: first }
  if (types.length === 2 && after) return { kind: after, inner: first }
  if (types.length === 2 && before) return { kind: before, inner: second }
  if (types.length === 3 && after === "nullable" && last === "optional")
    return { kind: last, inner: bare({ kind: after, inner: first }) }
  const key = tagOf(members)
  return key === undefined ? { kind: "union", members } : { kind: "tagged", key, members }
}

/** The first key under which each member has literals of its own. */
function tagOf(members: ReadonlyArray<Node>): string | undefined {
  const fields = members.map(({ shape }) => (shape.kind === "object" ? shape.fields : []))
  const tells = (key: string): boolean => {
    const seen = new Set<unknown>()
    return fields.every((own) => {
      const field = own.find(({ name }) => name === key)
      const values = field && literalsOf(field.node)
      return values?.every((value) => !seen.has(value) && seen.add(value)) && field?.missing().action === "fails"
    })
  }
  return fields[0]?.map(({ name }) => name).find((name): name is string => typeof name === "string" && tells(name))
}

function literalsOf({ shape, steps }: Node): ReadonlyArray<unknown> | undefined {
  if (steps.length > 0) return undefined
  if (shape.kind === "values") return shape.values
  const lists = shape.kind === "union" ? shape.members.map(literalsOf) : [undefined]
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined
}
