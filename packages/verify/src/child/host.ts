// Stands in for the app's own host. What cannot be had here fails where it is used, not where it is imported or declared.
import fs from "node:fs"
import { createRequire } from "node:module"
import { fileURLToPath, pathToFileURL } from "node:url"
import { HOOKS, type Side } from "../protocol.ts"
import { messageOf } from "./subjects.ts"

/** Takes the place of a module or value that cannot be had here. Its message begins with a file and line. */
export class Unavailable extends Error {}

type Resolve = (specifier: string) => string

const oldFailures = new Set<string>()
let lastMissed: Unavailable | undefined
let hasTypeScript = false

/** What was last asked for in vain, even if the user's code caught the error. Asking forgets it. */
export function takeMissed(): Unavailable | undefined {
  const missed = lastMissed
  lastMissed = undefined
  return missed
}

export function present<T>(value: T): T {
  if (value instanceof Unavailable) throw (lastMissed = value)
  return value
}

/** Runs a statement, and gives what it declares. A new one may fail alone only as one in the old file did. */
function attempt({ side, place }: { side: Side; place: string }, statement: () => object): object {
  const failed = (error: unknown): object => {
    const key = `${place.slice(0, place.lastIndexOf(":"))}\0${messageOf(error)}`
    if (side === "old") oldFailures.add(key)
    else if (!(error instanceof Unavailable) && !oldFailures.has(key)) throw error
    const absent = error instanceof Unavailable ? error : new Unavailable(`${place}: ${messageOf(error)}`)
    return new Proxy({}, { get: (_, name) => (name === "then" ? undefined : absent) })
  }
  try {
    const declared = statement()
    return declared instanceof Promise ? declared.catch(failed) : declared
  } catch (error) {
    return failed(error)
  }
}

async function outside(resolve: Resolve, specifier: string, importer: string, label: string): Promise<object> {
  try {
    const url = locate(resolve, specifier, importer)
    if (!/^(file|node|data):/.test(url)) return new Unavailable(`${label} is not available in Node`)
    if (/\.([cm]?ts|[jt]sx)$/.test(url) && !hasTypeScript) {
      hasTypeScript = true
      await import(pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href)
    }
    const module = await import(url, url.endsWith(".json") ? { with: { type: "json" } } : undefined)
    // Bundlers find the members of CommonJS and JSON that Node does not list, and honour `__esModule`.
    const { default: whole } = module
    if (whole?.__esModule === true) return whole
    return new Proxy(module, { get: (_, name) => (name in module ? module[name] : whole?.[name]) })
  } catch (error) {
    return new Unavailable(`${label} cannot be loaded: ${messageOf(error).replace(/ imported from .*/, "")}`)
  }
}

/** Bundlers also take a package's file without its extension, and the importer's manifest may map the name. */
function locate(resolve: Resolve, specifier: string, importer: string): string {
  try {
    const url = resolve(specifier)
    if (!url.startsWith("file:") || fs.statSync(new URL(url)).isFile()) return url
  } catch {
    // The second way gives the error.
  }
  return pathToFileURL(
    createRequire(importer).resolve(specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier),
  ).href
}

function hostGlobal(name: string, place: string): unknown {
  return name in globalThis ? Reflect.get(globalThis, name) : present(new Unavailable(`${place}: Node has no ${name}`))
}

export function installHost(): void {
  Object.assign(globalThis, {
    [HOOKS.present]: present,
    [HOOKS.attempt]: attempt,
    [HOOKS.outside]: outside,
    [HOOKS.global]: hostGlobal,
    [HOOKS.require]: createRequire,
    [HOOKS.element]: (type: unknown, props: unknown, ...children: Array<unknown>) => ({
      type: typeof type === "function" ? type.name : type,
      props,
      children,
    }),
  })
}
