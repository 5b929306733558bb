import * as SchemaAST from "effect/SchemaAST"
import { type NodeRecipe, RECIPE, type TypeMessage } from "../../recipe.ts"
import { isClass } from "../../parts.ts"
import { linkedNode, linksOf, missingOf, withoutChecks } from "./links.ts"
import { bare, type Field, type Node, type Scalar, type Shape } from "./node.ts"
import { filtersOf, recipeOf, stepsOf, testOf } from "./steps.ts"
import { unionShape } from "./unions.ts"

type AST = SchemaAST.AST

const outlines = /* @__PURE__ */ new WeakMap<AST, Node>()

export function outlineOf(ast: AST): Node {
  let node = outlines.get(ast)
  if (!node) outlines.set(ast, (node = build(ast)))
  return node
}

function build(ast: AST): Node {
  const own = (): Node => unchecked(ast)
  const base = linksOf(ast).length > 0 ? linkedNode(ast, outlineOf, own) : own()
  const { errorMap, message } = ast.annotations ?? {}
  // A null `errorMap` marks a message that only repeats an inner one.
  const wording = (errorMap === undefined ? message : errorMap) as TypeMessage | null | undefined
  return filtersOf(ast.checks).reduce<Node>(
    (node, filter) => {
      const recipe = recipeOf(filter)
      if (recipe?.kind === "frozen") return bare({ kind: "same", inner: node })
      if (recipe?.kind === "defined") return bare({ kind: "defined", inner: node })
      if (recipe?.kind === "nan") return { ...node, shape: { kind: "scalar", type: "nan" } }
      if (recipe?.kind !== "template") return { ...node, steps: [...node.steps, ...stepsOf(filter, ast)] }
      const parts = recipe.parts.map((part) => (SchemaAST.isAST(part) ? outlineOf(part) : part))
      return { ...node, shape: { kind: "template", parts, passes: testOf(filter, ast) } }
    },
    { ...base, wording: wording ?? base.wording },
  )
}

/** Without its checks and transformations. */
function unchecked(ast: AST): Node {
  const recipe = ast.annotations?.[RECIPE] as NodeRecipe | undefined
  const [first, second] = ast._tag === "Declaration" ? ast.typeParameters.map(outlineOf) : []
  if (first && (recipe?.kind === "message" || isClass(ast))) return first
  const id = (ast.annotations?.representation as { readonly id?: string } | undefined)?.id?.split("/").at(-1)
  if (first && second && recipe?.kind === "intersection")
    return bare({ kind: "intersection", left: first, right: second })
  if (first && second && id === "ReadonlyMap") return bare({ kind: "map", key: first, value: second })
  if (first && id === "ReadonlySet") return bare({ kind: "set", item: first })
  if (id === "Json" || id === "MutableJson") return json()
  if (id === "Date" || id === "File") return bare({ kind: "scalar", type: id === "Date" ? "date" : "file" })
  if (ast._tag === "Arrays") return arrayNode(ast)
  return bare((recipe && recipeShape(recipe)) ?? shapeOf(ast) ?? { kind: "effect", ast: withoutChecks(ast) })
}

function recipeShape(recipe: NodeRecipe): Shape | undefined {
  switch (recipe.kind) {
    case "void":
      return { kind: "scalar", type: "void" }
    case "literal":
      return { kind: "values", values: recipe.values, as: "literal" }
    case "custom":
      return recipe.callback ? { ...recipe, callback: recipe.callback } : { kind: "scalar", type: "unknown" }
    case "instanceOf":
      return { ...recipe, constructor: recipe.constructor as new () => unknown }
    default:
      return undefined
  }
}

function shapeOf(ast: AST): Shape | undefined {
  switch (ast._tag) {
    case "String":
    case "Boolean":
    case "BigInt":
    case "Symbol":
    case "Null":
    case "Undefined":
    case "Never":
    case "Unknown":
      return { kind: "scalar", type: ast._tag.toLowerCase() as Scalar }
    case "Any":
      return { kind: "scalar", type: "unknown" }
    case "Number": {
      const names = filtersOf(ast.checks).map((one) => recipeOf(one)?.kind ?? one.annotations?.representation?.id ?? "")
      const isFinite = names.some((name) => /(isFinite|isInt)$/.test(name))
      return {
        kind: "scalar",
        type: "number",
        takes: isFinite ? undefined : names.includes("notNaN") ? "infinity" : "nan",
      }
    }
    case "Literal":
      return { kind: "values", values: [ast.literal], as: "literal" }
    case "Enum":
      return { kind: "values", values: ast.enums.map(([, value]) => value), as: "nativeEnum" }
    case "Objects":
      return objectShape(ast)
    case "Union":
      return unionShape(ast, outlineOf)
    case "Suspend":
      return { kind: "lazy", target: () => outlineOf(ast.thunk()) }
    default:
      return undefined
  }
}

function arrayNode(ast: SchemaAST.Arrays): Node {
  const { elements } = ast
  const [rest, ...tail] = ast.rest
  if (tail.length > 0) return bare({ kind: "effect", ast: withoutChecks(ast) })
  if (rest && elements.length <= 1 && elements.every((element) => element === rest)) {
    const nonEmpty = { kind: "bound", measure: "length", side: "min", limit: 1 } as const
    return { shape: { kind: "array", item: outlineOf(rest) }, steps: elements.map(() => nonEmpty) }
  }
  const needed = elements.findLastIndex((element) => missingOf(element).action === "fails") + 1
  return bare({ kind: "tuple", items: elements.map(outlineOf), needed, rest: rest && outlineOf(rest) })
}

function objectShape(ast: SchemaAST.Objects): Shape | undefined {
  const recipes = filtersOf([...(ast.encodingChecks ?? []), ...(ast.checks ?? [])]).map(recipeOf)
  const keys = recipes.find((recipe) => recipe?.kind === "keys")
  if (keys)
    return {
      kind: "record",
      key: outlineOf(keys.key),
      value: outlineOf(keys.value),
      keys: keys.partial ? "some" : "all",
    }
  const fields = ast.propertySignatures.map(fieldOf)
  if (recipes.some((recipe) => recipe?.kind === "strict")) {
    const annotated = [ast, ...(ast.checks ?? [])].map(({ annotations }) => annotations?.messageUnexpectedKey)
    return {
      kind: "object",
      fields,
      others: "strict",
      othersMessage: annotated.findLast(Boolean) as string | undefined,
    }
  }
  const [index, another] = ast.indexSignatures
  if (!index) return fields.length > 0 ? { kind: "object", fields, others: "strip" } : undefined
  const [key, value] = [outlineOf(index.parameter), outlineOf(index.type)]
  const takesAny = ({ shape, steps }: Node, type: Scalar): boolean =>
    shape.kind === "scalar" && shape.type === type && steps.length === 0
  if (another || (fields.length > 0 && !takesAny(key, "string"))) return undefined
  const isCatchall = filtersOf(index.parameter.checks).some((filter) => recipeOf(filter)?.kind === "otherKeys")
  if (fields.length === 0 && !isCatchall) return { kind: "record", key, value, keys: "fitting" }
  return { kind: "object", fields, others: takesAny(value, "unknown") ? "loose" : value }
}

function fieldOf({ name, type }: SchemaAST.PropertySignature): Field {
  const annotations = type.context?.annotations
  // A helper's message for a missing key is one that the field's schema gives anyway.
  const missingMessage = annotations?.errorMap === undefined ? annotations?.messageMissingKey : undefined
  return { name, node: outlineOf(type), missing: () => missingOf(type), missingMessage }
}

function json(): Node {
  const scalar = (type: Scalar): Node => bare({ kind: "scalar", type })
  const value = bare({ kind: "lazy", target: () => union })
  const members = [
    ...(["string", "number", "boolean", "null"] as const).map(scalar),
    bare({ kind: "array", item: value }),
    bare({ kind: "record", key: scalar("string"), value, keys: "all" }),
  ]
  const union: Node = bare({ kind: "union", members })
  return union
}
