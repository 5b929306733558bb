import type { Node } from "typescript/ast"
import type { Symbol as CompilerSymbol } from "typescript/sync"
import type { Place } from "./findings.ts"

/** Those in the project's own files. Fetching the tree of a library's file is slow, and it is never at fault. */
export function declarationsOf(symbol: CompilerSymbol | undefined): Array<Node> {
  return (symbol?.declarations ?? []).flatMap((handle) =>
    handle.path.includes("/node_modules/") || handle.path.startsWith("bundled:") ? [] : (handle.resolve() ?? []),
  )
}

export function placesOf(symbol: CompilerSymbol | undefined): Array<Place> {
  return declarationsOf(symbol).map((node) => ({ file: node.getSourceFile().fileName, position: node.getStart() }))
}
