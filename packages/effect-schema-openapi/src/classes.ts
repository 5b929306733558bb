// What Effect's projections and codecs leave of a class.
import type * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { copy } from "./copy.ts"
import { type LinkRecipe, recipeOf } from "./recipe.ts"

type AST = SchemaAST.AST
type Annotations = Schema.Annotations.Annotations | undefined
type Describe = (parts: ReadonlyArray<AST>) => { isConstructed(value: unknown): boolean; readonly link: SchemaAST.Link }

export function isClass(annotations: Annotations): boolean {
  return annotations?.["~constructor"] !== undefined
}

function constructionOf(annotations: Annotations): ReturnType<Describe> | undefined {
  return (annotations?.["~constructor"] as Describe | undefined)?.([])
}

/** A copy of a class may have another identifier. Only the class's own is in the key that marks its instances. */
export function isClassName(annotations: Annotations, identifier: unknown): boolean {
  return constructionOf(annotations)?.isConstructed({ [`~effect/Schema/Class/${String(identifier)}`]: true }) ?? false
}

/** The link that makes the instance. `Schema.toType` removes it, and another may then come first. */
function ownLinkOf({ annotations, encoding }: AST): SchemaAST.Link | undefined {
  return encoding?.find(
    ({ transformation }) => transformation.decode === constructionOf(annotations)?.link.transformation.decode,
  )
}

/** Without those that make a class's instance, or only add messages. */
export function linksOf(ast: AST): Array<SchemaAST.Link> {
  const own = ownLinkOf(ast)
  return (ast.encoding ?? []).filter(
    (link) => link !== own && recipeOf<LinkRecipe>(link.transformation)?.kind !== "gate",
  )
}

const structs = /* @__PURE__ */ new WeakMap<AST, AST>()

/** The struct of a class, without the class's name, which `extend` also puts there. */
export function structOf(ast: SchemaAST.Declaration): AST {
  // `Schema.toCodecJson` changes only the struct in the link, and `Schema.flip` reverses the other.
  const struct = ownLinkOf(ast)?.to ?? SchemaAST.toEncoded(ast.typeParameters[0] as AST)
  const identifier = struct.annotations?.identifier
  if (identifier === undefined || !isClassName(ast.annotations, identifier)) return struct
  if (!structs.has(struct))
    structs.set(struct, copy(struct, { annotations: { ...struct.annotations, identifier: undefined } }))
  return structs.get(struct) as AST
}

/** The schema that `link` of `ast` decodes into. */
export function targetOf(ast: AST, link: SchemaAST.Link): AST {
  const encoding = ast.encoding?.slice(0, ast.encoding.indexOf(link))
  return copy(ast, { encoding: encoding?.length ? encoding : undefined })
}
