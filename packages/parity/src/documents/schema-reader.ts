// Brings the schemas of one document to plain JSON Schema 2020-12, which is all that the comparison knows.
import { type Json, listAt, objectAt, pointerTo } from "../json.ts"
import { Discriminators } from "../schemas/discriminators.ts"
import { mendValues } from "./keyword-values.ts"
import { nameOf } from "./parse.ts"
import { link, targetOf } from "./references.ts"
import { upgrade } from "./upgrade.ts"

const NONE: ReadonlyArray<Json> = []

export class SchemaReader {
  readonly #document: Json
  readonly #name: string
  readonly #is30: boolean
  readonly #discriminators: Discriminators
  /** Each schema with a `$dynamicRef`, and a `$ref` to where it starts. */
  readonly #dynamic = new Map<Json, Json>()
  readonly #references: Array<Json> = []
  readonly #dynamicAnchors = new Set<Json>()

  constructor(document: Json, name: string) {
    this.#document = document
    this.#name = name
    this.#is30 = String(document.openapi).startsWith("3.0")
    this.#discriminators = new Discriminators(objectAt(document.components, "schemas"))
  }

  /** Rewrites one schema in place, and gives the references that it makes by other keywords than `$ref`. */
  read(schema: Json, file: { readonly url: URL; readonly data: unknown }): ReadonlyArray<Json> {
    mendValues(
      schema,
      () =>
        `${file.data === this.#document ? this.#name : nameOf(file.url)}: at #${pointerTo(file.data, schema) ?? ""}`,
    )
    upgrade(schema, this.#is30)
    if (schema.$ref !== undefined) this.#references.push(schema)
    if (schema.$dynamicAnchor !== undefined) this.#dynamicAnchors.add(schema)
    const mapped = schema.discriminator === undefined ? NONE : this.#discriminators.add(schema)
    if (schema.$dynamicRef === undefined || this.#dynamic.has(schema)) return mapped
    const start = { $ref: schema.$dynamicRef }
    this.#dynamic.set(schema, start)
    return [...mapped, start]
  }

  /** Does what needs the references linked. */
  finish(): void {
    for (const [schema, start] of this.#dynamic) {
      const anchor = String(start.$ref).split("#")[1]
      const candidates = [...this.#dynamicAnchors].filter(({ $dynamicAnchor }) => $dynamicAnchor === anchor)
      if (targetOf(start) !== undefined && candidates.every((one) => one === targetOf(start))) {
        schema.allOf = [start, ...listAt(schema, "allOf")]
        delete schema.$dynamicRef
      } else {
        // Which one applies depends on the way here. A change in any of them has to show.
        const references = candidates.map((one, index) => [`${anchor} ${index}`, link({ ...start }, one)])
        schema.$defs = { ...objectAt(schema, "$defs"), ...Object.fromEntries(references) }
      }
    }
    this.#discriminators.spellOut(this.#references)
  }
}
