// Compares two answers to one request.
import { isObject, own } from "../json.ts"
import type { Received } from "./exchange.ts"
import { isSensitive } from "./secrets.ts"

export interface Disagreement {
  readonly where: string
  readonly message: string
  readonly old: unknown
  readonly new: unknown
}

const HEADERS = ["content-type", "location", "cache-control", "www-authenticate", "access-control-allow-origin"]

export function compareAnswers(
  old: Received,
  now: Received,
  ignore: ReadonlyArray<string>,
  headers: ReadonlyArray<string>,
): Array<Disagreement> {
  const [before, after] = [bodyOf(old), bodyOf(now)]
  if (old.status !== now.status)
    return [{ where: "status", message: `the status was ${old.status}, is ${now.status}`, old: before, new: after }]
  const inHeaders = [...new Set([...HEADERS, ...headers.map((name) => name.toLowerCase())])]
    .filter((name) => old.headers[name] !== now.headers[name] && !ignore.includes(name))
    .map((name) => ({
      where: `header ${name}`,
      message: `the header ${name} differs`,
      old: { [name]: old.headers[name] },
      new: { [name]: now.headers[name] },
    }))
  // The stack of an error names the code that ran, which is what has changed.
  return [...inHeaders, ...inBodies(before, after, [], old.status >= 500 ? [...ignore, "stack"] : ignore)]
}

function bodyOf({ body }: Received): unknown {
  try {
    return JSON.parse(body)
  } catch {
    return body
  }
}

function inBodies(
  old: unknown,
  now: unknown,
  path: ReadonlyArray<string>,
  ignore: ReadonlyArray<string>,
): Array<Disagreement> {
  const keys = path.filter((step) => step !== "[]")
  if (Object.is(old, now) || ignore.some((field) => `.${keys.join(".")}`.endsWith(`.${field}`))) return []
  if (Array.isArray(old) && Array.isArray(now) && old.length === now.length)
    return old.flatMap((item, index) => inBodies(item, now[index], [...path, "[]"], ignore))
  const where = path.length === 0 ? "body" : `body: ${path.join(".").replaceAll(".[]", "[]")}`
  const subject = keys.length === 0 ? "the body" : `"${keys.at(-1)}"`
  if (isObject(old) && isObject(now)) {
    const [left, right] = [Object.keys(old), Object.keys(now)]
    const inner = [...new Set([...left, ...right])].flatMap((key) =>
      inBodies(own(old, key), own(now, key), [...path, key], ignore),
    )
    const isReordered =
      left.filter((key) => right.includes(key)).join() !== right.filter((key) => left.includes(key)).join()
    return isReordered
      ? [...inner, { where, message: `the keys of ${subject} have another order`, old: left, new: right }]
      : inner
  }
  const change = old === undefined ? "is new" : now === undefined ? "is gone" : "differs"
  const isHidden = keys.some(isSensitive)
  return [{ where, message: `${subject} ${change}`, old: isHidden ? undefined : old, new: isHidden ? undefined : now }]
}
