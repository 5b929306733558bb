// Each rule's example, alone and as a field, under each Zod release.
import { expect, test } from "vitest"
import { checkLaws } from "./support/laws.mjs"
import { SCALARS } from "./support/laws/scalars.mjs"
import { examplePrograms, ruleExamples, sortExamples } from "./support/rule-examples.mjs"
import { NEWEST, RELEASES, Workspace } from "./support/workspace.mjs"

test.each(Object.keys(RELEASES))("every rule is exact under Zod %s", async (version) => {
  const { used, lacking } = await ruleExamples(version)
  const isHeldToLaws = version === NEWEST || version.startsWith("3.25.")
  if (isHeldToLaws) used.push(...(await sortExamples(SCALARS, version)).used)
  if (version === NEWEST) expect(lacking).toEqual([])

  const files = examplePrograms(used)
  const project = new Workspace(files, { zod: version })
  try {
    const exampleOf = ({ file }) => used[Number.parseInt(file)]
    const { schemas } = project.json("migrate", "--write")
    const kept = schemas.filter(({ status }) => status === "kept")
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

    if (!isHeldToLaws) return
    const { checked, broken } = checkLaws(project, files, schemas)
    expect(broken.filter(({ exemption }) => !exemption)).toEqual([])
    expect(checked).toBeGreaterThanOrEqual(schemas.length - kept.length - 2)
  } finally {
    project.remove()
  }
})
