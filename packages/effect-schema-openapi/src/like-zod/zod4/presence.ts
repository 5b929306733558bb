// What Zod 4 knows of a schema without running it.
import type { Part } from "../part.ts"
import type { Since } from "../release.ts"

export type Io = "input" | "output"

/** Whether a key or an element of this schema is documented as optional. */
export function mayBeMissing(part: Part, io: Io, since: Since): boolean {
  if (io === "output" || !since("4.5")) return isOptional(part, io, since, new Set())
  // These see a missing key at run time, but their declared type needs it.
  if (part.type === "pipe" && part.from.type === "transform") return mayBeMissing(part.to, io, since)
  return part.type === "catch" ? mayBeMissing(part.inner, io, since) : isOptional(part, io, since, new Set())
}

function isOptional(part: Part, io: Io, since: Since, open: Set<Part>): boolean {
  const inner = (next: Part): boolean => !open.has(next) && isOptional(next, io, since, open.add(part))
  switch (part.type) {
    case "optional":
      return true
    case "undefined":
      return !since("4.4")
    case "default":
    case "prefault":
      return io === "input"
    case "transform":
      return io === "input" && since("4.4.3")
    case "catch":
      return (io === "input" && since("4.4.3")) || inner(part.inner)
    case "nullable":
    case "readonly":
      return inner(part.inner)
    case "union":
    case "taggedUnion":
    case "exclusiveUnion":
      return part.members.some(inner)
    case "pipe":
    case "codec":
      return inner(io === "input" ? part.from : part.to)
    case "lazy":
      return inner(part.target())
    default:
      return false
  }
}

/** Whether it holds a transformation, so that its defaults and examples are not those of its input. */
export function transforms(root: Part, since: Since): boolean {
  const reached = new Set([root])
  for (const part of reached) {
    if (part.type === "transform" || (part.type === "codec" && since("4.4.2"))) return true
    if (part.type !== "catch" || since("4.5")) for (const child of childrenOf(part)) reached.add(child)
  }
  return false
}

function childrenOf(part: Part): ReadonlyArray<Part> {
  if ("inner" in part) return [part.inner]
  if ("item" in part) return [part.item]
  if ("members" in part) return part.members
  if ("from" in part) return [part.from, part.to]
  if ("key" in part) return [part.key, part.value]
  if (part.type === "tuple") return part.rest ? [...part.items, part.rest] : part.items
  if (part.type === "object") return part.fields().map((field) => field[1])
  return part.type === "lazy" ? [part.target()] : []
}

/** All that it takes, if those are few. */
export function valuesOf(part: Part): ReadonlyArray<unknown> | undefined {
  if ("values" in part) return part.values
  if (part.type === "null" || part.type === "undefined") return []
  if ("inner" in part) return valuesOf(part.inner)
  if ("from" in part) return valuesOf(part.from)
  const lists = "members" in part && part.type !== "intersection" ? part.members.map(valuesOf) : [undefined]
  return lists.includes(undefined) ? undefined : [...new Set(lists.flat())]
}
