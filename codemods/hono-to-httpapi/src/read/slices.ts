// Finds the HttpApi that each app has already. Another app's endpoint with the same method and path is no twin.
import path from "node:path"
import type { Inventory } from "@zod-to-effect/inventory"
import { type Module, some, ts } from "@zod-to-effect/project"
import { keyOf, Obstacle, type Route } from "../route.ts"
import { type Endpoint, endpointsFrom } from "./endpoints.ts"
import type { Router } from "./routers.ts"
import type { RouteReader } from "./routes.ts"

/** Where the API of an app is, or will be. */
export interface Home {
  readonly apiFile: string
  readonly indexFile: string
  /** The app's call of `mountHttpApi`. */
  readonly mount: { readonly prefix: string | undefined; readonly isOptIn: boolean } | undefined
  /** The variable that holds the app. */
  readonly holder: ts.VariableDeclaration | undefined
  /** Code outside the app may guard it by path. */
  readonly needsOptIn: boolean
  /** The app that `indexFile` serves, if that is another. */
  readonly rival: Router | undefined
}

export class ExistingSlices {
  readonly #inventory: Inventory
  readonly #reader: RouteReader
  /** The module that each app loads its API from. */
  readonly #loaded = new Map<Router, Module>()
  readonly #mounts = new Map<Router, ts.CallExpression>()
  /** The calls of `fromHttpApi`, with their endpoints, by file. */
  readonly #apis = new Map<string, { readonly call: ts.CallExpression; readonly endpoints: ReadonlyArray<Endpoint> }>()
  readonly #declared: Array<Endpoint> = []

  constructor(inventory: Inventory, reader: RouteReader) {
    this.#inventory = inventory
    this.#reader = reader
    for (const module of inventory.project.modules.values()) {
      const { references } = inventory.referencesIn(module)
      for (const { node, entity } of references) {
        const call = node.parent
        if (entity.kind !== "external" || !ts.isCallExpression(call) || call.expression !== node) continue
        if (entity.specifier === "effect-hono") this.#note(entity.path.at(-1), call, module)
        else if ([entity.specifier.split("/").at(-1), ...entity.path].at(-2) === "HttpApiEndpoint")
          this.#declared.push(...endpointsFrom(inventory, reader.values, call))
      }
    }
  }

  homeOf(app: Router): Home {
    const { names } = this.#inventory
    const indexFile = this.#indexOf(app)
    const given = this.#apis.get(indexFile)?.call.arguments[0]
    const api = given && names.resolve(given)
    const declaring = api?.kind === "declaration" ? api.node.getSourceFile().fileName : undefined
    const mount = this.#mounts.get(app)
    const { values } = this.#reader
    const options = values.fieldsOf({ node: mount?.arguments[2] })
    const prefix = values.dataOf(options?.get("prefix"))
    return {
      apiFile: declaring ?? `${path.posix.dirname(indexFile)}/api.ts`,
      indexFile,
      mount: mount && {
        prefix: typeof prefix === "string" ? prefix : undefined,
        isOptIn: values.dataOf(options?.get("optIn")) === true,
      },
      holder: this.#reader.holderOf(app),
      needsOptIn: this.#reader.callerOf(app) !== undefined || !this.#isMain(app),
      rival: this.#loaded.has(app)
        ? undefined
        : [...this.#loaded].find(([, { path: file }]) => file === indexFile)?.[0],
    }
  }

  /** The endpoint for a route in the API of its own app. */
  twinOf(route: Route): Endpoint | undefined {
    const { indexFile, rival } = this.homeOf(route.root)
    const own = rival ? undefined : this.#apis.get(indexFile)
    return own?.endpoints.find(({ key }) => key === keyOf(route))
  }

  /** Its twin, or else an endpoint in its package that no app serves, such as one for Effect's own server. */
  endpointOf(route: Route): Endpoint | undefined {
    const { project } = this.#inventory
    const isServed = (call: ts.Node): boolean =>
      this.#reader.routes.some(({ root }) =>
        this.#apis.get(this.#indexOf(root))?.endpoints.some((one) => one.call === call),
      )
    const isBeside = ({ path: file }: Module): boolean =>
      project.packageOf(file).dir === project.packageOf(route.module.path).dir
    return (
      this.twinOf(route) ??
      this.#declared.find(({ key, module, call }) => key === keyOf(route) && isBeside(module) && !isServed(call))
    )
  }

  /** What keeps a new slice from belonging to the route's app alone. */
  obstacleFor({ root, module }: Route): Obstacle | undefined {
    const { indexFile, rival, mount } = this.homeOf(root)
    const reader = this.#reader
    const caller = reader.callerOf(root)
    if (caller && mount && !mount.isOptIn)
      return new Obstacle(
        `${reader.placeOf(caller)} hands requests to its app, and may guard them by path. Give mountHttpApi { optIn: true }`,
      )
    if (rival)
      return new Obstacle(
        `${this.#inventory.project.relative(indexFile)} serves the app at ${reader.placeOf(rival.node)}. Move one app to another folder`,
      )
    const other = reader.routes.find((one) => one.module === module && one.root !== root && !one.obstacle)
    return (
      other &&
      new Obstacle(
        `its file also has routes of the app at ${reader.placeOf(other.root.node)}. Give each app its own file`,
      )
    )
  }

  #indexOf(app: Router): string {
    const holder = this.#reader.holderOf(app)
    const { dir, name } = path.posix.parse((holder ?? app.node).getSourceFile().fileName)
    // The other apps of a package each get a folder, as several may share one.
    const own = this.#isMain(app) ? "" : `${name}-${holder?.name.getText()}/`
    return this.#loaded.get(app)?.path ?? `${dir}/httpapi/${own}index.ts`
  }

  #isMain(app: Router): boolean {
    return this.#reader.routes.some(({ root, isInMainApp }) => root === app && isInMainApp)
  }

  #note(name: string | undefined, call: ts.CallExpression, module: Module): void {
    const [first, second] = call.arguments
    if (name === "fromHttpApi")
      this.#apis.set(module.path, { call, endpoints: endpointsFrom(this.#inventory, this.#reader.values, call) })
    if (name === "mountHttpApi" && first)
      for (const app of this.#reader.appsAt(first)) {
        this.#mounts.set(app, call)
        this.#load(app, second)
      }
    if (name === "servedBy" || name === "byContract")
      for (const { argument, root } of this.#reader.routes)
        if (argument === call && !this.#loaded.has(root)) this.#load(root, first)
  }

  #load(app: Router, loader: ts.Node | undefined): void {
    const { project } = this.#inventory
    const { values } = this.#reader
    const { node } = values.follow({ node: loader })
    if (!node) return
    some(node, (part) => {
      const isImport = ts.isCallExpression(part) && part.expression.kind === ts.SyntaxKind.ImportKeyword
      const specifier = isImport ? values.dataOf({ node: part.arguments[0] }) : undefined
      const module = typeof specifier === "string" ? project.resolve(project.moduleOf(part), specifier) : undefined
      if (module) this.#loaded.set(app, module)
      return module !== undefined
    })
  }
}
