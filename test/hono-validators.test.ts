// effect-hono's adapters against the libraries that they stand in for, on routes that Hono answers.
import { zValidator } from "@hono/zod-validator"
import { Schema } from "effect"
import { withDefault } from "effect-schema-extras"
import { toStandard } from "effect-schema-extras/report"
import { safeParseAsync } from "effect-schema-extras/report/v3"
import { Hono } from "hono"
import { describeRoute, generateSpecs, resolver, validator } from "hono-openapi-1.1"
import { expect, test } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod-3.25"
import { forResolver, forValidator, parseValidator } from "../packages/effect-hono/dist/index.js"

const REQUESTS = [
  { headers: { "x-name": "Ada", cookie: "X-Name=Ada" }, body: new URLSearchParams({ "X-Name": "Ada", more: "1" }) },
  { headers: { "content-type": "application/json" }, body: '{"X-Name":1}' },
  { headers: { "content-type": "application/json" }, body: "{" },
]
const HOOKS = [
  undefined,
  (result, c) => c.json(result, 422),
  async (result, c) => ({ response: c.text(result.target) }),
]

async function answers(middleware, target) {
  const app = new Hono().post("/", middleware, (c) => c.json(c.req.valid(target)))
  const all = await Promise.all(REQUESTS.map((init) => app.request("/?X-Name=a&X-Name=b", { method: "POST", ...init })))
  return Promise.all(all.map(async (answer) => [answer.status, await answer.text()]))
}

test.each(["json", "form", "query", "header", "cookie", "param"])(
  "parseValidator answers as zValidator for %s",
  async (target) => {
    const schema = Schema.Struct({ "X-Name": Schema.String })
    for (const [zod, options] of [[z], [z3, { safeParseAsync }]])
      for (const hook of HOOKS)
        expect(await answers(parseValidator(target, schema, hook, options), target)).toEqual(
          await answers(zValidator(target, zod.object({ "X-Name": zod.string() }), hook), target),
        )
  },
)

test("hono-openapi 1.1 documents and refuses as it did for Zod, and names only what had a name", async () => {
  const appOf = (filter, list) =>
    new Hono().get(
      "/",
      describeRoute({
        responses: { 200: { description: "", content: { "application/json": { schema: resolver(list) } } } },
      }),
      validator("query", filter),
      (c) => c.json([]),
    )
  const tag = z.object({ name: z.string() }).meta({ ref: "Tag" })
  const old = appOf(
    z.object({ q: z.string(), sort: z.string().default("name") }),
    z.array(z.object({ tag, note: z.string().default("") }).meta({ ref: "Note" })),
  )
  class Filter extends Schema.Class("Filter")({ q: Schema.String, sort: Schema.String.pipe(withDefault("name")) }) {}
  class Tag extends Schema.Class("Tag")({ name: Schema.String }, { nameAs: "ref" }) {}
  class Note extends Schema.Class("Note")({ tag: Tag, note: Schema.String.pipe(withDefault("")) }, { nameAs: "ref" }) {}
  const now = appOf(
    forValidator(Filter, { toStandard, before: "1.5" }),
    forResolver(Schema.Array(Note), { before: "1.5" }),
  )

  expect(await generateSpecs(now)).toEqual(await generateSpecs(old))
  expect(await (await now.request("/")).text()).toBe(await (await old.request("/")).text())
})
