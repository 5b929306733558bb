// Usage: node test/benchmarks/random-programs.mjs [SCHEMAS PER RELEASE] [SEED]
import { tryRandomPrograms } from "../support/random-programs.mjs"
import { RELEASES } from "../support/workspace.mjs"

const [schemas = 600, seed = 1] = process.argv.slice(2).map(Number)
console.log(
  "| Zod | Migrated | Kept | Same | No valid input | Faults | Rejected inputs | With Zod's error |\n|---|---|---|---|---|---|---|---|",
)
for (const [index, version] of Object.keys(RELEASES).sort().entries()) {
  const settings = { seed: seed * 100 + index, version, schemas, verifyArgs: ["--errors"] }
  const { migrated, kept, same, skipped, faults, errors } = tryRandomPrograms(settings)
  console.log(
    `| ${version} | ${migrated} | ${kept.length} | ${same} | ${skipped.length} | ${faults.length} | ${errors.compared} | ${errors.same} |`,
  )
  for (const { source, example } of errors.others) console.error(JSON.stringify({ version, source, error: example }))
  for (const { source, reason, differences } of faults)
    console.error(JSON.stringify({ version, source, fault: reason ?? differences[0] }))
  if (faults.length > 0 || errors.same < 0.99 * errors.compared) process.exitCode = 1
}
