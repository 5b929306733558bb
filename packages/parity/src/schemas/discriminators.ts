// Spells out what discriminators mean: each alternative is limited to its tags, and a reference to a parent leads to the
// union of its subtypes. The comparison then needs no cases for them.
import { link, targetOf } from "../documents/references.ts"
import { isObject, type Json, listAt, objectAt, own, type Schema } from "../json.ts"
import { direct } from "./clauses.ts"
import { isConstraint } from "./keywords.ts"
import { armsOf, membersOf, partsOf } from "./members.ts"
import { type Discriminator, mappedBy, referredBy, taggingOf } from "./tags.ts"

/** Discriminator Objects of which a part could not be spelled out. What they map to is in their schema's `$defs`. */
export const partlyRead = new WeakSet<object>()

export class Discriminators {
  readonly #components: Json
  readonly #all = new Map<Json, Discriminator>()
  readonly #names = new Map<Schema, string>()
  /** The components that include a schema. */
  readonly #heirs = new Map<Json, Array<Json>>()
  /** For a parent or a subtype, what a reference to it stands for. */
  readonly #unions = new Map<Json, Json>()
  /** References that mean their target as it is written, as that of a subtype to its parent does. */
  readonly #exact = new Set<Json>()

  constructor(components: Json) {
    this.#components = components
  }

  /** Gives the references of its mapping, to be linked. */
  add(owner: Json): Array<Json> {
    if (this.#all.has(owner)) return []
    const { propertyName, defaultMapping } = owner.discriminator as Json
    const mapping = new Map<string | undefined, Json>(
      Object.entries(objectAt(owner.discriminator, "mapping")).map(([tag, $ref]) => [tag, { $ref }]),
    )
    if (defaultMapping) mapping.set(undefined, { $ref: defaultMapping })
    this.#all.set(owner, { owner, key: propertyName as string, mapping })
    return [...mapping.values()].filter(({ $ref }) => !Object.hasOwn(this.#components, $ref as string))
  }

  /** `references` are all schemas with a `$ref`. */
  spellOut(references: ReadonlyArray<Json>): void {
    if (this.#all.size === 0) return
    this.#readComponents(references)
    // The nearest discriminator decides, so it comes last.
    const all = [...this.#all.values()].sort((a, b) => membersOf(a.owner).length - membersOf(b.owner).length)
    const parents = all.filter(({ owner }) => armsOf(owner).length === 0 && this.#heirs.has(owner))
    for (const parent of parents) this.#readFamily(parent)
    for (const other of all) if (!parents.includes(other)) this.#readUnion(other)
    const uses = references.flatMap((reference) => {
      const union = this.#exact.has(reference) ? undefined : this.#unions.get(referredBy(reference) ?? {})
      return union ? [[reference, union] as const] : []
    })
    for (const [reference, union] of uses) link(reference, union)
  }

  #readComponents(references: ReadonlyArray<Json>): void {
    const mappings = [...this.#all.values()].flatMap(({ mapping }) => [...mapping.values()])
    for (const reference of mappings.filter((one) => targetOf(one) === undefined)) {
      const named = own(this.#components, nameIn(reference) ?? String(reference.$ref))
      if (isObject(named)) link(reference, named)
    }
    for (const [name, component] of Object.entries(this.#components)) {
      const schema = direct(component as Schema)
      if (schema === component || !this.#names.has(schema)) this.#names.set(schema, name)
    }
    // The components of other files.
    for (const reference of references) {
      const schema = String(reference.$ref).startsWith("#") ? undefined : referredBy(reference)
      const name = schema && !this.#names.has(schema) && nameIn(reference)
      if (name) this.#names.set(schema, name)
    }
    for (const schema of new Set([...this.#names.keys(), ...mappings.map(referredBy)].filter(isObject)))
      for (const member of membersOf(schema).slice(1))
        if (this.#all.has(member) && !this.#heirs.get(member)?.push(schema)) this.#heirs.set(member, [schema])
  }

  /** A parent without `oneOf`, whose subtypes include it. */
  #readFamily(discriminator: Discriminator): void {
    const { owner } = discriminator
    const mapped = mappedBy(discriminator)
    // Where subtypes are listed, the parent is abstract, and a component that only wraps it is none of them.
    const heirs = (this.#heirs.get(owner) ?? []).filter((heir) => mapped.length === 0 || wrappedBy(heir) !== owner)
    const isConcrete = mapped.length === 0 && taggingOf([owner], discriminator, this.#names).limits[0] !== undefined
    const family = [...new Set([...(isConcrete ? [owner] : []), ...mapped, ...heirs])]
    const { limits, isWhole } = taggingOf(family, discriminator, this.#names)
    if (!isWhole) partlyRead.add(owner.discriminator as Json)
    const alternatives = family.map((schema, index) => {
      const parts = partsOf(schema)
      for (const part of parts) if (part.$ref !== undefined && partsOf(part).includes(owner)) this.#exact.add(part)
      const references = (parts.includes(owner) ? [schema] : [owner, schema]).map((one) => this.#referenceTo(one))
      return { parts, limit: limits[index], arm: joined([...references, limits[index]]) }
    })
    for (const schema of [owner, ...heirs]) {
      const own = alternatives.filter(({ parts }) => schema === owner || parts.includes(schema))
      // Alternatives that no tag tells apart would hide each other's changes in an `anyOf`.
      const keyword = own.every(({ limit }) => limit) ? "anyOf" : "oneOf"
      const annotations = Object.fromEntries(Object.entries(schema).filter(([key]) => !isConstraint(key)))
      this.#unions.set(schema, { ...annotations, [keyword]: own.map(({ arm }) => arm) })
    }
  }

  /** A schema that lists its alternatives, in `oneOf`, in `anyOf` or only in its mapping. */
  #readUnion(discriminator: Discriminator): void {
    const { owner, key } = discriminator
    const keyword = owner.oneOf ? "oneOf" : "anyOf"
    const { [keyword]: _, discriminator: __, ...rest } = owner
    const base = link(rest, targetOf(owner) ?? true)
    const listed = armsOf(owner)
    const subjects = listed.map((arm) => wrappedBy(arm) ?? referredBy(arm) ?? arm)
    const within = new Set(listed.flatMap(partsOf))
    const unlisted = mappedBy(discriminator).filter((schema) => !within.has(schema) && schema !== owner)
    const { limits, isWhole } = taggingOf([...subjects, ...unlisted], discriminator, this.#names)
    const arms = [...listed, ...(isWhole || listed.length === 0 ? unlisted.map((one) => this.#referenceTo(one)) : [])]
    if (!isWhole || arms.length === 0) {
      partlyRead.add(owner.discriminator as Json)
      const mapped = mappedBy(discriminator).map((schema, index) => [`mapped ${index}`, this.#referenceTo(schema)])
      owner.$defs = { ...objectAt(owner, "$defs"), ...Object.fromEntries(mapped) }
    }
    if (arms.length === 0) return
    for (const [index, arm] of arms.entries()) {
      // An alternative often includes the union that lists it, and means all of it but the list.
      for (const part of partsOf(arm, owner)) if (referredBy(part) === owner) link(part, base)
      // This discriminator gives the tag, whichever one the alternative's parent would.
      const isRetagged = limits[index] && membersOf(arm).some((member) => this.#all.get(member)?.key === key)
      if (isRetagged) for (const member of membersOf(arm)) this.#exact.add(member)
    }
    const others = listAt<Json>(owner, keyword).filter((arm) => !listed.includes(arm))
    owner[keyword] = [...arms.map((arm, index) => joined([arm, limits[index]])), ...others]
  }

  #referenceTo(schema: Json): Json {
    return link({ $ref: `#/components/schemas/${this.#names.get(schema) ?? ""}` }, schema)
  }
}

function nameIn({ $ref }: Json): string | undefined {
  return /#\/(?:components\/schemas|definitions)\/([^/]+)$/.exec(String($ref))?.[1]
}

function joined(schemas: ReadonlyArray<Json | undefined>): Json {
  const allOf = schemas.filter(isObject)
  return allOf.length === 1 ? (allOf[0] as Json) : { allOf }
}

/** The one schema that an `allOf` holds only to annotate it. */
function wrappedBy(schema: Json): Json | undefined {
  const [only, another] = listAt<Json>(schema, "allOf")
  const isBare = Object.keys(schema).every((key) => key === "allOf" || key === "type" || !isConstraint(key))
  return isObject(only) && another === undefined && isBare ? referredBy(only) : undefined
}
