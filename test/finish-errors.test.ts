// How `finish` moves callers that parse, and code that reads errors.
import path from "node:path"
import { afterEach, expect, test } from "vitest"
import { finish } from "../codemods/retire-zod/src/index.ts"
import { migrate } from "../codemods/zod-to-schema/src/index.ts"
import { loadProject } from "../packages/project/src/index.ts"
import { NEWEST, ROOT, Workspace } from "./support/workspace.mjs"

let project
afterEach(() => project.remove())

const ZOD = 'import { z } from "zod"\n'
const USER = 'import { userSchema } from "./schemas"\n'
const SCHEMAS = `${ZOD}export const userSchema = z.object({ name: z.string().min(2), tags: z.array(z.enum(["a", "b"])).optional() })\n`

function finished(files, zod = NEWEST) {
  project = new Workspace(
    { "schemas.ts": SCHEMAS, ...files },
    { zod, git: false, packages: ["effect", "effect-schema-extras"] },
  )
  const original = loadProject(project.dir)
  const texts = new Map(migrate(original, {}).changes.map(({ module, text }) => [module.path, text]))
  const result = finish(original.withTexts(texts))
  const all = Object.fromEntries([...texts, ...result.files].map(([file, text]) => [path.basename(file), text]))
  return { ...result, files: { ...files, ...all } }
}

function output() {
  const tsx = path.join(ROOT, "packages/cli/node_modules/tsx/dist/cli.mjs")
  const { stdout, stderr } = project.spawn(process.execPath, [tsx, "main.ts"])
  return stdout + stderr
}

const READERS = `${ZOD}${USER}import { ZodError as Failure, type ZodIssue } from "./errors"
const show = (...values: unknown[]) => console.log(JSON.stringify(values))
const codes = (issues: ZodIssue[]) => issues.filter(({ code }) => code !== z.ZodIssueCode.custom).map(({ code }) => code)
const explain = (error: unknown) => (error instanceof Failure ? [codes(error.issues), error.flatten()] : String(error))
const wrong = { name: "", tags: ["c"] }
try {
  userSchema.parse(wrong)
} catch (error) {
  show(explain(error), error)
}
show(await Promise.resolve(wrong).then(userSchema.parse).catch(explain), await userSchema.parseAsync(1).catch(explain))
show(userSchema.safeParse(wrong), await userSchema.spa(null), userSchema?.safeParse(wrong).error?.format())
show(explain(new z.ZodError([{ code: "custom", path: ["name"], message: "Taken" }])))
`

test.each([
  [
    NEWEST,
    "const { error } = z.safeParse(userSchema, wrong, { error: () => 'No' })\nshow(error && z.prettifyError(error), error instanceof z.core.$ZodError)",
  ],
  [
    "3.25.76",
    "const result: z.SafeParseReturnType<unknown, unknown> = userSchema.safeParse(wrong, { path: ['body'] })\nshow(result.error?.errors)",
  ],
])("code that reads errors says what it did under Zod %s, and Zod is gone", (version, more) => {
  const files = { "errors.ts": 'export { ZodError, type ZodIssue } from "zod"\n', "main.ts": `${READERS}${more}\n` }
  const result = finished(files, version)
  const before = output()
  expect(before).toContain("too_small")
  expect(result).toMatchObject({ kept: [], importers: { zod: [], "effect-zod": [] } })
  project.write(result.files)
  expect([output(), project.typeErrors()]).toEqual([before, []])
})

test("only a caller whose error nobody can see gets plain Effect", () => {
  const cases = {
    plain: [
      "export const isUser = (input: unknown) => userSchema.safeParse(input).success",
      "export function read(input: unknown) { try { return userSchema.parse(input) } catch { return undefined } }",
      "const read = (input: unknown) => userSchema.parse(input)\nexport function all(list: unknown[]) { try { return list.map((one) => read(one)) } catch (unused) { return [] } }",
      "export const read = (input: unknown) => userSchema.parseAsync(input).catch(() => undefined)",
      "export async function read(input: unknown) { try { return await userSchema.parseAsync(input) } catch { return undefined } }",
    ],
    report: [
      "export const read = (input: unknown) => userSchema.safeParse(input)",
      "export function read(input: unknown) { try { return userSchema.parse(input) } catch (error) { return `${error}` } }",
      "export function read(input: unknown) { try { return userSchema.parseAsync(input) } catch { return undefined } }",
      "export function later(input: unknown) { try { setTimeout(() => userSchema.parse(input)) } catch {} }",
      "export class Store { read(input: unknown) { return userSchema.parse(input) } }",
      "export const read = (input: unknown) => userSchema.parse(input)",
    ],
  }
  const files = Object.entries(cases).flatMap(([kind, all]) =>
    all.map((code, index) => [`${kind}${index}.ts`, `${USER}${code}\n`]),
  )
  const result = finished(Object.fromEntries(files))
  expect(result.kept).toEqual([])
  const reporting = files.map(([file]) => file).filter((file) => result.files[file].includes("extras/report"))
  expect(reporting).toEqual(cases.report.map((_, index) => `report${index}.ts`))
})

test("without any handler, only a package's public function gets the report", () => {
  const read = `${USER}export const read = (input: unknown) => userSchema.parse(input)\n`
  const { files } = finished({
    "package.json": '{ "name": "lib", "type": "module", "exports": "./index.ts" }',
    "index.ts": read,
    "own.ts": read,
  })
  expect([files["index.ts"], files["own.ts"]]).toEqual([
    expect.stringContaining("parse(User, input)"),
    expect.stringContaining("decode(User, input)"),
  ])
})

test("comments and line breaks around a call survive", () => {
  const code = `${USER}export const a = userSchema // why\n  .safeParse(1)\nexport const b = userSchema.safeParse(\n  2,\n)\n`
  expect(finished({ "main.ts": code }).files["main.ts"]).toMatch(
    /safeParse\(User, +\/\/ why\n +1\)\nexport const b = safeParse\(\n  User,\n  2,\n\)/,
  )
})

test("a schema that may be absent is asked first, and the types of errors and callbacks move", () => {
  const code = `${ZOD}${USER}function read(input: unknown, schema?: z.ZodType) {
  return schema?.safeParse(input).error?.issues.length ?? 0
}
export const counts = [read(1), read(1, userSchema)]
export type Fields = z.inferFlattenedErrors<typeof userSchema>
export const names = (fields: Fields) => fields.fieldErrors.name
export const refuse = (context: z.RefinementCtx) => (context.addIssue({ code: z.ZodIssueCode.custom }), z.NEVER)
`
  project = new Workspace({ "schemas.ts": SCHEMAS, "main.ts": code }, { git: false }).installRuntime()
  project.json("migrate", "--write", "--force", "--no-check")
  expect(project.json("finish", "--write", "--force")).toMatchObject({ kept: [], importers: { zod: [] } })
  expect(project.read("main.ts")).toContain("(schema ? safeParse(schema, input).error?.issues.length : undefined) ?? 0")
  expect(project.read("main.ts")).toMatch(/FlattenedError<(User|typeof User\.Type)>/)
})

test.each([
  [NEWEST, "setup.ts", `${ZOD}z.config(z.locales.de())`, "setup.ts:2 sets Zod's messages globally"],
  [NEWEST, "setup.ts", `${ZOD}z.config({ ...z.locales.en(), jitless: true })`, undefined],
  ["3.25.76", "setup.ts", `${ZOD}z.setErrorMap(() => ({ message: "No" }))`, "setup.ts:2 sets Zod's messages globally"],
  [
    NEWEST,
    "kind.ts",
    `${ZOD}export const is = (error: Error) => error.constructor === z.ZodError`,
    "kind.ts:2 tests for Zod's own error class",
  ],
  [
    "3.25.76",
    "package.json",
    '{ "type": "module", "exports": "./main.ts" }',
    "the package's users may test its errors for Zod 3's ZodError",
  ],
  [
    "3.25.76",
    "Form.vue",
    `<script setup>\n${ZOD}const is = (error) => error instanceof z.ZodError\n</script>`,
    "Form.vue:3 tests for Zod's own error class",
  ],
])("a reader stays where its errors would change: Zod %s, %s, %#", (version, file, code, reason) => {
  const main = `${USER}export const result = userSchema.safeParse(1)\nexport const passes = userSchema.safeParse(1).success\n`
  const { kept, files } = finished({ [file]: code, "main.ts": main }, version)
  expect(kept.filter((one) => one.file.endsWith("main.ts")).map((one) => one.reason)).toEqual(reason ? [reason] : [])
  expect(files["main.ts"]).toContain("safeDecode(User, 1).success")
})
