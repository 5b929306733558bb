import path from "node:path"
import type { Route } from "../route.ts"

export function pascal(text: string): string {
  const name = (text.match(/[\p{L}\p{N}]+/gu) ?? [])
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("")
  return /^\p{L}/u.test(name) ? name : `N${name}`
}

export function camel(text: string): string {
  return pascal(text).replace(/^./, (first) => first.toLowerCase())
}

/** The id that hono-openapi gives an operation without one. */
export function generatedId({ method, path: template }: Pick<Route, "method" | "path">): string {
  const words = template.split("/").map((segment) => segment.replace(/^:(\w+).*/, "by-$1"))
  return method.toLowerCase() + (template === "/" ? "Index" : pascal(`x-${words.join("-")}`).slice(1))
}

/** The path of the slice for a file of routes, before `.contract.ts`. */
export function stemFor(file: string): string {
  return `${path.posix.dirname(file)}/httpapi/${stemOf(file)}`
}

function stemOf(file: string): string {
  return path.posix
    .basename(file)
    .replace(/\.[cm]?[jt]sx?$/, "")
    .replace(/(?<=.)\.(index|routes?|router)$/, "")
}

/** The file's name, with as many of its folders as set it apart from the other files of routes. */
export function groupName(file: string, others: ReadonlyArray<string>): string {
  const steps = (one: string): Array<string> => [...path.posix.dirname(one).split("/"), stemOf(one)]
  const nameAt = (one: string, depth: number): string => camel(steps(one).slice(-depth).join("-"))
  let depth = 1
  const clashes = (): boolean =>
    others.some(
      (other) => other !== file && steps(other).some((_, index) => nameAt(other, index + 1) === nameAt(file, depth)),
    )
  while (depth < steps(file).length && clashes()) depth++
  return nameAt(file, depth)
}
