import { Hono } from "hono"
import { expect, test } from "vitest"
import { failures, replay } from "../../parity/src/index.ts"
import { mountHttpApi } from "../src/index.ts"

test("replay excuses a near miss that falls to a catch-all, but not a twin that is missing", async () => {
  const pets = (c) => c.json(["rex"])
  const app = new Hono()
  mountHttpApi(app, async () => ({ httpApi: { routes: [{ method: "GET", path: "/pets", handler: pets }] } }), {
    prefix: "/next",
  })
  app
    .get("/pets", pets)
    .get("/toys", pets)
    .all("*", (c) => c.html("page"))
  const item = { get: { responses: { 200: { description: "" } } } }
  const document = { openapi: "3.1.0", info: { title: "", version: "0" }, paths: { "/pets": item, "/toys": item } }
  const found = failures(await replay(app, app, { newPrefix: "/next", document }))
  expect(found.flatMap(({ operations }) => operations)).toEqual(["GET /toys"])
})
