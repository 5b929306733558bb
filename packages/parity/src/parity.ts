import { InputError } from "@zod-to-effect/project/text"
import { readBaseline, withBaseline } from "./baseline.ts"
import { Addresses } from "./compare/addresses.ts"
import { compareDocuments } from "./compare/document.ts"
import { detectPrefixes, type Located, type Match, matchOperations } from "./compare/matching.ts"
import { compareOperation } from "./compare/operation.ts"
import { type Finding, Values } from "./compare/values.ts"
import { isModuleAddress, labelOf as sourceLabel, loadDocument } from "./documents/load.ts"
import { labelOf, operationsOf } from "./documents/operations.ts"
import { groupByCause } from "./findings.ts"
import { DOCUMENT, type Report } from "./report.ts"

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
  const isModule = { old: isModuleSource(old), now: isModuleSource(now) }
  const addresses = new Addresses(matches, { isGiven, isModule })
  const label = (match: Match): string => labelOf(((match.old ?? match.now) as Located).operation)
  const findingsOf = ({ old: was, now: is }: Match): Array<Finding> => {
    if (was && is) return [...compareOperation(was.operation, is.operation, values), ...addresses.compare(was, is)]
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
    // A generator makes up the title and tags of a module's document, and a slice is not what they describe.
    const isWhole = !isModule.old && !isModule.now && !onlyMigrated && !isGiven
    const differences = groupByCause([
      ...matches.flatMap((match) => findingsOf(match).map((finding) => ({ ...finding, operation: label(match) }))),
      ...compareDocuments(oldDocument, newDocument, [...before, ...after])
        .filter(({ severity }) => isWhole || severity !== "docs")
        .map((finding) => ({ ...finding, operation: DOCUMENT })),
    ])
    const operations = [...new Set(matches.map(label))]
    return withBaseline({ version: 1, ...names, operations, differences, accepted: [], stale: [] }, accepted)
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError(`${names.old} or ${names.new} has a chain of references that is too long to follow`)
    throw error
  }
}

function isModuleSource(source: string | object): boolean {
  return typeof source === "string" && isModuleAddress(source)
}
