// What the commands that only list share.
import { type Invocation, UsageError } from "./command.ts"
import { printable } from "./terminal.ts"

export function chosenFormat<const Name extends string>({ values }: Invocation, names: ReadonlyArray<Name>): Name {
  const wanted = values.json ? "json" : (values.format ?? "terminal")
  const format = names.find((name) => name === wanted)
  if (!format) throw new UsageError(`There is no format "${String(wanted)}". The formats are: ${names.join(", ")}.`)
  return format
}

/** Users' text as a Markdown code span, in which nothing is markup. */
export function code(text: string): string {
  const fence = "`".repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  const pad = fence.length > 1 ? " " : ""
  return fence + pad + printable(text.replace(/\s+/g, " ")) + pad + fence
}
