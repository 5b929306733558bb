// The media types of a body, and what is sent as each.
import { schemaOf } from "../documents/operations.ts"
import { type Json, own, type Schema } from "../json.ts"
import type { Severity } from "../report.ts"
import { bytesOf, OCTETS } from "../schemas/formats.ts"
import { membersOf } from "../schemas/members.ts"
import { mayMatter } from "../schemas/remarks.ts"
import { compareDecided, mapAt } from "./decided.ts"
import { compareEncodings } from "./encoding.ts"
import { covers, type MediaType, mediaTypeOf, rangesOf, textOf } from "./media-types.ts"
import { sortsOf } from "./serialization.ts"
import { type Direction, type Finding, severityOf, type Values } from "./values.ts"

interface Entry extends MediaType {
  readonly media: Json
}

export interface Body {
  readonly direction: Direction
  readonly where: string
  /** Whether the client picks the type that it gets, as it does for a response with `Accept`. */
  readonly isNegotiated: boolean
}

const FILE = { type: "string", format: "binary", contentMediaType: OCTETS }

/** `old` and `now` each have a `content`. */
export function compareContent(old: Json, now: Json, body: Body, values: Values): Array<Finding> {
  const { direction, where } = body
  const [before, after] = [entriesOf(old), entriesOf(now)]
  const types = new Map([...before, ...after].map((entry) => [textOf(entry), entry]))
  const essences = new Set([...types.values()].map(({ essence }) => essence))
  // Parameters are part of a type's name only where a side needs them to tell two types apart.
  const isAlone = (type: MediaType): boolean =>
    [before, after].every((side) => side.filter(({ essence }) => essence === type.essence).length < 2)
  const nameOf = (type: MediaType): string => (isAlone(type) ? type.essence : textOf(type))

  return [...types.values()].flatMap((type): Array<Finding> => {
    const [was, is] = [covering(before, type), covering(after, type)]
    const sibling = (side: ReadonlyArray<Entry>): Entry | undefined =>
      isAlone(type) ? side.find(({ essence }) => essence === type.essence) : undefined
    const [one, other] = [was ?? sibling(before), is ?? sibling(after)]
    const findings: Array<Finding> = []
    if (!was || !is) {
      const isLost = was !== undefined
      const released = after.length === 0 ? "breaking" : severityOf(direction, isLost ? "narrows" : "widens")
      findings.push({
        where,
        severity: body.isNegotiated ? negotiated(type, isLost, before, after) : released,
        idSeverity: released,
        message: `${isLost ? "no longer" : "now"} has ${one && other ? textOf(type) : nameOf(type)}`,
      })
    }
    if (!one || !other) return findings
    const place = essences.size > 1 || !isAlone(type) ? `${where} (${nameOf(type)})` : where
    return [
      ...findings,
      ...compareValues(one.media, other.media, type.essence, direction, place, values),
      ...compareEncodings(one.media, other.media, type.essence, direction, place, values),
      ...compareDecided("mediaType", one.media, other.media, place),
    ]
  })
}

function entriesOf(owner: Json): Array<Entry> {
  return [...mapAt(owner, "content")].map(([written, media]) => ({ ...mediaTypeOf(written), media }))
}

/** The most specific entry that applies to `type`. */
function covering(entries: ReadonlyArray<Entry>, type: MediaType): Entry | undefined {
  const rank = ({ essence }: Entry): number => rangesOf(type.essence).indexOf(essence)
  return entries
    .filter((entry) => covers(entry, type))
    .sort((a, b) => rank(a) - rank(b) || b.parameters.size - a.parameters.size)[0]
}

/** A client loses the type that it asked for, and need not ask for a new one. Within a range the server picks. */
function negotiated(type: MediaType, isLost: boolean, old: ReadonlyArray<Entry>, now: ReadonlyArray<Entry>): Severity {
  if (isLost) return now.some((entry) => covers(type, entry)) ? "compatible" : "breaking"
  const isBlurred = old.some((entry) => covers(type, entry) && !now.some((kept) => textOf(kept) === textOf(entry)))
  return isBlurred ? "breaking" : "compatible"
}

/** OpenAPI 3.0 describes any file as a binary string, and 3.1 needs no schema for it. */
function areFiles(schemas: ReadonlyArray<Schema>): boolean {
  const members = schemas.flatMap(membersOf)
  const isFree = (member: Json): boolean =>
    Object.entries(member).every(([key, value]) => !mayMatter(key) || key === "$ref" || own(FILE, key) === value)
  return !schemas.includes(false) && members.some(bytesOf) && members.every(isFree)
}

function compareValues(
  old: Json,
  now: Json,
  essence: string,
  direction: Direction,
  where: string,
  values: Values,
): Array<Finding> {
  const compare = (was: Schema, is: Schema): Array<Finding> =>
    values.compare(was, is, direction, where, false, essence.includes("*") ? undefined : essence)
  if (old.itemSchema === undefined && now.itemSchema === undefined) {
    const schemas = [schemaOf(old), schemaOf(now)] as const
    const isFile = !essence.endsWith("json") && areFiles(schemas)
    const findings = compare(...schemas)
    return isFile ? findings.filter(({ severity }) => severity === "docs") : findings
  }
  // Before 3.2, the schema of a stream often described one item.
  if ([old, now].some((media) => !sortsOf(schemaOf(media)).includes("array")))
    return [{ severity: "unproven", where, message: "an itemSchema cannot be compared with a schema that is no array" }]
  const asList = (media: Json): Schema => ({ type: "array", items: media.itemSchema ?? true, allOf: [schemaOf(media)] })
  return compare(asList(old), asList(now))
}
