// Finds the Hono instances of a project, what is registered on each, and how they are mounted in each other.
import type { Inventory } from "@zod-to-effect/inventory"
import {
  functionOf,
  isFunction,
  memberAccess,
  type Module,
  type Project,
  returnsOf,
  ts,
  unwrap,
} from "@zod-to-effect/project"
import type { Values } from "./values.ts"

export interface Router {
  /** The `new Hono()`, or the call of the function that makes it. */
  readonly node: ts.Node
  /** The `new Hono()`. */
  readonly construction: ts.NewExpression
  /** A path that is computed at run time is `undefined`. */
  readonly parents: Array<{ readonly router: Router; readonly path: string | undefined }>
  readonly calls: Array<Registration>
}

/** A router, as `basePath` shows it. */
interface View {
  readonly router: Router
  readonly base: string | undefined
}

export interface Registration {
  readonly name: string
  readonly node: ts.CallExpression
  readonly base: string | undefined
}

const CHAINED =
  /^(get|post|put|patch|delete|options|query|all|on|use|route|mount|openapi|openapiRoutes|onError|notFound|doc|doc31)$/

function isTestFile({ path }: Module, project: Project): boolean {
  return /\.(test|spec)\.[cm]?[jt]sx?$|\/(__tests__|tests?)\//.test(path.slice(project.packageOf(path).dir.length))
}

export function joinPaths(...paths: Array<string | undefined>): string | undefined {
  if (paths.includes(undefined)) return undefined
  // As in Hono, a last "/" adds nothing.
  return (paths as Array<string>).reduce(
    (base, path) => (path === "/" || path === "" ? base : `${base.replace(/\/$/, "")}/${path.replace(/^\//, "")}`),
    "/",
  )
}

export class Routers {
  readonly #inventory: Inventory
  readonly #values: Values
  readonly #routers = new Map<ts.Node, Router>()
  readonly #views = new Map<ts.Node, ReadonlyArray<View>>()
  /** Routers that code of the project hands requests to, with the place. It may guard them in ways that cannot be seen. */
  readonly calledDirectly = new Map<Router, ts.Node>()

  constructor(inventory: Inventory, values: Values) {
    this.#inventory = inventory
    this.#values = values
    const { project } = inventory
    const visit = (node: ts.Node): void => {
      ts.forEachChild(node, visit)
      if (ts.isCallExpression(node)) this.#register(node)
    }
    for (const module of project.modules.values())
      if (!isTestFile(module, project) && !module.frozen) visit(module.source)
  }

  get all(): Array<Router> {
    return [...this.#routers.values()]
  }

  /** Each outermost router that `router` is in, with the path there and the routers on the way, itself first. */
  placesOf(
    router: Router,
    through: Array<Router> = [],
  ): Array<{ root: Router; path: string | undefined; through: Array<Router> }> {
    if (through.includes(router)) return []
    if (router.parents.length === 0) return [{ root: router, path: "/", through }]
    return router.parents.flatMap((parent) =>
      this.placesOf(parent.router, [...through, router]).map((place) => ({
        ...place,
        path: joinPaths(place.path, parent.path),
      })),
    )
  }

  /** The routers that an expression may stand for. */
  at(node: ts.Node): Array<Router> {
    return this.#of(node).map(({ router }) => router)
  }

  #register(node: ts.CallExpression): void {
    const callee = this.#inventory.names.resolve(node.expression)
    if (callee?.kind === "external" && callee.specifier === "hono/mount") this.#mounted(node.arguments[0], node)
    const access = memberAccess(node.expression)
    if (!access) return
    const [first, second] = node.arguments
    if (/^(fetch|request)$/.test(access.name))
      for (const { router } of this.#of(access.object)) this.calledDirectly.set(router, node)
    for (const { router, base } of CHAINED.test(access.name) ? this.#of(access.object) : []) {
      router.calls.push({ name: access.name, node, base })
      if (access.name === "route" && second)
        for (const child of this.#of(second))
          child.router.parents.push({ router, path: joinPaths(base, this.#text(first)) })
      if (access.name === "mount") this.#mounted(second, node)
    }
  }

  /** For `app.fetch`, also when it is bound or held in a constant. */
  #mounted(handler: ts.Node | undefined, call: ts.Node): void {
    const { node } = this.#values.follow({ node: handler })
    const bound = node && ts.isCallExpression(node) ? memberAccess(node.expression) : undefined
    const access = node && memberAccess(bound?.name === "bind" ? bound.object : node)
    for (const router of access ? this.at(access.object) : []) this.calledDirectly.set(router, call)
  }

  #text(node: ts.Node | undefined): string | undefined {
    const data = this.#values.dataOf({ node })
    return typeof data === "string" ? data : undefined
  }

  #of(written: ts.Node): ReadonlyArray<View> {
    const node = unwrap(written)
    if (!this.#views.has(node)) this.#views.set(node, []).set(node, this.#read(node))
    return this.#views.get(node) ?? []
  }

  #read(node: ts.Node): ReadonlyArray<View> {
    const { names } = this.#inventory
    if (ts.isAwaitExpression(node)) return this.#of(node.expression)
    if (ts.isNewExpression(node)) {
      const entity = names.resolve(node.expression)
      const isHono =
        entity?.kind === "external" && /^@?hono\b/.test(entity.specifier) && entity.path.at(-1)?.endsWith("Hono")
      return isHono ? [{ router: this.#router(node, node), base: "/" }] : []
    }
    if (ts.isCallExpression(node)) return this.#ofCall(node)
    const entity = names.resolve(node)
    if (entity?.kind === "declaration") return this.#ofDeclaration(entity.node)
    const followed = memberAccess(node) && this.#values.follow({ node }).node
    return followed && followed !== node ? this.#of(followed) : []
  }

  #ofDeclaration(node: ts.Node): ReadonlyArray<View> {
    const eachOf = (list: ts.Node): Array<View> =>
      (this.#values.itemsOf({ node: list }) ?? []).flatMap((item) => (item.node ? this.#of(item.node) : []))
    if (ts.isExportAssignment(node)) return this.#of(node.expression)
    if (ts.isVariableDeclaration(node)) {
      const loop = node.parent.parent
      return ts.isForOfStatement(loop) ? eachOf(loop.expression) : node.initializer ? this.#of(node.initializer) : []
    }
    if (!ts.isParameter(node)) return []
    const owner = node.parent
    const index = owner.parameters.indexOf(node)
    const list = ts.isCallExpression(owner.parent) ? memberAccess(owner.parent.expression) : undefined
    if (list) return index === 0 && /^(forEach|map)$/.test(list.name) ? eachOf(list.object) : []
    const { project } = this.#inventory
    return this.#inventory.usesOf(ts.isVariableDeclaration(owner.parent) ? owner.parent : owner).flatMap((use) => {
      const call = use.node.parent
      const argument = ts.isCallExpression(call) && call.expression === use.node ? call.arguments[index] : undefined
      return argument && !isTestFile(project.moduleOf(call), project) ? this.#of(argument) : []
    })
  }

  #ofCall(node: ts.CallExpression): ReadonlyArray<View> {
    const access = memberAccess(node.expression)
    if (access?.name === "basePath")
      return this.#of(access.object).map(({ router, base }) => ({
        router,
        base: joinPaths(base, this.#text(node.arguments[0])),
      }))
    const receivers = access && CHAINED.test(access.name) ? this.#of(access.object) : []
    if (receivers.length > 0) return receivers
    const entity = this.#inventory.names.resolve(node.expression)
    if (entity?.kind === "external")
      return entity.path.at(-1) === "$" && node.arguments[0] ? this.#of(node.arguments[0]) : []
    const callee = entity?.kind === "declaration" ? (functionOf(entity.node) ?? lazyFunctionOf(entity.node)) : undefined
    if (!callee) return []
    return returnsOf(callee)
      .flatMap((result) => this.#of(result))
      .filter(
        (view, index, all) => index === all.findIndex((one) => one.router === view.router && one.base === view.base),
      )
      .map((view) => {
        if (!ts.findAncestor(view.router.node, (ancestor) => ancestor === callee)) return view
        // Each call makes a router of its own, which holds what the function registers.
        const router = this.#router(node, view.router.construction)
        view.router.parents.push({ router, path: "/" })
        return { router, base: view.base }
      })
  }

  #router(node: ts.Node, construction: ts.NewExpression): Router {
    if (!this.#routers.has(node)) this.#routers.set(node, { node, construction, parents: [], calls: [] })
    return this.#routers.get(node) as Router
  }
}

/** The function in `const routes = lazy(() => …)`. */
function lazyFunctionOf(declaration: ts.Node): ReturnType<typeof functionOf> {
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined
  const [only, ...others] = value && ts.isCallExpression(value) ? value.arguments : []
  return only && others.length === 0 && isFunction(only) ? only : undefined
}
