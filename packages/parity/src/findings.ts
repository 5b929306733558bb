import { createHash } from "node:crypto"
import { type Difference, type Place, SEVERITIES, type Severity } from "./report.ts"

export interface Observation extends Place {
  readonly severity: Severity
  /** The severity that its id is made from, where baselines have it under another than today's. */
  readonly idSeverity?: Severity
  readonly message: string
  /** Tells apart causes that have one message. */
  readonly subject?: string | undefined
  /** It has the cause, but cannot prove it. */
  readonly isIndirect?: boolean
  /** Gives the witness and the two sides, or nothing if the witness does not hold. It is asked of few places. */
  readonly evidence?: (() => Pick<Difference, "witness" | "old" | "new"> | undefined) | undefined
}

/** How many places of a cause may fail to prove it before it counts as unproven. */
const MAX_ATTEMPTS = 5

/** Makes one difference of all observations that have one cause. */
export function groupByCause(observations: ReadonlyArray<Observation>): Array<Difference> {
  const groups = new Map<string, Array<Observation>>()
  for (const observation of observations) {
    const key = observation.severity + causeOf(observation)
    if (!groups.get(key)?.push(observation)) groups.set(key, [observation])
  }
  const differences = [...groups.values()].map((group): Difference => {
    let evidence: ReturnType<NonNullable<Observation["evidence"]>>
    const proven = group
      .filter(({ isIndirect }) => !isIndirect)
      .slice(0, MAX_ATTEMPTS)
      .find((one) => (evidence = one.evidence ? one.evidence() : {}))
    const first = proven ?? (group[0] as Observation)
    const places = [
      ...new Map(
        [first, ...group].map(({ operation, where }) => [`${operation}\0${where}`, { operation, where }]),
      ).values(),
    ]
    return {
      id: createHash("sha256").update(causeOf(first)).digest("hex").slice(0, 12),
      severity: proven ? first.severity : "unproven",
      message: proven ? first.message : `${first.message} (no value was found to show it)`,
      operations: [...new Set(places.map(({ operation }) => operation))],
      where: first.where,
      places,
      ...evidence,
    }
  })
  return differences.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
}

function causeOf({ severity, idSeverity = severity, message, subject = "" }: Observation): string {
  return JSON.stringify([idSeverity, message, subject])
}
