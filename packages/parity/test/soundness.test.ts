// Random pairs of schemas, held against Ajv.
import Ajv from "ajv/dist/2020"
import fc from "fast-check"
import { expect, test } from "vitest"
import { parity } from "../src/index.ts"
import { onWire, ref, taking } from "./documents.ts"

const RUNS = Number(process.env.PARITY_RUNS ?? 400)
const some = (record) => fc.record(record, { requiredKeys: [], noNullPrototype: true })
const small = fc.integer({ min: 0, max: 3 })
const keys = fc.constantFrom("a", "b", "ab")
const scalars = fc.constantFrom(
  null,
  true,
  false,
  -1,
  0,
  0.5,
  1,
  1.5,
  2,
  3,
  4,
  6,
  "",
  "a",
  "b",
  "ab",
  "ba",
  "abc",
  "1",
  "aaaa",
)
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalars,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom("a", "b", "ab", "z"), tie("value"), { noNullPrototype: true }),
  ),
}))

const { schema } = fc.letrec((tie) => {
  const inner = tie("schema")
  const typed = (type, record) => some(record).map((rest) => ({ type, ...rest }))
  const several = fc.array(inner, { minLength: 1, maxLength: 3 })
  return {
    schema: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      fc.oneof(
        fc.constantFrom(true, false, { type: "null" }, { type: "boolean" }, { type: ["string", "null"] }),
        fc.uniqueArray(scalars, { minLength: 1, maxLength: 3 }).map((values) => ({ enum: values })),
        typed("string", {
          minLength: small,
          maxLength: small,
          pattern: fc.constantFrom("^a", "b$", "^[ab]*$", "^(?!ab)", "^(a|ab)+$"),
        }),
        ...["number", "integer"].map((type) =>
          typed(type, { minimum: small, exclusiveMaximum: small, multipleOf: fc.constantFrom(1, 2, 3) }),
        ),
      ),
      typed("array", {
        items: inner,
        prefixItems: several,
        minItems: small,
        maxItems: small,
        uniqueItems: fc.boolean(),
      }),
      typed("object", {
        properties: fc.dictionary(keys, inner, { noNullPrototype: true }),
        required: fc.uniqueArray(keys, { maxLength: 2 }),
        additionalProperties: inner,
      }),
      typed("object", {
        patternProperties: inner.map((one) => ({ "^a": one })),
        propertyNames: fc.constant({ maxLength: 1 }),
        minProperties: small,
        maxProperties: small,
      }),
      fc
        .tuple(fc.constantFrom("anyOf", "oneOf", "allOf"), several)
        .map(([keyword, members]) => ({ [keyword]: members })),
      fc.oneof(
        inner.map((not) => ({ not })),
        fc.constant({ type: "object", properties: { a: ref("Self") } }),
      ),
    ),
  }
})

/** A copy with one part replaced, or spelled another way, so that many pairs are close or equal. */
function varied(node, steps, replacement) {
  const [step, ...more] = steps
  const places =
    typeof node !== "object"
      ? []
      : Object.keys(node).filter(
          (key) => /^(items|additionalProperties|not|properties|\w+Of|prefixItems)$/.test(key) && key !== "multipleOf",
        )
  const key = places[step % places.length]
  if (key === undefined || more.length === 0) {
    return [
      replacement,
      { anyOf: [node, replacement] },
      { not: { not: node } },
      { anyOf: [node, { allOf: [replacement, node] }] },
      { oneOf: [{ allOf: [node, replacement] }, { allOf: [node, { not: replacement }] }] },
    ][step % 5]
  }
  if (!/Of$|^pr/.test(key)) return { ...node, [key]: varied(node[key], more, replacement) }
  const [name] = Object.keys(node[key])
  return name === undefined
    ? node
    : {
        ...node,
        [key]: Object.assign(structuredClone(node[key]), { [name]: varied(node[key][name], more, replacement) }),
      }
}

test("schemas called equal never disagree, and each witness is one", async () => {
  const ajv = new Ajv({ strict: false })
  const counts = { equal: 0, different: 0, unproven: 0 }
  const pairs = fc
    .tuple(schema, fc.array(fc.nat(9), { minLength: 1, maxLength: 3 }), schema)
    .map(([old, steps, other]) => [old, varied(old, steps, other)])
  const values = fc.sample(value, { seed: 5, numRuns: 1500 })
  await fc.assert(
    fc.asyncProperty(pairs, async (pair) => {
      const [old, now] = pair.map((Self) => ajv.compile({ ...ref("Self"), components: { schemas: { Self } } }))
      const found = onWire(await parity(taking(ref("Self"), { Self: pair[0] }), taking(ref("Self"), { Self: pair[1] })))
      const has = (...severities) => found.some(({ severity }) => severities.includes(severity))
      for (const { severity, witness } of found.filter((difference) => difference.severity !== "unproven"))
        expect([old(witness), now(witness)]).toEqual([severity === "breaking", severity !== "breaking"])
      if (!has("breaking", "unproven")) expect(values.find((one) => old(one) && !now(one))).toBeUndefined()
      if (!has("compatible", "unproven")) expect(values.find((one) => now(one) && !old(one))).toBeUndefined()
      counts[found.length === 0 ? "equal" : has("breaking", "compatible") ? "different" : "unproven"]++
    }),
    { seed: 9, numRuns: RUNS },
  )
  if (process.env.PARITY_RUNS) console.log(counts)
  expect(counts.equal).toBeGreaterThan(RUNS / 4)
  expect(counts.different).toBeGreaterThan(RUNS / 8)
  expect(counts.unproven).toBeLessThan(RUNS / 20)
})
