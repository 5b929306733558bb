// Takes out of a response the keys that its schema does not declare.
import { Effect, Schema, SchemaAST, SchemaGetter, SchemaTransformation } from "effect"
import { acceptPlain, EmptyStruct } from "effect-schema-extras"

/** What to send for `value`. It fails if the schema admits the value on neither side. */
export function declaredPart(given: Schema.Top, value: unknown): Effect.Effect<unknown, Schema.SchemaError, unknown> {
  const schema = sealed(given)
  // A schema with a one-way transform cannot encode. Hono's handlers send what it would take.
  return Effect.catch(Schema.encodeUnknownEffect(acceptPlain(schema))(value), () =>
    Effect.map(Schema.decodeUnknownEffect(schema)(value), (decoded) => withKeysOf(decoded, value)),
  )
}

/** The same for parsed JSON, in which a date has become a string. */
export function declaredJson(schema: Schema.Top, json: unknown): Effect.Effect<unknown, Schema.SchemaError, unknown> {
  return Effect.catch(declaredPart(schema, json), () => declaredPart(Schema.toCodecJson(schema), json))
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
export function sealed(schema: Schema.Top): Schema.Top {
  const ast = seal(schema.ast)
  return ast === schema.ast ? schema : schema.rebuild(ast)
}

const results = /* @__PURE__ */ new WeakMap<SchemaAST.AST, SchemaAST.AST>()

function seal(ast: SchemaAST.AST): SchemaAST.AST {
  let result = results.get(ast)
  if (!result) {
    const encoding = isEmptyStruct(ast)
      ? emptying(ast)
      : ast.encoding && each(ast.encoding, (link) => changed(link, { to: seal(link.to) }))
    result = changed(ast, { ...sealedParts(ast), encoding })
    results.set(ast, result)
  }
  return result
}

function isEmptyStruct(ast: SchemaAST.AST): boolean {
  if (ast.encoding) return ast.encoding[0].transformation === EmptyStruct.ast.encoding?.[0].transformation
  return ast._tag === "Objects" && ast.propertySignatures.length + ast.indexSignatures.length === 0
}

function emptying(ast: SchemaAST.AST): ReadonlyArray<SchemaAST.Link> {
  const empty = SchemaGetter.transform((value: unknown) => (typeof value === "object" ? {} : value))
  const transformation = new SchemaTransformation.Transformation(empty, empty)
  return [new SchemaAST.Link(ast.encoding?.[0].to ?? ast, transformation), ...(ast.encoding?.slice(1) ?? [])]
}

function sealedParts(ast: SchemaAST.AST): object {
  const typed = <Part extends { readonly type: SchemaAST.AST }>(part: Part): Part =>
    changed(part, { type: seal(part.type) })
  switch (ast._tag) {
    case "Declaration":
      return { typeParameters: each(ast.typeParameters, seal) }
    case "Objects":
      return {
        propertySignatures: each(ast.propertySignatures, typed),
        indexSignatures: each(ast.indexSignatures, typed),
      }
    case "Arrays":
      return { elements: each(ast.elements, seal), rest: each(ast.rest, seal) }
    case "Union":
      return { types: each(ast.types, seal) }
    case "Suspend":
      return { thunk: () => seal(ast.thunk()) }
    default:
      return {}
  }
}

// These two keep what has not changed, because Effect knows some schemas by their identity.
function each<T>(items: ReadonlyArray<T>, change: (item: T) => T): ReadonlyArray<T> {
  const all = items.map(change)
  return all.every((item, index) => item === items[index]) ? items : all
}

function changed<T extends object>(original: T, changes: object): T {
  return Object.entries(changes).every(([key, value]) => Reflect.get(original, key) === value)
    ? original
    : Object.assign(Object.create(Object.getPrototypeOf(original)), original, changes)
}
