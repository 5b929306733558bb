import { itemsOf } from "../documents/operations.ts"
import type { Json } from "../json.ts"
import { compareContent } from "./content.ts"
import { compareDecided, mapAt, paired } from "./decided.ts"
import { compareHeaders } from "./parameters.ts"
import { type Direction, type Finding, severityOf, type Values } from "./values.ts"

/** `old` and `now` are Responses Objects. */
export function compareResponses(old: Json, now: Json, direction: Direction, values: Values): Array<Finding> {
  const [before, after] = [old, now].map(
    (side) => new Map(itemsOf(side).map(([status, response]) => [status.toUpperCase(), response])),
  ) as [Map<string, Json>, Map<string, Json>]
  const covering = (all: ReadonlyMap<string, Json>, status: string): Json | undefined =>
    all.get(status.toUpperCase()) ??
    all.get(`${status[0]}XX`) ??
    (status.startsWith("2") ? undefined : all.get("DEFAULT"))
  const onlyFails = after.size > 0 && [...after.keys()].every((status) => /^[45]/.test(status))
  const statuses = new Set([...itemsOf(old), ...itemsOf(now)].map(([status]) => status))
  const findings = [...statuses].flatMap((status): Array<Finding> => {
    const where = `response ${status}`
    const [was, is] = [covering(before, status), covering(after, status)]
    if (!was || !is) {
      const severity = severityOf(direction, was ? "narrows" : "widens")
      return [
        {
          where,
          severity: was && onlyFails && status.startsWith("2") ? "breaking" : severity,
          idSeverity: severity,
          message: `status ${status} is ${was ? "no longer" : "now"} documented`,
        },
      ]
    }
    if (values.isUnchanged(was, is)) return []
    return [
      ...compareContent(was, is, { direction, where, isNegotiated: direction === "response" }, values),
      ...compareHeaders(was, is, direction, where, values),
      ...compareLinks(was, is, where),
      ...compareDecided("response", was, is, where),
    ]
  })
  return [...findings, ...compareDecided("responses", old, now, "responses")]
}

/** A link does not travel. Whether a client follows it is not in the documents. */
function compareLinks(old: Json, now: Json, where: string): Array<Finding> {
  return paired(mapAt(old, "links"), mapAt(now, "links")).flatMap(([name, was, is]): Array<Finding> => {
    const place = `${where} link ${name}`
    if (was && is) return compareDecided("link", was, is, place)
    return [
      { severity: was ? "unproven" : "docs", where: place, message: `the link "${name}" is ${was ? "gone" : "new"}` },
    ]
  })
}
