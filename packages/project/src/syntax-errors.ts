// Oxc reads the new text, because it is quick and knows the early errors that TypeScript's parser leaves to its checker,
// such as a name that is declared twice or `await` outside an async function.
import { transformSync } from "oxc-transform"
import { type Module, parseText } from "./module.ts"

export interface SyntaxProblem {
  readonly line: number
  readonly message: string
}

/** The first syntax error of `text` that the file did not have as `before`, which is absent for a new file. */
export function addedSyntaxError(path: string, text: string, before: Module | undefined): SyntaxProblem | undefined {
  const errors = errorsIn(path, text)
  if (errors.length === 0 || !before) return errors[0]
  const known = errorsIn(path, before.text).map(({ message }) => message)
  const added = errors.find(({ message }) => !known.includes(message) || !known.splice(known.indexOf(message), 1))
  // Oxc may have stopped at an old error, where TypeScript's parser goes on.
  return added ?? (before.frozen ? undefined : parseText(path, text, before.encoding).frozen)
}

function errorsIn(path: string, text: string): Array<SyntaxProblem> {
  const { errors } = transformSync(path, text, { jsx: "preserve", ...(/\.[cm]?jsx?$/.test(path) && { lang: "jsx" }) })
  return errors
    .filter(({ severity }) => String(severity) === "Error")
    .map(({ message, labels }) => {
      const offset = Math.max(0, ...labels.slice(0, 2).map(({ start }) => start))
      return { message, line: Buffer.from(text).subarray(0, offset).toString().split("\n").length }
    })
}
