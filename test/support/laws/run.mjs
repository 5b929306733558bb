// Bundled with a project's schemas. The bundle is loaded three times, since a compiler cannot be turned off again.
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaAOTCompiler from "effect/schema/SchemaAOTCompiler"
import { runtime } from "effect/schema/SchemaCompiler/runtime"
import * as SchemaJITCompiler from "effect/schema/SchemaJITCompiler"
import * as SchemaParser from "effect/SchemaParser"
import { freezeClockAndChance, reseed } from "../../../packages/verify/src/child/determinism.ts"
import { effectReader } from "../../../packages/verify/src/child/effect-reader.ts"
import { inputsFor } from "../../../packages/verify/src/child/inputs.ts"
import { show } from "../../../packages/verify/src/child/values.ts"
import { zodReader } from "../../../packages/verify/src/child/zod-reader.ts"
import { exemptionFor } from "./exemptions.mjs"
import { attempt, LAWS, resultsOf } from "./statements.mjs"
import { featuresOf } from "./zod-range.mjs"

const MAX_VALUES = 6

/** At most `count`, evenly spaced. */
const spread = (list, count) => list.filter((_, at) => (at * count) % list.length < count)

const astsOf = ({ ast }) => [ast, SchemaAST.toType(ast), SchemaAST.flip(ast)]

export const ENGINES = {
  interpreter() {},
  jit: (schema) => astsOf(schema).forEach(SchemaJITCompiler.enable),
  aot(schema) {
    const asts = astsOf(schema)
    const operations = [["decode"], ["is", "make"], ["decode"]]
    const source = SchemaAOTCompiler.compile(asts.map((ast, at) => ({ ast, operations: operations[at] })))
    const body = source.replace(/^import .*$/m, "").replace("export function install", "return function")
    new Function("runtime", body)(runtime)(asts)
  },
}

export function resultsUnder(engine, { schema }, inputs) {
  ENGINES[engine](schema)
  reseed()
  return resultsOf(schema, inputs)
}

/** `copies` are the bundle's other two instances, by engine. */
export function check(subjects, copies) {
  freezeClockAndChance()
  Error.stackTraceLimit = 0
  return subjects.map((subject, index) => {
    const { schema, original } = subject
    const inputs = inputsFor(
      [
        { node: original, reader: zodReader },
        { node: schema.ast, reader: effectReader({ Schema, SchemaParser }) },
      ],
      1,
    )
    const decode = Schema.decodeUnknownSync(schema)
    const outcomes = inputs.map((input) => ({ input, ...attempt(decode, input) }))
    const distinct = new Map(outcomes.filter(({ error }) => error === undefined).map((one) => [show(one.value), one]))
    const some = (list) => (subject.isThorough ? list : spread(list, MAX_VALUES))
    const decoded = some([...distinct.values()])
    const given = { ...subject, inputs, decoded, values: decoded.map(({ value }) => value) }

    const compared = [...decoded.map(({ input }) => input), ...some(inputs)]
    const expected = resultsUnder("interpreter", subject, compared)
    const agreement = (engine) =>
      function* () {
        const results = copies[engine].resultsUnder(engine, copies[engine].subjects[index], compared)
        for (const [at, result] of results.entries())
          for (const [operation, text] of Object.entries(result))
            if (text !== expected[at][operation])
              yield { value: compared[at], problem: `${operation} gives ${text}, not ${expected[at][operation]}` }
      }

    const features = new Set([...featuresOf(original), ...(subject.isRandom ? ["random checks"] : [])])
    const broken = Object.entries({ ...LAWS, jit: agreement("jit"), aot: agreement("aot") }).flatMap(([law, test]) => {
      const { value: found, error } = attempt(() => [...test(given)])
      const cases = (found ?? [{ problem: error }]).map((one) => ({
        law,
        ...("value" in one && { value: show(one.value) }),
        problem: one.problem,
        exemption: exemptionFor(law, { ...one, features, original }),
      }))
      return [...new Map(cases.toReversed().map((one) => [one.exemption, one])).values()]
    })
    return { decoded: decoded.length, broken }
  })
}
