// Says what Zod 4 would have said of an input.
import * as Option from "effect/Option"
import { merge } from "../../merge.ts"
import type { Callback } from "../../recipe.ts"
import { isOfType } from "../measures.ts"
import type { Node, ShapeOf } from "../outline/node.ts"
import { awaited, decodeByEffect, decodeByZod, type Work } from "../replay.ts"
import { list, map, object, record, tuple } from "./containers.ts"
import { failed, fromCall, fromProblems, isAborted, passed, type Result, type Walk, wrongType } from "./findings.ts"
import { templatePattern } from "./patterns.ts"
import { afterSteps, refusal } from "./steps.ts"
import { tagged, union } from "./unions.ts"

type Stage = (value: unknown) => Work<Result>

export function* explain(walk: Walk, node: Node, input: unknown): Work<Result> {
  return afterSteps(walk, node, yield* shaped(walk, node, input))
}

function* shaped(walk: Walk, node: Node, input: unknown): Work<Result> {
  const { shape } = node
  const { since, visit } = walk
  const by =
    (inner: Node): Stage =>
    (value) =>
      visit(inner, value)
  switch (shape.kind) {
    case "scalar":
      return scalar(walk, node, shape, shape.coerce ? shape.coerce(input) : input)
    case "values":
      return shape.values.includes(input)
        ? passed(input)
        : failed(node, input, { code: "invalid_value", values: [...shape.values] })
    case "template": {
      if (typeof input !== "string") return wrongType(node, input, since("4.3") ? "string" : "template_literal")
      if (shape.passes(input)) return passed(input)
      const pattern = templatePattern(shape.parts, since)
      return failed(node, input, { code: "invalid_format", format: "template_literal", pattern })
    }
    case "array":
    case "set":
      return yield* list(walk, node, shape, input)
    case "tuple":
      return yield* tuple(walk, node, shape, input)
    case "object":
      return yield* object(walk, node, shape, input)
    case "record":
      return yield* record(walk, node, shape, input)
    case "map":
      return yield* map(walk, node, shape, input)
    case "union":
    case "xor":
      return yield* union(walk, node, shape, input)
    case "tagged":
      return yield* tagged(walk, node, shape, input)
    case "intersection": {
      const [left, right] = [yield* visit(shape.left, input), yield* visit(shape.right, input)]
      const findings = left.findings.concat(right.findings)
      const isLeft = !since("4.5") && isAborted({ findings })
      return { value: isLeft ? input : Option.getOrElse(merge(left.value, right.value), () => input), findings }
    }
    case "lazy":
      return yield* visit(shape.target(), input)
    case "same":
      return yield* visit(shape.inner, input)
    case "nullable":
      return input === null ? passed(null) : yield* visit(shape.inner, input)
    case "optional": {
      if (input !== undefined) return yield* visit(shape.inner, input)
      const result = shape.asksInner && (yield* visit(shape.inner, input))
      return result && result.findings.length === 0 ? result : passed(undefined)
    }
    case "defined": {
      const result = yield* visit(shape.inner, input)
      const isMissing = result.findings.length === 0 && result.value === undefined
      return isMissing ? failed(node, undefined, { code: "invalid_type", expected: "nonoptional" }) : result
    }
    case "default": {
      const result = input === undefined ? passed(input) : yield* visit(shape.inner, input)
      return result.value === undefined ? { ...result, value: shape.value() } : result
    }
    case "inputDefault":
      return yield* visit(shape.inner, input === undefined ? shape.value() : input)
    case "fallback": {
      const result = yield* visit(shape.inner, input)
      // Before 4.5 a fallback takes the issues away, and leaves the mark of a pipe that has stopped.
      return result.findings.length === 0
        ? result
        : { ...passed(shape.value()), isCut: !since("4.5") && !!result.isCut }
    }
    case "pipe":
      return yield* piped(walk, input, [by(shape.from), by(shape.to)])
    case "transform":
      return yield* piped(walk, input, [by(shape.from), calling(walk, shape.callback)])
    case "preprocess":
      return yield* piped(walk, input, [calling(walk, shape.callback), by(shape.to)])
    case "codec":
      return yield* piped(walk, input, [by(shape.from), calling(walk, shape.callback), by(shape.to)], false)
    case "stringbool": {
      const value = typeof input === "string" ? shape.read(input) : undefined
      if (value !== undefined) return passed(value)
      const fields = { code: "invalid_value", expected: "stringbool", values: [...new Set(shape.words)] }
      const result = typeof input === "string" ? failed(node, input, fields) : wrongType(node, input, "string")
      return { ...result, isCut: since("4.1") }
    }
    case "custom":
      if (walk.replay.call(shape.callback, "value", input).output) return passed(input)
      return { value: input, findings: [refusal(shape.options, input, true)] }
    case "instanceOf":
      return instance(walk, shape, input)
    case "wrapped": {
      const { issues, isAborted: stops, value } = yield* decodeByZod(walk.replay, shape.parse, input)
      return {
        value,
        findings: issues.map((fields) => ({ fields, input, continues: !stops || undefined, wordings: [] })),
      }
    }
    case "effect": {
      const decoded = yield* decodeByEffect(shape.ast, input)
      if ("value" in decoded) return passed(decoded.value)
      const encoded = shape.from && (yield* visit(shape.from, input))
      if (encoded && encoded.findings.length > 0) return { ...encoded, isCut: true }
      return { value: input, findings: fromProblems(decoded.problems(), input, false) }
    }
  }
}

function scalar({ since }: Walk, node: Node, { type, takes }: ShapeOf<"scalar">, input: unknown): Result {
  if (!isOfType(type, input)) return wrongType(node, input, type)
  if (input instanceof Date && type === "date" && Number.isNaN(input.getTime()))
    return wrongType(node, input, type, { received: "Invalid Date" })
  const isNaN = Number.isNaN(input)
  if (type !== "number" || Number.isFinite(input) || takes === "nan" || (takes && !isNaN)) return passed(input)
  return wrongType(node, input, type, { received: isNaN || since("4.5") ? String(input) : "Infinity" })
}

function instance({ since }: Walk, { constructor, options }: ShapeOf<"instanceOf">, input: unknown): Result {
  if (input instanceof constructor) return passed(input)
  if (!since("4.3"))
    return { value: input, findings: [refusal(options ?? `Input not instance of ${constructor.name}`, input, true)] }
  const { fields, wordings } = refusal(options, input, true)
  const wrong = { code: "invalid_type", expected: constructor.name, path: fields.path }
  return { value: input, findings: [{ fields: wrong, input, wordings }] }
}

function calling({ replay, since }: Walk, callback: Callback): Stage {
  return function* (input) {
    const call = replay.call(callback, "both", input)
    const value = yield* awaited(call.output)
    return { value, findings: fromCall(call, input, since("4.0.7") ? undefined : true) }
  }
}

function* piped({ since }: Walk, input: unknown, stages: ReadonlyArray<Stage>, excusesKeys = true): Work<Result> {
  let result = passed(input)
  for (const stage of stages) {
    const { findings } = result
    const isExcused = excusesKeys && since("4.5") && findings.every(({ fields }) => fields.code === "unrecognized_keys")
    const stops = since("4.0.7") ? findings.length > 0 && !isExcused : isAborted(result)
    if (stops) return { ...result, isCut: since("4.1") }
    const next = yield* stage(result.value)
    result = { ...next, findings: findings.concat(next.findings) }
  }
  return result
}
