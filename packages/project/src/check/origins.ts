import { diffLines } from "diff"

/** A stretch of the original text. */
export interface Origin {
  readonly start: number
  readonly end: number
}

/**
 * Tells where a position of `text` comes from in `original`: the very position on a line that has not changed, and else
 * all the lines that were replaced there.
 */
export function originsIn(original: string, text: string): (position: number) => Origin {
  const runs: Array<Origin & { readonly from: number; readonly isSame: boolean }> = []
  let [from, start] = [0, 0]
  let removed = 0
  for (const part of original === text ? [{ value: text, added: false, removed: false }] : diffLines(original, text)) {
    const { length } = part.value
    if (part.added) runs.push({ from, start: start - removed, end: start, isSame: false })
    else if (!part.removed) runs.push({ from, start, end: start + length, isSame: true })
    removed = part.removed ? length : 0
    if (!part.removed) from += length
    if (!part.added) start += length
  }
  return (position) => {
    const run = runs.findLast((one) => one.from <= position) ?? { from: 0, start: 0, end: 0, isSame: false }
    const exact = run.start + position - run.from
    return run.isSame ? { start: exact, end: exact } : run
  }
}
