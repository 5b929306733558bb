import { afterEach, expect, test } from "vitest"
import { AI, documents, ENV, FORM, SCHEMAS, TRPC } from "./support/library-callers.mjs"
import { Workspace } from "./support/workspace.mjs"

let project
afterEach(() => project.remove())

const LIBRARIES = ["@trpc/server", "@t3-oss/env-core", "ai", "@ai-sdk/provider-utils", "zod-to-json-schema"]
const PROBE = `
const results = {}
for (const name of process.argv.slice(1)) results[name] = await (await import("./out/" + name + ".js")).probe()
console.log(JSON.stringify(results, (_, value) => (value instanceof Error ? [value.name, value.message] : value)))`

function probe(names) {
  const { stdout, stderr } = project.compile().spawn(process.execPath, ["--input-type=module", "-e", PROBE, ...names])
  if (!stdout) throw new Error(stderr)
  return JSON.parse(stdout)
}

function finished(...flags) {
  project.json("migrate", "--inline", "--write", ...flags)
  return project.json("finish", "--write", "--force", ...flags.filter((flag) => flag === "--no-check"))
}

// Zod 3 comes from the libraries' own copy of Zod, because the compiler takes minutes to compare two copies.
test.each([
  ["4.6.7", "zod", "@hookform/resolvers", { ...TRPC, ...FORM, ...ENV, ...AI }],
  ["4.6.7", "zod/v3", "hookform-resolvers-5", { ...TRPC, ...FORM, ...AI }],
  ["4.1.13", "zod", "hookform-resolvers-5", {}],
])("libraries and documents give what they gave under Zod %s, from %s", (zod, entry, resolvers, callers) => {
  const sources = Object.entries({ "src/schemas.ts": SCHEMAS, ...callers, ...documents(entry === "zod") })
  const files = Object.fromEntries(sources.map(([file, text]) => [file, text.replace('"zod"', `"${entry}"`)]))
  project = new Workspace(files, { zod, packages: LIBRARIES }).installRuntime()
  project.link("@hookform/resolvers", resolvers)
  const names = Object.keys(files).flatMap((file) => (files[file].includes(" probe") ? file.slice(4, -3) : []))
  const before = probe(names)
  const { kept, importers } = finished("--wrap-zod")
  expect([kept, importers.zod.toSorted()]).toEqual([[], ["src/documents.ts", "src/kept.ts"]])
  expect(project.read("src/documents.ts")).not.toMatch(/\.zod\b|"zod/)
  expect(project.read("src/schemas.ts")).not.toContain("nameAs")
  expect(probe(names)).toEqual(before)
})

test("a caller that would give something else stays, with its cause", () => {
  const callers = {
    "its option `reused` needs Zod": 'z.toJSONSchema(aSchema, { reused: "ref" })',
    "its option `override` needs Zod": "z.toJSONSchema(aSchema, { override: (context) => void context.zodSchema })",
    "the options of a JSON Schema are not known": "(options: {}) => z.toJSONSchema(aSchema, options)",
    "zod-to-json-schema refers to the repeats of Id": "zodToJsonSchema(pairSchema)",
    "zodResolver gets options that its Standard Schema counterpart lacks":
      'zodResolver(aSchema, { error: () => "No" })',
    "the AI SDK's zodSchema gets options": "zodSchema(aSchema, { useReferences: true })",
    "t3-env hands its shapes to createFinalSchema":
      "createEnv({ server: { A: aSchema }, runtimeEnv: {}, createFinalSchema: make })",
    "@t3-oss/env-nextjs is not installed, so its release is not known": "createNextEnv({ server: { A: aSchema } })",
    "trpc-to-openapi reads the Zod schemas of tRPC's procedures": "initTRPC.create().procedure.input(aSchema)",
    "procedure.input needs a Zod schema": "procedure.input(aSchema)",
    "tool needs a Zod schema": "tool({ inputSchema: aSchema })",
  }
  const header = `import { zodResolver } from "@hookform/resolvers/zod"
import { createEnv } from "@t3-oss/env-core"
import { createEnv as createNextEnv } from "@t3-oss/env-nextjs"
import { initTRPC } from "@trpc/server"
import { zodSchema } from "ai"
import { make, procedure, tool } from "another-library"
import { z } from "zod"
import { zodToJsonSchema } from "zod-to-json-schema"
import { aSchema } from "./a.ts"
import { pairSchema } from "./pair.ts"
`
  const files = {
    "package.json": '{ "type": "module", "dependencies": { "trpc-to-openapi": "*" } }',
    "a.ts": 'import { z } from "zod"\nexport const aSchema = z.object({ a: z.string() })\n',
    "pair.ts":
      'import { z } from "zod/v3"\nconst idSchema = z.string()\nexport const pairSchema = z.tuple([idSchema, idSchema])\n',
    "main.ts":
      header +
      Object.values(callers)
        .map((code, index) => `export const c${index} = ${code}\n`)
        .join(""),
  }
  project = new Workspace(files, { packages: [...LIBRARIES, "@hookform/resolvers"] }).installRuntime()
  const { kept } = finished("--no-check")
  expect(kept.map(({ reason }) => reason).toSorted()).toEqual(Object.keys(callers).toSorted())
})
