import { Schema } from "effect"
import { expect, test } from "vitest"
import * as extras from "../src/index.ts"

const { Struct, String: Text, Finite } = Schema

function classes() {
  const classOf = (name, fields = { x: Finite }) => Schema.Class(name)(fields)
  class Point extends classOf("Point") {}
  class Line extends classOf("Line", { from: Point, to: Schema.optionalKey(Point) }) {}
  class Tree extends classOf("Tree", { kids: Schema.Array(Schema.suspend(() => Tree)).pipe(extras.withDefault([])) }) {}
  class Shape extends classOf("Shape", { at: Point }) {
    area() {}
  }
  class Square extends Shape.extend("Square")({}) {}
  class Noted extends classOf("Noted") {
    note = "n"
  }
  class Picky extends classOf("Picky") {
    constructor(fields, options) {
      super(fields, options)
      if (fields.x > 1) this.large = true
    }
  }
  class Empty extends classOf("Empty", {}) {}
  return { Point, Line, Tree, Shape, Square, Noted, Picky, Empty }
}

const [a, b] = [{ x: 1 }, { x: 2, other: true }]

test.each([
  ["nested classes", (all) => all.Line, [{ from: a }, { from: a, to: b }, { from: {} }, {}, 1]],
  ["a recursive class", (all) => all.Tree, [{}, { kids: [{ kids: [{}] }] }, { kids: [1] }]],
  ["a class with methods", (all) => Schema.Array(all.Shape), [[{ at: a }]]],
  ["inherited methods", (all) => all.Square, [{ at: a }]],
  ["an instance field", (all) => all.Noted, [a]],
  ["a constructor", (all) => all.Picky, [a, b]],
  ["a class without fields", (all) => all.Empty, [{}, "text"]],
  ["a union", (all) => Schema.Union([all.Line, all.Point, Text]), [a, { from: b }, "a", 1]],
  ["a map", (all) => Schema.ReadonlyMap(Text, all.Point), [new Map([["a", b]])]],
  ["a frozen class", (all) => extras.frozen(all.Point), [a]],
  ["a missing key", (all) => Struct({ a: extras.missingAsUndefined(Schema.UndefinedOr(all.Point)) }), [{}, { a: b }]],
  ["a fallback", (all) => Schema.NullOr(all.Point).pipe(extras.withFallback(null)), [b, 1]],
  ["an input default", (all) => Struct({ a: all.Point.pipe(extras.withInputDefault(b)) }), [{}, { a }]],
  ["a message", (all) => all.Point.pipe(extras.withMessage(() => "No point")), [b, 1]],
  [
    "a check for instances",
    (all) => Struct({ a: all.Point }).check(Schema.makeFilter((value) => value.a instanceof all.Point)),
    [{ a }],
  ],
  ["a transform", (all) => all.Point.pipe(extras.transform((point) => [point, point instanceof all.Point])), [a]],
  ["a link to a class's type", (all) => all.Point.pipe(Schema.decodeTo(Schema.toType(all.Point))), [a]],
])("with %s, every call gives what toPlain makes of Effect's result", async (_, make, inputs) => {
  const schema = make(classes())
  for (const input of [...inputs, ...inputs, ...inputs, ...inputs]) {
    const result = Schema.decodeUnknownResult(schema)(input)
    const safe = extras.safeDecode(schema, input)
    expect(safe.error?.message).toBe(result.failure?.message)
    if (!safe.success) continue
    const expected = extras.toPlain(result.success)
    const { value } = extras.toStandard(schema)["~standard"].validate(input)
    for (const actual of [safe.data, value, extras.decode(schema, input), await extras.decodePromise(schema, input)]) {
      expect(actual).toStrictEqual(expected)
      expect(Object.isFrozen(actual)).toBe(Object.isFrozen(expected))
    }
  }
})

test("toPlain keeps what needs no change, and what holds itself", () => {
  const { Point, Square } = classes()
  const loop = { point: new Point(a), same: [{}], square: new Square({ at: a }) }
  loop.self = loop
  const plain = extras.toPlain(loop)
  expect(plain.point).toStrictEqual(a)
  for (const key of ["same", "self", "square"]) expect(plain[key]).toBe(loop[key])
  expect(extras.toPlain(new Set([new Point(a)]))).toStrictEqual(new Set([a]))
  expect(Object.keys(extras.toPlain({ ["__proto__"]: new Point(a) }))).toEqual(["__proto__"])
})
