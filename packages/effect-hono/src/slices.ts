// Runs the endpoints of an HttpApi on requests that Hono has routed.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import type * as HttpApi from "effect/http-api/HttpApi"
import type * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import type * as HttpRouter from "effect/http/HttpRouter"
import type { Context as HonoContext } from "hono"
import { answerer } from "./answer.ts"
import { documentOf } from "./document.ts"
import { type Endpoint, endpointsOf, isAsWritten } from "./endpoints.ts"
import { withGroup } from "./on-demand.ts"
import { onceBuilt } from "./once-built.ts"
import { prepare, type SlicesOptions } from "./prepare.ts"
import type { FromHono } from "./services.ts"

export interface Slices {
  readonly routes: ReadonlyArray<{
    /** `"group.endpoint"`. */
    readonly id: string
    readonly method: string
    readonly path: string
    /** For this package's own use. */
    readonly found: Endpoint
    readonly handler: (c: HonoContext, validated?: object) => Promise<Response>
  }>
  /** OpenAPI 3.1, with `prefix` before each path. */
  document(prefix?: string): object
  /** Releases what the layer has acquired. */
  dispose(): Promise<void>
}

/** Give `layer` the services and middleware of its handlers with `Layer.provideMerge`. It is built on first use. */
export function fromHttpApi<Id extends string, Groups extends HttpApiGroup.Constraint, Provided, Failed>(
  given: HttpApi.HttpApi<Id, Groups>,
  layer: Layer.Layer<Provided, Failed, HttpRouter.Request.From<"Requires", NoInfer<Provided> | FromHono>> &
    ([HttpApiGroup.ToService<Id, Groups>] extends [Provided] ? unknown : "A group has no handlers"),
  options: SlicesOptions = {},
): Slices {
  const api = given as unknown as HttpApi.Top
  const scope = Scope.makeUnsafe()
  const services = onceBuilt(() =>
    Effect.runPromise(Layer.buildWithScope(layer as Layer.Layer<unknown, unknown>, scope)),
  )
  const routes = endpointsOf(api).map((found) => {
    const { identifier, method, path } = found.endpoint
    let answer: ReturnType<typeof answerer> | undefined
    const first = async (c: HonoContext, validated?: object): Promise<Response> => {
      // With the memo map, a layer that a handler provides to itself would be shared with other requests.
      const context = Context.omit(Layer.CurrentMemoMap)(
        await withGroup(await services(), found.group.identifier, scope),
      )
      answer ??= answerer(prepare(api, found, context, options), context, isAsWritten(found.endpoint), options)
      return answer(c, validated)
    }
    const handler = (c: HonoContext, validated?: object): Promise<Response> => (answer ?? first)(c, validated)
    return { id: `${found.group.identifier}.${identifier}`, method, path, found, handler }
  })
  return {
    routes,
    document: (prefix = "") => documentOf(api, prefix),
    dispose: () => Effect.runPromise(Scope.close(scope, Exit.void)),
  }
}
