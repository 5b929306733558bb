import {
  findZod,
  isUnder,
  type Module,
  type Progress,
  type Project,
  refuseOldEffect,
  type StandIns,
  TypeChecker,
} from "@zod-to-effect/project"
import { Fallbacks } from "./check/fallbacks.ts"
import { RewriteChecker } from "./check/rewrite-checker.ts"
import type { Plan } from "./decide/plan.ts"
import { Planner } from "./decide/planner.ts"
import { type Rewrite, rewriteAll } from "./print/rewrite.ts"
import { Styles } from "./print/style.ts"
import { Inventory, isLocal } from "./read/inventory.ts"
import { Readings } from "./read/readings.ts"
import { Kept, type ReasonId } from "./reasons.ts"
import { effectTypesNotice, type Notice, planNotices, projectNotices } from "./notices.ts"
import { reportSchemas, type SchemaReport } from "./report.ts"

export interface MigrateOptions {
  /** Absolute paths of the files and folders whose schemas move. Callers are rewritten wherever they are. */
  readonly targets?: ReadonlyArray<string>
  readonly style?: "class" | "struct"
  readonly inline?: boolean
  /** A module specifier, or the absolute path of a module, to import the bridge from. */
  readonly bridgeImport?: string | undefined
  /** The packages to check against where the project lacks them. Without this there is no type check. */
  readonly check?: StandIns | undefined
  /** Gives what verification found wrong with the schema at a place, which then stays in Zod. */
  readonly differs?: ((file: string, name: string) => string | undefined) | undefined
  readonly progress?: Progress | undefined
}

export interface Change {
  readonly module: Module
  readonly text: string
}

export interface Migration {
  readonly changes: ReadonlyArray<Change>
  readonly schemas: ReadonlyArray<SchemaReport>
  readonly notices: ReadonlyArray<Notice>
  readonly isChecked: boolean
}

interface Pass extends Migration {
  /** A type error may have been blamed on the wrong schema, or a schema may read otherwise beside Effect ones. */
  readonly mayFreeMore: boolean
}

const FILES_PER_SUSPECT = 50
const READ_FROM_FACTS: ReadonlySet<ReasonId> = new Set([
  "unsupported",
  "release-quirk",
  "dynamic",
  "factory-argument",
  "recursion",
])

/** Works out the migration of a project. It writes nothing. */
export function migrate(project: Project, options: MigrateOptions = {}): Migration {
  let checker: TypeChecker | undefined
  const getChecker = (standIns: StandIns): TypeChecker => (checker ??= new TypeChecker(project, standIns))
  try {
    let pass = runPass(project, new Map(), options, getChecker)
    let migration: Migration = pass
    // Going on until nothing moves makes a second run a no-op.
    while (pass.changes.length > 0 && pass.mayFreeMore) {
      const texts = new Map(migration.changes.map(({ module, text }) => [module.path, text]))
      pass = runPass(project.withTexts(texts), texts, options, getChecker)
      migration = combine(migration, pass, project)
    }
    return migration
  } finally {
    checker?.close()
  }
}

function runPass(
  project: Project,
  base: ReadonlyMap<string, string>,
  options: MigrateOptions,
  getChecker: (standIns: StandIns) => TypeChecker,
): Pass {
  const { targets = [project.root], style = "class", inline = false, bridgeImport, progress } = options
  const isTarget = (file: string): boolean => isUnder(file, targets)
  const inventory = new Inventory(project, (done) => progress?.("Resolving names", done, project.modules.size))
  const readings = new Readings(inventory, inline)
  progress?.("Translating")
  readings.readAll()
  const planner = new Planner(readings, { style, inScope: ({ module }) => isTarget(module.path) })
  const { exposure, namer } = planner
  const styles = new Styles(project.root)
  const fallbacks = new Fallbacks(inventory)
  for (const unit of inventory.units) {
    const detail = isLocal(unit) ? undefined : options.differs?.(unit.module.path, unit.name)
    if (detail !== undefined)
      fallbacks.adjustments.set(unit, { mutableKeys: new Set(), kept: new Kept("differs", detail) })
  }
  const print = (plan: Plan): Array<Rewrite> => rewriteAll({ inventory, exposure, namer, plan, styles, bridgeImport })

  let plan = planner.plan(fallbacks.adjustments)
  let changes = print(plan)
  // Code for an older Effect would fail the check, and its schemas would be kept for the wrong reason.
  if (options.check) refuseOldEffect(project, new Map(changes.map(({ module, text }) => [module.path, text])))
  const homeOf = (file: string): string => project.packageOf(file).dir
  const withoutZod = packagesWithoutZod(project, inventory.zod.assumed, changes)
  const isChecked =
    options.check !== undefined &&
    (withoutZod.size === 0 || changes.some(({ module }) => findZod(project.packageOf(module.path))))
  const checker =
    options.check && isChecked && changes.length > 0
      ? new RewriteChecker(getChecker(options.check), project, base, progress)
      : undefined
  for (let suspects = checker && likelyToFail(project, plan, changes); checker && changes.length > 0;) {
    // A few files are quicker to check. A clean result there then has to hold for all.
    const errors = checker.errors(changes, suspects).filter(({ file }) => !withoutZod.has(homeOf(file)))
    if (errors.length === 0 && !suspects) break
    suspects = errors.length > 0 ? [...new Set(errors.map(({ file }) => file))] : undefined
    if (errors.length === 0) continue
    fallbacks.answer(errors, plan)
    plan = planner.plan(fallbacks.adjustments)
    changes = print(plan)
  }

  const notices = [
    ...projectNotices(project, [...withoutZod]),
    ...(checker?.fromEffectAlone ?? []).map(effectTypesNotice),
    ...planNotices(plan, exposure),
  ]
  const mayFreeMore = [...plan.kept].some(
    ([unit, { reason }]) =>
      reason === "type-error" ||
      (READ_FROM_FACTS.has(reason) &&
        [...readings.of(unit).dependencies.keys()].some((other) => plan.decisions.has(other))),
  )
  return { changes, schemas: reportSchemas(inventory.units, plan), notices, isChecked, mayFreeMore }
}

/** In a large project, the few files that change, or else those with factories, whose signatures most often break. */
function likelyToFail(project: Project, plan: Plan, changes: ReadonlyArray<Rewrite>): Array<string> | undefined {
  const factories = [...plan.decisions.keys()].filter(({ kind }) => kind === "factory")
  return [changes, factories]
    .map((holders) => [...new Set(holders.map(({ module }) => module.path))])
    .find(({ length }) => length > 0 && length * FILES_PER_SUSPECT <= project.modules.size)
}

/** Those of `assumed` that bear on the changes. A package that has no Zod may take `z` from any of them. */
function packagesWithoutZod(
  project: Project,
  assumed: ReadonlyMap<string, string>,
  changes: ReadonlyArray<Rewrite>,
): Map<string, string> {
  const owners = [...new Set(changes.map(({ module }) => project.packageOf(module.path)))]
  const lacking = owners.filter((owner) => !findZod(owner)).map(({ dir }) => dir)
  const mayBorrow = lacking.some((dir) => !assumed.has(dir))
  return new Map([...assumed].filter(([dir]) => mayBorrow || lacking.includes(dir)))
}

/** A later pass sees the same kept schemas, in the same order, at other lines. */
function combine(earlier: Migration, later: Pass, project: Project): Migration {
  const changes = new Map(earlier.changes.map((change) => [change.module.path, change]))
  for (const { module, text } of later.changes)
    changes.set(module.path, { module: project.modules.get(module.path) as Module, text })
  const unmatched = [...later.schemas]
  const schemas = earlier.schemas.map((schema) => {
    const index =
      schema.status === "kept"
        ? unmatched.findIndex(({ file, name }) => file === schema.file && name === schema.name)
        : -1
    const [now] = index === -1 ? [] : unmatched.splice(index, 1)
    return now?.status === "migrated" ? { ...now, line: schema.line } : schema
  })
  const notices = [
    ...earlier.notices,
    ...later.notices.filter(({ kind }) => kind === "public-name" || kind === "unedited-caller"),
  ]
  return { ...earlier, changes: [...changes.values()], schemas, notices }
}
