// What may stand at one place in an input, according to the old schema and the new one together.
import type { Hints } from "../protocol.ts"

/** What the source of a named schema tells beyond its structure. */
export interface Context extends Hints {
  /** The schemas that it mentions. A callback may parse with them. */
  readonly related: () => ReadonlyArray<unknown>
}

/** How a reader describes one node. */
export interface Sketch {
  /** Another node that sees the same value. */
  also(node: object | undefined): void
  type(name: "string" | "number" | "bigint" | "boolean" | "date" | "anything"): void
  literal(value: unknown): void
  limit(value: unknown): void
  length(value: unknown): void
  pattern(value: unknown): void
  /** Something other than a bound looks at the value. */
  tested(): void
  /** A callback converts it. For a scalar that may be a test too, but it rarely compares an object's fields. */
  converted(): void
  object(fields: ReadonlyArray<readonly [string, object]>, rest?: object, key?: object): void
  /** An object made of others. `settled` are the keys that come from named schemas. */
  merged(fields: ReadonlyArray<readonly [string, object]>, settled: ReadonlySet<string>): void
  list(items: ReadonlyArray<object>, rest?: object, container?: Container): void
}

export interface Reader {
  describe(node: object, sketch: Sketch): void
  accepts(node: object, value: unknown): boolean
  /** What a node's annotated and optional copies share with it. */
  identity(node: object): object
}

export interface Source {
  readonly node: object
  readonly reader: Reader
  readonly context: Context | undefined
}

export type Container = "array" | "set" | "map"

interface Composite {
  /** The node that has this form. */
  readonly source: Source
  /** How many named schemas lie around it on both sides. The inside of each is tried when its own turn comes. */
  names: number
  /** The other side has a form like it. */
  isPaired?: boolean
  readonly fields: Map<string, Array<Source>>
  readonly settled?: ReadonlySet<string>
  readonly rest: Array<Source>
  readonly key: Array<Source>
}

/** A list's fields are its fixed elements, by index. */
export type Form = Composite & { readonly kind: "object" | Container }

export interface Outline {
  readonly types: Set<string>
  readonly literals: Set<unknown>
  readonly limits: Set<number | bigint | Date>
  readonly lengths: Set<number>
  readonly patterns: Set<RegExp>
  readonly contexts: Set<Context>
  readonly forms: Array<Form>
  isTested: boolean
  isRefined: boolean
}

/** The schemas that are verified by name, by their identity. */
export const named = new WeakMap<object, Context>()

const MAX_LENGTH = 20_000

export function outlineOf(sources: ReadonlyArray<Source>): Outline {
  const outline: Outline = {
    types: new Set(),
    literals: new Set(),
    limits: new Set(),
    lengths: new Set(),
    patterns: new Set(),
    contexts: new Set(),
    forms: [],
    isTested: false,
    isRefined: false,
  }
  const seen = new Set<object>()

  function add(form: Form): void {
    const overlap = ({ fields }: Form): number =>
      [...form.fields.keys()].filter((key) => fields.has(key)).length * 2 - fields.size
    const [twin] = outline.forms
      .filter((other) => other.kind === form.kind && other.source.reader !== form.source.reader && !other.isPaired)
      .sort((a, b) => overlap(b) - overlap(a))
    if (!twin) return void outline.forms.push(form)
    twin.isPaired = true
    twin.names = Math.min(twin.names, form.names)
    twin.rest.push(...form.rest)
    twin.key.push(...form.key)
    for (const [key, field] of form.fields) twin.fields.set(key, [...(twin.fields.get(key) ?? []), ...field])
  }

  function visit(given: Source, outer: ReadonlyArray<Context>): void {
    const { node, reader } = given
    if (seen.has(node)) return
    seen.add(node)
    const own = named.get(reader.identity(node))
    const source = { ...given, context: own ?? given.context }
    const around = own && !outer.includes(own) ? [...outer, own] : outer
    const child = (inner: object | undefined): Array<Source> => (inner ? [{ ...source, node: inner }] : [])
    const formOf = (kind: Form["kind"], fields: ReadonlyArray<readonly [string, object]>): Form => ({
      kind,
      source,
      names: around.length,
      fields: new Map(fields.map(([name, field]) => [name, child(field)])),
      rest: [],
      key: [],
    })
    if (source.context) outline.contexts.add(source.context)
    reader.describe(node, {
      also: (inner) => child(inner).forEach((one) => visit(one, around)),
      type: (name) => outline.types.add(name),
      literal: (value) => outline.literals.add(value),
      limit: (value) =>
        (/^(number|bigint)$/.test(typeof value) || value instanceof Date) && outline.limits.add(value as number),
      length: (value) => typeof value === "number" && value <= MAX_LENGTH && outline.lengths.add(Math.floor(value)),
      pattern: (value) => value instanceof RegExp && outline.patterns.add(value),
      tested: () => (outline.isTested = outline.isRefined = true),
      converted: () => (outline.isTested = true),
      object: (fields, rest, key) => add({ ...formOf("object", fields), rest: child(rest), key: child(key) }),
      merged: (fields, settled) => add({ ...formOf("object", fields), settled }),
      list: (items, rest, kind = "array") => add({ ...formOf(kind, Object.entries(items)), rest: child(rest) }),
    })
  }

  for (const source of sources) visit(source, [])
  const [first] = sources
  if (first && outline.types.has("anything") && outline.isTested && outline.forms.length === 0) {
    const related = [...outline.contexts]
      .flatMap((context) => context.related())
      .filter((node) => "safeParse" in Object(node))
    const members = related.map((node): Source => ({ ...first, node: node as object }))
    for (const member of members) visit(member, [...outline.contexts].slice(0, 1))
    // Such a callback hands the value on, and looks for nothing in a scalar itself.
    if (outline.forms.length > 0) outline.isTested = outline.isRefined
    if (members.length > 0)
      outline.forms.push({ kind: "array", source: first, names: 2, fields: new Map(), rest: members, key: [] })
  }
  return outline
}
