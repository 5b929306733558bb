// What still holds Zod when `finish` is done.
import { lineOf, type Module, specifiersIn, type ts } from "@zod-to-effect/project"
import { CAUSES } from "./causes.ts"
import type { Census } from "./census.ts"
import type { Cause, Held } from "./step.ts"

export interface Remainder {
  /** Absolute. */
  readonly file: string
  /** In the new text. */
  readonly line: number
  readonly name: string
  readonly reason: string
  readonly cause: string
}

export interface RankedCause extends Cause {
  /** How many of the files that need Zod it holds. */
  readonly holds: number
  /** How many of those nothing else holds. */
  readonly frees: number
  readonly places: ReadonlyArray<Remainder>
}

export interface Remains {
  readonly kept: ReadonlyArray<Remainder>
  /** Those that free most first. */
  readonly causes: ReadonlyArray<RankedCause>
  /** The files that still import each package. It can be uninstalled if there are none. */
  readonly importers: Readonly<Record<"zod" | "effect-zod", ReadonlyArray<string>>>
}

export function remainsOf(census: Census, held: ReadonlyArray<Held>): Remains {
  const needing = [...census.inventory.project.modules.values()].flatMap((module) => {
    const specifiers = module.text.includes("zod")
      ? specifiersIn(module.text).filter((one) => needsZod(census, module, one))
      : []
    return specifiers.length > 0 ? { file: module.path, specifiers } : []
  })
  const byCause = new Map<string, Cause & { files: Set<string>; places: Array<Remainder> }>()
  const entryOf = ({ cause, remedy }: Cause): { files: Set<string>; places: Array<Remainder> } => {
    if (!byCause.has(cause)) byCause.set(cause, { cause, remedy, files: new Set(), places: [] })
    return byCause.get(cause) as ReturnType<typeof entryOf>
  }
  const reached = new Map<Held["places"], ReadonlySet<string>>()
  for (const one of held) {
    const entry = entryOf(one.why)
    entry.places.push(remainder(one))
    if (!reached.has(one.places)) reached.set(one.places, filesHeldBy(census, one.places))
    for (const file of reached.get(one.places) ?? []) entry.files.add(file)
  }
  const causesOf = (file: string): Array<string> =>
    [...byCause].flatMap(([cause, { files }]) => (files.has(file) ? cause : []))
  for (const { file, specifiers } of needing.filter((one) => causesOf(one.file).length === 0)) {
    const { files, places } = entryOf(CAUSES.dependency)
    files.add(file)
    places.push({
      file,
      line: 1,
      name: specifiers.join(", "),
      reason: "it is imported",
      cause: CAUSES.dependency.cause,
    })
  }
  const perFile = needing.map(({ file }) => causesOf(file))
  const causes = [...byCause.values()].map(({ cause, remedy, places }) => {
    const holding = perFile.filter((list) => list.includes(cause))
    return { cause, remedy, places, holds: holding.length, frees: holding.filter(({ length }) => length === 1).length }
  })
  const ofBridge = needing.filter(({ specifiers }) => specifiers.some((one) => one.split("/")[0] === "effect-zod"))
  return {
    kept: held.filter(({ isCaller }) => isCaller).map(remainder),
    causes: causes.sort((a, b) => b.frees - a.frees || b.holds - a.holds || b.places.length - a.places.length),
    importers: { zod: needing.map(({ file }) => file), "effect-zod": ofBridge.map(({ file }) => file) },
  }
}

/** Zod, the bridge, stoker's helpers, and any package that has Zod in its name but this one, which generated tests import. */
function needsZod({ inventory }: Census, module: Module, specifier: string): boolean {
  const isNamed = specifier.split(/[/@-]/).includes("zod") && specifier.split("/")[0] !== "zod-to-effect"
  const isHelper = /^stoker\/openapi($|\/(?!default-hook))/.test(specifier)
  return (isNamed || isHelper) && !specifier.startsWith(".") && !inventory.project.resolve(module, specifier)
}

/** The files of the places, and those of each schema whose alias or `.zod` they need. */
function filesHeldBy(census: Census, places: ReadonlyArray<ts.Node>): Set<string> {
  const { inventory } = census
  const reached = new Set(places)
  for (const node of reached)
    for (const { entity } of inventory.referencesWithin(node))
      if (entity.kind === "declaration" && (inventory.unitAt(entity.node) || census.isEffect(entity.node)))
        reached.add(entity.node)
  return new Set([...reached].map((node) => node.getSourceFile().fileName))
}

function remainder({ node, name, why }: Held): Remainder {
  const source = node.getSourceFile()
  return { file: source.fileName, line: lineOf(source, node.getStart()), name, reason: why.message, cause: why.cause }
}
