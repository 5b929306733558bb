// Finds the app or document that an export stands for, and the document of an app.
export interface Exported {
  readonly openapi?: unknown
  readonly swagger?: unknown
  readonly groups?: unknown
  readonly routes?: unknown
  fetch?(request: Request): unknown
  document?(): unknown
  getOpenAPI31Document?(config: object): unknown
}

type Members = Record<string, unknown>
type Paths = { readonly paths: object }

/** Such as a function that returns a lazy one. */
const MAX_CALLS = 3

/** Each step of `name` is a member of what the one before it is or makes. */
export async function exportOf(url: string, name: string): Promise<Exported> {
  const module = await import(url).catch((cause: unknown) => {
    throw new Error("it cannot load", { cause })
  })
  const [first = "", ...members] = name.split(".")
  // A CommonJS module may come whole, as the default export.
  const exports =
    module.default?.__esModule || !(first in module) ? { ...module, default: undefined, ...module.default } : module
  if (exports[first] === undefined)
    throw new Error(`it has no such export. It has: ${namesIn(module.default?.__esModule ? module.default : module)}`)
  let value: unknown = await exports[first]
  for (const member of members) {
    const owner = Object(member in Object(value) ? value : await made(value)) as Members
    const next = await owner[member]
    if (next === undefined) throw new Error(`there is no member ${member}. There are: ${namesIn(owner)}`)
    value = isMaker(next) ? next.bind(owner) : next
  }
  return Object(await made(value))
}

function namesIn(owner: object): string {
  return Object.keys(owner).join(", ") || "none"
}

/** An HttpApi is a function too. */
function isMaker(value: unknown): value is () => unknown {
  return typeof value === "function" && !["groups", "fetch", "document"].some((key) => key in value)
}

async function made(given: unknown): Promise<unknown> {
  let value = given
  for (let calls = 0; calls < MAX_CALLS && isMaker(value); calls++) {
    // A parameter may be optional, so only the call can tell.
    const hint = value.length > 0 ? " when it is called without arguments (export one that takes none)" : ""
    try {
      value = await value()
    } catch (cause) {
      throw new Error(`the function fails${hint}`, { cause })
    }
    if (value === undefined || value === null) throw new Error(`the function returns nothing${hint}`)
  }
  return value
}

/** For an export that is none of `wanted`. A member of it may be. */
export function mismatch(value: Exported, wanted: string): Error {
  const members = Object.keys(value).slice(0, 12)
  const hint =
    members.length > 0 && !(value instanceof String)
      ? `. A member is named after a dot, and it has: ${members.join(", ")}`
      : ""
  return new Error(`it is not ${wanted}, nor a function that makes one${hint}`)
}

/** `url` is that of the module, whose own copies of the generators are used. */
export async function documentOf(value: Exported, url: string, title: string): Promise<unknown> {
  const theirs = async (specifier: string): Promise<Record<string, never>> =>
    import(import.meta.resolve(specifier, url))
  if (!value.getOpenAPI31Document) {
    if (/^(string|number)$/.test(typeof (value.openapi ?? value.swagger))) return value
    if (typeof value.document === "function") return value.document()
    if (value.groups) {
      const { OpenApi } = (await theirs("effect/http-api")) as { OpenApi?: { fromApi(api: unknown): unknown } }
      return OpenApi?.fromApi(value)
    }
    if (!Array.isArray(value.routes)) throw mismatch(value, "a Hono app, an HttpApi or an OpenAPI document")
  }
  const bare = { openapi: "3.1.0", info: { title, version: "0" } }
  const [{ generateSpecs }, { withContracts }] = (await Promise.all(
    ["hono-openapi", "effect-hono"].map((specifier) => theirs(specifier).catch(() => ({}))),
  )) as [{ generateSpecs?(app: unknown): object }, { withContracts?(app: unknown, own: object): Promise<Paths> }]
  const own = (value.getOpenAPI31Document?.(bare) as object | undefined) ?? (await generateSpecs?.(value))
  // With the routes that only their contracts describe.
  const all = await withContracts?.(value, own ?? bare)
  if (!own && Object.keys(all?.paths ?? {}).length === 0)
    throw new Error("it is a Hono app, but neither hono-openapi nor @hono/zod-openapi describes it")
  return all ?? own
}
