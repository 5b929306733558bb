// Takes out of a response the keys that its schema does not declare.
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { acceptPlain, EmptyStruct } from "effect-schema-extras"
import { changed, rewriter } from "./rewrite.ts"

/** Gives what to send for a value. It fails if the schema admits the value on neither side. */
export type Declared = (value: unknown) => Effect.Effect<unknown, Schema.SchemaError, unknown>

export function declaredPart(given: Schema.Top): Declared {
  const schema = sealed(given)
  const [encode, decode] = [Schema.encodeUnknownEffect(acceptPlain(schema)), Schema.decodeUnknownEffect(schema)]
  // A schema with a one-way transform cannot encode. Hono's handlers send what it would take.
  return (value) => Effect.catch(encode(value), () => Effect.map(decode(value), (one) => withKeysOf(one, value)))
}

/** The same for parsed JSON, in which a date has become a string. */
export function declaredJson(schema: Schema.Top): Declared {
  const plain = declaredPart(schema)
  let asJson: Declared | undefined
  return (json) => Effect.catch(plain(json), () => (asJson ??= declaredPart(Schema.toCodecJson(schema)))(json))
}

/** The keys of `decoded`, with the numbers and strings of `value`, since Hono's handlers ran no transform. */
function withKeysOf(decoded: unknown, value: unknown): unknown {
  if (value === undefined || value === decoded) return decoded
  if (typeof value !== "object" || value === null) return value
  if (Array.isArray(decoded))
    return Array.isArray(value) && value.length === decoded.length
      ? decoded.map((item, index) => withKeysOf(item, value[index]))
      : decoded
  if (typeof decoded !== "object" || decoded === null || "toJSON" in decoded) return decoded
  const parts = value as Record<string, unknown>
  return Object.fromEntries(Object.entries(decoded).map(([key, part]) => [key, withKeysOf(part, parts[key])]))
}

/** The same schema, but a struct without fields strips keys as any other does. */
export const sealed = /* @__PURE__ */ rewriter((ast) =>
  isEmptyStruct(ast) ? changed(ast, { encoding: emptying(ast) }) : ast,
)

function isEmptyStruct(ast: SchemaAST.AST): boolean {
  if (ast.encoding) return ast.encoding[0].transformation === EmptyStruct.ast.encoding?.[0].transformation
  return ast._tag === "Objects" && ast.propertySignatures.length + ast.indexSignatures.length === 0
}

function emptying(ast: SchemaAST.AST): ReadonlyArray<SchemaAST.Link> {
  const empty = SchemaGetter.transform((value: unknown) => (typeof value === "object" ? {} : value))
  const transformation = new SchemaTransformation.Transformation(empty, empty)
  return [new SchemaAST.Link(ast.encoding?.[0].to ?? ast, transformation), ...(ast.encoding?.slice(1) ?? [])]
}
