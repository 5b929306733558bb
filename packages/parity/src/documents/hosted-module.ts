// Runs a user's module in a child process, with TypeScript and its path aliases, and ends it whatever it has started.
import { type ChildProcess, fork } from "node:child_process"
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { ancestors, InputError } from "@zod-to-effect/project/text"
import type { Answer, Question } from "./module-child.ts"

const SECONDS = 60

export class HostedModule {
  readonly #address: string
  readonly #child: ChildProcess
  #stderr = ""

  /** `address` is `module.ts#export`, or `module.ts` for the default export. */
  constructor(address: string) {
    const [, file = "", name = "default"] = /^([^]*?)(?:#([\w$]+))?$/.exec(address) ?? []
    if (!fs.existsSync(file)) throw new InputError(`${file} does not exist`)
    const tsconfig = [...ancestors(path.resolve(file))]
      .map((dir) => path.join(dir, "tsconfig.json"))
      .find((config) => fs.existsSync(config))
    const loader = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href
    const script = fileURLToPath(new URL(`module-child${path.extname(import.meta.url)}`, import.meta.url))
    this.#address = address
    this.#child = fork(script, [pathToFileURL(file).href, name], {
      execArgv: ["--import", loader, "--experimental-import-meta-resolve"],
      env: { ...process.env, HTTPAPI_TWINS: "1", ...(tsconfig && { TSX_TSCONFIG_PATH: tsconfig }) },
      stdio: ["ignore", "ignore", "pipe", "ipc"],
      serialization: "advanced",
    })
    this.#child.stderr?.on("data", (chunk) => (this.#stderr = (this.#stderr + chunk).slice(-500)))
    // A failed send means that the child has ended, which `ask` reports.
    this.#child.on("error", () => undefined)
  }

  static async documentOf(address: string): Promise<unknown> {
    const hosted = new HostedModule(address)
    try {
      return JSON.parse((await hosted.ask({ kind: "document" })) as string)
    } finally {
      hosted.close()
    }
  }

  /** One question at a time. */
  ask(question: Question): Promise<unknown> {
    const child = this.#child
    return new Promise((resolve, reject) => {
      const settle = (answer: Answer): void => {
        clearTimeout(timer)
        child.off("message", settle).off("close", onClose)
        if ("value" in answer) resolve(answer.value)
        else reject(new InputError(`${this.#address}: ${answer.error}`))
      }
      const onClose = (): void => settle({ error: `it ended its process. ${this.#stderr}`.trim() })
      const timer = setTimeout(() => settle({ error: `it gave no answer in ${SECONDS} s` }), SECONDS * 1000)
      child.on("message", settle).on("close", onClose)
      if (child.connected) child.send(question)
      else onClose()
    })
  }

  close(): void {
    this.#child.kill("SIGKILL")
    this.#child.stderr?.destroy()
  }
}
