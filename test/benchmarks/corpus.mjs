// Migrates and verifies real packages. Usage: node test/benchmarks/corpus.mjs [PATTERN]
import { chosen, prepare, timed } from "./packages.mjs"

const count = (rows, test) => rows.filter(test).length

console.log(
  "| Package | Named schemas | Migrated | As classes | New type errors | Same | Differ | Skipped | Inputs | `tsc` before | `migrate` | `tsc` after | `verify` |",
)
console.log(`|${"---|".repeat(13)}`)
for (const spec of chosen(process.argv[2])) {
  const project = prepare(spec)
  const check = timed(() => project.typeErrors())
  const migration = timed(() => project.json("migrate", "--write"))
  const recheck = timed(() => project.typeErrors())
  const verification = timed(() => project.json("verify", "--base", "HEAD"))

  const named = migration.result.schemas.filter(({ kind, reason }) => kind === "schema" && reason !== "inline")
  const results = verification.result.schemas
  const cells = [
    spec,
    named.length,
    count(named, ({ status }) => status === "migrated"),
    count(named, ({ form }) => form === "class"),
    recheck.result.length - check.result.length,
    ...["same", "differs", "skipped"].map((wanted) => count(results, ({ status }) => status === wanted)),
    results.reduce((sum, { tried }) => sum + tried, 0),
    ...[check, migration, recheck, verification].map(({ seconds }) => `${seconds.toFixed(1)} s`),
  ]
  console.log(`| ${cells.join(" | ")} |`)
  for (const { file, name, status, reason, differences } of results
    .filter((result) => result.status !== "same")
    .slice(0, 8))
    console.error(`  ${status} ${file} ${name}: ${reason ?? JSON.stringify(differences[0])}`)
}
