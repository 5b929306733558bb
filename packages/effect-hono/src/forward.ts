// The parts of a request for a twin, as the original would get them.
import type { Context } from "hono"

/** By segments, since the prefix may have come percent-encoded, and an app's `getPath` may skip or fold a part. */
export function withoutPrefix(given: string, prefix: string): URL | undefined {
  const url = new URL(given)
  const segments = url.pathname.split("/").slice(1)
  const wanted = prefix.toLowerCase().split("/").slice(1)
  const plain = segments.map((segment) =>
    segment.replace(/%([0-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))).toLowerCase(),
  )
  const start = plain.findIndex((_, at) => wanted.every((segment, index) => plain[at + index] === segment))
  if (start === -1) return undefined
  segments.splice(start, wanted.length)
  url.pathname = `/${segments.join("/")}`
  return url
}

/** The request with a body that can be read, also after a guard of the prefix has read it through `c.req`. */
export async function unread({ req }: Context): Promise<Request> {
  return req.raw.bodyUsed ? new Request(req.raw, { method: req.method, body: await req.arrayBuffer() }) : req.raw
}

export function executionContextOf(c: Context): Context["executionCtx"] | undefined {
  try {
    return c.executionCtx
  } catch {
    // Hono throws where the platform has none.
    return undefined
  }
}
