// Arguments whose meaning their syntax does not show. No type check runs, so each rule has to know or to stand back.
import { describe, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

const LIBRARY = {
  "node_modules/lib/package.json": '{ "name": "lib", "type": "module", "main": "index.js" }',
  "node_modules/lib/index.js": `export const t = (key) => key + "!"
export const isFree = (name) => name !== "a"
export const lookUp = async (name) => name !== "a"
export const cache = { has: lookUp }
export const web = { protocol: /^https$/ }
export const Role = { A: "a", B: "b" }
export const untyped = (value) => value
export const explain = (context) => typeof context.input`,
  "node_modules/lib/index.d.ts": `export function t(key: string): string
export function isFree(name: string): boolean
export function lookUp(name: string): PromiseLike<boolean>
export const cache: { has: typeof lookUp }
export const web: { protocol: RegExp }
export const Role: { A: "a", B: "b" }
export function untyped(value: any): any
export function explain(context: { input: unknown }): string`,
}
const IMPORTS = 'import { cache, explain, isFree, lookUp, Role, t, untyped, web } from "lib"'
const BY_CODE = "{ errorMap: (issue) => ({ message: `custom: ${issue.code}` }) }"

/** By release: the code before `subject`, its value, and `same` or the reason for which it stays. */
const CASES = {
  "4.6.7": [
    ["", 'z.string().min(2, t("short"))', "same"],
    ["/** @param {string} text */\nconst make = (text) => z.email(text)", 'make("No")', "same"],
    ["const make = (options) => z.url(options)", "make(web)", "dependency"],
    ["", "z.url(web)", "dynamic"],
    ["const only = (protocol) => ({ protocol })", "z.url(only(/^https$/))", "dynamic"],
    ["const options = {}\noptions.protocol = /^https$/", "z.url(options)", "dynamic"],
    ["", 'z.string().min(2, { error: untyped(() => "Short") }).max(3, { error: untyped("Long") })', "same"],
    ['const base = z.string({ error: (issue) => "No " + issue.code })', "base.trim().min(2)", "same"],
    ["", "z.string().refine(isFree).refine((name) => isFree(name.trim()) && name.match(/b/))", "same"],
    ["", "z.string().refine((name) => Boolean(untyped(name)))", "same"],
    ["", "z.string().refine(lookUp)", "async-check"],
    ["", "z.string().refine((name) => cache.has(name))", "async-check"],
    ["", "z.string().refine((name) => untyped(name))", "async-check"],
    ["", "z.string().superRefine((name) => { const done = lookUp(name); return done })", "async-check"],
    ["", "z.custom((name) => new Promise((resolve) => resolve(name)))", "async-check"],
    ["", "z.string().transform((name) => lookUp(name))", "same"],
    ["", "z.preprocess((name) => Promise.resolve(name), z.string())", "same"],
    ["const never = { when: () => false }", "z.string().refine(isFree, { ...never })", "zod-callback"],
    ["", 'z.string().superRefine((_, ctx) => { ctx.value = "b" })', "zod-callback"],
    ["", "z.string().catch(explain)", "zod-callback"],
    ["", "z.literal(Role.A)", "same"],
    ["", "z.literal(untyped(null))", "dynamic"],
    ["", "z.enum(Role)", "same"],
    ["", 'z.enum({ Low: 0, Other: "Low" })', "same"],
    ["const config = { options: untyped(Role) }", "z.enum(config.options)", "same"],
    ["", 'z.templateLiteral(["a", untyped(z.number())])', "external-schema"],
    ['const key = Symbol("key")', "z.object({ [key]: z.string() })", "unsupported"],
    ["const mask = { a: true }\nmask.b = true", "z.object({ a: z.int(), b: z.int() }).pick(mask)", "dynamic"],
    ["", "z.record(z.string().overwrite((key) => key.trim()), z.int())", "unsupported"],
    ["", 'z.record(z.string().trim().or(z.literal("a")), z.int())', "unsupported"],
    ["const maybe = z.object({ n: z.int() }).nullable()", "maybe.unwrap().partial()", "same"],
    ["", "z.literal([])", "unsupported"],
    ["", "z.partialRecord(z.literal([1, 2]), z.string())", "same"],
    ["const name = z.string().exactOptional()", "z.object({ name, all: z.record(z.string(), name) })", "same"],
    ["", "z.string(); export const next = z.int()\n;[0].forEach(String)", "same"],
  ],
  "3.25.76": [
    ["", `z.enum(["a", "b"], ${BY_CODE})`, "same"],
    ["", `z.literal("a", ${BY_CODE})`, "same"],
    [`const base = z.string(${BY_CODE})`, "base.trim().min(2).email()", "same"],
    ["", `z.number(${BY_CODE}).int().max(3)`, "same"],
    ["", 'z.string("Ignored")', "release-quirk"],
    ["", "z.number(untyped({ coerce: true }))", "dynamic"],
    ["", "z.object({ a: z.string().max(Number(undefined)), b: z.number().min(untyped(undefined)) })", "same"],
    ["", "z.object({ a: z.string().optional().default(untyped(undefined)) })", "same"],
    ["", "z.preprocess((name) => Promise.resolve(name), z.string())", "release-quirk"],
  ],
}

describe.each(Object.entries(CASES))("JavaScript under Zod %s", (zod, cases) => {
  test("each case is exact, or stays with its reason", () => {
    const files = cases.map(([before, value], index) => [
      `case${100 + index}.js`,
      `import { z } from "zod"\n${IMPORTS}\n${before}\nexport const subjectSchema = ${value}\n`,
    ])
    const project = new Workspace({ ...LIBRARY, ...Object.fromEntries(files) }, { zod })
    const subjects = (...args) => project.json(...args).schemas.filter(({ name }) => name === "subjectSchema")
    const [migrated, verified] = [subjects("migrate", "--write", "--no-check"), subjects("verify", "--base", "HEAD")]
    project.remove()
    const outcome = (index) => migrated[index].reason ?? verified[index].differences[0] ?? verified[index].status
    expect(cases.map(([, value], index) => [value, outcome(index)])).toEqual(cases.map((row) => row.slice(1)))
  })
})
