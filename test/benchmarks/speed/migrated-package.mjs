// What a migration costs the users of @agentuity/core: importing it, and checking its types.
import fs from "node:fs"
import { TSC } from "../../support/workspace.mjs"
import { prepare } from "../packages.mjs"
import { measure, takingTurns } from "../processes.mjs"

export function migratedPackageRows() {
  const project = prepare("@agentuity/core@2.0.21")
  // Under node_modules, both copies resolve their imports, and git and `migrate` see neither.
  const keepAs = (name) => {
    const dir = project.path("node_modules/.copies", name)
    fs.rmSync(dir, { recursive: true, force: true })
    for (const part of ["src", "package.json", "tsconfig.json"])
      fs.cpSync(project.path(part), `${dir}/${part}`, { recursive: true })
    project.compile(dir)
    return dir
  }
  const before = keepAs("before")
  project.json("migrate", "--write")
  const after = keepAs("after")

  const timeOf = (args, dir, statuses) => () => ({ seconds: measure(args, dir, statuses).seconds })
  const importing = (code) => ["--input-type=module", "-e", code]
  const imports = takingTurns(
    9,
    timeOf(importing('import "./out/index.js"'), after),
    timeOf(importing('import "effect"; import "./out/index.js"'), before),
  )
  // The package has two type errors of its own under these options.
  const checks = takingTurns(5, timeOf([TSC], after, [1, 2]), timeOf([TSC], before, [1, 2]))
  const row = (work, [ours, theirs], beside) => ({ work, ours, beside, theirs })
  return [row("Importing it migrated", imports, "before, plus Effect"), row("`tsc` on it migrated", checks, "before")]
}
