import {
  effectOf,
  type Exposure,
  isExportedInPlace,
  isLocal,
  ownerOf,
  typeUseOf,
  type Unit,
} from "@zod-to-effect/inventory"
import { lineOf, type Reference, ts, unwrap } from "@zod-to-effect/project"
import { keptWith } from "../model/reading.ts"
import type { Readings } from "../read/readings.ts"
import { Kept } from "../reasons.ts"
import type { Adjustment } from "./fallbacks.ts"
import type { Namer } from "./naming.ts"
import { readThroughCopies } from "./reshaped.ts"

export interface Selection {
  readonly migrating: ReadonlySet<Unit>
  readonly kept: ReadonlyMap<Unit, Kept>
}

/** `roots`, and all that they are built from. */
export function closure(readings: Readings, roots: Iterable<Unit>): Set<Unit> {
  const all = new Set(roots)
  for (const unit of all)
    if (!unit.migratedAs) for (const dependency of readings.of(unit).dependencies.keys()) all.add(dependency)
  return all
}

/** Which of the units in scope move, and why each of the others stays. */
export function select(
  readings: Readings,
  { namer, exposure }: { readonly namer: Namer; readonly exposure: Exposure },
  inScope: (unit: Unit) => boolean,
  adjustments: ReadonlyMap<Unit, Adjustment>,
): Selection {
  const candidates = readings.inventory.units.filter((unit) => !unit.migratedAs && inScope(unit))
  const kept = new Map<Unit, Kept>()
  const dependents = new Map<Unit, Array<Unit>>()
  for (const unit of candidates) {
    const reading = readings.of(unit)
    const outside = [...reading.dependencies].find(([dependency]) => !dependency.migratedAs && !inScope(dependency))
    const reason = outside
      ? new Kept("outside-paths", `\`${outside[0].name}\` is not under the given paths`, outside[1])
      : (reading.kept ??
        adjustments.get(unit)?.kept ??
        classObstacle(readings, unit) ??
        mockObstacle(readings, exposure, unit))
    if (reason) kept.set(unit, reason)
    for (const dependency of reading.dependencies.keys()) {
      if (!dependents.get(dependency)?.push(unit)) dependents.set(dependency, [unit])
    }
  }
  const spread = (): void => {
    for (const unit of kept.keys()) {
      for (const dependent of dependents.get(unit) ?? []) {
        if (!kept.has(dependent)) kept.set(dependent, keptWith(unit, readings.of(dependent).dependencies.get(unit)))
      }
    }
  }
  spread()
  for (const unit of candidates) {
    const naming = kept.has(unit) ? undefined : namer.of(unit)
    if (naming instanceof Kept) kept.set(unit, naming)
  }
  spread()

  const wanted = candidates.filter((unit) => !isMereCaller(readings, unit))
  const needed = closure(
    readings,
    wanted.filter((unit) => !kept.has(unit)),
  )
  for (const unit of candidates) if (isMereCaller(readings, unit)) kept.delete(unit)
  return { migrating: new Set(candidates.filter((unit) => needed.has(unit))), kept }
}

/** A private name for a schema, or a record or list of existing ones. It moves only if a schema is built from it. */
function isMereCaller({ inventory }: Readings, unit: Unit): boolean {
  const { kind, node } = unit
  const value = ts.isVariableDeclaration(node) && node.initializer ? unwrap(node.initializer) : undefined
  if (kind === "shape" || kind === "list") return !inventory.buildsZod(node)
  if (kind !== "schema" || !value) return false
  const entity = inventory.names.resolve(value)
  const target = entity && inventory.unitOf({ entity })
  // Other code knows the schema by this name, so the Effect form should have it too.
  const isKnownBy = (use: Reference): boolean => typeUseOf(inventory, use) !== undefined
  if (target && !isLocal(unit) && (isExportedInPlace(unit) || inventory.usesOf(node).some(isKnownBy))) return false
  return entity !== undefined || (ts.isPropertyAccessExpression(value) && value.name.text === "zod")
}

/** Its Effect form would import a name that the stand-in does not have. */
function mockObstacle(readings: Readings, exposure: Exposure, unit: Unit): Kept | undefined {
  for (const [dependency, node] of readings.of(unit).dependencies) {
    const declaration = dependency.kind === "static" ? ownerOf(dependency) : dependency.node
    const place = dependency.module === unit.module ? undefined : exposure.replacementOf(declaration)
    if (!place) continue
    const source = place.getSourceFile()
    const where = `${readings.inventory.project.relative(source.fileName)}:${lineOf(source, place.getStart())}`
    return new Kept("mocked", `\`${dependency.name}\` may be replaced, because of ${where}`, node)
  }
  return undefined
}

/** A class from an earlier run cannot be turned into a struct for this unit's sake. */
function classObstacle(readings: Readings, unit: Unit): Kept | undefined {
  const copied = readThroughCopies(readings, unit).find((one) => ts.isClassDeclaration(effectOf(one) ?? one.node))
  if (copied)
    return new Kept(
      "effect-schema",
      `it reads the fields of a copy of the class \`${copied.migratedAs}\`, which has none`,
    )
  const { plainInputs } = readings.of(unit)
  const holder =
    plainInputs.size > 0
      ? [...closure(readings, plainInputs)].find((input) => input.migratedAs && readings.holdsClass(input))
      : undefined
  return (
    holder && new Kept("effect-schema", `it needs plain objects, and \`${holder.migratedAs}\` gives class instances`)
  )
}
