import { beforeGate, call, type Code, type Entry, isMember, member } from "./code.ts"
import { factsOf, type Model } from "./model.ts"
import { alone } from "./presence.ts"

/**
 * Zod puts each `.describe()` or `.meta()` on a new schema, and Effect merges annotations into the node. Merging is
 * harmless unless it would change a named component or replace nested metadata; then they go on the key, or on a
 * node of their own.
 */
export function annotate(self: Model, entries: ReadonlyArray<Entry>): Model {
  if (entries.length === 0) return self
  const has = (name: string): boolean => entries.some(({ key }) => key === name)
  const before = self.annotated
  const isNested = has("meta") || has("openapi")
  const needsNode = before !== undefined && ((before.isNested && isNested) || (before.isNamed && has("identifier")))
  const method = before?.isNamed && !needsNode ? "annotateKey" : "annotate"
  const apply = (code: Code): Code => beforeGate(code, (inner) => merged(inner, method, entries))
  const annotated = {
    isNamed: has("identifier") || method === "annotateKey",
    isNested: isNested || (!needsNode && before?.isNested === true),
    isOpenApi: has("openapi") || has("openapiExtends"),
  }
  const base = {
    ...self,
    annotated,
    inner: undefined,
    wrapper: undefined,
    extended: undefined,
    unwrapped: factsOf(self).unwrapped,
  }
  if (needsNode) {
    const presence = self.presence && { ...self.presence, bare: undefined }
    return {
      ...base,
      presence,
      code: apply(alone(self.code)),
      field: undefined,
      asClass: undefined,
      optionalOf: undefined,
      unwrapped: undefined,
      node: undefined,
      members: undefined,
    }
  }
  const asClass =
    method === "annotate" && self.asClass
      ? { ...self.asClass, annotations: mergeEntries(self.asClass.annotations, entries) }
      : undefined
  return { ...base, code: apply(self.code), field: self.field && apply(self.field), asClass }
}

function merged(code: Code, method: string, entries: ReadonlyArray<Entry>): Code {
  if (typeof code !== "string" && code.kind === "call" && isMember(code.callee, method)) {
    const [earlier] = code.args
    if (typeof earlier === "object" && earlier.kind === "object")
      return call(code.callee, { kind: "object", entries: mergeEntries(earlier.entries, entries) })
  }
  return call(member(code, method), { kind: "object", entries })
}

function mergeEntries(earlier: ReadonlyArray<Entry>, later: ReadonlyArray<Entry>): Array<Entry> {
  return [...earlier.filter(({ key }) => !later.some((entry) => entry.key === key)), ...later]
}
