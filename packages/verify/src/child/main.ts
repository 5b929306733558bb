// The child process: the only place where the user's code runs.
import path from "node:path"
import { pathToFileURL } from "node:url"
import v8 from "node:v8"
import { type Address, HOOKS, type Job, type Reply, type Request, type Settings } from "../protocol.ts"
import { type Findings, skipped } from "../report.ts"
import { freezeClockAndChance, reseed } from "./determinism.ts"
import { effectIdentity } from "./effect-reader.ts"
import { examine } from "./examine.ts"
import { type Context, named } from "./outline.ts"
import { type Effect, isEffect, isZod, messageOf, type ZodCore } from "./subjects.ts"
import { zodReader } from "./zod-reader.ts"

const post = process.send?.bind(process) as (reply: Reply, done: () => void) => void
/** Waits until the reply is on its way, because what comes next may never return. */
const send = (reply: Reply): Promise<void> => new Promise((resolve) => post(reply, resolve))
const loaded = new Map<string, unknown>()
const libraries = new Map<string, Promise<unknown>>()
let settings: Settings = { seed: 1, samples: [], texts: [], hasDivisors: false }
let texts = new Set<string>()

function register(schema: unknown, context: Context): void {
  if (isZod(schema)) named.set(zodReader.identity(schema), context)
  else if (isEffect(schema)) named.set(effectIdentity(schema.ast), context)
}

async function load({ url, path: members }: Address, core: ZodCore | undefined): Promise<unknown> {
  const isNew = !loaded.has(url)
  if (isNew) await send({ loading: url })
  // Both revisions register their ids in one registry, and early Zod 4 refuses an id twice.
  core?.globalRegistry._idmap?.clear()
  const module = loaded.get(url) ?? (await import(url))
  loaded.set(url, module)
  if (isNew) await send({ loaded: true })
  return members.reduce((owner, name) => owner?.[name], module)
}

function library(home: string, name: string): Promise<unknown> {
  const file = path.join(home, name)
  if (!libraries.has(file)) libraries.set(file, import(pathToFileURL(file).href))
  return libraries.get(file) as Promise<unknown>
}

async function run(job: Job): Promise<Findings> {
  const core = (await library(job.libraries, "zod-v4-core.mjs").catch(() => undefined)) as ZodCore | undefined
  let revision = "old"
  let old: unknown
  const now: Array<unknown> = []
  try {
    old = await load(job.old, core)
    revision = "new"
    for (const address of job.now) now.push(await load(address, core))
  } catch (error) {
    return skipped(`its ${revision} module cannot load: ${messageOf(error)}`)
  }
  if (!isZod(old)) return skipped("it was not a Zod schema when run")
  const schema = now.find(isEffect)
  const zod = [...now, schema?.zod].find(isZod)
  if (!schema && !zod) return skipped("what stands for it now is neither an Effect nor a Zod schema")
  return examine({
    old,
    zod,
    effect: schema && { schema, library: (await library(job.libraries, "effect.mjs")) as Effect },
    core,
    samples: settings.samples.filter((sample) => sample.schema === undefined || sample.schema === job.name),
    seed: settings.seed,
    hasDivisors: settings.hasDivisors,
    isInSource: (message) => texts.has(message),
  })
}

// Each schema runs too briefly to pay back the time that the optimiser spends on it, and most run again inside a later
// one. A V8 that lacks one of these flags only says so.
for (const flag of ["--no-turbo-inlining", "--interrupt-budget=600000", "--no-flush-bytecode"])
  v8.setFlagsFromString(flag)
freezeClockAndChance()
Object.assign(globalThis, { [HOOKS.reseed]: reseed, [HOOKS.named]: register })
// Zod makes an error for each rejected input, and collecting its stack would take most of the time.
Error.stackTraceLimit = 0
process.on("unhandledRejection", () => undefined)
process.on("disconnect", () => process.exit())
process.on("message", async (request: Request) => {
  if ("warm" in request) {
    for (const name of ["effect.mjs", "zod-v4-core.mjs"]) void library(request.warm, name)
  } else if ("jobs" in request) {
    for (const job of request.jobs)
      await send({ findings: await run(job).catch((error) => skipped(`running it failed: ${messageOf(error)}`)) })
  } else {
    settings = request.settings
    texts = new Set(settings.texts)
  }
})
