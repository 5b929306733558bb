// What a generator needs to wait, fail and run effects as the async function that it replaces did.
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import type * as ManagedRuntime from "effect/ManagedRuntime"
import * as Tracer from "effect/Tracer"
import { type ErrorResponse, isErrorResponse } from "./errors.ts"
import { CurrentExchange } from "./exchange.ts"

/** `await value`. Unlike a callback of `Effect.promise`, the argument may yield, and keeps its narrowed types. */
export function awaited<A>(value: A): Effect.Effect<Awaited<A>> {
  const pending = Promise.resolve(value)
  // The fiber may not get to it in this turn of the event loop.
  pending.catch(() => undefined)
  return Effect.promise(() => pending)
}

/** Throws the effect's error into the generator, where a `catch`, a `finally` or a loop over an iterator sees it. */
export function* orThrow<A, E, R>(
  effect: Effect.Effect<A, E, R>,
): Generator<Effect.Effect<unknown, never, R>, A, unknown> {
  const exit = yield* Effect.exit(effect)
  if (Exit.isFailure(exit)) throw Cause.squash(exit.cause)
  return exit.value
}

/** Runs effects at once, as `Promise.all` does: the first error is the result, and the others run on. */
export function together<const All extends ReadonlyArray<Effect.Effect<unknown, unknown, unknown>>>(
  effects: All,
): Effect.Effect<
  { -readonly [Index in keyof All]: Effect.Success<All[Index]> },
  Effect.Error<All[number]>,
  Effect.Services<All[number]>
> {
  const all: ReadonlyArray<Effect.Effect<unknown, unknown, unknown>> = effects
  const started = Effect.forEach(all, (effect) => Effect.forkDetach(effect, { startImmediately: true }))
  return Effect.flatMap(started, (fibers) => Effect.forEach(fibers, Fiber.join, { concurrency: "unbounded" })) as never
}

/**
 * Gives an effect the services of the app's runtime, and makes a defect of what `runPromise` would reject with. An
 * `ErrorResponse` stays a failure. Under Effect's own server, a service that a layer gives goes before the runtime's.
 */
export function onRuntime<Services, Failed>(
  runtime: ManagedRuntime.ManagedRuntime<Services, Failed>,
): <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, Extract<E, ErrorResponse>, Exclude<R, Services>> {
  return (effect) =>
    Effect.flatMap(runtime.contextEffect, (services) =>
      Effect.updateContext(effect, (given: Context.Context<never>) => joined(given, services) as never),
    ).pipe(
      Effect.catchCause((cause) => {
        const error = Cause.squash(cause)
        return isErrorResponse(error) ? Effect.fail(error) : Effect.die(error)
      }),
    ) as never
}

function joined(given: Context.Context<never>, services: Context.Context<never>): Context.Context<never> {
  // The runtime's tracer never exports a span that another has begun.
  const own = services.mapUnsafe.has(Tracer.Tracer.key) ? Context.omit(Tracer.ParentSpan)(given) : given
  return Context.get(given, CurrentExchange)
    ? Context.merge(own, services)
    : Context.merge(services, Context.omit(Layer.CurrentMemoMap)(own))
}
