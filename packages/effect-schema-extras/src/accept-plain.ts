import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { copy, isClass, mappedParts, memoized } from "./parts.ts"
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

const relax: (ast: SchemaAST.AST) => SchemaAST.AST = /* @__PURE__ */ memoized((ast) => {
  const encoding = ast.encoding?.map((link) => new SchemaAST.Link(relax(link.to), link.transformation))
  return copy(ast, { ...mappedParts(ast, relax), ...(isClass(ast) && { encodingRun: lenient(ast.run) }), encoding })
})

function lenient(run: SchemaAST.Declaration["run"]): SchemaAST.Declaration["run"] {
  return (parameters) => {
    const instancesOnly = run(parameters)
    return (input, self, options) =>
      isPlainObject(input) ? Effect.succeed(input) : instancesOnly(input, self, options)
  }
}
