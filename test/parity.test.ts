import fs from "node:fs"
import http from "node:http"
import { afterEach, describe, expect, test } from "vitest"
import { parity } from "zod-to-effect/parity"
import "zod-to-effect/vitest"
import { documentOf, json, object, taking, text } from "../packages/parity/test/documents.ts"
import { copyExampleApp } from "./support/example-app.mjs"
import { Workspace } from "./support/workspace.mjs"

const OLD = taking(object({ a: { type: "number" } }))
const NEW = taking(object({ a: { type: "integer" } }))
const files = (more = {}) =>
  new Workspace({ "old.json": JSON.stringify(OLD), "new.json": JSON.stringify(NEW), ...more }, { git: false })
let project
afterEach(() => project?.remove())

describe("inputs", () => {
  const yaml = "openapi: 3.1.0\npaths:\n  /a:\n    post:\n      requestBody:\n        $ref: 'parts/body.yaml#/Body'\n"
  const body = "Body:\n  content:\n    application/json:\n      schema: { $ref: '../a b.json' }\n"

  test("YAML, local references and any encoding read as the clean file does", () => {
    project = files({
      "a b.json": Buffer.from(`\ufeff${JSON.stringify(object({ a: { type: "number" } }))}`, "utf16le"),
      "old.yaml": `\ufeff${yaml.replaceAll("\n", "\r\n")}`,
      "parts/body.yaml": body,
    })
    expect(project.run("parity", "old.yaml", "old.json").status).toBe(0)
    expect(project.json("parity", "old.yaml", "new.json").differences[0]).toMatchObject({
      severity: "breaking",
      operations: ["POST /a"],
      witness: { a: 0.5 },
    })
  })

  test.each([
    ['{ "swagger": "1.2" }', 'is Swagger "1.2"'],
    ['{ "openapi": "4.0.0" }', "Only Swagger 2.0 and OpenAPI 3.0 to 3.2"],
    ["[1]", "is not an OpenAPI document"],
    ['{ "openapi": ', "is not valid JSON"],
    ["", "is empty"],
    [JSON.stringify(taking({ $ref: "#/components/schemas/Gone" })), '"#/components/schemas/Gone" points to nothing'],
    [
      JSON.stringify(taking({ $ref: "#/components/schemas/A" }, { A: { $ref: "#/components/schemas/A" } })),
      "leads back to itself",
    ],
    [JSON.stringify(taking({ $ref: "gone.json" })), "leads nowhere"],
    [`${"[".repeat(1e5)}${"]".repeat(1e5)}`, "nested more than 200 levels"],
    [Buffer.from("openapi: 3.1.0 # caf\xe9", "latin1"), "neither UTF-8 nor UTF-16"],
    [JSON.stringify({ openapi: "3.1.0", paths: { "/": { parameters: [{ name: "a", in: "Query" }] } } }), "not in path"],
  ])("refusal %#", (content, cause) => {
    project = files({ "bad.json": content })
    const { status, stderr } = project.run("parity", "old.json", "bad.json")
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(cause) })
    expect(stderr).toContain("bad.json")
  })

  test("a file past the size limit is refused unread", () => {
    project = files({ "big.json": "" })
    fs.truncateSync(project.path("big.json"), 65 * 2 ** 20)
    expect(project.run("parity", "old.json", "big.json").stderr).toContain("big.json is larger than 64 MB")
  })

  test("a URL is fetched, and a remote reference only when asked", async () => {
    const asked: Array<string> = []
    const server = http.createServer((request, response) => {
      asked.push(request.url)
      response.end(
        JSON.stringify(request.url === "/doc" ? taking({ $ref: "/part" }) : object({ a: { type: "number" } })),
      )
    })
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
    const url = `http://127.0.0.1:${server.address().port}/doc`
    try {
      await expect(parity(OLD, url)).rejects.toThrow("Pass --follow-remote")
      expect(asked).toEqual(["/doc"])
      await expect(url).toHaveParityWith(OLD, { followRemote: true })
    } finally {
      server.close()
    }
  })

  test("a module may hold a Hono app of either generator, or an HttpApi", () => {
    project = copyExampleApp({ git: false }).write({
      "zod-openapi.ts": `import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi"
const content = { "application/json": { schema: z.object({ a: z.string() }) } }
setInterval(() => {}, 1000)
export default new OpenAPIHono().openapi(createRoute({ method: "get", path: "/a", responses: { 200: { description: "A", content } } }), (c) => c.json({ a: "" }))`,
      "api.ts": `import { Schema } from "effect"
import { HttpApi, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
export const Api = HttpApi.make("api").add(HttpApiGroup.make("a").add(HttpApiEndpoint.get("a", "/a", { success: Schema.Struct({ a: Schema.String }) })))`,
    })
    project.link("@hono/zod-openapi", "@hono/zod-openapi")
    expect(project.json("parity", "openapi.json", "src/app.ts#app")).toMatchObject({
      operations: expect.arrayContaining(["POST /api/tasks"]),
      differences: [],
    })
    expect(project.json("parity", "zod-openapi.ts", "api.ts#Api").differences[0]).toMatchObject({
      severity: "compatible",
      message: expect.stringContaining("undeclared keys"),
    })
    expect(project.run("parity", "openapi.json", "api.ts#Apis")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no such export. It has: Api"),
    })
  })
})

test("--fail-on picks the severities that exit with 1", () => {
  project = files()
  const status = (...args) => project.run("parity", ...args).status
  expect([
    status("old.json", "new.json"),
    status("new.json", "old.json"),
    status("new.json", "old.json", "--fail-on", "breaking"),
    status("old.json", "new.json", "--fail-on", "none"),
  ]).toEqual([1, 1, 0, 0])
  expect(status("old.json", "new.json", "--fail-on", "severe")).toBe(2)
})

test("a baseline accepts a difference at its places once it has a reason, and reports stale entries", () => {
  project = files()
  const run = (now, ...more) => project.run("parity", "old.json", now, "--baseline", "accepted.json", ...more)
  expect(run("new.json").stderr).toContain("accepted.json does not exist")
  expect(run("new.json", "--update-baseline").status).toBe(0)
  expect(run("new.json").status).toBe(1)

  project.write({
    "accepted.json": `\ufeff${project.read("accepted.json").replace(/TODO[^"]*/, "Counts were always whole")}`,
  })
  expect(JSON.parse(run("new.json", "--json").stdout)).toMatchObject({
    differences: [],
    accepted: [{ reason: "Counts were always whole" }],
  })
  run("new.json", "--update-baseline")
  // Stored baselines hold this id, so it must never change.
  expect(JSON.parse(project.read("accepted.json").replace(/^\ufeff/, ""))).toEqual({
    version: 1,
    accepted: [
      {
        id: "8b5ae94abced",
        message: "was number, is integer",
        reason: "Counts were always whole",
        places: ["POST /a: request body: a"],
      },
    ],
  })
  expect(run("old.json")).toMatchObject({ status: 0, stdout: expect.stringContaining("1 stale in the baseline") })

  const twice = (document) => JSON.stringify({ ...document, paths: { ...document.paths, "/b": document.paths["/a"] } })
  project.write({ "old.json": twice(OLD), "new.json": twice(NEW) })
  expect(JSON.parse(run("new.json", "--json").stdout).differences).toMatchObject([{ operations: ["POST /b"] }])
  project.write({ "accepted.json": '{ "version": 2, "accepted": [] }' })
  expect(run("new.json")).toMatchObject({ status: 2, stderr: expect.stringContaining("has version 2") })
})

test("text from a document stays text in each format", () => {
  const hostile = "/a`<b>&\u001b[2J\n::error::@all"
  const version = (schema) => JSON.stringify(documentOf({ [hostile]: { get: { responses: { 200: json(schema) } } } }))
  project = files({ "old.json": version(text), "new.json": version({ type: ["string", "null"] }) })
  const { stdout } = project.run(
    "parity",
    "old.json",
    "new.json",
    ...["markdown", "junit", "github"].flatMap((format) => ["--report", `${format}=out/${format}`]),
  )
  const shown = "GET /a`<b>&\\u001b[2J\\u000a::error::@all"
  expect(stdout).toContain(`breaking  now admits null\n  ${shown}: response 200\n  witness null`)
  expect(project.read("out/markdown")).toContain(`  - \`\` ${shown}: response 200 \`\``)
  expect(project.read("out/junit")).toMatch(
    /tests="1" failures="1">\n.*name="GET \/a`&#60;b&#62;&#38;\\u001b.*<failure message="breaking at response 200/,
  )
  expect(project.read("out/github").match(/^::.*/gm)).toEqual([
    `::error title=Parity (breaking)::now admits null%0A${shown}: response 200%0Awitness null`,
  ])
})

test("the matcher shows the differences", async () => {
  await expect(OLD).toHaveParityWith(OLD)
  await expect(NEW).not.toHaveParityWith(OLD)
  await expect(expect(NEW).toHaveParityWith(OLD)).rejects.toThrow("was number, is integer")
  await expect(OLD).toHaveParityWith(NEW, { failOn: ["breaking"] })
})
