// A declaration's JSON codec parses with the encoded side of the schema inside it, before that schema sees the input.
import type * as SchemaAST from "effect/SchemaAST"
import { copy, mappedParts, memoized } from "./parts.ts"
import { recipeIn } from "./recipe.ts"

/** `toEncoded` moves the checks on an input to the result, from which a struct has stripped the keys. This moves them back. */
export const seeingInput: (encoded: SchemaAST.AST) => SchemaAST.AST = /* @__PURE__ */ memoized((ast) => {
  const checks = ast.checks ?? []
  const onInput = checks.filter(({ annotations }) => /^(strict|keys)$/.test(recipeIn(annotations)?.kind ?? ""))
  const others = checks.filter((check) => !onInput.includes(check))
  const moved = onInput.length > 0 && { encodingChecks: onInput, checks: others.length > 0 ? others : undefined }
  const parts = mappedParts(ast, seeingInput)
  return moved || Object.keys(parts).length > 0 ? copy(ast, { ...parts, ...moved }) : ast
})
