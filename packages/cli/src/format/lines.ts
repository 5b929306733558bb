// Keeps a report's places in the new text true after formatting.
import { diffArrays } from "diff"
import type { Texts } from "./job.ts"

interface Place {
  readonly file: string
  readonly line: number
  /** The code that it is about. It tells which part of a line that was split is meant. */
  readonly name: string
}

interface Word {
  readonly text: string
  readonly line: number
}

const WORD = /[\p{ID_Continue}$]+/gu

/** `places` in `planned`, as places in `formatted`. */
export function relocated<P extends Place>(places: ReadonlyArray<P>, planned: Texts, formatted: Texts): Array<P> {
  const pairs = new Map<string, Array<readonly [Word, Word]>>()
  return places.map((place) => {
    const { file, line, name } = place
    const [before, after] = [planned.get(file), formatted.get(file)]
    if (before === undefined || after === undefined || before === after) return place
    if (!pairs.has(file)) pairs.set(file, paired(wordsOf(before), wordsOf(after)))
    const rest = pairs.get(file)?.filter(([word]) => word.line >= line) ?? []
    const sought = name.match(WORD)?.slice(0, 3) ?? []
    const named = rest.find(
      ([word], at) => word.line === line && sought.every((text, index) => rest[at + index]?.[0].text === text),
    )
    return { ...place, line: (named ?? rest[0])?.[1].line ?? line }
  })
}

function wordsOf(source: string): Array<Word> {
  return source.split("\n").flatMap((row, index) => (row.match(WORD) ?? []).map((text) => ({ text, line: index + 1 })))
}

function paired(before: Array<Word>, after: Array<Word>): Array<readonly [Word, Word]> {
  const pairs: Array<readonly [Word, Word]> = []
  let [left, right] = [0, 0]
  for (const { added, removed, count } of diffArrays(before, after, { comparator: (a, b) => a.text === b.text })) {
    for (let index = 0; index < count && !added && !removed; index++)
      pairs.push([before[left + index] as Word, after[right + index] as Word])
    if (!added) left += count
    if (!removed) right += count
  }
  return pairs
}
