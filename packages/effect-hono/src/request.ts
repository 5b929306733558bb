// Decodes a request from what Hono's own validators would see.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import type * as HttpApiError from "effect/http-api/HttpApiError"
import { toPlain } from "effect-schema-extras"
import type { Context as HonoContext } from "hono"
import { validator } from "hono/validator"
import { mayHoldClass } from "./classes.ts"
import { PayloadRequired } from "./contract.ts"
import { keysOf } from "./document.ts"
import { type Endpoint, payloadOf } from "./endpoints.ts"
import type { Exchange } from "./exchange.ts"

type Target = "param" | "query" | "header" | "json"

/** A part of a request that its schema refused. */
export interface Invalid {
  readonly target: Target
  readonly data: unknown
  /** As in Standard Schema. */
  readonly issues: ReadonlyArray<{ readonly message: string; readonly path?: ReadonlyArray<unknown> | undefined }>
}

/** It puts the decoded parts into `request`, up to the first that is invalid. */
export type Decoder = (
  exchange: Exchange,
  request: Record<string, unknown>,
) => Effect.Effect<Invalid | undefined, never, unknown>

export function decoderOf({ endpoint, mergedAnnotations }: Endpoint): Decoder {
  const parts = (
    [
      ["params", "param", endpoint.params],
      ["query", "query", endpoint.query],
      ["headers", "header", endpoint.headers],
      ["payload", "json", payloadOf(endpoint)],
    ] as const
  ).flatMap(([name, target, schema]) =>
    schema
      ? {
          name,
          target,
          schema,
          decode: SchemaParser.decodeUnknownEffect(schema, { errors: "all" }),
          hasClass: mayHoldClass(schema),
        }
      : [],
  )
  const spellings = new Map((endpoint.headers ? keysOf(endpoint.headers) : []).map((key) => [key.toLowerCase(), key]))
  const mayLackPayload = Context.get(mergedAnnotations, PayloadRequired) === false

  return Effect.fnUntracedEager(function* ({ c, validated }: Exchange, request: Record<string, unknown>) {
    for (const { name, target, schema, decode, hasClass } of parts) {
      const known: unknown = validated?.[name] === schema ? c.req.valid(target as never) : undefined
      if (known !== undefined) {
        request[name] = known
        continue
      }
      if (
        target === "json" &&
        mayLackPayload &&
        !/^application\/([\w.-]+\+)?json/i.test(c.req.header("content-type") ?? "")
      ) {
        request[name] = {}
        continue
      }
      const given = target === "json" ? yield* Effect.promise(() => bodyOf(c)) : READERS[target](c)
      const entries = target === "header" ? Object.entries(given as object) : undefined
      const data = entries
        ? Object.fromEntries(entries.map(([key, value]) => [spellings.get(key) ?? key, value]))
        : given
      const decoded = yield* Effect.matchEager(decode(data), { onFailure: Result.fail, onSuccess: Result.succeed })
      if (Result.isFailure(decoded)) {
        const { issues } = SchemaIssue.makeFormatterStandardSchemaV1()(decoded.failure)
        const shown = entries ? Object.fromEntries(entries.filter(([key]) => key !== "cookie")) : data
        return { target, data: shown, issues }
      }
      request[name] = hasClass ? toPlain(decoded.success) : decoded.success
    }
    return undefined
  })
}

const READERS = {
  param: (c: HonoContext): unknown => c.req.param(),
  header: (c: HonoContext): unknown => c.req.header(),
  query: queryOf,
}

/** As Hono's validator reads it. */
export function queryOf(c: HonoContext): Record<string, string | Array<string>> {
  if (!c.req.url.includes("?")) return {}
  return Object.fromEntries(
    Object.entries(c.req.queries()).map(([key, all]) => [key, all.length === 1 ? (all[0] as string) : all]),
  )
}

/** Which content types count, and how a malformed body is refused, differs between Hono's releases. */
async function bodyOf(c: HonoContext): Promise<unknown> {
  let given: unknown
  const keep = (value: unknown): unknown => {
    given = value
    // What a validator in front has stored stays.
    return c.req.valid("json" as never)
  }
  await validator("json", keep)(c, async () => undefined)
  return given
}

/** For an endpoint that Effect decodes. */
export function invalidFrom(
  { kind, cause }: HttpApiError.HttpApiSchemaError,
  c: HonoContext,
): Promise<Invalid> | undefined {
  const target = ({ Params: "param", Query: "query", Headers: "header", Payload: "json" } as const)[kind as "Query"] as
    | Target
    | undefined
  if (!target) return undefined
  const { issues } = SchemaIssue.makeFormatterStandardSchemaV1()(cause.issue)
  const { cookie: _, ...headers } = c.req.header()
  const data =
    target === "json"
      ? c.req.json().catch(() => undefined)
      : Promise.resolve(target === "header" ? headers : READERS[target](c))
  return data.then((given: unknown) => ({ target, data: given, issues }))
}
