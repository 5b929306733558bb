// Validates a request against an endpoint's schemas, with the hooks and refusals of the validators that the route had.
import * as Context from "effect/Context"
import type * as Schema from "effect/Schema"
import type * as StandardSchema from "effect/StandardSchema"
import { type DecodeError, type Decoder, safeParseAsync, toStandard } from "effect-schema-extras/report"
import type { Context as HonoContext } from "hono"
import { PayloadRequired, wrapped } from "./contract.ts"
import { type Endpoint, payloadOf } from "./endpoints.ts"
import { namesJson, refuseOtherMedia } from "./media.ts"
import type { ParseHook, ParseOptions, StandardHook } from "./validator-types.ts"
import { parsing, standardParsing } from "./validators.ts"

const PARTS = { param: "params", query: "query", header: "headers", json: "payload" } as const
export type CheckedTarget = keyof typeof PARTS

/** It gives a refusal, or else stores its result for `c.req.valid`. */
export type Check = (c: HonoContext) => Promise<Response | void>

/** What `parseChecks` and `standardChecks` give. */
export interface Checks {
  readonly targets: ReadonlyArray<CheckedTarget>
  readonly make: (target: CheckedTarget, schema: Schema.Top, mayLackPayload: boolean) => Check
}

const done = async (): Promise<void> => undefined

/** As `zValidator` and `createRoute` validate: a refusal is `{ success, error }`. The targets go in the given order. */
export function parseChecks<Failure = DecodeError>(
  targets: ReadonlyArray<CheckedTarget>,
  options: ParseOptions<Failure> & {
    // oxlint-disable-next-line typescript/no-explicit-any -- one hook serves every target and router
    readonly hook?: ParseHook<any, any, any, NoInfer<Failure>> | undefined
    /** Throws a 415 at a body that is not JSON, as @hono/zod-openapi does from 1.6.3. */
    readonly onlyJson?: boolean
  } = {},
): Checks {
  const { hook, onlyJson = false, exactHeaders = false } = options
  const make: Checks["make"] = (target, schema, mayLackPayload) => {
    const own = wrapped.get(schema) as { safeParseAsync?(input: unknown): never } | undefined
    const parse = (input: unknown): ReturnType<NonNullable<ParseOptions<unknown>["safeParseAsync"]>> =>
      own?.safeParseAsync?.(input) ?? (options.safeParseAsync ?? safeParseAsync)(schema as never, input)
    const validate = parsing(target, exactHeaders ? undefined : schema, parse, hook)
    if (target !== "json") return (c) => validate(c, done)
    return async (c) => {
      if (onlyJson) await refuseOtherMedia(c)
      const type = c.req.header("content-type") ?? ""
      const isSkipped = mayLackPayload && !namesJson(onlyJson ? type.toLowerCase() : type)
      return isSkipped ? c.req.addValidatedData("json", {}) : validate(c, done)
    }
  }
  return { targets, make }
}

/** As `sValidator` and hono-openapi's `validator` do: a refusal is `{ data, error, success }`. */
export function standardChecks(
  targets: ReadonlyArray<CheckedTarget>,
  options: {
    readonly hook?: StandardHook | undefined
    /** That of another entry of effect-schema-extras' report. */
    readonly toStandard?: (schema: Decoder) => StandardSchema.StandardSchemaV1
  } = {},
): Checks {
  const make: Checks["make"] = (target, schema) => {
    const own = wrapped.get(schema) as StandardSchema.StandardSchemaV1 | undefined
    const validate = standardParsing(target, own ?? (options.toStandard ?? toStandard)(schema as never), options.hook)
    return (c) => validate(c, done)
  }
  return { targets, make }
}

/** Each check with the part that it decodes, and that part's schema. */
export function checksFor(
  { group, endpoint, mergedAnnotations }: Endpoint,
  { targets, make }: Checks,
): Array<{ readonly part: string; readonly schema: Schema.Top; readonly check: Check }> {
  return targets.map((target) => {
    const part = PARTS[target]
    const schema = part === "payload" ? payloadOf(endpoint) : endpoint[part]
    if (!schema)
      throw new Error(
        `The endpoint "${group.identifier}.${endpoint.identifier}" has no ${part} to check "${target}" by`,
      )
    return { part, schema, check: make(target, schema, Context.get(mergedAnnotations, PayloadRequired) === false) }
  })
}
