// Resolves every `$ref` of a document once, and brings its schemas to one dialect. In schemas later code follows links.
// Any other reference is replaced by what it points to.
import { InputError } from "@zod-to-effect/project/text"
import { isObject, isSameJson, type Json, listAt, objectAt, own, type Schema } from "../json.ts"
import { forEachSubschema } from "../schemas/keywords.ts"
import type { Shape } from "./fields.ts"
import { pointTo, readReferenced, referencedUrl } from "./files.ts"
import { isPlain } from "./keyword-values.ts"
import { nameOf } from "./parse.ts"
import { isAside, readStructure } from "./structure.ts"

const MAX_HOPS = 100
const COMPONENT = /^#\/components\/schemas\/[\w.-]+$/
const targets = new WeakMap<Json, Schema>()

/** What the `$ref` of `holder` points to. */
export function targetOf(holder: Json): Schema | undefined {
  return targets.get(holder)
}

/** Makes the `$ref` of `holder` point to `target`. */
export function link(holder: Json, target: Schema): Json {
  targets.set(holder, target)
  return holder
}

/** A schema with its references followed. */
export function resolved(value: unknown): Json {
  let part = isObject(value) ? value : {}
  for (let target = targetOf(part); isObject(target); target = targetOf(part)) part = target
  return part
}

interface File {
  readonly url: URL
  readonly data: unknown
  readonly anchors: Map<string, Json>
  /** The references in it that have been followed, by their text. */
  readonly followed: Map<string, Schema>
}

interface Reference {
  readonly holder: Json
  readonly file: File
  readonly shape: Shape
  /** It stays unlinked if it leads nowhere. */
  readonly isOptional?: boolean
}

/** Rewrites one schema in place, and gives the references that it makes by other keywords than `$ref`. */
type ReadSchema = (schema: Json, file: Pick<File, "url" | "data">) => ReadonlyArray<Json>

export async function linkDocument(
  document: Json,
  url: URL,
  name: string,
  followsRemote: boolean,
  readSchema: ReadSchema,
): Promise<void> {
  const files = new Map<string, File>([[url.href, { url, data: document, anchors: new Map(), followed: new Map() }]])
  const references: Array<Reference> = []
  /** The targets of references that have been walked. A second walk of a part does no harm. */
  const seen = new Set<unknown>()
  /** Components are read when a reference leads to them. Much of a large document is never reached. */
  const components = new Set(Object.values(objectAt(document.components, "schemas")))
  const main = files.get(url.href) as File
  let hasReadAll = false

  function visitComponents(): void {
    hasReadAll = true
    const unread = [...components].filter((component) => !seen.has(component))
    for (const component of unread) seen.add(component)
    for (const component of unread) visitSchema(component, main)
  }

  function visitSchema(schema: unknown, file: File): void {
    if (!isObject(schema) || isPlain(schema)) return
    for (const holder of readSchema(schema, file)) references.push({ holder, file, shape: "schema", isOptional: true })
    if (typeof schema.$ref === "string") references.push({ holder: schema, file, shape: "schema" })
    if (typeof schema.$anchor === "string") file.anchors.set(`#${schema.$anchor}`, schema)
    if (typeof schema.$dynamicAnchor === "string") file.anchors.set(`#${schema.$dynamicAnchor}`, schema)
    if (typeof schema.$id === "string") file.anchors.set(schema.$id, schema)
    forEachSubschema(schema, (inner) => visitSchema(inner, file))
    if (!hasReadAll && mayReachAnyComponent(schema)) visitComponents()
  }

  const nameOfFile = (file: File): string => (file.url.href === url.href ? name : nameOf(file.url))

  function visit(part: Json, shape: Shape, file: File, start: string): void {
    readStructure(part, shape, start, {
      name: nameOfFile(file),
      onSchema: (schema) => components.has(schema) || visitSchema(schema, file),
      onReference: (holder, inner) => references.push({ holder, file, shape: inner, isOptional: isAside(inner) }),
    })
  }

  async function fileFor(address: string, from: File): Promise<File> {
    const target = referencedUrl(address, from.url, name)
    if (!files.has(target.href)) {
      const data = await readReferenced(address, from.url, name, followsRemote)
      files.set(target.href, { url: target, data, anchors: new Map(), followed: new Map() })
    }
    return files.get(target.href) as File
  }

  visit(document, "document", main, "")
  for (const { holder, file, shape, isOptional } of references) {
    const reference = holder.$ref as string
    const known = file.followed.get(reference)
    if (isObject(known)) {
      targets.set(holder, known)
      continue
    }
    const [address = "", fragment = ""] = reference.split("#")
    const anchored = file.anchors.get(reference)
    const home =
      anchored || address === ""
        ? file
        : await fileFor(address, file).catch((error) => (isOptional ? undefined : Promise.reject(error)))
    if (!home) continue
    const target = anchored ?? pointTo(home.data, fragment)
    if (!isObject(target) && !(shape === "schema" && typeof target === "boolean")) {
      if (isOptional) continue
      throw new InputError(`${nameOfFile(file)}: the $ref "${reference}" points to nothing`)
    }
    targets.set(holder, target)
    file.followed.set(reference, target)
    if (seen.has(target)) continue
    seen.add(target)
    if (shape === "schema") visitSchema(target, home)
    else visit(target as Json, shape, home, fragment.slice(1).replaceAll("/", "."))
  }
  for (const { holder, isOptional } of references) {
    let hops = 0
    for (let next = targetOf(holder); isReference(next) && hops <= MAX_HOPS; next = targetOf(next)) hops++
    if (hops <= MAX_HOPS) continue
    if (!isOptional) throw new InputError(`${name}: the $ref "${holder.$ref}" only leads back to itself`)
    targets.delete(holder)
  }
  for (const { holder, shape } of references) if (shape !== "schema") inline(holder, shape)
}

/** Whether it may depend on a component that no plain reference names, such as a subtype or the holder of an anchor. */
function mayReachAnyComponent(schema: Json): boolean {
  const isIndirect = (reference: unknown): boolean => !COMPONENT.test(String(reference))
  if (schema.$dynamicRef !== undefined || (schema.$ref !== undefined && isIndirect(schema.$ref))) return true
  if (!isObject(schema.discriminator)) return false
  const { mapping, defaultMapping } = schema.discriminator
  const isUnion = listAt(schema, schema.oneOf ? "oneOf" : "anyOf").length > 1
  return !isUnion || defaultMapping !== undefined || Object.values(mapping ?? {}).some(isIndirect)
}

/**
 * Beside a `$ref` only prose counts, except in a path item or a map. Other fields that say something else than the
 * target get a name that OpenAPI does not have, so that a change in them is still seen.
 */
function inline(holder: Json, shape: Shape): void {
  const target = targetOf(holder)
  if (!isObject(target)) return
  if (isReference(target)) inline(target, shape)
  const isMerged = typeof shape === "object" || shape === "pathItem" || shape === "paths" || shape === "responses"
  delete holder.$ref
  targets.delete(holder)
  for (const key in holder) {
    if (isMerged || key === "summary" || key === "description") continue
    if (!isSameJson(holder[key], own(target, key))) holder[`${key} beside a $ref`] = holder[key]
    delete holder[key]
  }
  for (const key in target)
    if (!(key in holder)) holder[key] = target[key]
    else if (!Object.hasOwn(holder, key))
      // Unlike an assignment, this takes `__proto__` for a key like any other.
      Object.defineProperty(holder, key, { value: target[key], enumerable: true, writable: true, configurable: true })
}

function isReference(part: unknown): part is Json {
  return isObject(part) && part.$ref !== undefined
}
