// Decodes a request from what Hono's own validators would see.
import { Context, Effect, Result, Schema, SchemaIssue } from "effect"
import { toPlain } from "effect-schema-extras"
import type { Context as HonoContext } from "hono"
import { validator } from "hono/validator"
import { PayloadRequired } from "./contract.ts"
import { keysOf } from "./document.ts"
import { type Endpoint, payloadOf } from "./endpoints.ts"

type Target = "param" | "query" | "header" | "json"

/** A part of a request that its schema refused. */
export interface Invalid {
  readonly target: Target
  readonly data: unknown
  /** As in Standard Schema. */
  readonly issues: ReadonlyArray<{ readonly message: string; readonly path?: ReadonlyArray<unknown> | undefined }>
}

export type Decoder = (c: HonoContext) => Effect.Effect<Result.Result<Record<string, unknown>, Invalid>, never, unknown>

export function decoderOf({ endpoint, mergedAnnotations }: Endpoint): Decoder {
  const parts = (
    [
      ["params", "param", endpoint.params],
      ["query", "query", endpoint.query],
      ["headers", "header", endpoint.headers],
      ["payload", "json", payloadOf(endpoint)],
    ] as const
  ).flatMap(([name, target, schema]) =>
    schema ? { name, target, decode: Schema.decodeUnknownEffect(schema, { errors: "all" }) } : [],
  )
  const spellings = new Map((endpoint.headers ? keysOf(endpoint.headers) : []).map((key) => [key.toLowerCase(), key]))
  const mayLackPayload = Context.get(mergedAnnotations, PayloadRequired) === false

  return Effect.fnUntraced(function* (c: HonoContext) {
    const request: Record<string, unknown> = {}
    for (const { name, target, decode } of parts) {
      if (
        target === "json" &&
        mayLackPayload &&
        !/^application\/([\w.-]+\+)?json/i.test(c.req.header("content-type") ?? "")
      ) {
        request[name] = {}
        continue
      }
      const given = yield* Effect.promise(() => read(c, target))
      const entries = target === "header" ? Object.entries(given as object) : undefined
      const data = entries
        ? Object.fromEntries(entries.map(([key, value]) => [spellings.get(key) ?? key, value]))
        : given
      const decoded = yield* Effect.result(decode(data))
      if (Result.isFailure(decoded)) {
        const { issues } = SchemaIssue.makeFormatterStandardSchemaV1()(decoded.failure.issue)
        const shown = entries ? Object.fromEntries(entries.filter(([key]) => key !== "cookie")) : data
        return Result.fail<Invalid>({ target, data: shown, issues })
      }
      request[name] = toPlain(decoded.success)
    }
    return Result.succeed(request)
  })
}

async function read(c: HonoContext, target: Target): Promise<unknown> {
  let given: unknown
  const keep = (value: unknown): unknown => {
    given = value
    // What a validator in front has stored stays.
    return c.req.valid(target as never)
  }
  await validator(target, keep)(c, async () => undefined)
  return given
}
