import { InputError } from "@zod-to-effect/project/text"
import { isModuleAddress, isWebAddress } from "../documents/load.ts"
import { HostedModule } from "../modules/hosted-module.ts"
import { exchange, type Received, type Sent } from "./exchange.ts"

/** A URL, `module.ts#export`, or an app itself. */
export type App = string | { fetch(request: Request): unknown }

export interface Target {
  send(request: Sent): Promise<Received>
  close(): void
}

let sending = 0
let earlier: string | undefined

/** Opens the twins of an app in this process, for as long as a request to it is under way. */
async function withTwins(send: () => Promise<Received>): Promise<Received> {
  if (sending++ === 0) earlier = process.env.HTTPAPI_TWINS
  process.env.HTTPAPI_TWINS = "1"
  try {
    return await send()
  } finally {
    if (--sending === 0) {
      if (earlier === undefined) delete process.env.HTTPAPI_TWINS
      else process.env.HTTPAPI_TWINS = earlier
    }
  }
}

export function open(app: App, name: string, prefix: string): Target {
  const at = (request: Sent): Sent => ({
    ...request,
    path: prefix + (prefix ? request.path.replace(/^\/(?=\?|$)/, "") : request.path),
  })
  if (typeof app !== "string")
    return {
      send: (request) => withTwins(() => exchange((made) => app.fetch(made), "http://localhost", at(request))),
      close: () => undefined,
    }
  if (isModuleAddress(app)) {
    const hosted = new HostedModule(app)
    return {
      send: (request) => hosted.ask({ kind: "request", request: at(request) }) as Promise<Received>,
      close: () => hosted.close(),
    }
  }
  if (!isWebAddress(app) || !URL.canParse(app)) throw new InputError(`${name} is neither a URL nor module.ts#export`)
  const { origin, pathname, username, password } = new URL(app)
  if (username || password) throw new InputError(`${name} holds credentials. Give them with --header`)
  const send = (request: Sent): Promise<Received> =>
    exchange(fetch, origin + pathname.replace(/\/$/, ""), at(request)).catch((error: Error) => {
      throw new InputError(`${name} gave no answer: ${((error.cause ?? error) as Error).message}`)
    })
  return { send, close: () => undefined }
}
