// The child process of a hosted module. Its arguments are the module's URL and the name of an export.
import { exchange, type Sent } from "../replay/exchange.ts"

export type Question = { readonly kind: "document" } | { readonly kind: "request"; readonly request: Sent }
export type Answer = { readonly value: unknown } | { readonly error: string }

interface Exported {
  readonly openapi?: unknown
  readonly groups?: unknown
  readonly routes?: unknown
  fetch?(request: Request): unknown
  document?(): unknown
  getOpenAPI31Document?(config: object): unknown
}

type Paths = { readonly paths: object }

const [url = "", name = ""] = process.argv.slice(2)

async function exported(): Promise<Exported> {
  const module = await import(url).catch((error: Error) => {
    throw new Error(`it cannot load: ${error.message}`)
  })
  // A CommonJS module may come whole, as the default export.
  const value = await (module.default?.__esModule || !(name in module) ? module.default?.[name] : module[name])
  if (value === undefined) throw new Error(`it has no such export. It has: ${Object.keys(module).join(", ")}`)
  return value
}

/** The user's own copy of a package. */
async function theirs(specifier: string): Promise<Record<string, never>> {
  return import(import.meta.resolve(specifier, url))
}

/** With the routes that only their contracts describe. */
async function appDocumentOf(app: Exported): Promise<unknown> {
  const bare = { openapi: "3.1.0", info: { title: name, version: "0" } }
  const [{ generateSpecs }, { withContracts }] = (await Promise.all(
    ["hono-openapi", "effect-hono"].map((specifier) => theirs(specifier).catch(() => ({}))),
  )) as [{ generateSpecs?(app: unknown): object }, { withContracts?(app: unknown, own: object): Promise<Paths> }]
  const own = (app.getOpenAPI31Document?.(bare) as object | undefined) ?? (await generateSpecs?.(app))
  const all = await withContracts?.(app, own ?? bare)
  if (!own && Object.keys(all?.paths ?? {}).length === 0)
    throw new Error("it is a Hono app, but neither hono-openapi nor @hono/zod-openapi describes it")
  return all ?? own
}

async function documentOf(value: Exported): Promise<unknown> {
  if (value.getOpenAPI31Document) return appDocumentOf(value)
  if (typeof value.openapi === "string") return value
  if (typeof value.document === "function") return value.document()
  if (value.groups) {
    const { OpenApi } = (await theirs("effect/http-api")) as { OpenApi?: { fromApi(api: unknown): unknown } }
    return OpenApi?.fromApi(value)
  }
  if (!Array.isArray(value.routes)) throw new Error("it is not a Hono app, an HttpApi or an OpenAPI document")
  return appDocumentOf(value)
}

async function answer(question: Question): Promise<unknown> {
  const value = await exported()
  if (question.kind === "document") return JSON.stringify(await documentOf(value))
  if (typeof value.fetch !== "function") throw new Error("it is not an app: it has no fetch()")
  return exchange((request) => value.fetch?.(request), "http://localhost", question.request)
}

process.on("disconnect", () => process.exit())
process.on("message", (question: Question) =>
  answer(question).then(
    (value) => process.send?.({ value } satisfies Answer),
    (error) => process.send?.({ error: String(error?.message ?? error) } satisfies Answer),
  ),
)
