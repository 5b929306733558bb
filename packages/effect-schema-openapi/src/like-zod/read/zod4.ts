// Reads a Zod 4 schema that an Effect one wraps. Its definition is plain data, so this needs no Zod.
import { type Body, type Constraint, type Metadata, once, type Part, type Scalar } from "../part.ts"

type Definition = Readonly<Record<string, never>> & { readonly type: string }

export interface Zod4 {
  readonly _zod: {
    readonly def: Definition
    readonly parent?: Zod4
    readonly innerType: Zod4
    readonly pattern: RegExp
    readonly values?: ReadonlySet<unknown>
    readonly traits: ReadonlySet<string>
  }
  meta?(): Metadata | undefined
}

export function readZod4(schema: Zod4, read: (inner: Zod4) => Part): Part {
  const { def, parent } = schema._zod
  // A schema of zod/mini has no `meta`.
  const registry = (globalThis as { __zod_globalRegistry?: Map<Zod4, Metadata> }).__zod_globalRegistry
  const checks = [...(def.check ? [schema] : []), ...((def.checks ?? []) as Array<Zod4>)]
  return {
    ...bodyOf(schema, read),
    constraints: checks.map((check) => constraintOf(check._zod.def, check === schema)),
    metadata: schema.meta?.() ?? registry?.get(schema),
    parent: parent && read(parent),
  }
}

function bodyOf({ _zod: internals }: Zod4, read: (inner: Zod4) => Part): Body {
  const { def } = internals
  const part = (key: string): Part => read(def[key] as never)
  const parts = (key: string): Array<Part> => (def[key] as unknown as Array<Zod4>).map((one) => read(one))
  switch (def.type) {
    case "literal":
      return { type: "literal", values: def.values as never }
    case "enum":
      return { type: "enum", values: [...(internals.values ?? Object.values(def.entries ?? {}))] }
    case "template_literal":
      return { type: "template", pattern: internals.pattern.source }
    case "array":
      return { type: "array", item: part("element") }
    case "set":
      return { type: "set", item: part("valueType") }
    case "tuple":
      return { type: "tuple", items: parts("items"), rest: def.rest ? part("rest") : undefined }
    case "object": {
      const fields = once(() => Object.entries<Zod4>(def.shape ?? {}).map(([key, one]) => [key, read(one)] as const))
      return { type: "object", fields, otherKeys: def.catchall ? part("catchall") : "strip" }
    }
    case "record":
    case "map": {
      const isPartial = def.partial ?? !(def.keyType as unknown as Zod4)._zod.values
      return {
        type: def.type,
        key: part("keyType"),
        value: part("valueType"),
        isPartial,
        isLoose: def.mode === ("loose" as never),
      }
    }
    case "union":
      return {
        type: def.discriminator ? "taggedUnion" : def.inclusive === (false as never) ? "exclusiveUnion" : "union",
        members: parts("options"),
      }
    case "intersection":
      return { type: "intersection", members: [part("left"), part("right")] }
    case "optional":
    case "nullable":
    case "nonoptional":
    case "readonly":
      return { type: def.type, inner: part("innerType") }
    case "promise":
      return { type: "effect", inner: part("innerType") }
    case "default":
    case "prefault":
      return { type: def.type, inner: part("innerType"), value: () => def.defaultValue }
    case "catch":
      return { type: "catch", inner: part("innerType"), value: def.catchValue as never }
    case "pipe":
      return { type: internals.traits.has("$ZodCodec") ? "codec" : "pipe", from: part("in"), to: part("out") }
    case "lazy":
      return { type: "lazy", target: () => read(internals.innerType) }
    case "success":
      return { type: "boolean" }
    default:
      return { type: def.type as Scalar }
  }
}

function constraintOf(def: Readonly<Record<string, unknown>>, isSchema: boolean): Constraint {
  const name = String(def.format)
  switch (def.check) {
    case "greater_than":
    case "less_than":
      return { kind: def.check === "less_than" ? "max" : "min", limit: def.value, isExclusive: !def.inclusive }
    case "min_length":
    case "min_size":
      return { kind: "min", limit: def.minimum }
    case "max_length":
    case "max_size":
      return { kind: "max", limit: def.maximum }
    case "length_equals":
    case "size_equals":
      return { kind: "exact", limit: def.length ?? def.size }
    case "multiple_of":
      return { kind: "multipleOf", divisor: def.value }
    case "number_format":
      return { kind: "range", name }
    case "mime_type":
      return { kind: "mime", types: def.mime as Array<string> }
    case "string_format":
      // Base64 is tested with another pattern than it is documented with.
      return {
        kind: "format",
        name,
        options: def,
        isSchema,
        pattern: name.startsWith("base64") ? undefined : (def.pattern as RegExp),
      }
    default:
      return { kind: "other" }
  }
}
