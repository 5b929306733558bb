import type { Release } from "@zod-to-effect/inventory"
import { Kept } from "../reasons.ts"
import { call, chain, type Code, type Entry, extra, keyOf, member, options, schema } from "./code.ts"
import {
  type Facts,
  factsOf,
  type FieldPart,
  fromParts,
  type Model,
  type ObjectParts,
  type StructFacts,
} from "./model.ts"
import { alone, fieldCode, onMissingKey, REQUIRED } from "./presence.ts"
import { anySchema, unknownField } from "./unknown-facts.ts"

/** An instance inherits these, so a class could not tell such a field from a missing one. */
const INHERITED = new Set(["pipe", ...Object.getOwnPropertyNames(Object.prototype)])

/** A schema known by its facts, as reached through `code`. */
export function named(facts: Facts, code: Code): Model {
  const { struct, family } = facts
  const spread = (from: Code): Array<FieldPart> => [
    {
      kind: "spread",
      code: from,
      fields: struct?.fields ?? new Map(),
      isOpen: struct?.isOpen ?? true,
      others: struct?.others,
    },
  ]
  const parts: ObjectParts | undefined = struct && {
    fields: spread(family === "shape" ? code : member(code, "fields")),
    otherKeys: struct.otherKeys,
    rest: struct.otherKeys === "catchall" ? member(code, "rest") : struct.otherKeys === "like" ? code : undefined,
    message: facts.isWorded ? null : undefined,
  }
  return { ...factsOf(facts), code, parts }
}

/** A field of another struct. It is already in its field form, which an optional one must shed to be a value. */
export function fieldOf(fields: Code, name: string, facts: Facts): Model {
  return inFieldForm(facts, member(fields, name))
}

export function inFieldForm(facts: Facts, code: Code): Model {
  const mayBeMissing = !facts.presence || onMissingKey(facts.presence, facts.release) !== "fails"
  const presence = facts.presence && { ...facts.presence, bare: undefined }
  return {
    ...named({ ...facts, presence }, mayBeMissing ? alone(code) : withoutMutableKey(facts, code)),
    field: code,
    ...(mayBeMissing && { parts: undefined }),
  }
}

export function withoutMutableKey({ isMutableKey }: Facts, field: Code): Code {
  return isMutableKey ? member(field, "schema") : field
}

export function findField(parts: ReadonlyArray<FieldPart>, name: string, release: Release): Model | undefined {
  const mayHave = (part: FieldPart): boolean =>
    part.kind === "field" ? part.name === name : part.isOpen || part.fields.has(name)
  const [last, earlier] = parts.filter(mayHave).toReversed()
  if (earlier && last?.kind === "spread" && !last.fields.has(name))
    throw new Kept("dynamic", `only run time tells which part of the object has the key \`${name}\``)
  for (const part of parts.toReversed()) {
    if (part.kind === "field") {
      if (part.name === name) return part.model
    } else {
      const facts = part.fields.get(name) ?? (part.isOpen ? (part.others ?? unknownField(release)) : undefined)
      if (facts) return fieldOf(part.origin ?? part.code, name, facts)
    }
  }
  return undefined
}

export function fieldPart(name: string, model: Model): FieldPart {
  return { kind: "field", name, key: keyOf(name), model }
}

/** `{ ...base, ...added }`, without what the compiler refuses: a repeated key, or a key that a later spread replaces. */
export function mergeFields(base: ReadonlyArray<FieldPart>, added: ReadonlyArray<FieldPart>): Array<FieldPart> {
  const merged = [...base]
  const places = new Map(base.flatMap((part, index) => (part.kind === "field" ? [[part.name, index] as const] : [])))
  const indexOf = (name: string | undefined): number => (name === undefined ? -1 : (places.get(name) ?? -1))
  const add = (part: FieldPart): void => {
    if (part.kind === "spread" && !part.isOpen && [...part.fields.keys()].some((name) => indexOf(name) !== -1)) {
      for (const [name, facts] of part.fields) add(fieldPart(name, fieldOf(part.code, name, facts)))
      return
    }
    const index = part.kind === "field" ? indexOf(part.name) : -1
    if (index === -1 && part.kind === "field") places.set(part.name, merged.length)
    if (index === -1) merged.push(part)
    else if (merged.slice(index).some((later) => later.kind === "spread" && later.isOpen))
      throw new Kept("dynamic", "a key is set before and after a spread of unknown fields")
    else merged[index] = part
  }
  added.forEach(add)
  return merged
}

export function structFacts({ fields: parts, otherKeys }: ObjectParts): StructFacts {
  const fields = new Map<string, Facts>()
  for (const part of parts) {
    // Fields that are not known may replace any before them.
    if (part.kind === "spread" && part.others)
      for (const [name, { release }] of fields) fields.set(name, anySchema(release))
    if (part.kind === "spread") for (const [name, facts] of part.fields) fields.set(name, facts)
    else if (part.name !== undefined)
      fields.set(part.name, { ...factsOf(part.model), ...(!part.model.field && { isMutableKey: false }) })
  }
  const [others, more] = parts.flatMap((part) => (part.kind === "spread" && part.others) || [])
  return {
    fields,
    otherKeys,
    others: more ? anySchema(more.release) : others,
    isOpen: parts.some((part) => (part.kind === "spread" ? part.isOpen : part.name === undefined)),
  }
}

export function fieldsCode({ fields, isBroken }: ObjectParts): Code {
  const [only] = fields
  if (only?.kind === "spread" && fields.length === 1 && !only.node) return only.code
  const entries = fields.map((part): Entry =>
    part.kind === "spread"
      ? { value: part.code, isSpread: true, node: part.node }
      : { key: part.key, value: fieldCode(part.model), field: part.name, node: part.node },
  )
  return { kind: "object", entries, isBroken: isBroken ?? false }
}

export function shapeModel(parts: ObjectParts, release: Release): Model {
  return { family: "shape", release, presence: REQUIRED, struct: structFacts(parts), parts, code: fieldsCode(parts) }
}

export function objectModel(parts: ObjectParts, release: Release): Model {
  const struct = structFacts(parts)
  const { otherKeys, message, rest } = parts
  if (message === null) throw new Kept("unsupported", "it inherits the message of another object")
  for (const [name, facts] of struct.fields) {
    const isExposed = name === "__proto__" || (name in Object.prototype && facts.presence?.undefined !== "rejects")
    if (isExposed) throw new Kept("release-quirk", `Zod reads the key "${name}" from the prototype`)
  }

  const fields = fieldsCode(parts)
  const isEmpty = struct.fields.size === 0 && !struct.isOpen
  const plain = call(schema("Struct"), fields)
  // Where all fields come from elsewhere there may be none, and `Schema.Struct({})` takes values that are not objects.
  const mayBeEmpty = !isEmpty && parts.fields.every((part) => part.kind === "spread" && part.isOpen)
  const stripped = isEmpty
    ? extra(release, "EmptyStruct")
    : mayBeEmpty
      ? call(extra(release, "StructOf"), fields)
      : plain
  let code = {
    strip: stripped,
    like: call(extra(release, "StructLike"), rest, fields),
    strict: call(extra(release, "strict"), plain),
    loose: call(extra(release, "loose"), plain),
    catchall: chain(plain, "pipe", call(extra(release, "catchall"), rest)),
  }[otherKeys]
  if (parts.unknownKeyMessage)
    code = call(member(code, "annotate"), options({ messageUnexpectedKey: parts.unknownKeyMessage }))
  if (message) code = chain(code, "pipe", call(extra(release, "withMessage"), message))

  const isClassLike =
    (otherKeys === "strip" || otherKeys === "strict") &&
    !mayBeEmpty &&
    !isEmpty &&
    !parts.isMessageFunction &&
    ![...struct.fields.keys()].some((name) => INHERITED.has(name))
  return {
    family: "object",
    release,
    presence: REQUIRED,
    code,
    struct,
    variants: [struct],
    parts,
    isWorded: message !== undefined,
    isClosed: otherKeys === "strict" || otherKeys === "like",
    ...fromParts([
      ...struct.fields.values(),
      ...parts.fields.map((part) => (part.kind === "spread" ? part.others : undefined)),
    ]),
    asClass: isClassLike ? { struct: code === plain ? fields : code, annotations: [] } : undefined,
  }
}
