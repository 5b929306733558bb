// Makes the schemas of a converted route fit for Effect's own server and client, which encode where Hono never did.
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { acceptPlain } from "effect-schema-extras"
import { changed, each, rewriter } from "./rewrite.ts"

const originals = /* @__PURE__ */ new WeakMap<object, Schema.Top>()

/** It encodes plain objects for classes, and passes a value back through a one-way transform as it is. */
export function forRequest(schema: Schema.Top): Schema.Top {
  const relaxed = acceptPlain(twoWay(schema))
  originals.set(relaxed, schema)
  return relaxed
}

/** The same, and a date is the string that JSON makes of it. */
export function forResponse(schema: Schema.Top): Schema.Top {
  return acceptPlain(twoWay(datesAsText(schema)))
}

/** The schema that `forRequest` was given. */
export function asGiven(schema: Schema.Top): Schema.Top {
  return originals.get(schema) ?? schema
}

const twoWay = /* @__PURE__ */ rewriter((ast) =>
  changed(ast, { encoding: ast.encoding && each(ast.encoding, reversible) }),
)

function reversible(link: SchemaAST.Link): SchemaAST.Link {
  const { to, transformation } = link
  if (transformation._tag !== "Transformation" || transformation.encode !== SchemaGetter.forbiddenEncoding) return link
  const encode = to._tag === "String" ? SchemaGetter.transform(textOf) : SchemaGetter.passthrough()
  return new SchemaAST.Link(to, new SchemaTransformation.Transformation(transformation.decode, encode))
}

/** Most transforms of a string parse a number, a boolean or a date. */
function textOf(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString()
  return ["number", "boolean", "bigint"].includes(typeof value) ? String(value) : value
}

const datesAsText = /* @__PURE__ */ rewriter((ast) =>
  ast._tag === "Declaration" && !ast.encoding && ast.run === (Schema.Date.ast as SchemaAST.Declaration).run
    ? changed(ast, { encoding: Schema.DateFromString.ast.encoding })
    : ast,
)
