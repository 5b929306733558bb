// Loads a group's handlers with its first request, so that one router does not bring in the whole application.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { loaded } from "./loading.ts"
import { onceBuilt } from "./once-built.ts"

type Build = (scope: Scope.Scope) => Promise<Context.Context<unknown>>

const keyOf = (group: string): Context.Service<Build, Build> => Context.Service<Build>(`effect-hono/onDemand/${group}`)

/** Stands for the handlers of `group` in the layer of `fromHttpApi`. Effect's own server needs the handlers themselves. */
export function onDemand<Provided, Failed, Required>(
  group: string,
  load: () => Promise<Layer.Layer<Provided, Failed, Required>>,
): Layer.Layer<Provided, Failed, Required> {
  const builder = (given: Context.Context<Required>): Build =>
    onceBuilt(
      async (scope) =>
        Effect.runPromiseWith(given)(Layer.buildWithScope(await loaded(load), scope)) as Promise<
          Context.Context<unknown>
        >,
    )
  const layer = Layer.effect(keyOf(group), Effect.map(Effect.context<Required>(), builder))
  return layer as unknown as Layer.Layer<Provided, Failed, Required>
}

/** Adds the handlers of `group`, if they are loaded on demand. */
export async function withGroup(
  context: Context.Context<unknown>,
  group: string,
  scope: Scope.Scope,
): Promise<Context.Context<unknown>> {
  const build = Context.getOrUndefined(context, keyOf(group))
  return build ? Context.merge(context, await build(scope)) : context
}
