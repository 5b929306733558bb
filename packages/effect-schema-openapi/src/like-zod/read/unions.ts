// Effect has one union where Zod has optional, nullable, enum, tagged and plain ones.
import * as SchemaAST from "effect/SchemaAST"
import { isClass } from "../../classes.ts"
import type { Body, Part } from "../part.ts"

type AST = SchemaAST.AST

/** `migrate` names the mode of each plain union that would otherwise read as one of the others. */
export function readUnion(ast: SchemaAST.Union, read: (member: AST) => Part, major: 3 | 4): Body | Part {
  const { types, options, annotations } = ast
  const all = (type: "union" | "taggedUnion" | "exclusiveUnion"): Body => ({ type, members: types.map(read) })
  const [first, second, third] = types
  if (!first) return { type: "never" }
  if (options) return all(options.mode === "oneOf" ? "exclusiveUnion" : "union")
  if (typeof annotations?.discriminator === "string") return all("taggedUnion")
  if (types.every((member) => isBare(member, "Literal"))) {
    const values = types.flatMap((member) => valuesOf(member) ?? [])
    return values.every((value) => typeof value === "string") ? { type: "enum", values } : literals(values, major)
  }
  if (!second) return read(first)
  if (types.length === 3 && isBare(second, "Null") && isBare(third, "Undefined"))
    return wrapped("optional", wrapped("nullable", read(first), major), major)
  for (const [tag, type] of [["Undefined", "optional"] as const, ["Null", "nullable"] as const]) {
    const inner = isBare(second, tag) ? first : isBare(first, tag) && !isBare(second, "Null") ? second : undefined
    if (inner && !third) return wrapped(type, read(inner), major)
  }
  return all(hasTag(types) ? "taggedUnion" : "union")
}

export function literals(values: ReadonlyArray<unknown>, major: 3 | 4): Body {
  if (major === 4 || values.length === 1) return { type: "literal", values }
  return { type: "union", members: values.map((value) => ({ type: "literal", values: [value] })) }
}

/** In Zod 3 a wrapper repeats the description of what it wraps. */
export function wrapped(type: "optional" | "nullable" | "effect", inner: Part, major: 3 | 4): Part {
  return { type, inner, metadata: major === 3 ? inner.metadata : undefined }
}

export function isBare(ast: AST | undefined, tag: AST["_tag"]): boolean {
  return ast?._tag === tag && (ast.annotations ?? ast.checks ?? ast.encoding) === undefined
}

function valuesOf(ast: AST): Array<unknown> | undefined {
  if (ast.encoding ?? ast.checks) return undefined
  if (ast._tag === "Literal") return [ast.literal]
  if (ast._tag === "Enum") return ast.enums.map((entry) => entry[1])
  const lists = ast._tag === "Union" ? ast.types.map(valuesOf) : [undefined]
  return lists.includes(undefined) ? undefined : lists.flat()
}

/** Whether some key has literals in each member, and none of them in two. */
function hasTag(members: ReadonlyArray<AST>): boolean {
  const fields = members.map((member) => {
    const struct = member._tag === "Declaration" && isClass(member.annotations) ? member.typeParameters[0] : member
    return struct?._tag === "Objects" && !struct.encoding ? struct.propertySignatures : []
  })
  return (fields[0] ?? []).some(({ name }) => {
    const tags = fields.map((list) => {
      const type = list.find((field) => field.name === name)?.type
      return (type && !SchemaAST.isOptional(type) && valuesOf(type)) || []
    })
    return tags.every(({ length }) => length > 0) && new Set(tags.flat()).size === tags.flat().length
  })
}
