import * as Effect from "effect/Effect"
import type * as JsonSchema from "effect/JsonSchema"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import { type $ZodType, toJSONSchema } from "zod/v4/core"
import { foreign, type Side, wrapped } from "./contract.ts"
import type { ZodGenerator } from "./documented.ts"

interface Validating<Output> {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown
    readonly types?: { readonly output: Output } | undefined
  }
}

type Outcome =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: ReadonlyArray<{ readonly message: string; readonly path?: ReadonlyArray<PropertyKey> }> }

/**
 * A Zod schema as a whole part of a contract, for one that cannot move to Effect, such as drizzle-zod's. Zod decodes.
 * It cannot encode. A Zod 3 schema is documented as any value, unless `Documented` has `zodBy`.
 */
export function fromZod<Output>(zod: Validating<Output>): Schema.Codec<Output, unknown> {
  const decode = SchemaGetter.transformEffect((input: unknown) =>
    Effect.flatMap(
      Effect.suspend(() => {
        const outcome = zod["~standard"].validate(input) as Outcome | Promise<Outcome>
        return outcome instanceof Promise ? Effect.promise(() => outcome) : Effect.succeed(outcome)
      }),
      (outcome) => {
        if (!outcome.issues) return Effect.succeed(outcome.value)
        const [first = new SchemaIssue.InvalidValue(), ...others] = outcome.issues.map(
          ({ message, path = [] }): SchemaIssue.Issue =>
            new SchemaIssue.Pointer(path, new SchemaIssue.InvalidValue({ message })),
        )
        return Effect.fail(new SchemaIssue.Composite(Schema.Unknown.ast, [first, ...others]))
      },
    ),
  )
  const schema = Schema.Unknown.pipe(
    Schema.decodeTo(Schema.Unknown, { decode, encode: SchemaGetter.forbiddenEncoding }),
  )
  wrapped.set(schema, zod)
  foreign.set(
    schema,
    (side, by) => (by && generated(zod, by)) ?? ("_zod" in zod ? describe(zod as unknown as $ZodType, side) : {}),
  )
  return schema as unknown as Schema.Codec<Output, unknown>
}

const SCHEMA_KEYS = ["type", "anyOf", "oneOf", "allOf", "enum"]

function describe(zod: $ZodType, side: Side): JsonSchema.JsonSchema {
  const json = toJSONSchema(zod, {
    io: side === "encoded" ? "input" : "output",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      const { def } = zodSchema._zod
      if (def.type === "date") Object.assign(jsonSchema, { type: "string", format: "date-time" })
      if (side === "type" && def.type === "object" && !def.catchall) delete jsonSchema.additionalProperties
    },
  })
  // hono-openapi makes a component of each schema that has a `ref` in its metadata.
  const named = new Map<string, unknown>()
  const root = JSON.parse(JSON.stringify(json), (key, value: JsonSchema.JsonSchema | null) => {
    if (
      typeof value?.ref !== "string" ||
      /^(default|const|example)$/.test(key) ||
      !SCHEMA_KEYS.some((one) => one in value)
    )
      return value
    const { ref, $schema: _, $defs, ...schema } = value
    if (!named.has(ref as string)) named.set(ref as string, schema)
    return JSON.stringify(named.get(ref as string)) === JSON.stringify(schema)
      ? { $ref: `#/$defs/${ref}`, $defs }
      : value
  })
  return { ...root, $defs: { ...root.$defs, ...Object.fromEntries(named) } }
}

/** Nothing for a schema that the generator refuses. */
function generated(schema: object, Generator: ZodGenerator): JsonSchema.JsonSchema | undefined {
  const app = new Generator()
  const responses = { 200: { description: "", content: { json: { schema } } } }
  app.openAPIRegistry.registerPath({ method: "get", path: "/", responses } as never)
  try {
    const document = app.getOpenAPI31Document({ openapi: "3.1.0", info: { title: "", version: "" } })
    const { paths, components } = JSON.parse(JSON.stringify(document), (key, value: unknown) =>
      key === "$ref" && typeof value === "string" ? value.replace("#/components/schemas/", () => "#/$defs/") : value,
    )
    return { ...paths["/"].get.responses[200].content.json.schema, $defs: components?.schemas }
  } catch {
    return undefined
  }
}
