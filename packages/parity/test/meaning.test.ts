import { describe, expect, test } from "vitest"
import { parity } from "../src/index.ts"
import { documentOf, json, lines, object, onWire, ref, taking, text } from "./documents.ts"

const pattern = (source) => ({ ...text, pattern: source })
const tagged = (type, more = {}) => object({ type: { const: type }, ...more })

describe("values", () => {
  test.each([
    ["literals", { anyOf: [{ const: 1 }, { const: 2 }] }, { type: "integer", minimum: 1, exclusiveMaximum: 3 }],
    ["booleans", { type: "boolean" }, { enum: [false, true] }],
    [
      "a union inside or outside an object",
      object({ a: { type: ["string", "null"] } }),
      { anyOf: [object({ a: text }), object({ a: { type: "null" } })] },
    ],
    ["patterns of one language", pattern("^\\d{2,3}$"), { ...pattern("^[0-9]*$"), minLength: 2, maxLength: 3 }],
    ["a lookahead", pattern("^(?!.*\\.\\.)[a.]+$"), pattern("^(?:\\.|\\.?a+(?:\\.a+)*\\.?)$")],
    [
      "a tuple",
      { type: "array", prefixItems: [text, text], items: false },
      { type: "array", items: text, maxItems: 2 },
    ],
    [
      "a condition",
      { type: "object", dependentRequired: { a: ["b"] } },
      { type: "object", anyOf: [{ properties: { a: false } }, { required: ["b"] }] },
    ],
  ])("%s in two spellings is no difference", async (_, old, now) =>
    expect(lines(await parity(taking(old), taking(now)))).toEqual([]),
  )

  test("3.0 is read as it is meant", async () => {
    const old = taking(
      object({ a: { allOf: [ref("A")], nullable: true }, b: { ...ref("A"), maxLength: 1 } }),
      { A: text },
      "3.0.3",
    )
    expect(lines(await parity(old, taking(object({ a: { type: ["string", "null"] }, b: text }))))).toEqual([])
  })

  test("each cause is one finding, with a whole body as its witness", async () => {
    const old = { oneOf: [tagged("a", { n: { type: "number" }, tags: { type: "array", items: text } }), tagged("b")] }
    const now = tagged("a", {
      n: { type: "integer" },
      tags: { type: "array", items: { type: ["string", "null"] } },
      id: text,
    })
    const report = await parity(taking(old), taking(now))
    expect(lines(report)).toEqual([
      'breaking request body: "id" is now required',
      "breaking request body: n: was number, is integer",
      'breaking request body: no longer admits the object with type "b"',
      "compatible request body: tags[]: now admits null",
    ])
    expect(report.differences[1].witness).toEqual({ type: "a", n: 0.5, tags: [] })
  })

  test("a change to a shared component lists its operations", async () => {
    const paths = Object.fromEntries(
      ["/a", "/b"].map((path, index) => [
        path,
        { get: { responses: { 200: json(index ? { type: "array", items: ref("A") } : ref("A")) } } },
      ]),
    )
    const version = (values) =>
      documentOf(paths, {
        components: { schemas: { A: object({ state: { enum: values }, next: ref("A") }, ["state"]) } },
      })
    expect(onWire(await parity(version(["on"]), version(["on", "off"])))).toMatchObject([
      {
        severity: "breaking",
        message: 'now admits "off"',
        operations: ["GET /a", "GET /b"],
        witness: { state: "off" },
      },
    ])
  })

  test.each([
    ["a backreference", pattern("^(x)\\1$"), pattern("^xx$")],
    ["a format alone", { ...text, format: "email" }, text],
    ["a changed default", { ...text, default: "a" }, { ...text, default: "b" }],
    [
      "a keyword that is not followed",
      { allOf: [object({ a: text })], unevaluatedProperties: false },
      object({ a: text }),
    ],
  ])("%s is unproven", async (_, old, now) => {
    expect(new Set(onWire(await parity(taking(old), taking(now))).map(({ severity }) => severity))).toEqual(
      new Set(["unproven"]),
    )
  })

  test("keys with the names of Object's members are keys like any other", async () => {
    const old = JSON.parse(
      '{ "type": "object", "properties": { "constructor": { "type": "string" }, "toString": {} } }',
    )
    expect(lines(await parity(taking(old), taking({ ...old, required: ["constructor"] })))).toEqual([
      'breaking request body: "constructor" is now required',
    ])
  })
})

describe("operations", () => {
  const one = (operation, path = "/a", more = {}) =>
    documentOf({ [path]: { get: { responses: {}, ...operation } } }, more)
  const query = (schema, more = {}) => one({ parameters: [{ name: "q", in: "query", schema, ...more }] })
  const numeric = pattern("^[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[Ee][+-]?\\d+)?$")

  test.each([
    [{ type: "number" }, numeric, []],
    [{ type: "boolean" }, { ...text, enum: ["true", "false"] }, []],
    [{ enum: [1, 2] }, { enum: ["1", "2"] }, []],
    [text, { type: ["string", "null"] }, []],
    [{ type: "array", items: { type: "number" } }, { anyOf: [{ type: "array", items: numeric }, numeric] }, []],
    [{ type: "integer", minimum: 1 }, numeric, ["compatible query parameter q: was integer (≥ 1), is number"]],
    [
      { type: "array", items: text },
      text,
      ["breaking query parameter q: was array (≥ 1 items), is array (≥ 1 items, ≤ 1 items)"],
    ],
  ])("query values go by their text, case %#", async (old, now, expected) =>
    expect(lines(await parity(query(old), query(now)))).toEqual(expected),
  )

  test.each([
    [query(text), query(text, { required: true }), ['breaking query parameter q: "q" is now required']],
    [query(text), one({}), ['breaking query parameter q: "q" is gone']],
    [one({}), query(text), ['compatible query parameter q: "q" is new']],
    [
      query({ type: "array" }),
      query({ type: "array" }, { explode: false }),
      ['breaking query parameter q: "q" was written as form, exploded, and is written as form'],
    ],
    [
      one({ requestBody: json(text) }),
      one({ requestBody: { ...json(text), required: true } }),
      ["breaking request body: the body is now required"],
    ],
    [
      one({ requestBody: json(text) }),
      one({ requestBody: { content: { "text/plain": {} } } }),
      ["breaking request body: no longer has application/json", "compatible request body: now has text/plain"],
    ],
    [
      one({ responses: { 200: {} } }),
      one({ responses: { 201: {} } }),
      [
        "breaking response 201: status 201 is now documented",
        "compatible response 200: status 200 is no longer documented",
      ],
    ],
    [
      one({ responses: { 200: { headers: { ETag: { required: true } } } } }),
      one({ responses: { 200: {} } }),
      ['breaking response 200 header etag: "etag" is gone'],
    ],
    [
      one({ responses: { 200: json(text) } }),
      one({ responses: { 200: { content: { "application/json; charset=utf-8": { schema: text } } } } }),
      [],
    ],
    [
      one({}),
      one({}, "/b"),
      ["breaking operation: the operation is gone", "compatible operation: the operation is new"],
    ],
    [one({}, "/a/{id}"), one({ parameters: [{ name: "key", in: "path", schema: text }] }, "/v2/a/{key}"), []],
  ])("case %#", async (old, now, expected) => expect(lines(await parity(old, now))).toEqual(expected))

  test("security goes by what a scheme is, not by its name", async () => {
    const secured = (name) =>
      one({}, "/a", {
        security: [{ [name]: [] }],
        components: { securitySchemes: { [name]: { type: "http", scheme: "Bearer" } } },
      })
    expect(lines(await parity(secured("a"), secured("b")))).toEqual([])
    expect(lines(await parity(secured("a"), one({})))).toEqual([
      "compatible security: a request with no credentials is now let in",
    ])
    expect(lines(await parity(one({}), secured("a")))).toEqual([
      "breaking security: a request with no credentials is no longer let in",
    ])
  })

  test("a slice is compared alone, under its prefix", async () => {
    const old = documentOf({ ...one({}).paths, ...one({}, "/b").paths })
    const now = documentOf({ ...old.paths, ...one({}, "/next/a").paths })
    expect(await parity(old, now, { newPrefix: "/next", onlyMigrated: true })).toMatchObject({
      operations: ["GET /a"],
      differences: [],
    })
    await expect(parity(old, now, { newPrefix: "/nxt", onlyMigrated: true })).rejects.toThrow("No operation is left")
  })

  test("names and descriptions are docs", async () => {
    const { differences } = await parity(
      taking(ref("A"), { A: { ...text, description: "One" } }),
      taking(ref("B"), { B: text }),
    )
    expect(differences.map(({ severity }) => severity)).toEqual(["docs", "docs"])
  })
})
