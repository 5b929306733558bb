import { pipe, Schema } from "effect"
import { HttpApi, HttpApiEndpoint, HttpApiGroup, OpenApi as EffectOpenApi } from "effect/http-api"
import { describe, expect, test } from "vitest"
import { OpenApi } from "../src/index.ts"

const Pet = Schema.Struct({ name: Schema.NullOr(Schema.String) }).annotate({ identifier: "Pet" })
const json = (name) => ({ "application/json": { schema: { $ref: `#/components/schemas/${name}` } } })
const getPet = OpenApi.path("/pets/{id}", OpenApi.operation("get", OpenApi.jsonResponse("200", Pet, "A pet")))

test("every setter", () => {
  const document = OpenApi.openAPI(
    "Pets",
    "2.0.1",
    OpenApi.info(OpenApi.description("All pets"), OpenApi.license("MIT", "https://example.com/mit")),
    OpenApi.server(
      "https://example.com:{port}",
      OpenApi.description("Live"),
      OpenApi.variable("port", "443", OpenApi.enum("443", "8443"), OpenApi.description("TLS")),
    ),
    OpenApi.path(
      "/pets/{id}",
      OpenApi.description("One pet"),
      OpenApi.parameter("id", "path", Schema.Finite),
      OpenApi.operation(
        "put",
        OpenApi.operationId("putPet"),
        OpenApi.summary("Replace"),
        OpenApi.tags("Pets"),
        OpenApi.parameter(
          "q",
          "query",
          Schema.String,
          OpenApi.required,
          OpenApi.allowEmptyValue,
          OpenApi.deprecated,
          OpenApi.description("Why"),
        ),
        OpenApi.jsonRequest(Pet, OpenApi.required, OpenApi.description("The pet")),
        OpenApi.jsonResponse("200", Pet, "Replaced", OpenApi.responseHeaders({ ETag: Schema.String })),
        OpenApi.jsonResponse(204, undefined, "Unchanged"),
      ),
      OpenApi.deprecated,
    ),
  )
  expect(document).toEqual({
    openapi: "3.1.0",
    info: {
      title: "Pets",
      version: "2.0.1",
      description: "All pets",
      license: { name: "MIT", url: "https://example.com/mit" },
    },
    servers: [
      {
        url: "https://example.com:{port}",
        description: "Live",
        variables: { port: { default: "443", enum: ["443", "8443"], description: "TLS" } },
      },
    ],
    paths: {
      "/pets/{id}": {
        description: "One pet",
        parameters: [{ name: "id", in: "path", required: true, schema: { type: "number" } }],
        put: {
          operationId: "putPet",
          summary: "Replace",
          tags: ["Pets"],
          deprecated: true,
          parameters: [
            {
              name: "q",
              in: "query",
              schema: { type: "string" },
              required: true,
              allowEmptyValue: true,
              deprecated: true,
              description: "Why",
            },
          ],
          requestBody: { content: json("Pet"), required: true, description: "The pet" },
          responses: {
            200: { description: "Replaced", content: json("Pet"), headers: { ETag: { schema: { type: "string" } } } },
            204: { description: "Unchanged" },
          },
        },
      },
    },
    components: {
      schemas: {
        Pet: {
          type: "object",
          properties: { name: { anyOf: [{ type: "string" }, { type: "null" }] } },
          required: ["name"],
        },
      },
    },
  })
})

test("setters pipe, change nothing in place, and can write 3.0", () => {
  const empty = OpenApi.openAPI("Pets", "1")
  expect(pipe(empty, getPet)).toEqual(OpenApi.openAPI("Pets", "1", getPet))
  expect(empty.paths).toEqual({})
  expect(pipe(empty, OpenApi.openAPI30, getPet).components?.schemas?.Pet).toMatchObject({
    properties: { name: { nullable: true } },
  })
  expect(() => pipe(empty, getPet, getPet)).toThrow("GET /pets/{id} is described twice")
})

test("merges with the document of an HttpApi", () => {
  const success = Schema.Struct({ legs: Schema.Finite }).annotate({ identifier: "Pet" })
  const api = HttpApi.make("api").add(
    HttpApiGroup.make("pets").add(HttpApiEndpoint.get("first", "/first", { success })),
  )
  const document = OpenApi.openAPI("Pets", "1", getPet, OpenApi.merge(EffectOpenApi.fromApi(api)))
  expect(document).toMatchObject({
    tags: [{ name: "pets" }],
    paths: {
      "/pets/{id}": { get: { responses: { 200: { content: json("Pet") } } } },
      "/first": { get: { responses: { 200: { content: json("Pet_1") } } } },
    },
    components: { schemas: { Pet: { required: ["name"] }, Pet_1: { required: ["legs"] } } },
  })
  expect(() => OpenApi.merge(EffectOpenApi.fromApi(api))(document)).toThrow("described twice")
})

describe("a path that is described in two places", () => {
  const query = (name, schema = Schema.String) => OpenApi.parameter(name, "query", schema)
  const written = (name, type = "string") => ({ name, in: "query", schema: { type } })
  const at = (method, ...setters) => OpenApi.path("/pets", ...setters, OpenApi.operation(method))
  const item = (...setters) => OpenApi.openAPI("Pets", "1", ...setters).paths["/pets"]
  const other = (pathItem) => OpenApi.merge({ openapi: "3.1.0", paths: { "/pets": pathItem } })

  test("has the parameters of both, each once", () => {
    expect(item(at("get", query("key"), query("page")), at("post", query("page"), query("dry")), at("put"))).toEqual({
      parameters: [written("key"), written("page"), written("dry")],
      get: {},
      post: {},
      put: {},
    })
    expect(item(at("get", query("key"), query("key", Schema.Boolean)))?.parameters).toEqual([written("key", "boolean")])
  })

  test("leaves the earlier operation a parameter that the later call changes", () => {
    expect(item(at("get", query("key")), at("post", query("key", Schema.Boolean)))).toEqual({
      parameters: [written("key", "boolean")],
      get: { parameters: [written("key")] },
      post: {},
    })
  })

  test("shares no parameter or server between the operations of two documents", () => {
    const servers = [{ url: "https://example.com" }]
    expect(item(at("get", query("key")), other({ servers, parameters: [written("dry")], post: {} }))).toEqual({
      get: { parameters: [written("key")] },
      post: { servers, parameters: [written("dry")] },
    })
  })

  test("keeps parameters that were given before any operation", () => {
    expect(item(OpenApi.path("/pets", query("key")), other({ get: {} }))).toEqual({
      parameters: [written("key")],
      get: {},
    })
  })
})

test("merging keeps names that end in a number, and follows a new name in a discriminator", () => {
  const $ref = "#/components/schemas/Pet"
  const either = (to) => ({ oneOf: [{ $ref: to }], discriminator: { propertyName: "kind", mapping: { pet: to } } })
  const schemas = { Pet: { type: "object" }, Pet_404: { type: "object" }, Either: either($ref) }
  const document = OpenApi.openAPI("Pets", "1", getPet, OpenApi.merge({ openapi: "3.1.0", components: { schemas } }))
  expect(document.components?.schemas).toEqual({
    Pet: expect.objectContaining({ required: ["name"] }),
    Pet_1: schemas.Pet,
    Pet_404: schemas.Pet_404,
    Either: either(`${$ref}_1`),
  })
})

test("paths share their components, and each method can be described", () => {
  const methods = ["get", "put", "post", "delete", "options", "head", "patch", "trace"] as const
  const strays = OpenApi.path("/strays", ...methods.map((one) => OpenApi.operation(one, OpenApi.jsonRequest(Pet))))
  const { paths, components } = OpenApi.openAPI("Pets", "1", getPet, strays)
  expect(Object.keys(components?.schemas ?? {})).toEqual(["Pet"])
  expect(paths["/strays"]).toEqual(
    Object.fromEntries(methods.map((one) => [one, { requestBody: { content: json("Pet") } }])),
  )
})
