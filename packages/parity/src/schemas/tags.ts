// Which values of a discriminator's property stand for which alternative.
import { targetOf } from "../documents/references.ts"
import { isObject, type Json, type Schema } from "../json.ts"
import { admits } from "./admits.ts"
import { direct, literalsOf } from "./clauses.ts"
import { armsOf, declaredAs, holdsThroughout, membersOf } from "./members.ts"

export interface Discriminator {
  readonly owner: Json
  readonly key: string
  /** A reference for each tag of `mapping`. That of `defaultMapping` is under `undefined`. */
  readonly mapping: ReadonlyMap<string | undefined, Json>
}

export interface Tagging {
  /** For each alternative, what the discriminator adds to it, if anything. */
  readonly limits: ReadonlyArray<Json | undefined>
  /** Whether the limits and the alternatives say all that the discriminator does. */
  readonly isWhole: boolean
}

/** The schema that a reference stands for. */
export function referredBy(reference: Json): Json | undefined {
  const target = direct(targetOf(reference) ?? false)
  return isObject(target) ? target : undefined
}

export function mappedBy({ mapping }: Discriminator): Array<Json> {
  return [...new Set([...mapping.values()].map(referredBy).filter(isObject))]
}

/** An alternative has the tags that the mapping gives it, and without any its component's name. */
export function taggingOf(
  alternatives: ReadonlyArray<Json>,
  { key, mapping }: Discriminator,
  names: ReadonlyMap<Schema, string>,
): Tagging {
  const entries = [...mapping].map(([tag, reference]) => ({ tag, target: referredBy(reference) }))
  const fallback = entries.find(({ tag }) => tag === undefined)?.target
  let isWhole = entries.every(({ target }) => target && alternatives.includes(target))
  const tags = alternatives.map((schema) => {
    const given = entries.flatMap(({ tag, target }) => (target === schema ? (tag ?? []) : []))
    // Swagger 2 has no mapping, so its generators put a subtype's tag in an extension.
    const stated = schema["x-discriminator-value"] ?? schema["x-ms-discriminator-value"]
    const name = stated === undefined ? names.get(schema) : String(stated)
    const isNamed = given.length === 0 && name !== undefined && !mapping.has(name) && armsOf(schema).length === 0
    const usable = (isNamed ? [name] : given).flatMap((tag) => tagValues(schema, key, tag))
    const isToldApart = (member: Json): boolean =>
      (member.discriminator !== undefined && armsOf(member).length > 0) || listedTags(member, key) !== undefined
    if (
      usable.length < given.length ||
      (usable.length === 0 && schema !== fallback && !holdsThroughout(schema, isToldApart))
    )
      isWhole = false
    return usable
  })
  const having = (values: ReadonlyArray<unknown>): Json => ({
    required: [key],
    properties: { [key]: { enum: values } },
  })
  const limits = alternatives.map((schema, index) => {
    if (schema === fallback)
      return { not: { type: "object", ...having(tags.filter((_, other) => other !== index).flat()) } }
    const own = tags[index] ?? []
    const isSaid = listedTags(schema, key)?.every((value) => own.includes(value))
    return own.length === 0 || isSaid ? undefined : having(own)
  })
  return { limits, isWhole }
}

function declarationsOf(schema: Json, key: string): Array<Schema> {
  return membersOf(schema).map((member) => (declaredAs(member, key) ?? true) as Schema)
}

function listedTags(schema: Json, key: string): Array<unknown> | undefined {
  return literalsOf(declarationsOf(schema, key).flatMap(membersOf))
}

/** A mapping's keys are strings also where the property is a number or a boolean. Empty if the schema admits no reading. */
function tagValues(schema: Json, key: string, tag: string): Array<unknown> {
  const readings = [tag, ...[Number(tag), true, false].filter((value) => String(value) === tag)]
  return readings.filter((value) => declarationsOf(schema, key).every((one) => admits(one, value))).slice(0, 1)
}
