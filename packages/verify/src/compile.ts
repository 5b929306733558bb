// Turns extracted source into JavaScript that Node 20 runs.
import { some, ts } from "@zod-to-effect/project"
import { HOOKS } from "./protocol.ts"
import { transform } from "oxc-transform"

export type Compiled = { readonly code: string; readonly error?: undefined } | { readonly error: string }

/** `statements` are those that `source` was made of, and `options` the project's own for `file`. */
export async function compile(
  file: string,
  source: string,
  statements: Iterable<ts.Node>,
  { experimentalDecorators = false }: ts.CompilerOptions,
): Promise<Compiled> {
  const fileName = file.replace(/\.[cm]?js$/, ".jsx").replace(/\.[cm]ts$/, ".ts")
  // oxc is much faster, but lacks standard decorators and imports its helpers from a package.
  if ([...statements].some((statement) => some(statement, needsHelpers))) {
    const compilerOptions = {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      verbatimModuleSyntax: true,
      experimentalDecorators,
      jsx: ts.JsxEmit.React,
      jsxFactory: HOOKS.element,
      jsxFragmentFactory: HOOKS.element,
    }
    return { code: ts.transpileModule(source, { fileName, compilerOptions }).outputText }
  }
  const { code, errors } = await transform(fileName, source, {
    sourceType: "module",
    typescript: { onlyRemoveTypeImports: true },
    jsx: { runtime: "classic", pragma: HOOKS.element, pragmaFrag: HOOKS.element },
  })
  const error = errors.find(({ severity }) => severity === "Error")?.message
  return error === undefined ? { code } : { error }
}

function needsHelpers(node: ts.Node): boolean {
  return (
    ts.isDecorator(node) ||
    node.kind === ts.SyntaxKind.AccessorKeyword ||
    (ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.Using) !== 0)
  )
}
