import { MIMEType } from "node:util"

export interface MediaType {
  /** Such as `text/plain` or `image/*`. */
  readonly essence: string
  readonly parameters: ReadonlyMap<string, string>
}

export function mediaTypeOf(written: string): MediaType {
  const essence = written.replace(/;.*/s, "").trim().toLowerCase()
  if (!written.includes(";")) return { essence, parameters: new Map() }
  // Documents have names such as `json; v=1`, which the parser would refuse for their first part alone.
  const parameters = [...new MIMEType(`a/b${written.slice(written.indexOf(";"))}`).params]
    .filter(([name]) => name !== "boundary")
    .map(([name, value]): [string, string] => [name, name === "charset" ? value.toLowerCase() : value])
    // UTF-8 is what is sent where nothing is said.
    .filter(([name, value]) => name !== "charset" || !/^utf-?8$/.test(value))
  return { essence, parameters: new Map(parameters.sort()) }
}

export function textOf({ essence, parameters }: MediaType): string {
  return [essence, ...[...parameters].map((pair) => pair.join("="))].join("; ")
}

/** The essence itself, then the ranges that hold it, from the narrowest. */
export function rangesOf(essence: string): Array<string> {
  const [type] = essence.split("/")
  const suffixed = essence.includes("+") ? [`${type}/*${essence.slice(essence.lastIndexOf("+"))}`] : []
  return [essence, ...suffixed, `${type}/*`, "*/*"]
}

/** Whether all that is sent as `narrow` is also `wide`. */
export function covers(wide: MediaType, narrow: MediaType): boolean {
  const isSameCharset = wide.parameters.get("charset") === narrow.parameters.get("charset")
  return (
    rangesOf(narrow.essence).includes(wide.essence) &&
    (isSameCharset || wide.essence.includes("*")) &&
    [...wide.parameters].every(([name, value]) => narrow.parameters.get(name) === value)
  )
}
