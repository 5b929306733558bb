import { Schema } from "effect"
import { fromZod, zod } from "effect-zod"
import * as v3 from "effect-zod/v3"
import { expect, test } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod/v3"
import { toJsonSchema } from "../packages/effect-schema-openapi/src/index.ts"

const documented = (fields, side) => toJsonSchema(Schema.Struct(fields), { dialect: "openapi-3.1", side })
const name = { type: "string", minLength: 2 }

test.each([
  ["4", z, fromZod],
  ["3", z3, v3.fromZod],
])("a part under fromZod is documented as Zod %s documents it", (_, { string, number }, wrap) => {
  expect(documented({ name: wrap(string().min(2)), size: wrap(number().default(3)) }, "encoded")).toEqual({
    type: "object",
    properties: { name, size: { type: "number", default: 3 } },
    required: ["name"],
  })
})

test("its definitions are written out, and a default's key is always given", () => {
  const named = z.string().min(2).meta({ id: "Name" })
  const { properties, required } = documented({ names: fromZod(z.array(named).default([])) }, "type")
  expect([properties.names, required]).toEqual([{ type: "array", items: name, default: [] }, ["names"]])
})

test("a nameAs annotation names a class for the bridge as its static did", () => {
  class Plain extends Schema.Class("Plain")({ a: Schema.String }, { nameAs: "none" }) {}
  class Referred extends Schema.Class("Referred")({ a: Schema.String }, { nameAs: "ref" }) {}
  expect([zod(Plain).meta(), zod(Referred).meta()]).toEqual([undefined, { ref: "Referred" }])
})

test.each([
  ["4", z, fromZod],
  ["3", z3, v3.fromZod],
])("under Zod %s, a default that varies is left out", (_, { object, number }, wrap) => {
  const part = wrap(object({ seed: number().default(Math.random), size: number().default(3) }))
  expect(documented({ part }, "encoded").properties.part.properties).toEqual({
    seed: { type: "number" },
    size: { type: "number", default: 3 },
  })
})
