// Reads an Effect schema as the Zod schema that `migrate` would have written it for.
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import { builtInNameOf } from "../../built-ins.ts"
import { isClass, linksOf, structOf, targetOf } from "../../classes.ts"
import { isStockDefault } from "../../defaults.ts"
import { type CheckRecipe, type LinkRecipe, type NodeRecipe, recipeOf } from "../../recipe.ts"
import { type Body, type Constraint, describedCopy, once, type Part, type Scalar } from "../part.ts"
import type { Since } from "../release.ts"
import { mayBeMissing } from "../zod4/presence.ts"
import { constraintsOf, filtersOf } from "./constraints.ts"
import { ByIdentity, identityOf } from "./identity.ts"
import { metadataOf } from "./metadata.ts"
import { templatePattern } from "./template.ts"
import { isBare, literals, readUnion, wrapped } from "./unions.ts"
import { readZod3, type Zod3 } from "./zod3.ts"
import { readZod4, type Zod4 } from "./zod4.ts"

type AST = SchemaAST.AST
type Annotations = Schema.Annotations.Annotations | undefined

export class EffectReader {
  readonly #since: Since
  readonly #major: 3 | 4
  readonly #parts = new ByIdentity<Part>()

  constructor(since: Since) {
    this.#since = since
    this.#major = since("4") ? 4 : 3
  }

  /** A field or an element, which may be missing. */
  key(ast: AST): Part {
    const part = this.#value(ast)
    const kind = recipeOf<LinkRecipe>(linksOf(ast).at(-1)?.transformation)?.kind
    // These leave it to the schema inside them.
    const isOptional = SchemaAST.isOptional(ast) && !/^(missingAsUndefined|foreign)$/.test(kind ?? "")
    if (this.#major === 3) {
      const takesUndefined = (): boolean => isOptional || decodesUndefined(ast)
      return Object.assign(part, { takesUndefined })
    }
    const isSaid = ast._tag !== "Suspend" && mayBeMissing(part, "input", this.#since)
    return isOptional && !isSaid ? { type: "optional", inner: part } : part
  }

  #value(ast: AST): Part {
    return this.#described(this.#layer(ast, ast.checks?.length ?? 0), ast.context?.annotations)
  }

  /** Zod makes a new schema for each check and each description, so the checks are read one by one. */
  #layer(ast: AST, depth: number): Part {
    return this.#parts.get(identityOf(ast, depth), () => {
      const check = ast.checks?.[depth - 1]
      if (!check) return this.#described(this.#linked(ast), ast.annotations)
      const checked = filtersOf([check]).reduce((part, one) => this.#checked(part, one), this.#layer(ast, depth - 1))
      return this.#described(checked, check.annotations)
    })
  }

  #described(part: Part, annotations: Annotations): Part {
    const metadata = metadataOf(annotations)
    return metadata ? describedCopy(part, metadata) : part
  }

  #checked(part: Part, filter: SchemaAST.Filter<unknown>): Part {
    const recipe = recipeOf<CheckRecipe>(filter.annotations)
    switch (recipe?.kind) {
      case "frozen":
        return { type: "readonly", inner: part }
      case "defined":
        return { type: "nonoptional", inner: part }
      case "nan":
        return { type: "nan" }
      case "template": {
        const parts = recipe.parts.map((one) => (SchemaAST.isAST(one) ? this.#value(one) : String(one)))
        return { type: "template", pattern: templatePattern(parts, this.#since) }
      }
    }
    const constraints = constraintsOf(filter)
    if (!constraints && this.#major === 3) return { type: "effect", inner: part }
    return this.#constrained(part, constraints ?? [{ kind: "other" }])
  }

  #constrained(part: Part, added: ReadonlyArray<Constraint>): Part {
    if (added.length === 0) return part
    const constraints = [...(part.constraints ?? []), ...added]
    if (this.#major === 3) return { ...part, constraints }
    // Before 4.3 a check drops the metadata of the schema that it is added to.
    const base = this.#since("4.3") ? describedCopy(part, {}) : { ...part, metadata: undefined, parent: undefined }
    return { ...base, constraints }
  }

  #linked(ast: AST): Part {
    const links = linksOf(ast)
    const link = links.at(-1)
    if (!link) return this.#node(ast)
    const recipe = recipeOf<LinkRecipe>(link.transformation)
    if (recipe?.kind === "foreign" && links.length === 1) return this.#foreign(recipe.schema as Zod3 | Zod4)
    const member = (union: AST, index: number): Part => this.#value((union as SchemaAST.Union).types[index] as AST)
    const from = (): Part => this.#value(link.to)
    const to = (): Part => member(ast, 0)
    const isZod3 = this.#major === 3
    const filling = (type: "default" | "prefault" | "catch", inner: Part, given: unknown): Part => ({
      type,
      inner,
      value: () => (typeof given === "function" ? given() : given),
      metadata: isZod3 ? inner.metadata : undefined,
    })

    switch (links.length === 1 ? recipe?.kind : undefined) {
      case "coerce":
        return { type: (recipe as Extract<LinkRecipe, { kind: "coerce" }>).type }
      case "normalize":
        return this.#constrained(from(), [{ kind: "other" }])
      case "url":
      case "httpUrl":
        return this.#constrained(from(), [{ kind: "format", name: "url" }])
      case "stringbool":
        return this.#since("4.1")
          ? { type: "codec", from: { type: "string" }, to: { type: "boolean" } }
          : piped(piped({ type: "string" }, { type: "transform" }), { type: "boolean" })
      case "default":
        return filling("default", member(link.to, 1), valueIn(recipe))
      case "inputDefault":
        return filling(isZod3 ? "default" : "prefault", to(), valueIn(recipe))
      case "fallback":
        return filling("catch", from(), valueIn(recipe))
      case "transform":
        return isZod3 ? wrapped("effect", from(), 3) : piped(from(), { type: "transform" })
      case "preprocess":
        return isZod3 ? { type: "effect", inner: to() } : piped({ type: "transform" }, to())
      case "pipe":
        return piped(from(), to())
      case "codec":
        return { type: "codec", from: from(), to: to() }
      case "missingAsUndefined":
        return member(link.to, 0)
      case "optionalOrDefault":
        return wrapped("optional", member(link.to, 0), this.#major)
      case "emptyObject":
        return { type: "object", fields: () => [], otherKeys: "strip" }
    }
    const decoded = this.#linked(targetOf(ast, link))
    const getter = link.transformation.decode as SchemaGetter.Getter<unknown, unknown>
    if (isStockDefault(link)) {
      const filled = SchemaGetter.run(getter, Option.none(), {})
      return filling("default", decoded, () => Option.getOrUndefined(Effect.runSync(filled)))
    }
    const takesMissing = SchemaAST.isOptional(link.to) && !SchemaAST.isOptional(ast)
    const input = takesMissing ? this.key(link.to) : from()
    return isZod3 ? { type: "effect", inner: input } : { type: "codec", from: input, to: decoded }
  }

  #foreign(schema: Zod3 | Zod4): Part {
    const read = (inner: Zod3 | Zod4): Part => this.#foreign(inner)
    return this.#parts.get([schema], () => ("_zod" in schema ? readZod4(schema, read) : readZod3(schema, read)))
  }

  #node(ast: AST): Part {
    const recipe = recipeOf<NodeRecipe>(ast.annotations)
    if (recipe?.kind === "void") return { type: "void" }
    if (recipe?.kind === "literal") return literals(recipe.values, this.#major)
    switch (ast._tag) {
      case "Literal":
        return { type: "literal", values: [ast.literal] }
      case "Enum":
        return { type: "nativeEnum", values: ast.enums.map((entry) => entry[1]) }
      case "TemplateLiteral":
        return {
          type: "template",
          pattern: templatePattern(
            ast.parts.map((part) => this.#value(part)),
            this.#since,
          ),
        }
      case "UniqueSymbol":
        return { type: "symbol" }
      case "ObjectKeyword":
        return this.#custom()
      case "Suspend":
        return { type: "lazy", target: once(() => this.#value(ast.thunk())) }
      case "Union":
        return readUnion(ast, (member) => this.#value(member), this.#major)
      case "Arrays":
        return this.#array(ast)
      case "Objects":
        return this.#object(ast)
      case "Declaration":
        return this.#declared(ast, recipe)
      default:
        return { type: ast._tag.toLowerCase() as Scalar }
    }
  }

  #array({ elements, rest: [rest] }: SchemaAST.Arrays): Part {
    if (rest && elements.length === 0) return { type: "array", item: this.#value(rest) }
    if (rest && elements.length === 1 && elements[0] === rest && this.#major === 3)
      return { type: "array", item: this.#value(rest), constraints: [{ kind: "min", limit: 1 }] }
    return { type: "tuple", items: elements.map((element) => this.key(element)), rest: rest && this.#value(rest) }
  }

  #object(ast: SchemaAST.Objects): Body {
    const [index] = ast.indexSignatures
    const recipes = filtersOf([...(ast.encodingChecks ?? []), ...(index?.parameter.checks ?? [])]).map(
      ({ annotations }) => recipeOf<CheckRecipe>(annotations),
    )
    const has = (kind: string): boolean => recipes.some((recipe) => recipe?.kind === kind)
    const keys = recipes.find((recipe) => recipe?.kind === "keys")
    if (keys)
      return { type: "record", key: this.#value(keys.key), value: this.#value(keys.value), isPartial: keys.partial }
    const fields = once(() => ast.propertySignatures.map(({ name, type }) => [String(name), this.key(type)] as const))
    if (has("strict") || !index) return { type: "object", fields, otherKeys: has("strict") ? "strict" : "strip" }
    if (ast.propertySignatures.length === 0 && !has("otherKeys"))
      return { type: "record", key: this.#value(index.parameter), value: this.#value(index.type) }
    const isLoose =
      this.#major === 4
        ? isBare(index.type, "Any") || isBare(index.type, "Unknown")
        : recipeOf<LinkRecipe>(index.type.encoding?.[0].transformation)?.kind === "dropUndefined"
    return { type: "object", fields, otherKeys: isLoose ? "loose" : this.#value(index.type) }
  }

  #declared(ast: SchemaAST.Declaration, recipe: NodeRecipe | undefined): Part {
    const parts = (): Array<Part> => ast.typeParameters.map((parameter) => this.#value(parameter))
    const first = (): Part => parts()[0] as Part
    if (isClass(ast.annotations)) return this.#value(structOf(ast))
    if (recipe?.kind === "message") return first()
    if (recipe?.kind === "intersection") return { type: "intersection", members: parts() }
    switch (builtInNameOf(ast)) {
      case "Date":
        return { type: "date" }
      case "File":
        return { type: "file" }
      case "ReadonlySet":
        return { type: "set", item: first() }
      case "ReadonlyMap":
        return { type: "map", key: first(), value: parts()[1] as Part }
      case "Json":
      case "MutableJson":
        return anyJson()
      default:
        return this.#custom()
    }
  }

  #custom(): Part {
    return this.#major === 3 ? { type: "effect", inner: { type: "any" } } : { type: "custom" }
  }
}

function valueIn(recipe: LinkRecipe | undefined): unknown {
  return recipe && "value" in recipe ? recipe.value : undefined
}

function piped(from: Part, to: Part): Part {
  return { type: "pipe", from, to }
}

function anyJson(): Part {
  const scalars = (["string", "number", "boolean", "null"] as const).map((type): Part => ({ type }))
  const json: Part = { type: "lazy", target: () => union }
  const union: Part = {
    type: "union",
    members: [...scalars, { type: "array", item: json }, { type: "record", key: { type: "string" }, value: json }],
  }
  return json
}

/** A callback that throws, or gives a promise, counts as taking it. */
function decodesUndefined(ast: AST): boolean {
  const exit = Schema.decodeUnknownExit(Schema.make<Schema.Codec<unknown>>(ast))(undefined)
  return Exit.isSuccess(exit) || Cause.hasDies(exit.cause)
}
