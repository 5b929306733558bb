import { named, type Reader, type Sketch } from "./outline.ts"
import { attempt, isAsyncRefusal, type ZodSchema } from "./subjects.ts"
import { copyOf } from "./values.ts"

/** The definitions of Zod 3 and 4 differ in many names and little else, so one loose reading serves both. */
interface Definition {
  readonly [property: string]: unknown
  readonly checks?: ReadonlyArray<Definition & { readonly _zod?: { readonly def: Definition } }>
}

interface Node {
  readonly _zod?: { readonly def: Definition; readonly pattern?: RegExp }
  readonly _def?: Definition
}

const MAX_COMBINATIONS = 50
const BOUNDS = /^(greater_than|less_than|multiple_of|min|max|multipleOf)$/
const LENGTHS = /^(min_length|max_length|length_equals|min_size|max_size|size_equals|min|max|length)$/

export const zodReader: Reader = {
  describe,
  identity(node) {
    const definition = definitionOf(node)
    return typeof definition.shape === "function" ? definition.shape : definition
  },
  accepts(node, value) {
    try {
      return attempt(node as ZodSchema, copyOf(value)).kind === "value"
    } catch (error) {
      // An asynchronous check cannot be asked here. The value may still be a good one.
      return isAsyncRefusal(error)
    }
  },
}

function definitionOf(node: object): Definition {
  return (node as Node)._zod?.def ?? (node as Node)._def ?? {}
}

function describe(node: object, sketch: Sketch): void {
  const definition = definitionOf(node)
  const child = (name: string): object | undefined =>
    typeof definition[name] === "object" ? (definition[name] ?? undefined) : undefined
  const kind = String(definition.typeName ?? definition.type)
    .replace(/^Zod/, "")
    .toLowerCase()
  for (const check of [definition, ...(definition.checks ?? [])])
    describeCheck((check as Node)._zod?.def ?? check, kind, sketch)
  for (const name of ["minLength", "maxLength", "exactLength", "minSize", "maxSize"])
    sketch.length((child(name) as Definition | undefined)?.value)
  if (definition.coerce) sketch.type("anything")

  switch (kind) {
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
      return sketch.type(kind)
    case "template_literal":
      sketch.pattern((node as Node)._zod?.pattern)
      sketch.tested()
      return sketch.type("string")
    case "literal":
    case "enum":
    case "nativeenum":
      return Object.values(child("entries") ?? child("values") ?? [definition.value]).forEach(sketch.literal)
    case "object": {
      const shape = typeof definition.shape === "function" ? definition.shape() : definition.shape
      const rest = child("catchall")
      const isNever = rest && /never/i.test(String(definitionOf(rest).typeName ?? definitionOf(rest).type))
      return sketch.object(Object.entries(shape), isNever ? undefined : rest)
    }
    case "record":
      return sketch.object([], child("valueType"), child("keyType"))
    case "array":
      return sketch.list([], child("element") ?? child("type"))
    case "tuple":
      return sketch.list(definition.items as Array<object>, child("rest"))
    case "set":
      return sketch.list([], child("valueType"), "set")
    case "map":
      return sketch.list([child("keyType"), child("valueType")] as Array<object>, undefined, "map")
    case "union":
    case "discriminatedunion":
      return (definition.options as Array<object>).forEach(sketch.also)
    case "intersection":
      return describeIntersection(node, sketch)
    case "lazy":
      return sketch.also((definition.getter as () => object)())
    case "pipe":
    case "pipeline":
    case "effects":
      sketch[(definition.effect as Definition | undefined)?.type === "refinement" ? "tested" : "converted"]()
      if ((definition.effect as Definition | undefined)?.type === "preprocess") sketch.type("anything")
      sketch.also(child("in") ?? child("schema"))
      return definitionOf(child("out") ?? {}).type === "transform" ? undefined : sketch.also(child("out"))
    case "symbol":
      return sketch.literal(Symbol.for("a"))
    case "null":
    case "undefined":
    case "void":
    case "never":
    case "nan":
      return undefined
    default: {
      const inner = child("innerType") ?? child("type")
      if (!inner && kind !== "any" && kind !== "unknown") sketch.converted()
      return inner ? sketch.also(inner) : sketch.type("anything")
    }
  }
}

function describeCheck(check: Definition, kind: string, sketch: Sketch): void {
  const name = check.check ?? check.kind
  if (typeof name !== "string") return
  if (kind !== "string" && BOUNDS.test(name))
    return sketch.limit(kind === "date" ? new Date(check.value as number) : check.value)
  if (LENGTHS.test(name))
    return sketch.length(check.minimum ?? check.maximum ?? check.length ?? check.size ?? check.value)
  if (/^(number_format|int|finite)$/.test(name)) return
  sketch.tested()
  sketch.pattern(check.pattern ?? check.regex)
  if (typeof check.value === "string") sketch.literal(check.value)
}

type Fields = ReadonlyArray<readonly [string, object]>

/** Where the sides are objects, one object with the fields of all. */
function describeIntersection(node: object, sketch: Sketch): void {
  const sides = (one: object): Array<object> => {
    const { left, right } = definitionOf(one)
    return left && right ? [left, right].flatMap(sides) : [one]
  }
  const settled = new Set<string>()
  const alternatives = sides(node).map((side) => {
    const found: Array<Fields> = []
    const seen = new Set<object>()
    const collect = (inner: object | undefined, isInNamed: boolean): void => {
      if (!inner || seen.has(inner)) return
      seen.add(inner)
      const isNamed = isInNamed || named.has(zodReader.identity(inner))
      const object = (fields: Fields): void => {
        found.push(fields)
        if (isNamed) for (const [key] of fields) settled.add(key)
      }
      describe(inner, { ...sketch, also: (next) => collect(next, isNamed), object, merged: object })
    }
    collect(side, false)
    return found
  })
  const [first = [], ...others] = alternatives.filter((found) => found.length > 0)
  const combine = (all: Array<Fields>, found: Array<Fields>): Array<Fields> =>
    all.flatMap((fields) => found.map((more) => [...fields, ...more])).slice(0, MAX_COMBINATIONS)
  for (const fields of others.reduce(combine, first)) sketch.merged(fields, settled)
}
