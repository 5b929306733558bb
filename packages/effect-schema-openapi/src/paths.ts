// Puts what is said of one path in several places into one item.
import * as Equal from "effect/Equal"
import { type Document, METHODS, type Operation, type Parameter, type PathItem } from "./document.ts"

/** A `$ref` of another document has no name. */
export function isSameParameter(one: Parameter, other: Parameter): boolean {
  return one.name !== undefined && one.name === other.name && one.in === other.in
}

export function mapOperations(item: PathItem, change: (operation: Operation) => Operation): PathItem {
  const changed = METHODS.flatMap((method) => (item[method] ? [[method, change(item[method])]] : []))
  return { ...item, ...Object.fromEntries(changed) }
}

/** Gives `parameters` to each operation that has none of the same name and place. */
export function handedDown(item: PathItem, parameters: ReadonlyArray<Parameter>): PathItem {
  return mapOperations(item, (operation) => {
    const own = operation.parameters ?? []
    const inherited = parameters.filter((shared) => !own.some((one) => isSameParameter(one, shared)))
    return inherited.length > 0 ? { ...operation, parameters: [...inherited, ...own] } : operation
  })
}

/** The path gets the parameters of both. Where they differ about one, the earlier operations keep theirs. */
export function withPath(document: Document, path: string, item: PathItem): Document {
  const template = (one: string): string => one.replace(/\{[^}]*\}/g, "{}")
  for (const [existing, { ...operations }] of Object.entries(document.paths)) {
    const twice = template(existing) === template(path) && METHODS.find((method) => operations[method] && item[method])
    if (twice) throw new Error(`${twice.toUpperCase()} ${path} is described twice`)
  }
  const earlier = document.paths[path] ?? {}
  const [first, second] = [earlier.parameters ?? [], item.parameters ?? []]
  const kept = first.filter((one) => !second.some((other) => isSameParameter(one, other)))
  const overruled = first.filter((one) => !kept.includes(one) && !second.some((other) => Equal.equals(one, other)))
  const parameters = [...kept, ...second]
  const joined = { ...handedDown(earlier, overruled), ...item, ...(parameters.length > 0 && { parameters }) }
  return { ...document, paths: { ...document.paths, [path]: joined } }
}
