import type { SchemaAST } from "effect"
import type { Reader, Sketch } from "./outline.ts"
import type { Effect, EffectSchema } from "./subjects.ts"

const SCALARS: Readonly<Record<string, Parameters<Sketch["type"]>[0]>> = {
  String: "string",
  TemplateLiteral: "string",
  Number: "number",
  BigInt: "bigint",
  Boolean: "boolean",
}

const readers = new WeakMap<object, Reader>()

/** Reads Effect ASTs. */
export function effectReader({ Schema, SchemaParser }: Effect): Reader {
  const reader: Reader = readers.get(Schema) ?? {
    describe: (node, sketch) => describe(node as SchemaAST.AST, sketch),
    identity: effectIdentity,
    accepts: (node, value) =>
      SchemaParser.decodeUnknownExit(Schema.make<EffectSchema>(node as SchemaAST.AST))(value)._tag === "Success",
  }
  readers.set(Schema, reader)
  return reader
}

export function effectIdentity(node: object): object {
  const ast = node as SchemaAST.AST
  const from = ast.encoding?.at(-1)?.to
  if (from && !isAnything(from) && from._tag !== "String") return effectIdentity(from)
  return ast._tag === "Objects" ? ast.propertySignatures : ast._tag === "Union" ? ast.types : ast
}

/** A coercion may have its own type beside `Unknown`. */
function isAnything(ast: SchemaAST.AST): boolean {
  return (ast._tag === "Union" ? ast.types[0] : ast)?._tag === "Unknown"
}

function describe(ast: SchemaAST.AST, sketch: Sketch): void {
  const inputChecks = (ast as Partial<SchemaAST.Objects>).encodingChecks ?? []
  for (const check of [...(ast.checks ?? []), ...inputChecks]) describeCheck(check, sketch)
  const from = ast.encoding?.at(-1)?.to
  sketch.also(from)
  const scalar = SCALARS[ast._tag]
  if (scalar) return sketch.type(scalar)
  // The decoded side of a transformation says nothing about the input, unless the input is left open.
  const isOpen =
    (from && isAnything(from)) ||
    from?._tag === "Declaration" ||
    (from?._tag === "Union" && from.types.some(({ _tag }) => _tag === "Declaration"))
  if (from && !isOpen) return

  switch (ast._tag) {
    case "Literal":
      return sketch.literal(ast.literal)
    case "Enum":
      return ast.enums.forEach(([, value]) => sketch.literal(value))
    case "Union":
      return ast.types.forEach(sketch.also)
    case "Suspend":
      return sketch.also(ast.thunk())
    case "Arrays":
      return sketch.list(ast.elements, ast.rest[0])
    case "Objects": {
      const [index] = ast.indexSignatures
      return sketch.object(
        ast.propertySignatures.map(({ name, type }) => [String(name), type]),
        index?.type,
        index?.parameter,
      )
    }
    case "Declaration": {
      const id = (ast.annotations?.representation as { readonly id?: string } | undefined)?.id ?? ""
      if (id.endsWith("/Date")) return sketch.type("date")
      if (id.endsWith("Set")) return sketch.list([], ast.typeParameters[0], "set")
      if (id.endsWith("Map")) return sketch.list(ast.typeParameters, undefined, "map")
      return from ? undefined : ast.typeParameters.forEach(sketch.also)
    }
    case "Unknown":
    case "Any":
      return from ? undefined : sketch.type("anything")
    default:
      return undefined
  }
}

function describeCheck(check: SchemaAST.Check<unknown>, sketch: Sketch): void {
  if (check._tag === "FilterGroup") return check.checks.forEach((member) => describeCheck(member, sketch))
  const { representation, arbitraryConstraint } = check.annotations ?? {}
  const recipe = check.annotations?.["effect-schema-extras/recipe"] as
    | { kind: string; measure?: string; limit?: unknown }
    | undefined
  const id = representation?.id ?? ""
  if (recipe?.kind === "bound")
    return recipe.measure === "value" ? sketch.limit(recipe.limit) : sketch.length(recipe.limit)
  if (/(Finite|Int|NonEmpty)$/.test(id) || /^(strict|integer|otherKeys)$/.test(recipe?.kind ?? "")) return
  const amounts: Array<unknown> = Object.values(representation?.payload ?? {})
  if (/(Length|CodePoints|Size|Properties)$/.test(id)) return amounts.forEach(sketch.length)
  if (/Than|Between|MultipleOf/.test(id)) {
    const read = (amount: unknown): unknown =>
      typeof amount !== "string" ? amount : id.endsWith("Date") ? new Date(amount) : BigInt(amount)
    return amounts.map(read).forEach(sketch.limit)
  }
  sketch.tested()
  for (const { source, flags } of arbitraryConstraint?.patterns ?? []) sketch.pattern(new RegExp(source, flags))
}
