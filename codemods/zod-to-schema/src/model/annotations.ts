import { propertyName, type ts } from "@zod-to-effect/project"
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

/** The `ref` in a schema's outermost metadata, if it has no other name. */
export function refOf(model: Model): Code | undefined {
  let ref: Code | undefined
  beforeGate(model.code, (code) => {
    const entries = outermostEntries(code) ?? []
    if (!entries.some(({ key }) => key === "identifier" || key === "openapi")) ref = splitRef(entries)?.ref
    return code
  })
  return ref
}

/** The schema with the `ref` that `refOf` found as its identifier. */
export function withRefAsIdentifier(model: Model): Model {
  const renamed = (entries: ReadonlyArray<Entry>): ReadonlyArray<Entry> => {
    const split = splitRef(entries)
    return split ? [{ key: "identifier", value: split.ref }, ...split.others] : entries
  }
  const code = beforeGate(model.code, (inner) => {
    const entries = outermostEntries(inner)
    return entries && typeof inner === "object" && inner.kind === "call"
      ? call(inner.callee, { kind: "object", entries: renamed(entries) })
      : inner
  })
  const asClass = model.asClass && { ...model.asClass, annotations: renamed(model.asClass.annotations) }
  return { ...model, code, asClass }
}

function outermostEntries(code: Code): ReadonlyArray<Entry> | undefined {
  const [given] = typeof code === "object" && code.kind === "call" && isMember(code.callee, "annotate") ? code.args : []
  return typeof given === "object" && given.kind === "object" ? given.entries : undefined
}

function splitRef(entries: ReadonlyArray<Entry>): { readonly ref: Code; readonly others: Array<Entry> } | undefined {
  const meta = entries.find(({ key }) => key === "meta")
  const nested = meta?.value
  if (typeof nested !== "object" || nested.kind !== "object") return undefined
  const names = nested.entries.map(({ node }) => propertyName((node as ts.ObjectLiteralElement | undefined)?.name))
  const ref = nested.entries[names.indexOf("ref")]
  // A computed key may be a name too.
  if (!ref || names.includes(undefined)) return undefined
  const rest = nested.entries.filter((entry) => entry !== ref)
  const left = rest.length > 0 ? [{ key: "meta", value: { ...nested, entries: rest } }] : []
  return { ref: ref.value, others: entries.flatMap((entry) => (entry === meta ? left : [entry])) }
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
