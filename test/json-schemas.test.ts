import { expect, test } from "vitest"
import { DOCUMENT_CASES } from "./support/document-cases.mjs"
import { compareDocuments, randomSchemas, ruleExamples, schemaFiles } from "./support/json-schemas.mjs"
import { RELEASES } from "./support/workspace.mjs"

/** Effect keeps no trace of these, which change only how zod-to-json-schema spells a union. */
const LOST = /\.brand\(|\.(optional|nullish)\(\)\.(optional|nullish)\(\)/

test.each(["3.25.76", "4.1.13", "4.3.6", "4.6.7"])("documents are those of Zod %s, key for key", async (version) => {
  const { z } = await import(RELEASES[version])
  const files = {
    // An example as a field shows all that it shows alone, and whether its key is required.
    ...Object.fromEntries(
      Object.entries(ruleExamples(z, version)).filter(([, text]) => text.includes("z.object({ a: ")),
    ),
    ...schemaFiles("cases", z, DOCUMENT_CASES),
    ...randomSchemas(5, version, 45),
  }
  const results = compareDocuments(files, version)
  expect(results.length).toBeGreaterThan(1000)
  expect(
    results.filter(({ isInOrder, source }) => !isInOrder && !(version.startsWith("3") && LOST.test(source))),
  ).toEqual([])
})
