import { InputError } from "@zod-to-effect/project/text"
import { readBaseline, withBaseline } from "./baseline.ts"
import { detectPrefixes, type Match, matchOperations } from "./compare/matching.ts"
import { compareOperation } from "./compare/operation.ts"
import { type Finding, Values } from "./compare/values.ts"
import { labelOf as sourceLabel, loadDocument } from "./documents/load.ts"
import { labelOf, type Operation, operationsOf } from "./documents/operations.ts"
import { groupByCause } from "./findings.ts"
import type { Report } from "./report.ts"

export interface ParityOptions {
  /** Mount prefixes to take off. Without either, a prefix that one side has on all its paths is found. */
  readonly oldPrefix?: string | undefined
  readonly newPrefix?: string | undefined
  /** Leaves out the operations that the new document does not have yet. */
  readonly onlyMigrated?: boolean | undefined
  /** The path of a file of accepted differences. */
  readonly baseline?: string | undefined
  /** Fetches `$ref`s to web addresses. */
  readonly followRemote?: boolean | undefined
}

/** Compares two OpenAPI documents by meaning. Each is a path, a web address, `module.ts#export`, or the document itself. */
export async function parity(old: string | object, now: string | object, options: ParityOptions = {}): Promise<Report> {
  const { oldPrefix, newPrefix, onlyMigrated, baseline, followRemote } = options
  const accepted = baseline === undefined ? [] : readBaseline(baseline)
  const names = { old: sourceLabel(old, "the old document"), new: sourceLabel(now, "the new document") }
  const oldDocument = await loadDocument(old, names.old, followRemote)
  const newDocument = await loadDocument(now, names.new, followRemote)
  const [before, after] = [operationsOf(oldDocument, newDocument), operationsOf(newDocument, oldDocument)]
  const isGiven = oldPrefix !== undefined || newPrefix !== undefined
  const prefixes = isGiven ? { old: oldPrefix ?? "", now: newPrefix ?? "" } : detectPrefixes(before, after)
  const all = matchOperations(before, after, prefixes)
  const matches = all.filter((match) => match.now || !onlyMigrated)
  if (matches.length === 0 && before.length + after.length > 0)
    throw new InputError(`No operation is left to compare between ${names.old} and ${names.new}. Check the prefixes`)

  const values = new Values()
  const label = (match: Match): string => labelOf((match.old ?? match.now) as Operation)
  const mounted: Array<Finding> =
    isGiven || prefixes.old === prefixes.now
      ? []
      : [
          {
            severity: "docs",
            where: "path",
            message: `only the ${prefixes.old ? "old" : "new"} paths start with ${prefixes.old || prefixes.now}`,
          },
        ]
  const findingsOf = ({ old: was, now: is }: Match): Array<Finding> => {
    if (was && is) return [...compareOperation(was, is, values), ...mounted]
    return [
      {
        severity: was ? "breaking" : "compatible",
        where: "operation",
        message: `the operation is ${was ? "gone" : "new"}`,
        subject: label({ old: was, now: is }),
      },
    ]
  }
  try {
    const differences = groupByCause(
      matches.flatMap((match) => findingsOf(match).map((finding) => ({ ...finding, operation: label(match) }))),
    )
    return withBaseline(
      { version: 1, ...names, operations: matches.map(label), differences, accepted: [], stale: [] },
      accepted,
    )
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError(`${names.old} or ${names.new} has a chain of references that is too long to follow`)
    throw error
  }
}
