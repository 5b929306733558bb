import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { copy } from "./ast.ts"
import { isPlainObject } from "./plain-object.ts"

/**
 * The same schema, but wherever it holds a class it also encodes a plain object with that class's fields. A class
 * alone encodes only its instances, although a plain object satisfies its type. Decoding still gives instances.
 */
export function acceptPlain<S extends Schema.Constraint>(
  schema: S,
): Schema.Codec<S["Type"], S["Encoded"], S["DecodingServices"], S["EncodingServices"]> {
  return Schema.make(relax(schema.ast))
}

const relaxed = /* @__PURE__ */ new WeakMap<SchemaAST.AST, SchemaAST.AST>()

function relax(ast: SchemaAST.AST): SchemaAST.AST {
  let result = relaxed.get(ast)
  if (!result) {
    const encoding = ast.encoding?.map((link) => new SchemaAST.Link(relax(link.to), link.transformation))
    result = copy(ast, { ...relaxedParts(ast), encoding })
    relaxed.set(ast, result)
  }
  return result
}

function relaxedParts(ast: SchemaAST.AST): Record<string, unknown> {
  switch (ast._tag) {
    case "Declaration": {
      const typeParameters = ast.typeParameters.map(relax)
      if (!ast.annotations?.["~constructor"]) return { typeParameters }
      const encodingRun: SchemaAST.Declaration["run"] = (parameters) => {
        const instancesOnly = ast.run(parameters)
        return (input, self, options) =>
          isPlainObject(input) ? Effect.succeed(input) : instancesOnly(input, self, options)
      }
      return { typeParameters, encodingRun }
    }
    case "Objects":
      return {
        propertySignatures: ast.propertySignatures.map(
          ({ name, type }) => new SchemaAST.PropertySignature(name, relax(type)),
        ),
        indexSignatures: ast.indexSignatures.map(
          ({ parameter, type }) => new SchemaAST.IndexSignature(parameter, relax(type)),
        ),
      }
    case "Arrays":
      return { elements: ast.elements.map(relax), rest: ast.rest.map(relax) }
    case "Union":
      return { types: ast.types.map(relax) }
    case "Suspend":
      return { thunk: () => relax(ast.thunk()) }
    default:
      return {}
  }
}
