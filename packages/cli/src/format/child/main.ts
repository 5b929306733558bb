// The process that runs the formatters. Its argument is a scratch folder that holds the jobs and takes the results.
import fs from "node:fs"
import path from "node:path"
import v8 from "node:v8"
import type { Formatted, Job } from "../job.ts"
import { runExecutable } from "./executables.ts"
import { withoutIgnored } from "./ignored.ts"
import { runPrettier } from "./prettier.ts"
import { type Run, work } from "./work.ts"

const scratch = process.argv[2] as string
const results: Array<Formatted> = []
for (const job of v8.deserialize(fs.readFileSync(path.join(scratch, "jobs"))) as Array<Job>) {
  const run: Run = async (formatter, all) => {
    try {
      const texts = withoutIgnored(formatter, job.top, all)
      if (texts.size === 0) return { texts, failure: undefined }
      return formatter.name === "Prettier"
        ? await runPrettier(formatter, job.top, texts)
        : runExecutable(formatter, job.top, texts, scratch)
    } catch (error) {
      return { texts: new Map(), failure: error instanceof Error ? error.message : String(error) }
    }
  }
  results.push(await work(job, run))
}
fs.writeFileSync(path.join(scratch, "results"), v8.serialize(results))
// A plugin may have left a worker or a timer behind.
process.exit(0)
