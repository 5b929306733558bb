import fs from "node:fs"
import http from "node:http"
import os from "node:os"
import path from "node:path"
import { afterAll, expect, test } from "vitest"
import { formatReport, FORMATS, replay } from "../src/index.ts"

const dir = fs.mkdtempSync(path.join(os.tmpdir(), "replay-"))
afterAll(() => fs.rmSync(dir, { recursive: true }))
const saved = (content, encoding = "utf8") => {
  fs.writeFileSync(path.join(dir, "requests"), content, encoding)
  return path.join(dir, "requests")
}
const app = (answer) => ({ fetch: async (request) => Response.json(await answer(request)) })
const messages = ({ differences }) => differences.map(({ severity, message }) => `${severity}: ${message}`)

test("only safe methods are sent unless asked, and the rest is reported", async () => {
  const methods = []
  const noting = app(({ method }) => methods.push(method) && 1)
  const requests = saved('{"path":"/a"}\n{"method":"delete","path":"/a"}\n')
  expect(messages(await replay(noting, noting, { requests }))).toEqual(["unproven: not sent, since it may change data"])
  expect(methods).toEqual(["GET", "GET"])
  expect(messages(await replay(noting, noting, { requests, unsafe: true }))).toEqual([])
})

test("what the old app varies itself can be excused, and nothing else", async () => {
  let clock = 0
  const [old, now] = [app(() => ({ at: clock++, id: clock, n: 1 })), app(() => ({ at: clock++, n: 2 }))]
  const report = await replay(old, now, { requests: saved('{"path":"/a"}'), excuseVarying: true })
  expect(messages(report).sort()).toEqual([
    'breaking: "id" is gone',
    'breaking: "n" differs',
    'unproven: "at" differs, as it does between two answers of the old app',
  ])
})

test("values, missing keys and key order count, and ignored fields do not", async () => {
  const [old, now] = [
    app(() => ({ a: [{ at: 1, b: 1 }], c: 1, d: 1, e: 1 })),
    app(() => ({ a: [{ at: 2, b: 2 }], e: 1, d: 1 })),
  ]
  expect(messages(await replay(old, now, { requests: saved('{"path":"/"}'), ignore: ["a.at"] }))).toEqual([
    'breaking: "b" differs',
    'breaking: "c" is gone',
    "breaking: the keys of the body have another order",
  ])
})

test("no report holds a credential, even one that an answer repeats", async () => {
  const request = {
    method: "GET",
    url: "https://recorded.example/a?api_key=query-secret",
    headers: [{ name: "Cookie", value: "id=cookie-secret" }],
  }
  const requests = saved(`\ufeff${JSON.stringify({ log: { entries: [{ request }] } })}`, "utf16le")
  const echo = (mark) =>
    app(({ url, headers }) => ({ said: [mark, url, ...headers.values()].join(" "), token: `${mark}-secret` }))
  const report = await replay(echo("old"), echo("new"), { requests, headers: { "X-Mine": "Bearer header-secret" } })
  expect(report.differences).toHaveLength(2)
  for (const format of Object.keys(FORMATS)) expect(formatReport(report, format)).not.toContain("-secret")
})

test("requests from a document reach the bounds of a parameter, over HTTP", async () => {
  const server = http.createServer(({ url }, response) => {
    const { pathname, searchParams } = new URL(url, "http://localhost")
    response.writeHead(Number(searchParams.get("n")) > (pathname.startsWith("/old") ? 500 : 499) ? 400 : 200).end()
  })
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
  const base = `http://127.0.0.1:${server.address().port}`
  const parameters = [{ in: "query", name: "n", schema: { type: "integer", maximum: 500 } }]
  const report = await replay(`${base}/old`, `${base}/new`, {
    document: { openapi: "3.1.0", paths: { "/a": { get: { parameters } } } },
  })
  server.close()
  expect(report.differences).toMatchObject([
    { message: "the status was 200, is 400", witness: { request: "GET /a?n=500" } },
  ])
})

test("a bad line is named, and not quoted", async () => {
  const requests = saved('{"path":"/a"}\r\n{"path": secret}')
  await expect(
    replay(
      app(() => 1),
      app(() => 1),
      { requests },
    ),
  ).rejects.toThrow(/requests:2 is not valid JSON$/)
})
