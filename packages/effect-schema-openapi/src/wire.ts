// Rewrites a schema as the plain JSON that it takes or gives, in nodes that Effect's generator documents truthfully.
import * as Exit from "effect/Exit"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaRepresentation from "effect/SchemaRepresentation"
import {
  annotationsOf,
  asJson,
  described,
  encoder,
  KEYWORDS,
  type Keywords,
  keywordsOf,
  NAME,
  nameOf,
  type Names,
  OVERRIDE,
  withSpareName,
} from "./annotations.ts"
import { builtInNameOf } from "./built-ins.ts"
import { documentedChecks, documenting } from "./checks.ts"
import { isClass, linksOf, structOf, targetOf } from "./classes.ts"
import { copy } from "./copy.ts"
import { type FunctionDefaults, givenDefault, isStockDefault, stockDefault } from "./defaults.ts"
import { overrideOf } from "./overrides.ts"
import { type CheckRecipe, type LinkRecipe, type NodeRecipe, recipeOf } from "./recipe.ts"
import { isObject, type Json } from "./traversal.ts"
import { isWrappedOptional, wrappedJsonSchema } from "./wrapped.ts"

type AST = SchemaAST.AST
type Path = ReadonlyArray<PropertyKey>

export interface WireOptions {
  readonly side: "encoded" | "type"
  readonly unrepresentable: "throw" | "any"
  readonly names: Names
  readonly functionDefaults: FunctionDefaults
  readonly like: "zod-to-openapi" | undefined
}

/** Thrown for a part of a schema, such as a bigint or an instance, that JSON cannot hold. */
export class NoJsonFormError extends Error {
  override readonly name = "NoJsonFormError"
  readonly path: Path

  constructor(path: Path, what: string) {
    const where = path.length > 0 ? path.map(String).join(".") : "the root"
    super(`There is no JSON form for ${what} at ${where}. Give it an encoding, or a \`jsonSchema\` annotation.`)
    this.path = path
  }
}

export class Wire {
  readonly #options: WireOptions
  readonly #done = new WeakMap<AST, AST>()

  constructor(options: WireOptions) {
    this.#options = options
  }

  of(ast: AST, path: Path): AST {
    let result = this.#done.get(ast)
    if (!result) {
      const [annotations, override] = [annotationsOf(ast), overrideOf(ast)]
      const body = override ? verbatim(override) : this.#linked(ast, path)
      const toWire =
        this.#options.side === "encoded" && ast.encoding ? encoder(ast) : (value: unknown): unknown => value
      // A check may name the format of what has been replaced.
      const { format, contentEncoding } = (override ? ast.annotations : annotations) ?? {}
      const keywords = {
        ...keywordsOf({ ...annotations, format, contentEncoding }, toWire),
        ...this.#inputProse(ast, body),
      }
      result = withSpareName(described(body, keywords, nameOf(annotations, this.#options.names)), ast)
      this.#done.set(ast, result)
    }
    return result
  }

  /** Each side of a codec of Effect's own has its own words. Under a helper that stands for Zod, the outermost count. */
  #inputProse(ast: AST, body: AST): Keywords {
    const links = linksOf(ast)
    const isOwnCodec = links.length > 0 && links.every(({ transformation }) => !recipeOf(transformation))
    const said = isOwnCodec && this.#options.side === "encoded" ? (body.annotations?.[KEYWORDS] ?? {}) : {}
    return Object.fromEntries(Object.entries(said).filter(([key]) => /^(title|description|examples)$/.test(key)))
  }

  #checks(checks: ReadonlyArray<SchemaAST.Check<unknown>>, tag: AST["_tag"]): Array<SchemaAST.Check<unknown>> {
    return documentedChecks(checks, tag, this.#options.like !== undefined)
  }

  /** zod-to-openapi asks the schema itself whether it takes `null` and `undefined`. */
  #isSeenToTake(ast: AST, value: null | undefined): boolean {
    return (
      this.#options.like !== undefined &&
      Exit.isSuccess(Schema.decodeUnknownExit(Schema.make<Schema.Codec<unknown>>(ast))(value))
    )
  }

  #linked(ast: AST, path: Path): AST {
    const links = linksOf(ast)
    const link = links.at(-1)
    if (!link) return this.#node(ast, path)
    const recipe = recipeOf<LinkRecipe>(link.transformation)
    const isEncoded = this.#options.side === "encoded"
    const from = (): AST => this.of(link.to, path)
    const decoded = (): AST => this.#linked(targetOf(ast, link), path)
    const withChecks = (inner: AST): AST => checked(inner, this.#checks(ast.checks ?? [], inner._tag))
    const withDefault = (inner: AST, value: unknown, toWire = (same: unknown): unknown => same): AST =>
      described(inner, keywordsOf({ default: value }, toWire), undefined)

    switch (recipe?.kind) {
      case "foreign":
        if (links.length > 1 && !isEncoded) break
        return verbatim(wrappedJsonSchema(recipe, this.#options.side))
      // What these take is best told by what they give.
      case "coerce":
      case "preprocess":
        return this.#isSeenToTake(ast, null) ? new SchemaAST.Union([decoded(), Schema.Null.ast]) : decoded()
      case "url":
      case "httpUrl":
        return described(withChecks(from()), { format: "uri" }, undefined)
      case "normalize":
      case "fallback":
      case "missingAsUndefined":
      case "optionalOrDefault":
        return withChecks(from())
      case "default": {
        const inner = (link.to as SchemaAST.Union).types[1] as AST
        const value = givenDefault(recipe.value, this.#options.functionDefaults)
        return withDefault(withChecks(this.of(inner, path)), value, isEncoded ? encoder(inner) : undefined)
      }
      case "inputDefault":
        return isEncoded
          ? withDefault(decoded(), givenDefault(recipe.value, this.#options.functionDefaults))
          : decoded()
      case "emptyObject":
        return Schema.Record(Schema.String, Schema.Unknown).ast
    }
    if (!isEncoded) return this.#node(ast, path)
    // Effect reads from this link that the string holds JSON, and documents that with the schema on its other end.
    if (holdsJson(link)) return copy(decoded(), { encoding: [new SchemaAST.Link(from(), link.transformation)] })
    // Effect's own defaults repeat the schema without its names, so the decoded side says it better.
    if (isStockDefault(link)) return withDefault(decoded(), stockDefault(link))
    // A default that is given as a decoded value comes behind the schema itself.
    const behind =
      link.transformation._tag === "Transformation" && link.transformation.decode._tag === "Passthrough"
        ? links.at(-2)
        : undefined
    return behind && isStockDefault(behind) ? withDefault(from(), stockDefault(behind), encoder(link.to)) : from()
  }

  #node(ast: AST, path: Path): AST {
    const inputChecks = (ast as Partial<SchemaAST.Objects>).encodingChecks ?? []
    const own = this.#checks([...(ast.checks ?? []), ...inputChecks], ast._tag)
    const bare = (changes: Record<string, unknown> = {}): AST =>
      copy(ast, {
        annotations: undefined,
        checks: undefined,
        encoding: undefined,
        encodingChecks: undefined,
        context: undefined,
        ...changes,
      })
    const child = (inner: AST, key?: PropertyKey): AST => this.of(inner, key === undefined ? path : [...path, key])

    switch (ast._tag) {
      case "Number":
        return checked(bare(), [documenting(() => ({ type: "number" })), ...own])
      case "BigInt":
      case "Symbol":
      case "UniqueSymbol":
        return this.#none(path, `a ${ast._tag === "BigInt" ? "bigint" : "symbol"}`)
      case "Literal":
        return typeof ast.literal === "bigint" ? this.#none(path, "a bigint") : checked(bare(), own)
      case "Undefined":
      case "Void":
        return Schema.Never.ast
      case "Union":
        return checked(
          bare({ types: ast.types.map((member) => child(member)).filter((member) => member !== Schema.Never.ast) }),
          own,
        )
      case "Suspend":
        return new SchemaAST.Suspend(() => child(ast.thunk()))
      case "Arrays":
        return checked(
          bare({
            elements: ast.elements.map((element, index) => this.#key(element, [...path, index])),
            rest: ast.rest.map((item) => child(item, "[]")),
          }),
          own,
        )
      case "Objects":
        return checked(this.#object(ast, path), own)
      case "Declaration":
        return checked(this.#declaration(ast, path), isClass(ast.annotations) ? own : [])
      default:
        return checked(bare(), own)
    }
  }

  #key(ast: AST, path: Path): AST {
    const keyed = this.#options.side === "encoded" ? SchemaAST.toEncoded(ast) : ast
    const notes = ast.context?.annotations
    const value = isObject(notes?.jsonSchema) ? verbatim(notes.jsonSchema) : this.of(ast, path)
    const inner = described(value, keywordsOf(notes, encoder(ast)), undefined)
    const recipe = recipeOf<LinkRecipe>(ast.encoding?.at(-1)?.transformation ?? {})
    if (recipe?.kind === "foreign")
      return isWrappedOptional(recipe, this.#options.side)
        ? Schema.optionalKey(Schema.make<Schema.Top>(inner)).ast
        : inner
    // Zod documents such a key as required, although it would decode a missing one.
    const isOnlyLenient = recipe?.kind === "missingAsUndefined"
    return (SchemaAST.isOptional(keyed) && !isOnlyLenient) ||
      mayBeUndefined(keyed) ||
      this.#isSeenToTake(ast, undefined)
      ? Schema.optionalKey(Schema.make<Schema.Top>(inner)).ast
      : inner
  }

  #object(ast: SchemaAST.Objects, path: Path): AST {
    const fields = ast.propertySignatures.map(({ name, type }) => {
      if (typeof name === "symbol") throw new NoJsonFormError([...path, name], "a symbol key")
      return new SchemaAST.PropertySignature(String(name), this.#key(type, [...path, name]))
    })
    const indexes = ast.indexSignatures.map(({ parameter, type }) => ({
      parameter,
      type: this.of(type, [...path, "*"]),
    }))
    const recipes = [...(ast.encodingChecks ?? []), ...(indexes[0]?.parameter.checks ?? [])].map(({ annotations }) =>
      recipeOf<CheckRecipe>(annotations),
    )
    const keys = recipes.find((recipe) => recipe?.kind === "keys")
    const anyKeys = [new SchemaAST.IndexSignature(Schema.String.ast, Schema.Unknown.ast)]
    const [first] = indexes
    if (first && recipes.some((recipe) => recipe?.kind === "otherKeys"))
      return checked(new SchemaAST.Objects(fields, fields.length > 0 ? [] : anyKeys), [
        documenting(([rest]) => ({ unevaluatedProperties: rest }), [first.type]),
      ])
    const signatures = indexes.map(
      ({ parameter, type }) =>
        new SchemaAST.IndexSignature(keys ? Schema.String.ast : this.#parameter(parameter), type),
    )
    const object = new SchemaAST.Objects(fields, signatures)
    return keys
      ? checked(object, [documenting(([names]) => ({ propertyNames: names }), [this.of(keys.key, path)])])
      : object
  }

  #parameter(ast: AST): AST {
    const key = SchemaAST.toEncoded(ast)
    return key._tag === "String" ? checked(Schema.String.ast, documentedChecks(key.checks ?? [], "String")) : key
  }

  #declaration(ast: SchemaAST.Declaration, path: Path): AST {
    const recipe = recipeOf<NodeRecipe>(ast.annotations)
    const parts = (): Array<AST> => ast.typeParameters.map((parameter) => this.of(parameter, path))
    if (isClass(ast.annotations)) return this.of(structOf(ast), path)
    if (recipe?.kind === "message") return parts()[0] as AST
    if (recipe?.kind === "intersection")
      return checked(Schema.Unknown.ast, [documenting((allOf) => ({ allOf }), parts())])
    if (recipe?.kind === "custom") return Schema.Unknown.ast
    const toCodec = ast.annotations?.toCodecJson ?? ast.annotations?.toCodec
    if (typeof toCodec !== "function" || recipe?.kind === "instanceOf") return this.#none(path, "a declared type")
    const link: SchemaAST.Link | undefined = toCodec(ast.typeParameters.map((parameter) => Schema.make(parameter)))
    return described(
      link ? this.of(link.to, path) : Schema.Unknown.ast,
      builtInNameOf(ast) === "Date" ? { format: "date-time" } : {},
      undefined,
    )
  }

  #none(path: Path, what: string): AST {
    if (this.#options.unrepresentable === "throw") throw new NoJsonFormError(path, what)
    return Schema.Unknown.ast
  }
}

function verbatim(json: Json): AST {
  return Schema.Unknown.annotate({ [OVERRIDE]: asJson(json) }).ast
}

function checked(ast: AST, checks: ReadonlyArray<SchemaAST.Check<unknown>>): AST {
  if (checks.length === 0) return ast
  const target = ast._tag === "Suspend" || ast.annotations?.[NAME] !== undefined ? new SchemaAST.Union([ast]) : ast
  return copy(target, { checks: [...(target.checks ?? []), ...checks] })
}

/** A refinement or another wrapper may have put the union with `undefined` inside one of its own. */
function mayBeUndefined(ast: AST): boolean {
  const isRuledOut = ast.checks?.some(({ annotations }) => recipeOf<CheckRecipe>(annotations)?.kind === "defined")
  return !isRuledOut && (ast._tag === "Undefined" || (ast._tag === "Union" && ast.types.some(mayBeUndefined)))
}

function holdsJson(link: SchemaAST.Link): boolean {
  if (link.to._tag !== "String") return false
  const { representation } = SchemaRepresentation.toRepresentation(copy(Schema.Unknown.ast, { encoding: [link] }))
  return representation._tag === "String" && representation.content?.schema !== undefined
}
