// Each rule's example, alone and as a field, under each Zod release.
import { expect, test } from "vitest"
import { examplePrograms, ruleExamples } from "./support/rule-examples.mjs"
import { NEWEST, RELEASES, Workspace } from "./support/workspace.mjs"

test.each(Object.keys(RELEASES))("every rule is exact under Zod %s", async (version) => {
  const { used, lacking } = await ruleExamples(version)
  if (version === NEWEST) expect(lacking).toEqual([])

  const files = examplePrograms(used)
  const project = new Workspace(files, { zod: version })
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
