import { expect, test } from "vitest"
import { Addresses } from "../src/compare/addresses.ts"
import { matchOperations } from "../src/compare/matching.ts"
import { operationsOf } from "../src/documents/operations.ts"
import { parity } from "../src/index.ts"
import { documentOf, lines } from "./documents.ts"

const listed = (urls) => urls.map((url) => (typeof url === "string" ? { url } : url))
const at = (path, ...urls) => documentOf({ [path]: { get: {} } }, { servers: listed(urls) })
const versioned = (variable) => ({ url: "https://a.example/{version}", variables: { version: variable } })
const moved = (was, is) => `breaking servers: the base path was ${was}, and is ${is}`
const mayHaveMoved = (was, is, side) =>
  `unproven servers: the base path was ${was}, and is ${is}, unless the ${side} side, which states no servers, is mounted`

test.each([
  ["a prefix that moves into the server", at("/v1/a"), at("/a", "/v1")],
  ["a prefix that moves out of it", at("/a", "https://a.example/api/v1"), at("/v1/a", "https://a.example/api/")],
  [
    "a prefix that moves into the operation",
    at("/a", "/v1"),
    documentOf({ "/a": { get: { servers: listed(["/v1"]) } } }),
  ],
  ["a host without a path", at("/a"), at("/a", "http://localhost:3000")],
  ["the spelling of a host", at("/a", "https://A.example:443/v1"), at("/a", "https://a.example/v1/")],
  ["the order of servers", at("/a", "/v1", "/v2"), at("/a", "/v2", "/v1")],
  ["a variable for a fixed part", at("/a", "https://a.example/v1"), at("/a", versioned({ default: "v1" }))],
  [
    "another default among the same values",
    ...["v1", "v2"].map((one) => at("/a", versioned({ default: one, enum: ["v1", "v2"] }))),
  ],
  ["servers that become paths", at("/a", "/v1", "/v2"), documentOf({ ...at("/v1/a").paths, ...at("/v2/a").paths })],
  ["a mount where neither side states servers", at("/a"), at("/api/a")],
  ["the root path under a server", at("/", "/api"), at("/api")],
])("%s changes no URL", async (_, old, now) => {
  expect(lines(await parity(old, now))).toEqual([])
  expect(lines(await parity(now, old))).toEqual([])
})

test.each([
  [at("/a", "/v1"), at("/a", "/v2"), [moved("/v1", "/v2")]],
  [at("/a", "a.example/v1"), at("/a", "a.example/v2"), [moved("/v1", "/v2")]],
  [at("/a", "/api"), at("/api/a", "/api"), [moved("/api", "/api/api")]],
  [at("/api/a", "https://a.example"), at("/a", "https://a.example"), [moved("/api", "/")]],
  [at("/a", "/v1"), at("/a"), [moved("/v1", "/")]],
  [at("/a"), at("/a", "https://a.example/v1"), [moved("/", "/v1")]],
  [at("/a", "/api"), at("/v2/a"), [moved("/api", "/v2")]],
  [at("/a", "https://a.example"), at("/api/a"), [mayHaveMoved("/", "/api", "new")]],
  [
    at("/a", "/v1"),
    { ...at("/a", "/v1"), paths: { "/a": { servers: listed(["/v2"]), get: {} } } },
    [moved("/v1", "/v2")],
  ],
  [at("/a", "/v1", "/v2"), at("/a", "/v2"), ["breaking servers: the base path /v1 is gone"]],
  [at("/a", "/v1"), at("/a", "/v1", "/v2"), ["compatible servers: the base path /v2 is new"]],
  [at("/a", versioned({ default: "v1" })), at("/a", versioned({ default: "v2" })), [moved("/v1", "/v2")]],
  [
    at("/a", versioned({ default: "v1" })),
    at("/a", versioned({ default: "v1", enum: ["v1"] })),
    ['unproven servers: the server variable "version" now has an enum'],
  ],
  [
    at("/a", "https://a.example/v1"),
    at("/a", "https://b.example/v1"),
    ["unproven servers: the server https://a.example is no longer listed"],
  ],
  [
    at("/a", "https://a.example/v1", "http://localhost/v1"),
    at("/a", "https://a.example/v2", "http://localhost/v1"),
    [moved("/v1", "/v2")],
  ],
  [at("/a", "https://a.example/v1"), at("/a", "https://a.example/v1", "http://localhost"), []],
])("URLs, case %#", async (old, now, expected) => expect(lines(await parity(old, now))).toEqual(expected))

test("a given prefix is expected, in the path or in the server, and hides nothing else", async () => {
  const between = async (old, now, options) => lines(await parity(old, now, options))
  expect(await between(at("/a", "/api"), at("/next/a", "/api"), { newPrefix: "/next" })).toEqual([])
  expect(await between(at("/a", "/api"), at("/api/a"), { newPrefix: "/api" })).toEqual([])
  expect(await between(at("/a", "/api"), at("/a"), { oldPrefix: "/api" })).toEqual([])
  expect(await between(at("/a", "/v1"), at("/next/a", "/v2"), { newPrefix: "/next" })).toEqual([moved("/v1", "/v2")])
})

test.each([
  [at("/a", "https://a.example/api"), at("/a"), []],
  [at("/a", "https://a.example/api/v1"), at("/v1/a"), []],
  [at("/a", "/api/v1"), at("/v2/a"), [mayHaveMoved("/api/v1", "/v2", "new")]],
  [at("/a", "/v1"), at("/a", "/v2"), [moved("/v1", "/v2")]],
])("a module that states no servers may be mounted anywhere, case %#", (old, now, expected) => {
  const prefixes = { old: "", now: Object.keys(now.paths)[0].slice(0, -"/a".length) }
  const matches = matchOperations(operationsOf(old), operationsOf(now), prefixes)
  const addresses = new Addresses(matches, { isGiven: false, isModule: { old: false, now: true } })
  expect(lines({ differences: addresses.compare(matches[0].old, matches[0].now) })).toEqual(expected)
})
