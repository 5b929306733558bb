// What a Zod schema could give, read from its definition alone, so that the laws do not take our helpers' word for it.
import { isDeepStrictEqual } from "node:util"
import { copyOf } from "../../../packages/verify/src/child/values.ts"

const CONVERSIONS =
  /^(coerce|normalizer|overwrite|default|prefault|catch|transform|preprocess|pipe|codec|success|promise|function)$/
const CHILDREN = "innerType element type keyType valueType left right in out schema rest catchall options items parts"

const definitionOf = (node) => node._zod?.def ?? node._def
const isSchema = (value) => typeof value?.safeParse === "function"
const checksOf = (node) => {
  const definition = definitionOf(node)
  return [...(definition.check ? [node] : []), ...(definition.checks ?? [])].map((check) => check._zod?.def ?? check)
}

/** One name for a node in both majors. */
function kindOf(node) {
  const definition = definitionOf(node)
  if (definition.effect) return definition.effect.type
  const kind = (definition.typeName ?? definition.type).replace(/^Zod/, "").toLowerCase()
  if (kind === "pipe" && definition.transform) return "codec"
  if (kind === "pipe" && kindOf(definition.in) === "transform") return "preprocess"
  return { pipeline: "pipe", discriminatedunion: "union", nativeenum: "enum" }[kind] ?? kind
}

export function shapeOf(node) {
  const { shape } = definitionOf(node)
  return typeof shape === "function" ? shape() : shape
}

function childrenOf(node) {
  const definition = definitionOf(node)
  if (kindOf(node) === "preprocess") return [definition.out ?? definition.schema]
  const named = CHILDREN.split(" ").flatMap((name) => definition[name])
  return [...named, ...Object.values(shapeOf(node) ?? {}), definition.getter?.()].filter(isSchema)
}

/** Zod 4 has one check for `.trim()` and for `.overwrite()`. Its own functions take `input`. */
function changeOf(check) {
  if (check.check === "overwrite") return /^\(input\d*\) => /.test(String(check.tx)) ? "normalizer" : "overwrite"
  return (check.check && check.format === "url") || /^(trim|to\w+Case)$/.test(check.kind) ? "normalizer" : undefined
}

/** A field of which only a callback can say what a missing key gives. Zod 3's `custom` is `any` with a refinement. */
function isOpaque(field) {
  const features = featuresOf(field)
  return field._zod
    ? features.has("lazy") && features.has("catch")
    : features.has("lazy") || (features.has("any") && features.has("refinement"))
}

/** Whether a default or a fallback gives a value that its own schema would refuse. */
function givesUnfit(node) {
  if (!/^(default|catch)$/.test(kindOf(node))) return false
  const refuses = (input) => accepts(node, input) && !accepts(definitionOf(node).innerType, node.parse(input))
  return [undefined, Symbol()].some(refuses)
}

const known = new WeakMap()

/** The kinds of the nodes in a schema, with `coerce`, `refinement`, `normalizer` and `overwrite` for what they carry. */
export function featuresOf(root) {
  if (known.has(root)) return known.get(root)
  const [features, nodes] = [new Set(), new Set([root])]
  for (const node of nodes) {
    features.add(kindOf(node))
    if (givesUnfit(node)) features.add("unfit")
    if (definitionOf(node).coerce) features.add("coerce")
    if (definitionOf(node).unknownKeys === "passthrough") features.add("unknown")
    if (Object.values(shapeOf(node) ?? {}).some(isOpaque)) features.add("opaque key")
    for (const check of checksOf(node))
      features.add(changeOf(check) ?? (check.check === "custom" && kindOf(node) !== "custom" ? "refinement" : "check"))
    // A getter may make new schemas without end.
    if (nodes.size < 1000) for (const child of childrenOf(node)) nodes.add(child)
  }
  known.set(root, features)
  return features
}

export function hasDefault(node) {
  return /^(default|prefault)$/.test(kindOf(node))
}

export function accepts(node, value) {
  try {
    return node.safeParse(copyOf(value)).success
  } catch {
    return undefined
  }
}

/** False only if no input makes `node` give `value`; true wherever that is not certain. */
export function couldGive(node, value) {
  if (![...featuresOf(node)].some((feature) => CONVERSIONS.test(feature))) return accepts(node, value) !== false
  const definition = definitionOf(node)
  const gives = (inner) => couldGive(inner, value)
  const givesAt = (inner, key) => couldGive(inner, value[key])
  const isObject = typeof value === "object" && value !== null
  switch (kindOf(node)) {
    case "string":
      return typeof value === "string" && couldGiveText(node, value)
    case "number":
    case "bigint":
    case "boolean":
    case "date": {
      const isOfType = kindOf(node) === "date" ? value instanceof Date : typeof value === kindOf(node)
      return isOfType && (checksOf(node).some(changeOf) || accepts(node, value) !== false)
    }
    case "optional":
      return value === undefined || gives(definition.innerType)
    case "nullable":
      return value === null || gives(definition.innerType)
    case "default":
    case "prefault":
      return gives(definition.innerType) || mayBeDefault(node, value)
    case "catch":
      return gives(definition.innerType) || mayBeFallback(definition, value)
    case "readonly":
    case "nonoptional":
      return gives(definition.innerType)
    case "refinement":
    case "preprocess":
    case "pipe":
    case "codec":
      return gives(definition.out ?? definition.schema)
    case "lazy":
      return gives(definition.getter())
    case "union":
      return definition.options.some((option) => gives(option))
    case "object":
      return isObject && Object.entries(shapeOf(node)).every(([key, field]) => givesAt(field, key))
    case "record":
      return (
        isObject && Object.keys(value).every((key) => value[key] === undefined || givesAt(definition.valueType, key))
      )
    case "array":
      return Array.isArray(value) && value.every((_, at) => givesAt(definition.element ?? definition.type, at))
    case "tuple":
      return Array.isArray(value) && definition.items.every((item, at) => at >= value.length || givesAt(item, at))
    default:
      return true
  }
}

/** The checks after the last change hold, and Zod's own changes do nothing the second time. */
function couldGiveText(node, text) {
  const checks = checksOf(node)
  const last = checks.findLastIndex(changeOf)
  if (last === -1) return accepts(node, text) !== false
  const later = checks.slice(changeOf(checks[last]) === "overwrite" ? last + 1 : last)
  if (!node._zod) return new node.constructor({ ...node._def, checks: later }).safeParse(text).data === text
  return [node, ...(node._zod.def.checks ?? [])]
    .filter(({ _zod }) => later.includes(_zod.def))
    .every(({ _zod }) => {
      const payload = { value: text, issues: [] }
      _zod.check(payload)
      return payload.issues.length === 0 && payload.value === text
    })
}

/** A result that changes from call to call could be anything. */
function mayBeDefault(node, value) {
  const [first, second] = [node.safeParse(undefined), node.safeParse(undefined)]
  return first.success && (isDeepStrictEqual(first.data, value) || !isDeepStrictEqual(first.data, second.data))
}

function mayBeFallback({ catchValue }, value) {
  try {
    // This throws for a function that reads its context.
    const [first, second] = [catchValue(), catchValue()]
    return isDeepStrictEqual(first, value) || !isDeepStrictEqual(first, second)
  } catch {
    return true
  }
}
