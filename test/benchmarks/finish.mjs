// Takes real packages from Zod to as little of it as can go. Usage: node test/benchmarks/finish.mjs [PATTERN] [FLAGS…]
import { chosen, prepare, timed } from "./packages.mjs"

const [pattern, ...flags] = process.argv.slice(2)
const columns = ["Package", "Files that import Zod", "Callers moved", "New type errors", "`finish`", "In `tsc` runs"]
console.log(`| ${columns.join(" | ")} |\n|${"---|".repeat(columns.length)}`)
for (const spec of chosen(pattern)) {
  const project = prepare(spec)
  const importers = () => project.git("grep", "-lE", "from .(effect-)?zod", "--", "src").split("\n").length - 1
  const [errors, before] = [project.typeErrors().length, importers()]
  project.json("migrate", "--inline", "--write", ...flags)
  const check = timed(() => project.typeErrors())
  const { result, seconds } = timed(() => project.json("finish", "--public", "--write", "--force", ...flags))
  const cells = [
    spec,
    `${importers()} of ${before}`,
    result.moved,
    project.typeErrors().length - errors,
    `${seconds.toFixed(1)} s`,
    (seconds / check.seconds).toFixed(1),
  ]
  console.log(`| ${cells.join(" | ")} |`)
  for (const { cause, holds } of result.causes) console.error(`  ${holds} files: ${cause}`)
}
