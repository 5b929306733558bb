// Resolves every `$ref` of a document once, and brings its schemas to one dialect. Later code only follows links.
import { InputError } from "@zod-to-effect/project/text"
import { isObject, type Json, objectAt, own, type Schema } from "../json.ts"
import { forEachSubschema } from "../schemas/keywords.ts"
import { nameOf, readData } from "./parse.ts"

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

/** A parameter, response or the like, with its references followed. */
export function resolved(value: unknown): Json {
  let part = isObject(value) ? value : {}
  for (let target = targetOf(part); isObject(target); target = targetOf(part)) part = target
  return part
}

interface File {
  readonly url: URL
  readonly data: unknown
  readonly anchors: Map<string, Json>
  readonly pointed: Map<string, unknown>
}

interface Reference {
  readonly holder: Json
  readonly file: File
  readonly isSchema: boolean
  /** It stays unlinked if it leads nowhere. */
  readonly isOptional?: boolean
}

/** Rewrites one schema in place, and gives the references that it makes by other keywords than `$ref`. */
type ReadSchema = (schema: Json, file: Pick<File, "url" | "data">) => ReadonlyArray<Json>

/** Under these keys the keys are the user's own names. */
const MAPS =
  /^(paths|webhooks|responses|content|headers|parameters|requestBodies|pathItems|securitySchemes|encoding|callbacks)$/
const DATA = /^(examples?|links|x-.*)$/

export async function linkDocument(
  document: Json,
  url: URL,
  name: string,
  followsRemote: boolean,
  readSchema: ReadSchema,
): Promise<void> {
  const files = new Map<string, File>([[url.href, { url, data: document, anchors: new Map(), pointed: new Map() }]])
  const references: Array<Reference> = []
  /** The targets of references that have been walked. A second walk of a part does no harm. */
  const seen = new Set(Object.values(objectAt(document.components, "schemas")))

  function visitSchema(schema: unknown, file: File): void {
    if (!isObject(schema)) return
    for (const holder of readSchema(schema, file)) references.push({ holder, file, isSchema: true, isOptional: true })
    if (typeof schema.$ref === "string") references.push({ holder: schema, file, isSchema: true })
    if (typeof schema.$anchor === "string") file.anchors.set(`#${schema.$anchor}`, schema)
    if (typeof schema.$dynamicAnchor === "string") file.anchors.set(`#${schema.$dynamicAnchor}`, schema)
    if (typeof schema.$id === "string") file.anchors.set(schema.$id, schema)
    forEachSubschema(schema, (inner) => visitSchema(inner, file))
  }

  function visit(part: unknown, file: File, isMap: boolean): void {
    if (typeof part !== "object" || part === null) return
    if (isObject(part) && typeof part.$ref === "string") references.push({ holder: part, file, isSchema: false })
    if (!isMap && "in" in part && "name" in part && !/^(path|query|header|cookie)$/.test(String(part.in)))
      throw new InputError(
        `${name}: the parameter ${JSON.stringify(part.name)} is in ${JSON.stringify(part.in)}, not in path, query, header or cookie`,
      )
    for (const key in part) {
      const value = (part as Json)[key]
      if (typeof value !== "object") continue
      if (isMap) visit(value, file, false)
      else if (key === "schema") visitSchema(value, file)
      else if (key === "schemas") for (const schema of Object.values(value ?? {})) visitSchema(schema, file)
      else if (!DATA.test(key)) visit(value, file, MAPS.test(key))
    }
  }

  async function fileFor(address: string, from: File): Promise<File> {
    const target = URL.canParse(address, from.url.href) ? new URL(address, from.url) : undefined
    const known = target && files.get(target.href)
    if (known) return known
    const isLocal = target?.protocol === "file:" && from.url.protocol === "file:" && target.host === ""
    if (!target || (!isLocal && !/^https?:$/.test(target.protocol)))
      throw new InputError(`${name}: the $ref "${address}" cannot be followed`)
    if (!isLocal && !followsRemote)
      throw new InputError(`${name}: the $ref "${address}" is remote. Pass --follow-remote to fetch it`)
    const data = await readData(target).catch((error: Error) => {
      throw new InputError(`${name}: the $ref "${address}" leads nowhere: ${error.message}`)
    })
    files.set(target.href, { url: target, data, anchors: new Map(), pointed: new Map() })
    return files.get(target.href) as File
  }

  visit(document, files.get(url.href) as File, false)
  for (const { holder, file, isSchema, isOptional } of references) {
    const reference = holder.$ref as string
    const [address = "", fragment = ""] = reference.split("#")
    const anchored = file.anchors.get(reference)
    const home =
      anchored || address === ""
        ? file
        : await fileFor(address, file).catch((error) => (isOptional ? undefined : Promise.reject(error)))
    if (!home) continue
    const target = anchored ?? home.pointed.get(fragment) ?? pointTo(home.data, fragment)
    if (!anchored) home.pointed.set(fragment, target)
    if (isOptional && !isObject(target)) continue
    if (!isObject(target) && !(isSchema && typeof target === "boolean"))
      throw new InputError(
        `${file.url.href === url.href ? name : nameOf(file.url)}: the $ref "${reference}" points to nothing`,
      )
    targets.set(holder, target)
    if (seen.has(target)) continue
    seen.add(target)
    if (isSchema) visitSchema(target, home)
    else visit(target, home, false)
  }
  for (const { holder } of references) {
    let hops = 0
    for (let next = targetOf(holder); isObject(next); next = targetOf(next))
      if (++hops > 100) throw new InputError(`${name}: the $ref "${holder.$ref}" only leads back to itself`)
  }
}

function pointTo(data: unknown, fragment: string): unknown {
  if (fragment !== "" && !fragment.startsWith("/")) return undefined
  return fragment
    .split("/")
    .slice(1)
    .reduce((part, token) => own(part, unescape(token).replaceAll("~1", "/").replaceAll("~0", "~")), data)
}

function unescape(token: string): string {
  try {
    return token.includes("%") ? decodeURIComponent(token) : token
  } catch {
    return token
  }
}
