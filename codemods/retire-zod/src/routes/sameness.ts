// Tells whether a route still says what its contract does. Either may have been edited since the cutover.
import {
  type Description,
  type Endpoint,
  isZod,
  pathParams,
  type Route,
  sourceOf,
  type Value,
  type Zod,
} from "@zod-to-effect/hono-to-httpapi/reading"
import { effectOf } from "@zod-to-effect/inventory"
import { contains, hasExportModifier, memberAccess, propertyName, ts, unwrap } from "@zod-to-effect/project"
import { isDeepStrictEqual } from "node:util"
import { Stays } from "../step.ts"
import { DIFFERS, STILL_ZOD } from "./causes.ts"
import { callOf, exportAt, RUNTIME, type Survey } from "./survey.ts"

/** What `migrate` and `httpapi` may spell differently for one schema: its form, its types and the bridge. */
const FORM =
  /^(Class|Struct|fields|annotate|pipe|mutable|mutableKey|writable|fromZod|acceptPlain|withZod|withZodRef|withStatics)$/
const ZOD = "\0zod"

/** Throws `Stays`. Tells whether the contract's parameters have keys that the validator's lacked. */
export function refuseDrift(survey: Survey, route: Route, endpoint: Endpoint, targets: ReadonlyArray<string>): boolean {
  const { values } = survey.reader
  const description = route.description as Description
  const differs = (what: string): Stays =>
    new Stays(DIFFERS, `its ${what} and that in ${survey.reader.placeOf(endpoint.call)} differ`)
  const options = values.libraryCall({ node: endpoint.call.arguments[2] })
  const parts = options?.name === "asWritten" ? values.fieldsOf(options.args[0]) : undefined
  if (!parts) throw new Stays(DIFFERS, `the endpoint in ${survey.reader.placeOf(endpoint.call)} is not \`asWritten\``)
  const wordsOf = (value: Value | undefined): Array<string> => new Wording(survey, endpoint).of(value)
  const ownWords = ({ zod, scope }: Zod): Array<string> => wordsOf({ node: zod, arguments: scope })

  let hasMoreParams = false
  for (const part of targets) {
    const own = ownWords(description.request[part as "params"] as Zod)
    const added = part === "params" ? pathParams(route).filter((name) => !own.includes(name)) : []
    const copy = wordsOf(parts.get(part))
    const isAdded = (at: number): boolean => added.includes(copy[at] ?? "") && copy[at + 1] === "String"
    const shared = copy.filter((_, at) => !isAdded(at) && !isAdded(at - 1))
    hasMoreParams ||= shared.length < copy.length
    if (isDeepStrictEqual(own, shared)) continue
    throw [...own, ...copy].includes(ZOD)
      ? new Stays(STILL_ZOD, `its schema for \`${part}\`, or the contract's copy of it, is still Zod`)
      : differs(`schema for \`${part}\``)
  }
  if (!description.library) return hasMoreParams

  const annotated = annotationsOf(survey, endpoint)
  const all = [endpoint.call, ...annotated.arguments].flatMap((node) => wordsOf({ node }))
  const text = `\n${all.join("\n")}\n`
  for (const { status, body } of description.answers) {
    const own = isZod(body) ? ownWords(body) : []
    // A copy that is Zod on one side only cannot be compared, and a response is not checked by its description.
    const isThere = own.length === 0 || [...own, ...all].includes(ZOD) || text.includes(`\n${own.join("\n")}\n`)
    if (!all.includes(String(status)) || !isThere) throw differs(`${status} response`)
  }
  const { identifier, override, exclude = false, ...plain } = annotated.data
  const said = { ...plain, ...(override as object), operationId: identifier }
  if (
    !isDeepStrictEqual(said, { operationId: identifier, ...description.documented }) ||
    exclude !== description.isHidden
  )
    throw differs("description")
  const isRequired = description.isPayloadRequired
  if (isRequired !== undefined && annotated.isPayloadRequired !== isRequired) throw differs("body's `required`")
  return hasMoreParams
}

interface Annotations {
  readonly arguments: Array<ts.Node>
  readonly data: Record<string, unknown>
  isPayloadRequired?: unknown
}

function annotationsOf({ reader: { values }, inventory }: Survey, { call }: Endpoint): Annotations {
  const found: Annotations = { arguments: [], data: {} }
  const next = (node: ts.Node): ts.CallExpression | undefined =>
    memberAccess(node.parent)?.object === node ? callOf(node.parent) : undefined
  let last: ts.Node = call
  for (let link = next(call); link; link = next((last = link))) {
    const [first, second] = link.arguments
    found.arguments.push(...link.arguments)
    const given = values.libraryCall({ node: first })
    if (given?.name === "annotations") Object.assign(found.data, values.dataOf(given.args[0]))
    if (first && exportAt(inventory, first, RUNTIME) === "PayloadRequired")
      found.isPayloadRequired = values.dataOf({ node: second })
  }
  // What all endpoints of a group have is said on the group.
  for (let link = next(last.parent); link; link = next(link))
    if (memberAccess(link.expression)?.name === "annotate") found.arguments.push(...link.arguments)
  return found
}

/** The names and values in a schema's code. What only one file can see is spelled out, since a contract copies it. */
class Wording {
  readonly #survey: Survey
  readonly #contract: ts.SourceFile
  readonly #open = new Set<ts.Node>()

  constructor(survey: Survey, { module }: Endpoint) {
    this.#survey = survey
    this.#contract = module.source
  }

  of(value: Value | undefined): Array<string> {
    const { node, items, fields, data } = value ?? {}
    if (items) return items.flatMap((item) => this.of(item))
    if (fields) return [...fields].flatMap(([key, part]) => [key, ...this.of(part)])
    return node ? this.#node(unwrap(node), value as Value) : data === undefined ? [] : [String(data)]
  }

  #node(node: ts.Node, scope: Value): Array<string> {
    const { inventory, reader } = this.#survey
    const at = (part: ts.Node | undefined): Array<string> => (part ? this.of({ ...scope, node: part }) : [])
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return []
    if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return [node.text]
    if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
      const [key, value] = [propertyName(node.name), ts.isPropertyAssignment(node) ? node.initializer : node.name]
      const isAnnotation =
        ts.isCallExpression(node.parent.parent) && typeof reader.values.dataOf({ node: value }) === "string"
      return (key === "identifier" || key === "nameAs") && isAnnotation
        ? []
        : [...(key === undefined ? at(node.name) : [key]), ...at(value)]
    }
    if (ts.isIdentifier(node) || ts.isCallExpression(node) || memberAccess(node)) {
      const source = sourceOf(inventory, node)
      if (source.kind === "effect") return [...at(source.node), ...(source.member ? [source.member] : [])]
      const entity = inventory.names.resolve(node)
      const declaration = source.kind === "twin" ? source.declaration : entity?.kind === "declaration" && entity.node
      if (declaration) return this.#declared(declaration, scope)
      if (entity?.kind === "external")
        return inventory.zod.nameOf(entity) ? [ZOD, ...entity.path.slice(-1)] : named(entity.path.at(-1))
    }
    const access = memberAccess(node)
    if (access) return [...at(access.object), ...named(access.name)]
    // The argument of `Schema.Class<Self>(name)` is the class's name.
    if (ts.isCallExpression(node) && memberAccess(node.expression)?.name === "Class") return []
    if (ts.isPrefixUnaryExpression(node)) return [`${ts.tokenToString(node.operator)}${at(node.operand).join(" ")}`]
    if (ts.isToken(node)) return [node.getText()]
    const words: Array<string> = []
    ts.forEachChild(node, (child) => void words.push(...at(child)))
    return words
  }

  #declared(given: ts.Node, scope: Value): Array<string> {
    const { inventory, reader } = this.#survey
    const argument = scope.arguments?.get(given)
    if (argument) return this.of(reader.values.written(argument))
    const declaration = effectOf(inventory.unitAt(given)) ?? given
    const value = ts.isClassDeclaration(declaration)
      ? declaration.heritageClauses?.[0]?.types[0]?.expression
      : ts.isVariableDeclaration(declaration)
        ? declaration.initializer
        : undefined
    const name = (declaration as ts.NamedDeclaration).name?.getText() ?? ""
    if (!value || this.#open.has(declaration)) return [name]
    const isShared = hasExportModifier(declaration) || this.#survey.census.exposure.sitesOf(declaration).length > 0
    if (isShared && !contains(this.#contract, declaration))
      return [`${declaration.getSourceFile().fileName}:${declaration.pos}`]
    this.#open.add(declaration)
    const words = this.of({ ...scope, node: value })
    this.#open.delete(declaration)
    return words
  }
}

function named(name: string | undefined): Array<string> {
  return name === undefined || FORM.test(name) ? [] : [name]
}
