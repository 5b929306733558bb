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

class User extends Schema.Class("User")({ name: Schema.String, role: Schema.String.pipe(withDefault("member")) }) {}
class Id extends Schema.Class("Id")({ id: Schema.NonEmptyString }) {}
class Search extends Schema.Class("Search")({ text: Schema.String, tag: Schema.optional(Schema.String) }) {}
class Shared extends Schema.Class("Own")({ a: Schema.String }, { meta: { ref: "Shared" } }) {}

function documentOf(input, output) {
  const Team = Schema.Struct({ lead: User.annotate({ description: "The lead" }), deputy: User, shared: Shared })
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

test("forValidator and forResolver name classes once the bridge is gone, and mean the same either way", async () => {
  const finished = await documentOf(forValidator, forResolver)
  expect(Object.keys(finished.components.schemas)).toEqual(expect.arrayContaining(["User", "Shared"]))
  expect(Object.keys(finished.components.schemas)).not.toContain("Own")

  for (const schema of [User, Id, Search, Shared]) zod(schema, { nameAs: "none" })
  const [original, bridged] = [await documentOf(zod, zod), await documentOf(forValidator, forResolver)]
  expect(failures(await parity(original, finished))).toEqual([])
  expect(failures(await parity(original, bridged))).toEqual([])
  expect(Object.keys(bridged.components.schemas)).toEqual(Object.keys(original.components.schemas))
})
