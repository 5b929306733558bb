// The names that the Effect form of a unit may take, the best first.
import type { Unit } from "./unit.ts"

/** What the root of `effect` exports. A schema with one of these names would be in the way of its import. */
export const EFFECT_MODULES: ReadonlySet<string> = words(`
  Arbitrary Array BigDecimal BigInt Boolean Brand ByteSize Bytes Cache Cause Channel ChannelSchema Chunk Clock
  Codegen Combiner Config ConfigProvider Console Context Cron Data DateTime Deferred Differ Duration Effect
  Effectable Equal Equivalence ErrorReporter ExecutionPlan Exit Fiber FiberDiagnostics FiberHandle FiberMap FiberSet
  FileSystem Filter Formatter Function Glob Graph HKT Hash HashMap HashRing HashSet IgnoreFile Inspectable Iterable
  JsonPatch JsonPointer JsonSchema Latch Layer LayerMap LayerRef LogLevel Logger ManagedRuntime Match Metric
  MutableHashMap MutableHashSet MutableList MutableRef Newtype NonEmptyIterable Number Optic Option Order Ordering
  PartitionedSemaphore Path PathFilter Pipeable PlatformError Pool Predicate PrimaryKey PubSub Pull Queue Random
  Rational RcMap RcRef Record Redactable Redacted Reducer Ref References RegExp Request RequestResolver Resource
  Result Runtime Schedule Scheduler Schema SchemaAST SchemaGetter SchemaIssue SchemaParser SchemaRepresentation
  SchemaTransformation Scope ScopedCache ScopedRef SemVer SemVerRange Semaphore Sink StandardSchema Stdio Stream
  String Struct SubscriptionRef Supervisor Symbol SynchronizedRef Take Terminal TextDiff Tracer Trie Tuple TxChunk
  TxDeferred TxHashMap TxHashSet TxPriorityQueue TxPubSub TxQueue TxReentrantLock TxRef TxSemaphore TxSubscriptionRef
  Types UndefinedOr Unify Utils Version`)
/** Legal to shadow, but a reader would take them for the global. */
const GLOBALS = words("Blob Date Error Event File Headers JSON Map Object Promise Response Set URL")
/** Endings in which "Schema" is a part of the thing's name, and does not say that the value is a schema. */
const OWN_SENSE = /.(json|openapi|graphql|xml|avro|database|db|sql|table)_?schema$/i

export interface Situation {
  /** The name of its inferred type. */
  readonly typeName: string | undefined
  readonly isLocal: boolean
  /** Its old name must go on meaning the Zod schema. */
  readonly isPinned: boolean
  /** Other repositories may use its old name. */
  readonly isPublic: boolean
}

export function candidatesFor(
  { name, kind }: Unit,
  { typeName, isLocal, isPinned, isPublic }: Situation,
): Array<string> {
  const numbered = (stem: string): Array<string> => [stem, `${stem}2`, `${stem}3`]
  if (kind === "shape" || kind === "list")
    return numbered(name.replace(/(Shape|Schemas?)$/, "") + (kind === "shape" ? "Fields" : "Members"))
  const base = pascalCase(OWN_SENSE.test(name) ? name : name.replace(/_?schema$/i, ""))
  const own = [base, `${base}Schema`].filter((one) => base !== "" && !isTakenElsewhere(one)).slice(0, 1)
  const lastResort = numbered(base === "" ? "effectSchema" : `${base}Effect`)
  const fresh = base === name ? [] : own.filter((one) => one !== name)
  if (kind === "factory") return [...fresh, ...lastResort]
  if (typeName === name || isLocal) return [...(isPinned ? [] : [name]), ...lastResort]
  // `OrderSchema` cannot become `Order`, and other repositories would notice if it changed its own meaning.
  const keepsMeaning = isPinned || (isPublic && base !== name && isTakenElsewhere(base))
  return [...(typeName === undefined ? [] : [typeName]), ...fresh, ...(keepsMeaning ? [] : [name]), ...lastResort]
}

export function pascalCase(name: string): string {
  const spaced = /^[A-Z\d_]+$/.test(name) && name.includes("_") ? name.toLowerCase() : name
  return spaced.replace(/^[a-z]|(?<=[a-zA-Z\d])_+[a-z]/g, (start) => start.slice(-1).toUpperCase())
}

/** Only a name that the user chose may be one of these. */
function isTakenElsewhere(name: string): boolean {
  return EFFECT_MODULES.has(name) || GLOBALS.has(name)
}

function words(text: string): Set<string> {
  return new Set(text.trim().split(/\s+/))
}
