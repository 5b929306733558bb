// Takes real packages from Zod to as little of it as can go. Usage: node test/benchmarks/finish.mjs [PATTERN]
import { chosen, prepare } from "./packages.mjs"

console.log(
  `| Package | Callers moved | Bridges removed | Kept | Files that import Zod | New type errors |\n|${"---|".repeat(6)}`,
)
for (const spec of chosen(process.argv[2])) {
  const project = prepare(spec)
  const importers = () => project.git("grep", "-lE", "from .(effect-)?zod", "--", "src").split("\n").length - 1
  const [errors, before] = [project.typeErrors().length, importers()]
  project.json("migrate", "--inline", "--write")
  const { moved, removed, kept } = project.json("finish", "--public", "--write", "--force")
  console.log(
    `| ${[spec, moved, removed, kept.length, `${importers()} of ${before}`, project.typeErrors().length - errors].join(" | ")} |`,
  )
  const reasons = kept.map(({ reason }) => reason.replace(/: TS.*/, "").replace(/^\S+ (needs|looks)/, "… $1"))
  for (const reason of new Set(reasons)) console.error(`  ${reasons.filter((one) => one === reason).length} ${reason}`)
}
