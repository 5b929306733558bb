// Says what Zod 3 would have said of an input.
import * as Option from "effect/Option"
import { merge } from "../../merge.ts"
import type { Callback, TypeMessage } from "../../recipe.ts"
import { isOfType, optionsOf } from "../measures.ts"
import type { Node, ShapeOf } from "../outline/node.ts"
import { tagsOf, valuesOf } from "../outline/traits.ts"
import { decodeByEffect, decodeByZod, type Work } from "../replay.ts"
import { list, map, object, record, together, tuple } from "./containers.ts"
import { listed } from "./english.ts"
import { DecodeError, type DecodeIssue } from "./error.ts"
import {
  ABORTED,
  after,
  inOrder,
  type Place,
  reject,
  type Result,
  type Timed,
  typeNameOf,
  valid,
  type Walk,
  worst,
  wrongType,
} from "./place.ts"
import { afterSteps, asIssues, reportAll } from "./steps.ts"

export function* explain(walk: Walk, node: Node, input: unknown, place: Place): Work<Result> {
  return afterSteps(walk, place, node, input, yield* shaped(walk, place, node, input))
}

function* shaped(walk: Walk, place: Place, node: Node, input: unknown): Work<Result> {
  const { shape } = node
  const { visit } = walk
  switch (shape.kind) {
    case "scalar":
      return scalar(walk, place, node, shape, shape.coerce ? shape.coerce(input) : input)
    case "values":
      return oneOf(walk, place, node, shape, input)
    case "template":
    case "stringbool": {
      if (typeof input !== "string") return wrongType(walk, place, node, input, "string")
      const value = shape.kind === "stringbool" ? shape.read(input) : shape.passes(input) ? input : undefined
      return value === undefined ? reject(walk, place, node, input, { code: "custom" }) : valid(value)
    }
    case "array":
    case "set":
      return yield* list(walk, place, node, shape, input)
    case "tuple":
      return yield* tuple(walk, place, node, shape, input)
    case "object":
      return yield* object(walk, place, node, shape, input)
    case "record":
      return yield* record(walk, place, node, shape, input)
    case "map":
      return yield* map(walk, place, node, shape, input)
    case "union":
    case "xor":
      return yield* union(walk, place, node, shape.members, input)
    case "tagged":
      return yield* tagged(walk, place, node, shape, input)
    case "intersection": {
      const sides = [yield* visit(shape.left, input, place), yield* visit(shape.right, input, place)] as const
      const [status, settles] = [worst(sides), together(place, sides)]
      const merged = status === "aborted" ? Option.some(undefined) : merge(sides[0].value, sides[1].value)
      if (Option.isSome(merged)) return { status, value: merged.value, settles }
      return {
        ...reject(walk, { ...place, tick: settles }, node, input, { code: "invalid_intersection_types" }),
        settles,
      }
    }
    case "lazy":
      return yield* visit(shape.target(), input, place)
    case "same":
    case "defined":
      return yield* visit(shape.inner, input, place)
    case "nullable":
      return input === null ? valid(null) : yield* visit(shape.inner, input, place)
    case "optional":
      return input === undefined ? valid(undefined) : yield* visit(shape.inner, input, place)
    case "default":
      return input === undefined ? valid(shape.value()) : yield* visit(shape.inner, input, place)
    case "inputDefault":
      return yield* visit(shape.inner, input === undefined ? shape.value() : input, place)
    case "fallback": {
      const { status, value, settles } = yield* visit(shape.inner, input, { ...place, issues: [] })
      return {
        ...valid(status === "valid" ? value : shape.value()),
        settles: settles === undefined ? settles : settles + 1,
      }
    }
    case "pipe":
      return yield* piped(walk, place, yield* visit(shape.from, input, place), shape.to)
    case "transform":
      return yield* transformed(walk, place, shape, input)
    case "codec":
      return yield* piped(walk, place, yield* transformed(walk, place, shape, input), shape.to)
    case "preprocess": {
      const prepared = yield* called(walk, place, shape.callback, input, input)
      const next = after(place, {})
      if (prepared.status === "aborted") return { ...ABORTED, settles: next.tick + 2 }
      const result = yield* visit(shape.to, prepared.value, next)
      return { status: worst([prepared, result]), value: result.value, settles: after(next, result, 2).tick }
    }
    case "custom":
    case "instanceOf": {
      const isCustom = shape.kind === "custom"
      const passes = isCustom
        ? walk.replay.call(shape.callback, "value", input).output
        : input instanceof shape.constructor
      const usual = isCustom ? {} : { message: `Input not instance of ${shape.constructor.name}` }
      const params = passes ? undefined : optionsOf(shape.options ?? usual, input)
      const issues = params ? [{ code: "custom", ...params, fatal: params.fatal ?? true }] : []
      return { status: reportAll(walk, after(place, {}), input, issues), value: input, settles: place.tick + 3 }
    }
    case "wrapped": {
      const { issues, isAborted, value } = yield* decodeByZod(walk.replay, shape.parse, input)
      for (const issue of issues) place.issues.push({ issue: movedTo(place, issue as DecodeIssue), tick: place.tick })
      return { status: isAborted ? "aborted" : issues.length > 0 ? "dirty" : "valid", value }
    }
    case "effect": {
      const decoded = yield* decodeByEffect(shape.ast, input)
      if ("value" in decoded) return valid(decoded.value)
      const encoded = shape.from && (yield* visit(shape.from, input, place))
      if (!encoded || encoded.status === "valid") reportAll(walk, place, input, asIssues(decoded.problems()))
      return ABORTED
    }
  }
}

/** Zod 3's paths start at the root, also within a union's errors. */
function movedTo(place: Place, issue: DecodeIssue): DecodeIssue {
  const moved = { ...issue, path: [...place.path, ...issue.path] }
  if (moved.code === "invalid_union")
    moved.unionErrors = moved.unionErrors.map(({ issues }) => new DecodeError(issues.map((one) => movedTo(place, one))))
  return moved
}

function scalar(walk: Walk, place: Place, node: Node, { type, takes }: ShapeOf<"scalar">, input: unknown): Result {
  const isNaN = type === "number" && takes !== "nan" && Number.isNaN(input)
  if (isNaN || !isOfType(type, input)) return wrongType(walk, place, node, input, type)
  const isBadDate = type === "date" && Number.isNaN(Number(input))
  return isBadDate ? reject(walk, place, node, input, { code: "invalid_date" }) : valid(input)
}

function oneOf(walk: Walk, place: Place, node: Node, { values, as }: ShapeOf<"values">, input: unknown): Result {
  if (values.includes(input)) return valid(input)
  const received = typeNameOf(input)
  const fields =
    as === "literal"
      ? { received: input, code: "invalid_literal", expected: values[0] }
      : received === "string" || (received === "number" && as === "nativeEnum")
        ? { received: input, code: "invalid_enum_value", options: [...values] }
        : { expected: listed(values), received, code: "invalid_type" }
  return reject(walk, place, node, input, fields)
}

function* union(walk: Walk, place: Place, node: Node, members: ReadonlyArray<Node>, input: unknown): Work<Result> {
  const tries: Array<Result & { readonly issues: Array<Timed> }> = []
  for (const member of members) {
    const issues: Array<Timed> = []
    tries.push({ ...(yield* walk.visit(member, input, { ...place, issues })), issues })
    if (tries.at(-1)?.status === "valid") break
  }
  const tick = together(place, tries) + 1
  const best = tries.find(({ status }) => status === "valid") ?? tries.find(({ status }) => status === "dirty")
  if (best) {
    for (const issue of inOrder(walk, best.issues)) place.issues.push({ issue, tick })
    return { status: best.status, value: best.value, settles: tick }
  }
  const unionErrors = tries.map(({ issues }) => new DecodeError(inOrder(walk, issues)))
  return { ...reject(walk, { ...place, tick }, node, input, { code: "invalid_union", unionErrors }), settles: tick }
}

function* tagged(
  walk: Walk,
  place: Place,
  node: Node,
  { key, members }: ShapeOf<"tagged">,
  input: unknown,
): Work<Result> {
  if (typeNameOf(input) !== "object") return wrongType(walk, place, node, input, "object")
  const lists = members.map((member) => tagsOf(member, key).flatMap((tag) => valuesOf(tag, "first") ?? []))
  const owner = members.find((_, index) => lists[index]?.includes((input as Record<string, unknown>)[key]))
  if (owner) return yield* walk.visit(owner, input, place)
  return reject(walk, place, node, input, { code: "invalid_union_discriminator", options: lists.flat(), path: [key] })
}

function* called(
  walk: Walk,
  place: Place,
  callback: Callback,
  value: unknown,
  input: unknown,
  wording?: TypeMessage,
): Work<Result> {
  const { output, context } = walk.replay.call(callback, "both", value)
  const isPending =
    output instanceof Promise || (walk.isAsync && typeof (output as PromiseLike<unknown>)?.then === "function")
  const result = isPending ? yield output as PromiseLike<unknown> : output
  return { status: reportAll(walk, place, input, context.issues, wording), value: result }
}

function* transformed(
  walk: Walk,
  start: Place,
  { from, callback }: ShapeOf<"transform" | "codec">,
  input: unknown,
): Work<Result> {
  const base = yield* walk.visit(from, input, start)
  const place = after(start, base)
  if (base.status !== "valid") return { ...(walk.since("3.25.40") ? ABORTED : base), settles: place.tick }
  // A transformation takes over the messages of its schema.
  return { ...(yield* called(walk, place, callback, base.value, input, from.wording)), settles: place.tick + 2 }
}

function* piped(walk: Walk, start: Place, first: Result, to: Node): Work<Result> {
  const place = after(start, first)
  if (first.status !== "valid") return { ...first, settles: place.tick }
  const result = yield* walk.visit(to, first.value, place)
  return { ...result, settles: after(after(place, {}), result).tick }
}
