// The share of documents that equal those of real Zod: npx tsx test/benchmarks/json-schemas.mjs [random schemas]
import { DOCUMENT_CASES } from "../support/document-cases.mjs"
import { compareDocuments, randomSchemas, ruleExamples, schemaFiles } from "../support/json-schemas.mjs"
import { RELEASES } from "../support/workspace.mjs"

const count = Number(process.argv[2] ?? 300)
const rows = []
for (const [version, folder] of Object.entries(RELEASES)) {
  const { z } = await import(folder)
  const written = { ...ruleExamples(z, version), ...schemaFiles("cases", z, DOCUMENT_CASES) }
  const results = compareDocuments({ ...written, ...randomSchemas(101, version, count) }, version)
  const tally = (form, isRandom) => {
    const own = results.filter(
      (one) => one.form === form && (isRandom === undefined || isRandom !== one.file in written),
    )
    return `${own.filter(({ isInOrder }) => isInOrder).length} of ${own.length}`
  }
  rows.push({ version, examples: tally("migrated", false), random: tally("migrated", true), wrapped: tally("wrapped") })
}
console.table(rows)
