import { Inventory, isLocal, type Unit } from "@zod-to-effect/inventory"
import {
  findZod,
  isUnder,
  type Module,
  type Progress,
  type Project,
  refuseOldEffect,
  type StandIns,
  Styles,
  TypeCheck,
} from "@zod-to-effect/project"
import { Draft } from "./check/draft.ts"
import { foresee, settle } from "./check/settle.ts"
import { adjustmentsFor, type Fallback, Fallbacks, type Force } from "./decide/fallbacks.ts"
import type { Plan } from "./decide/plan.ts"
import { Planner } from "./decide/planner.ts"
import { effectTypesNotice, type Notice, planNotices, projectNotices } from "./notices.ts"
import type { Rewrite } from "./print/rewrite.ts"
import { Readings } from "./read/readings.ts"
import { Kept, type ReasonId, Unreadable } from "./reasons.ts"
import { type FallbackReport, type KeptSchema, reportFallbacks, reportSchemas, type SchemaReport } from "./report.ts"

export interface MigrateOptions {
  /** Absolute paths of the files and folders whose schemas move. Callers are rewritten wherever they are. */
  readonly targets?: ReadonlyArray<string>
  readonly style?: "class" | "struct"
  readonly inline?: boolean
  /** Lets a schema move although a part of it stays Zod. That part is wrapped. */
  readonly wrapZod?: boolean
  /** A module specifier, or the absolute path of a module, to import the bridge from. */
  readonly bridgeImport?: string | undefined
  /** The packages to check against where the project lacks them, or a check that is under way. Without it there is none. */
  readonly check?: StandIns | TypeCheck | undefined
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
  readonly fallbacks: ReadonlyArray<FallbackReport>
  readonly notices: ReadonlyArray<Notice>
  readonly isChecked: boolean
}

interface Pass extends Migration {
  /** A schema may read otherwise beside Effect ones. */
  readonly mayFreeMore: boolean
  /** A schema turned out to stay after those that are built from it were read, and these can now wrap it. */
  readonly mayWrapMore: boolean
}

const READ_FROM_FACTS: ReadonlySet<ReasonId> = new Set([
  "unsupported",
  "release-quirk",
  "dynamic",
  "factory-argument",
  "recursion",
])

/** Reasons that show only when all schemas have been read. */
const FOUND_LATE: ReadonlySet<ReasonId> = new Set(["type-error", "unseen-callers", "mocked", "effect-schema"])

/** Works out the migration of a project. It writes nothing. */
export function migrate(project: Project, options: MigrateOptions = {}): Migration {
  const given = options.check
  const check = !given || given instanceof TypeCheck ? given : new TypeCheck(project, given, options.progress)
  try {
    let pass = runPass(project, new Map(), [], options, check)
    let migration: Migration = pass
    const stayed: Array<KeptSchema> = []
    // Going on until nothing moves makes a second run a no-op.
    while (pass.mayWrapMore || (pass.changes.length > 0 && pass.mayFreeMore)) {
      const texts = new Map(migration.changes.map(({ module, text }) => [module.path, text]))
      stayed.push(...pass.schemas.filter((one) => one.status === "kept"))
      pass = runPass(project.withTexts(texts), texts, stayed, options, check)
      migration = combine(migration, pass, project)
    }
    const fromEffect = (check?.fromEffectAlone ?? []).map((error) => effectTypesNotice(project, error))
    return { ...migration, notices: [...migration.notices, ...fromEffect] }
  } finally {
    if (check !== given) check?.close()
  }
}

/** What `migrate` would report of each schema by default, and without a type check. It prints code only if it must. */
export function forecast(inventory: Inventory): ReadonlyArray<SchemaReport> {
  const readings = new Readings(inventory, { convertsInline: false, wrapsZod: false })
  readings.readAll()
  const plan = new Planner(readings, { style: "class", inScope: () => true }).plan(new Map())
  return mayFreeMore(plan, readings) ? migrate(inventory.project).schemas : reportSchemas(inventory.units, plan)
}

function mayFreeMore({ kept, decisions }: Plan, readings: Readings): boolean {
  return [...kept].some(
    ([unit, why]) =>
      READ_FROM_FACTS.has(why.reason) &&
      !(why instanceof Unreadable) &&
      [...readings.of(unit).dependencies.keys()].some((other) => decisions.has(other)),
  )
}

function runPass(
  project: Project,
  base: ReadonlyMap<string, string>,
  earlier: ReadonlyArray<KeptSchema>,
  options: MigrateOptions,
  check: TypeCheck | undefined,
): Pass {
  const { targets = [project.root], style = "class", inline = false, wrapZod = false, bridgeImport, progress } = options
  const isTarget = (file: string): boolean => isUnder(file, targets)
  const inventory = new Inventory(project, (done) => progress?.("Resolving names", done, project.modules.size))
  const ruledOutAs = (unit: Unit): Kept | undefined => {
    const differs = isLocal(unit) ? undefined : options.differs?.(unit.module.path, unit.name)
    if (differs !== undefined) return new Kept("differs", differs)
    const isFinal = (reason: ReasonId): boolean => reason === "type-error" || (wrapZod && FOUND_LATE.has(reason))
    const found = earlier.find(
      ({ file, name, reason }) => file === unit.module.path && name === unit.name && isFinal(reason),
    )
    return found && new Kept(found.reason, found.detail)
  }
  const readings = new Readings(inventory, {
    convertsInline: inline,
    wrapsZod: wrapZod,
    stays: wrapZod ? ruledOutAs : undefined,
  })
  progress?.("Translating")
  readings.readAll()
  const planner = new Planner(readings, { style, inScope: ({ module }) => isTarget(module.path) })
  const { exposure, namer } = planner
  const styles = new Styles(project.root)
  const ruledOut = inventory.units.flatMap((unit) => {
    const kept = ruledOutAs(unit)
    return kept ? [[unit, { mutable: new Set<never>(), kept }] as const] : []
  })
  const planWith = (forced: ReadonlyMap<Fallback, Force>): Plan =>
    planner.plan(new Map([...adjustmentsFor(project, forced), ...ruledOut]))
  const print = (plan: Plan): Draft => new Draft({ inventory, exposure, namer, plan, styles, bridgeImport })

  const [plain, fallbacks] = [planWith(new Map()), new Fallbacks()]
  const foreseen = foresee(inventory, plain, fallbacks)
  const known = new Map([...foreseen].map(([fallback, { why }]) => [fallback, why]))
  const first = print(known.size > 0 ? planWith(known) : plain)
  // Code for an older Effect would fail the check, and its schemas would be kept for the wrong reason.
  if (check) refuseOldEffect(project, first.texts)
  const withoutZod = packagesWithoutZod(project, inventory.zod.assumed, first.rewrites)
  const isChecked =
    check !== undefined &&
    (withoutZod.size === 0 || first.rewrites.some(({ module }) => findZod(project.packageOf(module.path))))
  if (isChecked) check.skips = (file) => withoutZod.has(project.packageOf(file).dir)
  const { draft, fallbacks: forced } =
    isChecked && first.rewrites.length > 0
      ? settle(inventory, check, base, { draft: first, fallbacks, foreseen }, (now) => print(planWith(now)))
      : { draft: first, fallbacks: known }

  const { plan, rewrites: changes } = draft
  return {
    changes,
    schemas: reportSchemas(inventory.units, plan),
    fallbacks: reportFallbacks(forced, plan),
    notices: [...projectNotices(project, [...withoutZod]), ...planNotices(plan, exposure)],
    isChecked,
    mayFreeMore: mayFreeMore(plan, readings),
    mayWrapMore:
      wrapZod &&
      [...plan.kept.keys()].some((unit) =>
        [...readings.of(unit).dependencies.keys()].some(
          (other) => FOUND_LATE.has(plan.kept.get(other)?.reason ?? "dependency") && !ruledOutAs(other),
        ),
      ),
  }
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
  const fallbacks = [...earlier.fallbacks, ...later.fallbacks]
  return { ...earlier, changes: [...changes.values()], schemas, fallbacks, notices }
}
