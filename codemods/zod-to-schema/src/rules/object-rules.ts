import type { ts } from "@zod-to-effect/project"
import { annotate } from "../model/annotations.ts"
import { call, chain, effect, entriesOf, extra, list, member, options, schema, sequence, text } from "../model/code.ts"
import { factsOf, type FieldPart, fromParts, type Model, type ObjectParts } from "../model/model.ts"
import {
  fieldOf,
  fieldPart,
  fieldsCode,
  findField,
  mergeFields,
  named,
  objectModel,
  structFacts,
  withoutMutableKey,
} from "../model/objects.ts"
import { isOrdinary, lateBound, presenceOf, valueCode } from "../model/presence.ts"
import { anySchema } from "../model/unknown-facts.ts"
import { optional, optionalOnce, refined } from "../model/wrappers.ts"
import { excerpt, Kept, StillReading } from "../reasons.ts"
import { literalsModel } from "./literal-rules.ts"
import { argument, readParams, typeMessage, typeParams, withDescription } from "./params.ts"
import type { Call, ConstructorRule, MethodRule, RuleTable } from "./rule.ts"
import { nonOptional } from "./wrapper-rules.ts"

function object(site: Call, otherKeys: ObjectParts["otherKeys"]): Model {
  const { reader, release, args } = site
  const shape = args[0] ? partsOf(reader.shape(args[0], release), site) : { fields: [], isBroken: false }
  const params = typeParams(site, args[1])
  const message = typeMessage(params)
  const unknownKeyMessage =
    release.major === 4 && otherKeys === "strict" && !params.message?.isFunction ? message : undefined
  const parts = {
    fields: shape.fields,
    isBroken: shape.isBroken,
    otherKeys,
    message,
    unknownKeyMessage,
    isMessageFunction: params.message?.isFunction,
  }
  return withDescription(objectModel(parts, release), params, reader.constants.valueOf(params.nodes.description))
}

export function partsOf(self: Model, { node, name }: { readonly node: ts.Node; readonly name: string }): ObjectParts {
  if (self.settled) throw new StillReading(node)
  if (!self.parts)
    throw new Kept("unsupported", `\`.${name}\` is used on an object whose fields the Effect form does not show`, node)
  return self.parts
}

/** An object made from `self`. Zod 3 carries the description over, and Zod 4 drops it. */
function reshaped(self: Model, site: Call, changes: (parts: ObjectParts) => Partial<ObjectParts>): Model {
  const { release, node, name } = site
  if (self.struct?.isRefined)
    throw new Kept("release-quirk", `releases disagree on what \`.${name}()\` does with refinements`, node)
  if (self.annotated?.isOpenApi && name === "catchall") {
    throw new Kept(
      "unsupported",
      `\`.${name}()\` after \`.openapi()\` is documented in a way that Effect cannot state`,
      node,
    )
  }
  const parts = partsOf(self, site)
  const model = objectModel({ ...parts, ...changes(parts) }, release)
  const described =
    release.major === 4 || !self.description || name === "merge" ? model : withInherited(model, self, site)
  // The document of such an object refers to the one that it extends, and has that one's metadata.
  if (!self.annotated?.isOpenApi || name !== "extend") return described
  const parent = self.extended ?? self.code
  return { ...annotate(described, entriesOf({ openapiExtends: parent })), extended: parent }
}

export function withInherited(model: Model, { description }: Model, { node }: Call): Model {
  if (typeof description !== "string")
    throw new Kept("dynamic", "it inherits a description that is not a constant", node)
  return { ...annotate(model, entriesOf({ description: text(description) })), description }
}

function extend(self: Model, site: Call): Model {
  const { release, name } = site
  const added = partsOf(site.reader.shape(argument(site, 0), release), site)
  const keepsChecks = self.struct?.isRefined && (name === "safeExtend" || release.since("4.3.1"))
  const extended = (base: Model): Model =>
    reshaped(base, site, ({ fields, isBroken }) => ({
      fields: mergeFields(fields, added.fields),
      isBroken: isBroken || added.isBroken,
    }))
  if (!keepsChecks || !self.struct || self.isWorded) return extended(self)
  if (name === "extend" && [...structFacts(added).fields.keys()].some((key) => self.struct?.fields.has(key)))
    throw new Kept("unsupported", "`.extend()` replaces a key of a refined object, so Zod throws", site.node)
  // `mapFields` forgets what an object does with other keys, and would keep a name that is on its last check.
  if (self.parts && (self.struct.otherKeys !== "strip" || self.annotated)) {
    const unchecked = extended({ ...self, struct: { ...self.struct, isRefined: false } })
    return refined(unchecked, (code) => chain(code, "pipe", call(extra(release, "withChecksOf"), self.code)), true)
  }
  if (self.struct.otherKeys !== "strip") return extended(self)
  const inherited: FieldPart = {
    kind: "spread",
    code: "fields",
    fields: self.struct.fields,
    isOpen: self.struct.isOpen,
  }
  const parts = { ...added, fields: mergeFields([inherited], added.fields) }
  const code = call(
    member(self.code, "mapFields"),
    sequence("(fields) => (", fieldsCode(parts), ")"),
    options({ unsafePreserveChecks: "true" }),
  )
  if (/\bfields\b/.test(argument(site, 0).getText()))
    throw new Kept("unsupported", "the added fields use the name `fields`", site.node)
  const struct = { ...structFacts(parts), isRefined: true }
  return {
    family: "object",
    release,
    presence: self.presence,
    code,
    struct,
    variants: [struct],
    ...fromParts(struct.fields.values()),
    asClass: { struct: code, annotations: [] },
  }
}

function merge(self: Model, site: Call): Model {
  const node = argument(site, 0)
  const other = site.reader.schemaOrShape(node, site.release)
  // In zod/mini it is another name for `extend`.
  if (other.family === "shape") return extend(self, site)
  if (other.struct?.isRefined)
    throw new Kept("release-quirk", "releases disagree on what `.merge()` does with refinements", node)
  const { fields, otherKeys, rest, isBroken } = partsOf(other, site)
  return reshaped(self, site, (parts) => ({
    fields: mergeFields(parts.fields, fields),
    otherKeys,
    rest,
    isBroken: isBroken || parts.isBroken,
    ...(site.release.major === 3 && { message: undefined, unknownKeyMessage: undefined }),
  }))
}

/** The keys that a mask such as `{ id: true }` selects, in its order. */
function maskOf({ struct }: Model, { reader, release }: Call, node: ts.Expression): Array<string> {
  const mask = reader.constants.valueOf(reader.fixed(node))
  if (typeof mask !== "object" || mask === null)
    throw new Kept("dynamic", `the mask ${excerpt(node)} is not a constant`, node)
  const stray = Object.keys(mask).find((name) => struct && !struct.isOpen && !struct.fields.has(name))
  if (stray !== undefined && release.major === 4)
    throw new Kept("unsupported", `the object has no key \`${stray}\`, so Zod throws`, node)
  return Object.entries(mask).flatMap(([name, isSet]) => (isSet ? [name] : []))
}

function pick(self: Model, site: Call): Model {
  const names = maskOf(self, site, argument(site, 0))
  return reshaped(self, site, ({ fields }) => ({
    fields: names.flatMap((name) => {
      const written = fields.findLast((part) => part.kind === "field" && part.name === name)
      const model = findField(fields, name, site.release)
      return written ?? (model ? fieldPart(name, model) : [])
    }),
  }))
}

function omit(self: Model, site: Call): Model {
  const names = maskOf(self, site, argument(site, 0))
  const without = (part: FieldPart): Array<FieldPart> => {
    if (part.kind === "field") return part.name !== undefined && names.includes(part.name) ? [] : [part]
    const gone = names.filter((name) => part.isOpen || part.fields.has(name))
    const fields = new Map([...part.fields].filter(([name]) => !names.includes(name)))
    return [
      gone.length === 0
        ? part
        : {
            ...part,
            fields,
            origin: part.origin ?? part.code,
            code: call(member(effect("Struct"), "omit"), part.code, list(gone.map(text))),
          },
    ]
  }
  return reshaped(self, site, ({ fields }) => ({ fields: fields.flatMap(without) }))
}

/** Changes the fields that the mask selects, or all. Inherited ones are overridden in place, which keeps their order. */
function mapFields(
  self: Model,
  site: Call,
  change: (field: Model) => Model,
  inBulk?: (part: Extract<FieldPart, { kind: "spread" }>) => FieldPart,
): Model {
  const mask = site.args[0] && maskOf(self, site, site.args[0])
  const mapped = (part: FieldPart): Array<FieldPart> => {
    if (part.kind === "field")
      return [!mask || mask.includes(part.name ?? "") ? { ...part, model: change(part.model) } : part]
    const isBulk = !mask && inBulk
    if (part.isOpen && !isBulk && !mask?.every((name) => part.fields.has(name)))
      throw new Kept("dynamic", `\`.${site.name}()\` is used on fields that are not known`, site.node)
    const overrides = [...part.fields].flatMap(([name, facts]) => {
      const before = fieldOf(part.origin ?? part.code, name, facts)
      const after = !mask || mask.includes(name) ? change(before) : before
      return after === before || (isBulk && (isLate(part) || (after.optionalOf && !after.isWorded)))
        ? []
        : [fieldPart(name, after)]
    })
    return [isBulk ? inBulk(part) : part, ...overrides]
  }
  return reshaped(self, site, ({ fields }) => {
    const changed = fields.map(mapped).reduce(mergeFields, [])
    return { fields: changed, isBroken: self.parts?.isBroken || changed.length > 2 }
  })
}

/** Whether `Schema.optional` would be wrong for some of the fields that are not known by name. */
function isLate({ others }: Extract<FieldPart, { kind: "spread" }>): boolean {
  return others !== undefined && !optional(named(others, "")).optionalOf
}

function partial(self: Model, site: Call): Model {
  return mapFields(self, site, optionalOnce, (part) => ({
    ...part,
    origin: undefined,
    code: isLate(part)
      ? lateBound(site.release, "asOptionalFields", part.code)
      : call(member(effect("Struct"), "map"), part.code, schema("optional")),
    others: part.others && anySchema(site.release),
    fields: new Map(
      [...part.fields].map(([name, facts]) => [
        name,
        isLate(part) ? anySchema(site.release) : factsOf(optional(fieldOf(part.code, name, facts))),
      ]),
    ),
  }))
}

/** Zod 3 takes the optional wrappers off, and Zod 4 adds one that rejects `undefined`. */
function required(field: Model): Model {
  if (field.release.major === 4) {
    const { presence, converts, normalizes, isOpaque } = field
    const isNeverUndefined = isOrdinary(field) && presence?.null === "rejects" && !converts && !normalizes && !isOpaque
    if (!isNeverUndefined) return nonOptional(field)
    return field.inner ? { ...field, innerAsWritten: field } : field
  }
  if (field.wrapper === "optional" && field.inner) return required(field.inner)
  if (field.optionalOf && field.field) return required(unwrapped(field))
  if (presenceOf(field).optOut)
    throw new Kept("unsupported", "`.required()` is used on a field that is optional in a roundabout way")
  return field
}

function allRequired(self: Model, site: Call): Model {
  const { release } = site
  const isOpen = self.struct?.isOpen && release.major === 4 && !site.args[0]
  if (!isOpen) return mapFields(self, site, required)
  return reshaped(self, site, (parts) => {
    const code = lateBound(release, "asRequiredFields", fieldsCode(parts))
    const fields = new Map([...structFacts(parts).fields.keys()].map((name) => [name, anySchema(release)]))
    return { fields: [{ kind: "spread", code, fields, isOpen: true, others: anySchema(release) }] }
  })
}

function unwrapped(model: Model): Model {
  const { optionalOf, field, isWorded } = model
  if (!optionalOf || !field || optionalOf.optionalOf || isWorded)
    throw new Kept("unsupported", "`.required()` is used on a field that is optional twice, or has a message")
  return named(optionalOf, call(schema("required"), withoutMutableKey(model, field)))
}

function unknownKeys(name: string, otherKeys: ObjectParts["otherKeys"], major?: 3 | 4): MethodRule {
  return {
    names: name === "passthrough" ? [name, "nonstrict"] : [name],
    on: ["object"],
    example: `z.object({ a: z.string() }).${name}()`,
    ...(major && { major }),
    read: (self, site) =>
      reshaped(self, site, (parts) => {
        // Zod 4 takes no message here.
        const given = site.release.major === 3 ? readParams(site, site.args[0], []).message?.code : undefined
        const inherited =
          site.release.major === 4 && !parts.isMessageFunction ? (parts.message ?? undefined) : parts.unknownKeyMessage
        // In Zod 3 a catchall wins over any mode that is set later.
        if (site.release.major === 3 && parts.otherKeys === "catchall") return {}
        if (site.release.major === 3 && parts.otherKeys === "like")
          throw new Kept("dynamic", `\`.${name}()\` is used on an object that may have a catchall`, site.node)
        return {
          otherKeys,
          rest: undefined,
          unknownKeyMessage: otherKeys === "strict" ? (given ?? inherited) : undefined,
        }
      }),
  }
}

function constructor(name: string, otherKeys: ObjectParts["otherKeys"], major?: 4): ConstructorRule {
  return {
    names: [name],
    example: `z.${name}({ a: z.string() })`,
    ...(major && { major }),
    read: (site) => object(site, otherKeys),
  }
}

const BASE = "z.object({ a: z.string(), b: z.number().optional() })"

export const objectRules: RuleTable = {
  title: "Objects",
  constructors: [
    constructor("object", "strip"),
    constructor("strictObject", "strict"),
    constructor("looseObject", "loose", 4),
  ],
  methods: [
    unknownKeys("strict", "strict"),
    unknownKeys("passthrough", "loose"),
    unknownKeys("loose", "loose", 4),
    unknownKeys("strip", "strip"),
    {
      names: ["catchall"],
      on: ["object"],
      example: "z.object({ a: z.string() }).catchall(z.number())",
      read(self, site) {
        const rest = site.reader.schema(argument(site, 0))
        if (/\bnever\(\)$/.test(argument(site, 0).getText()))
          return reshaped(self, site, () => (site.release.major === 4 ? { otherKeys: "strict" } : {}))
        return {
          ...reshaped(self, site, () => ({ otherKeys: "catchall", rest: valueCode(rest) })),
          ...fromParts([self, rest]),
        }
      },
    },
    {
      names: ["extend", "safeExtend", "augment"],
      on: ["object"],
      example: `${BASE}.extend({ c: z.boolean() })`,
      read: extend,
    },
    { names: ["merge"], on: ["object"], example: `${BASE}.merge(z.object({ c: z.boolean() }))`, read: merge },
    { names: ["pick"], on: ["object"], example: `${BASE}.pick({ a: true })`, read: pick },
    { names: ["omit"], on: ["object"], example: `${BASE}.omit({ a: true })`, read: omit },
    { names: ["partial"], on: ["object"], example: `${BASE}.partial()`, read: partial },
    {
      names: ["required"],
      on: ["object"],
      example: `${BASE}.required()`,
      read: allRequired,
    },
    {
      names: ["keyof"],
      on: ["object"],
      example: `${BASE}.keyof()`,
      read(self, site) {
        const { fields, isOpen } = self.struct ?? structFacts(partsOf(self, site))
        if (isOpen) throw new Kept("dynamic", "`.keyof()` is used on fields that are not known", site.node)
        return literalsModel(self, Object.keys(Object.fromEntries(fields)))
      },
    },
  ],
}
