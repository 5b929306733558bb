// What all formats say alike.
import { placeText } from "../baseline.ts"
import { brief } from "../json.ts"
import { type Difference, DOCUMENT, type Report, SEVERITIES } from "../report.ts"

export function totalsOf({ operations, differences, accepted, stale }: Report): string {
  const counts = SEVERITIES.map(
    (severity) => `${differences.filter((difference) => difference.severity === severity).length} ${severity}`,
  )
  const baseline = [
    ...(accepted.length > 0 ? [`${accepted.length} accepted`] : []),
    ...(stale.length > 0 ? [`${stale.length} stale in the baseline`] : []),
  ]
  return `${operations.length} operation${operations.length === 1 ? "" : "s"} compared: ${[...counts, ...baseline].join(", ")}.`
}

/** The rows of a report by operation. The document has one if a difference is its own. */
export function rowsOf({ operations, differences, accepted }: Report): ReadonlyArray<string> {
  const isNamed = [...differences, ...accepted].some((difference) => difference.operations.includes(DOCUMENT))
  return isNamed ? [...operations, DOCUMENT] : operations
}

export function placesOf({ places }: Pick<Difference, "places">, most: number): Array<string> {
  return [
    ...places.slice(0, most).map(placeText),
    ...(places.length > most ? [`and ${places.length - most} more`] : []),
  ]
}

export function witnessOf(difference: Difference, most = 400): Array<string> {
  return "witness" in difference ? [brief(difference.witness, most)] : []
}

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
