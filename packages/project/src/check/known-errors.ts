import { ts } from "ts-morph"
import type { Module } from "../module.ts"
import { type Origin, originsIn } from "./origins.ts"
import type { TypeProblem } from "./type-problem.ts"

/**
 * The errors of `text` that `module` did not have. An old error excuses one new one, whatever its wording has become:
 * at the same place, or with the same code in the same statement.
 */
export function withoutKnown(
  module: Module,
  text: string,
  before: ReadonlyArray<TypeProblem>,
  after: ReadonlyArray<TypeProblem>,
): Array<TypeProblem> {
  if (before.length === 0) return [...after]
  const originAt = originsIn(module.text, text)
  const known = new Set(before)
  const isWithin = ({ start, end }: Origin, position: number): boolean => start <= position && position <= end
  const matches: Array<(old: TypeProblem, now: TypeProblem, origin: Origin) => boolean> = [
    (old, now, origin) => old.code === now.code && isWithin(origin, old.position) && old.message === now.message,
    (old, now, origin) => old.code === now.code && isWithin(origin, old.position),
    (old, _, origin) => origin.start === origin.end && old.position === origin.start,
    (old, now, origin) => {
      const { pos, end } = statementAt(module.source, old.position)
      return old.code === now.code && origin.start < end && pos <= origin.end
    },
  ]
  return matches.reduce(
    (left, isSame) =>
      left.filter((now) => {
        const origin = originAt(now.position)
        const old = [...known].find((one) => isSame(one, now, origin))
        return !(old && known.delete(old))
      }),
    [...after],
  )
}

/** The innermost node around a position. */
export function nodeAt(root: ts.Node, position: number): ts.Node {
  const child = ts.forEachChild(root, (one) => (one.pos <= position && position < one.end ? one : undefined))
  return child ? nodeAt(child, position) : root
}

function statementAt(source: ts.SourceFile, position: number): ts.Node {
  return ts.findAncestor(nodeAt(source, position), ts.isStatement) ?? source
}
