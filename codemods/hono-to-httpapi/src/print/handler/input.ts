// Prints the parameter of a handler.
import type { HandlersFile } from "./file.ts"
import type { Concessions } from "./rewriting.ts"
import type { Source } from "./source.ts"

/** `parts` has the local name of each part that is used. The `statements` go first in the handler. */
export function printInput(
  file: HandlersFile,
  { words }: Source,
  parts: ReadonlyMap<string, string>,
  { mutable }: Concessions,
): { readonly parameter: string; readonly statements: ReadonlyArray<string> } {
  const statements: Array<string> = []
  const bindings = [...parts].map(([part, name]) => {
    if (!mutable || part === "request") return part === name ? name : `${part}: ${name}`
    let given = `decoded${part.charAt(0).toUpperCase()}${part.slice(1)}`
    while (words.has(given)) given += "_"
    // Only its type is read-only, as Zod's was not.
    statements.push(`const ${name} = ${given} as ${file.name("Types")}.DeepMutable<typeof ${given}>`)
    return `${part}: ${given}`
  })
  return { parameter: bindings.length > 0 ? `{ ${bindings.join(", ")} }` : "", statements }
}
