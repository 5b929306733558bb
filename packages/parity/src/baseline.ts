// A file of differences that a team has looked at and accepts.
import fs from "node:fs"
import { InputError, readBaselineFile, saveText } from "@zod-to-effect/project/text"
import { isObject, listAt } from "./json.ts"
import type { Acceptance, Difference, Place, Report } from "./report.ts"

const VERSION = 1
const NO_REASON = "TODO: say why this is acceptable"

export function readBaseline(file: string): Array<Acceptance> {
  const data = readBaselineFile(file, VERSION)
  if (!Array.isArray(data.accepted)) throw new InputError(`${file} is not a baseline: it has no "accepted" list`)
  return data.accepted.map((entry, index) => {
    const isWhole =
      isObject(entry) && typeof entry.id === "string" && typeof entry.reason === "string" && Array.isArray(entry.places)
    if (!isWhole || !listAt(entry, "places").every((place) => typeof place === "string"))
      throw new InputError(`${file}: entry ${index + 1} needs an "id", a "reason" and a list of "places"`)
    return entry as unknown as Acceptance
  })
}

/** A difference is accepted only at the places that the baseline lists, and only with a reason. */
export function withBaseline(report: Report, baseline: ReadonlyArray<Acceptance>): Report {
  const differences: Array<Difference> = []
  const accepted: Array<Difference & { readonly reason: string }> = []
  for (const difference of report.differences) {
    const entries = baseline.filter(
      ({ id, reason }) => id === difference.id && reason.trim() !== "" && reason !== NO_REASON,
    )
    const listed = new Set(entries.flatMap(({ places }) => places))
    const [known, fresh] = [true, false].map((wanted) =>
      difference.places.filter((place) => listed.has(placeText(place)) === wanted),
    ) as [Array<Place>, Array<Place>]
    if (known.length > 0)
      accepted.push({ ...narrowed(difference, known), reason: entries.map(({ reason }) => reason).join(" ") })
    if (fresh.length > 0) differences.push(narrowed(difference, fresh))
  }
  const stale = baseline.flatMap((entry) => {
    const current = new Set(
      report.differences.flatMap(({ id, places }) => (id === entry.id ? places.map(placeText) : [])),
    )
    const places = entry.places.filter((place) => !current.has(place))
    return places.length > 0 ? { ...entry, places } : []
  })
  return { ...report, differences, accepted, stale }
}

/** Lists `differences`, with the reasons that the file has for them. Entries that `others` holds stay too. */
export function writeBaseline(
  file: string,
  differences: ReadonlyArray<Difference>,
  others: ReadonlyArray<Difference>,
): void {
  const earlier = fs.existsSync(file) ? readBaseline(file) : []
  const accepted = [...differences, ...others.filter(({ id }) => earlier.some((entry) => entry.id === id))].flatMap(
    ({ id, message, places }) => {
      const current = places.map(placeText)
      const kept = earlier
        .filter((entry) => entry.id === id)
        .map((entry) => ({ ...entry, places: entry.places.filter((place) => current.includes(place)) }))
      // A place that is new needs a reason of its own.
      const added = {
        id,
        message,
        reason: NO_REASON,
        places: current.filter((place) => !kept.some((entry) => entry.places.includes(place))),
      }
      return [...kept, added].filter((entry) => entry.places.length > 0)
    },
  )
  saveText(file, `${JSON.stringify({ version: VERSION, accepted }, undefined, 2)}\n`)
}

export function placeText({ operation, where }: Place): string {
  return `${operation}: ${where}`
}

function narrowed(difference: Difference, places: ReadonlyArray<Place>): Difference {
  const { witness: _, ...withoutWitness } = difference
  const [first] = places as [Place]
  return {
    ...(first === difference.places[0] ? difference : withoutWitness),
    places,
    where: first.where,
    operations: [...new Set(places.map(({ operation }) => operation))],
  }
}
