import fs from "node:fs"
import path from "node:path"
import { isUnder, loadProject, locate } from "@zod-to-effect/project"
import { readSamples, type SchemaResult, verify, type VerifyOptions } from "@zod-to-effect/verify"
import { type ExitCode, type Invocation, UsageError } from "../command.ts"
import { ownFile, standIns } from "../own-files.ts"
import { ProgressLine } from "../progress.ts"
import { formatReport } from "./summary.ts"

export async function runVerify({ positionals, values }: Invocation): Promise<ExitCode> {
  const { base } = values
  if (typeof base !== "string") throw new UsageError("verify needs --base REF, the revision that has the old schemas.")
  const [seed, seconds, megabytes] = ["seed", "timeout", "memory"].map((name) => wholeNumber(name, values[name]))
  const maxSkipped = wholeNumber("max-skipped", values["max-skipped"], 0) ?? Infinity
  const shard = shardOf(values.shard)
  const samples = ((values.samples ?? []) as Array<string>).flatMap(readSamples)
  const cwd = fs.realpathSync(process.cwd())
  const { root, targets } = locate(cwd, positionals)

  const progress = new ProgressLine()
  const results = await progress.during(() =>
    verify(base, loadProject(root, progress.update), {
      child: ownFile("verify-child.js"),
      standIns: standIns(),
      includes: (file) => isUnder(`${root}/${file}`, targets),
      shard,
      samples,
      seed,
      allErrors: values.errors === true,
      limits: { ...(seconds && { seconds }), ...(megabytes && { megabytes }) },
      progress: progress.update,
    }),
  )
  const relative = (file: string): string => path.relative(cwd, `${root}/${file}`).replaceAll(path.sep, "/")
  const schemas = results.map((result) => ({
    ...result,
    file: relative(result.file),
    ...(result.now && { now: { ...result.now, file: relative(result.now.file) } }),
  }))
  console.log(values.json ? JSON.stringify({ version: 1, base, schemas }, undefined, 2) : formatReport(schemas, base))
  const skipped = results.filter(({ status }) => status === "skipped").length
  if (skipped > maxSkipped) console.error(`${skipped} skipped is more than --max-skipped ${maxSkipped} allows.`)
  const fails = ({ status, errors }: SchemaResult): boolean =>
    status === "differs" || (values.errors === true && errors?.example !== undefined)
  return skipped > maxSkipped || results.some(fails) ? 1 : 0
}

function wholeNumber(name: string, given: unknown, least = 1): number | undefined {
  if (given === undefined) return undefined
  if (!/^\d{1,6}$/.test(String(given)) || Number(given) < least)
    throw new UsageError(`--${name} takes a whole number from ${least} to 999999, not "${given}".`)
  return Number(given)
}

function shardOf(given: unknown): VerifyOptions["shard"] {
  if (given === undefined) return undefined
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(String(given))?.slice(1).map(Number) ?? []
  if (index < 1 || index > count)
    throw new UsageError(`--shard takes I/N with I from 1 to N, such as 2/4, not "${given}".`)
  return { index, count }
}
