// Effect's generator makes up a name for a schema that holds itself, although a name for it may be close by.
import * as Equal from "effect/Equal"
import { type Document, type Json, mapDocument, rewrite } from "./traversal.ts"

const DESCRIBES = /^(title|description|examples|default|deprecated|readOnly|writeOnly)$/

/**
 * `names` has the name of each definition but those that were made up, and gains what is found for these. `spareName`
 * gives the identifier of a definition that would have been written out in place if it did not hold itself.
 */
export function withOwnNames(
  given: Document,
  names: Map<string, string>,
  spareName: (key: string) => string | undefined,
): Document {
  let document = given
  const madeUp = (): Array<string> => Object.keys(document.definitions).filter((key) => !names.has(key))
  // A named suspension only refers to the schema that it stands for.
  for (const [key, name] of names) {
    const { $ref, ...keywords } = document.definitions[key] ?? {}
    const target = $ref && Object.keys(document.definitions).find((one) => one !== key && referenceTo(one) === $ref)
    if (typeof target !== "string" || (names.get(target) ?? name) !== name || !onlyDescribes(keywords)) continue
    names.set(target, name)
    document = replaced(document, key, { ...keywords, $ref })
  }
  for (const key of madeUp()) {
    // The encoded side of a named schema holds a copy of itself, which has lost its annotations.
    const original = [...names.keys()].find((named) => isCopy(document, key, named))
    const spare = spareName(key)
    if (original !== undefined) document = replaced(document, key, { $ref: referenceTo(original) })
    else if (spare !== undefined) names.set(key, spare)
  }
  // A part that two schemas share, such as the list of children, is also taken for the start of a cycle.
  for (const key of madeUp()) {
    const definition = document.definitions[key] as Json
    if (!JSON.stringify(definition).includes(`"${referenceTo(key)}"`)) document = replaced(document, key, definition)
  }
  return document
}

function onlyDescribes(keywords: Json): boolean {
  return Object.keys(keywords).every((keyword) => DESCRIBES.test(keyword))
}

function referenceTo(key: string): string {
  return `#/$defs/${key}`
}

function redirected(json: Json, key: string, by: Json): Json {
  return rewrite(json, (node) => {
    const { $ref, ...own } = node
    if ($ref !== referenceTo(key)) return node
    if (by.$ref !== undefined || onlyDescribes(own)) return { ...by, ...own }
    return { ...own, allOf: [by, ...((own.allOf ?? []) as Array<Json>)] }
  })
}

function replaced(document: Document, key: string, by: Json): Document {
  const { [key]: _, ...definitions } = document.definitions
  return mapDocument({ ...document, definitions }, (json) => redirected(json, key, by))
}

function isCopy({ definitions }: Document, key: string, named: string): boolean {
  const outline = (one: string): Json =>
    Object.fromEntries(
      Object.entries(redirected(definitions[one] ?? {}, key, { $ref: referenceTo(named) })).filter(
        ([keyword]) => one === key || !DESCRIBES.test(keyword) || keyword in (definitions[key] ?? {}),
      ),
    )
  return Equal.equals(outline(key), outline(named))
}
