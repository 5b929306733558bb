// The child process of a hosted module, under Node or Bun. Its arguments are the module's URL and the name of an export.
import path from "node:path"
import { fileURLToPath } from "node:url"
import { exchange, type Received, type Sent } from "../replay/exchange.ts"
import { documentOf, type Exported, exportOf, mismatch } from "./exports.ts"

export type Question = { readonly kind: "load" | "document" } | { readonly kind: "request"; readonly request: Sent }
export type Answer = { readonly value: unknown } | { readonly error: string }

/** A module may start to listen or to connect as it loads. Its routes and documents do not depend on that. */
const NETWORK = /^E(ADDRINUSE|CONNREFUSED|NOTFOUND|AI_AGAIN)$/
const NO_BUN = "Bun is not defined"

// The module must not take these for its own arguments, nor this channel for that to its process manager.
const [url = "", name = ""] = process.argv.splice(2)
const send = process.send?.bind(process) as (answer: Answer) => void
Object.assign(process, { send: undefined })

let exported: Promise<Exported> | undefined
let hasMissedBun = false

async function answer(question: Question): Promise<unknown> {
  const value = await (exported ??= exportOf(url, name))
  if (question.kind === "request") return respond(value, question.request)
  return question.kind === "document" ? JSON.stringify(await documentOf(value, url, name)) : null
}

async function respond(app: Exported, request: Sent): Promise<Received> {
  if (typeof app.fetch !== "function") throw mismatch(app, "an app with a fetch()")
  const received = await exchange((made) => app.fetch?.(made), "http://localhost", request)
  // Both apps would answer 500, and seem alike.
  if (received.status >= 500 && (hasMissedBun || received.body.includes(NO_BUN)))
    throw new Error(`a handler fails: ${NO_BUN}`)
  return received
}

/** The message and its causes, with the innermost place in the user's code. */
function describe(error: unknown): string {
  const { message = String(error), cause, stack = "", errors } = Object(error) as Partial<AggregateError>
  const inner = cause ?? errors?.[0]
  if (inner !== undefined && inner !== error) return `${message}: ${describe(inner)}`
  const ours = path.dirname(path.dirname(fileURLToPath(import.meta.url)))
  const place = Array.from(String(stack).matchAll(/^\s+at (?:.*\()?(?:async )?(.+?):(\d+):\d+\)?$/gm))
    .map(([, file = "", line]) => ({ file: file.startsWith("file:") ? fileURLToPath(file) : file, line }))
    .find(({ file }) => path.isAbsolute(file) && !file.startsWith(ours) && !file.includes("node_modules"))
  const text = String(message).replace(/\s*\n\s*/g, " ")
  return place ? `${text} (${path.relative("", place.file)}:${place.line})` : text
}

// An app's error handler logs what it turns into a 500.
for (const stream of [process.stdout, process.stderr]) {
  const write = stream.write.bind(stream) as (...args: Array<unknown>) => boolean
  stream.write = (chunk: unknown, ...rest: Array<unknown>): boolean => {
    hasMissedBun ||= String(chunk).includes(NO_BUN)
    return write(chunk, ...rest)
  }
}
for (const event of ["uncaughtException", "unhandledRejection"])
  process.on(event, (error: NodeJS.ErrnoException | undefined) => {
    console.error(describe(error))
    if (!NETWORK.test(String(error?.code))) process.exit(1)
  })
process.on("disconnect", () => process.exit())
process.on("message", (question: Question) =>
  answer(question).then(
    (value) => send({ value }),
    (error) => send({ error: describe(error) }),
  ),
)
