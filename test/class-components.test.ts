// A class is a component in Effect's documents where its Zod form was written out. That must change no meaning.
import { Schema } from "effect"
import { withDefault } from "effect-schema-extras"
import { Hono } from "hono"
import {
  describeRoute,
  generateSpecs,
  resolver,
  validator,
} from "./example-app/node_modules/hono-openapi/dist/index.js"
import { expect, test } from "vitest"
import { zod } from "effect-zod"
import { failures, parity } from "../packages/parity/src/index.ts"
import { forResolver, forValidator } from "../packages/effect-hono/src/index.ts"

class User extends Schema.Class("User")({ name: Schema.String, role: Schema.String.pipe(withDefault("member")) }) {
  static zod = zod(this, { nameAs: "none" })
}
class Id extends Schema.Class("Id")({ id: Schema.NonEmptyString }) {
  static zod = zod(this, { nameAs: "none" })
}
class Search extends Schema.Class("Search")({ text: Schema.String, tag: Schema.optional(Schema.String) }) {
  static zod = zod(this, { nameAs: "none" })
}
class Shared extends Schema.Class("Own")({ a: Schema.String }, { meta: { ref: "Shared" } }) {
  static zod = zod(this, { nameAs: "none" })
}
const Team = Schema.Struct({ lead: User.annotate({ description: "The lead" }), deputy: User, shared: Shared })

function documentOf(input, output) {
  const answers = (schema) =>
    describeRoute({
      responses: { 200: { description: "", content: { "application/json": { schema: resolver(output(schema)) } } } },
    })
  const handler = (c) => c.json({})
  const app = new Hono()
    .post("/users/:id", answers(User), validator("param", input(Id)), validator("json", input(User)), handler)
    .get("/users", answers(Team), validator("query", input(Search)), handler)
    .get("/find", answers(Id), validator("query", input(Id)), handler)
    .put("/teams", answers(Search), validator("json", input(Team)), handler)
  return generateSpecs(app)
}

test("forValidator and forResolver document classes as their unnamed Zod forms mean", async () => {
  const [before, after] = [await documentOf(zod, zod), await documentOf(forValidator, forResolver)]
  expect(failures(await parity(before, after))).toEqual([])
  expect(Object.keys(after.components.schemas)).toEqual(expect.arrayContaining(["User", "Shared"]))
  expect(Object.keys(after.components.schemas)).not.toContain("Own")
})
