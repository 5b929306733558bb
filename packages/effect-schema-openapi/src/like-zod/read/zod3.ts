// Reads a Zod 3 schema that an Effect one wraps. Its definition is plain data, so this needs no Zod.
import { type Body, type Constraint, once, type Part, type Scalar } from "../part.ts"

type Definition = Readonly<Record<string, unknown>>

export interface Zod3 {
  readonly _def: Definition
  isOptional(): boolean
}

const LIMITS = { minLength: "min", maxLength: "max", exactLength: "exact", minSize: "min", maxSize: "max" } as const

export function readZod3(schema: Zod3, read: (inner: Zod3) => Part): Part {
  const { _def: def } = schema
  const limits = Object.entries(LIMITS).flatMap(([key, kind]) =>
    def[key] ? { kind, limit: (def[key] as Definition).value } : [],
  )
  return {
    ...bodyOf(def, read),
    constraints: [...((def.checks ?? []) as Array<Definition>).map(constraintOf), ...limits],
    metadata: { description: def.description },
    takesUndefined: () => schema.isOptional(),
  }
}

function bodyOf(def: Definition, read: (inner: Zod3) => Part): Body {
  const part = (key: string): Part => read(def[key] as Zod3)
  const parts = (key: string): Array<Part> => (def[key] as Array<Zod3>).map((one) => read(one))
  const type = String(def.typeName).slice("Zod".length).toLowerCase()
  switch (type) {
    case "literal":
      return { type, values: [def.value] }
    case "enum":
      return { type, values: def.values as Array<string> }
    case "nativeenum": {
      const members = def.values as Definition
      return {
        type: "nativeEnum",
        values: Object.values(members).filter((value) => typeof members[value as string] !== "number"),
      }
    }
    case "array":
    case "set":
      return { type, item: part(type === "set" ? "valueType" : "type") }
    case "tuple":
      return { type, items: parts("items"), rest: def.rest ? part("rest") : undefined }
    case "object": {
      const shape = def.shape as () => Record<string, Zod3>
      const fields = once(() => Object.entries(shape()).map(([key, one]) => [key, read(one)] as const))
      const named = def.unknownKeys === "passthrough" ? "loose" : (def.unknownKeys as "strip" | "strict")
      return { type, fields, otherKeys: part("catchall").type === "never" ? named : part("catchall") }
    }
    case "record":
    case "map":
      return { type, key: part("keyType"), value: part("valueType") }
    case "union":
    case "discriminatedunion":
      return { type: "union", members: parts("options") }
    case "intersection":
      return { type, members: [part("left"), part("right")] }
    case "optional":
    case "nullable":
    case "readonly":
      return { type, inner: part("innerType") }
    case "default":
    case "catch":
      return { type, inner: part("innerType"), value: def.defaultValue as () => unknown }
    case "effects":
      return { type: "effect", inner: part("schema") }
    case "branded":
    case "promise":
      return { type: "brand", inner: part("type") }
    case "pipeline":
      return { type: "pipe", from: part("in"), to: part("out") }
    case "lazy":
      return { type, target: () => read((def.getter as () => Zod3)()) }
    default:
      return { type: type as Scalar }
  }
}

function constraintOf(check: Definition): Constraint {
  const { kind, value } = check
  if (kind === "min" || kind === "max") return { kind, limit: value, isExclusive: check.inclusive === false }
  if (kind === "length") return { kind: "exact", limit: value }
  if (kind === "int") return { kind: "range", name: kind }
  if (kind === "multipleOf") return { kind, divisor: value }
  const name = String(kind).replace("With", "_with")
  return { kind: "format", name, options: check, text: value as string, pattern: check.regex as RegExp }
}
