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
  readonly settings: Settings
  readonly limits: Limits
  readonly onDone: (count: number) => void
}

/** Each child loads the libraries and most modules again, which only pays off on this many schemas. */
const JOBS_PER_CHILD = 150
const MAX_CHILDREN = 4

export async function runJobs(jobs: ReadonlyArray<Job>, supervision: Supervision): Promise<Array<Findings>> {
  const results: Array<Findings> = []
  const fatalModules = new Map<string, Findings>()
  const queue = jobs.entries()
  let done = 0
  const work = async (): Promise<void> => {
    const child = new Child(supervision, fatalModules)
    try {
      for (const [index, job] of queue) {
        const known = [job.old, ...job.now].map(({ url }) => fatalModules.get(url)).find(Boolean)
        results[index] = known ?? (await child.run(job))
        supervision.onDone(++done)
      }
    } finally {
      await child.stop()
    }
  }
  const count = Math.min(os.availableParallelism(), MAX_CHILDREN, Math.ceil(jobs.length / JOBS_PER_CHILD))
  await Promise.all(Array.from({ length: count }, work))
  return results
}

class Child {
  readonly #supervision: Supervision
  readonly #fatalModules: Map<string, Findings>
  #process: ChildProcess | undefined
  #stderr = ""

  constructor(supervision: Supervision, fatalModules: Map<string, Findings>) {
    this.#supervision = supervision
    this.#fatalModules = fatalModules
  }

  run(job: Job): Promise<Findings> {
    const child = (this.#process ??= this.#start())
    const { seconds, megabytes } = this.#supervision.limits
    return new Promise((resolve) => {
      let loading: string | undefined
      const finish = (findings: Findings): void => {
        clearTimeout(timer)
        child.off("message", onMessage).off("close", onClose)
        resolve(findings)
      }
      const fail = (what: string): void => {
        const findings = skipped(`${loading ? "loading its module" : "running it"} ${what}`)
        if (loading) this.#fatalModules.set(loading, findings)
        child.off("close", onClose)
        void this.stop().then(() => finish(findings))
      }
      const onMessage = (reply: Reply): void => {
        if ("findings" in reply) return finish(reply.findings)
        if (!("loading" in reply || "loaded" in reply)) return
        loading = "loading" in reply ? reply.loading : undefined
        timer.refresh()
      }
      const onClose = (code: number | null, signal: string | null): void =>
        fail(
          /out of memory|heap limit/.test(this.#stderr)
            ? `took more than ${megabytes} MB`
            : `ended the process (${signal ?? `exit code ${code}`})`,
        )
      const timer = setTimeout(() => fail(`took more than ${seconds} s`), seconds * 1000)
      child.on("message", onMessage).on("close", onClose)
      child.send({ job } satisfies Request)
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
    const { child: script, cwd, limits, settings } = this.#supervision
    const child = fork(script, {
      cwd,
      execArgv: [`--max-old-space-size=${limits.megabytes}`, "--max-semi-space-size=32"],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    })
    this.#stderr = ""
    child.stderr?.on("data", (chunk) => (this.#stderr = (this.#stderr + chunk).slice(-20_000)))
    // A failed send means that the child has died, which `close` reports.
    child.on("error", () => undefined)
    child.send({ settings } satisfies Request)
    return child
  }
}
