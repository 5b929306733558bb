import * as Equal from "effect/Equal"
import { addDefinitions } from "./definitions.ts"
import { type Document, METHODS, type PathItem, type Setter } from "./document.ts"
import { toOpenApi30 } from "./openapi-3-0.ts"
import { handedDown, mapOperations, withPath } from "./paths.ts"
import { isObject, mapValues } from "./traversal.ts"

/** Any OpenAPI document, such as the one that `OpenApi.fromApi` gives for an HttpApi. */
export interface OtherDocument {
  readonly openapi: string
  readonly paths?: object
  readonly components?: object
  readonly security?: ReadonlyArray<object>
  readonly tags?: ReadonlyArray<{ readonly name: string }>
}

/**
 * Adds another document's operations, components and tags. A schema's name that is taken by another gets a number.
 * Schemas of OpenAPI 3.1 are respelled for a document of 3.0.
 */
export function merge(given: OtherDocument): Setter<Document> {
  return (document) => {
    const isLater = given.openapi.startsWith("3.1") && document.openapi.startsWith("3.0")
    const other = isLater ? { ...(respelled(given) as OtherDocument), openapi: document.openapi } : given
    if (other.openapi.slice(0, 3) !== document.openapi.slice(0, 3))
      throw new Error(`An OpenAPI ${other.openapi} document cannot be merged into one of ${document.openapi}`)
    const { schemas: theirs = {}, ...sections } = (other.components ?? {}) as NonNullable<Document["components"]>
    const schemas = { ...document.components?.schemas }
    const update = addDefinitions(schemas, theirs, "#/components/schemas/")
    const components = mapValues(update(sections) as Record<string, object>, (section, kind) =>
      joined((document.components as Record<string, object> | undefined)?.[kind] ?? {}, section, `components.${kind}`),
    )
    const tags = [
      ...(document.tags ?? []),
      ...(other.tags ?? []).filter(({ name }) => !document.tags?.some((tag) => tag.name === name)),
    ]
    const merged: Document = {
      ...document,
      paths: mapValues(document.paths, (item, path) =>
        Object.hasOwn(other.paths ?? {}, path) ? spelledOut(item) : item,
      ),
      components: { ...document.components, ...components, schemas },
      ...(tags.length > 0 && { tags }),
    }
    const security = Equal.equals(other.security ?? [], document.security ?? []) ? undefined : (other.security ?? [])
    return Object.entries(update(other.paths ?? {})).reduce(
      (all, [path, item]) => withPath(all, path, spelledOut(item, security)),
      merged,
    )
  }
}

function respelled(part: unknown, key = "", outer = ""): unknown {
  if (Array.isArray(part)) return part.map((item) => respelled(item))
  // The keys of these are names that the app chose.
  const isNamed = /^(schemas|headers|parameters|responses|requestBodies)$/.test(outer)
  if (!isObject(part) || (!isNamed && /^(examples?|x-.*)$/.test(key))) return part
  const isSchema = outer === "schemas" || (key === "schema" && !isNamed)
  return isSchema ? toOpenApi30(part) : mapValues(part, (inner, name) => respelled(inner, name, key))
}

/** Moves into each operation what would otherwise reach operations of the other document too. */
function spelledOut(given: PathItem, security?: ReadonlyArray<object>): PathItem {
  if (!METHODS.some((method) => given[method])) return given
  const { parameters = [], servers, ...item } = given
  const shared = { ...(security && { security }), ...(servers && { servers }) }
  return mapOperations(handedDown(item, parameters), (operation) => ({ ...shared, ...operation }))
}

function joined(ours: object, theirs: object, where: string): object {
  const [clash] =
    Object.entries(theirs).find(
      ([name, value]) => Object.hasOwn(ours, name) && !Equal.equals(ours[name as keyof object], value),
    ) ?? []
  if (clash !== undefined) throw new Error(`The documents give ${where}.${clash} different meanings`)
  return { ...ours, ...theirs }
}
