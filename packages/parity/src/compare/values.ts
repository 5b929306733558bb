// Turns the differences between two schemas into observations.
import { targetOf } from "../documents/references.ts"
import type { Observation } from "../findings.ts"
import { canonical, type Json, own, type Schema } from "../json.ts"
import type { Severity } from "../report.ts"
import { Annotations } from "../schemas/annotations.ts"
import { type Cause, Causes, type Change } from "../schemas/causes.ts"
import { clausesOf } from "../schemas/clauses.ts"
import { excerptOf } from "../schemas/display.ts"
import { Identity } from "../schemas/identity.ts"
import { idOf } from "../schemas/keywords.ts"
import { LooseUnions } from "../schemas/loose-unions.ts"
import { OneWay } from "../schemas/one-way.ts"
import { Solver } from "../schemas/solver.ts"
import { validates } from "../schemas/validator.ts"
import { onWire, validatesOnWire } from "./wire-form.ts"

/** Who sends the value. What a server takes may only widen, and what it sends may only narrow. */
export type Direction = "request" | "response"
export type Finding = Omit<Observation, "operation">

export function severityOf(direction: Direction, change: "narrows" | "widens"): Severity {
  return (direction === "request") === (change === "narrows") ? "breaking" : "compatible"
}

const MAX_DEPTH = 50

export class Values {
  readonly #solver = new Solver()
  readonly #causes = new Causes(this.#solver)
  readonly #unions = new LooseUnions(this.#solver.identity)
  readonly #wireForms = new Map<string, [Schema, Schema]>()
  readonly #identity = new Identity("everything")
  readonly #oneWay = { request: new OneWay("readOnly"), response: new OneWay("writeOnly") }
  readonly #annotations = new Map<string, Annotations>()

  /** A quick proof that two parts of an operation are written alike, with all that their schemas refer to. */
  isUnchanged(old: unknown, now: unknown, depth = 0): boolean {
    if (typeof old !== "object" || typeof now !== "object" || !old || !now) return old === now
    // A part with references may hold itself.
    if (depth > MAX_DEPTH || Array.isArray(old) !== Array.isArray(now)) return false
    const keys = Object.keys(old)
    if (keys.includes("$ref") && targetOf(old as Json) !== undefined)
      return this.#identity.same(old as Json, now as Json)
    if (keys.length !== Object.keys(now).length) return false
    for (const key of keys) {
      const was = (old as Json)[key]
      const is = own(now, key)
      if (was !== is && !this.isUnchanged(was, is, depth + 1)) return false
    }
    return true
  }

  /** `isText` is for values that travel as text, such as those of a query. A body gives its `mediaType`, for XML. */
  compare(
    written: Schema,
    writtenNow: Schema,
    direction: Direction,
    where: string,
    isText = false,
    mediaType: string | undefined = isText ? "text/plain" : undefined,
  ): Array<Finding> {
    if (this.#identity.same(written, writtenNow)) return []
    const [old, now] = [written, writtenNow].map((schema) => this.#oneWay[direction].viewOf(schema)) as [Schema, Schema]
    this.#solver.renew()
    const arms = this.#unions.loosen(old, now)
    const [before, after] = isText ? this.#onWire(old, now) : [old, now]
    const check = isText ? validatesOnWire : validates
    const finding = (cause: Cause, isLost: boolean): Finding => {
      const { origin, path, witness } = cause
      const sides = (): Pick<NonNullable<ReturnType<NonNullable<Finding["evidence"]>>>, "old" | "new"> => ({
        old: excerptOf(isText ? old : isLost ? origin.wide : origin.narrow),
        new: excerptOf(isText ? now : isLost ? origin.narrow : origin.wide),
      })
      const holds = (value: unknown): boolean => check(old, value) === isLost && check(now, value) === !isLost
      const message = messageOf(origin.change, isLost)
      return {
        severity: witness ? severityOf(direction, isLost ? "narrows" : "widens") : "unproven",
        where: at(where, path),
        message: witness ? message : `it cannot be settled whether this changes what is admitted: ${message}`,
        subject: subjectOf(cause, where, isLost),
        evidence: () =>
          !witness ? sides() : holds(witness.value) ? { witness: witness.value, ...sides() } : undefined,
      }
    }
    // The annotations say what became of a key that one side does not send.
    const lost = (one: Schema, other: Schema, isLost: boolean): Array<Finding> =>
      this.#causes.between(one, other).flatMap((cause) => (cause.origin.isUnsent ? [] : finding(cause, isLost)))
    const between = (one: Schema, other: Schema): Array<Finding> => [
      ...lost(one, other, true),
      ...lost(other, one, false),
    ]
    const inValues = between(before, after)
    // Another arm may hide a change, which the letter of oneOf would still show. No whole value proves that here.
    const hidden = (inValues.length > 0 ? [] : [...arms]).flatMap(([one, other]) => between(one, other))
    return [
      ...inValues,
      ...hidden.map((one) => ({ ...one, where, isIndirect: true })),
      ...this.#annotationsFor(direction, mediaType)
        .of(old, now)
        .map(({ verdict, message, path, ...sides }): Finding => ({
          severity: verdict === "narrows" || verdict === "widens" ? severityOf(direction, verdict) : verdict,
          message,
          where: at(where, path),
          evidence: () => ({ old: excerptOf(sides.old), new: excerptOf(sides.now) }),
        })),
    ]
  }

  #annotationsFor(direction: Direction, mediaType: string | undefined): Annotations {
    const isXml = mediaType === undefined ? undefined : /[/+]xml$/.test(mediaType)
    const key = `${direction} ${isXml}`
    const annotations =
      this.#annotations.get(key) ??
      new Annotations(this.#identity, this.#solver.identity, { unsent: this.#oneWay[direction].flag, isXml })
    this.#annotations.set(key, annotations)
    return annotations
  }

  #onWire(old: Schema, now: Schema): [Schema, Schema] {
    const key = `${idOf(old)} ${idOf(now)}`
    const forms = this.#wireForms.get(key) ?? onWire(old, now, this.#solver)
    this.#wireForms.set(key, forms)
    return forms
  }
}

function at(where: string, path: ReadonlyArray<string>): string {
  return path.length === 0
    ? where
    : `${where}: ${path.map((step, index) => (index === 0 || step.startsWith("[") ? step : `.${step}`)).join("")}`
}

function messageOf(change: Change, isLost: boolean): string {
  const [now, then] = isLost ? ["now", "no longer"] : ["no longer", "now"]
  switch (change.kind) {
    case "values":
      return `${then} admits ${change.values}`
    case "limits": {
      const [old, current] = isLost ? [change.wide, change.narrow] : [change.narrow, change.wide]
      if (old !== current) return `was ${old}, is ${current}`
      return change.isSystematic
        ? `the pattern has changed, and ${then} admits some strings`
        : `${then} admits some values of ${old}`
    }
    case "required":
      return `"${change.key}" is ${now} required`
    case "forbidden":
      return `"${change.key}" is ${then} admitted`
    case "declared":
      return `"${change.key}" is ${now} declared, ${isLost ? "which limits" : "so nothing limits"} its value`
    case "closed":
      return `${then} admits undeclared keys${isLost ? " (Effect documents this even where it only strips them)" : ""}`
  }
}

/** A generator's habit is one cause wherever it shows. Any other change belongs to the key or parameter that has it. */
function subjectOf(
  { origin: { change, wide, narrow }, path }: Cause,
  where: string,
  isLost: boolean,
): string | undefined {
  if (change.kind !== "values" && change.kind !== "limits") return undefined
  const patterns = (schema: Schema): Array<unknown> =>
    clausesOf(schema).flatMap(({ atoms }) => atoms.flatMap(({ pattern }) => pattern ?? []))
  if (change.isSystematic)
    return change.kind === "limits" ? canonical([isLost, patterns(wide), patterns(narrow)]) : undefined
  return path.findLast((step) => /^[^[*]/.test(step)) ?? where
}
