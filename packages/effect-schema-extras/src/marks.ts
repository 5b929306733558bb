// What the codemod reads from a schema's code about `undefined` and missing keys, read from the schema itself.
import type * as SchemaAST from "effect/SchemaAST"
import { isGate, type LinkRecipe, type Marks, type NodeRecipe, recipeIn } from "./recipe.ts"

/** Whether the Zod release that is followed is this one or later. */
export type Since = (version: string) => boolean

export interface ReleaseOptions {
  /** The release of Zod whose rules for a missing key apply. Default: those since 4.6.2. */
  readonly zod?: string | undefined
}

interface Found extends Marks {
  /** A transformation or fallback makes its result. */
  readonly isComputed?: boolean | undefined
}

const NONE: Found = { optIn: undefined, optOut: false }
const DECLARED_TYPES = /^effect\/schema\/(Date|File|ReadonlyMap|ReadonlySet|Json|MutableJson)$/

export function releaseOf({ zod }: ReleaseOptions = {}): Since {
  return (version) => zod === undefined || zod.localeCompare(version, "en", { numeric: true }) >= 0
}

/** The first step of decoding. One that only adds a message is none. */
export function outerLink({ encoding }: SchemaAST.AST): SchemaAST.Link | undefined {
  return encoding?.findLast((link) => !isGate(link))
}

/** Whether `test` holds of a node that the input itself may reach. It looks behind no suspension. */
function atInput(ast: SchemaAST.AST, test: (node: SchemaAST.AST) => boolean): boolean {
  const link = outerLink(ast)
  if (test(ast)) return true
  if (link) return atInput(link.to, test)
  const isAround = ast._tag === "Declaration" && recipeIn(ast.annotations)?.kind === "message"
  return (ast._tag === "Union" ? ast.types : isAround ? ast.typeParameters : []).some((part) => atInput(part, test))
}

/** False only where that is sure. */
export function mayTakeUndefined(ast: SchemaAST.AST): boolean {
  const link = outerLink(ast)
  const recipe = recipeIn<LinkRecipe | NodeRecipe>(link?.transformation ?? ast.annotations)
  if (recipe?.kind === "foreign") return link?.to.context?.isOptional === true
  if (link) return link.transformation._tag === "Middleware" || mayTakeUndefined(link.to)
  if (ast._tag === "Union") return ast.types.some(mayTakeUndefined)
  if (ast._tag !== "Declaration") return /^(Undefined|Void|Unknown|Any|Suspend)$/.test(ast._tag)
  if (recipe?.kind === "message" || recipe?.kind === "intersection") return ast.typeParameters.every(mayTakeUndefined)
  if (ast.annotations?.addsUndefined === false) return false
  const id = (ast.annotations?.representation as { readonly id?: string } | undefined)?.id
  return recipe?.kind !== "instanceOf" && !DECLARED_TYPES.test(id ?? "")
}

/** Whether its marks can be read only once all modules have loaded. */
export function isDeferred(ast: SchemaAST.AST): boolean {
  return atInput(
    ast,
    (node) => node._tag === "Suspend" || recipeIn(outerLink(node)?.transformation)?.kind === "foreign",
  )
}

/** The marks of the Zod schema that `ast` stands for. */
export function marksOf(ast: SchemaAST.AST, since: Since, seen: ReadonlySet<object> = new Set()): Found {
  const of = (part: SchemaAST.AST): Found => marksOf(part, since, new Set([...seen, ast]))
  if (seen.has(ast)) return NONE
  const link = outerLink(ast)
  const marks = link ? linkMarks(ast, link, since, of) : nodeMarks(ast, since, of)
  if (ast.checks?.some((check) => recipeIn(check.annotations)?.kind === "defined")) return NONE
  // A key that Effect's own `optionalKey` makes optional.
  return ast.context?.isOptional && !link ? { ...marks, optIn: marks.optIn ?? "optional", optOut: true } : marks
}

function nodeMarks(ast: SchemaAST.AST, since: Since, of: (part: SchemaAST.AST) => Found): Found {
  const kind = recipeIn(ast.annotations)?.kind
  if (ast._tag === "Suspend") return of(ast.thunk())
  if (ast._tag === "Declaration" && kind === "message") return of(ast.typeParameters[0] as SchemaAST.AST)
  if (ast._tag === "Undefined" && !kind && !since("4.4")) return { optIn: "optional", optOut: true }
  if (ast._tag !== "Union" || kind) return NONE
  const members = ast.types.map(of)
  const optIns = members.map(({ optIn }) => optIn)
  const optIn = optIns.includes("defaulted") ? "defaulted" : optIns.find(Boolean)
  if (isOptional(ast)) return { optIn: optIn ?? "optional", optOut: true }
  const taker = ast.types.findIndex(mayTakeUndefined)
  return { optIn, optOut: members.some(({ optOut }) => optOut), isComputed: members[taker]?.isComputed }
}

/** A union that names its mode was written as one. Any other with `undefined` in it was an optional schema. */
export function isOptional(ast: SchemaAST.AST): boolean {
  if (ast._tag !== "Union" || ast.options || ast.types.length > 3 || recipeIn(ast.annotations)) return false
  return ast.types.length > 1 && ast.types.some((member) => member._tag === "Undefined" && !member.annotations)
}

function linkMarks(
  ast: SchemaAST.AST,
  { to: from, transformation }: SchemaAST.Link,
  since: Since,
  of: (part: SchemaAST.AST) => Found,
): Found {
  const recipe = recipeIn<LinkRecipe>(transformation)
  const inner = (holder: SchemaAST.AST): Found =>
    of(holder._tag === "Union" ? (holder.types[0] as SchemaAST.AST) : holder)
  switch (recipe?.kind) {
    case "foreign":
      return recipe.marks()
    case "default":
      return { optIn: "defaulted", optOut: false }
    case "inputDefault":
      return { optIn: "defaulted", optOut: false, isComputed: inner(ast).isComputed }
    case "missingAsUndefined":
      return inner(from)
    case "optionalOrDefault":
      return { ...inner(from), optIn: inner(from).optIn ?? "optional", optOut: true }
    case "fallback": {
      const { optIn, optOut, isComputed } = of(from)
      const own = since("4.4.3") ? "optional" : undefined
      return { optIn: optIn ?? own, optOut, isComputed: optIn !== "defaulted" || isComputed }
    }
    case "preprocess": {
      const { optIn, optOut } = inner(ast)
      return { optIn: since("4.4.3") ? "optional" : since("4.4.2") ? optIn : undefined, optOut, isComputed: true }
    }
    case "pipe":
    case "codec":
      return {
        optIn: of(from).optIn,
        optOut: inner(ast).optOut,
        isComputed: of(from).isComputed || inner(ast).isComputed,
      }
    case "transform":
      return { optIn: of(from).optIn, optOut: false, isComputed: true }
    case undefined:
      // Effect's own decoding defaults.
      return from.context?.isOptional && !ast.context?.isOptional ? { optIn: "defaulted", optOut: false } : of(from)
    default:
      return of(from)
  }
}
