import * as SchemaAST from "effect/SchemaAST"
import { isBare, linkRecipeOf, linksOf, literalsOf, seesMissingKey, structOf } from "./ast.ts"
import { describeCheck } from "./checks.ts"
import type { Deriver, Place } from "./deriver.ts"
import { withInputChecks } from "./objects.ts"
import { type NodeRecipe, recipeOf } from "./recipe.ts"

/**
 * Effect has one union where Zod has optional, nullable, enum, discriminated and plain ones. A union written with
 * `{ mode: "anyOf" }` stays a plain one; any other takes the most specific form that fits.
 */
export function deriveUnion<Z>(deriver: Deriver<Z>, ast: SchemaAST.Union, place: Place): Z {
  const checks = ast.encodingChecks ?? []
  const isImplied = (kind: string | undefined): boolean =>
    kind === "tag" || (kind === "notBuiltIn" && (deriver.dialect.major === 3 || isRecord(ast.types[0])))
  const needed = checks.filter((check) => !isImplied(describeCheck(check)[0]?.kind))
  return withInputChecks(deriver, deriveMembers(deriver, ast, place), needed, ast)
}

function isRecord(ast: SchemaAST.AST | undefined): boolean {
  return (
    ast?._tag === "Objects" &&
    ast.propertySignatures.length === 0 &&
    (ast.indexSignatures[0]?.parameter.checks ?? []).flatMap(describeCheck).every(({ kind }) => kind === "result")
  )
}

function deriveMembers<Z>(deriver: Deriver<Z>, ast: SchemaAST.Union, place: Place): Z {
  const { dialect } = deriver
  const derive = (member: SchemaAST.AST): Z => deriver.value(member, place)
  const { types } = ast
  const [first, second] = types
  if (!first) return dialect.scalar("never") as Z
  if (ast.options?.mode === "oneOf") return deriveExclusive(deriver, types.map(derive))
  if (ast.options) return dialect.union(types.map(derive))

  const key = ast.annotations?.discriminator
  if (typeof key === "string")
    return dialect.discriminatedUnion(key, types.map(derive)) ?? dialect.union(types.map(derive))
  const literals = types.every((member) => isBare(member, "Literal"))
    ? literalsOf(new SchemaAST.Union(types))
    : undefined
  if (literals)
    return literals.every((value) => typeof value === "string") ? dialect.enum(literals) : dialect.literal(literals)
  if (!second) return derive(first)

  const optional = wrapped(ast, "Undefined")
  if (optional) return dialect.optional(derive(optional))
  const nullable = wrapped(ast, "Null")
  if (nullable) return dialect.nullable(derive(nullable))
  const members = types.map(derive)
  const tag = findDiscriminator(types)
  return (tag === undefined ? undefined : dialect.discriminatedUnion(tag, members)) ?? dialect.union(members)
}

function deriveExclusive<Z>({ dialect }: Deriver<Z>, members: Array<Z>): Z {
  return (
    dialect.exclusiveUnion(members) ??
    dialect.convert(dialect.scalar("unknown") as Z, (input) => {
      const [match, another] = members
        .map((member) => dialect.parse(member, input))
        .filter((outcome) => "value" in outcome)
      return match && !another ? match : { problems: [{ path: [], message: "Expected exactly one member to match" }] }
    })
  )
}

/** For a union that adds `undefined` or `null` to one schema, that schema. */
function wrapped(ast: SchemaAST.Union, tag: "Undefined" | "Null"): SchemaAST.AST | undefined {
  const [first, second, third, ...others] = ast.types
  if (ast.options || !first || !second || others.length > 0) return undefined
  if (third) {
    const isNullish = tag === "Undefined" && isBare(second, "Null") && isBare(third, "Undefined")
    return isNullish && !intercepts(first, tag) ? new SchemaAST.Union([first, second]) : undefined
  }
  if (isBare(second, tag)) return intercepts(first, tag) ? undefined : first
  return isBare(first, tag) && !isBare(second, "Null") ? second : undefined
}

/** Whether `ast` may turn `undefined` or `null` into something else. Zod's wrappers would not let it. */
function intercepts(ast: SchemaAST.AST, tag: "Undefined" | "Null"): boolean {
  if (linksOf(ast).length === 0) {
    if (ast._tag !== "Union") return false
    const decisive = ast.types.find((member) => intercepts(member, tag) || surelyPasses(member, tag))
    return decisive !== undefined && intercepts(decisive, tag)
  }
  const recipe = linkRecipeOf(ast)
  // A union that the codemod wrote around a wrapper has `undefined` and `null` first.
  if (recipe?.kind === "foreign") return tag === "Null" || SchemaAST.isOptional(ast)
  if (recipe?.kind === "coerce" && tag === "Undefined") return recipe.type === "string" || recipe.type === "boolean"
  const from = linksOf(ast).at(-1)?.to as SchemaAST.AST
  const leavesAlone =
    recipe?.kind === "missingAsUndefined" ||
    (tag === "Null" && (recipe?.kind === "default" || recipe?.kind === "optionalOrDefault"))
  if (leavesAlone) return (from as SchemaAST.Union).types.some((member) => intercepts(member, tag))
  return recipe?.kind === "fallback" || takes(from, tag)
}

function surelyPasses(ast: SchemaAST.AST, tag: "Undefined" | "Null"): boolean {
  const mayFail = ast.checks?.some((check) => describeCheck(check)[0]?.kind !== "frozen")
  if (linksOf(ast).length > 0 || mayFail) return false
  return ast._tag === "Union" ? ast.types.some((member) => surelyPasses(member, tag)) : takes(ast, tag)
}

function takes(ast: SchemaAST.AST, tag: "Undefined" | "Null"): boolean {
  if (linksOf(ast).length > 0) return intercepts(ast, tag)
  if (ast._tag === "Union") return ast.types.some((member) => takes(member, tag))
  return ast._tag === tag || ast._tag === "Unknown" || ast._tag === "Any"
}

export function optionalInner(ast: SchemaAST.AST): SchemaAST.AST | undefined {
  const isPlainUnion = ast._tag === "Union" && !ast.encoding && !recipeOf<NodeRecipe>(ast.annotations)
  return isPlainUnion ? wrapped(ast, "Undefined") : undefined
}

/** Whether the derived schema already lets its key be missing. Asking Zod would force lazy schemas too early. */
export function derivesOptional(ast: SchemaAST.AST, major: 3 | 4): boolean {
  const kind = linkRecipeOf(ast)?.kind
  const link = linksOf(ast).at(-1)
  if (kind === "missingAsUndefined" || kind === "optionalOrDefault") return true
  if (kind === "foreign") return SchemaAST.isOptional(ast)
  if (link && kind) return (kind === "fallback" || kind === "normalize") && derivesOptional(link.to, major)
  if (link) return seesMissingKey(ast)
  if (optionalInner(ast)) return true
  if (ast._tag === "Union") return ast.types.some((member) => derivesOptional(member, major))
  if (ast._tag === "Declaration" && major === 3) {
    const recipe = recipeOf<NodeRecipe>(ast.annotations)
    return recipe?.kind === "custom" && !recipe.callback
  }
  return major === 3 && (ast._tag === "Unknown" || ast._tag === "Any" || ast._tag === "Undefined")
}

/** The first key under which each member has its own literals. */
function findDiscriminator(members: ReadonlyArray<SchemaAST.AST>): string | undefined {
  const structs = members.map(structOf)
  const names = structs[0]?.propertySignatures.map(({ name }) => name) ?? []
  return names.find((name): name is string => {
    const tags = structs.map((struct) => {
      const field = struct?.propertySignatures.find((candidate) => candidate.name === name)?.type
      return field && !SchemaAST.isOptional(field) ? literalsOf(field) : undefined
    })
    const all = tags.flat()
    return typeof name === "string" && tags.every((values) => values?.length) && new Set(all).size === all.length
  })
}
