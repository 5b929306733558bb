import { InputError } from "@zod-to-effect/project/text"
import { readBaseline, withBaseline } from "../baseline.ts"
import { isModuleAddress, labelOf, loadDocument } from "../documents/load.ts"
import { operationsOf } from "../documents/operations.ts"
import { groupByCause, type Observation } from "../findings.ts"
import type { Report } from "../report.ts"
import { compareAnswers } from "./answers.ts"
import { type Probe, probesOf } from "./generated.ts"
import { readRequests } from "./recorded.ts"
import { Secrets } from "./secrets.ts"
import { type App, open, type Target } from "./targets.ts"

export interface ReplayOptions {
  /** Put before each path. */
  readonly oldPrefix?: string | undefined
  readonly newPrefix?: string | undefined
  /** To make requests from. Default: what the new app serves at `newPrefix/doc`, or else the old module's document. */
  readonly document?: string | object | undefined
  /** The path of a HAR or JSON Lines file, to take the requests from instead. */
  readonly requests?: string | undefined
  /** Only these, each such as `"GET /tasks/{id}"`. */
  readonly operations?: ReadonlyArray<string> | undefined
  /** Sent with each request, and never reported. */
  readonly headers?: Readonly<Record<string, string>> | undefined
  /** Also sends the methods that change data. */
  readonly unsafe?: boolean | undefined
  /** Keys, or dotted paths, of the bodies. */
  readonly ignore?: ReadonlyArray<string> | undefined
  /** Where a safe request is answered differently, asks the old app again. What it varies itself is only `unproven`. */
  readonly excuseVarying?: boolean | undefined
  readonly compareHeaders?: ReadonlyArray<string> | undefined
  /** The path of a file of accepted differences. */
  readonly baseline?: string | undefined
}

/** Sends the same requests to two apps, one at a time, and compares the answers. */
export async function replay(old: App, now: App, options: ReplayOptions = {}): Promise<Report> {
  const { ignore = [], compareHeaders = [], baseline, operations, unsafe } = options
  const accepted = baseline === undefined ? [] : readBaseline(baseline)
  const names = { old: labelOf(old, "the old app"), new: labelOf(now, "the new app") }
  const headers = Object.fromEntries(
    Object.entries(options.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  )
  const [oldPrefix = "", newPrefix = ""] = [options.oldPrefix, options.newPrefix].map((prefix) =>
    prefix?.replace(/^\/?/, "/").replace(/\/$/, ""),
  )
  const targets: Array<Target> = []
  try {
    const before = open(old, names.old, oldPrefix)
    targets.push(before)
    const after = open(now, names.new, newPrefix)
    targets.push(after)
    const source =
      options.document ?? (options.requests ? undefined : await defaultDocument(old, after, newPrefix, headers))
    const all = options.requests
      ? readRequests(options.requests)
      : await generated(source ?? {}, [newPrefix, oldPrefix])
    const probes = all.filter(({ operation }) => operations?.includes(operation) ?? true)
    const missing = operations?.find((wanted) => !probes.some(({ operation }) => operation === wanted))
    if (missing ?? probes.length === 0)
      throw new InputError(`There is no request to send${missing ? ` for ${missing}` : ""}`)

    const secrets = new Secrets()
    for (const value of Object.values(headers)) secrets.add(value)
    if (options.requests) for (const probe of probes) secrets.addFrom(probe)
    const observations: Array<Observation> = []
    const reached = new Map<string, "unsent" | "refused" | "answered">()
    const ids = new Map<string, string>()
    for (const { operation: label, variant, ...probe } of withKnownIds(probes, ids)) {
      const operation = secrets.hideText(label)
      const isSafe = /^(GET|HEAD|OPTIONS)$/.test(probe.method)
      const isSent = unsafe || isSafe
      reached.set(operation, reached.get(operation) ?? (isSent ? "refused" : "unsent"))
      if (!isSent) continue
      const request = { ...probe, headers: { ...probe.headers, ...headers } }
      const [one, other] = [await before.send(request), await after.send(request)]
      // A near miss may fall to a catch-all, or to a route without a twin. Under effect-hono's prefix neither answers.
      const isNearMiss = /^(trailing slash|upper case|double slash|path )/.test(variant)
      if (isNearMiss && other.headers["httpapi-twin"] === "none") continue
      if (one.status < 400) reached.set(operation, "answered")
      const id = /"id":\s*"?([\w-]+)/.exec(one.body)?.[1]
      if (one.status < 300 && id && other.body.includes(id)) ids.set(probe.path.split("?")[0] as string, id)
      const disagreements = compareAnswers(one, other, ignore, compareHeaders)
      const again = options.excuseVarying && isSafe && disagreements.length > 0 ? await before.send(request) : one
      const varying = again === one ? [] : compareAnswers(one, again, ignore, compareHeaders)
      for (const { where, message, ...sides } of disagreements) {
        // A key that comes or goes in the new app is not excused by values that vary in the old.
        const varies = varying.some((own) => own.where === where && own.message === message)
        const evidence = (): object => ({
          witness: secrets.hide(shown(probe)),
          old: secrets.hide(sides.old),
          new: secrets.hide(sides.new),
        })
        observations.push({
          severity: varies ? "unproven" : "breaking",
          operation,
          where: secrets.hideText(`${where} (${variant})`),
          message: secrets.hideText(varies ? `${message}, as it does between two answers of the old app` : message),
          evidence,
        })
      }
    }
    for (const [operation, outcome] of reached) {
      const message =
        outcome === "unsent"
          ? "not sent, since it may change data"
          : "no request succeeded, so only refusals were compared"
      if (outcome !== "answered") observations.push({ severity: "unproven", operation, where: "operation", message })
    }
    const differences = groupByCause(observations)
    return withBaseline(
      { version: 1, ...names, operations: [...reached.keys()], differences, accepted: [], stale: [] },
      accepted,
    )
  } finally {
    for (const target of targets) target.close()
  }
}

async function defaultDocument(
  old: App,
  now: Target,
  prefix: string,
  headers: Record<string, string>,
): Promise<string | object> {
  const served = prefix ? await now.send({ method: "GET", path: "/doc", headers }) : undefined
  if (served?.status === 200 && served.headers["content-type"]?.includes("json")) return JSON.parse(served.body)
  if (typeof old === "string" && isModuleAddress(old)) return old
  throw new InputError("There is no document to make requests from. Give --document or --requests")
}

async function generated(source: string | object, prefixes: ReadonlyArray<string>): Promise<Array<Probe>> {
  const operations = operationsOf(await loadDocument(source, labelOf(source, "the document"))).filter(({ path }) =>
    path.startsWith("/"),
  )
  const prefix = prefixes.find((one) => one && operations.every(({ path }) => `${path}/`.startsWith(`${one}/`))) ?? ""
  // What creates comes first and what deletes last, so that the others find something.
  const rank = (method: string): number => (method === "POST" ? 0 : method === "DELETE" ? 2 : 1)
  return operations
    .sort((a, b) => rank(a.method) - rank(b.method))
    .flatMap((operation) => probesOf(operation, operation.path.slice(prefix.length) || "/"))
}

function shown({ method, path, body }: Pick<Probe, "method" | "path" | "body">): object {
  try {
    return { request: `${method} ${path}`, body: body && JSON.parse(body) }
  } catch {
    return { request: `${method} ${path}`, body }
  }
}

/** A made-up id finds nothing. So each request for `/things/{id}` is also sent with an id that `/things` has given. */
function* withKnownIds(probes: ReadonlyArray<Probe>, ids: ReadonlyMap<string, string>): Generator<Probe> {
  for (const probe of probes) {
    yield probe
    const collection = /^\w+ ([^{]*)\/\{/.exec(probe.operation)?.[1]
    const id = collection === undefined ? undefined : ids.get(collection)
    if (id !== undefined && /^(valid|body|query|extra|no |merge)/.test(probe.variant))
      yield { ...probe, path: `${collection}/${id}${probe.path.slice(`${collection}/`.length).replace(/^[^/?]*/, "")}` }
  }
}
