import fs from "node:fs"
import path from "node:path"
import { locate } from "@zod-to-effect/project"
import { type ExitCode, type Invocation, UsageError } from "../command.ts"
import { VENDOR } from "../own-files.ts"
import { listed, paint, printable } from "../terminal.ts"
import { openProject, relative } from "../write.ts"
import { managerOf } from "./manager.ts"
import { RUNTIME } from "./needs.ts"
import { needsOf } from "./plan.ts"
import { installInto, type Outcome } from "./workspace.ts"

export async function runInstall(invocation: Invocation): Promise<ExitCode> {
  const { values } = invocation
  const extra = (values.add ?? []) as Array<string>
  const unknown = extra.find((name) => !RUNTIME.includes(name))
  if (unknown !== undefined) throw new UsageError(`--add takes one of ${RUNTIME.join(", ")}, not "${unknown}".`)
  const { project, targets } = openProject(invocation)
  const given = values.vendor as string | undefined
  const vendor = given
    ? path.resolve(fs.realpathSync("."), given).replaceAll(path.sep, "/")
    : `${project.root}/${VENDOR}`
  const isDry = values["dry-run"] === true
  const needs = needsOf(project, targets, extra)

  // A package that no workspace lists has an install of its own.
  const homes = new Map(project.packages.map((one) => [one, locate(one.dir, []).root]))
  const outcomes: Array<Outcome> = []
  for (const home of new Set(needs.map(({ owner }) => homes.get(owner) as string))) {
    const members = project.packages.filter((one) => homes.get(one) === home)
    const manager = await managerOf(home, project.root)
    const own = needs.filter(({ owner }) => members.includes(owner))
    outcomes.push(installInto({ manager, members, needs: own, vendor, isDry, isForced: values.force === true }))
  }

  const packages = outcomes.flatMap(({ additions, isUndone }) =>
    isUndone ? [] : additions.map(({ owner, added }) => ({ dir: relative(owner.dir) || ".", added })),
  )
  const changed = packages.filter(({ added }) => Object.keys(added).length > 0)
  const problems = outcomes.flatMap((outcome) => outcome.problems)
  const status = problems.length > 0 ? 1 : 0
  if (values.json) {
    console.log(JSON.stringify({ version: 1, written: !isDry && changed.length > 0, packages, problems }, undefined, 2))
    return status
  }
  const lines = listed(changed.map(({ dir, added }) => `${dir}: ${Object.keys(added).join(", ")}`))
  if (changed.length > 0) lines.unshift(paint("bold", isDry ? "Would add:" : "Added:"))
  if (problems.length > 0) {
    const isUndone = outcomes.some((outcome) => outcome.isUndone)
    lines.push(
      paint(["bold", "red"], isUndone ? "The install was undone, because:" : "The check found:"),
      ...listed(problems),
    )
    if (isUndone)
      lines.push("If a version moved, declare the old one in that package and try again. --force keeps the result.")
  } else if (needs.length === 0) {
    lines.push("No code imports a runtime package yet. Run this after `migrate --write`, or name one with --add.")
  } else if (changed.length === 0) {
    lines.push("Every package has the runtime packages that it imports.")
  } else if (!isDry) {
    lines.push(
      "Zod and the other dependencies have the versions that they had.",
      printable(
        `Commit ${relative(vendor) || "."}/ with the lockfile, which points to it. Some .gitignore files list *.tgz.`,
      ),
    )
  }
  console.log(lines.join("\n"))
  return status
}
