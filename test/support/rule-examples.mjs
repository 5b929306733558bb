// The examples of the rule tables, as programs.
import { RULE_TABLES } from "../../codemods/zod-to-schema/src/rules/catalogue.ts"
import { RELEASES } from "./workspace.mjs"

const rules = RULE_TABLES.flatMap(({ constructors, methods }) => [...constructors, ...methods])

/** The examples for a release's major: those that it can run, and those that it lacks. */
export async function ruleExamples(version) {
  const offered = rules.filter(
    ({ major, example }) => (!major || version.startsWith(`${major}`)) && !example.includes(".openapi("),
  )
  return sortExamples([...new Set(offered.map(({ example }) => example))], version)
}

export async function sortExamples(examples, version) {
  const { z } = await import(RELEASES[version])
  const exists = (example) => {
    try {
      return Boolean(new Function("z", `return ${example.replace(/<.*?>\(/g, "(").replace(" as const", "")}`)(z))
    } catch {
      return false
    }
  }
  return { used: examples.filter(exists), lacking: examples.filter((example) => !exists(example)) }
}

/** A file for each example, named by its index, which has it alone and as a field. */
export function examplePrograms(examples) {
  const source = (example) =>
    `import { z } from "zod"\nexport const aloneSchema = ${example}\nexport const fieldsSchema = z.object({ a: ${example.replace('id: "', 'id: "Other')}, b: aloneSchema.optional() })\n`
  return Object.fromEntries(examples.map((example, index) => [`${index}.ts`, source(example)]))
}
