import fs from "node:fs"
import { afterEach, expect, test } from "vitest"
import { CLI, Workspace } from "./support/workspace.mjs"

const SCHEMA = 'import { z } from "zod"\n\n// café\nexport const userSchema = z.object({ id: z.string() })\n'
let project
afterEach(() => project.remove())

test("help shows examples, and bad usage exits with 2", () => {
  project = new Workspace({}, { git: false })
  expect(project.run("--help").stdout).toMatch(/migrate[^]*verify[^]*Examples/)
  expect(project.run("migrate", "-h").stdout).toContain("--bridge-import")
  for (const [args, cause] of [
    [["migrat"], 'Unknown command "migrat"'],
    [["migrate", "--wrte"], "--wrte"],
    [["migrate", "--style", "enum"], "class or struct"],
    [["migrate", "nowhere"], "nowhere does not exist"],
    [["verify"], "--base"],
    [["verify", "--base", "HEAD"], "not in a git repository"],
    [["verify", "--base", "HEAD", "--shard", "3/2"], "--shard"],
  ]) {
    expect(project.run(...args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause as string),
    })
  }
})

test("a dry run needs no git, tsconfig or runtime package, writes nothing, and shows a diff that applies", () => {
  project = new Workspace({ "a.ts": SCHEMA }, { git: false })
  fs.rmSync(project.path("tsconfig.json"))
  const { status, stdout } = project.run("migrate")
  expect(status).toBe(0)
  expect(stdout).toMatch(/Would migrate 1 of 1 schema \(1 as classes\)[^]*No new type errors[^]*zod-to-effect install/)
  expect(project.read("a.ts")).toBe(SCHEMA)
  project.spawn("git", ["apply"], { input: stdout })
  expect(project.read("a.ts")).toContain("export class User")
})

test("colour is for terminals, and users' control characters are never obeyed", () => {
  project = new Workspace({ "a.ts": SCHEMA.replace("café", "\u001b[2J") }, { git: false })
  expect(project.run("migrate", "--no-check").stdout).not.toContain("\u001b")
  const coloured = project.spawn(process.execPath, [CLI, "migrate", "--no-check"], { env: { FORCE_COLOR: "1" } }).stdout
  expect(coloured).toContain("\u001b[32m+export class User")
  expect(coloured).toContain("\\x1b[2J")
})

test("--json has a version and one row for each schema", () => {
  project = new Workspace({ "a.ts": `${SCHEMA}export const f = z.function()\n`, "bad.ts": "\nconst = 1\n" })
  expect(project.json("migrate", "--no-check")).toMatchObject({
    version: 1,
    written: false,
    schemas: [
      { file: "a.ts", line: 4, name: "userSchema", status: "migrated", effectName: "User", form: "class" },
      { file: "a.ts", line: 5, name: "f", status: "kept", reason: "unsupported" },
    ],
    warnings: [{ kind: "unparsable", file: "bad.ts", line: 2 }],
  })
})

test("a project on Effect 3 is refused", () => {
  project = new Workspace({ "a.ts": SCHEMA, "package.json": '{ "dependencies": { "effect": "^3.17.0" } }' })
  expect(project.run("migrate")).toMatchObject({ status: 2, stderr: expect.stringContaining("has Effect 3.17.0") })
})
