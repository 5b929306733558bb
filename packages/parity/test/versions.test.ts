// Swagger 2.0 and OpenAPI 3.2 as inputs.
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { afterAll, describe, expect, test } from "vitest"
import { stringify } from "yaml"
import { parity } from "../src/index.ts"
import { documentOf, json, lines, object, ref, taking, text } from "./documents.ts"

const info = { title: "Case", version: "1" }
const done = { 204: { description: "Done" } }
const post = (operation) => ({ "/a": { post: { responses: done, ...operation } } })
const swagger = (operation, more = {}) => ({ swagger: "2.0", info, paths: post(operation), ...more })
const openapi = (operation, more = {}) => documentOf(post(operation), { openapi: "3.0.3", ...more })
const defined = (name) => ({ $ref: `#/definitions/${name}` })
const list = { type: "array", items: text }
const short = { ...text, maxLength: 3 }
const given = (place, more) => ({ parameters: [{ name: "p", in: place, ...more }] })
const body = (schema) => given("body", { schema })
const sending = (type, media, required = false) => ({ requestBody: { required, content: { [type]: media } } })
const answering = (response) => ({ responses: { 200: { description: "It", ...response } } })
const FORM = "application/x-www-form-urlencoded"
const between = async (old, now) => lines(await parity(old, now))

describe("a Swagger document equals its twin, and differs from a bare one", () => {
  const secured = { security: [{ key: [] }] }
  const scheme = (old, now) => [
    swagger(secured, { securityDefinitions: { key: old } }),
    openapi(secured, { components: { securitySchemes: { key: now } } }),
  ]
  const urls = { authorizationUrl: "https://example.com/a", tokenUrl: "https://example.com/t", scopes: {} }
  const listing = (place, collectionFormat, style) => [
    swagger(given(place, { ...list, collectionFormat })),
    openapi(given(place, { schema: list, ...style })),
  ]
  test.each([
    [
      "a parameter",
      swagger(given("query", { ...short, required: true })),
      openapi(given("query", { schema: short, required: true })),
    ],
    ["a list in a query", ...listing("query", undefined, { explode: false })],
    ["multi", ...listing("query", "multi", {})],
    ["ssv", ...listing("query", "ssv", { style: "spaceDelimited" })],
    ["pipes", ...listing("query", "pipes", { style: "pipeDelimited" })],
    ["a list in a header", ...listing("header", "csv", {})],
    ["a body", swagger(body(defined("A")), { definitions: { A: short } }), openapi({ requestBody: json(short) })],
    [
      "x-nullable",
      swagger(body({ ...text, "x-nullable": true })),
      openapi({ requestBody: json({ ...text, nullable: true }) }),
    ],
    [
      "an operation's own consumes",
      swagger({ ...body(text), consumes: ["text/csv"] }, { consumes: ["application/xml"] }),
      openapi(sending("text/csv", { schema: text })),
    ],
    [
      "a form with a shared field",
      swagger(
        { parameters: [{ $ref: "#/parameters/A" }, { name: "b", in: "formData", ...list }] },
        { parameters: { A: { name: "a", in: "formData", required: true, ...short } } },
      ),
      openapi(
        sending(FORM, { schema: object({ a: short, b: list }, ["a"]), encoding: { b: { explode: false } } }, true),
      ),
    ],
    [
      "files",
      swagger(given("formData", { type: "array", items: { type: "file" } })),
      openapi(
        sending("multipart/form-data", {
          schema: object({ p: { ...list, items: { ...text, format: "binary" } } }, []),
        }),
      ),
    ],
    [
      "a body of the path",
      { swagger: 2, info, paths: { "/a": { post: { responses: done }, ...body(short) } } },
      openapi({ requestBody: json(short) }),
    ],
    [
      "a body that overrides the path's",
      swagger(
        {},
        { paths: { "/a": { ...post(body(short))["/a"], parameters: [{ name: "q", in: "body", schema: list }] } } },
      ),
      openapi({ requestBody: json(short) }),
    ],
    [
      "a shared response with an operation's own produces",
      swagger(
        { produces: ["text/csv"], responses: { 200: { $ref: "#/responses/A" } } },
        { produces: ["application/xml"], responses: { A: { schema: text, examples: { "text/html": "a" } } } },
      ),
      openapi(answering({ content: { "text/csv": { schema: text } } })),
    ],
    [
      "a header of a response",
      swagger(answering({ headers: { A: short } })),
      openapi(answering({ headers: { a: { schema: short } } })),
    ],
    [
      "a reference into the paths",
      swagger({ ...body(short), ...answering({ schema: { $ref: "#/paths/~1a/post/parameters/0/schema" } }) }),
      openapi({ requestBody: json(short), ...answering(json(short)) }),
    ],
    [
      "a discriminator",
      swagger(body(defined("Pet")), {
        definitions: {
          Pet: { ...object({ kind: text }), discriminator: "kind" },
          Cat: { allOf: [defined("Pet"), object({ a: text })] },
        },
      }),
      openapi({
        requestBody: json({
          anyOf: [object({ kind: { enum: ["Pet"] } }), object({ kind: { enum: ["Cat"] }, a: text })],
        }),
      }),
    ],
    [
      "host, basePath and schemes",
      swagger({}, { host: "example.com", basePath: "/v1", schemes: ["https"] }),
      openapi({}, { servers: [{ url: "https://example.com/v1" }] }),
    ],
    ["basic authentication", ...scheme({ type: "basic" }, { type: "http", scheme: "basic" })],
    ["a key", ...scheme(...[1, 2].map(() => ({ type: "apiKey", in: "query", name: "k" })))],
    [
      "OAuth",
      ...scheme(
        { type: "oauth2", flow: "accessCode", ...urls },
        { type: "oauth2", flows: { authorizationCode: urls } },
      ),
    ],
  ])("%s", async (_, old, twin) => {
    expect([await between(old, twin), await between(twin, old)]).toEqual([[], []])
    expect(await between(old, swagger({}))).not.toEqual([])
  })
})

describe("what OpenAPI 3 cannot say is still compared", () => {
  const joined = (place) => (collectionFormat) => swagger(given(place, { ...list, collectionFormat }))
  test.each([
    ["tabs", joined("query"), "tsv", "multi", "breaking"],
    ["pipes in a header", joined("header"), "csv", "pipes", "breaking"],
    ["pipes in a form", joined("formData"), "csv", "pipes", "breaking"],
    [
      "an inner list",
      (collectionFormat) => swagger(given("query", { ...list, items: { ...list, collectionFormat } })),
      "ssv",
      "pipes",
      "breaking",
    ],
    [
      "a response's header",
      (collectionFormat) => swagger(answering({ headers: { a: { ...list, collectionFormat } } })),
      "csv",
      "ssv",
      "breaking",
    ],
    [
      "an empty field",
      (allowEmptyValue) => swagger(given("formData", { ...text, allowEmptyValue })),
      true,
      false,
      "breaking",
    ],
    ["basePath", (basePath) => swagger({}, { basePath }), "/v1", "/v2", "breaking"],
    ["schemes without a host", (scheme) => swagger({}, { schemes: [scheme] }), "http", "https", "unproven"],
    [
      "an operation's schemes",
      (scheme) => swagger({ schemes: [scheme] }, { host: "example.com" }),
      "http",
      "https",
      "unproven",
    ],
    ["an example", (a) => swagger(answering({ examples: { "text/plain": a } })), "a", "b", "docs"],
  ])("%s", async (_, make, old, now, severity) =>
    expect((await parity(make(old), make(now))).differences[0]?.severity).toBe(severity),
  )
})

test.each([
  [
    swagger({ parameters: [...body(text).parameters, ...given("formData", text).parameters] }),
    "paths./a.post has a body parameter beside",
  ],
  [swagger({ parameters: { a: 1 } }), 'paths./a.post.parameters is {"a":1}, not a list of objects'],
  [swagger({ produces: [{}] }), "paths./a.post.produces is [{}], not text"],
  [swagger({ responses: { 200: "fine" } }), 'paths./a.post.responses.200 is "fine", not an object'],
  [swagger({ parameters: [{ $ref: "#/parameters/A" }] }), 'the $ref "#/parameters/A" points to nothing'],
  [swagger({ parameters: [{ $ref: "#/paths/~1a/post/parameters/0" }] }), "only leads back to itself"],
  [swagger({ parameters: [{ $ref: "https://example.com/a.json" }] }), "Pass --follow-remote"],
  [swagger(body(defined("A"))), 'the $ref "#/definitions/A" points to nothing'],
])("refusal %#", (document, message) => expect(parity(swagger({}), document)).rejects.toThrow(message))

describe("in several files", () => {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "parity-"))
  afterAll(() => fs.rmSync(dir, { recursive: true }))

  test("each reference is read from the file that has it", async () => {
    const files = {
      "api.yaml": swagger({}, { paths: { "/a": { $ref: "parts/a.yaml" } }, definitions: { A: short } }),
      "parts/a.yaml": {
        post: {
          parameters: [{ $ref: "../shared/all.yaml#/Body" }],
          responses: { 200: { $ref: "../shared/all.yaml#/It" } },
        },
      },
      "shared/all.yaml": {
        Body: body(object({ a: defined("A"), b: { $ref: "../api.yaml#/definitions/A" } })).parameters[0],
        It: { schema: { $ref: "file.yaml" } },
        definitions: { A: { type: "integer", "x-nullable": true } },
      },
      "shared/file.yaml": { type: "file" },
    }
    for (const [file, data] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true })
      fs.writeFileSync(path.join(dir, file), stringify(data))
    }
    const twin = openapi({
      requestBody: json(object({ a: { type: "integer", nullable: true }, b: short })),
      ...answering(json({ ...text, format: "binary" })),
    })
    expect(await between(path.join(dir, "api.yaml"), twin)).toEqual([])
  })
})

test("OpenAPI 3.2 has the schemas of 3.1, and may refer to itself by $self", async () => {
  const $self = "https://example.com/api"
  const now = { ...taking({ $ref: $self + ref("A").$ref, maxLength: 3 }, { A: text }, "3.2.0"), $self }
  expect(await between(taking(text), now)).toEqual(["breaking request body: was string, is string (length ≤ 3)"])
})
