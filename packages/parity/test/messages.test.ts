// What stands around the schemas of a request and a response.
import { describe, expect, test } from "vitest"
import { formatReport, parity } from "../src/index.ts"
import { documentOf, json, lines, object, onWire, ref, text } from "./documents.ts"

const list = { type: "array", items: text }
const nullable = { type: ["string", "null"] }
const post = (operation, more) => documentOf({ "/a": { post: operation } }, more)
const content = (...types) => ({ content: Object.fromEntries(types.map((type) => [type, { schema: text }])) })
const takes = (...types) => post({ requestBody: content(...types) })
const gives = (...types) => post({ responses: { 200: content(...types) } })
const given = (...parameters) => post({ parameters: parameters.map((one) => ({ name: "q", in: "query", ...one })) })
const table = (rows) =>
  test.each(rows)("%s", async (_, old, now, ...expected) => expect(lines(await parity(old, now))).toEqual(expected))

describe("callbacks", () => {
  const calling = (operation, { name = "done", url = "{$request.query.url}" } = {}) =>
    post({ callbacks: { [name]: { [url]: { post: operation } } } })
  const sending = (schema) => calling({ requestBody: json(schema) })
  const expecting = (schema) => calling({ responses: { 200: json(schema) } })
  const looping = (schema) => {
    const callbacks = { done: { $ref: "#/components/callbacks/Done" } }
    const Done = { "{$url}": { post: { requestBody: json(ref("Event")), callbacks } } }
    return post({ callbacks }, { components: { callbacks: { Done }, schemas: { Event: schema } } })
  }
  const hook = (operation) => documentOf({}, { webhooks: { done: { post: operation } } })

  table([
    [
      "the API sends more",
      sending(text),
      sending(nullable),
      "breaking callback done POST request body: now admits null",
    ],
    [
      "it sends less",
      sending(nullable),
      sending(text),
      "compatible callback done POST request body: no longer admits null",
    ],
    [
      "it takes less back",
      expecting(nullable),
      expecting(text),
      "breaking callback done POST response 200: no longer admits null",
    ],
    ["another name", calling({}), calling({}, { name: "finished" })],
    [
      "another URL",
      calling({}),
      calling({}, { url: "{$url}" }),
      "breaking callback done: the callback went to {$request.query.url}, and goes to {$url}",
    ],
    ["a new one", post({}), calling({}), "compatible callback done: the callback POST {$request.query.url} is new"],
    [
      "one that calls itself turns round each time",
      looping(text),
      looping(nullable),
      "breaking callback done POST request body: now admits null",
      "compatible callback done POST callback done POST request body: now admits null",
    ],
    [
      "a webhook that stops authenticating",
      hook({ security: [{ key: [] }] }),
      hook({}),
      "breaking security: a request with no credentials is now let in",
    ],
    [
      "a webhook with a new header",
      hook({}),
      hook({ parameters: [{ name: "a", in: "header", required: true }] }),
      'compatible header parameter a: "a" is new, and required',
    ],
  ])
})

describe("media types", () =>
  table([
    [
      "a response loses one",
      gives("application/json", "text/csv"),
      gives("text/csv"),
      "breaking response 200: no longer has application/json",
    ],
    [
      "a response gains one",
      gives("text/csv"),
      gives("application/json", "text/csv"),
      "compatible response 200: now has application/json",
    ],
    ["a response may now be anything", gives("text/csv"), gives("*/*"), "breaking response 200: now has */*"],
    [
      "a response becomes definite",
      gives("image/*"),
      gives("image/png"),
      "compatible response 200: no longer has image/*",
    ],
    ["a request's range narrows", takes("image/*"), takes("image/png"), "breaking request body: no longer has image/*"],
    ["case and UTF-8", takes("Text/Plain; charset=UTF-8"), takes("text/plain")],
    [
      "another charset",
      gives("text/plain"),
      gives("text/plain; charset=latin1"),
      "breaking response 200: no longer has text/plain",
      "compatible response 200: now has text/plain; charset=latin1",
    ],
    [
      "one of two versions goes",
      takes("application/json; v=1", "application/json; v=2"),
      takes("application/json;v=2"),
      "breaking request body: no longer has application/json; v=1",
    ],
    [
      "the items of a stream",
      ...[text, nullable].map((itemSchema) =>
        post({ responses: { 200: { content: { "application/jsonl": { itemSchema } } } } }),
      ),
      "breaking response 200: []: now admits null",
    ],
    [
      "the only success goes",
      post({ responses: { 200: {}, 404: {} } }),
      post({ responses: { 404: {} } }),
      "breaking response 200: status 200 is no longer documented",
    ],
  ]))

describe("parameters", () => {
  const inPath = (style) =>
    documentOf({ "/{q}": { get: { parameters: [{ name: "q", in: "path", schema: text, style }] } } })
  const as = (...schemas) =>
    given({ content: { "application/json": { schema: schemas[0] }, "text/json": { schema: schemas[1] } } })
  const whole = (schema) => given({ in: "querystring", content: { "application/x-www-form-urlencoded": { schema } } })

  table([
    [
      "defaults spelled out",
      given({ schema: list }),
      given({ schema: list, style: "form", explode: true, allowReserved: false }),
    ],
    ["explode on a scalar", given({ schema: text }), given({ schema: text, explode: false })],
    [
      "a style that shows on a scalar",
      inPath(),
      inPath("label"),
      'breaking path parameter q: "q" was written as simple, and is written as label',
    ],
    [
      "explode behind a union",
      ...[true, false].map((explode) => given({ schema: { anyOf: [list, { type: "null" }] }, explode })),
      'breaking query parameter q: "q" was written as form, exploded, and is written as form',
    ],
    [
      "the cookie style",
      ...["form", "cookie"].map((style) => given({ in: "cookie", schema: text, style })),
      'unproven cookie parameter q: "q" was written as form, exploded, and is written as cookie, exploded',
    ],
    [
      "an exploded object is its keys",
      given({ name: "a", schema: text }, { name: "b", schema: text }),
      given({ schema: object({ a: text, b: text }, []) }),
    ],
    [
      "an exploded object that lacks one",
      given({ name: "a", schema: text }, { name: "b", schema: text }),
      given({ schema: object({ a: text }, []) }),
      'breaking query parameter b: "b" is gone',
    ],
    [
      "each type of its content",
      as(text, nullable),
      as(text, text),
      "breaking query parameter q: no longer admits null",
    ],
    [
      "a querystring",
      whole(object({ a: text }, [])),
      whole(object({ a: text })),
      'breaking querystring parameter q: "a" is now required',
    ],
    [
      "parameters become a querystring",
      given({ schema: text }),
      whole(object({ q: text })),
      "unproven query: the query is now described as one querystring",
    ],
  ])
})

describe("encodings", () => {
  const form = (part, encoding, type = "multipart/form-data") =>
    post({ requestBody: { content: { [type]: { schema: object({ a: part }), encoding: { a: encoding } } } } })
  const file = { ...text, format: "binary" }

  table([
    ["the default type spelled out", form(object({}), {}), form(object({}), { contentType: "application/json" })],
    [
      "a file takes fewer types",
      form(file, { contentType: "image/png, image/gif" }),
      form(file, { contentType: "image/png" }),
      'breaking request body: a: the part "a" may no longer be image/gif',
    ],
    [
      "a file gets a type",
      form(file, {}),
      form(file, { contentType: "image/png" }),
      'breaking request body: a: the part "a" may no longer be */*',
    ],
    [
      "an object gets a style",
      ...[{}, { style: "form" }].map((encoding) => form(object({}), encoding, "application/x-www-form-urlencoded")),
      "unproven request body: the encoding of its parts differs",
    ],
    ["JSON has no parts", ...[{}, { explode: false }].map((encoding) => form(list, encoding, "application/json"))],
  ])
})

describe("security", () => {
  const secured = (...schemes) =>
    post(
      { security: schemes.map((_, index) => ({ [index]: [] })) },
      { components: { securitySchemes: { ...schemes } } },
    )
  const oauth = (flows) => ({ type: "oauth2", flows })
  const from = (tokenUrl, more) => ({ tokenUrl, scopes: {}, ...more })
  const password = (...flow) => secured(oauth({ password: from(...flow) }))

  table([
    [
      "one scheme with two flows, or two with one",
      secured(oauth({ password: from("/a"), clientCredentials: from("/b") })),
      secured(oauth({ clientCredentials: from("/b") }), oauth({ password: from("/a") })),
    ],
    [
      "one of two providers goes",
      secured(oauth({ password: from("/a") }), oauth({ password: from("/b") })),
      password("/b"),
      'breaking security: the tokenUrl of the OAuth flow password was "/a", and is "/b"',
    ],
    [
      "a new flow",
      password("/a"),
      secured(oauth({ password: from("/a"), clientCredentials: from("/a") })),
      "compatible security: the OAuth flow clientCredentials is new",
    ],
    [
      "a new refreshUrl",
      password("/a"),
      password("/a", { refreshUrl: "/b" }),
      'compatible security: the refreshUrl of the OAuth flow password was nothing, and is "/b"',
    ],
    [
      "a URL becomes absolute",
      password("/a"),
      password("https://a.example/a"),
      'unproven security: the tokenUrl of the OAuth flow password was "/a", and is "https://a.example/a"',
    ],
  ])
})

describe("values of the wrong type", () => {
  table([
    [
      "a flag as text",
      given({ required: true, explode: false, schema: list }),
      given({ required: "true", explode: "False", schema: list }),
    ],
    [
      "a flag that only looks true",
      given({ required: "false" }),
      given({ required: "true" }),
      'breaking query parameter q: "q" is now required',
    ],
    ["one scope for a list", post({ security: [{ key: ["read"] }] }), post({ security: [{ key: "read" }] })],
    ["empty parts", post({}), post({ parameters: {}, responses: [], requestBody: null })],
  ])

  test.each([
    [given({ required: "maybe" }), 'paths./a.post.parameters.0.required is "maybe", not true or false'],
    [given({ schema: "string" }), 'parameters.0.schema is "string", not a schema'],
    [post({ security: { key: [] } }), 'post.security is {"key":[]}, not a list'],
    [post({ responses: { 200: "Done" } }), 'responses.200 is "Done", not an object'],
    [post({}, { servers: ["/v1"] }), 'servers.0 is "/v1", not an object'],
  ])("refusal %#", (bad, cause) => expect(parity(post({}), bad)).rejects.toThrow(cause))

  test("an example or a link that leads nowhere does not stop the comparison", async () => {
    const gone = { a: { $ref: "#/gone" } }
    const document = post({
      parameters: [{ name: "q", in: "query", examples: gone }],
      responses: { 200: { links: gone } },
    })
    expect((await parity(document, document)).differences).toEqual([])
  })
})

test("a finding whose severity was corrected keeps the id that stored baselines hold", async () => {
  const ids = async (old, now) => onWire(await parity(old, now)).map(({ id }) => id)
  expect(await ids(gives("application/json"), gives("text/csv"))).toEqual(["31b20322d9f8", "94de80cc3bb3"])
})

test("a difference of the whole document has a row in the reports", async () => {
  const report = await parity(post({}), post({}, { jsonSchemaDialect: "https://example.com/dialect" }))
  expect(report.operations).toEqual(["POST /a"])
  expect(formatReport(report, "junit", { failOn: ["unproven"] })).toMatch(/name="document".*<failure/)
})

describe("a path parameter under another name than its placeholder", () => {
  const at = (placeholder, name, schema) =>
    documentOf({ [`/a/{${placeholder}}`]: { get: { parameters: [{ name, in: "path", schema }] } } })
  table([
    ["is that placeholder's", at("id", "key", { enum: ["a"] }), at("key", "key", { enum: ["a"] })],
    [
      "is compared",
      at("id", "key", { enum: ["a", "b"] }),
      at("id", "id", { enum: ["a"] }),
      'breaking path parameter key: no longer admits "b"',
    ],
  ])
})

describe("spellings of one contract", () => {
  const calling = (url, name = "id") =>
    documentOf({ [`/a/{${name}}`]: { post: { callbacks: { done: { [url]: { post: {} } } } } } })
  const granting = (tokenUrl) =>
    post(
      { security: [{ a: [] }] },
      { components: { securitySchemes: { a: { type: "oauth2", flows: { password: { tokenUrl } } } } } },
    )
  const sending = (type, schema) => post({ requestBody: { content: { [type]: { schema } } } })
  const part = (a) => sending("multipart/form-data", object({ a: { ...text, ...a } }))
  const file = { ...text, format: "binary" }
  table([
    ["a header in a callback's URL", calling("{$request.header.X-Url}"), calling("{$request.header.x-url}")],
    ["a path parameter in it", calling("/b/{$request.path.id}"), calling("/b/{$request.path.key}", "key")],
    ["its braces", calling("$request.body#/url"), calling("{$request.body#/url}")],
    ["escapes in a path", documentOf({ "/é f": { get: {} } }), documentOf({ "/%C3%A9%20f": { get: {} } })],
    ["a token's URL", granting("https://example.com/t"), granting("https://EXAMPLE.com:443/t")],
    ["no body", post({ requestBody: { content: {} } }), post({})],
    ["a file", sending("image/png", file), sending("image/png")],
    ["a file in a form", part(file), part({ contentMediaType: "application/octet-stream" })],
    ["base64", part({ format: "byte" }), part({ contentEncoding: "base64" })],
  ])

  test.each([
    ["an escaped slash", documentOf({ "/a/b": { get: {} } }), documentOf({ "/a%2Fb": { get: {} } })],
    ["the case of a key in a callback's URL", calling("{$request.body#/url}"), calling("{$request.body#/URL}")],
    ["a file's size", sending("image/png"), sending("image/png", { ...file, maxLength: 9 })],
    ["a file's encoding", sending("image/png", file), sending("image/png", { ...text, format: "byte" })],
    ["a part's encoding", part(file), part({ contentEncoding: "base64" })],
    ["a string in JSON", sending("application/json", file), sending("application/json")],
  ])("%s is no spelling", async (_, old, now) => expect(onWire(await parity(old, now))).not.toEqual([]))
})
