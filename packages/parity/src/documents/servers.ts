import { type Json, listAt, objectAt, own } from "../json.ts"

/** One URL that a server stands for. */
export interface Base {
  /** Such as `https://example.com`. Empty for a relative URL. */
  readonly origin: string
  /** Such as `/v1`, or empty. */
  readonly path: string
}

const MAX_URLS = 500
const known = new WeakMap<Json, ReadonlyArray<Base>>()

/** A variable stands for each value of its `enum`, or for its default. No server means the root. */
export function basesOf(servers: ReadonlyArray<Json>): ReadonlyArray<Base> {
  if (servers.length === 0) return [{ origin: "", path: "" }]
  return servers.flatMap((server) => {
    if (!known.has(server)) known.set(server, urlsOf(server).map(baseOf))
    return known.get(server) as ReadonlyArray<Base>
  })
}

function urlsOf(server: Json): Array<string> {
  const variables = objectAt(server, "variables")
  return Object.keys(variables).reduce(
    (urls, name) => {
      const variable = objectAt(variables, name)
      const given = [...listAt<string>(variable, "enum"), ...[(own(variable, "default") as string) ?? []].flat()]
      const values = [...new Set(given)].sort()
      if (values.length === 0 || !urls.some((url) => url.includes(`{${name}}`))) return urls
      // Past the limit a variable's values count as one text, which changes when they do.
      const choices = urls.length * values.length > MAX_URLS ? [`(${values.join("|")})`] : values
      return urls.flatMap((url) => choices.map((value) => url.split(`{${name}}`).join(value)))
    },
    [String(server.url ?? "")],
  )
}

/** `URL` refuses a placeholder for a port, and takes the common `example.com/v1` for a path. */
export function baseOf(url: string): Base {
  const [, origin = "", rest = ""] = /^((?:[^:/]+:)?\/\/[^/]*|(?!\.)[^/]*[.:{][^/]*)?([^?#]*)/.exec(url.trim()) ?? []
  const isPlain = /^https?:/i.test(origin) && URL.canParse(origin)
  const steps = rest.split("/").filter((step) => step !== "" && step !== ".")
  return {
    origin: isPlain ? new URL(origin).origin : origin.toLowerCase(),
    path: steps.map((step) => `/${step}`).join(""),
  }
}
