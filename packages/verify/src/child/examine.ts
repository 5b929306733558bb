// Runs one old schema against its counterparts.
import type { Sample } from "../protocol.ts"
import { type Difference, type Findings, type Note, type RowProblem, skipped } from "../report.ts"
import { allowanceFor } from "./allowances.ts"
import { type Comparison, describeOutcome, disagreement } from "./compare.ts"
import { effectReader } from "./effect-reader.ts"
import { compareErrors, type Reporter } from "./error-reports.ts"
import { inputsFor } from "./inputs.ts"
import { jsonSchemaDifference } from "./json-schema.ts"
import { named, type Source } from "./outline.ts"
import { shrink } from "./shrink.ts"
import {
  type Effect,
  type EffectSchema,
  effectSubject,
  type Issue,
  type Outcome,
  type Subject,
  type ZodCore,
  type ZodSchema,
  zodSubject,
} from "./subjects.ts"
import { show } from "./values.ts"
import { zodReader } from "./zod-reader.ts"

export interface Case {
  readonly old: ZodSchema
  readonly zod: ZodSchema | undefined
  readonly effect: { readonly schema: EffectSchema; readonly library: Effect } | undefined
  readonly reporter: Reporter | undefined
  readonly allErrors: boolean
  readonly core: ZodCore | undefined
  readonly samples: ReadonlyArray<Sample>
  readonly seed: number
  readonly hasDivisors: boolean
  /** Whether a text stands in the old revision's source. */
  readonly isInSource: (message: string) => boolean
}

/** After this many, further differences of one side are not looked into. */
const MAX_LOOKS = 25
const SOME_ERRORS = 10

export async function examine({
  old,
  zod,
  effect,
  reporter,
  allErrors,
  core,
  samples,
  seed,
  hasDivisors,
  isInSource,
}: Case): Promise<Findings> {
  const context = named.get(zodReader.identity(old))
  const sources: Array<Source> = [{ node: old, reader: zodReader, context }]
  if (effect) sources.push({ node: effect.schema.ast, reader: effectReader(effect.library), context })
  else if (zod) sources.push({ node: zod, reader: { ...zodReader }, context })
  const runOld = zodSubject(old, core)
  const decode = effect && effectSubject(effect.library, effect.schema, "decode")
  const isWritten = ({ code, message }: Issue): boolean =>
    (code === "custom" && !/^(Invalid input$|Input not instance of)/.test(message)) || isInSource(message)
  const sides = [
    decode && { side: "effect" as const, run: decode },
    zod && { side: "zod" as const, run: zodSubject(zod, core) },
  ].flatMap((one) => (one ? { ...one, isWritten, looks: 0 } : []))
  const losesInfinity = !("_zod" in old) && !context?.mentionsInfinity
  const differences: Array<Difference> = []
  const notes: Array<Note> = []

  async function lookInto(input: unknown, side: Comparison & { readonly run: Subject; looks: number }): Promise<void> {
    const observe = async (value: unknown) => {
      const [before, after] = [await runOld(value), await side.run(value)]
      const aspect = disagreement(before, after, side, await runOld(value, 987_654_321))
      const isExplainedBy = async (other: unknown): Promise<boolean> =>
        side.side === "effect" &&
        (after.kind === "value" || (before.kind === "issues" && before.issues()[0]?.code === "invalid_type")) &&
        !disagreement(await runOld(other), after, side)
      const allowance =
        aspect &&
        (await allowanceFor({ input: value, outcomes: [before, after], losesInfinity, hasDivisors, isExplainedBy }))
      return { before, after, aspect, allowance }
    }
    const { aspect, allowance } = await observe(input)
    const isKnown = allowance
      ? notes.some((note) => note.allowance === allowance)
      : differences.some((one) => one.side === side.side && one.aspect === aspect)
    if (!allowance) side.looks++
    if (!aspect || isKnown) return
    const least = await shrink(input, async (candidate) => {
      const seen = await observe(candidate)
      return seen.aspect === aspect && seen.allowance === allowance
    })
    const { before, after } = await observe(least)
    const difference = {
      side: side.side,
      aspect,
      input: show(least),
      old: describeOutcome(before),
      new: describeOutcome(after),
    }
    if (allowance) notes.push({ ...difference, allowance })
    else differences.push(difference)
  }

  const rows = samples.map((sample) => ({ ...sample, value: JSON.parse(sample.json) as unknown }))
  const inputs = [...rows.map(({ value }) => value), ...inputsFor(sources, seed)]
  const rejected: Array<unknown> = []
  let accepted = 0
  for (const input of inputs) {
    const before = await runOld(input)
    if (before.kind === "value") accepted++
    else if (before.kind === "issues") rejected.push(input)
    for (const side of sides)
      if (side.looks < MAX_LOOKS && disagreement(before, await side.run(input), side)) await lookInto(input, side)
  }
  const inDocument = zod && jsonSchemaDifference(old, zod, core)
  if (inDocument) differences.push(inDocument)

  const problems: Array<RowProblem> = []
  for (const { row, value, schema } of rows) {
    const problem = await rowProblem(
      await runOld(value),
      schema !== undefined,
      decode &&
        effect && { decoded: await decode(value), encode: effectSubject(effect.library, effect.schema, "encode") },
    )
    if (problem) problems.push({ row, ...problem })
  }
  const limit = allErrors ? Infinity : SOME_ERRORS
  const errors = effect && reporter && (await compareErrors({ old, schema: effect.schema, reporter, rejected, limit }))
  const counts = { tried: inputs.length, accepted, differences, notes, rows: problems, ...(errors && { errors }) }
  const input = differences.find((difference) => difference.input !== undefined)?.input
  if (differences.length > 0) return { status: "differs", ...(input !== undefined && { input }), ...counts }
  return accepted > 0
    ? { status: "same", ...counts }
    : { ...skipped("no valid input was found. Give one with --samples"), ...counts }
}

async function rowProblem(
  old: Outcome,
  isMeantForIt: boolean,
  effect: { readonly decoded: Outcome; readonly encode: Subject } | undefined,
): Promise<Omit<RowProblem, "row"> | undefined> {
  if (old.kind !== "value")
    return isMeantForIt ? { problem: "never-valid", message: `the old schema ${describeOutcome(old)}` } : undefined
  if (effect?.decoded.kind !== "value") return undefined
  const again = await effect.encode(effect.decoded.value)
  if (again.kind !== "value")
    return { problem: "does-not-encode", message: `encoding it after decoding ${describeOutcome(again)}` }
  const asPlain = await effect.encode(old.value)
  return asPlain.kind === "value"
    ? undefined
    : { problem: "needs-instances", message: `encoding it as a plain object ${describeOutcome(asPlain)}` }
}
