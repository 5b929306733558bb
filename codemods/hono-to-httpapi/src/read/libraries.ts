// What the helpers of well-known packages return.
import { STATUS_CODES } from "node:http"
import type { LibraryCall, Value } from "./value.ts"

const OLDER_NAMES = { REQUEST_TOO_LONG: 413, PAYLOAD_TOO_LARGE: 413, UNPROCESSABLE_ENTITY: 422, MOVED_TEMPORARILY: 302 }
const STATUSES = new Map<string | undefined, number>([
  ...Object.entries(STATUS_CODES).map(
    ([code, text = ""]) => [text.toUpperCase().replace(/\W+/g, "_"), Number(code)] as const,
  ),
  ...Object.entries(OLDER_NAMES),
])

export function statusNamed(specifier: string, name: string | undefined): Value | undefined {
  const data = /(^|\/)http-status(-codes)?$/.test(specifier) ? STATUSES.get(name) : undefined
  return data === undefined ? undefined : { data }
}

export function helperResult({ specifier, name, args: [first = {}, second = {}] }: LibraryCall): Value | undefined {
  if (specifier === "@hono/zod-openapi" && name === "createRoute") return first
  if (!specifier.startsWith("stoker") || !/^jsonContent(Required)?$/.test(name)) return undefined
  const content = record({ "application/json": record({ schema: first }) })
  return record({ content, description: second, ...(name.endsWith("Required") && { required: { data: true } }) })
}

function record(fields: Record<string, Value>): Value {
  return { fields: new Map(Object.entries(fields)) }
}
