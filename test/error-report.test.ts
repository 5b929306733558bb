// The error report against each installed Zod release. What `migrate` writes for each rule is in rules.test.ts.
import { execFileSync } from "node:child_process"
import { Effect, Schema } from "effect"
import * as x4 from "effect-schema-extras"
import * as latest from "effect-schema-extras/report"
import * as x3 from "effect-schema-extras/v3"
import { fromZod } from "effect-zod"
import { describe, expect, test, vi } from "vitest"
import { z as zod } from "zod"
import { Release, reportEntryFor } from "../packages/inventory/src/index.ts"
import { RELEASES, Workspace } from "./support/workspace.mjs"

const entryOf = (version) => reportEntryFor(new Release(version, "root"))
const WRONG = { name: "", id: true, tags: ["a", 1], inner: { "a b": { n: 1.5 }, extra: 1 } }

describe.each(Object.keys(RELEASES))("under Zod %s", async (version) => {
  const [{ z }, report] = await Promise.all([import(RELEASES[version]), import(entryOf(version))])
  const is3 = version.startsWith("3")
  const x = is3 ? x3 : x4
  const formOf = (isFree, size) => ({
    old: z.object({
      name: z.string().min(1).refine(isFree, "Taken"),
      id: z.union([z.string(), z.object({ n: z.number() })]),
      tags: z.array(z.string().transform(size)).refine((tags) => tags.length > 2),
      inner: z.object({ "a b": z.union([z.object({ n: z.number().int() }), z.string()]) }).strict(),
    }),
    now: class Form extends Schema.Class("Form")({
      name: Schema.NonEmptyString.pipe(x.refine(isFree, "Taken")),
      id: Schema.Union([Schema.String, Schema.Struct({ n: Schema.Finite })]),
      tags: Schema.Array(Schema.String.pipe(x.transform(size))).pipe(x.refine((tags) => tags.length > 2)),
      inner: x.strict(
        Schema.Struct({ "a b": Schema.Union([Schema.Struct({ n: is3 ? x.Integer : Schema.Int }), Schema.String]) }),
      ),
    }) {},
  })
  const { old, now } = formOf(
    (name) => name !== "" && name !== "root",
    (tag) => tag.length,
  )

  test("its entry has the names of the others", () => {
    expect(Object.keys(report).sort()).toEqual(Object.keys(latest).sort())
  })

  test("an error has Zod's fields, text and forms", () => {
    const formsOf = (error, forms) => [
      JSON.stringify(error),
      Object.keys(error),
      [error.name, error.constructor.name, String(error), error.isEmpty, error instanceof Error],
      JSON.stringify([error.issues, error.errors, error.flatten(), error.format(({ code }) => code)]),
      is3 || [
        forms.flattenError(error),
        forms.formatError(error),
        forms.treeifyError(error),
        forms.prettifyError(error),
      ],
    ]
    const [before, after] = [old.safeParse(WRONG).error, report.safeParse(now, WRONG).error]
    expect(formsOf(after, report)).toEqual(formsOf(before, z))
    expect(() => report.parse(now, WRONG)).toThrow(before.message)
    expect([before instanceof report.DecodeError, new Error() instanceof report.DecodeError]).toEqual([true, false])
    expect(after instanceof z.ZodError).toBe(!is3)
    if (old["~standard"])
      expect(JSON.stringify(report.toStandard(now)["~standard"].validate(WRONG))).toBe(
        JSON.stringify(old["~standard"].validate(WRONG)),
      )
  })

  test("an awaited parse has its issues in Zod's order", async () => {
    const { message } = (await old.safeParseAsync(WRONG)).error
    expect(message === old.safeParse(WRONG).error.message).toBe(!is3)
    await expect(report.parseAsync(now, WRONG)).rejects.toHaveProperty("message", message)
  })

  test("options of the call are honoured", () => {
    const params = is3
      ? { path: ["body"], errorMap: ({ code }, { defaultError }) => ({ message: `${code}: ${defaultError}` }) }
      : {
          reportInput: true,
          error: ({ code, input }) => (code === "too_small" ? undefined : `${code}: ${typeof input}`),
        }
    const [before, after] = [old.safeParse(WRONG, params), report.safeParse(now, WRONG, params)]
    expect(JSON.parse(after.error.message)).toEqual(JSON.parse(before.error.message))
  })

  test("callbacks run as often as they did, and a result is plain", () => {
    const right = { name: "Ada", id: "1", tags: ["a", "b", "c"], inner: { "a b": "" } }
    for (const input of [right, WRONG, { ...right, inner: null }, { ...right, name: "root" }]) {
      const [before, after] = [old, now].map((_, side) => {
        const callbacks = [vi.fn((name) => name !== "root"), vi.fn((tag) => tag.length)]
        const form = formOf(...callbacks)
        const { data } = side === 0 ? form.old.safeParse(input) : report.safeParse(form.now, input)
        return [data, callbacks.map(({ mock }) => mock.calls.map(([value]) => value))]
      })
      expect(after).toStrictEqual(before)
    }
  })
})

test("zod/mini's errors have its name, and no wording", () => {
  // In a process of its own, because the classic Zod sets a locale for both.
  const script = `import * as z from "zod/mini"; import * as Schema from "effect/Schema"; import { safeParse } from "effect-schema-extras/report/mini"
const results = [z.safeParse(z.object({ a: z.string() }), {}), safeParse(Schema.Struct({ a: Schema.String }), {})]
console.log(JSON.stringify(results.map(({ error }) => error)))`
  const [before, after] = JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: import.meta.dirname }),
  )
  expect([after, after.name]).toEqual([before, "$ZodError"])
})

test("a transformation that waits runs once, and needs an awaited parse", async () => {
  const look = vi.fn(async (id) => id.length)
  const Looked = Schema.String.pipe(
    x4.transform(look),
    x4.refine((size) => size > 1),
  )
  const schema = Schema.Struct({ a: Looked, b: Looked })
  const { error } = await latest.safeParseAsync(schema, { a: "", b: "b" })
  expect([error.issues.map(({ path }) => path), look.mock.calls.length]).toEqual([[["a"], ["b"]], 2])
  expect(() => latest.parse(schema, { a: "aa", b: "bb" })).toThrow("use parseAsync")
  expect(await latest.toStandard(schema)["~standard"].validate({ a: "aa", b: "bb" })).toEqual({ value: { a: 2, b: 2 } })
})

test("the trace of a thrown error starts at the caller", () => {
  const readName = () => latest.parse(Schema.String, 1)
  expect(readName).toThrow(
    expect.objectContaining({ stack: expect.stringMatching(/^ZodError: [^]*\]\n +at readName /) }),
  )
})

test("what a callback throws comes out as it is", async () => {
  const thrown = new RangeError("No")
  const schema = Schema.String.pipe(
    x4.refine(() => {
      throw thrown
    }),
  )
  expect(() => latest.safeParse(schema, "")).toThrow(thrown)
  await expect(latest.toStandard(schema)["~standard"].validate("")).rejects.toBe(thrown)
})

test("a wrapped Zod schema gives its own issues, and runs once", () => {
  const isLong = vi.fn((text) => text.length > 2)
  const [a, b] = [zod.string().refine(isLong), zod.iban()]
  const { error } = latest.safeParse(Schema.Struct({ a: fromZod(a), b: fromZod(b), c: Schema.String }), { a: "" })
  expect(isLong).toHaveBeenCalledOnce()
  expect(error.issues).toEqual(zod.object({ a, b, c: zod.string() }).safeParse({ a: "" }).error.issues)
})

class Box extends Schema.Class("Box")({ size: Schema.Finite }) {
  isLarge() {
    return this.size > 1
  }
}

test.each([
  [Schema.FiniteFromString.check(Schema.isGreaterThan(1)), "0", [["too_small", []]]],
  [Schema.FiniteFromString, 1, [["invalid_type", []]]],
  [Schema.Struct({ a: Schema.URLFromString, b: Schema.Number }), { a: "", b: Number.NaN }, [["custom", ["a"]]]],
  [Schema.Struct({ a: Schema.Unknown }), {}, [["invalid_type", ["a"]]]],
  [Schema.Struct({ a: Schema.optionalKey(Schema.String) }), { a: undefined }, [["invalid_type", ["a"]]]],
  [
    Schema.Struct({ a: Schema.String.pipe(Schema.withDecodingDefault(Effect.succeed(""))), b: Schema.Null }),
    {},
    [["invalid_type", ["b"]]],
  ],
  [Schema.Record(Schema.String.check(Schema.isMinLength(2)), Schema.Null), { a: 1, bb: 1 }, [["invalid_type", ["bb"]]]],
  [
    Schema.Array(Box).check(Schema.makeFilter((boxes) => boxes.every((box) => box.isLarge()))),
    [{ size: 0 }],
    [["custom", []]],
  ],
  [Schema.Option(Schema.String), 1, [["custom", []]]],
])("a hand-written schema is explained: %#", async (schema, input, expected) => {
  for (const { safeParse } of [latest, await import("effect-schema-extras/report/v3")])
    expect(safeParse(schema, input).error.issues.map(({ code, path }) => [code, path])).toEqual(expected)
})

test("keys from the input cannot reach a prototype, and many issues are no trouble", () => {
  const error = new latest.DecodeError(
    ["__proto__", "constructor"].map((key) => ({ code: "custom", path: [key, "x"], message: "M" })),
  )
  for (const form of [latest.flattenError(error).fieldErrors, latest.treeifyError(error).properties])
    expect(Object.keys(form)).toEqual(["__proto__", "constructor"])
  expect([Object.keys(error.format()), {}.x]).toEqual([["_errors", "__proto__", "constructor"], undefined])
  expect(latest.safeParse(Schema.Array(Schema.String), Array(20_000).fill(1)).error.issues).toHaveLength(20_000)
})

test("its types and Zod's are assignable to each other", () => {
  const sourceOf = (version) => {
    const is3 = version.startsWith("3")
    const pairs = [
      ["ZodError", "DecodeError"],
      ["ZodError<Data>", "DecodeError<Data>"],
      ["ZodIssue", "DecodeIssue"],
      ["ZodFormattedError<Data>", "FormattedError<Data>"],
      ...(is3
        ? [
            ["SafeParseReturnType<string, Data>", "SafeParseReturnType<string, Data>"],
            ["ZodErrorMap", "ErrorMap"],
            ["RefinementCtx", "RefinementContext"],
            ["IssueData", "IssueData"],
            ["ZodTooBigIssue", 'UnwordedIssue<"too_big">'],
          ]
        : [
            ["ZodSafeParseResult<Data>", "SafeParseResult<Data>"],
            ["core.$ZodError<Data>", "CoreError<Data>"],
            ["core.$ZodErrorTree<Data>", "ErrorTree<Data>"],
            ["ZodFlattenedError<Data>", "FlattenedError<Data>"],
          ]),
    ]
    return `import type { z } from "${RELEASES[version]}"
import type * as report from "${entryOf(version)}"
import type { CallbackContext } from "effect-schema-extras"
type Data = { a: string; b?: { c: number }[] }
${pairs.map(([theirs, ours], index) => `export const both${index} = (a: z.${theirs}, b: report.${ours}): [typeof b, typeof a] => [a, b]`).join("\n")}
export const contexts = (a: z.RefinementCtx, b: CallbackContext): report.RefinementContext[] => [a, b]
`
  }
  const versions = Object.keys(RELEASES).filter((version) => !version.startsWith("3.23"))
  const files = Object.fromEntries(versions.map((version) => [`${version}.ts`, sourceOf(version)]))
  const project = new Workspace(files, {
    zod: null,
    git: false,
    packages: ["effect", "effect-schema-extras", ...versions.map((version) => RELEASES[version])],
  })
  const errors = project.typeErrors()
  project.remove()
  expect(errors).toEqual([])
})
