// Runs the project's own formatters over a codemod's result. They get a process of their own, because configs and
// plugins are the user's code, which may print, exit or depend on the current folder.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import v8 from "node:v8"
import type { Progress, Project } from "@zod-to-effect/project"
import { ownFile } from "../own-files.ts"
import { Candidates } from "./candidates.ts"
import type { Formatted, Formatter, Job, Texts } from "./job.ts"

const SAMPLE_SIZE = 12
const TIMEOUT_MS = 10 * 60_000

/** Gives every file of `texts`. One that cannot be formatted stays as it is. */
export function format(project: Project, texts: Texts, progress?: Progress): Formatted {
  const jobs = jobsFor(project, texts)
  const [first] = jobs.flatMap(({ candidates }) => candidates)
  if (!first) return { texts, problems: [] }
  progress?.("Formatting")
  try {
    const results = runChild(jobs)
    return {
      texts: new Map([...texts, ...results.flatMap((result) => [...result.texts])]),
      problems: [
        ...new Map(results.flatMap(({ problems }) => problems).map((one) => [one.file + one.message, one])).values(),
      ],
    }
  } catch (error) {
    const message = `the formatter stopped, so the new code is not formatted: ${(error as Error).message}`
    return { texts, problems: [{ file: first.source, message }] }
  }
}

function jobsFor(project: Project, texts: Texts): Array<Job> {
  const finder = new Candidates(project.root)
  const around = (file: string): Array<Formatter> => finder.around(path.dirname(file))
  const groups = new Map<string, Array<string>>()
  for (const file of texts.keys()) {
    const key = JSON.stringify(around(file))
    if (around(file).length > 0 && !groups.get(key)?.push(file)) groups.set(key, [file])
  }
  const originalsOf = (files: ReadonlyArray<string>): Texts =>
    new Map(
      files.flatMap((file) => {
        const module = project.modules.get(file)
        return module ? [[file, module.text] as const] : []
      }),
    )
  return [...groups].map(([key, files]) => {
    const candidates = around(files[0] as string)
    const existing = files.filter((file) => project.modules.has(file))
    const pool =
      existing.length > 0
        ? existing
        : [...project.modules.keys()].filter((file) => JSON.stringify(around(file)) === key)
    const step = Math.ceil(pool.length / SAMPLE_SIZE)
    return {
      top: finder.top,
      candidates,
      texts: new Map(files.map((file) => [file, texts.get(file) as string])),
      originals: originalsOf(existing),
      sample: originalsOf(pool.filter((_, index) => index % step === 0)),
    }
  })
}

function runChild(jobs: ReadonlyArray<Job>): Array<Formatted> {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "zod-to-effect-format-")))
  try {
    fs.writeFileSync(path.join(scratch, "jobs"), v8.serialize(jobs))
    const { error, status, signal } = spawnSync(process.execPath, [ownFile("format-child.js"), scratch], {
      stdio: "ignore",
      timeout: TIMEOUT_MS,
    })
    if (error) throw error
    const results = path.join(scratch, "results")
    if (!fs.existsSync(results)) throw new Error(signal ?? `exit code ${status}`)
    return v8.deserialize(fs.readFileSync(results)) as Array<Formatted>
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true })
  }
}
