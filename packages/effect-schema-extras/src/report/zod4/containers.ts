// Zod 4's issues for objects, records and collections.
import { isPlainObject } from "../../plain-object.ts"
import { keysIn, setKey } from "../measures.ts"
import { type Node, PRESENT, type ShapeOf } from "../outline/node.ts"
import { valuesOf } from "../outline/traits.ts"
import type { Work } from "../replay.ts"
import { addUnder, failed, type Finding, issuesOf, type Result, type Walk, wrongType } from "./findings.ts"
import { oversized } from "./steps.ts"

export function isObject(input: unknown): input is Record<PropertyKey, unknown> {
  return typeof input === "object" && input !== null && !Array.isArray(input)
}

function unknownKeys(
  { since }: Walk,
  node: Node,
  input: unknown,
  keys: Array<string>,
  message?: string,
): Array<Finding> {
  const fields = { code: "unrecognized_keys", keys }
  return keys.length === 0
    ? []
    : [{ fields, input, continues: since("4.5") || undefined, wordings: [message, node.wording] }]
}

export function* object(walk: Walk, node: Node, shape: ShapeOf<"object">, input: unknown): Work<Result> {
  if (!isObject(input)) return wrongType(node, input, "object")
  const [value, findings]: [object, Array<Finding>] = [{}, []]
  for (const field of shape.fields) {
    const { name, missingMessage } = field
    const { action, keepsUndefined, node: inner = field.node } = name in input ? PRESENT : field.missing()
    if (action === "omits") continue
    const result = yield* walk.visit(inner, input[name])
    if (action === "tries" && result.findings.length > 0) continue
    const found = result.findings.map((finding) =>
      action === "fails" ? { ...finding, wordings: [missingMessage, ...finding.wordings] } : finding,
    )
    if (action === "fails" && found.length === 0)
      found.push({
        fields: { code: "invalid_type", expected: "nonoptional" },
        input: undefined,
        wordings: [missingMessage],
      })
    addUnder(findings, name, { findings: found })
    if (action !== "fails" && (keepsUndefined || result.value !== undefined)) setKey(value, name, result.value)
  }
  const { others } = shape
  if (others === "strip") return { value, findings }
  const declared = new Set(shape.fields.map(({ name }) => name))
  const keys = keysIn(input).filter((key) => !declared.has(key))
  if (others === "strict" || (others !== "loose" && others.shape.kind === "scalar" && others.shape.type === "never"))
    return { value, findings: findings.concat(unknownKeys(walk, node, input, keys, shape.othersMessage)) }
  for (const key of keys.filter((one) => one !== "__proto__" || !walk.since("4.4"))) {
    const result = others === "loose" ? { value: input[key], findings: [] } : yield* walk.visit(others, input[key])
    addUnder(findings, key, result)
    setKey(value, key, result.value)
  }
  return { value, findings }
}

export function* record(walk: Walk, node: Node, shape: ShapeOf<"record">, input: unknown): Work<Result> {
  if (!isPlainObject(input)) return wrongType(node, input, "record")
  const { since } = walk
  const [value, findings, unknown]: [object, Array<Finding>, Array<string>] = [{}, [], []]
  const listed = valuesOf(shape.key, "last") as ReadonlyArray<string> | undefined
  const needed = shape.keys === "all" ? listed : undefined
  for (const name of needed ?? Object.keys(input).filter((one) => one !== "__proto__")) {
    let key = yield* walk.visit(shape.key, name)
    if (key.findings.length > 0 && since("4.3") && /^-?\d+(\.\d+)?$/.test(name)) {
      const asNumber = yield* walk.visit(shape.key, Number(name))
      if (asNumber.findings.length === 0) key = asNumber
    }
    if (key.findings.length === 0) {
      const result = yield* walk.visit(shape.value, input[name])
      addUnder(findings, name, result)
      setKey(value, key.value, result.value)
    } else if (shape.keys === "fitting") continue
    else if (listed && since("4.5")) unknown.push(name)
    else {
      const lead = since("4.0.7")
        ? { code: "invalid_key", origin: "record" }
        : { origin: "record", code: "invalid_key" }
      findings.push(...failed(node, name, { ...lead, issues: issuesOf(walk, key), path: [name] }).findings)
      if (!since("4.3")) setKey(value, key.value, key.value)
    }
  }
  const names = new Set(needed?.map(String))
  const others = needed ? keysIn(input).filter((key) => !names.has(key)) : unknown
  return { value, findings: findings.concat(unknownKeys(walk, node, input, others)) }
}

export function* list(walk: Walk, node: Node, { kind, item }: ShapeOf<"array" | "set">, input: unknown): Work<Result> {
  if (!(kind === "set" ? input instanceof Set : Array.isArray(input))) return wrongType(node, input, kind)
  const tooLarge = oversized(walk, node, input)
  if (tooLarge) return tooLarge
  const [values, findings]: [Array<unknown>, Array<Finding>] = [[], []]
  for (const element of input as Iterable<unknown>) {
    const result = yield* walk.visit(item, element)
    if (kind === "array") addUnder(findings, values.length, result)
    else for (const finding of result.findings) findings.push(finding)
    values.push(result.value)
  }
  return { value: kind === "set" ? new Set(values) : values, findings }
}

export function* tuple(
  walk: Walk,
  node: Node,
  { items, needed, rest }: ShapeOf<"tuple">,
  input: unknown,
): Work<Result> {
  if (!Array.isArray(input)) return wrongType(node, input, "tuple")
  const { since } = walk
  const wrongLength = (bound: object, isInclusive: boolean): Result =>
    failed(node, input, {
      ...(!since("4.0.7") && { origin: "array" }),
      ...bound,
      ...(isInclusive && { inclusive: true }),
      origin: "array",
    })
  // Before 4.4 a tuple that is one short has its last item checked as `undefined`.
  if (!rest && input.length < (since("4.4") ? needed : needed - 1))
    return wrongLength({ code: "too_small", minimum: since("4.4") ? needed : items.length }, since("4.4"))
  const tooLong =
    !rest && input.length > items.length && wrongLength({ code: "too_big", maximum: items.length }, since("4.3"))
  if (tooLong && !since("4.4")) return tooLong
  const [value, ofItems, ofRest]: [Array<unknown>, Array<Finding>, Array<Finding>] = [[], [], []]
  for (let index = 0; index < Math.max(input.length, needed); index++) {
    const item = items[index] ?? rest
    if (!item) break
    const result = yield* walk.visit(item, input[index])
    addUnder(index < items.length ? ofItems : ofRest, index, result)
    value.push(result.value)
  }
  return {
    value,
    findings: since("4.4") ? [...(tooLong ? tooLong.findings : []), ...ofRest, ...ofItems] : [...ofItems, ...ofRest],
  }
}

export function* map(walk: Walk, node: Node, shape: ShapeOf<"map">, input: unknown): Work<Result> {
  if (!(input instanceof Map)) return wrongType(node, input, "map")
  const tooLarge = oversized(walk, node, input)
  if (tooLarge) return tooLarge
  const [value, findings]: [Map<unknown, unknown>, Array<Finding>] = [new Map(), []]
  for (const [key, item] of input) {
    const add = (result: Result, lead: object): void => {
      if (/^(string|number|symbol)$/.test(typeof key)) addUnder(findings, key, result)
      else if (result.findings.length > 0)
        findings.push(...failed(node, input, { ...lead, issues: issuesOf(walk, result) }).findings)
    }
    const [ofKey, ofItem] = [yield* walk.visit(shape.key, key), yield* walk.visit(shape.value, item)]
    add(ofKey, { ...(!walk.since("4.0.7") && { origin: "map" }), code: "invalid_key", origin: "map" })
    add(ofItem, { origin: "map", code: "invalid_element", key })
    value.set(ofKey.value, ofItem.value)
  }
  return { value, findings }
}
