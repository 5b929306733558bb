import { expect, test } from "vitest"
import { parity } from "../src/index.ts"
import { documentOf, json, lines, object, onWire, ref, text } from "./documents.ts"

const readOnly = { ...text, readOnly: true }
const writeOnly = { ...text, writeOnly: true }
const closed = (properties, required) => ({ ...object(properties, required), additionalProperties: false })
const schemas = { Id: readOnly, Base: object({ id: readOnly }, []) }
const operation = { post: { requestBody: json(ref("A")), responses: { 200: json(ref("A")) } } }
const both = (A) => documentOf({ "/a": operation }, { components: { schemas: { ...schemas, A } } })
const between = async (old, now) => lines(await parity(both(old), both(now)))

test.each([
  ["on the property", object({ id: readOnly })],
  ["behind a reference", object({ id: ref("Id") })],
  ["in a nullable union", object({ id: { anyOf: [ref("Id"), { type: "null" }] } })],
  ["in another member than required", { allOf: [ref("Base"), { required: ["id"] }] }],
  ["in each arm", { anyOf: [ref("Base"), object({ id: readOnly })], required: ["id"] }],
])("a required property that is read-only %s is only required in a response", async (_, now) =>
  expect(await between({ type: "object" }, now)).toEqual(['compatible response 200: "id" is now required']),
)

test.each([
  [
    object({ id: readOnly }),
    object({ id: { ...readOnly, maxLength: 1 } }),
    ["compatible response 200: id: was string, is string (length ≤ 1)"],
  ],
  [
    object({ key: writeOnly }),
    object({ key: { ...writeOnly, maxLength: 1 } }),
    ["breaking request body: key: was string, is string (length ≤ 1)"],
  ],
  [closed({}), closed({ key: writeOnly }, []), ['compatible request body: "key" is now admitted']],
  [object({ id: text }, []), object({ id: readOnly }, []), ['breaking request body: "id" is now read-only']],
  [closed({ id: text }, []), closed({ id: readOnly }, []), ['breaking request body: "id" is now read-only']],
  [
    object({ id: readOnly }),
    object({ id: text }),
    ['breaking request body: "id" is now required', 'compatible request body: "id" is no longer read-only'],
  ],
  [
    object({ key: text }),
    object({ key: writeOnly }),
    ['breaking response 200: "key" is no longer required', 'compatible response 200: "key" is now write-only'],
  ],
  [object({ key: writeOnly }, []), object({ key: text }, []), ['breaking response 200: "key" is no longer write-only']],
  [{ type: "array", items: text }, { type: "array", items: readOnly }, ["unproven request body: []: readOnly differs"]],
])("case %#", async (old, now, expected) => expect(await between(old, now)).toEqual(expected))

test("a witness holds no property that is not sent, also in a recursion", async () => {
  const tree = (name) => object({ id: readOnly, kids: { type: "array", items: ref("A") }, name })
  const found = onWire(await parity(both(tree(text)), both(tree({ ...text, minLength: 1 }))))
  expect(found.map(({ witness }) => witness)).toEqual([
    { kids: [], name: "" },
    { id: "a", kids: [], name: "" },
  ])
})

test("the request of a webhook carries read-only properties, and its response does not", async () => {
  const hook = (A) => documentOf({}, { webhooks: { done: operation }, components: { schemas: { A } } })
  expect(lines(await parity(hook(object({ id: readOnly })), hook({ type: "object" })))).toContain(
    'breaking request body: "id" is no longer required',
  )
  expect(lines(await parity(hook({ type: "object" }), hook(object({ id: readOnly }))))).toEqual([
    'compatible request body: "id" is now required',
  ])
})
