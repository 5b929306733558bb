import type { Part } from "../model/contents.ts"

/** Control characters have no width, so that marked code is laid out as it is without them. */
const [DIGITS, END] = [0x80, "\x90"]
const MARK = /[\x80-\x8f]+\x90/g

/** Tells where the keys, arrays and records of generated code come to stand, by printing it once more with marks. */
export class Marks {
  readonly #parts: Array<Part> = []

  /** The text to put in front of `part`. */
  of(part: Part): string {
    const digits = (this.#parts.push(part) - 1).toString(16).split("")
    return String.fromCharCode(...digits.map((digit) => DIGITS + Number.parseInt(digit, 16))) + END
  }

  /** The position of each part in `marked`, once the marks are gone. */
  positionsIn(marked: string): Array<{ readonly part: Part; readonly position: number }> {
    let removed = 0
    return [...marked.matchAll(MARK)].map(({ 0: mark, index }) => {
      const digits = mark
        .slice(0, -1)
        .split("")
        .map((digit) => (digit.charCodeAt(0) - DIGITS).toString(16))
      const position = index - removed
      removed += mark.length
      return { part: this.#parts[Number.parseInt(digits.join(""), 16)] as Part, position }
    })
  }
}
