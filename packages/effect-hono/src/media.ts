// Which bodies a route of @hono/zod-openapi takes for JSON. Hono's own validator draws the line elsewhere.
import type { Context } from "hono"
import { HTTPException } from "hono/http-exception"

const ESSENCE = /^application\/(?:[a-z.-]+\+)?json/
const PARAMETERS = /^(?:;\s*[a-z\d-]+=[^;]+)*$/

export function namesJson(contentType: string): boolean {
  return ESSENCE.test(contentType)
}

export async function refuseOtherMedia(c: Context): Promise<void> {
  const type = c.req.header("content-type")?.toLowerCase()
  const isTaken = type ? namesJson(type) && PARAMETERS.test(type.replace(ESSENCE, "")) : !(await hasBody(c))
  if (!isTaken) throw new HTTPException(415, { message: "Unsupported Media Type" })
}

/** It reads no further than the first byte, and leaves the body for the handler. */
async function hasBody({ req }: Context): Promise<boolean> {
  if (req.raw.body && req.raw.bodyUsed) return (await req.arrayBuffer()).byteLength > 0
  const reader = req.raw.body && req.raw.clone().body?.getReader()
  if (!reader) return false
  let chunk = await reader.read()
  while (chunk.value?.byteLength === 0) chunk = await reader.read()
  // A clone's cancellation settles only with that of the original.
  reader.cancel().catch(() => undefined)
  return !chunk.done
}
