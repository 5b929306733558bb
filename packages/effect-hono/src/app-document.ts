// An app's own OpenAPI document, with the routes that only their contracts describe.
import * as Context from "effect/Context"
import type * as JsonSchema from "effect/JsonSchema"
import * as Schema from "effect/Schema"
import { OpenApi } from "effect-schema-openapi"
import type { Context as HonoContext, Next } from "hono"
import { findTargetHandler } from "hono/utils/handler"
import { withoutPatterns } from "./chain.ts"
import { ResponseSide } from "./contract.ts"
import { contractOf } from "./contracted.ts"
import { describe, type Manner } from "./definitions.ts"
import { operationsOf, type Placed, templateOf, withoutHint } from "./document.ts"
import { Documented } from "./documented.ts"
import { inNullableForm } from "./nullable.ts"

interface App {
  readonly routes: ReadonlyArray<{ readonly method: string; readonly path: string; readonly handler: Function }>
}

// oxlint-disable-next-line typescript/no-explicit-any -- as loose as the document types of the libraries
type Sections = { paths: Record<string, any>; components: Record<string, any> }
type Component = readonly [kind: string, name: string, value: object]

export interface DocumentOptions {
  /** How schemas are spelled, where that is not what the document's `openapi` says. */
  readonly spelling?: "3.0" | "3.1"
}

const COMPONENT = /* @__PURE__ */ Symbol.for("effect-hono/component")

/**
 * `document` with an operation for each route of `app` that `byContract` serves, and with what `addComponent` has
 * added. It loads the contracts, so a module that they import must not await it at its top level.
 */
export async function withContracts<Document extends object>(
  app: App,
  document: Document | PromiseLike<Document>,
  { spelling }: DocumentOptions = {},
): Promise<Document extends { paths: object } ? Document : Document & Sections> {
  const routes = [...app.routes]
  const base = (await document) as Partial<Sections> & { openapi: string; security?: Array<object> }
  const placed = (await Promise.all(routes.map(placedAt))).flat()
  const added = routes.flatMap(({ handler }) => {
    const component = Reflect.get(findTargetHandler(handler), COMPONENT) as Component | undefined
    return component ? [component] : []
  })
  if (placed.length + added.length === 0) return { paths: {}, components: {}, ...base } as never
  const schemas: JsonSchema.Definitions = {}
  const isOld = (spelling ?? base.openapi).startsWith("3.0")
  const manner: Manner = { names: "given", isOld }
  const { paths, components } = operationsOf(placed, schemas, manner)
  for (const [kind, name, value] of added)
    (kind === "schemas" ? schemas : (components[kind] ??= {}))[name] = Schema.isSchema(value)
      ? definitionOf(name, value, schemas, manner)
      : value
  const all = { paths, components: { ...components, schemas: { ...components.schemas, ...schemas } } }
  const isAlike = placed.some(({ found: { group, endpoint } }) =>
    [group, endpoint].some(({ annotations }) => Context.get(annotations, Documented).like),
  )
  const respelled = (key: string, value: unknown): unknown =>
    withoutHint(key, isAlike ? inNullableForm(value, schemas, isOld) : value)
  const own = JSON.parse(JSON.stringify(all, respelled)) as Sections

  // The app's generator may know a component too. Only where it has one form for requests and another for responses
  // can a name stand for two schemas.
  const hasSides = placed.some(({ found }) => Context.get(found.mergedAnnotations, ResponseSide) === "closed")
  for (const [kind, named] of Object.entries(base.components ?? {}))
    if (kind !== "schemas" || !hasSides)
      for (const name of Object.keys(named ?? {})) delete own.components[kind]?.[name]
  const others = Object.entries(base.paths ?? {}).map(([path, item]) => [
    path,
    // Middleware that stays in front of a route may still describe a part of it.
    Object.fromEntries(Object.entries(item ?? {}).filter(([method]) => !own.paths[path]?.[method])),
  ])
  const openapi = isOld ? "3.0.0" : "3.1.0"
  const merged = OpenApi.merge({ openapi: "3.1.0", ...own, security: base.security ?? [] })({
    ...base,
    openapi,
    paths: Object.fromEntries(others),
  } as never)
  const order = routes.map(({ path }) => templateOf(withoutPatterns(path)))
  const rank = (path: string): number => (order.includes(path) ? order.indexOf(path) : order.length)
  const sorted = Object.entries(merged.paths).sort(([a], [b]) => rank(a) - rank(b))
  return { ...merged, openapi: base.openapi, paths: Object.fromEntries(sorted) } as never
}

/** The same for a handler that answers with a document which does not change, such as `openAPIRouteHandler`. */
export function servingContracts(
  app: App,
  // oxlint-disable-next-line typescript/no-explicit-any -- any router's
  handler: (c: HonoContext<any, any>, next: Next) => Response | void | Promise<Response | void>,
  options?: DocumentOptions,
): (c: HonoContext) => Promise<Response> {
  let document: object | undefined
  return async (c) => {
    const read = async (): Promise<object> => ((await handler(c, async () => undefined)) as Response).json() as never
    return c.json((document ??= await withContracts(app, read(), options)))
  }
}

/** For the document of `app`, and of the apps that it is then mounted in. A schema may be an Effect one. */
export function addComponent(
  app: { on(method: string, path: string, handler: (c: never, next: Next) => Promise<void>): unknown },
  ...component: Component
): void {
  // `route()` carries nothing but routes over to another app. No request can have this method.
  app.on(
    "(component)",
    "/",
    Object.assign((_: never, next: Next) => next(), { [COMPONENT]: component }),
  )
}

async function placedAt({ method, path: given, handler }: App["routes"][number]): Promise<Array<Placed>> {
  const path = withoutPatterns(given)
  const all = ((await contractOf(handler)?.routes()) ?? []).filter((one) => one.method === method)
  // An inner app knows only the end of the endpoint's path.
  const route = all.find((one) => one.path === path) ?? all.find((one) => one.path.endsWith(path)) ?? all[0]
  return route ? [{ found: route.found, path }] : []
}

function definitionOf(
  name: string,
  schema: Schema.Top,
  schemas: JsonSchema.Definitions,
  manner: Manner,
): JsonSchema.JsonSchema {
  const json = describe(schema, "encoded", schemas, { like: "zod-to-openapi" }, manner)
  return json.$ref === `#/components/schemas/${name}` ? (schemas[name] as JsonSchema.JsonSchema) : json
}
