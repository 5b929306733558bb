// Zod 3's issues for objects, records and collections.
import { keysIn, setKey } from "../measures.ts"
import { type Node, PRESENT, type ShapeOf } from "../outline/node.ts"
import type { Work } from "../replay.ts"
import {
  after,
  below,
  type Place,
  reject,
  report,
  type Result,
  typeNameOf,
  valid,
  type Walk,
  worst,
  wrongType,
} from "./place.ts"
import { checkCounts } from "./steps.ts"

/** Zod awaits them one after the other. */
function inTurn(start: Place, results: ReadonlyArray<Result>): number {
  return results.reduce((place, result) => after(place, result), start).tick
}

/** Zod awaits them with `Promise.all`. */
export function together({ tick }: Place, results: ReadonlyArray<Result>): number {
  return results.reduce((latest, { settles = tick }) => Math.max(latest, settles + 1), tick) + 1
}

export function* object(walk: Walk, place: Place, node: Node, shape: ShapeOf<"object">, input: unknown): Work<Result> {
  if (typeNameOf(input) !== "object") return wrongType(walk, place, node, input, "object")
  const data = input as Record<PropertyKey, unknown>
  const [value, results]: [object, Array<Result>] = [{}, []]
  const add = (key: PropertyKey, result: Result): void => {
    results.push(valid(key), result)
    if (key in data || result.value !== undefined) setKey(value, key, result.value)
  }
  for (const field of shape.fields) {
    const { name, missingMessage } = field
    const { action, node: inner = field.node } = name in data ? PRESENT : field.missing()
    const isAsked = action !== "omits" && (action !== "fails" || missingMessage === undefined)
    const here = below(action === "tries" ? { ...place, issues: [] } : place, name)
    const result = isAsked ? yield* walk.visit(inner, data[name], here) : valid(undefined)
    if (action === "fails" && result.status === "valid")
      add(name, wrongType(walk, here, { ...field.node, wording: missingMessage }, undefined, expectedOf(field.node)))
    else add(name, action === "tries" && result.status !== "valid" ? valid(undefined) : result)
  }
  const { others } = shape
  const declared = new Set(shape.fields.map(({ name }) => name))
  const keys = others === "strip" ? [] : keysIn(data).filter((key) => !declared.has(key))
  const isUnknown = others === "strict" && keys.length > 0
  if (isUnknown) {
    report(walk, place, node.wording, input, { code: "unrecognized_keys", keys })
    const { issue } = place.issues.at(-1) as Place["issues"][number]
    issue.message = shape.othersMessage ?? issue.message
  } else if (others !== "strict" && others !== "strip")
    for (const key of keys) {
      if (others !== "loose") add(key, yield* walk.visit(others, data[key], below(place, key)))
      else if (data[key] !== undefined) add(key, valid(data[key]))
    }
  const status = worst([...results, { status: isUnknown ? "dirty" : "valid" }])
  return { status, value, settles: Math.max(inTurn(after(place, {}), results) + 1, place.tick + 3) + 1 }
}

/** For a hand-written field that takes `undefined`, but not a missing key. */
function expectedOf({ shape }: Node): string {
  return shape.kind === "scalar" ? shape.type : "unknown"
}

export function* record(walk: Walk, place: Place, node: Node, shape: ShapeOf<"record">, input: unknown): Work<Result> {
  if (typeNameOf(input) !== "object") return wrongType(walk, place, node, input, "object")
  const [value, results]: [object, Array<Result>] = [{}, []]
  for (const name of keysIn(input as object)) {
    const here = below(place, name)
    const key = yield* walk.visit(shape.key, name, shape.keys === "fitting" ? { ...here, issues: [] } : here)
    if (shape.keys === "fitting" && key.status !== "valid") continue
    const item = yield* walk.visit(shape.value, (input as Record<string, unknown>)[name], here)
    results.push(key, item)
    setKey(value, key.value, item.value)
  }
  return { status: worst(results), value, settles: inTurn(place, results) }
}

export function* list(
  walk: Walk,
  place: Place,
  node: Node,
  shape: ShapeOf<"array" | "set">,
  input: unknown,
): Work<Result> {
  if (typeNameOf(input) !== shape.kind) return wrongType(walk, place, node, input, shape.kind)
  const status = checkCounts(walk, place, node, input)
  const results: Array<Result> = []
  for (const item of input as Iterable<unknown>)
    results.push(yield* walk.visit(shape.item, item, below(place, results.length)))
  const values = results.map(({ value }) => value)
  const value = shape.kind === "set" ? new Set(values) : values
  return { status: worst([{ status }, ...results]), value, settles: together(place, results) }
}

export function* tuple(walk: Walk, place: Place, node: Node, shape: ShapeOf<"tuple">, input: unknown): Work<Result> {
  if (!Array.isArray(input)) return wrongType(walk, place, node, input, "array")
  const { items, needed, rest } = shape
  const bound = { inclusive: true, exact: false, type: "array" }
  if (input.length < needed) return reject(walk, place, node, input, { code: "too_small", minimum: needed, ...bound })
  const isLong = !rest && input.length > items.length
  if (isLong) report(walk, place, node.wording, input, { code: "too_big", maximum: items.length, ...bound })
  const results: Array<Result> = []
  for (const [index, element] of input.entries()) {
    const item = items[index] ?? rest
    if (item) results.push(yield* walk.visit(item, element, below(place, index)))
  }
  const status = worst([{ status: isLong ? "dirty" : "valid" }, ...results])
  return { status, value: results.map(({ value }) => value), settles: together(place, results) }
}

export function* map(walk: Walk, place: Place, node: Node, shape: ShapeOf<"map">, input: unknown): Work<Result> {
  if (!(input instanceof Map)) return wrongType(walk, place, node, input, "map")
  const [value, results]: [Map<unknown, unknown>, Array<Result>] = [new Map(), []]
  for (const [index, [key, item]] of [...input].entries()) {
    const ofKey = yield* walk.visit(shape.key, key, below(place, index, "key"))
    const ofItem = yield* walk.visit(shape.value, item, below(place, index, "value"))
    results.push(ofKey, ofItem)
    value.set(ofKey.value, ofItem.value)
  }
  return { status: worst(results), value, settles: Math.max(inTurn(after(place, {}), results) + 1, place.tick + 3) }
}
