// Lists the routes of a project, each with what keeps it on Hono.
import type { Inventory } from "@zod-to-effect/inventory"
import { isFunction, lineOf, memberAccess, some, ts, unwrap } from "@zod-to-effect/project"
import { type Description, keyOf, Obstacle, type Route } from "../route.ts"
import { hasKnownAnswer } from "./answers.ts"
import { Components } from "./components.ts"
import { describeChain, describeConfig, isDocumenting, validatorIn } from "./descriptions.ts"
import { Middleware } from "./middleware.ts"
import { holderOf, isServed, variableOf } from "./mounts.ts"
import { joinPaths, type Registration, type Router, Routers } from "./routers.ts"
import type { Value } from "./value.ts"
import { Values } from "./values.ts"

interface Declared {
  readonly methods: ReadonlyArray<string>
  readonly paths: ReadonlyArray<string | undefined>
  readonly last: Value | undefined
  readonly describe: () => Description
}

type Found = Omit<Route, "isInMainApp">

const METHOD = /^(get|post|put|patch|delete|options|query|all)$/
const DEFINED =
  "its handler comes from defineHandler, which validates and answers in its own way. Write it as a plain handler"
const STREAMING = { "hono/streaming": "it streams", upgradeWebSocket: "it is a websocket" }

export class RouteReader {
  readonly values: Values
  readonly routes: ReadonlyArray<Route>
  readonly #inventory: Inventory
  readonly #routers: Routers

  constructor(inventory: Inventory) {
    this.#inventory = inventory
    this.values = new Values(inventory.names)
    this.#routers = new Routers(inventory, this.values)
    const found = this.#routers.all.flatMap((router) => router.calls.flatMap((call) => this.#routesOf(router, call)))
    const owner = (router: Router): string => inventory.project.packageOf(router.node.getSourceFile().fileName).dir
    const size = (root: Router): number => found.filter((other) => other.root === root).length
    const roots = [...new Set(found.map(({ root }) => root))].sort((a, b) => size(b) - size(a))
    // The app of a package is its largest. A script that mounts the same routes again adds none.
    const mainOf = (route: Found): Router => roots.find((root) => owner(root) === owner(route.root)) ?? route.root
    const served = new Set(found.filter((route) => route.root === mainOf(route)).map(({ call }) => call))
    const all = found.filter((route) => route.root === mainOf(route) || !served.has(route.call))
    const [middleware, components] = [
      new Middleware(this.values, this.#routers),
      new Components(inventory, this.values),
    ]
    const order = (a: Route, b: Route): number => a.module.path.localeCompare(b.module.path) || a.call.end - b.call.end
    this.routes = all
      .map((route) => ({
        ...route,
        description: components.describe(middleware.describe(route), route.root.node),
        isInMainApp: route.root === mainOf(route),
        obstacle: route.obstacle ?? this.#mountObstacle(route, mainOf(route), all),
      }))
      .sort(order)
  }

  /** The outermost apps that an expression stands for. A router in the function that makes an app is that app. */
  appsAt(node: ts.Node): Array<Router> {
    const entity = this.#inventory.names.resolve(node)
    const held = this.#routers.all.filter(
      (router) => entity?.kind === "declaration" && variableOf(router) === entity.node,
    )
    return [...held, ...this.#routers.at(node)].flatMap((router) =>
      this.#routers
        .placesOf(router)
        .map(({ root }) => root)
        .filter(({ construction }) => construction === router.construction),
    )
  }

  /** The variable that `mountHttpApi` is called on. */
  holderOf(app: Router): ts.VariableDeclaration | undefined {
    return holderOf(this.#routers, app)
  }

  /** Where code of the project hands requests to an app. It may guard them by path, which a twin would pass. */
  callerOf(app: Router): ts.Node | undefined {
    const isIt = (router: Router): boolean =>
      router.construction === app.construction && this.#routers.placesOf(router).some(({ root }) => root === app)
    return [...this.#routers.calledDirectly].find(([router]) => isIt(router))?.[1]
  }

  /** For each way from a route to its app, the routers on it: the route's own first, and the app last. */
  waysOf({ router, root }: Route): Array<Array<Router>> {
    return this.#routers.placesOf(router).flatMap((place) => (place.root === root ? [[...place.through, root]] : []))
  }

  /** The routers that an expression may stand for. */
  routersAt(node: ts.Node): Array<Router> {
    return this.#routers.at(node)
  }

  get registrations(): Array<Registration> {
    return this.#routers.all.flatMap(({ calls }) => calls)
  }

  /** Whether it is a validator or a description, which a contract stands for. */
  isDescribing(node: ts.Node): boolean {
    const isCheck = this.values.libraryCall({ node })?.name === "checkedBy"
    return isCheck || isDocumenting(this.values, { node }) || validatorIn(this.values, { node }) !== undefined
  }

  placeOf(node: ts.Node): string {
    const source = node.getSourceFile()
    return `${this.#inventory.project.relative(source.fileName)}:${lineOf(source, node.getStart())}`
  }

  #routesOf(router: Router, registration: Registration): Array<Found> {
    const declared = this.#declared(router, registration)
    if (!declared) return []
    const { node: call, base } = registration
    const target = declared.last && this.values.follow(declared.last).node
    const handler = target && isFunction(target) ? target : undefined
    // One that takes `next` is middleware.
    if (handler && handler.parameters.length > 1 && /\bnext\(/.test(handler.getText())) return []
    let description: Description | undefined
    let obstacle = this.#streaming(handler ?? target ?? call)
    try {
      description = declared.describe()
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error
      obstacle ??= error
    }
    const shared = { module: this.#inventory.project.moduleOf(call), call, router, handler, description }
    return this.#routers.placesOf(router).flatMap(({ root, path: mount, through }) =>
      declared.paths.flatMap((own) =>
        declared.methods.map((method): Found => {
          const path = joinPaths(mount, base, own)
          const reason = (): string | undefined => {
            if (path === undefined)
              return `its path is computed at run time${own === undefined ? `, from ${shown(call.arguments[0])}` : " where its router is mounted"}. Make it a constant`
            if (/[*?]/.test(path.replace(/\{.*?\}/g, "")))
              return `its path ${path} has a wildcard or an optional part. Register each path on its own`
            if (!/^(GET|POST|PUT|PATCH|DELETE)$/.test(method))
              return `it is registered for ${method === "ALL" ? "all methods" : method}. Register GET, POST, PUT, PATCH or DELETE`
            if (this.#isDefined(target)) return DEFINED
            if (!handler || handler.parameters.length > 1)
              return `its handler ${shown(declared.last?.node)} is not a function of the project that takes one context. Write it as one`
            if (!description?.answers.length && !hasKnownAnswer(handler, this.values))
              return "it is not seen to answer with JSON, text, a redirect or nothing. Describe its responses"
            const hasBody = description?.request.payload && method === "GET"
            return hasBody ? "it is a GET with a body. Take the input from the query" : undefined
          }
          const isOwn = (inner: Router): boolean =>
            inner.parents.some(
              (parent) => parent.router.construction !== inner.construction || parent.router.parents.length > 0,
            )
          const found = obstacle ? undefined : reason()
          const label = path ?? (joinPaths(mount ?? "/…", base ?? "/…", own ?? "/…") as string)
          return {
            ...shared,
            method,
            path: label,
            hasOwnErrors: through.some((inner) => isOwn(inner) && inner.calls.some(({ name }) => name === "onError")),
            root,
            argument: declared.last?.node,
            obstacle: found ? new Obstacle(found) : obstacle,
          }
        }),
      ),
    )
  }

  #declared(router: Router, { name, node }: Registration): Declared | undefined {
    const { values } = this
    const args = values.spread(node.arguments) ?? node.arguments.map((argument): Value => ({ node: argument }))
    const texts = (value: Value | undefined): Array<string | undefined> =>
      [values.dataOf(value)].flat().map((data) => (typeof data === "string" ? data : undefined))
    if (name === "openapi") {
      const config = values.fieldsOf(args[0])
      const defaultHook = values.fieldsOf({ node: router.construction.arguments?.[0] })?.get("defaultHook")
      return {
        methods: texts(config?.get("method")).map((method = "?") => method.toUpperCase()),
        paths: texts(config?.get("path")).map((path) => path?.replace(/\/\{(.+?)\}/g, "/:$1")),
        last: args[1],
        describe: () => {
          if (!config) throw new Obstacle("its createRoute cannot be read without running the code")
          return describeConfig(values, config, [args[2] ?? defaultHook])
        },
      }
    }
    if (/^(doc|doc31|mount|openapiRoutes)$/.test(name)) {
      const describe = (): never => {
        throw new Obstacle(name.startsWith("doc") ? "it serves the document" : `it is registered with ${name}()`)
      }
      return { methods: [name.startsWith("doc") ? "GET" : "ALL"], paths: texts(args[0]), last: undefined, describe }
    }
    if (name !== "on" && !METHOD.test(name)) return undefined
    const methods = (name === "on" ? texts(args.shift()) : [name]).map((method = "?") => method.toUpperCase())
    // Without a path, a chained call takes that of the call before it.
    const first = args[0] && values.follow(args[0]).node
    const before = router.calls.find((call) => call.node === unwrap(memberAccess(node.expression)?.object ?? node))
    const inherits = first && (isFunction(first) || (before && values.libraryCall({ node: first })))
    const paths = inherits ? ((before && this.#declared(router, before)?.paths) ?? [undefined]) : texts(args.shift())
    const last = args.pop()
    return { methods, paths, last, describe: () => describeChain(values, args) }
  }

  /** Hono 5's `defineHandler(handler)` or `defineHandler(schemas)(handler)`. */
  #isDefined(node: ts.Node | undefined): boolean {
    if (!node || !ts.isCallExpression(node)) return false
    return this.values.libraryCall({ node })?.name === "defineHandler" || this.#isDefined(node.expression)
  }

  #streaming(node: ts.Node): Obstacle | undefined {
    for (const { entity, node: use } of this.#inventory.referencesWithin(node)) {
      if (entity.kind === "external" && entity.specifier === "hono/streaming")
        return new Obstacle(
          use.getText().endsWith("SSE") ? "it sends server-sent events" : STREAMING["hono/streaming"],
          true,
        )
    }
    if (/\bupgradeWebSocket\(/.test(node.getText())) return new Obstacle(STREAMING.upgradeWebSocket, true)
    const isStream = (part: ts.Node): boolean =>
      ts.isNewExpression(part) && /^(Readable|Transform)Stream$/.test(part.expression.getText())
    return some(node, isStream) ? new Obstacle(STREAMING["hono/streaming"], true) : undefined
  }

  /** A twin is guarded because it goes through the outermost app, so that app has to be certain. */
  #mountObstacle(route: Found, main: Router, all: ReadonlyArray<Found>): Obstacle | undefined {
    const holder = this.holderOf(route.root)
    const place = this.placeOf(route.root.node)
    if (main !== route.root && !(holder && isServed(this.#inventory, holder)))
      return new Obstacle(
        `its router at ${place} is not seen to be served, or to be mounted in the app at ${this.placeOf(main.node)}. Mount it with route()`,
      )
    if (!holder) return new Obstacle(`its app at ${place} is not held in a variable. Assign it to a constant`)
    const shared = all.find((other) => other.call === route.call && other.root !== route.root)
    if (shared)
      return new Obstacle(
        `the app at ${this.placeOf(shared.root.node)} serves it too, and a twin belongs to one app. Give each app its own routes`,
      )
    const rival = all.find((other) => other !== route && other.root === route.root && keyOf(other) === keyOf(route))
    return (
      rival &&
      new Obstacle(`the route at ${this.placeOf(rival.call)} has its method and path. Register both in one call`)
    )
  }
}

function shown(node: ts.Node | undefined): string {
  const text = node?.getText().replace(/\s+/g, " ") ?? ""
  return `\`${text.length > 60 ? `${text.slice(0, 59)}…` : text}\``
}
