// Runs jobs in child processes. A child that hangs or dies is replaced, and its job is tried again to see whose fault it was.
import { type ChildProcess, fork } from "node:child_process"
import os from "node:os"
import type { Job, Reply, Request, Settings } from "./protocol.ts"
import { faulty, type Findings, skipped } from "./report.ts"

export interface Limits {
  /** For one schema, and for loading one module. */
  readonly seconds: number
  readonly megabytes: number
}

export interface Supervision {
  /** The script that a child runs. */
  readonly child: string
  readonly cwd: string
  readonly limits: Limits
  /** A folder of libraries that a child can load while it waits for work. */
  readonly libraries: string
}

/** How a job ended that gave no findings. */
interface Mishap {
  readonly what: string
  /** The module that was loading, and the statement that it had reached. */
  readonly loading?: { readonly url: string; readonly at?: string } | undefined
}

/** Each child loads the libraries and many modules again, which only pays off on a project of some size. */
const FILES_PER_CHILD = 100
const MAX_CHILDREN = 4
/** Jobs go out several at a time, because a child would otherwise wait for each. */
const BATCH = 12
/** The part of the time limit in which the old schema must finish alone, for a time-out to be the new one's fault. */
const OLD_SHARE = 1 / 3

export class Supervisor {
  readonly #children: ReadonlyArray<Child>
  readonly #fatalModules = new Map<string, string>()

  /** Starts the children at once, so that they are ready when the jobs are. */
  constructor(supervision: Supervision, files: number) {
    const count = Math.min(os.availableParallelism(), MAX_CHILDREN, Math.ceil((files + 1) / FILES_PER_CHILD))
    this.#children = Array.from({ length: count }, () => new Child(supervision))
  }

  async run(jobs: ReadonlyArray<Job>, settings: Settings, onDone: (count: number) => void): Promise<Array<Findings>> {
    const results: Array<Findings> = []
    const queue = [...jobs.entries()]
    let done = 0
    // Children work from both ends, so that two of them seldom load the same module.
    const work = async (child: Child, number: number): Promise<void> => {
      const take = (): typeof queue => {
        // Smaller toward the end, so that all children finish together.
        const size = Math.min(BATCH, Math.ceil(queue.length / BATCH))
        return number % 2 === 0 ? queue.splice(0, size) : queue.splice(-size).reverse()
      }
      for (let batch = take(); batch.length > 0; batch = batch.length > 0 ? batch : take()) {
        const known = this.#knownFor((batch[0] as [number, Job])[1])
        const clear = batch.findIndex(([, job]) => this.#knownFor(job))
        const next = batch.slice(0, clear === -1 ? BATCH : clear).map(([, job]) => this.#withFault(job))
        for (const [index, ending] of (known ? [known] : await child.run(next, settings)).entries()) {
          const findings = "what" in ending ? await this.#blame(child, next[index] as Job, ending, settings) : ending
          results[(batch.shift() as [number, Job])[0]] = findings
          onDone(++done)
        }
      }
    }
    await Promise.all(this.#children.map(work))
    return results
  }

  async stop(): Promise<void> {
    await Promise.all(this.#children.map((child) => child.stop()))
  }

  #knownFor({ old }: Job): Findings | undefined {
    const cause = this.#fatalModules.get(old.url)
    return cause === undefined ? undefined : skipped(`its old module cannot load: ${cause}`)
  }

  #withFault(job: Job): Job {
    const cause = job.now.map(({ url }) => this.#fatalModules.get(url)).find(Boolean)
    return cause === undefined || job.fault ? job : { ...job, fault: { aspect: "load", cause } }
  }

  /** The new side is at fault if the old one runs against itself, and the job then fails once more. */
  async #blame(child: Child, job: Job, first: Mishap, settings: Settings): Promise<Findings> {
    if (!first.loading) {
      const [alone] = await child.run([{ ...job, now: [job.old] }], settings, OLD_SHARE)
      if (!alone || "what" in alone) return skipped(`running it ${first.what}`)
    }
    // What an earlier job left in the process may have been the cause.
    const [again = first] = first.loading?.url === job.old.url ? [] : await child.run([job], settings)
    if (!("what" in again)) return again
    const { what, loading } = again
    if (!loading) return faulty({ aspect: "run", cause: `it ${what}` })
    const cause = `${loading.at === undefined ? "" : `${loading.at}: `}it ${what}`
    this.#fatalModules.set(loading.url, cause)
    return this.#knownFor(job) ?? faulty({ aspect: "load", cause })
  }
}

class Child {
  readonly #supervision: Supervision
  #process: ChildProcess | undefined
  #stderr = ""
  #hasSettings = false

  constructor(supervision: Supervision) {
    this.#supervision = supervision
    this.#process = this.#start()
  }

  /** Ends with the job that cost the process, if one does. `share` shortens the limit once a module has loaded. */
  run(jobs: ReadonlyArray<Job>, settings: Settings, share = 1): Promise<Array<Findings | Mishap>> {
    const child = this.#process?.connected ? this.#process : (this.#process = this.#start())
    if (!this.#hasSettings) child.send({ settings } satisfies Request)
    this.#hasSettings = true
    const { seconds, megabytes } = this.#supervision.limits
    return new Promise((resolve) => {
      let loading: Mishap["loading"]
      const results: Array<Findings> = []
      const stopListening = (): void => {
        clearTimeout(timer)
        child.off("message", onMessage).off("close", onClose)
      }
      const fail = (what: string): void => {
        stopListening()
        void this.stop().then(() => resolve([...results, { what, loading }]))
      }
      const limit = (part: number): NodeJS.Timeout =>
        setTimeout(() => fail(`took more than ${seconds} s`), seconds * part * 1000)
      const onMessage = (reply: Reply): void => {
        // The user's code can send messages too.
        if (typeof reply !== "object" || reply === null) return
        if ("threw" in reply) return fail(`failed: ${reply.threw}`)
        if ("at" in reply) loading &&= { ...loading, at: reply.at }
        if (!("findings" in reply || "loading" in reply || "loaded" in reply)) return
        loading = "loading" in reply ? { url: reply.loading } : undefined
        clearTimeout(timer)
        timer = limit("loaded" in reply ? share : 1)
        if (!("findings" in reply) || results.push(reply.findings) < jobs.length) return
        stopListening()
        resolve(results)
      }
      const onClose = (code: number | null, signal: string | null): void =>
        fail(
          /out of memory|heap limit/.test(this.#stderr)
            ? `took more than ${megabytes} MB`
            : `ended the process (${signal ?? `exit code ${code}`})`,
        )
      let timer = limit(1)
      child.on("message", onMessage).on("close", onClose)
      child.send({ jobs } satisfies Request)
    })
  }

  async stop(): Promise<void> {
    const child = this.#process
    this.#process = undefined
    if (child && child.exitCode === null && child.signalCode === null)
      await new Promise((resolve) => child.once("exit", resolve).kill("SIGKILL"))
    child?.stderr?.destroy()
  }

  #start(): ChildProcess {
    const { child: script, cwd, limits, libraries } = this.#supervision
    const child = fork(script, {
      cwd,
      execArgv: [`--max-old-space-size=${limits.megabytes}`, "--max-semi-space-size=32"],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    })
    this.#stderr = ""
    child.stderr?.on("data", (chunk) => (this.#stderr = (this.#stderr + chunk).slice(-20_000)))
    // A failed send means that the child has died, which `close` reports.
    child.on("error", () => undefined)
    child.send({ warm: libraries } satisfies Request)
    this.#hasSettings = false
    return child
  }
}
