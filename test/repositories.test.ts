// Repositories as they are: workspaces, references, aliases, and migrations done in steps.
import { afterEach, expect, test } from "vitest"
import { RELEASES, Workspace } from "./support/workspace.mjs"

const zod = 'import { z } from "zod"\n'
let project
afterEach(() => project.remove())

const statuses = (report) =>
  Object.fromEntries(report.schemas.map(({ name, status, reason }) => [name, reason ?? status]))
const differing = () => project.json("verify", "--base", "HEAD").schemas.filter(({ status }) => status !== "same")

test.each([
  ["pnpm-workspace.yaml", "packages:\n  - packages/*\n"],
  ["package.json", '{ "workspaces": ["packages/*"] }'],
])("a workspace declared in %s has its callers rewritten across packages", (file, content) => {
  const config = (more = {}) =>
    JSON.stringify({
      compilerOptions: { strict: true, composite: true, module: "nodenext", outDir: "dist", rootDir: "src" },
      ...more,
    })
  project = new Workspace({
    [file]: content,
    "packages/core/package.json": '{ "name": "@acme/core", "type": "module", "exports": "./dist/index.js" }',
    "packages/core/tsconfig.json": config(),
    "packages/core/src/index.ts": `${zod}export const Team = z.object({ members: z.array(z.string()) })\nexport type Team = z.infer<typeof Team>\n`,
    "packages/app/package.json": '{ "name": "app", "type": "module" }',
    "packages/app/tsconfig.json": config({ references: [{ path: "../core" }] }),
    "packages/app/src/main.ts": 'import { Team } from "@acme/core"\nexport const team = Team.parse({ members: [] })\n',
  })
  const { stdout } = project.spawn(
    process.execPath,
    [`${import.meta.dirname}/../packages/cli/bin.js`, "migrate", "--write", "--json"],
    { cwd: project.path("packages/core") },
  )
  expect(JSON.parse(stdout).warnings).toMatchObject([{ kind: "public-name", file: "src/index.ts" }])
  expect(project.read("packages/app/src/main.ts")).toContain("Team.zod.parse(")
  expect(project.read("packages/core/src/index.ts")).toContain("Schema.mutable(Schema.Array(Schema.String))")
})

test("each package follows the Zod that it has installed", () => {
  const schema = `${zod}export const nameSchema = z.string().max(2)\n`
  project = new Workspace({
    "package.json": '{ "workspaces": ["*"] }',
    "old/package.json": "{}",
    "old/a.ts": schema,
    "new/package.json": "{}",
    "new/a.ts": schema,
  })
  project.link("zod", RELEASES["3.25.76"], "old")
  project.json("migrate", "--write")
  expect(project.read("old/a.ts")).toMatch(/"effect-zod\/v3"[^]*isMaxLength\(2\)/)
  expect(project.read("new/a.ts")).toMatch(/"effect-zod"[^]*isMaxCodePoints\(2\)/)
  expect(differing()).toEqual([])
})

test("a folder at a time ends where one run would, and works at each step", () => {
  project = new Workspace({
    "tsconfig.json":
      '{\n  // Aliases\n  "extends": "./base.json", "compilerOptions": { "paths": { "#/*": ["./*"] } }\n}',
    "base.json":
      '{ "compilerOptions": { "strict": true, "noEmit": true, "module": "preserve", "skipLibCheck": true } }',
    "shared/id.ts": `${zod}export const Id = z.string().min(2)\nexport const baseSchema = z.object({ id: Id, note: z.string().optional() })\n`,
    "app/user.ts": `${zod}import { baseSchema, Id } from "#/shared/id"\nexport const userSchema = baseSchema.extend({ friend: Id.nullable() }).partial({ id: true })\nexport type User = z.infer<typeof userSchema>\n`,
  })
  expect(statuses(project.json("migrate", "app"))).toEqual({ userSchema: "outside-paths" })
  expect(statuses(project.json("migrate", "shared", "--write"))).toEqual({ Id: "migrated", baseSchema: "migrated" })
  expect(project.read("app/user.ts")).toContain("Id.zod.nullable()")
  expect(project.typeErrors()).toEqual([])
  expect(differing()).toEqual([])

  expect(statuses(project.json("migrate", "app", "--write", "--force"))).toEqual({ userSchema: "migrated" })
  expect(project.read("app/user.ts")).toContain("friend: Schema.NullOr(Id)")
  expect(project.read("app/user.ts")).not.toContain('from "zod"')
  expect(project.typeErrors()).toEqual([])
  expect(differing()).toEqual([])
})

test("--bridge-import takes an alias, or a path that each file reaches in its own way", () => {
  const files = {
    "util/bridge.ts": 'export { withStatics, zod } from "effect-zod"\n',
    "a/b/c.ts": `${zod}export const aSchema = z.object({ a: z.string() })\n`,
  }
  project = new Workspace(files)
  expect(project.run("migrate", "--no-check", "--bridge-import", "@/util/bridge").stdout).toContain(
    '+import { zod } from "@/util/bridge"',
  )
  project.json("migrate", "--write", "--bridge-import", "./util/bridge")
  expect(project.read("a/b/c.ts")).toContain('import { zod } from "../../util/bridge"')
  expect(project.typeErrors()).toEqual([])
  expect(project.json("migrate", "--bridge-import", "./util/bridge").schemas).toEqual([])
})

test.each([
  ["View.svelte", '<script lang="ts">\n  import { Name } from "./name"\n</script>\n<p>{Name.parse("a")}</p>\n'],
  ["View.astro", '---\nimport { Name } from "./name"\n---\n<p>{Name.parse("a")}</p>\n'],
  ["broken.ts", 'import { Name } from "./name"\nName.parse("a"\n'],
])("a name that %s uses keeps its Zod meaning", (file, content) => {
  project = new Workspace({ "name.ts": `${zod}export const Name = z.string()\n`, [file]: content })
  const { warnings } = project.json("migrate", "--write")
  expect(project.read("name.ts")).toContain("export const Name = NameEffect.zod")
  expect(project.read(file)).toBe(content)
  expect(warnings).toContainEqual(expect.objectContaining({ kind: "unedited-caller", file }))
})

test("an error that any import of Effect brings is reported, and blamed on no schema", () => {
  project = new Workspace({
    "schema.ts": `${zod}export const aSchema = z.string()\n`,
    "lines.ts":
      "export const lines = (source: AsyncIterableIterator<string>): ReadableStreamAsyncIterator<string> => source\n",
  })
  const report = project.json("migrate")
  expect(statuses(report)).toEqual({ aSchema: "migrated" })
  expect(report.warnings).toMatchObject([{ kind: "effect-types", file: "lines.ts", line: 1 }])
})

test("a factory with casts moves whole when nothing else calls it, so that no cast is doubled", () => {
  project = new Workspace({
    "a.ts": `${zod}export function loosely<T extends z.ZodType>(item: T): z.ZodType<unknown[]> {\n  return z.array(item) as any\n}\nexport const aSchema = loosely(z.string())\n`,
  })
  project.json("migrate", "--write")
  expect(project.read("a.ts").match(/as any/g)).toHaveLength(1)
  expect(project.typeErrors()).toEqual([])
  expect(differing()).toEqual([])
})

test("a long chain of calls that builds no schema is read in one pass", () => {
  const chain = `export const options = new Map()${".set(1, 2)".repeat(80)}\n`
  const long = new Workspace({ "a.ts": `import { z } from "zod"\n${chain}export const id = z.string()\n` })
  expect(long.json("migrate", "--no-check").schemas).toMatchObject([{ name: "id", status: "migrated" }])
  long.remove()
})

test("a default that is checked after .optional() stays where Zod would keep it although it fails", () => {
  const code = "export const a = z.object({ n: z.number().default(1).optional().refine((n) => n !== 1) })\n"
  const older = new Workspace({ "a.ts": `import { z } from "zod"\n${code}` }, { zod: "4.3.6" })
  expect(older.json("migrate", "--no-check").schemas).toMatchObject([{ status: "kept", reason: "release-quirk" }])
  older.remove()
})
