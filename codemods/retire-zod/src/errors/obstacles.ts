// What keeps the error report from standing in for Zod's errors.
import { REPORT, reportEntryOf, type ZodName } from "@zod-to-effect/inventory"
import { lineOf, memberAccess, type Module, propertyName, type Reference, ts, unwrap } from "@zod-to-effect/project"
import type { Census } from "../census.ts"
import { Stays } from "../step.ts"

const OWN_WORDING = {
  cause: "the project sets Zod's messages globally",
  remedy: "Remove the locale or error map, and pass a map to the callers that need it",
}
const NEEDS_CLASS = { cause: "code tests for Zod's own error class", remedy: "Test with instanceof DecodeError" }
const MIXED = { cause: "its schemas come from several Zod releases", remedy: "Move the project to one release" }
const MINI_WORDING = {
  cause: "zod/mini's messages depend on what else is loaded",
  remedy: "Call the error report by hand, through the entry whose messages you want",
}

const MINI_SINCE = "4.6.6"
const OLD_MINI = { cause: `the error report follows zod/mini only from ${MINI_SINCE} on`, remedy: "Upgrade Zod first" }

export interface ZodReference extends Reference {
  readonly module: Module
  readonly name: ZodName
}

interface Findings {
  readonly references: ReadonlyArray<ZodReference>
  readonly wording: ReadonlyArray<ZodReference>
  readonly classTests: ReadonlyArray<ZodReference>
  readonly loadsEnglish: boolean
}

const found = new WeakMap<Census, Findings>()

function findingsOf(census: Census): Findings {
  const known = found.get(census)
  if (known) return known
  const { inventory } = census
  const references: Array<ZodReference> = []
  for (const module of inventory.project.modules.values())
    for (const reference of inventory.referencesIn(module).references) {
      const name = inventory.zod.nameOf(reference.entity)
      if (name) references.push({ ...reference, module, name })
    }
  const findings = {
    references,
    wording: references.filter((reference) => setsWording(census, reference)),
    classTests: references.filter(missesReport),
    loadsEnglish: references.some(
      ({ name }) => name.release.major === 4 && (!name.release.isMini || name.path.at(-1) === "config"),
    ),
  }
  found.set(census, findings)
  return findings
}

/** Every use of one of Zod's exports. */
export function zodReferencesOf(census: Census): ReadonlyArray<ZodReference> {
  return findingsOf(census).references
}

/** Whether some code would not know the report's errors for Zod's, which holds callers back until it has moved. */
export function hasClassTests(census: Census): boolean {
  return findingsOf(census).classTests.length > 0
}

/** The entry of the error report for the schemas of `modules`. Throws `Stays` where it would not give Zod's errors. */
export function reportFor(census: Census, modules: ReadonlyArray<Module>): string {
  const [entry = REPORT, other] = new Set(modules.map((module) => reportEntryOf(census.inventory, module)))
  if (other) throw new Stays(MIXED)
  const major = entry.startsWith(`${REPORT}/v3`) ? 3 : 4
  const { wording, loadsEnglish } = findingsOf(census)
  const setter = wording.find(({ name }) => name.release.major === major)
  if (setter) throw new Stays(OWN_WORDING, `${placeOf(census, setter)} sets Zod's messages globally`)
  if (entry.endsWith("mini")) {
    if (loadsEnglish) throw new Stays(MINI_WORDING)
    if (!modules.every((module) => census.inventory.zod.releaseOf(module, "mini").since(MINI_SINCE)))
      throw new Stays(OLD_MINI)
  }
  refuseClassTests(census, major)
  return entry
}

/** Throws `Stays` while a test is left that would not know the report's error for one of Zod's. */
export function refuseClassTests(census: Census, major: 3 | 4): void {
  const test = findingsOf(census).classTests.find(({ name }) => name.release.major === major)
  if (test) throw new Stays(NEEDS_CLASS, `${placeOf(census, test)} tests for Zod's own error class`)
}

/** Whether the class is compared or used as a key, which no other class can answer for. */
export function isComparedByIdentity({ parent }: ts.Node): boolean {
  if (ts.isCaseClause(parent)) return true
  return ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText())
}

/** Zod 4's `instanceof` reads traits, which the report's error has. Zod 3's needs its own prototype. */
function missesReport({ node, meaning, name: { path, release } }: ZodReference): boolean {
  if (meaning === "type" || ts.findAncestor(node, ts.isTypeNode) || !path.some((step) => /^\$?ZodError$/.test(step)))
    return false
  const isMade = (ts.isNewExpression(node.parent) && node.parent.expression === node) || path.at(-1) === "create"
  return release.major === 3 ? !isMade : isComparedByIdentity(node)
}

function setsWording({ inventory }: Census, { node, name: { path } }: ZodReference): boolean {
  if (path.includes("setErrorMap") || path.includes("globalConfig")) return true
  if (!path.includes("config")) return false
  if (!ts.isCallExpression(node.parent) || node.parent.expression !== node) return true
  const isEnglish = (written: ts.Expression): boolean => {
    const call = unwrap(written)
    const locale = ts.isCallExpression(call) ? inventory.names.resolve(call.expression) : undefined
    if (locale?.kind !== "external") return false
    return /^zod\/(.*\/)?locales\/en(\.js)?(\/default)?$/.test([locale.specifier, ...locale.path].join("/"))
  }
  const isSilent = (written: ts.Expression): boolean => {
    const settings = unwrap(written)
    if (!ts.isObjectLiteralExpression(settings)) return isEnglish(settings)
    return settings.properties.every((setting) =>
      ts.isSpreadAssignment(setting) ? isEnglish(setting.expression) : propertyName(setting.name) === "jitless",
    )
  }
  return !node.parent.arguments.every(isSilent) || memberAccess(node.parent.parent) !== undefined
}

function placeOf({ inventory }: Census, { module, node }: ZodReference): string {
  return `${inventory.project.relative(module.path)}:${lineOf(module.source, node.getStart())}`
}
