import * as SchemaAST from "effect/SchemaAST"

type Visit = (ast: SchemaAST.AST) => SchemaAST.AST

export function copy<A extends object>(original: A, changes: Record<string, unknown>): A {
  return Object.assign(Object.create(Object.getPrototypeOf(original)), original, changes)
}

/** The members of `ast` that hold other nodes, but for its links, with `visit` applied to each. A suspension waits. */
export function mappedParts(ast: SchemaAST.AST, visit: Visit): Record<string, unknown> {
  switch (ast._tag) {
    case "Declaration":
      return { typeParameters: ast.typeParameters.map(visit) }
    case "Objects":
      return {
        propertySignatures: ast.propertySignatures.map(
          ({ name, type }) => new SchemaAST.PropertySignature(name, visit(type)),
        ),
        indexSignatures: ast.indexSignatures.map(
          ({ parameter, type }) => new SchemaAST.IndexSignature(parameter, visit(type)),
        ),
      }
    case "Arrays":
      return { elements: ast.elements.map(visit), rest: ast.rest.map(visit) }
    case "Union":
      return { types: ast.types.map(visit) }
    case "Suspend":
      return { thunk: () => visit(ast.thunk()) }
    default:
      return {}
  }
}

export function partsOf(ast: SchemaAST.AST): Array<SchemaAST.AST> {
  const parts: Array<SchemaAST.AST> = []
  mappedParts(ast, (part) => (parts.push(part), part))
  return parts
}

export function isClass(ast: SchemaAST.AST): ast is SchemaAST.Declaration & { readonly annotations: object } {
  return ast._tag === "Declaration" && ast.annotations?.["~constructor"] !== undefined
}

/** `visit`, asked once for each node. */
export function memoized<T>(visit: (ast: SchemaAST.AST) => T): (ast: SchemaAST.AST) => T {
  const known = new WeakMap<SchemaAST.AST, T>()
  return (ast) => {
    let result = known.get(ast)
    if (result === undefined) known.set(ast, (result = visit(ast)))
    return result
  }
}
