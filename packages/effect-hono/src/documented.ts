import * as Context from "effect/Context"
import type * as Schema from "effect/Schema"

/** A part of an OpenAPI document. Wherever it has a JSON Schema, an Effect schema may stand. */
type Fragment = Readonly<Record<string, unknown>>

export type ZodGenerator = new () => {
  readonly openAPIRegistry: { registerPath(route: never): void }
  getOpenAPI31Document(config: { openapi: string; info: { title: string; version: string } }): object
}

/** What a document says beyond, or short of, the endpoint. None of it bears on a request. */
export interface Documentation {
  /** Schemas of parameters that middleware in front of the endpoint checks. */
  readonly path?: ReadonlyArray<Schema.Top>
  readonly query?: ReadonlyArray<Schema.Top>
  readonly header?: ReadonlyArray<Schema.Top>
  readonly cookie?: ReadonlyArray<Schema.Top>
  readonly parameters?: ReadonlyArray<Fragment>
  /** Its fields go over those that the payload gives. */
  readonly requestBody?: Fragment
  /** Each takes the place of the endpoint's own for its status, and `null` leaves that out. */
  readonly responses?: Readonly<Record<string, Fragment | null>>
  readonly components?: Readonly<Record<string, Fragment>>
  /** The parts of the request that are left out. */
  readonly omit?: ReadonlyArray<"params" | "query" | "headers" | "payload">
  /** Describes schemas as @hono/zod-openapi's generator does. */
  readonly like?: "zod-to-openapi"
  /** `false` leaves out how long a tuple is, as Zod does before 4.5. */
  readonly tupleLengths?: boolean
  /** `OpenAPIHono`, which then describes each `fromZod` itself. Only it knows Zod 3, and what `.openapi()` has added. */
  readonly zodBy?: ZodGenerator
}

/** For a group or an endpoint. The fields of the endpoint's go over those of the group's. */
export const Documented = /* @__PURE__ */ Context.Reference<Documentation>("effect-hono/Documented", {
  defaultValue: () => ({}),
})
