export type Json = { [key: string]: unknown }
export type Schema = Json | boolean

export function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}

export function objectAt(owner: unknown, key: string): Json {
  const value = own(owner, key)
  return isObject(value) ? value : {}
}

export function listAt<T = unknown>(owner: unknown, key: string): Array<T> {
  const value = own(owner, key)
  return Array.isArray(value) ? value : []
}

/** Keys come from documents, so `constructor` and its like must not be found on the prototype. */
export function own(owner: unknown, key: string): unknown {
  return typeof owner === "object" && owner !== null && Object.hasOwn(owner, key) ? (owner as Json)[key] : undefined
}

/** The same text for equal values, whatever the order of their keys. */
export function canonical(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined"
  if (Array.isArray(value)) return `[${value.map(canonical).join(",")}]`
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonical((value as Json)[key])}`)
    .join(",")}}`
}

export function isSameJson(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b
  const keys = Object.keys(a)
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSameJson((a as Json)[key], own(b, key)))
  )
}

/** The JSON Pointer at which `root` holds this very object. It is slow, and meant for messages. */
export function pointerTo(root: unknown, part: object): string | undefined {
  if (root === part) return ""
  for (const [key, value] of typeof root === "object" && root !== null ? Object.entries(root) : []) {
    const rest = pointerTo(value, part)
    if (rest !== undefined) return `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}${rest}`
  }
  return undefined
}

export function brief(value: unknown, most = 60): string {
  const text = JSON.stringify(value) ?? "nothing"
  return text.length > most ? `${text.slice(0, most - 1)}…` : text
}
