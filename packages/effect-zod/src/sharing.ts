// Generators of JSON Schema treat a Zod instance that appears twice as one definition. So a schema that the user
// named must give one instance, and two fields that both say `Schema.String` must give two.
import type * as SchemaAST from "effect/SchemaAST"
import { isBare } from "./ast.ts"
import { nameOf } from "./naming.ts"

const named = /* @__PURE__ */ new WeakSet<object>()

/** Marks the annotations of a schema that was given statics, and so has a name in the user's code. */
export function markNamed(annotations: object): void {
  named.add(annotations)
}

/** A node with only its first `depth` checks. */
export interface Layer {
  readonly ast: SchemaAST.AST
  readonly depth: number
}

export function annotationsOf({ ast, depth }: Layer): SchemaAST.AST["annotations"] {
  return depth === 0 ? ast.annotations : ast.checks?.[depth - 1]?.annotations
}

export class SharedInstances<Z> {
  readonly #entries = new WeakMap<object, Array<Layer & { readonly schema: Z }>>()

  get(layer: Layer, derive: () => Z): Z {
    const annotations = annotationsOf(layer)
    const isNamed = annotations && (named.has(annotations) || nameOf(annotations).id !== undefined)
    const key = isNamed ? annotations : layer.depth === 0 ? ownBody(layer.ast) : undefined
    if (!key) return derive()
    const found = this.#entries.get(key)?.find((entry) => sameLayer(entry, layer))
    if (found) return found.schema
    const schema = derive()
    this.#entries.set(key, [...(this.#entries.get(key) ?? []), { ...layer, schema }])
    return schema
  }
}

/** The part of a node that its copies keep, for nodes that are built anew wherever they are written. */
export function ownBody(ast: SchemaAST.AST): object | undefined {
  switch (ast._tag) {
    case "Objects":
      return ast.propertySignatures
    case "Arrays":
      return ast.rest
    case "Suspend":
      return ast.thunk
    case "Declaration":
      return ast.typeParameters.length > 0 ? ast.typeParameters : undefined
    case "Union":
      return ast.types.some((member) => isBare(member, "Undefined")) ? undefined : ast.types
    default:
      return undefined
  }
}

/** Effect copies a node to make its key optional or mutable, so equal layers need not be one object. */
function sameLayer(a: Layer, b: Layer): boolean {
  const sameChecks = a.ast.checks?.slice(0, a.depth).every((check, index) => check === b.ast.checks?.[index]) ?? true
  return a.depth === b.depth && sameChecks && a.ast.annotations === b.ast.annotations && sameBody(a.ast, b.ast)
}

const OUTSIDE_BODY = new Set(["context", "checks", "annotations", "encoding", "isMutable"])

export function sameBody(a: SchemaAST.AST, b: SchemaAST.AST): boolean {
  if (a === b) return true
  const sameLinks =
    a.encoding?.length === b.encoding?.length &&
    (a.encoding ?? []).every((link, index) => {
      const other = b.encoding?.[index]
      const whole = (ast: SchemaAST.AST): Layer => ({ ast, depth: ast.checks?.length ?? 0 })
      return link.transformation === other?.transformation && sameLayer(whole(link.to), whole(other.to))
    })
  return (
    sameLinks && Object.entries(a).every(([key, part]) => OUTSIDE_BODY.has(key) || part === b[key as keyof typeof b])
  )
}
