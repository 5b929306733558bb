import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import type * as SchemaIssue from "effect/SchemaIssue"
import { copy, isClass, linkRecipeOf, linksOf, schemaOf, seesMissingKey, someNode } from "./ast.ts"
import type { Deriver, Place } from "./deriver.ts"
import { type Conversion, settle } from "./dialect.ts"
import { isClassName } from "./ids.ts"
import { flattener, reviver } from "./instances.ts"
import { type LinkRecipe, recipeOf } from "./recipe.ts"
import { ALL_ERRORS, decoder, encoder, opaque, run, thenOpaque } from "./run-effect.ts"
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

/** Any other transformation: Zod parses both sides, and Effect's getters run between them. */
export function deriveLink<Z>(deriver: Deriver<Z>, ast: SchemaAST.AST, place: Place): Z {
  const { dialect } = deriver
  const { to: source, transformation } = linksOf(ast).at(-1) as SchemaAST.Link
  if (transformation._tag === "Middleware") return deriveMiddleware(deriver, ast)
  const target = withoutLastLink(ast)
  const [decode, encode] = [transformation.decode as Getter, transformation.encode as Getter]
  const seesMissing = seesMissingKey(ast)
  const mayOmit = SchemaAST.isOptional(source) && encode._tag.includes("Optional")
  if (seesMissing && isStockDefault(decode) && !recipeOf<LinkRecipe>(transformation)) {
    return deriveDefault(deriver, deriver.value(target, place), target, decode)
  }

  // A side without transformations may hold projections of the other's schemas, which have first claim to their names.
  const early = someNode(target, ({ encoding }) => encoding !== undefined, false) && deriver.value(target, place)
  const from = deriver.value(source, place)
  const to = early || deriver.value(target, place)
  const first = (seesMissing || mayOmit) && !derivesOptional(source, dialect.major) ? dialect.optional(from) : from
  const staysMissing = seesMissing && SchemaAST.isOptional(ast)
  if (decode._tag === "Passthrough" && (encode._tag === "Passthrough" || !dialect.encode) && !staysMissing) {
    return dialect.link(
      { kind: "pipe" },
      () => first,
      () => to,
    ) as Z
  }
  const [input, output] = [(): SchemaAST.AST => source, (): SchemaAST.AST => SchemaAST.toEncoded(target)]
  const decoding = conversion(decode, input, output, seesMissing)
  const encoding = conversion(encode, output, input, SchemaAST.isOptional(ast) && encode._tag.includes("Optional"))
  if (!staysMissing) return dialect.convert(first, decoding, to, encoding)
  // Zod skips a missing key whose schema ends in an optional one, so a step that does nothing comes last.
  const same: Conversion = (value) => ({ value })
  return thenOpaque(dialect, dialect.convert(first, decoding, dialect.optional(to), encoding), same, same)
}

/** Middleware sees the failures of the encoded side, so Effect must run both. */
function deriveMiddleware<Z>({ dialect }: Deriver<Z>, ast: SchemaAST.AST): Z {
  const [decode, encode] = [decoder(ast), encoder(ast)]
  const [flatten, revive] = [flattener(() => ast), reviver(() => ast)]
  return opaque(
    dialect,
    (input) => settle(decode(input), (outcome) => ("value" in outcome ? { value: flatten(outcome.value) } : outcome)),
    (value) => encode(revive(value)),
  )
}

/** The schema that the outermost link decodes into. Its annotations describe the whole, and are applied there. */
function withoutLastLink(ast: SchemaAST.AST): SchemaAST.AST {
  const encoding = ast.encoding?.slice(0, ast.encoding.indexOf(linksOf(ast).at(-1) as SchemaAST.Link))
  const inner = copy(ast, { encoding: encoding?.length ? encoding : undefined, context: undefined })
  const identifier = SchemaAST.resolve(inner)?.identifier
  if (identifier === undefined || isClassName(ast, identifier)) return inner
  return schemaOf(inner).annotate({ identifier: undefined }).ast
}

/** Runs a getter from the type of `from` to that of `to`. Zod has only `undefined` for a missing key. */
function conversion(
  getter: Getter,
  from: () => SchemaAST.AST,
  to: () => SchemaAST.AST,
  seesMissing: boolean,
): Conversion {
  const [revive, flatten] = [reviver(from), flattener(to)]
  return (value) => {
    const input = seesMissing && value === undefined ? Option.none() : Option.some(revive(value))
    const output = SchemaGetter.run(getter, input, ALL_ERRORS)
    return run(Effect.mapEager(output, (given) => flatten(Option.getOrUndefined(given))))
  }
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
