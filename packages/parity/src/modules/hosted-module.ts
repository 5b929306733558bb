// Runs a user's module in a child process, and ends it whatever it has started.
import { type ChildProcess, spawn } from "node:child_process"
import fs from "node:fs"
import { pathToFileURL } from "node:url"
import { InputError } from "@zod-to-effect/project/text"
import type { Answer, Question } from "./module-child.ts"
import { asksForBun, bunFor, isInBunProject, nodeFor, type Runtime } from "./runtimes.ts"

const SECONDS = 60
const ADDRESS = /^([^]*\.[cm]?[jt]sx?)(?:#([\w$]+(?:\.[\w$]+)*))?$/

export function isModuleName(text: string): boolean {
  return ADDRESS.test(text)
}

export class HostedModule {
  readonly #address: string
  readonly #file: string
  readonly #export: string
  #child: ChildProcess | undefined
  #stderr = ""

  /** `address` is `module.ts#export`, `module.ts#export.member`, or `module.ts` for the default export. */
  constructor(address: string) {
    const [, file = "", name = "default"] = ADDRESS.exec(address) ?? []
    if (!fs.existsSync(file)) throw new InputError(`${file} does not exist`)
    this.#address = address
    this.#file = file
    this.#export = name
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
  async ask(question: Question): Promise<unknown> {
    if (!this.#child) await this.#load()
    const answer = await this.#send(question)
    if ("value" in answer) return answer.value
    throw this.#failure(answer.error, asksForBun(answer.error) ? "It needs Bun" : undefined)
  }

  close(): void {
    this.#child?.kill("SIGKILL")
    this.#child?.stderr?.destroy()
  }

  /** A project that only installs its packages with Bun may not run on it, so Node is tried there too. */
  async #load(): Promise<void> {
    const [node, bun, isBunProject] = [nodeFor(this.#file), bunFor(this.#file), isInBunProject(this.#file)]
    const underBun = bun && isBunProject ? await this.#start(bun) : undefined
    if (underBun && "value" in underBun) return
    const underNode = await this.#start(node)
    if ("value" in underNode) return
    const needsBun = asksForBun(underNode.error)
    const last = underBun ?? (bun && needsBun ? await this.#start(bun) : undefined)
    if (last && "value" in last) return
    if (last) throw this.#failure(`under Bun, ${last.error}${needsBun ? "" : `; under Node, ${underNode.error}`}`)
    throw this.#failure(underNode.error, needsBun ? "It needs Bun" : isBunProject ? "It may need Bun" : undefined)
  }

  #failure(error: string, need?: string): InputError {
    const advice = bunFor(this.#file)
      ? "which runs it once the project has a bunfig.toml"
      : "which is not installed: put it on the PATH, or add the package bun to the project"
    return new InputError(`${this.#address}: ${error}${need ? `. ${need}, ${advice}` : ""}`)
  }

  #start({ command, args, env }: Runtime): Promise<Answer> {
    this.close()
    this.#stderr = ""
    this.#child = spawn(command, [...args, pathToFileURL(fs.realpathSync(this.#file)).href, this.#export], {
      env: { ...process.env, HTTPAPI_TWINS: "1", ...env },
      // Bun does not read Node's binary messages, so they are JSON.
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    })
    this.#child.stderr?.on("data", (chunk) => (this.#stderr = (this.#stderr + chunk).slice(-500)))
    // After a failed start or send the child closes, which `#send` reports.
    this.#child.on("error", ({ message }) => (this.#stderr ||= this.#child?.pid === undefined ? message : ""))
    return this.#send({ kind: "load" })
  }

  #send(question: Question): Promise<Answer> {
    const child = this.#child as ChildProcess
    return new Promise((resolve) => {
      const settle = (answer: Answer): void => {
        clearTimeout(timer)
        child.off("message", settle).off("close", onClose)
        resolve(answer)
      }
      const fail = (what: string): void =>
        settle({ error: [what, this.#stderr.trim()].filter(Boolean).join(". It wrote: ") })
      const onClose = (): void => fail("it ended its process")
      const timer = setTimeout(() => fail(`it gave no answer in ${SECONDS} s`), SECONDS * 1000)
      child.on("message", settle).on("close", onClose)
      if (child.connected) child.send(question)
      else onClose()
    })
  }
}
