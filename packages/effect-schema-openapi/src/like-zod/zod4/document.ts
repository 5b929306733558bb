// Assembles the document of Zod 4's `toJSONSchema`: metadata, references and definitions.
import type { Json } from "../../traversal.ts"
import type { Part } from "../part.ts"
import { defaultKeyword, type Embed, keywordsOf } from "./keywords.ts"
import { transforms } from "./presence.ts"
import { isEarly, type Settings } from "./settings.ts"
import { asKeyNames, listTypes, mergeIntersection } from "./simplify.ts"

type Path = Array<string | number>
export type Override = (context: { jsonSchema: Json; path: Path }) => void

interface Entry {
  readonly part: Part
  readonly path: Path
  /** What the schemas that hold it embed: its body, or a reference to that. */
  readonly slot: Json
  body: Json
  base?: Part | undefined
  name?: string
  isOpen: boolean
  isCyclic?: boolean
  isParent?: boolean
  isSettled?: boolean
}

const META_SCHEMAS: Readonly<Record<string, string>> = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "draft-04": "http://json-schema.org/draft-04/schema#",
}

export class Zod4Document {
  readonly #settings: Settings
  readonly #override: Override | undefined
  readonly #entries = new Map<Part, Entry>()

  constructor(settings: Settings, override: Override | undefined) {
    this.#settings = settings
    this.#override = override
  }

  write(part: Part, cycles: "ref" | "throw"): Json {
    const { since, target } = this.#settings
    const root = this.#enter(part, [])
    const entries = [...this.#entries.values()]
    if (cycles === "throw" && entries.some(({ isCyclic }) => isCyclic))
      throw new Error('Cycle detected. Set the `cycles` parameter to `"ref"` to resolve cyclical schemas with defs.')
    const holder = target === "draft-2020-12" ? "$defs" : "definitions"
    this.#extract(root, holder)
    for (const entry of entries.toReversed()) this.#settle(entry)
    if (since("4.5")) this.#simplify(entries)

    const withoutId = ({ body, part: { metadata } }: Entry): Json => {
      const { id, ...rest } = body
      return since("4.4") && id === metadata?.id ? rest : body
    }
    const named = entries.filter(({ name }) => name !== undefined)
    const document = {
      $schema: META_SCHEMAS[target],
      ...(root.name === undefined ? withoutId(root) : root.slot),
      ...(named.length > 0 && { [holder]: Object.fromEntries(named.map((entry) => [entry.name, withoutId(entry)])) }),
    }
    try {
      return JSON.parse(JSON.stringify(document))
    } catch (cause) {
      throw new Error("Error converting schema to JSON.", { cause })
    }
  }

  #enter(part: Part, path: Path): Entry {
    const known = this.#entries.get(part)
    if (known) return Object.assign(known, { isCyclic: known.isCyclic || known.isOpen })
    const { since, io } = this.#settings
    const slot: Json = {}
    const entry: Entry = { part, path, slot, body: slot, isOpen: true }
    this.#entries.set(part, entry)
    const embed: Embed = (inner, ...steps) => this.#enter(inner, [...path, ...steps]).slot
    // Before 4.3 a copy says nothing but its metadata, and gets the rest from its parent.
    const isSpelled = !part.parent || since("4.3")
    const { own, base } = isSpelled ? keywordsOf(part, embed, this.#settings) : { own: {}, base: undefined }
    if (part.parent) this.#enter(part.parent, path).isParent = true
    entry.base = base ?? part.parent
    entry.isOpen = false
    Object.assign(slot, own, part.metadata)
    if (io === "output") return entry
    if (("default" in slot || "examples" in slot) && transforms(part, since))
      for (const key of ["default", "examples"]) delete slot[key]
    const filled = isSpelled && part.type === "prefault" ? defaultKeyword(part.value(), this.#settings) : {}
    if ("default" in filled && (filled.default || since("4.4"))) slot.default ??= filled.default
    return entry
  }

  /** Leaves a reference in place of each schema that has an id or holds itself. */
  #extract(root: Entry, holder: string): void {
    const { since } = this.#settings
    let unnamed = 0
    for (const entry of this.#entries.values()) {
      const { slot, part, isCyclic } = entry
      if (slot.$ref || !(entry === root || part.metadata?.id || isCyclic)) continue
      entry.body = { ...slot }
      if (entry !== root || (slot.id && since("4.5"))) entry.name = String(slot.id ?? `__schema${unnamed++}`)
      const step = since("4.5") ? entry.name?.replaceAll("~", "~0").replaceAll("/", "~1") : entry.name
      for (const key of Object.keys(slot)) delete slot[key]
      slot.$ref = step === undefined ? "#" : `#/${holder}/${step}`
    }
  }

  /** Gives a wrapper or a copy the keywords of the schema that it stands on. */
  #settle(entry: Entry): void {
    if (entry.isSettled) return
    entry.isSettled = true
    const { body, part } = entry
    const isLayered = this.#settings.since("4.3")
    const [base, parent] = [entry.base, isLayered ? part.parent : undefined].map((one) => one && this.#entries.get(one))
    const drop = (isDropped: (key: string) => boolean): void => {
      for (const key of Object.keys(body)) if (key !== "$ref" && key !== "allOf" && isDropped(key)) delete body[key]
    }
    const dropSaidBy = (other: Entry): void =>
      drop((key) => key in other.body && JSON.stringify(body[key]) === JSON.stringify(other.body[key]))
    if (base) {
      const own = { ...body }
      this.#settle(base)
      if (base.slot.$ref && isEarly(this.#settings)) body.allOf = [...((body.allOf ?? []) as Array<Json>), base.slot]
      else Object.assign(body, base.slot, own)
      if (base === parent) drop((key) => !(key in own))
      if (isLayered && base.body !== base.slot) dropSaidBy(base)
    }
    if (parent && parent !== base) {
      this.#settle(parent)
      if (parent.slot.$ref) body.$ref = parent.slot.$ref
      if (parent.body !== parent.slot) dropSaidBy(parent)
    }
    if (isLayered || !entry.isParent) this.#override?.({ jsonSchema: body, path: entry.path })
  }

  #simplify(entries: ReadonlyArray<Entry>): void {
    const { since, target } = this.#settings
    if (target !== "openapi-3.0") for (const { body } of entries) listTypes(body)
    for (const { body } of entries) {
      const followed = new Set<Json>()
      const resolve = (slot: Json): Json | undefined =>
        followed.has(slot)
          ? undefined
          : followed.add(slot) && entries.find((one) => one.slot === slot && one.body !== slot)?.body
      if (body.propertyNames && since("4.5.4")) body.propertyNames = asKeyNames(body.propertyNames as Json, resolve)
    }
    // A wrapper has the very list of the intersection inside it. Inner ones come first.
    const lists = entries.filter(({ part }) => part.type === "intersection").map(({ body }) => body.allOf)
    for (const list of lists.toReversed())
      for (const { body } of entries) if (list !== undefined && body.allOf === list) mergeIntersection(body)
  }
}
