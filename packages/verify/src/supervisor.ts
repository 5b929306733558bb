// Runs jobs in child processes. A child that hangs or dies is replaced, and only its current job is lost.
import { type ChildProcess, fork } from "node:child_process"
import os from "node:os"
import type { Job, Reply, Request, Settings } from "./protocol.ts"
import { type Findings, skipped } from "./report.ts"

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

/** Each child loads the libraries and many modules again, which only pays off on a project of some size. */
const FILES_PER_CHILD = 100
const MAX_CHILDREN = 4
/** Jobs go out several at a time, because a child would otherwise wait for each. */
const BATCH = 12

export class Supervisor {
  readonly #children: ReadonlyArray<Child>
  readonly #fatalModules = new Map<string, Findings>()

  /** Starts the children at once, so that they are ready when the jobs are. */
  constructor(supervision: Supervision, files: number) {
    const count = Math.min(os.availableParallelism(), MAX_CHILDREN, Math.ceil((files + 1) / FILES_PER_CHILD))
    this.#children = Array.from({ length: count }, () => new Child(supervision, this.#fatalModules))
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
        const [[, first]] = batch as [[number, Job]]
        const known = this.#fatalFor(first)
        const clear = batch.findIndex(([, job]) => this.#fatalFor(job))
        const next = batch.slice(0, clear === -1 ? BATCH : clear).map(([, job]) => job)
        for (const findings of known ? [known] : await child.run(next, settings)) {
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

  #fatalFor({ old, now }: Job): Findings | undefined {
    return [old, ...now].map(({ url }) => this.#fatalModules.get(url)).find(Boolean)
  }
}

class Child {
  readonly #supervision: Supervision
  readonly #fatalModules: Map<string, Findings>
  #process: ChildProcess | undefined
  #stderr = ""
  #hasSettings = false

  constructor(supervision: Supervision, fatalModules: Map<string, Findings>) {
    this.#supervision = supervision
    this.#fatalModules = fatalModules
    this.#process = this.#start()
  }

  /** Gives the findings of all `jobs`, or of those up to the one that cost the process. */
  run(jobs: ReadonlyArray<Job>, settings: Settings): Promise<Array<Findings>> {
    const child = this.#process?.connected ? this.#process : (this.#process = this.#start())
    if (!this.#hasSettings) child.send({ settings } satisfies Request)
    this.#hasSettings = true
    const { seconds, megabytes } = this.#supervision.limits
    return new Promise((resolve) => {
      let loading: string | undefined
      const results: Array<Findings> = []
      const stopListening = (): void => {
        clearTimeout(timer)
        child.off("message", onMessage).off("close", onClose)
      }
      const fail = (what: string): void => {
        const findings = skipped(`${loading ? "loading its module" : "running it"} ${what}`)
        if (loading) this.#fatalModules.set(loading, findings)
        stopListening()
        void this.stop().then(() => resolve([...results, findings]))
      }
      const onMessage = (reply: Reply): void => {
        if (!("findings" in reply || "loading" in reply || "loaded" in reply)) return
        loading = "loading" in reply ? reply.loading : undefined
        timer.refresh()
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
      const timer = setTimeout(() => fail(`took more than ${seconds} s`), seconds * 1000)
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
