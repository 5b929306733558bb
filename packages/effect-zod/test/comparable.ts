import { BigDecimal, Chunk, HashMap, HashSet, Option, Redacted, Result, Schema } from "effect"

/** Opens Effect's containers, so that a matcher sees what they hold. Instances of classes become plain, unless kept. */
export function comparable(value, instances = "plain") {
  const inner = (part) => comparable(part, instances)
  if (typeof value !== "object" || value === null) return value
  if (Array.isArray(value)) return value.map(inner)
  if (Option.isOption(value)) return { option: Option.toArray(value).map(inner) }
  if (Result.isResult(value)) return { [value._tag]: inner(Result.merge(value)) }
  if (Redacted.isRedacted(value)) return { redacted: inner(Redacted.value(value)) }
  if (BigDecimal.isBigDecimal(value)) return { decimal: BigDecimal.format(value) }
  const collections = {
    chunk: Chunk.isChunk(value),
    hashMap: HashMap.isHashMap(value),
    hashSet: HashSet.isHashSet(value),
    map: value instanceof Map,
    set: value instanceof Set,
  }
  const [kind] = Object.entries(collections).find(([, is]) => is) ?? []
  if (kind) return { [kind]: [...value].map(inner) }
  const isInstance = instances === "plain" && Schema.isSchema(value.constructor)
  if (!isInstance && Object.getPrototypeOf(value) !== Object.prototype) return value
  const keys = Object.keys(isInstance ? value.constructor.fields : value).filter((key) => key in value)
  return Object.fromEntries(keys.map((key) => [key, inner(value[key])]))
}
