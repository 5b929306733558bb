// Changes a schema's syntax tree at every depth.
import type * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"

/** `replace` is given each node after its parts. */
export function rewriter(replace: (ast: SchemaAST.AST) => SchemaAST.AST): (schema: Schema.Top) => Schema.Top {
  const results = new WeakMap<SchemaAST.AST, SchemaAST.AST>()
  const visit = (ast: SchemaAST.AST): SchemaAST.AST => {
    let result = results.get(ast)
    if (!result) {
      const encoding = ast.encoding && each(ast.encoding, (link) => changed(link, { to: visit(link.to) }))
      const inner = changed(ast, { ...partsOf(ast, visit), encoding })
      result = replace(inner)
      results.set(ast, result)
    }
    return result
  }
  return (schema) => {
    const ast = visit(schema.ast)
    return ast === schema.ast ? schema : schema.rebuild(ast)
  }
}

function partsOf(ast: SchemaAST.AST, visit: (ast: SchemaAST.AST) => SchemaAST.AST): object {
  const typed = <Part extends { readonly type: SchemaAST.AST }>(part: Part): Part =>
    changed(part, { type: visit(part.type) })
  switch (ast._tag) {
    case "Declaration":
      return { typeParameters: each(ast.typeParameters, visit) }
    case "Objects":
      return {
        propertySignatures: each(ast.propertySignatures, typed),
        indexSignatures: each(ast.indexSignatures, typed),
      }
    case "Arrays":
      return { elements: each(ast.elements, visit), rest: each(ast.rest, visit) }
    case "Union":
      return { types: each(ast.types, visit) }
    case "Suspend":
      return { thunk: () => visit(ast.thunk()) }
    default:
      return {}
  }
}

// These two keep what has not changed, because Effect knows some schemas by their identity.
export function each<T>(items: ReadonlyArray<T>, change: (item: T) => T): ReadonlyArray<T> {
  const all = items.map(change)
  return all.every((item, index) => item === items[index]) ? items : all
}

export function changed<T extends object>(original: T, changes: object): T {
  return Object.entries(changes).every(([key, value]) => Reflect.get(original, key) === value)
    ? original
    : Object.assign(Object.create(Object.getPrototypeOf(original)), original, changes)
}
