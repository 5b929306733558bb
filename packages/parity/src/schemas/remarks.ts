// What two schemas in one place say differently, apart from the values that they admit.
import { MISFITS, refuseUnread, UNREAD } from "../documents/keyword-values.ts"
import { targetOf } from "../documents/references.ts"
import { IGNORED } from "../documents/upgrade.ts"
import { brief, canonical, isObject, isSameJson, type Json, listAt, objectAt, own, type Schema } from "../json.ts"
import { admits } from "./admits.ts"
import { allowsType, clausesOf } from "./clauses.ts"
import { partlyRead } from "./discriminators.ts"
import { bytesOf, formatNote, isSpelledOut, OCTETS } from "./formats.ts"
import type { Identity } from "./identity.ts"
import { forEachSubschema, holdsSchemas, isConstraint, typeLimitedBy } from "./keywords.ts"
import { type Flag, UNSENT, unsentOf } from "./one-way.ts"
import { isRange } from "./ranges.ts"

export type Note = readonly [severity: "docs" | "unproven", message: string]

/** How the value travels. */
export interface Medium {
  /** The flag of the properties that this message does not carry. */
  readonly unsent: Flag
  /** `undefined` if the media type is not known. */
  readonly isXml: boolean | undefined
}

/** Keywords that only a reader sees, by the message that they share. */
const DOCS: Readonly<Record<string, ReadonlyArray<string>>> = {
  "a schema's title, description or deprecation differs": ["title", "description", "deprecated"],
  "a schema's examples, comment or external documentation differ": ["example", "examples", "$comment", "externalDocs"],
  "a schema's identifier or anchor differs": ["$id", "$anchor", "$dynamicAnchor"],
}
/** Keywords that a server may act on, in a way that is not followed. */
const UNPROVEN = ["$vocabulary", "$recursiveRef", "$recursiveAnchor", "$dynamicRef", "required: true", MISFITS]
/** Values that are known, in a list that may grow. */
const OPEN_ENUM = "x-extensible-enum"
const JUDGED_BELOW =
  "default format contentMediaType contentEncoding readOnly writeOnly nullable $schema discriminator xml"
const ON_WIRE = new Set([...UNPROVEN, ...JUDGED_BELOW.split(" "), "contentSchema", IGNORED, OPEN_ENUM, UNSENT, UNREAD])
const KNOWN = new Set([...Object.values(DOCS).flat(), ...ON_WIRE])
const WALKED = new Set(["properties", "additionalProperties", "items", "allOf", "anyOf", "oneOf"])
/** The dialects whose spellings are read. */
const DIALECT = /^https?:\/\/(json-schema\.org\/|spec\.openapis\.org\/oas\/)/

/** Whether a change in a keyword can be more than `docs`. */
export function mayMatter(key: string): boolean {
  return isConstraint(key) || ON_WIRE.has(key)
}

/** Whether it leads to a keyword that is no constraint, and may still matter. */
export function hasWireNotes(root: Schema): boolean {
  const all = new Set([root].filter(isObject))
  const add = (schema: unknown): unknown => isObject(schema) && all.add(schema)
  for (const schema of all) {
    if (Object.keys(schema).some((key) => ON_WIRE.has(key))) return true
    add(targetOf(schema))
    forEachSubschema(schema, add)
  }
  return false
}

/** `onWire` tells whether two schemas are alike in all that may matter. */
export function notesOn(
  old: Schema,
  now: Schema,
  { unsent, isXml }: Medium,
  constraints: Identity,
  onWire: Identity,
): Array<Note> {
  const sides = [old, now].map((schema) =>
    [...new Set(clausesOf(schema).flatMap(({ atoms }) => atoms))].filter((atom) => !isRange(atom)),
  )
  const [before = [], after = []] = sides
  if (before.length === after.length && before.every((atom, index) => saysTheSame(atom, after[index] as Json)))
    return []
  /** What the members and arms of each side give for a keyword, without repeats. */
  const valuesOf = (key: string, read = (atom: Json): unknown => atom[key]): Array<Array<unknown>> =>
    sides.map((atoms) => [
      ...new Map(
        atoms
          .map(read)
          .filter((value) => value !== undefined)
          .map((value) => [canonical(value), value]),
      ).values(),
    ])
  const differs = (key: string, read = (atom: Json): unknown => atom[key] || undefined): boolean => {
    const [one, other] = valuesOf(key, read).map((values) => values.map(canonical).sort())
    return !isSameJson(one, other)
  }
  const notes: Array<Note> = []
  const note = (matters: boolean, message: string): void => void notes.push([matters ? "unproven" : "docs", message])

  if (componentIn(before) !== componentIn(after)) note(false, "a schema has another component name, or none")
  const present = new Set(sides.flat().flatMap(Object.keys))
  if (present.has(UNREAD) && differs(UNREAD)) refuseUnread(firstUnlike(valuesOf(UNREAD)).findLast(isObject))
  for (const [message, keys] of Object.entries(DOCS))
    if (keys.some((key) => present.has(key) && differs(key))) note(false, message)
  for (const key of UNPROVEN) if (present.has(key) && differs(key)) note(true, `${key} differs`)
  if (
    [...present].some(
      (key) => !KNOWN.has(key) && !isConstraint(key) && !holdsSchemas(key) && differs(key, (atom) => own(atom, key)),
    )
  )
    note(false, "a schema's extensions differ")

  const [was, is] = firstUnlike(valuesOf("default"))
  if ((was === undefined) !== (is === undefined))
    note(false, `a default is ${was === undefined ? "now" : "no longer"} documented`)
  else if (was !== undefined) note(true, `the default was ${brief(was)} and is ${brief(is)}`)

  if (differs(OPEN_ENUM)) {
    const [known = [], kept = []] = sides.map((atoms) =>
      atoms.flatMap((atom) => listAt(atom, OPEN_ENUM).map(canonical)),
    )
    note(unsent === "readOnly" && known.some((value) => !kept.includes(value)), `${OPEN_ENUM} differs`)
  }
  for (const key of present) {
    const [one = [], other = []] = sides.map((atoms) =>
      atoms.filter((atom) => isStray(atom, key)).map((atom) => ({ [key]: atom[key] })),
    )
    // By the letter it limits nothing. Whoever changed its value meant something by it.
    if (!onWire.same({ allOf: one }, { allOf: other }))
      note(one.length > 0 && one.length === other.length, `${key} differs, which does not apply to the schema's type`)
  }

  if (differs(IGNORED))
    note(
      valuesOf(IGNORED).every(({ length }) => length > 0),
      "a limit differs beside a $ref, where OpenAPI 3.0 ignores it",
    )

  const formats = firstUnlike(valuesOf("format"))
  const format = present.has("format") && formatNote(old, now, formats)
  const isRespelled = (values: Array<unknown>, ...spellings: Array<string>): boolean =>
    values.filter(Boolean).length === 1 && spellings.includes(values.find(Boolean) as string) && !differs("", bytesOf)
  if (format) note(format[0] && !isRespelled(formats, "byte", "binary"), format[1])
  if (differs("contentMediaType"))
    note(!isRespelled(firstUnlike(valuesOf("contentMediaType")), OCTETS), "contentMediaType differs")
  const encodings = firstUnlike(
    valuesOf("", (atom) => atom.contentEncoding ?? (atom.format === "byte" ? "base64" : undefined)),
  )
  if (differs("contentEncoding"))
    note(
      encodings.some((one, side) => one !== undefined && !isSpelledOut(sides[side] ?? [])),
      "contentEncoding differs",
    )

  for (const flag of ["readOnly", "writeOnly"]) if (differs(flag)) note(flag === unsent, `${flag} differs`)
  if (differs("nullable"))
    note(!admits(old, null) || !admits(now, null), "nullable differs, which only OpenAPI 3.0 knows")
  if (differs("$schema"))
    note(
      !valuesOf("$schema")
        .flat()
        .every((dialect) => DIALECT.test(String(dialect))),
      "$schema differs",
    )
  if (differs("xml", xmlOf)) note(isXml !== false, "its XML form differs")
  if (differs("discriminator")) {
    const hasUnsentTag = (atom: Json): boolean =>
      unsentOf(sides.flat()).includes(own(atom.discriminator, "propertyName") as string)
    note(
      sides.flat().some((atom) => hasPartlyRead(atom) || hasUnsentTag(atom)),
      "the discriminator differs",
    )
  }

  const areUnlike = (pick: (atom: Json) => Array<unknown>): boolean =>
    !constraints.same({ allOf: before.flatMap(pick) }, { allOf: after.flatMap(pick) })
  if (areUnlike((atom) => (atom.contentSchema === undefined ? [] : [atom.contentSchema])))
    note(true, "contentSchema differs")
  if (areUnlike(looseEndsOf)) note(true, "a schema differs that only a $dynamicRef or a discriminator leads to")
  return notes
}

/** Whether two schemas differ at most in the subschemas that the walk goes on to. Most that lead to a change do. */
function saysTheSame(old: Json, now: Json): boolean {
  for (const key in now) if (!(key in old)) return false
  for (const key in old) {
    // Any other subschema may have a reference, whose target has changed.
    const isSame = holdsSchemas(key) ? WALKED.has(key) && !isStray(old, key) : isSameJson(old[key], now[key])
    if (!isSame || !(key in now)) return false
  }
  return true
}

/** Whether the schema's own type rules out all values that the keyword limits. */
function isStray(schema: Json, key: string): boolean {
  const type = typeLimitedBy(key)
  return type !== undefined && key in schema && !allowsType([{ type: schema.type }], type)
}

export function componentIn(atoms: ReadonlyArray<Json>): string | undefined {
  return (atoms.find(({ $ref }) => $ref !== undefined)?.$ref as string | undefined)?.split("/").at(-1)
}

/** The values that show best how two lists differ: the first of each, or else the first that the other lacks. */
function firstUnlike([before = [], after = []]: Array<Array<unknown>>): [unknown, unknown] {
  const only = (ours: Array<unknown>, theirs: Array<unknown>): unknown =>
    ours.find((one) => !theirs.some((other) => isSameJson(one, other)))
  const unlike: [unknown, unknown] = [only(before, after), only(after, before)]
  return unlike.every((one) => one === undefined) || isSameJson(before[0], after[0]) ? unlike : [before[0], after[0]]
}

/** The XML Object in the spelling of OpenAPI 3.2, without what is only a default. */
function xmlOf({ xml }: Json): unknown {
  const { name, namespace, prefix, attribute, wrapped, nodeType } = isObject(xml) ? xml : ({} as Json)
  const form = [name, namespace, prefix, nodeType ?? (attribute ? "attribute" : wrapped ? "element" : undefined)]
  return form.some((part) => part !== undefined) ? form : undefined
}

function hasPartlyRead({ discriminator }: Json): boolean {
  return isObject(discriminator) && partlyRead.has(discriminator)
}

function looseEndsOf(atom: Json): Array<unknown> {
  const leadsToAll = "$dynamicRef" in atom || hasPartlyRead(atom)
  return Object.values(objectAt(atom, "$defs")).filter((schema) => leadsToAll || own(schema, "$dynamicAnchor"))
}
