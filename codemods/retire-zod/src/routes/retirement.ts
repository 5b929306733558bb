// Turns a route that its endpoint answers into one that its endpoint also validates and describes.
import {
  type Description,
  DOCUMENTED,
  type Endpoint,
  type Fields,
  isDocumenting,
  PARTS,
  type Route,
  validatorIn,
  type Value,
} from "@zod-to-effect/hono-to-httpapi/reading"
import { contains, type Edit, isFunction, memberAccess, type Module, quoted, some, ts } from "@zod-to-effect/project"
import { refuseUnwrittenNames } from "../documents/names.ts"
import type { FileEditor } from "../file-editor.ts"
import { type EditorOf, Stays } from "../step.ts"
import type { Carried, Carrier } from "./carrier.ts"
import { DIFFERS, DOCUMENT, OUT_OF_REACH, UNREAD } from "./causes.ts"
import { type Change, editsAt, replacing } from "./change.ts"
import { areAlike, type Checks, checksOfConfig, checksOfValidator, printChecks } from "./checks.ts"
import type { Documents } from "./documents.ts"
import { defaultHookOf } from "./hooks.ts"
import { refuseDrift } from "./sameness.ts"
import { RUNTIME, type Survey } from "./survey.ts"
import { hasTypedClient, isResultUsed, typeOfEndpoint } from "./typed-client.ts"

/** The keys of a description that a contract holds besides the constant ones. */
const READ = /^(method|path|request|responses|parameters|middleware|hide|requestBody)$/

export interface Tools {
  readonly survey: Survey
  readonly carrier: Carrier
  readonly documents: Documents
}

/** One call that registers a route, at one path or several. Its methods throw `Stays`. */
export class Retirement {
  readonly #tools: Tools
  readonly #routes: ReadonlyArray<Route>
  readonly #route: Route
  readonly #served: ts.CallExpression

  constructor(tools: Tools, routes: ReadonlyArray<Route>) {
    this.#tools = tools
    this.#routes = routes
    this.#route = routes[0] as Route
    this.#served = this.#route.argument as ts.CallExpression
  }

  /** Nothing for a route without a description or validator of its own. */
  change(): Change | undefined {
    const { call, description, obstacle } = this.#route
    if (!description) throw new Stays(UNREAD, obstacle?.message)
    return memberAccess(call.expression)?.name === "openapi" ? this.#ofConfig(description) : this.#ofChain(description)
  }

  /** `app.openapi(createRoute(…), handler, hook)`. */
  #ofConfig(description: Description): Change {
    const { survey, carrier } = this.#tools
    const { values } = survey.reader
    const { call } = this.#route
    const [given, , ownHook] = call.arguments as unknown as [ts.Node, ts.Node, ts.Node?]
    const config = values.fieldsOf({ node: given }) as Fields
    this.#refuseUnread([config])
    if (description.besides.cookie?.length) throw new Stays(UNREAD, "it validates cookies, which an endpoint does not")
    // The description also has the parts that validators in `.use()` give.
    const own = values.fieldsOf(config.get("request"))
    const isOwn = (target: string): boolean =>
      target === "json"
        ? description.isPayloadRequired !== undefined
        : values.isTrue(own?.get(PARTS[target] as string) ?? {}) !== false
    const targets = ["query", "param", "header", "json"].filter(isOwn)
    const [type = "application/json"] = Object.keys(description.besides.requestBody?.content ?? {})
    if (type !== "application/json" && (!description.request.payload || !/^application\/([a-z.-]+\+)?json/.test(type)))
      throw new Stays(UNREAD, `it takes ${type}`)
    const hook = targets.length === 0 ? undefined : ownHook ? { node: ownHook } : defaultHookOf(survey, this.#routes)
    const checks = targets.length > 0 ? checksOfConfig(survey, carrier, this.#route, targets, hook) : undefined
    const endpoint = this.#endpointFor(checks ? [checks] : [], false)
    const middleware = this.#middlewareOf(config, given)
    const sites = this.#sites()
    const [method, path] = ["method", "path"].map((key) => String(values.dataOf(config.get(key)))) as [string, string]
    const carried = [...middleware, ...(checks?.hook ? [checks.hook] : [])]
    return this.#change([given, ...(ownHook ? [ownHook] : [])], carried, sites, (file, editorOf) => {
      const spelled = quoted(routingPath(path), file.style)
      const answers = endpoint && `${file.imported(RUNTIME, "AnswersOf")}<${endpoint(file)}>`
      const request = endpoint && checks && this.#requestType("EncodedRequestOf", endpoint, checks, file)
      return [
        replacing((call.expression as ts.PropertyAccessExpression).name, method.toLowerCase()),
        replacing(given, [spelled, ...middleware.map(({ text }) => text(editorOf))].join(", ")),
        this.#handler(file, answers, request, checks && printChecks(checks, file, editorOf), true),
        ...(ownHook ? [{ start: this.#served.end, end: ownHook.end, text: "" }] : []),
      ]
    })
  }

  /** `app.get(path, describeRoute(…), validator(…), handler)`. */
  #ofChain(description: Description): Change | undefined {
    const { survey, carrier } = this.#tools
    const { values } = survey.reader
    const { call } = this.#route
    const args = call.arguments.slice(0, -1).map((node) => ({ node, steps: values.spread([node]) ?? [{ node }] }))
    const steps = args.flatMap((argument) => argument.steps)
    const validators = new Map(steps.map((step) => [step, validatorIn(values, step)]))
    // The endpoint has the schema of the last validator of each part. Any other stays, as middleware.
    const isChecked = (step: Value): boolean => {
      const target = validators.get(step)?.target ?? ""
      return target in PARTS && step === steps.findLast((other) => validators.get(other)?.target === target)
    }
    const isDescription = (step: Value): boolean =>
      isDocumenting(values, step) && values.libraryCall(step)?.name === "describeRoute"
    const goes = (step: Value): boolean => isChecked(step) || isDescription(step)
    if (!steps.some(goes)) return undefined
    const mixed = args.find((argument) => argument.steps.some(goes) && !argument.steps.every(goes))
    if (mixed) throw new Stays(OUT_OF_REACH, `\`${mixed.node.getText()}\` holds other middleware beside its validators`)
    if (description.library) {
      this.#refuseUnread(
        steps.filter(isDescription).map((step) => values.fieldsOf(values.libraryCall(step)?.args[0]) as Fields),
      )
      this.#refuseUnseenDescriptions(steps.filter((step) => !goes(step)))
    }

    // Each run of validators stays where it is among the other middleware. The last goes into the handler, if it can.
    const runs: Array<{ readonly at: ts.Node; readonly checks: Checks }> = []
    let isOpen = false
    for (const { node, steps: own } of args)
      for (const step of own.filter((one) => !isDescription(one))) {
        const validator = isChecked(step) ? validators.get(step) : undefined
        const checks = validator && checksOfValidator(survey, carrier, this.#route, step, validator)
        const last = isOpen ? runs.at(-1)?.checks : undefined
        if (checks && last && areAlike(last, checks)) last.targets.push(...checks.targets)
        else if (checks) runs.push({ at: node, checks })
        isOpen = checks !== undefined
      }
    // A handler that tells a typed client of its input hides that of the middleware before it.
    const isLast = !this.#isTyped || (runs.length === 1 && steps.every(goes))
    const final = isOpen && isLast ? runs.at(-1) : undefined
    const endpoint = this.#endpointFor(
      runs.map(({ checks }) => checks),
      !isOpen || runs.length > 1,
    )
    const sites = description.library ? this.#sites() : []
    const isListed = description.library !== undefined || !survey.hasDocuments(this.#route.module)
    const removed = args.filter((argument) => argument.steps.some(goes)).map(({ node }) => node)
    const hooks = runs.flatMap(({ checks }) => checks.hook ?? [])
    return this.#change(removed, hooks, sites, (file, editorOf) => {
      const typeOf = (checks: Checks): string | undefined =>
        endpoint && this.#requestType("RequestOf", endpoint, checks, file)
      const inPlace = removed.map((node): Edit => {
        const own = runs
          .filter((run) => run.at === node && run !== final)
          .map(({ checks }) => {
            const type = typeOf(checks)
            return `${file.imported(RUNTIME, "checkedBy")}${type ? `<${type}>` : ""}(${this.#address()}, ${printChecks(checks, file, editorOf)})`
          })
        return own.length > 0 ? replacing(node, own.join(", ")) : withoutArgument(call, node)
      })
      const checks = final && printChecks(final.checks, file, editorOf)
      const answers = this.#served.typeArguments?.[0]?.getText()
      return [...inPlace, this.#handler(file, answers, final && typeOf(final.checks), checks, isListed)]
    })
  }

  get #isTyped(): boolean {
    return isResultUsed(this.#route.call) && hasTypedClient(this.#tools.survey.inventory)
  }

  /** The endpoint's type, if a typed client may need it. */
  #endpointFor(all: ReadonlyArray<Checks>, hasMiddlewareBehind: boolean): ReturnType<typeof typeOfEndpoint> {
    const { survey } = this.#tools
    const parts = all.flatMap(({ targets }) => targets.map((target) => PARTS[target] as string))
    const ids = [survey.reader.values.dataOf({ node: this.#served.arguments[1] })].flat()
    const endpoints = this.#routes.map((route) => {
      const endpoint = survey.slices.twinOf(route)
      if (!endpoint || !ids.includes(`${endpoint.group}.${endpoint.id}`))
        throw new Stays(DIFFERS, "the endpoint that answers it has another method or path")
      const hasMoreParams = refuseDrift(survey, route, endpoint, parts)
      if (hasMoreParams && this.#mayReadParams(all, hasMiddlewareBehind))
        throw new Stays(
          DIFFERS,
          "its contract has parameters that its validator lacks, and a hook or middleware would see them",
        )
      return endpoint
    })
    if (!this.#isTyped) return undefined
    const type = typeOfEndpoint(survey, endpoints[0] as Endpoint, this.#route.module)
    if (!type) throw new Stays(UNREAD, "a typed client needs the type of its group, which is not exported")
    return type
  }

  #mayReadParams(all: ReadonlyArray<Checks>, hasMiddlewareBehind: boolean): boolean {
    const { survey } = this.#tools
    const { values } = survey.reader
    const hook = values.follow({ node: all.find(({ targets }) => targets.includes("param"))?.hook?.node }).node
    const isData = (node: ts.Node): boolean =>
      memberAccess(node)?.name === "data" ||
      (ts.isBindingElement(node) && (node.propertyName ?? node.name).getText() === "data")
    if (hook && some(hook, isData)) return true
    return survey.methodCalls("valid").some((read) => {
      const isWhole = values.dataOf({ node: read.arguments[0] }) === "param" && !memberAccess(read.parent)
      const isInMiddleware = ts.findAncestor(read, (outer) => isFunction(outer) && outer.parameters.length === 2)
      return isWhole && (hasMiddlewareBehind || isInMiddleware !== undefined)
    })
  }

  #middlewareOf(config: Fields, given: ts.Node): Array<Carried> {
    const { survey, carrier } = this.#tools
    const { values } = survey.reader
    const value = config.get("middleware")
    if (!value || values.isTrue(value) === false) return []
    const written = values.written(value)
    const literal = values.follow(value)
    const owner = values.follow({ node: given }).node
    const isShared = survey.reader.routes.some(
      ({ call }) => call !== this.#route.call && values.follow({ node: call.arguments[0] }).node === owner,
    )
    const role = {
      name: "routeMiddleware",
      type: (editorOf: EditorOf, home: Module) => editorOf(home).imported("hono", "MiddlewareHandler"),
    }
    const carry = (part: Value): Carried => {
      // What a helper makes anew for each route has no one name.
      const isOwn =
        owner !== undefined && part.node !== undefined && contains(owner, values.written(part).node ?? part.node)
      const isName = survey.inventory.names.resolve(values.written(part).node ?? given) !== undefined
      if (part.arguments?.size && !isName && !isOwn && !contains(given, part.node ?? given))
        throw new Stays(OUT_OF_REACH, "a helper makes its middleware", part.node)
      return carrier.carry(part, this.#route.call, role, isShared || !isOwn)
    }
    const spread = (whole: Carried): Carried => ({ ...whole, text: (editorOf) => `...${whole.text(editorOf)}` })
    const list = literal.node && ts.isArrayLiteralExpression(literal.node) ? literal.node : undefined
    if (list && written.node && contains(written.node, list))
      return list.elements.map((node) =>
        ts.isSpreadElement(node) ? spread(carry({ ...literal, node: node.expression })) : carry({ ...literal, node }),
      )
    if (values.itemsOf(value)) return [spread(carry(value))]
    return [carry(value)]
  }

  #refuseUnread(configs: ReadonlyArray<Fields>): void {
    const { values } = this.#tools.survey.reader
    for (const [key, value] of configs.flatMap((config) => [...config])) {
      const isKnown = values.dataOf(value) !== undefined || values.isTrue(value) === false
      if (DOCUMENTED.test(key) || key === "hide" ? !isKnown : !READ.test(key))
        throw new Stays(UNREAD, `its \`${key}\` is not in its contract`, value.node)
    }
    for (const { status, description } of this.#route.description?.answers ?? []) {
      const given = configs.map((config) =>
        values.fieldsOf(values.fieldsOf(config.get("responses"))?.get(String(status))),
      )
      if (description === undefined && given.some((response) => response?.has("description")))
        throw new Stays(UNREAD, `the description of its ${status} response is not a constant`)
    }
  }

  /** hono-openapi would go on describing the route by middleware that stays, and the contract would replace that. */
  #refuseUnseenDescriptions(others: ReadonlyArray<Value>): void {
    const { survey } = this.#tools
    const { reader } = survey
    const routers = this.#routes.flatMap((route) => reader.waysOf(route).flat())
    const shared = routers.flatMap(({ calls }) =>
      calls.filter(({ name }) => name === "use").flatMap(({ node }) => node.arguments),
    )
    const unseen = [...others.map(({ node }) => node), ...shared].find((node) => {
      const made = node && reader.values.follow({ node }).node
      return made && ts.isCallExpression(made) && !isDocumenting(reader.values, { node }) && survey.describes(made)
    })
    if (unseen) throw new Stays(UNREAD, `\`${unseen.getText().split("\n")[0]}\` may describe it too`, unseen)
    if (this.#route.description?.isHidden && others.some((step) => isDocumenting(reader.values, step)))
      throw new Stays(UNREAD, "it is hidden, and a validator that stays would list it")
  }

  /** What has the documents that list it take in its contract. */
  #sites(): Array<Change> {
    const { survey, documents } = this.#tools
    refuseUnwrittenNames(survey.census)
    return this.#routes.flatMap((route) =>
      documents.sitesOf(route).flatMap((site) => {
        const place = survey.reader.placeOf(site.call)
        const isLeftOut =
          site.library !== route.description?.library ||
          (site.library === "hono-openapi"
            ? // It takes such a path for a file's.
              !route.path.includes(":") && /\.[^/]*$/.test(route.path)
            : survey.reader.waysOf(route).some((way) => {
                const end = way.findLastIndex((router) =>
                  site.routers.some((one) => one.construction === router.construction),
                )
                return way.slice(0, Math.max(end, 0)).some((router) => !survey.isOpenApiHono(router))
              }))
        if (isLeftOut) throw new Stays(DOCUMENT, `the document in ${place} leaves it out, and would then list it`)
        return site.change() ?? []
      }),
    )
  }

  #requestType(name: string, endpoint: (file: FileEditor) => string, { targets }: Checks, file: FileEditor): string {
    return `${file.imported(RUNTIME, name)}<${endpoint(file)}, ${targets.map((one) => quoted(one, file.style)).join(" | ")}>`
  }

  #address(): string {
    return this.#served.arguments
      .slice(0, 2)
      .map((node) => node.getText())
      .join(", ")
  }

  #handler(
    file: FileEditor,
    answers: string | undefined,
    request: string | undefined,
    checks: string | undefined,
    isListed: boolean,
  ): Edit {
    const types = request ? `<${answers ?? "Promise<Response>"}, ${request}>` : answers ? `<${answers}>` : ""
    const rest = isListed ? (checks ? [checks] : []) : [checks ?? "undefined", "{ documented: false }"]
    return replacing(
      this.#served,
      `${file.imported(RUNTIME, "byContract")}${types}(${[this.#address(), ...rest].join(", ")})`,
    )
  }

  #change(
    removed: ReadonlyArray<ts.Node>,
    carried: ReadonlyArray<Carried>,
    sites: ReadonlyArray<Change>,
    edits: (file: FileEditor, editorOf: EditorOf) => Array<Edit>,
  ): Change {
    const { call, module, method, path } = this.#route
    return {
      node: this.#served,
      name: `${method} ${path}`,
      needs: [...sites, ...carried.flatMap(({ needs }) => needs)],
      removed: [...removed, ...this.#served.arguments.slice(2)],
      carried: carried.map(({ node }) => node),
      edits: (editorOf) => editsAt(this.#tools.survey.inventory.project, call, ...edits(editorOf(module), editorOf)),
    }
  }
}

/** As Hono spells a path of `createRoute`. */
export function routingPath(path: string): string {
  return path.replace(/\/\{(.+?)\}/g, "/:$1")
}

/** With the comments above it. It is never the last. */
function withoutArgument({ arguments: all }: ts.CallExpression, node: ts.Node): Edit {
  return { start: node.pos, end: (all[all.indexOf(node as ts.Expression) + 1] as ts.Node).pos, text: "" }
}
