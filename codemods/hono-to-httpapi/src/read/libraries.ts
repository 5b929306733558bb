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

/** A status or its phrase. */
export function constantNamed(specifier: string, path: ReadonlyArray<string>): Value | undefined {
  const status = /(^|\/)http-status(-codes|-phrases)?$/.test(specifier) ? STATUSES.get(path.at(-1)) : undefined
  const isPhrase = specifier.endsWith("-phrases") || path.includes("ReasonPhrases")
  return status === undefined ? undefined : { data: isPhrase ? (STATUS_CODES[status] ?? "") : status }
}

export function helperResult({ specifier, name, args: [first = {}, second = {}] }: LibraryCall): Value | undefined {
  if (specifier === "@hono/zod-openapi" && name === "createRoute") return first
  const helper = name === "default" ? (specifier.split("/").at(-1) ?? "") : name
  if (!specifier.startsWith("stoker") || !/^json-?content(-?required)?$/i.test(helper)) return undefined
  const content = record({ "application/json": record({ schema: first }) })
  return record({ content, description: second, ...(/required$/i.test(helper) && { required: { data: true } }) })
}

function record(fields: Record<string, Value>): Value {
  return { fields: new Map(Object.entries(fields)) }
}
