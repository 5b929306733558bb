// Zod wants one schema for each id. Effect repeats an identifier on each annotated copy of a schema, on each codec
// into it, and on its projections: `toType`, `toEncoded`, `flip` and `toCodecJson`.
import * as SchemaAST from "effect/SchemaAST"
import { constructionOf, copy, fieldsOf, isClass, linksOf, ownLinkOf, someNode } from "./ast.ts"
import { annotationsOf, type Layer, ownBody, sameBody } from "./sharing.ts"

/** Which schemas have each id. Unrelated ones may share one, as they can in Zod. */
export class Ids<Z> {
  readonly #owners = new Map<string, Array<Layer & { readonly schema: Z }>>()

  give(id: string, layer: Layer, schema: Z): Z {
    this.#owners.set(id, [...(this.#owners.get(id) ?? []), { ...layer, schema }])
    return schema
  }

  /** The owner that `layer` is an annotated copy of. */
  originalOf(id: string, { ast, depth }: Layer): Z | undefined {
    return this.#owners.get(id)?.find((owner) => owner.depth === depth && isCopyOf(owner.ast, ast))?.schema
  }

  /** Whether another form of the same schema has the id. */
  isTaken(id: string, layer: Layer): boolean {
    const traces = tracesOf(layer)
    const isRelated = (owner: Layer): boolean =>
      tracesOf(owner).some((trace) => trace !== undefined && traces.includes(trace)) ||
      mayStandFor(owner.ast, layer.ast) ||
      mayStandFor(layer.ast, owner.ast)
    return this.#owners.get(id)?.some(isRelated) ?? false
  }
}

/** Whether `identifier` is the one that the class `ast` was declared with. It is in the key that marks instances. */
export function isClassName(ast: SchemaAST.AST, identifier: unknown): boolean {
  return isClass(ast) && constructionOf(ast).isConstructed({ [`~effect/Schema/Class/${String(identifier)}`]: true })
}

/** A projection of a class, or a codec into one, that bears the class's name without being the class. */
export function isMadeOfClass(layer: Layer): boolean {
  const { ast } = layer
  if (!isClass(ast) || !isClassName(ast, annotationsOf(layer)?.identifier)) return false
  return linksOf(ast).length > 0 || ownLinkOf(ast)?.to !== (ast as SchemaAST.Declaration).typeParameters[0]
}

const unnamed = /* @__PURE__ */ new WeakMap<SchemaAST.AST, SchemaAST.AST>()

/** The struct of a class, without the class's name, which `extend` also puts there. */
export function unnamedFields(ast: SchemaAST.Declaration): SchemaAST.AST {
  const fields = fieldsOf(ast)
  const { identifier, ...annotations } = fields.annotations ?? {}
  if (identifier === undefined || !isClassName(ast, identifier)) return fields
  if (!unnamed.has(fields)) unnamed.set(fields, copy(fields, { annotations }))
  return unnamed.get(fields) as SchemaAST.AST
}

/** Objects of which all forms of a schema keep at least one. */
function tracesOf(layer: Layer): Array<unknown> {
  const { ast } = layer
  const ofClass = isClass(ast) ? [ast.annotations?.["~constructor"], fieldsOf(ast).annotations] : []
  return [annotationsOf(layer), ownBody(ast), ...ofClass]
}

/** A recursive schema and the suspension that leads back to it may both be named. Following it now could be too early. */
function mayStandFor(suspension: SchemaAST.AST, ast: SchemaAST.AST): boolean {
  return SchemaAST.isSuspend(suspension) && !SchemaAST.isSuspend(ast) && someNode(ast, SchemaAST.isSuspend, false)
}

function isCopyOf(original: SchemaAST.AST, ast: SchemaAST.AST): boolean {
  const sameChecks = (original.checks ?? []).every((check, index) => {
    const other = ast.checks?.[index]
    return check === other || (check._tag === "Filter" && other?._tag === "Filter" && check.run === other.run)
  })
  const sameMessage = original.annotations?.message === ast.annotations?.message
  return sameChecks && sameMessage && sameBody(original, ast)
}
