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
  /** `input` is the copy that Zod was given. */
  | { readonly kind: "value"; readonly value: unknown; readonly input?: unknown }
  /** Wording issues costs more than finding them, so it waits until someone asks. */
  | { readonly kind: "issues"; readonly issues: () => ReadonlyArray<Issue> }
  | { readonly kind: "threw"; readonly message: string }

/** Another `seed` gives the user's code other random numbers. */
export type Subject = (input: unknown, seed?: number) => Outcome | Promise<Outcome>

interface ZodIssue {
  readonly path: Array<PropertyKey>
  readonly message: string
  readonly code: string
}

type ZodResult =
  | { readonly success: true; readonly data: unknown }
  | { readonly success: false; readonly error: { issues: Array<ZodIssue> } }

interface Payload {
  readonly value: unknown
  readonly issues: Array<object>
}

export interface ZodSchema {
  readonly _zod?: { run(payload: Payload, context: object): Payload | Promise<Payload> }
  safeParse(input: unknown): ZodResult
  safeParseAsync(input: unknown): Promise<ZodResult>
}

/** The project's own `zod/v4/core`. */
export interface ZodCore {
  toJSONSchema(schema: unknown, options: object): unknown
  config(): object
  readonly util: { finalizeIssue(issue: object, context: object, config: object): ZodIssue }
  readonly globalRegistry: { readonly _idmap?: Map<string, unknown> }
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

/** Zod 4's `safeParse` spends most of its time on making an error, so this asks for that only when issues are read. */
export function attempt(schema: ZodSchema, input: unknown, core?: ZodCore): Outcome {
  const context = { async: false }
  const raw = schema._zod?.run({ value: input, issues: [] }, context)
  if (!raw) return outcomeOf(schema.safeParse(input))
  if (raw instanceof Promise) throw new Error("It is asynchronous")
  if (raw.issues.length === 0) return { kind: "value", value: raw.value, input }
  let issues: Array<Issue> | undefined
  return {
    kind: "issues",
    issues: () =>
      (issues ??= raw.issues.flatMap((issue) =>
        core ? issueOf(core.util.finalizeIssue(issue, context, core.config())) : [],
      )),
  }
}

export function isAsyncRefusal(error: unknown): boolean {
  return /\basync|Promise during/i.test(String(error))
}

export function zodSubject(schema: ZodSchema, core: ZodCore | undefined): Subject {
  return (input, seed) => {
    try {
      reseed(seed)
      return attempt(schema, copyOf(input), core)
    } catch {
      // Zod's compiled objects meet a promise with a TypeError, so any error may mean an asynchronous schema.
      reseed(seed)
      return schema.safeParseAsync(copyOf(input)).then(outcomeOf, threw)
    }
  }
}

function outcomeOf(result: ZodResult): Outcome {
  return result.success
    ? { kind: "value", value: result.data }
    : { kind: "issues", issues: () => result.error.issues.map(issueOf) }
}

function issueOf({ path, message, code }: ZodIssue): Issue {
  return { path: pathText(path), message, code }
}

export function effectSubject(library: Effect, schema: EffectSchema, direction: "decode" | "encode"): Subject {
  const { Cause, Effect, Exit, Fiber, SchemaIssue, SchemaParser } = library
  const parse = SchemaParser[`${direction}UnknownEffect`](schema)
  const format = SchemaIssue.makeFormatterStandardSchemaV1()
  const settle = (exit: EffectLibrary.Exit.Exit<unknown, unknown>): Outcome | Promise<Outcome> => {
    if (Exit.isSuccess(exit)) return { kind: "value", value: exit.value }
    const error = Cause.squash(exit.cause)
    if (Cause.isAsyncFiberError(error)) return Effect.runPromise(Fiber.await(error.fiber)).then(settle)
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
      const parsed = parse(copyOf(input), { errors: "all" })
      return settle(Exit.isExit(parsed) ? parsed : Effect.runSyncExit(parsed))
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
