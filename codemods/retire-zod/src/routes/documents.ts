// Finds where an app's OpenAPI document is made, and has each place take in the contracts.
import { type Route, type Router, variableOf } from "@zod-to-effect/hono-to-httpapi/reading"
import {
  type Edit,
  isFunction,
  isInType,
  isJavaScript,
  memberAccess,
  type Module,
  ownNodes,
  quoted,
  ts,
  unwrap,
} from "@zod-to-effect/project"
import { Stays } from "../step.ts"
import { DOCUMENT } from "./causes.ts"
import { type Change, editsAt, inserting, replacing } from "./change.ts"
import { callOf, exportAt, HONO_OPENAPI, importedFrom, referencesTo, RUNTIME, type Survey } from "./survey.ts"

export interface Site {
  readonly call: ts.Node
  readonly library: "hono-openapi" | "zod-openapi"
  /** Empty if it is not known whose document it is. */
  readonly routers: ReadonlyArray<Router>
  /** Nothing if it takes in the contracts already. Throws `Stays`. */
  readonly change: () => Change | undefined
}

const GENERATORS = { doc: "getOpenAPIDocument", doc31: "getOpenAPI31Document" } as const
const READERS = /^(generateSpecs|openAPIRouteHandler|uniqueSymbol)$/
/** Functions that wait for a callback's promise. */
const AWAITING = /^(get|all|on|use|test|it|beforeAll|beforeEach)$/

export class Documents {
  readonly sites: ReadonlyArray<Site>
  /** The calls whose app becomes a plain Hono, so that its options are all of its own document. */
  readonly plain = new Set<ts.Node>()
  readonly #survey: Survey
  readonly #awaiting = new Map<ts.Node, Change>()
  #loaded: ReadonlySet<Module> | undefined

  constructor(survey: Survey) {
    this.#survey = survey
    const { inventory, reader } = survey
    const site = (call: ts.Node, library: Site["library"], app: ts.Node | undefined, make: Site["change"]): Site => {
      let made: { readonly change: Change | undefined } | undefined
      const routers = app ? reader.routersAt(app) : []
      return { call, library, routers, change: () => (made ??= { change: make() }).change }
    }
    const generating = referencesTo(inventory, HONO_OPENAPI).flatMap(({ node, name }) => {
      const call = /^(generateSpecs|openAPIRouteHandler)$/.test(name ?? "") ? callOf(node) : undefined
      return call
        ? site(call, "hono-openapi", call.arguments[0], () => this.#ofHonoOpenApi(call, name === "generateSpecs"))
        : []
    })
    const own = survey.methodCalls(...Object.entries(GENERATORS).flat()).flatMap((call) => {
      const { object, name } = memberAccess(call.expression) as { object: ts.Node; name: string }
      if (!name.startsWith("doc")) return site(call, "zod-openapi", object, () => this.#ofGenerator(call, object))
      const isIt =
        reader.routersAt(object).length > 0 || reader.values.fieldsOf({ node: call.arguments[1] })?.has("openapi")
      return isIt ? site(call, "zod-openapi", object, () => this.#ofRoute(call, object, name as "doc")) : []
    })
    // Code that reads the descriptions in its own way would miss those of the contracts.
    const unfollowed = (node: ts.Node, library: Site["library"], app?: ts.Node): Site =>
      site(node, library, app, () => {
        throw this.#stays(node, `is made through \`${node.getText()}\`, which would miss the contracts`)
      })
    const isRegistering = (node: ts.Node): boolean => memberAccess(node.parent)?.name.startsWith("register") === true
    const others = [
      ...referencesTo(inventory, HONO_OPENAPI)
        .filter(
          ({ node, name = "", meaning }) =>
            meaning === "value" && READERS.test(name) && !callOf(node) && !isInType(node),
        )
        .map(({ node }) => unfollowed(node, "hono-openapi")),
      ...survey
        .members("openAPIRegistry", ...Object.values(GENERATORS))
        .filter((node) => !callOf(node) && !isRegistering(node) && !isInType(node))
        .map((node) => unfollowed(node, "zod-openapi", memberAccess(node)?.object)),
    ]
    this.sites = [...generating, ...own, ...others]
  }

  /** Those that may list the route. */
  sitesOf(route: Route): Array<Site> {
    const { project } = this.#survey.inventory
    const made = new Set(
      this.#survey.reader.waysOf(route).flatMap((way) => way.map(({ construction }) => construction)),
    )
    const packages = [route.call, route.root.node].map((node) => project.packageOf(node.getSourceFile().fileName))
    return this.sites.filter(({ routers, call }) =>
      routers.length > 0
        ? routers.some(({ construction }) => made.has(construction))
        : packages.includes(project.packageOf(call.getSourceFile().fileName)),
    )
  }

  /** Takes the generator out of a place that has `withContracts` already. */
  withoutGenerator({ call }: Site): Array<Edit> {
    if (!ts.isCallExpression(call)) return []
    const [options] = call.arguments
    return options && this.#isWrapped(call)
      ? [
          { start: call.getStart(), end: call.arguments.pos, text: "" },
          { start: options.end, end: call.end, text: "" },
        ]
      : []
  }

  #ofHonoOpenApi(call: ts.CallExpression, isPromise: boolean): Change | undefined {
    const { values } = this.#survey.reader
    const [app, given] = call.arguments
    const options = values.fieldsOf({ node: given })
    const other = [...(options?.keys() ?? ["options that cannot be read"])].find((key) => key !== "documentation")
    if (other) throw this.#stays(call, `is made with ${other}, which bears on each route that Hono describes`)
    if (values.fieldsOf(options?.get("documentation"))?.has("paths")) throw this.#stays(call, "has paths of its own")
    if (this.#isWrapped(call)) return undefined
    if (isPromise) this.#refuseDeadlock(call)
    const name = this.#nameOf(call, app)
    // Its schemas are those of 3.1, whatever version the options name.
    const documentation = values.fieldsOf(options?.get("documentation"))
    const version = documentation && values.dataOf(documentation.get("openapi") ?? { data: "3.1" })
    return this.#change(call, [], (imported, quote) => [
      inserting(call.getStart(), `${imported(isPromise ? "withContracts" : "servingContracts")}(${name}, `),
      inserting(call.end, String(version).startsWith("3.1") ? ")" : `, { spelling: ${quote("3.1")} })`),
    ])
  }

  #ofGenerator(call: ts.CallExpression, app: ts.Node): Change | undefined {
    const [options, more] = call.arguments
    this.#refuseOptions(call, app, options, more)
    if (!options || this.#isWrapped(call)) return undefined
    this.#refuseDeadlock(call)
    const name = this.#nameOf(call, app)
    const isOperand =
      "expression" in call.parent && call.parent.expression === call && ts.isLeftHandSideExpression(call.parent)
    const generator = memberAccess(call.expression)?.name ?? ""
    return this.#change(call, this.#awaitable(call), (imported, quote) => {
      const head = `${isOperand ? "(" : ""}await ${imported("withContracts")}(${name}, `
      const tail = `${this.#spelling(generator, options, quote)})${isOperand ? ")" : ""}`
      return this.plain.has(call)
        ? [
            { start: call.getStart(), end: options.getStart(), text: head },
            { start: options.end, end: call.end, text: tail },
          ]
        : [inserting(call.getStart(), head), inserting(call.end, tail)]
    })
  }

  /** `app.doc(path, options)`. */
  #ofRoute(call: ts.CallExpression, app: ts.Node, method: keyof typeof GENERATORS): Change {
    const { inventory, reader } = this.#survey
    const [, given, more] = call.arguments
    const maker = reader.values.follow({ node: given }).node
    const isMade = maker !== undefined && isFunction(maker)
    const result = isMade ? reader.values.apply({ node: maker }, [{ node: maker }])?.node : given
    this.#refuseOptions(call, app, result ?? given, more)
    if (
      !given ||
      !maker ||
      (!isMade && !ts.isObjectLiteralExpression(maker) && !reader.values.fieldsOf({ node: given }))
    )
      throw this.#stays(call, "has options that cannot be read")
    const name = this.#nameOf(call, app)
    const inline = ts.isArrowFunction(given) && !ts.isBlock(given.body) && !given.type ? given : undefined
    const [parameter] = inline?.parameters ?? []
    const isInPlace = inline !== undefined && (!parameter || ts.isIdentifier(parameter.name))
    const options = isInPlace ? unwrap(inline.body) : given
    const taken = new Set([name, ...inventory.referencesWithin(given).map(({ node }) => node.getText())])
    const c =
      isInPlace && parameter ? parameter.name.getText() : (["c", "context"].find((one) => !taken.has(one)) ?? "$c")
    // An app that is used inside its own chain needs the annotation, or its type would depend on itself.
    const isInOwnChain = ts.findAncestor(call, ts.isVariableDeclaration)?.name.getText() === name
    const type = isInOwnChain && !isJavaScript(inventory.project.moduleOf(call)) ? ": Promise<Response>" : ""
    const isBare = !isMade || isInPlace
    const [open, close] = isBare
      ? ["", ""]
      : ts.isLeftHandSideExpression(given)
        ? ["", `(${maker.parameters.length > 0 ? c : ""})`]
        : ["(", `)(${maker.parameters.length > 0 ? c : ""})`]
    return this.#change(call, [], (imported, quote) => {
      const [before, after] = this.plain.has(call) ? ["", ""] : [`${name}.${GENERATORS[method]}(`, ")"]
      const head = `async (${c})${type} => ${c}.json(await ${imported("withContracts")}(${name}, ${before}${open}`
      const tail = `${close}${after}${this.#spelling(GENERATORS[method], result, quote)}))`
      const { name: member } = call.expression as ts.PropertyAccessExpression
      const [start, end] =
        isInPlace && !ts.isObjectLiteralExpression(options) ? [inline.body, inline.body] : [options, options]
      return [
        replacing(member, "get"),
        { start: given.getStart(), end: start.getStart(), text: head },
        { start: end.end, end: given.end, text: tail },
      ]
    })
  }

  #refuseOptions(call: ts.Node, app: ts.Node, options: ts.Node | undefined, more: ts.Node | undefined): void {
    const { reader } = this.#survey
    if (more) throw this.#stays(call, "is made with options for the generator")
    // The generator drops them, and `withContracts` would not.
    const ignored = ["paths", "components", "webhooks"].find((key) =>
      reader.values.fieldsOf({ node: options })?.has(key),
    )
    if (ignored) throw this.#stays(call, `has \`${ignored}\` in its options, which @hono/zod-openapi ignores`)
    for (const { calls } of reader.routersAt(app)) {
      const bases = calls.filter(({ name }) => /^(openapi|route|doc|doc31)$/.test(name)).map(({ base }) => base)
      if (new Set(bases).size > 1) throw this.#stays(call, "is that of one `basePath` among several")
    }
  }

  /** The generator decides how schemas are spelled, whatever version the options name. */
  #spelling(generator: string, options: ts.Node | undefined, quote: (text: string) => string): string {
    const { values } = this.#survey.reader
    const spelling = generator === GENERATORS.doc ? "3.0" : "3.1"
    const version = values.dataOf(values.fieldsOf({ node: options })?.get("openapi"))
    return String(version).startsWith(spelling) ? "" : `, { spelling: ${quote(spelling)} }`
  }

  /** An expression for the app that can be evaluated again. */
  #nameOf(call: ts.Node, given: ts.Node | undefined): string {
    const isName = (node: ts.Node): boolean => {
      const object = memberAccess(node)?.object
      return object ? isName(object) : ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword
    }
    let node = given && unwrap(given)
    // The calls of a chain give the app again, or one that shares its routes.
    const isLink = given !== undefined && given.parent !== call
    while (isLink && node && ts.isCallExpression(node) && this.#isChained(node))
      node = memberAccess(node.expression)?.object
    if (node && isName(node)) return node.getText()
    const [router] = isLink && node ? this.#survey.reader.routersAt(node) : []
    const holder = router && router.node === node ? variableOf(router) : undefined
    if (!holder) throw this.#stays(call, "is that of an app which no variable holds")
    return holder.name.getText()
  }

  #isChained({ expression }: ts.CallExpression): boolean {
    const object = memberAccess(expression)?.object
    return object !== undefined && this.#survey.reader.routersAt(object).length > 0
  }

  /** What lets `call` be awaited. */
  #awaitable(call: ts.Node): Array<Change> {
    const { project } = this.#survey.inventory
    const owner = ts.findAncestor(call, (node) => ts.isFunctionLike(node) || ts.isClassLike(node))
    if (!owner) {
      const module = project.moduleOf(call)
      const isModule =
        project.packageOf(module.path).manifest.type === "module"
          ? !/\.c[jt]s$/.test(module.path)
          : /\.m[jt]s$/.test(module.path)
      if (isModule || awaitsAtTop(module)) return []
    } else if (ts.getCombinedModifierFlags(owner as ts.Declaration) & ts.ModifierFlags.Async) return []
    else if (isAwaitedCallback(owner) && isFunction(owner) && !owner.type) {
      const edits: Change["edits"] = () => editsAt(project, owner, inserting(owner.getStart(), "async "))
      if (!this.#awaiting.has(owner)) this.#awaiting.set(owner, { node: owner, name: "async", needs: [], edits })
      return [this.#awaiting.get(owner) as Change]
    }
    throw this.#stays(call, "is made in code that cannot wait for the contracts to load")
  }

  /** The contracts cannot load while a module that they import waits for them. */
  #refuseDeadlock(call: ts.Node): void {
    const { project } = this.#survey.inventory
    if (ts.findAncestor(call, isAwaitedCallback)) return
    const loaded = (this.#loaded ??= importedFrom(
      project,
      referencesTo(this.#survey.inventory, RUNTIME)
        .filter(({ name }) => name === "fromHttpApi")
        .map(({ module }) => module),
    ))
    const module = project.moduleOf(call)
    const isAtTop = !ts.findAncestor(call, ts.isFunctionLike)
    const waiting = isAtTop ? [module] : [...loaded].filter((one) => awaitsAtTop(one) && this.#mayAwait(one, call))
    const found = waiting.find((one) => loaded.has(one))
    if (found)
      throw this.#stays(call, `may be made while ${project.relative(found.path)} loads, which the contracts import`)
  }

  #mayAwait({ source }: Module, call: ts.Node): boolean {
    const { inventory } = this.#survey
    const reached = new Set<ts.Node>([...ownNodes(source)].filter(ts.isAwaitExpression))
    for (const node of reached)
      for (const { entity } of inventory.referencesWithin(node))
        if (entity.kind === "declaration") reached.add(entity.node)
    return ts.findAncestor(call, (outer) => reached.has(outer)) !== undefined
  }

  #isWrapped({ parent }: ts.Node): boolean {
    const name = ts.isCallExpression(parent) ? exportAt(this.#survey.inventory, parent.expression, RUNTIME) : undefined
    return name === "withContracts" || name === "servingContracts"
  }

  #change(
    call: ts.CallExpression,
    needs: Array<Change>,
    edits: (imported: (name: string) => string, quote: (text: string) => string) => Array<Edit>,
  ): Change {
    const { project } = this.#survey.inventory
    const module = project.moduleOf(call)
    if (module.frozen || !ts.isExternalModule(module.source))
      throw this.#stays(call, "is in a file that is not rewritten")
    return {
      node: call,
      name: "the document",
      needs,
      edits: (editorOf) => {
        const file = editorOf(module)
        return editsAt(
          project,
          call,
          ...edits(
            (name) => file.imported(RUNTIME, name),
            (text) => quoted(text, file.style),
          ),
        )
      },
    }
  }

  #stays(call: ts.Node, what: string): Stays {
    return new Stays(DOCUMENT, `the document in ${this.#survey.reader.placeOf(call)} ${what}`, call)
  }
}

/** A route's handler or a test. */
export function isAwaitedCallback(node: ts.Node): boolean {
  const call = isFunction(node) && ts.isCallExpression(node.parent) ? node.parent : undefined
  return call !== undefined && AWAITING.test(memberAccess(call.expression)?.name ?? call.expression.getText())
}

function awaitsAtTop({ source }: Module): boolean {
  return [...ownNodes(source)].some(ts.isAwaitExpression)
}
