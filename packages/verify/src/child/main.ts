// The child process: the only place where the user's code runs.
import path from "node:path"
import { pathToFileURL } from "node:url"
import { type Address, HOOKS, type Job, type Reply, type Request, type Settings } from "../protocol.ts"
import { type Findings, skipped } from "../report.ts"
import { freezeClockAndChance, reseed } from "./determinism.ts"
import { effectIdentity } from "./effect-reader.ts"
import { examine } from "./examine.ts"
import { type Context, named } from "./outline.ts"
import { type Effect, isEffect, isZod, messageOf, type ZodCore } from "./subjects.ts"
import { zodReader } from "./zod-reader.ts"

const send = process.send?.bind(process) as (reply: Reply, done?: () => void) => void
const loaded = new Set<string>()
let settings: Settings = { seed: 1, samples: [], texts: [] }
let texts = new Set<string>()

function register(schema: unknown, context: Context): void {
  if (isZod(schema)) named.set(zodReader.identity(schema), context)
  else if (isEffect(schema)) named.set(effectIdentity(schema.ast), context)
}

/** Says first what is being loaded, and waits until that is on its way, because loading may never return. */
async function load({ url, path: members }: Address, core: ZodCore | undefined): Promise<unknown> {
  const isNew = !loaded.has(url)
  loaded.add(url)
  if (isNew) await new Promise<void>((resolve) => send({ loading: url }, resolve))
  // Both revisions register their ids in one registry, and early Zod 4 refuses an id twice.
  core?.globalRegistry._idmap?.clear()
  const module = await import(url)
  if (isNew) await new Promise<void>((resolve) => send({ loaded: true }, resolve))
  return members.reduce((owner, name) => owner?.[name], module)
}

function library(home: string, name: string): Promise<unknown> {
  return import(pathToFileURL(path.join(home, name)).href)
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
    isInSource: (message) => texts.has(message),
  })
}

freezeClockAndChance()
Object.assign(globalThis, { [HOOKS.reseed]: reseed, [HOOKS.named]: register })
// Zod makes an error for each rejected input, and collecting its stack would take most of the time.
Error.stackTraceLimit = 0
process.on("unhandledRejection", () => undefined)
process.on("disconnect", () => process.exit())
process.on("message", async (request: Request) => {
  if ("warm" in request) return void library(request.warm, "effect.mjs")
  if ("job" in request)
    return send({
      findings: await run(request.job).catch((error) => skipped(`running it failed: ${messageOf(error)}`)),
    })
  settings = request.settings
  texts = new Set(settings.texts)
})
