// A property that is `readOnly` is not in what a client sends, and one that is `writeOnly` is not in what it gets.
import { link, targetOf } from "../documents/references.ts"
import { isObject, type Json, listAt, objectAt, type Schema } from "../json.ts"
import { forEachSubschema, mapSubschemas } from "./keywords.ts"
import { declaredAs, holdsThroughout, partsOf } from "./members.ts"

export type Flag = "readOnly" | "writeOnly"

/** In a view: the names that were taken out. It is a key so that views that differ in it are not written alike. */
export const UNSENT = "not sent"
/** Their subschemas describe the same value, so what is not sent is the same in them. */
const IN_PLACE = ["allOf", "anyOf", "oneOf", "then", "else"]
const NONE: ReadonlyArray<string> = []

export function unsentOf(atoms: ReadonlyArray<Json>): Array<string> {
  return atoms.flatMap((atom) => listAt<string>(atom, UNSENT))
}

/** Views of schemas without the properties that have one flag. A schema that leads to none is its own view. */
export class OneWay {
  readonly flag: Flag
  readonly #views = new Map<Json, Map<string, Json>>()
  readonly #seen = new Map<Json, Array<Json>>()
  readonly #affected = new Set<Json>()

  constructor(flag: Flag) {
    this.flag = flag
  }

  viewOf(schema: Schema): Schema {
    if (isObject(schema)) this.#survey(schema, undefined)
    return this.#view(schema, NONE)
  }

  /** Finds what leads to a flag. Only the targets of references are noted, with the targets that refer to them. */
  #survey(root: Json, user: Json | undefined): void {
    const users = this.#seen.get(root)
    if (!users) {
      this.#seen.set(root, user ? [user] : [])
      const visit = (schema: unknown): void => {
        if (!isObject(schema)) return
        if (schema[this.flag] === true) this.#affect(root)
        const target = schema.$ref === undefined ? undefined : targetOf(schema)
        if (isObject(target)) this.#survey(target, root)
        forEachSubschema(schema, visit)
      }
      visit(root)
    } else if (user && this.#affected.has(root)) this.#affect(user)
    else if (user) users.push(user)
  }

  #affect(schema: Json): void {
    if (this.#affected.has(schema)) return
    this.#affected.add(schema)
    for (const user of this.#seen.get(schema) ?? []) this.#affect(user)
  }

  /** `around` has the names that are not sent by the word of the schemas around it. */
  #view(schema: Schema, around: ReadonlyArray<string>): Schema {
    if (!isObject(schema) || (around.length === 0 && this.#isUnaffected(schema))) return schema
    const unsent = [...new Set([...around, ...this.#unsentIn(schema)])].sort()
    const known = this.#views.get(schema) ?? new Map<string, Json>()
    const key = JSON.stringify(unsent)
    if (known.has(key)) return known.get(key) as Json
    const view: Json = {}
    this.#views.set(schema, known.set(key, view))

    const inPlace = new Set([
      ...IN_PLACE.flatMap((keyword) => schema[keyword] ?? []),
      ...Object.values(objectAt(schema, "dependentSchemas")),
    ])
    Object.assign(
      view,
      mapSubschemas(without(schema, unsent), (inner) => this.#view(inner, inPlace.has(inner) ? unsent : NONE)),
    )
    const target = targetOf(schema)
    return target === undefined ? view : link(view, this.#view(target, unsent))
  }

  #isUnaffected(schema: Json): boolean {
    if (this.#seen.has(schema)) return !this.#affected.has(schema)
    let isUnaffected = schema[this.flag] !== true && !this.#affected.has(targetOf(schema) as Json)
    forEachSubschema(schema, (inner) => (isUnaffected &&= !isObject(inner) || this.#isUnaffected(inner)))
    return isUnaffected
  }

  #unsentIn(schema: Json): Array<string> {
    const isFlagged = (property: unknown): boolean => holdsThroughout(property, (one) => one[this.flag] === true)
    return partsOf(schema)
      .flatMap((part) => Object.keys(objectAt(part, "properties")).filter((key) => isFlagged(declaredAs(part, key))))
      .filter((key) => holdsThroughout(schema, (member) => isFlagged(declaredAs(member, key))))
  }
}

function without(schema: Json, unsent: ReadonlyArray<string>): Json {
  if (unsent.length === 0) return schema
  const isSent = (key: string): boolean => !unsent.includes(key)
  const { properties, required, dependentRequired } = schema
  const own = unsent.filter((key) => declaredAs(schema, key) !== undefined)
  return {
    ...schema,
    ...(isObject(properties) && {
      properties: Object.fromEntries(Object.entries(properties).filter(([key]) => isSent(key))),
    }),
    ...(Array.isArray(required) && { required: required.filter(isSent) }),
    ...(isObject(dependentRequired) && {
      dependentRequired: Object.fromEntries(
        Object.keys(dependentRequired).map((key) => [key, listAt<string>(dependentRequired, key).filter(isSent)]),
      ),
    }),
    ...(own.length > 0 && { [UNSENT]: own }),
  }
}
