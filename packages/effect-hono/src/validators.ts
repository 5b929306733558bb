// Hono middleware that validates one part of a request, and answers as Hono's validator libraries do.
import type * as Schema from "effect/Schema"
import type * as StandardSchema from "effect/StandardSchema"
import { type DecodeError, type Decoder, safeParseAsync } from "effect-schema-extras/report"
import type { Context, Env, MiddlewareHandler, TypedResponse } from "hono"
import { validator } from "hono/validator"
import { keysOf } from "./document.ts"
import type { ParseHook, ParseOptions, ResponsesIn, Sent, StandardHook, Target } from "./validator-types.ts"
import type { Writable } from "effect-schema-extras"

type Refusal<Failure> = Response & TypedResponse<{ success: false; error: Failure }, 400, "json">
/** The fourth parameter of `MiddlewareHandler` came with Hono 4.10. */
type Answering<Handler, Answer> = [Answer] extends [never]
  ? Handler
  : Handler extends (...given: infer Given) => unknown
    ? (...given: Given) => Promise<Answer | void>
    : never

/** `zValidator` for an Effect schema. With `typesRefusal` a typed client knows of the 400, as from its release 0.8. */
export function parseValidator<
  T,
  Encoded,
  On extends Target,
  E extends Env,
  P extends string,
  Failure = DecodeError<T>,
  R = never,
  const IsTyped extends boolean = false,
>(
  target: On,
  schema: Decoder<T, Encoded>,
  hook?: ParseHook<Writable<NoInfer<T>>, E, P, NoInfer<Failure>, R>,
  options: ParseOptions<Failure> & { readonly typesRefusal?: IsTyped } = {},
): Answering<
  MiddlewareHandler<E, P, { in: Sent<Writable<Encoded>, On>; out: { [Key in On]: Writable<T> } }>,
  NoInfer<ResponsesIn<R> | (IsTyped extends true ? Refusal<Failure> : never)>
> {
  const parse = (input: unknown): Promise<Outcome> => (options.safeParseAsync ?? safeParseAsync)(schema, input)
  return parsing(target, options.exactHeaders ? undefined : (schema as never), parse, hook as ParseHook) as never
}

type Outcome = Awaited<ReturnType<NonNullable<ParseOptions<unknown>["safeParseAsync"]>>>

/** Headers are spelled as the keys of `spelling`. */
export function parsing(
  target: Target,
  spelling: Schema.Top | undefined,
  parse: (input: unknown) => Promise<Outcome>,
  hook: ((result: never, c: Context) => unknown) | undefined,
): MiddlewareHandler {
  let keys: Map<string, string> | undefined
  const respelled = (headers: object, schema: Schema.Top): object => {
    const known = (keys ??= new Map(keysOf(schema).map((key) => [key.toLowerCase(), key])))
    return Object.fromEntries(Object.entries(headers).map(([key, value]) => [known.get(key) ?? key, value]))
  }
  return validator(target, async (given: object, c) => {
    const data = target === "header" && spelling ? respelled(given, spelling) : given
    const result = await parse(data)
    const own = hook && answerIn(await hook({ data, ...result, target } as never, c))
    return own ? own.response : result.success ? result.data : c.json(result as never, 400)
  }) as MiddlewareHandler
}

export function standardParsing(
  target: Target,
  schema: StandardSchema.StandardSchemaV1,
  hook: StandardHook | undefined,
): MiddlewareHandler {
  return validator(target, async (data: Record<string, unknown>, c) => {
    const result = await schema["~standard"].validate(data)
    const verdict = result.issues ? { error: result.issues, success: false as const } : { success: true as const }
    const own = hook && answerIn(await hook({ data, ...verdict, target }, c))
    if (own || !result.issues) return own ? own.response : (result as { value: unknown }).value
    const shown = target === "header" ? Object.fromEntries(Object.entries(data).filter(isNoCookie)) : data
    return c.json({ data: shown, ...verdict } as never, 400)
  }) as MiddlewareHandler
}

function isNoCookie([name]: [string, unknown]): boolean {
  return name !== "cookie"
}

function answerIn(returned: unknown): { readonly response: unknown } | undefined {
  if (returned instanceof Response) return { response: returned }
  return typeof returned === "object" && returned !== null && "response" in returned ? returned : undefined
}
