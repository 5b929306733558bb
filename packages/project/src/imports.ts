import { ts } from "ts-morph"

const RUNTIME = /^effect(?:-zod|-hono|-schema-extras|-schema-openapi)?(?:\/|$)/

/** What `text` imports, exports from or requires. It is scanned, which is much quicker than parsing. */
export function specifiersIn(text: string): Array<string> {
  return ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName)
}

/** Its imports of Effect, and of the packages whose types build on Effect's. */
export function runtimeImports(text: string): Array<string> {
  return text.includes("effect") ? specifiersIn(text).filter((specifier) => RUNTIME.test(specifier)) : []
}
