// The child process: the only place where the user's code runs.
import path from "node:path"
import { pathToFileURL } from "node:url"
import v8 from "node:v8"
import { type Address, HOOKS, type Job, type Reply, type Request, type Settings } from "../protocol.ts"
import { faulty, type Findings, skipped } from "../report.ts"
import { freezeClockAndChance, reseed } from "./determinism.ts"
import { effectIdentity } from "./effect-reader.ts"
import type { Reporter } from "./error-reports.ts"
import { examine } from "./examine.ts"
import { installHost, present, takeMissed, Unavailable } from "./host.ts"
import { type Context, named } from "./outline.ts"
import { type Effect, isEffect, isZod, messageOf, type ZodCore } from "./subjects.ts"
import { zodReader } from "./zod-reader.ts"

const post = process.send?.bind(process) as (reply: Reply, done: () => void) => void
/** Waits until the reply is on its way, because what comes next may never return. */
const send = (reply: Reply): Promise<void> => new Promise((resolve) => post(reply, resolve))
const loaded = new Map<string, unknown>()
const libraries = new Map<string, Promise<unknown>>()
let settings: Settings = { seed: 1, samples: [], texts: [], hasDivisors: false, allErrors: false }
let texts = new Set<string>()
let place: string | undefined
/** Node throws the same error at each import of a module that failed, without running it again. */
const failures = new Map<unknown, string>()

function enter(at: string | undefined): void {
  reseed()
  place = at
  if (at !== undefined) post({ at }, () => undefined)
}

function describeFailure(error: unknown): string {
  const isPlaced = place === undefined || error instanceof Unavailable
  if (!failures.has(error)) failures.set(error, isPlaced ? messageOf(error) : `${place}: ${messageOf(error)}`)
  return failures.get(error) as string
}

function register(schema: unknown, context: Context): void {
  if (isZod(schema)) named.set(zodReader.identity(schema), context)
  else if (isEffect(schema)) named.set(effectIdentity(schema.ast), context)
}

async function load({ url, path: members }: Address, core: ZodCore | undefined): Promise<unknown> {
  const isNew = !loaded.has(url)
  if (isNew) await send({ loading: url })
  // Both revisions register their ids in one registry, and early Zod 4 refuses an id twice.
  core?.globalRegistry._idmap?.clear()
  place = undefined
  const module = loaded.get(url) ?? (await import(url))
  loaded.set(url, module)
  if (isNew) await send({ loaded: true })
  return members.reduce((owner, name) => present(owner?.[name]), module)
}

function imported(url: string): Promise<unknown> {
  if (!libraries.has(url)) libraries.set(url, import(url))
  return libraries.get(url) as Promise<unknown>
}

function library(home: string, name: string): Promise<unknown> {
  return imported(pathToFileURL(path.join(home, name)).href)
}

async function run(job: Job): Promise<Findings> {
  const core = (await library(job.libraries, "zod-v4-core.mjs").catch(() => undefined)) as ZodCore | undefined
  let old: unknown
  try {
    old = await load(job.old, core)
  } catch (error) {
    return skipped(`its old module cannot load: ${describeFailure(error)}`)
  }
  if (!isZod(old)) return skipped("it was not a Zod schema when run")
  if (job.fault) return faulty(job.fault)
  const now: Array<unknown> = []
  try {
    for (const address of job.now) now.push(await load(address, core))
    now.push(now.find(isEffect)?.zod)
  } catch (error) {
    return faulty({ aspect: "load", cause: describeFailure(error) })
  }
  const [schema, zod] = [now.find(isEffect), now.find(isZod)]
  if (!schema && !zod)
    return faulty({ aspect: "missing", cause: "what stands for it is neither an Effect nor a Zod schema" })
  takeMissed()
  const findings = await examine({
    old,
    zod,
    effect: schema && { schema, library: (await library(job.libraries, "effect.mjs")) as Effect },
    reporter: schema && ((await imported(job.reporter).catch(() => undefined)) as Reporter | undefined),
    allErrors: settings.allErrors,
    core,
    samples: settings.samples.filter((sample) => sample.schema === undefined || sample.schema === job.name),
    seed: settings.seed,
    hasDivisors: settings.hasDivisors,
    isInSource: (message) => texts.has(message),
  })
  const missed = takeMissed()
  return missed && findings.status !== "differs"
    ? { ...findings, status: "skipped", reason: `a callback needs what is not here: ${missed.message}` }
    : findings
}

// Each schema runs too briefly to pay back the time that the optimiser spends on it, and most run again inside a later
// one. A V8 that lacks one of these flags only says so.
for (const flag of ["--no-turbo-inlining", "--interrupt-budget=600000", "--no-flush-bytecode"])
  v8.setFlagsFromString(flag)
freezeClockAndChance()
installHost()
Object.assign(globalThis, { [HOOKS.at]: enter, [HOOKS.named]: register })
// Zod makes an error for each rejected input, and collecting its stack would take most of the time.
Error.stackTraceLimit = 0
process.on("unhandledRejection", () => undefined)
process.on("disconnect", () => process.exit())
process.on("message", async (request: Request) => {
  if ("warm" in request) {
    for (const name of ["effect.mjs", "zod-v4-core.mjs"]) void library(request.warm, name)
  } else if ("jobs" in request) {
    for (const job of request.jobs) {
      const reply = await run(job).then(
        (findings) => ({ findings }),
        (error) => ({ threw: messageOf(error) }),
      )
      await send(reply)
      if ("threw" in reply) break
    }
  } else {
    settings = request.settings
    texts = new Set(settings.texts)
  }
})
