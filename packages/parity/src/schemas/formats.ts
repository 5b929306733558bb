// Formats other than ranges. The comparison of values takes no notice of them, while a server may check any.
import { brief, canonical, isSameJson, type Json, type Schema } from "../json.ts"
import { allowsType, clausesOf, literalsOf } from "./clauses.ts"
import { isNumericFormat } from "./ranges.ts"
import { summaryOf } from "./summary.ts"

type Atoms = ReadonlyArray<Json>

/** No string has two of these, so no pattern can stand for both. */
const EXCLUSIVE = /^(date|time|date-time|duration|email|ipv[46]|uri|uuid)$/

export const OCTETS = "application/octet-stream"

/** Whether a pattern or a list says what the format or encoding of an arm means. Those are compared. */
export function isSpelledOut(atoms: Atoms): boolean {
  return atoms.some(({ pattern }) => pattern !== undefined) || literalsOf(atoms) !== undefined
}

/** How a string holds bytes. OpenAPI 3.0 says that with a format, and 3.1 with the keywords for content. */
export function bytesOf({ format, contentEncoding, contentMediaType }: Json): unknown {
  if (contentEncoding !== undefined || format === "byte") return contentEncoding ?? "base64"
  return format === "binary" || contentMediaType === OCTETS ? "binary" : undefined
}

/** `unlike` are the two formats to name, if the sides have not the same. */
export function formatNote(
  old: Schema,
  now: Schema,
  unlike: ReadonlyArray<unknown>,
): readonly [matters: boolean, message: string] | undefined {
  const sides = [old, now].map((schema) => clausesOf(schema).map(({ atoms }) => atoms))
  const checked = sides.map((arms) => arms.flatMap(checkedFormatsOf))
  if (unlike.some((format) => format !== undefined)) {
    const has = (side: number, format: unknown): boolean =>
      sides[side]?.some((atoms) => atoms.some((atom) => atom.format === format)) ?? false
    const matters =
      checked.some((formats, side) => formats.some((format) => !has(1 - side, format))) ||
      (unlike.every((format) => EXCLUSIVE.test(String(format))) && !sides.flat().every((atoms) => literalsOf(atoms)))
    return [matters, `the format was ${brief(unlike[0])} and is ${brief(unlike[1])}`]
  }
  // Read without its format, an arm admits every string, and hides what happens in the arms beside it.
  const isHidden = checked.flat().length > 0 && !isSameJson(...(sides.map(plainStringsOf) as [unknown, unknown]))
  return isHidden ? [true, "the strings that are admitted beside those of a format differ"] : undefined
}

function checkedFormatsOf(atoms: Atoms): Array<unknown> {
  const isText = atoms.some(({ type }) => type !== undefined) && allowsType(atoms, "string")
  return atoms
    .map(({ format }) => format)
    .filter((format) => format && format !== "password" && (isText || !isNumericFormat(format)) && !isSpelledOut(atoms))
}

function plainStringsOf(arms: ReadonlyArray<Atoms>): Array<string> {
  const plain = arms.filter((atoms) => allowsType(atoms, "string") && atoms.every(({ format }) => !format))
  const strings = plain.flatMap(
    (atoms) =>
      literalsOf(atoms)?.flatMap((one) => (typeof one === "string" ? canonical(one) : [])) ??
      summaryOf(atoms, "string"),
  )
  return [...new Set(strings)].sort()
}
