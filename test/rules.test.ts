// Each rule's example, alone and as a field, under each Zod release.
import { expect, test } from "vitest"
import { RULE_TABLES } from "../codemods/zod-to-schema/src/rules/catalogue.ts"
import { NEWEST, RELEASES, Workspace } from "./support/workspace.mjs"

const rules = RULE_TABLES.flatMap(({ constructors, methods }) => [...constructors, ...methods])

test.each(Object.keys(RELEASES))("every rule is exact under Zod %s", async (version) => {
  const { z } = await import(RELEASES[version])
  const exists = (example) => {
    try {
      return Boolean(new Function("z", `return ${example.replace(/<.*?>\(/g, "(").replace(" as const", "")}`)(z))
    } catch {
      return false
    }
  }
  const offered = rules.filter(
    ({ major, example }) => (!major || version.startsWith(`${major}`)) && !example.includes(".openapi("),
  )
  const examples = [...new Set(offered.map(({ example }) => example))]
  if (version === NEWEST) expect(examples.filter((example) => !exists(example))).toEqual([])

  const used = examples.filter(exists)
  const source = (example) =>
    `import { z } from "zod"\nexport const aloneSchema = ${example}\nexport const fieldsSchema = z.object({ a: ${example.replace('id: "', 'id: "Other')}, b: aloneSchema.optional() })\n`
  const project = new Workspace(Object.fromEntries(used.map((example, index) => [`${index}.ts`, source(example)])), {
    zod: version,
  })
  try {
    const exampleOf = ({ file }) => used[Number.parseInt(file)]
    const kept = project.json("migrate", "--write").schemas.filter(({ status }) => status === "kept")
    const isExcused = ({ reason }) => version !== NEWEST && /^(release-quirk|dependency)$/.test(reason)
    expect(
      kept.filter((schema) => !isExcused(schema)).map((schema) => `${exampleOf(schema)}: ${schema.detail}`),
    ).toEqual([])

    const results = project.json("verify", "--base", "HEAD").schemas
    expect(results).toHaveLength(used.length * 2)
    const unsure = results.filter((result) => result.status !== "same" && exampleOf(result) !== "z.never()")
    expect(unsure.map((result) => [exampleOf(result), result.reason ?? result.differences])).toEqual([])
    // Zod 3 took infinite numbers, and that is a known difference.
    const worded = results.filter(({ errors }) => errors?.example && !/Infinity/.test(errors.example.input))
    expect(worded.map((result) => [exampleOf(result), result.errors])).toEqual([])
    expect(results.filter(({ errors }) => errors?.compared > 0).length).toBeGreaterThan(used.length)
  } finally {
    project.remove()
  }
})
