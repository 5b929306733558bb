import * as SchemaAST from "effect/SchemaAST"
import { copy, isClass, literalsOf } from "./ast.ts"
import { describeCheck } from "./checks.ts"
import { at, type Deriver, type Place, UnderivableError } from "./deriver.ts"
import type { Scalar } from "./dialect.ts"
import { unnamedFields } from "./ids.ts"
import { deriveObject } from "./objects.ts"
import { type NodeRecipe, recipeOf } from "./recipe.ts"
import { backedBy, decoder, encoder, opaque } from "./run-effect.ts"
import { derivesOptional, deriveUnion } from "./unions.ts"

const DECLARED: Readonly<Record<string, Scalar>> = {
  "effect/schema/Date": "date",
  "effect/schema/File": "file",
  "effect/schema/Json": "json",
  "effect/schema/MutableJson": "json",
}

const EXCLUDE_NAN = new Set(["finite", "safeInteger", "integer", "numberFormat", "notNaN", "nan"])

/** The Zod form of a node alone: without its checks, annotations and transformations. */
export function deriveNode<Z>(deriver: Deriver<Z>, ast: SchemaAST.AST, place: Place): Z {
  const { dialect } = deriver
  const scalar = (name: Scalar): Z => dialect.scalar(name) ?? decodedByEffect(deriver, ast)
  const recipe = recipeOf<NodeRecipe>(ast.annotations)
  if (recipe) return deriveNodeRecipe(deriver, recipe, ast, place)

  switch (ast._tag) {
    case "String":
    case "Boolean":
    case "BigInt":
    case "Symbol":
    case "Null":
    case "Undefined":
    case "Never":
    case "Unknown":
    case "Any":
      return scalar(ast._tag.toLowerCase() as Scalar)
    case "Number": {
      const checks = ast.checks?.flatMap(describeCheck) ?? []
      const excludesNaN = checks.some(({ kind }) => EXCLUDE_NAN.has(kind))
      const isUnchecked = !ast.checks || dialect.major === 4
      return !excludesNaN && isUnchecked
        ? dialect.widened("number", (value) => typeof value === "number")
        : scalar("number")
    }
    case "Literal":
      return dialect.literal([ast.literal])
    case "Enum":
      return dialect.enum(Object.fromEntries(ast.enums))
    case "TemplateLiteral":
      return deriveTemplate(deriver, ast)
    case "Void":
    case "ObjectKeyword":
    case "UniqueSymbol":
      return decodedByEffect(deriver, ast)
    case "Arrays":
      return deriveArray(deriver, ast, place)
    case "Objects":
      return deriveObject(deriver, ast, place)
    case "Union":
      return deriveUnion(deriver, ast, place)
    case "Suspend":
      return deriveSuspended(deriver, ast, place)
    case "Declaration":
      return deriveDeclaration(deriver, ast, place)
    default:
      throw new UnderivableError(
        place,
        `this release does not know the node ${(ast satisfies never as SchemaAST.AST)._tag}`,
      )
  }
}

function deriveNodeRecipe<Z>(deriver: Deriver<Z>, recipe: NodeRecipe, ast: SchemaAST.AST, place: Place): Z {
  const { dialect } = deriver
  const part = (index: number): Z =>
    deriver.value((ast as SchemaAST.Declaration).typeParameters[index] as SchemaAST.AST, place)
  switch (recipe.kind) {
    case "void":
      return dialect.scalar("void") as Z
    case "literal":
      return dialect.literal(recipe.values)
    case "custom":
    case "instanceOf":
      return dialect.custom(recipe)
    case "intersection":
      return dialect.intersection(part(0), part(1))
    case "message":
      return part(0)
  }
}

function deriveSuspended<Z>(deriver: Deriver<Z>, ast: SchemaAST.Suspend, place: Place): Z {
  // Zod 3 calls the getter at each parse.
  let target: Z | undefined
  return deriver.dialect.lazy(() => (target ??= deriver.value(ast.thunk(), place)))
}

function deriveTemplate<Z>({ dialect }: Deriver<Z>, ast: SchemaAST.TemplateLiteral): Z {
  // Effect and Zod spell numbers in templates differently, so Effect decides and the pattern only documents.
  const decode = decoder(bare(ast))
  const source = ast.parts
    .map((part) => literalsOf(part)?.map((text) => String(text).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")))
    .map((texts) => (texts ? `(?:${texts.join("|")})` : "[\\s\\S]*"))
  const string = dialect.scalar("string") as Z
  const shaped = dialect.check(
    string,
    { kind: "pattern", pattern: new RegExp(`^${source.join("")}$`) },
    { error: undefined, abort: true },
  )
  return dialect.filter(
    shaped ?? string,
    (value) => {
      const outcome = decode(value)
      return "problems" in outcome ? outcome.problems.map(({ message }) => ({ path: [], message })) : []
    },
    true,
  )
}

function deriveArray<Z>(deriver: Deriver<Z>, ast: SchemaAST.Arrays, place: Place): Z {
  const { dialect } = deriver
  const { elements } = ast
  const [rest, ...tail] = ast.rest
  const isNonEmpty = elements.length === 1 && elements[0] === rest
  if (rest && tail.length === 0 && (elements.length === 0 || isNonEmpty)) {
    return dialect.array(deriver.value(rest, at(place, "[]")), isNonEmpty)
  }
  if (tail.length === 0 && (dialect.major === 4 || !elements.some(SchemaAST.isOptional))) {
    // Before a later element that is surely needed, Zod asks for an element whatever its schema says.
    const needed = elements.findLastIndex((element) => !SchemaAST.isOptional(element) && !derivesOptional(element, 4))
    const items = elements.map((element, index) => deriver[index < needed ? "value" : "key"](element, at(place, index)))
    return dialect.tuple(items, rest && deriver.value(rest, at(place, "[]")))
  }
  const backed = (item: SchemaAST.AST, index: number): SchemaAST.AST =>
    backedBy(dialect, deriver.value(item, at(place, index)), item.context)
  return decodedByEffect(deriver, copy(ast, { elements: elements.map(backed), rest: ast.rest.map(backed) }))
}

function deriveDeclaration<Z>(deriver: Deriver<Z>, ast: SchemaAST.Declaration, place: Place): Z {
  const { dialect } = deriver
  if (isClass(ast)) return deriver.value(unnamedFields(ast), place)
  const parameters = ast.typeParameters.map((parameter) => deriver.value(parameter, place))
  const [first, second] = parameters
  const id = (ast.annotations?.representation as { readonly id: string } | undefined)?.id ?? ""
  if (id === "effect/schema/ReadonlySet" && first) return dialect.set(first)
  if (id === "effect/schema/ReadonlyMap" && first && second) return dialect.map(first, second)
  const scalar = DECLARED[id]
  const typeParameters = parameters.map((parameter) => backedBy(dialect, parameter))
  return (scalar && dialect.scalar(scalar)) ?? decodedByEffect(deriver, copy(ast, { typeParameters }))
}

/** For nodes that Zod has nothing like. The result behaves right, and documents itself as any value. */
function decodedByEffect<Z>({ dialect }: Deriver<Z>, ast: SchemaAST.AST): Z {
  return opaque(dialect, decoder(bare(ast)), encoder(bare(ast)))
}

function bare(ast: SchemaAST.AST): SchemaAST.AST {
  return copy(ast, { checks: undefined, encoding: undefined, context: undefined })
}
