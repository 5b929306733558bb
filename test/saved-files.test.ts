// Files as people save them, and input past the limits.
import fs from "node:fs"
import { afterEach, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

const ZOD = 'import { z } from "zod"\n'
const SCHEMA = `${ZOD}\n// café\nexport const userSchema = z.object({\n  id: z.literal("é"), // naïve\n})\n`
const ENCODINGS = {
  plain: (text) => Buffer.from(text),
  "with bom é": (text) => Buffer.from(`\ufeff${text}`),
  crlf: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  utf16: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  latin1: (text) => Buffer.from(text, "latin1"),
}
const inEach = (text, name) =>
  Object.fromEntries(Object.entries(ENCODINGS).map(([kind, encode]) => [name(kind), encode(text)]))
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n")

let project
afterEach(() => project.remove())

test("each source file gets the clean result in its own encoding", () => {
  project = new Workspace(inEach(SCHEMA, (kind) => `a folder/${kind}.ts`))
  project.json("migrate", "--write", "--style", "struct")
  const clean = project.read("a folder/plain.ts")
  expect(clean).toContain("Schema.Struct")
  for (const [name, bytes] of Object.entries(inEach(clean, (kind) => `a folder/${kind}.ts`)))
    expect(fs.readFileSync(project.path(name)), name).toEqual(bytes)
  expect(project.json("verify", "--base", "HEAD").schemas.map(({ status }) => status)).toEqual(Array(6).fill("same"))
})

test("with mixed line ends, the lines that are not rewritten keep theirs", () => {
  const [head, tail] = ["// one\r\n// two\n", "const a = 1\r\nconst b = 2\nconst c = 3\r\n"]
  project = new Workspace({ "a.ts": head + SCHEMA + tail, "cr.ts": SCHEMA.replaceAll("\n", "\r") })
  expect(project.json("migrate", "--write", "--no-check").warnings).toMatchObject([
    { file: "cr.ts", message: expect.stringContaining("CR alone") },
  ])
  expect(project.read("a.ts")).toMatch(new RegExp(`^${head}import[^\r]*export class User[^\r]*${tail}$`))
})

test("a tsconfig may have comments, extend another and be UTF-16, and a broken one is named", () => {
  project = new Workspace({
    "config/base é.json": '\ufeff{ /* shared */ "compilerOptions": { "paths": { "#/*": ["../lib/*"] }, }, }',
    "tsconfig.json": ENCODINGS.utf16('// ours\r\n{ "extends": "./config/base é.json", }'),
    "lib/id.ts": `${ZOD}export const Id = z.string()\n`,
    "use.ts": 'import { Id } from "#/id"\nexport const id = Id.parse("a")\n',
  })
  expect(project.json("migrate")).toMatchObject({ typeChecked: true, files: ["lib/id.ts", "use.ts"] })
  expect(project.write({ "tsconfig.json": '{ "compilerOptions": ' }).run("migrate")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("tsconfig.json cannot be read"),
  })
  expect(
    project.write({ "tsconfig.json": '{ "extends": "./gone.json" }' }).json("migrate", "--no-check").warnings,
  ).toMatchObject([{ kind: "tsconfig", file: "tsconfig.json", message: expect.stringContaining("gone.json") }])
})

test("a baseline is read, and updated, in its own encoding", () => {
  project = new Workspace({ "é.ts": SCHEMA })
  project.run("status", "--update-baseline")
  const saved = inEach(project.read("zod-baseline.json"), (kind) => `${kind}.json`)
  project.write(saved)
  for (const name of ["crlf.json", "utf16be.json"]) {
    expect(project.run("status", "--check", "--update-baseline", "--baseline", name).status).toBe(0)
    expect(fs.readFileSync(project.path(name)), name).toEqual(saved[name])
  }
  expect(project.run("status", "--check", "--baseline", "latin1.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("latin1.json is neither UTF-8 nor UTF-16"),
  })
})

test("a file that is too deep or too large is named, and the names that it imports stay Zod", () => {
  const using = (name) => `import { ${name} } from "./ids"\n`
  project = new Workspace({
    "ids.ts": `${ZOD}export const A = z.string()\nexport const B = z.string()\n`,
    "deep.ts": `${using("A")}export const deep = ${"[".repeat(20_000)}A${"]".repeat(20_000)}`,
    "large.ts": `${using("B")}// ${"x".repeat(17 * 2 ** 20)}`,
  })
  const { warnings, schemas } = project.json("migrate", "--no-check")
  expect(warnings.filter(({ kind }) => kind === "unparsable")).toMatchObject([
    { file: "deep.ts", message: expect.stringContaining("more than 1000 levels") },
    { file: "large.ts", message: expect.stringContaining("larger than 16 MB") },
  ])
  expect(schemas.map(({ effectName }) => effectName)).toEqual(["AEffect", "BEffect"])
})

test("thousands of schemas may refer to each other lazily, and as long a chain of definitions is refused", () => {
  const chain = (link) =>
    `${ZOD}${times(2000, (at) => `export const s${at} = ${link(`s${at + 1}`)}`)}\nconst s2000 = z.null()`
  project = new Workspace({ "a.ts": chain((next) => `z.object({ next: z.lazy(() => ${next}) })`) })
  expect(project.run("migrate", "--no-check", "--write").stdout).toContain("Migrated 2001 of 2001")
  expect(project.write({ "a.ts": chain((next) => `${next}.array()`) }).run("migrate")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/a\.ts:502 is reached through more than 500 declarations/),
  })
})
