// Zod 3, Zod 4 and Effect schemas behind one interface.
import type * as EffectLibrary from "effect"
import { reseed } from "./determinism.ts"
import { copyOf } from "./values.ts"

export type Effect = typeof EffectLibrary
export type EffectSchema = EffectLibrary.Schema.Codec<unknown> & { readonly zod?: unknown }

export interface Issue {
  readonly path: string
  readonly message: string
  readonly code?: string | undefined
}

export type Outcome =
  | { readonly kind: "value"; readonly value: unknown }
  /** Wording issues costs more than finding them, so it waits until someone asks. */
  | { readonly kind: "issues"; readonly issues: () => ReadonlyArray<Issue> }
  | { readonly kind: "threw"; readonly message: string }

/** Another `seed` gives the user's code other random numbers. */
export type Subject = (input: unknown, seed?: number) => Outcome | Promise<Outcome>

type ZodResult =
  | { readonly success: true; readonly data: unknown }
  | {
      readonly success: false
      readonly error: { issues: Array<{ path: Array<PropertyKey>; message: string; code: string }> }
    }

export interface ZodSchema {
  safeParse(input: unknown): ZodResult
  safeParseAsync(input: unknown): Promise<ZodResult>
}

export function isZod(value: unknown): value is ZodSchema {
  return (
    typeof (value as ZodSchema | undefined)?.safeParse === "function" &&
    ("_zod" in (value as object) || "_def" in (value as object))
  )
}

export function isEffect(value: unknown): value is EffectSchema {
  return typeof (value as EffectSchema | undefined)?.ast?._tag === "string"
}

export function zodSubject(schema: ZodSchema): Subject {
  const outcomeOf = (result: ZodResult): Outcome =>
    result.success
      ? { kind: "value", value: result.data }
      : {
          kind: "issues",
          issues: () => result.error.issues.map(({ path, message, code }) => ({ path: pathText(path), message, code })),
        }
  return (input, seed) => {
    try {
      reseed(seed)
      return outcomeOf(schema.safeParse(copyOf(input)))
    } catch (error) {
      if (!/\basync|Promise during/i.test(String(error))) return threw(error)
      reseed(seed)
      return schema.safeParseAsync(copyOf(input)).then(outcomeOf, threw)
    }
  }
}

export function effectSubject(library: Effect, schema: EffectSchema, direction: "decode" | "encode"): Subject {
  const { Cause, Effect, Exit, Fiber, SchemaIssue, SchemaParser } = library
  const parse = SchemaParser[`${direction}UnknownEffect`](schema)
  const format = SchemaIssue.makeFormatterStandardSchemaV1()
  const outcomeOf = (exit: EffectLibrary.Exit.Exit<unknown, unknown>): Outcome | Promise<Outcome> => {
    if (Exit.isSuccess(exit)) return { kind: "value", value: exit.value }
    const error = Cause.squash(exit.cause)
    if (Cause.isAsyncFiberError(error)) return Effect.runPromise(Fiber.await(error.fiber)).then(outcomeOf)
    if (!SchemaIssue.isIssue(error)) return threw(error)
    return {
      kind: "issues",
      issues: () =>
        format(error).issues.map(({ path = [], message }) => ({ path: pathText(path as Array<PropertyKey>), message })),
    }
  }
  return (input, seed) => {
    try {
      reseed(seed)
      return outcomeOf(Effect.runSyncExit(parse(copyOf(input), { errors: "all" })))
    } catch (error) {
      return threw(error)
    }
  }
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split("\n")[0] as string
}

function threw(error: unknown): Outcome {
  return { kind: "threw", message: messageOf(error) }
}

function pathText(path: ReadonlyArray<PropertyKey>): string {
  return path.map(String).join(".")
}
