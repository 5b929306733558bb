// Each row beside its peer, in one run. Usage: node test/benchmarks/speed.mjs [PATTERN] [FOLDER]
// FOLDER holds an installed application with a tsconfig.json, for the group "application". Nothing in it is changed.
// ROUNDS in the environment sets how often that group takes turns.
import { applicationRows } from "./speed/application.mjs"
import { codemodRows, scaleRows } from "./speed/codemod.mjs"
import { migratedPackageRows } from "./speed/migrated-package.mjs"
import { parsingRows } from "./speed/parsing.mjs"
import { requestRows } from "./speed/requests.mjs"

const [pattern = "", folder] = process.argv.slice(2)
const GROUPS = {
  ...(folder && { application: () => applicationRows(folder) }),
  codemod: codemodRows,
  scale: scaleRows,
  parsing: parsingRows,
  package: migratedPackageRows,
  requests: requestRows,
}

console.log("| Work | Ours | Beside | Theirs | Ratio |\n|---|---|---|---|---|")
for (const [name, rows] of Object.entries(GROUPS)) {
  if (!new RegExp(pattern).test(name)) continue
  for (const { work, ours, beside, theirs } of rows()) {
    const ratio = (ours.seconds / theirs.seconds).toFixed(2)
    console.log(`| ${[work, shown(ours), beside, shown(theirs), ratio].join(" | ")} |`)
  }
}

function shown({ seconds, megabytes }) {
  const time = seconds < 0.001 ? `${(seconds * 1e6).toFixed(2)} µs` : `${seconds.toFixed(2)} s`
  return megabytes ? `${time}, ${megabytes.toFixed(0)} MB` : time
}
