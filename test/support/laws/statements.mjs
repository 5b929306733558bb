// The laws. Each yields `{ value, problem }` wherever a migrated schema breaks it.
import { inspect, isDeepStrictEqual } from "node:util"
import Ajv from "ajv/dist/2020.js"
import * as Arbitrary from "effect/Arbitrary"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { toPlain } from "effect-schema-extras"
import { copyOf, show } from "../../../packages/verify/src/child/values.ts"
import { accepts, couldGive, featuresOf, hasDefault, shapeOf } from "./zod-range.mjs"

const SAMPLES = 10
const ajv = new Ajv({
  strict: false,
  validateFormats: false,
  validateSchema: false,
  meta: false,
  code: { optimize: 0 },
})

/** `{ value }`, or `{ error }` with the message of what was thrown. */
export function attempt(run, input) {
  try {
    return { value: run(copyOf(input)) }
  } catch (error) {
    return { error: String(error?.cause?._tag ? `${error.message}: ${error.cause}` : (error?.message ?? error)) }
  }
}

/** Yields for each value on which `test` throws or returns a problem. */
function* each(values, test) {
  for (const value of values) {
    const outcome = attempt(() => test(value))
    const problem = outcome.error ?? outcome.value
    if (problem) yield { value, problem }
  }
}

/** Without the order of keys, the classes of objects, and the sign of zero. */
function contentOf(value) {
  if (value instanceof Map || value instanceof Set) return [value.constructor.name, ...[...value].map(contentOf)]
  if (Array.isArray(value)) return value.map(contentOf)
  if (Object.prototype.toString.call(value) !== "[object Object]") return value === 0 ? 0 : value
  const entries = Object.entries(value).filter(([, part]) => part !== undefined)
  return Object.fromEntries(entries.map(([key, part]) => [key, contentOf(part)]))
}

const differs = (one, other) => !isDeepStrictEqual(contentOf(one), contentOf(other))
const isOneWay = ({ original }) => featuresOf(original).has("transform")
const throughText = (json) => JSON.parse(JSON.stringify(json))

/** Each takes `{ schema, original, derived, inputs, decoded, values }`. `decoded` pairs each of `values` with its input. */
export const LAWS = {
  is: ({ schema, values }) => each(values, (value) => !Schema.is(schema)(value) && "`is` refuses it"),

  make: ({ schema, values }) =>
    each(values, (value) => {
      const made = schema.make(value)
      return differs(made, value) && `\`make\` gives ${show(made)}`
    }),

  *refuses({ schema, original, inputs }) {
    // Where decoding itself takes more than Zod did, `verify` reports it.
    const isDecoded = (value) => !accepts(original, value) && !attempt(Schema.decodeUnknownSync(schema), value).error
    const tried = inputs.filter((value) => !couldGive(original, value) && !isDecoded(value))
    yield* each(tried, (value) => attempt(Schema.is(schema), value).value && "`is` takes it")
    // A constructor may fill in defaults and drop other keys, so what counts is its result.
    yield* each(tried, (value) => {
      const made = attempt((input) => schema.makeOption(input), value).value
      return made?._tag === "Some" && !couldGive(original, toPlain(made.value)) && `\`make\` gives ${show(made.value)}`
    })
  },

  *defaults({ schema, original, values }) {
    for (const [key, field] of Object.entries(shapeOf(original) ?? {})) {
      if (!hasDefault(field) || !accepts(field, undefined)) continue
      const [expected, again] = [field.parse(undefined), field.parse(undefined)]
      const without = values.slice(0, 1).map((value) => Struct.omit(value, [key]))
      yield* each(without, (value) => {
        const made = schema.make(value)[key]
        const isWrong = differs(expected, again) ? made === undefined : differs(made, expected)
        return isWrong && `\`make\` gives ${show(made)} for ${key}`
      })
    }
  },

  encodes: (subject) =>
    each(isOneWay(subject) ? [] : subject.values, (value) => {
      const again = Schema.decodeUnknownSync(subject.schema)(Schema.encodeSync(subject.schema)(value))
      return differs(again, value) && `it comes back as ${show(again)}`
    }),

  *json(subject) {
    if (isOneWay(subject)) return
    const codec = Schema.toCodecJson(subject.schema)
    yield* each(subject.values, (value) => {
      const again = Schema.decodeUnknownSync(codec)(throughText(Schema.encodeSync(codec)(value)))
      return differs(again, value) && `it comes back as ${show(again)}`
    })
  },

  *arbitrary(subject) {
    const { schema, derived, original, values } = subject
    if (values.length === 0) return
    const sampling = Arbitrary.sampleEffect(Arbitrary.schema(schema), { count: SAMPLES, seed: 1 })
    const samples = Effect.runSync(Effect.mapError(sampling, (error) => new Error(inspect(error, { depth: 3 }))))
    yield* each(samples, (value) => {
      if (!Schema.is(schema)(value)) return "`is` refuses this sample"
      if (isOneWay(subject)) return undefined
      const encoded = Schema.encodeSync(schema)(value)
      return !accepts(derived ?? original, encoded) && `Zod refuses what this sample encodes to, ${show(encoded)}`
    })
  },

  *equivalence({ schema, decoded }) {
    const areEquivalent = Schema.toEquivalence(schema)
    for (const [index, { input, value }] of decoded.entries()) {
      const others = [Schema.decodeUnknownSync(schema)(copyOf(input)), decoded.at(index - 1).value]
      yield* each([value], () => {
        if (!differs(value, others[0]) && !areEquivalent(value, others[0])) return "it differs from its like"
        return differs(value, others[1]) && areEquivalent(value, others[1]) && `it equals ${show(others[1])}`
      })
    }
  },

  *formatter({ schema, values }) {
    const format = Schema.toFormatter(schema)
    yield* each(values, (value) => typeof format(value) !== "string" && "it gives no text")
  },

  *jsonSchema(subject) {
    const { schema, values } = subject
    const document = Schema.toJsonSchemaDocument(schema)
    const admits = ajv.compile(throughText({ ...document.schema, $defs: document.definitions }))
    const encode = Schema.encodeSync(Schema.toCodecJson(schema))
    yield* each(values, (value) => {
      const json = attempt(() => throughText(encode(value)))
      return !json.error && !admits(json.value) && `${JSON.stringify(document)} refuses ${show(json.value)}`
    })
  },
}

/** What each operation makes of each input, as text, to be compared between the interpreter and a compiler. */
export function resultsOf(schema, inputs) {
  const text = ({ value, error }) => error ?? inspect(value, { depth: null, breakLength: Infinity })
  const [decode, encode, is] = [Schema.decodeUnknownSync(schema), Schema.encodeSync(schema), Schema.is(schema)]
  return inputs.map((input) => {
    const decoded = attempt(decode, input)
    const again = (run) => (decoded.error === undefined ? text(attempt(() => run(decoded.value))) : "")
    return {
      decode: text(decoded),
      is: `${text(attempt(is, input))} ${again(is)}`,
      make: `${text(attempt((value) => schema.makeOption(value), input))} ${again((value) => schema.make(value))}`,
      encode: again(encode),
    }
  })
}
