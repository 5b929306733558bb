import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { Inventory, reportEntryOf } from "@zod-to-effect/inventory"
import {
  atRevision,
  InputError,
  lineOf,
  type Progress,
  type Project,
  type StandIns,
  type ts,
} from "@zod-to-effect/project"
import { Breakage } from "./breakage.ts"
import { Extraction } from "./extraction.ts"
import { stringsIn } from "./hints.ts"
import { Libraries } from "./libraries.ts"
import { type Pair, pairSchemas, qualifiedName, relativePath } from "./pairing.ts"
import { whyFrozen } from "./place.ts"
import type { Job, Sample, Side } from "./protocol.ts"
import { type Fault, type SchemaResult, skipped } from "./report.ts"
import { type Limits, Supervisor } from "./supervisor.ts"

export interface VerifyOptions {
  /** The built form of this package's `./child` entry. */
  readonly child: string
  /** The packages to run with where the project lacks them. */
  readonly standIns: StandIns
  /** Picks old schemas by their file, relative to the root, and their line. */
  readonly includes?: (file: string, line: number) => boolean
  /** `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number } | undefined
  readonly samples?: ReadonlyArray<Sample>
  readonly seed?: number | undefined
  /** Compares the errors of all rejected inputs, and not only those of some. */
  readonly allErrors?: boolean
  readonly limits?: Partial<Limits>
  readonly progress?: Progress | undefined
}

const DEFAULT_LIMITS: Limits = { seconds: 30, megabytes: 2048 }

/** Runs the Zod schemas of `base`, a git revision or another state of the project, against those of `project`. */
export async function verify(
  base: string | Project,
  project: Project,
  options: VerifyOptions,
): Promise<Array<SchemaResult>> {
  const { child, standIns, includes = () => true, shard, samples = [], seed = 1, allErrors = false, progress } = options
  const temporary = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "zod-to-effect-")))
  const libraries = new Libraries(project.root, temporary, standIns)
  const limits = { ...DEFAULT_LIMITS, ...options.limits }
  const supervisor = new Supervisor(
    { child, cwd: temporary, limits, libraries: libraries.homeOf("") },
    project.modules.size,
  )
  try {
    const earlier = typeof base === "string" ? atRevision(project, base) : base
    progress?.("Pairing schemas")
    const [before, after] = [new Inventory(earlier), new Inventory(project)]
    const lineOfOld = ({ old }: Pair): number => lineOf(old.module.source, old.node.getStart())
    const selected = pairSchemas(before, after).filter((pair) =>
      includes(relativePath(before, pair.old.module), lineOfOld(pair)),
    )
    const pairs = selected.filter(
      (_, index) => !shard || Math.floor((index * shard.count) / selected.length) === shard.index - 1,
    )
    const runnable = pairs.filter((pair) => !pair.old.module.frozen)
    const breakage = new Breakage(before, after, standIns)
    const faultOf = (pair: Pair): Fault | undefined => {
      const files = [...pair.now.map((node) => project.moduleOf(node)), pair.old.module].map((module) => module.path)
      const cause = files.map((file) => breakage.of(file)).find(Boolean)
      if (cause !== undefined) return { aspect: "load", cause }
      return pair.now.length > 0 ? undefined : { aspect: "missing", cause: "nothing was found to stand for it" }
    }

    const extract = (inventory: Inventory, side: Side, nodesOf: (pair: Pair) => ReadonlyArray<ts.Node>): Extraction =>
      new Extraction(inventory, selected.flatMap(nodesOf), runnable.flatMap(nodesOf), libraries, side)
    const old = extract(before, "old", (pair) => [pair.old.node])
    const now = extract(after, "new", (pair) => pair.now)
    await Promise.all([old.write(), now.write()])
    const packageOf = ({ old }: Pair): string =>
      path.posix.relative(earlier.root, earlier.packageOf(old.module.path).dir)
    const jobs = runnable.map((pair): Job => ({
      name: qualifiedName(pair.old.node).join("."),
      old: old.addressOf(pair.old.node),
      now: pair.now.map((node) => now.addressOf(node)),
      libraries: libraries.homeOf(packageOf(pair)),
      reporter: libraries.specifierFor(packageOf(pair), reportEntryOf(before, pair.old.module)),
      fault: faultOf(pair),
    }))
    const hasDivisors = old.statements.some((statement) => /\b(multipleOf|step)\(/.test(statement.getText()))
    const settings = {
      seed,
      samples: addressed(samples, selected),
      texts: stringsIn(old.statements),
      hasDivisors,
      allErrors,
    }
    const findings = await supervisor.run(jobs, settings, (count) => progress?.("Verifying", count, jobs.length))

    const byPair = new Map(runnable.map((pair, index) => [pair, findings[index]]))
    const tidy = (text: string): string =>
      text.replaceAll(`${libraries.pathOf("")}${path.sep}`, "").replace(/\.(old|new)\.mjs/g, "")
    return pairs.map((pair): SchemaResult => {
      const last = pair.now.at(-1)
      const found = byPair.get(pair) ?? skipped(`its old module cannot load: ${whyFrozen(earlier, pair.old.module)}`)
      return {
        file: relativePath(before, pair.old.module),
        line: lineOfOld(pair),
        name: qualifiedName(pair.old.node).join("."),
        ...(last && {
          now: { file: relativePath(after, project.moduleOf(last)), name: qualifiedName(last).join(".") },
        }),
        ...found,
        differences: found.differences.map((difference) => ({ ...difference, new: tidy(difference.new) })),
        ...(found.reason !== undefined && { reason: tidy(found.reason) }),
      }
    })
  } finally {
    await supervisor.stop()
    fs.rmSync(temporary, { recursive: true, force: true })
  }
}

/** Samples may name their schema by its old name or its new one. Jobs know the old. */
function addressed(samples: ReadonlyArray<Sample>, pairs: ReadonlyArray<Pair>): Array<Sample> {
  const oldNames = new Map(
    pairs.flatMap(({ old, now }) =>
      [...now, old.node].map((node) => [qualifiedName(node).join("."), qualifiedName(old.node).join(".")]),
    ),
  )
  return samples.map((sample) => {
    if (sample.schema === undefined) return sample
    const schema = oldNames.get(sample.schema)
    if (schema === undefined)
      throw new InputError(`The samples name "${sample.schema}", which is not among the schemas to verify`)
    return { ...sample, schema }
  })
}
