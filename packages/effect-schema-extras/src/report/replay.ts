// The second look at an input that Effect has rejected. It is a generator, so that it can wait for a transformation.
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import type * as SchemaAST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import { parserOf } from "../ast.ts"
import { call, type Call, type Signature } from "../calls.ts"
import type { Callback, ForeignRecipe, Verdict } from "../recipe.ts"
import type { Problem } from "./outline/node.ts"
import { problemsOf } from "./outline/steps.ts"

/** Yields what it has to wait for. */
export type Work<T> = Generator<PromiseLike<unknown>, T, unknown>

export type Decoded = { readonly value: unknown } | { readonly problems: () => Array<Problem> }

/** How many recorded calls are passed over at most. It keeps a callback that changes its argument from being quadratic. */
const LOOK_AHEAD = 16

/** Answers for users' callbacks from the calls that Effect has made, and makes only the others. */
export class Replay {
  readonly #calls = new Map<Callback, { readonly list: Array<Call>; next: number }>()

  constructor(journal: ReadonlyArray<Call>) {
    for (const made of journal)
      if (!this.#calls.get(made.callback)?.list.push(made)) this.#calls.set(made.callback, { list: [made], next: 0 })
  }

  call(callback: Callback, signature: Signature, value: unknown): Call {
    const calls = this.#calls.get(callback)
    const ahead = calls?.list.slice(calls.next, calls.next + LOOK_AHEAD) ?? []
    const index = ahead.findIndex((made) => isAlike(made.value, value))
    if (!calls || index === -1) return call(callback, signature, value)
    calls.next += index + 1
    return ahead[index] as Call
  }
}

/** Effect gave a callback instances of classes, where the report has plain objects. */
function isAlike(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null || depth > 64) return false
  if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime()
  if (a instanceof Map || a instanceof Set)
    return a.constructor === b.constructor && isAlike([...a], [...(b as [])], depth + 1)
  // Any other object of a class may hide its state, and is passed on as it is.
  const isData = Array.isArray(b) ? Array.isArray(a) : Object.getPrototypeOf(b) === Object.prototype
  const keys = Object.keys(a) as Array<keyof typeof a>
  return (
    isData &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && isAlike(a[key], b[key], depth + 1))
  )
}

/** A promise only if the schema has to wait. What a callback throws is thrown on. */
export function outcomeOf(decoding: Effect.Effect<unknown, SchemaIssue.Issue>): Decoded | Promise<Decoded> {
  const finish = (exit: Exit.Exit<unknown, unknown>): Decoded => {
    if (Exit.isSuccess(exit)) return { value: exit.value }
    const issue = Cause.squash(exit.cause)
    if (!SchemaIssue.isIssue(issue)) throw issue
    return { problems: () => problemsOf(issue) }
  }
  const exit = Effect.runSyncExit(decoding)
  const defect = Exit.isFailure(exit) && Cause.squash(exit.cause)
  return Cause.isAsyncFiberError(defect) ? Effect.runPromise(Fiber.await(defect.fiber)).then(finish) : finish(exit)
}

export function* decodeByEffect(ast: SchemaAST.AST, input: unknown): Work<Decoded> {
  return yield* awaited(outcomeOf(parserOf(ast)(input, { errors: "all" })))
}

export function* decodeByZod(replay: Replay, parse: ForeignRecipe["parse"], input: unknown): Work<Verdict> {
  return yield* awaited(replay.call(parse, "value", input).output as Verdict)
}

export function* awaited<T>(value: T | Promise<T>): Work<T> {
  return value instanceof Promise ? ((yield value) as T) : value
}

export function complete<T>(work: Work<T>, sent?: unknown): T | Promise<T> {
  const { done, value } = work.next(sent)
  return done ? value : Promise.resolve(value).then((result) => complete(work, result))
}
