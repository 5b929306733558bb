// The transformations of this package's helpers, by their recipes.
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import { isClass } from "../../parts.ts"
import { isGate, type LinkRecipe, recipeIn } from "../../recipe.ts"
import { bare, type Missing, type Node, type Step } from "./node.ts"

type AST = SchemaAST.AST

function recipeOf(link: SchemaAST.Link | undefined): LinkRecipe | undefined {
  return recipeIn(link?.transformation)
}

/** Without those that only make an instance, or add messages. */
export function linksOf(ast: AST): Array<SchemaAST.Link> {
  return ast.encoding?.filter((link, index) => !(index === 0 && isClass(ast)) && !isGate(link)) ?? []
}

/** What becomes of a missing key whose schema is `ast`. */
export function missingOf(ast: AST): Missing {
  const link = linksOf(ast).at(-1)
  const recipe = recipeOf(link)
  switch (recipe?.kind) {
    case "foreign":
      return { action: "runs", node: bare({ ...recipe, kind: "wrapped", parse: recipe.parseMissing }) }
    case "optionalOrDefault":
      return { action: "runs" }
    case "missingAsUndefined": {
      const rule = recipe.rule?.() ?? {}
      const action = rule.isRequired ? "fails" : rule.isSkipped ? "omits" : rule.onFailure === "omit" ? "tries" : "runs"
      return { action, keepsUndefined: rule.keepUndefined }
    }
    case "default":
    case "inputDefault":
      return { action: "runs", keepsUndefined: true }
    default: {
      if (!link) return { action: SchemaAST.isOptional(ast) ? "omits" : "fails" }
      if (!recipe && SchemaAST.isOptional(link.to)) return { action: "omits" }
      const { action, keepsUndefined } = missingOf(link.to)
      return { action, keepsUndefined }
    }
  }
}

/** The outline of a transformed schema, short of the checks on its result. `own` gives that of its decoded side. */
export function linkedNode(ast: AST, nodeOf: (ast: AST) => Node, own: () => Node): Node {
  const links = linksOf(ast)
  const link = links.at(-1) as SchemaAST.Link
  const recipe = links.length === 1 && !isClass(ast) ? recipeOf(link) : undefined
  // A helper holds its schema in a union, alone or beside `undefined`.
  const held = (holder: AST, index = 0): Node => nodeOf((holder as SchemaAST.Union).types[index] as AST)
  const followedBy = (step: Step): Node => {
    const inner = nodeOf(link.to)
    return { ...inner, steps: [...inner.steps, step] }
  }
  /** Gives `undefined` for a failure. */
  const read = (input: unknown): unknown => {
    const getter = link.transformation.decode as SchemaGetter.Getter<unknown, unknown>
    const output = Effect.runSync(Effect.option(SchemaGetter.run(getter, Option.some(input), {})))
    return Option.getOrUndefined(Option.flatten(output))
  }

  switch (recipe?.kind) {
    case "foreign":
      return bare({ ...recipe, kind: "wrapped" })
    case "coerce": {
      const node = own()
      return node.shape.kind === "scalar" ? { ...node, shape: { ...node.shape, coerce: read } } : node
    }
    case "normalize":
      return followedBy({ kind: "change", apply: read })
    case "url":
    case "httpUrl": {
      const { options } = recipe
      const { message: wording } = options as { readonly message?: string }
      return followedBy({ kind: "url", isWeb: recipe.kind === "httpUrl", options, read, wording })
    }
    case "stringbool":
      return { shape: { kind: "stringbool", words: recipe.words, read }, steps: [], wording: nodeOf(link.to).wording }
    case "default":
    case "inputDefault":
    case "fallback": {
      const { kind, value } = recipe
      const inner = kind === "default" ? held(link.to, 1) : kind === "fallback" ? nodeOf(link.to) : held(ast)
      return bare({ kind, inner, value: typeof value === "function" ? (value as () => unknown) : () => value })
    }
    case "transform":
      return bare({ kind: "transform", from: nodeOf(link.to), callback: recipe.callback })
    case "preprocess":
      return bare({ kind: "preprocess", callback: recipe.callback, to: held(ast) })
    case "codec":
      return bare({ kind: "codec", from: nodeOf(link.to), callback: recipe.decode, to: held(ast) })
    case "pipe":
      return bare({ kind: "pipe", from: nodeOf(link.to), to: held(ast) })
    case "missingAsUndefined":
      return bare({ kind: "same", inner: held(link.to) })
    case "optionalOrDefault":
      return bare({ kind: "optional", inner: held(link.to), asksInner: true })
    case "emptyObject":
      return bare({ kind: "object", fields: [], others: "strip" })
    case "dropUndefined":
      return own()
    default:
      return bare({ kind: "effect", ast: withoutChecks(ast), from: nodeOf(link.to) })
  }
}

export function withoutChecks(ast: AST): AST {
  return Object.assign(Object.create(Object.getPrototypeOf(ast)), ast, { checks: undefined })
}
