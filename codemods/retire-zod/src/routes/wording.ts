// The names and values in a schema's code, by which a route's schema is compared with its contract's copy.
import { type Endpoint, sourceOf, type Value } from "@zod-to-effect/hono-to-httpapi/reading"
import { effectOf } from "@zod-to-effect/inventory"
import { contains, hasExportModifier, memberAccess, propertyName, ts, unwrap } from "@zod-to-effect/project"
import { type Host, Untranslatable } from "@zod-to-effect/zod-to-schema"
import type { Survey } from "./survey.ts"

/** Marks Zod code that has no Effect form. */
export const ZOD = "\0zod"

/** What `migrate` and `httpapi` may spell differently for one schema: its form, its types and the bridge. */
const FORM =
  /^(Schema|Class|Struct|fields|annotate|pipe|mutable|mutableKey|writable|fromZod|acceptPlain|with(Zod|ZodRef|Statics))$/

/** The words of a name, a member or a call. Nothing leaves it to its parts. */
type Naming = (node: ts.Node) => Array<string> | undefined

/** What only one file can see is spelled out, since a contract copies it. Zod code counts as its translation. */
export class Wording {
  readonly #survey: Survey
  readonly #contract: ts.SourceFile
  readonly #translates: boolean
  /** The declarations and callbacks that are being read. */
  readonly #open = new Set<ts.Node>()

  /** Without `translates`, which may have to ask the compiler, Zod code is only marked. */
  constructor(survey: Survey, { module }: Endpoint, translates: boolean) {
    this.#translates = translates
    this.#survey = survey
    this.#contract = module.source
  }

  of(value: Value | undefined): Array<string> {
    const { node, items, fields, data } = value ?? {}
    if (items) return items.flatMap((item) => this.of(item))
    if (fields) return [...fields].flatMap(([key, part]) => [key, ...this.of(part)])
    if (!node) return data === undefined ? [] : [String(data)]
    return this.#words(node, (part) => this.#meaningOf(part, value as Value))
  }

  #words(written: ts.Node, naming: Naming): Array<string> {
    const node = unwrap(written)
    const at = (part: ts.Node): Array<string> => this.#words(part, naming)
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return []
    if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return [node.text]
    if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
      const [key, value] = [propertyName(node.name), ts.isPropertyAssignment(node) ? node.initializer : node.name]
      const isName = (key === "identifier" || key === "nameAs") && ts.isStringLiteralLike(value)
      return isName ? [] : [...(key === undefined ? at(node.name) : [key]), ...at(value)]
    }
    const access = memberAccess(node)
    const meaning = ts.isIdentifier(node) || ts.isCallExpression(node) || access ? naming(node) : undefined
    if (meaning) return meaning
    if (access) return [...at(access.object), ...named(access.name)]
    // The argument of `Schema.Class<Self>(name)` is the class's name.
    if (ts.isCallExpression(node) && memberAccess(node.expression)?.name === "Class") return []
    if (ts.isPrefixUnaryExpression(node)) return [`${ts.tokenToString(node.operator)}${at(node.operand).join(" ")}`]
    if (ts.isToken(node)) return named(node.getText())
    const words: Array<string> = []
    if (ts.isFunctionLike(node)) this.#open.add(node)
    ts.forEachChild(node, (child) => void words.push(...at(child)))
    this.#open.delete(node)
    return words
  }

  #meaningOf(node: ts.Node, scope: Value): Array<string> | undefined {
    const { inventory } = this.#survey
    const source = sourceOf(inventory, node)
    if (source.kind === "effect") return [...this.of({ ...scope, node: source.node }), ...named(source.member)]
    const entity = inventory.names.resolve(node)
    const declaration = source.kind === "twin" ? source.declaration : entity?.kind === "declaration" && entity.node
    if (declaration) return this.#declared(declaration, scope)
    if (entity?.kind === "external")
      return [...(inventory.zod.nameOf(entity) ? [ZOD] : []), ...entity.path.flatMap(named)]
    const isZod = source.kind === "expression" && inventory.classifier.ofExpression(node) === "schema"
    if (!isZod) return undefined
    const translated = this.#translates ? this.#translated(node as ts.Expression, scope) : undefined
    const parts = [ZOD]
    if (!translated) ts.forEachChild(node, (child) => void parts.push(...this.of({ ...scope, node: child })))
    return translated ?? parts
  }

  #declared(given: ts.Node, scope: Value): Array<string> {
    const { inventory, reader, census } = this.#survey
    const argument = scope.arguments?.get(given)
    if (argument) return this.of(reader.values.written(argument))
    const declaration = effectOf(inventory.unitAt(given)) ?? given
    const value = ts.isClassDeclaration(declaration)
      ? declaration.heritageClauses?.[0]?.types[0]?.expression
      : ts.isVariableDeclaration(declaration)
        ? declaration.initializer
        : undefined
    const name = (declaration as ts.NamedDeclaration).name?.getText() ?? ""
    if (!value || ts.findAncestor(declaration, (outer) => this.#open.has(outer))) return [name]
    const isShared = hasExportModifier(declaration) || census.exposure.sitesOf(declaration).length > 0
    if (isShared && !contains(this.#contract, declaration))
      return [`${declaration.getSourceFile().fileName}:${declaration.pos}`]
    this.#open.add(declaration)
    const words = this.of({ ...scope, node: value })
    this.#open.delete(declaration)
    return words
  }

  /** Such as `User.zod.array()`, which `migrate` leaves where it stands and `httpapi` has translated in its copy. */
  #translated(node: ts.Expression, scope: Value): Array<string> | undefined {
    const { inventory, reader, translator } = this.#survey
    const host: Host = {
      leafAt: (operand) => {
        const entity = inventory.names.resolve(operand)
        const given = entity?.kind === "declaration" ? scope.arguments?.get(entity.node) : undefined
        const origin = given && reader.values.written(given).node
        return origin && inventory.classifier.ofExpression(origin) ? { origins: [origin as ts.Expression] } : undefined
      },
      textOf: (part) => part.getText(),
      imported: (_, name) => name,
    }
    let text: string
    try {
      text = translator.translate(node, host)
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error
      return undefined
    }
    // The translation has the names of the original, or those of their Effect forms.
    const origins = new Map<string, ts.Node>()
    for (const { node: use, entity, binding } of inventory.referencesWithin(node)) {
      if (entity.kind !== "declaration" || (binding && contains(node, binding))) continue
      const effect = inventory.unitAt(entity.node)?.migratedAs
      const owner = memberAccess(use)?.object
      origins.set(use.getText(), use)
      if (effect) origins.set(owner ? `${owner.getText()}.${effect}` : effect, use)
    }
    const [statement] = ts.createSourceFile("copy.ts", `(${text})`, ts.ScriptTarget.Latest, true).statements
    return this.#words(statement as ts.Node, (part) => {
      const use = origins.get(part.getText())
      return use && this.of({ ...scope, node: use })
    })
  }
}

function named(name: string | undefined): Array<string> {
  return name === undefined || FORM.test(name) ? [] : [name]
}
