import { type Invocation, UsageError } from "./command.ts"

export function chosenFormat<const Name extends string>({ values }: Invocation, names: ReadonlyArray<Name>): Name {
  const wanted = values.json ? "json" : (values.format ?? "terminal")
  const format = names.find((name) => name === wanted)
  if (!format) throw new UsageError(`There is no format "${String(wanted)}". The formats are: ${names.join(", ")}.`)
  return format
}
