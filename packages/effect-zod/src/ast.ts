import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { type LinkRecipe, type NodeRecipe, recipeOf } from "./recipe.ts"

export function copy<A extends SchemaAST.AST>(ast: A, changes: Record<string, unknown>): A {
  return Object.assign(Object.create(Object.getPrototypeOf(ast)), ast, changes)
}

export function schemaOf(ast: SchemaAST.AST): Schema.Codec<unknown> {
  return Schema.make(ast)
}

export function isClass(ast: SchemaAST.AST): boolean {
  return ast._tag === "Declaration" && ast.annotations?.["~constructor"] !== undefined
}

interface Construction {
  isConstructed(value: unknown): boolean
  readonly link: SchemaAST.Link
}

/** How the class `ast` makes an instance of what `fields` decodes. */
export function constructionOf(ast: SchemaAST.AST, fields: SchemaAST.AST = ast): Construction {
  const describe = ast.annotations?.["~constructor"] as (parts: ReadonlyArray<SchemaAST.AST>) => Construction
  return describe([fields])
}

/** The link that makes a class's instance. `Schema.toType` removes it, and another may then come first. */
export function ownLinkOf(ast: SchemaAST.AST): SchemaAST.Link | undefined {
  const first = isClass(ast) ? ast.encoding?.[0] : undefined
  return first && first.transformation.decode === constructionOf(ast).link.transformation.decode ? first : undefined
}

/** The struct of a class. `Schema.toCodecJson` changes only the one in the link, and `Schema.flip` reverses the other. */
export function fieldsOf(ast: SchemaAST.AST): SchemaAST.AST {
  return ownLinkOf(ast)?.to ?? SchemaAST.toEncoded(childrenOf(ast)[0] as SchemaAST.AST)
}

/** The links of `ast` but those that Zod has no use for: one that makes a class instance, or only adds messages. */
export function linksOf(ast: SchemaAST.AST): ReadonlyArray<SchemaAST.Link> {
  const links = ast.encoding?.slice(ownLinkOf(ast) ? 1 : 0) ?? []
  return links.filter(({ transformation }) => recipeOf<LinkRecipe>(transformation)?.kind !== "gate")
}

export function linkRecipeOf(ast: SchemaAST.AST): LinkRecipe | undefined {
  return recipeOf(linksOf(ast).at(-1)?.transformation)
}

/** Whether a missing key reaches a getter that may fill it. */
export function seesMissingKey(ast: SchemaAST.AST): boolean {
  for (const { to, transformation } of linksOf(ast).toReversed()) {
    if (!SchemaAST.isOptional(to) || transformation._tag !== "Transformation") return false
    if (transformation.decode._tag.includes("Optional")) return true
  }
  return false
}

export function structOf(ast: SchemaAST.AST): SchemaAST.Objects | undefined {
  const struct = isClass(ast) ? fieldsOf(ast) : ast
  return struct?._tag === "Objects" && linksOf(ast).length === 0 ? struct : undefined
}

function childrenOf(ast: SchemaAST.AST): ReadonlyArray<SchemaAST.AST> {
  switch (ast._tag) {
    case "Declaration":
      return ast.typeParameters
    case "Objects":
      return [...ast.propertySignatures, ...ast.indexSignatures].map(({ type }) => type)
    case "Arrays":
      return [...ast.elements, ...ast.rest]
    case "Union":
      return ast.types
    default:
      return []
  }
}

/** Whether any node of the decoded side passes `test`. Following suspensions is safe only once modules have loaded. */
export function someNode(root: SchemaAST.AST, test: (ast: SchemaAST.AST) => boolean, follow: boolean): boolean {
  const nodes = new Set([root])
  for (const ast of nodes) {
    if (test(ast)) return true
    for (const child of ast._tag === "Suspend" && follow ? [ast.thunk()] : childrenOf(ast)) nodes.add(child)
  }
  return false
}

/** The values of a literal, an enum or a union of them. */
export function literalsOf(ast: SchemaAST.AST): Array<SchemaAST.LiteralValue> | undefined {
  if (ast.encoding || ast.checks) return undefined
  if (ast._tag === "Literal") return [ast.literal]
  if (ast._tag === "Enum") return ast.enums.map(([, value]) => value)
  if (ast._tag !== "Union" || recipeOf<NodeRecipe>(ast.annotations)) return undefined
  const members = ast.types.map(literalsOf)
  return members.every((member) => member !== undefined) ? members.flat() : undefined
}

export function isBare(ast: SchemaAST.AST, tag: SchemaAST.AST["_tag"]): boolean {
  return ast._tag === tag && !ast.annotations && !ast.checks && !ast.encoding
}
