import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import type * as SchemaIssue from "effect/SchemaIssue"
import { copy, isClass, linkRecipeOf, linksOf, schemaOf, someNode } from "./ast.ts"
import type { Deriver, Place } from "./deriver.ts"
import { type Conversion, settle } from "./dialect.ts"
import { type LinkRecipe, recipeOf } from "./recipe.ts"
import { ALL_ERRORS, decoder, reviver, run, toPlain } from "./run-effect.ts"
import { derivesOptional } from "./unions.ts"

type Getter = SchemaGetter.Getter<unknown, unknown>

/** Zod's own form of a transformation from effect-schema-extras, where this release has one. */
export function deriveRecipe<Z>(deriver: Deriver<Z>, ast: SchemaAST.AST, place: Place): Z | undefined {
  const recipe = linksOf(ast).length === 1 && !isClass(ast) ? linkRecipeOf(ast) : undefined
  const source = linksOf(ast)[0]?.to
  if (!recipe || !source) return undefined
  // These helpers wrap their schema in a union, beside `undefined` or alone.
  const member = (holder: SchemaAST.AST, index: number): SchemaAST.AST =>
    (holder as SchemaAST.Union).types[index] as SchemaAST.AST
  const from = (): SchemaAST.AST => {
    if (recipe.kind === "default") return member(source, 1)
    if (recipe.kind === "inputDefault") return member(ast, 0)
    return recipe.kind === "missingAsUndefined" || recipe.kind === "optionalOrDefault" ? member(source, 0) : source
  }
  return deriver.dialect.link(
    recipe,
    () => deriver.value(from(), place),
    () => deriver.value(member(ast, 0), place),
  )
}

/** Any other transformation: Zod parses both sides, and Effect's getter runs between them. */
export function deriveLink<Z>(deriver: Deriver<Z>, ast: SchemaAST.AST, place: Place): Z {
  const { dialect } = deriver
  const { to: source, transformation } = linksOf(ast).at(-1) as SchemaAST.Link
  const target = withoutLastLink(ast)
  const from = (): Z => deriver.value(source, place)
  const to = (): Z => deriver.value(target, { ...place, isTypeSide: true })

  if (transformation._tag === "Middleware") {
    // Middleware sees the failures of the encoded side, so Effect must run both.
    const decode = decoder(ast)
    return dialect.convert(dialect.scalar("unknown") as Z, (input) =>
      settle(decode(input), (outcome) => ("value" in outcome ? { value: toPlain(outcome.value) } : outcome)),
    )
  }

  const decode = transformation.decode as Getter
  if (decode._tag === "Passthrough") return dialect.link({ kind: "pipe" }, from, to) as Z
  const seesMissing = SchemaAST.isOptional(source) && decode._tag.includes("Optional")
  if (seesMissing && isStockDefault(decode) && !recipeOf<LinkRecipe>(transformation)) {
    return deriveDefault(deriver, deriver.value(target, place), target, decode)
  }
  const revive = reviver(source)
  const decoding = conversion(decode, (value) =>
    seesMissing && value === undefined ? Option.none() : Option.some(revive(value)),
  )
  if (!seesMissing)
    return dialect.convert(from(), decoding, to(), conversion(transformation.encode as Getter, Option.some))

  const input = derivesOptional(source, dialect.major) ? from() : dialect.optional(from())
  if (!SchemaAST.isOptional(ast)) return dialect.convert(input, decoding, to())
  // Zod skips a missing key whose schema ends in an optional one, so a step that does nothing comes last.
  return dialect.convert(dialect.convert(input, decoding, dialect.optional(to())), (value) => ({ value }))
}

/** The schema that the outermost link decodes into. Its annotations describe the whole, and are applied there. */
function withoutLastLink(ast: SchemaAST.AST): SchemaAST.AST {
  const encoding = ast.encoding?.slice(0, ast.encoding.indexOf(linksOf(ast).at(-1) as SchemaAST.Link))
  const inner = copy(ast, { encoding: encoding?.length ? encoding : undefined, context: undefined })
  const resolved = SchemaAST.resolve(inner)
  if (resolved?.identifier === undefined) return inner
  return schemaOf(inner).annotate({ identifier: undefined }).ast
}

function conversion(getter: Getter, toInput: (value: unknown) => Option.Option<unknown>): Conversion {
  return (value) => run(Effect.mapEager(SchemaGetter.run(getter, toInput(value), ALL_ERRORS), Option.getOrUndefined))
}

let stockDefaults: Set<string> | undefined

/** Effect does not mark the getters of its decoding defaults, but each of them shares its code with a sample. */
function isStockDefault(getter: Getter): boolean {
  const code = (candidate: Getter | undefined): string =>
    String(candidate && "transform" in candidate && candidate.transform)
  const samples = (): Array<Schema.Top> => [
    Schema.Void.pipe(Schema.withDecodingDefault(Effect.void)),
    Schema.Void.pipe(Schema.withDecodingDefaultKey(Effect.void)),
  ]
  stockDefaults ??= new Set(samples().map(({ ast }) => code(ast.encoding?.[0].transformation.decode as Getter)))
  return stockDefaults.has(code(getter))
}

/** Effect decodes its default, and Zod 4's `.default()` does not: so it gets the decoded one, unless that fails. */
function deriveDefault<Z>({ dialect }: Deriver<Z>, inner: Z, target: SchemaAST.AST, getter: Getter): Z {
  const effect = (): Effect.Effect<Option.Option<unknown>, SchemaIssue.Issue> =>
    SchemaGetter.run(getter, Option.none(), ALL_ERRORS)
  const encoded = (): unknown => Option.getOrUndefined(Effect.runSync(effect()))
  const wrap = (kind: "default" | "inputDefault", value: () => unknown): Z =>
    dialect.link(
      { kind, value },
      () => inner,
      () => inner,
    ) as Z
  const isTestable = Exit.isExit(effect()) && !someNode(target, SchemaAST.isSuspend, false)
  if (dialect.major === 3 || (isTestable && "problems" in dialect.parse(inner, encoded())))
    return wrap("inputDefault", encoded)
  return wrap("default", () => {
    const outcome = dialect.parse(inner, encoded())
    if ("value" in outcome) return outcome.value
    throw new Error(`The default does not fit its schema: ${outcome.problems[0]?.message}`)
  })
}
