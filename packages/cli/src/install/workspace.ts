// One install, in the folder of one lockfile: plan it, run it, check it, and undo it if it did harm.
import fs from "node:fs"
import path from "node:path"
import { isDeepStrictEqual } from "node:util"
import { declaredRange, InputError, type Package } from "@zod-to-effect/project"
import { relative } from "../write.ts"
import { misbound, moved, type Versions, versionsOf } from "./check.ts"
import { LOCKFILES, type Manager, runManager } from "./manager.ts"
import { RUNTIME } from "./needs.ts"
import { type Addition, additionFor, manifestWith, type Need, TIES } from "./plan.ts"
import { readTree } from "./tree.ts"

export interface Job {
  readonly manager: Manager
  readonly members: ReadonlyArray<Package>
  readonly needs: ReadonlyArray<Need>
  readonly vendor: string
  readonly isDry: boolean
  readonly isForced: boolean
}

export interface Outcome {
  readonly additions: ReadonlyArray<Addition>
  readonly problems: ReadonlyArray<string>
  readonly isUndone: boolean
}

export function installInto(job: Job): Outcome {
  const { manager, members, needs, vendor } = job
  // Only an installed app can tell which Zod it has.
  const failure = job.isDry || isInstalled(job) ? undefined : runManager(manager)
  if (failure) throw new InputError(`${failure}. The project's own dependencies must be installed first.`)

  const tree = readTree(manager.home)
  const effects = members.flatMap((one) => (declaredRange(one, "effect") && tree(one.dir)("effect")?.version) || [])
  const plans = TIES.map((tie) =>
    needs.map((need) => additionFor(need, tree(need.owner.dir), { vendor, effects, tie })),
  )
  let additions = plans[0] as Array<Addition>
  if (job.isDry) return { additions, problems: [], isUndone: false }

  const before = new Map(members.map((one) => [one, versionsOf(one, tree(one.dir))]))
  const check = (): Array<string> => problemsOf(job, before)
  if (filesFor(additions).size === 0 && check().length === 0) return { additions, problems: [], isUndone: false }

  const attempts = plans
    .map((plan) => ({ plan, files: filesFor(plan) }))
    .filter(({ files }, index, all) => !isDeepStrictEqual(files, all[index - 1]?.files))
  const lockfiles = LOCKFILES.map((name) => `${manager.home}/${name}`)
  const undo = keep([...attempts.flatMap(({ files }) => [...files.keys()]), ...lockfiles])
  let problems: Array<string> = []
  try {
    for (const { plan, files } of attempts) {
      undo()
      additions = plan
      for (const [file, content] of files) {
        fs.mkdirSync(path.dirname(file), { recursive: true })
        // A tarball that is there already is in the lockfile with its own bytes.
        if (typeof content === "string" || !fs.existsSync(file)) fs.writeFileSync(file, content)
      }
      const failed = runManager(manager)
      problems = failed ? [failed] : check()
      if (failed || problems.length === 0) break
    }
  } catch (error) {
    undo()
    throw error
  }
  if (problems.length === 0 || job.isForced) return { additions, problems, isUndone: false }
  undo()
  if (runManager(manager)) problems.push("node_modules could not be put back: run your package manager's install")
  return { additions, problems, isUndone: true }
}

function problemsOf({ manager, needs }: Job, before: ReadonlyMap<Package, Versions>): Array<string> {
  const tree = readTree(manager.home)
  return [...before].flatMap(([member, versions]) => {
    const find = tree(member.dir)
    const names = needs.find(({ owner }) => owner === member)?.names ?? []
    return [...moved(versions, versionsOf(member, find)), ...misbound(member, names, find)].map(
      (problem) => `${relative(member.dir) || "."}: ${problem}`,
    )
  })
}

function isInstalled({ manager, members }: Job): boolean {
  const tree = readTree(manager.home)
  return members.every(({ dir, manifest }) =>
    Object.keys({ ...(manifest.dependencies as object), ...(manifest.devDependencies as object) }).every(
      // The tarball of a runtime package may be gone, and a workspace's own package need not have a version.
      (name) =>
        (name !== "effect" && RUNTIME.includes(name)) || members.some((one) => one.name === name) || tree(dir)(name),
    ),
  )
}

function filesFor(additions: ReadonlyArray<Addition>): Map<string, string | Buffer> {
  return new Map(
    additions
      .filter(({ added }) => Object.keys(added).length > 0)
      .flatMap((addition): Array<[string, string | Buffer]> => [
        ...addition.tarballs,
        [`${addition.owner.dir}/package.json`, manifestWith(addition)],
      ]),
  )
}

/** Gives a function that puts `files` back as they are now. */
function keep(files: ReadonlyArray<string>): () => void {
  const contents = files.map((file) => [file, fs.existsSync(file) ? fs.readFileSync(file) : undefined] as const)
  return () => {
    for (const [file, content] of contents)
      if (!content) fs.rmSync(file, { force: true })
      else if (!fs.existsSync(file) || !fs.readFileSync(file).equals(content)) fs.writeFileSync(file, content)
  }
}
