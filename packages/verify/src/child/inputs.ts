// Builds whole inputs: a valid one, with one thing made wrong at a time, or several valid values changed at once.
import { mayBeExcused } from "./allowances.ts"
import { type Random, seeded } from "./determinism.ts"
import { type Form, type Outline, outlineOf, type Source } from "./outline.ts"
import { probesOf } from "./probes.ts"

type Found = { readonly value: unknown } | undefined
type Entries = Array<readonly [string, unknown]>

const MAX_INPUTS = 5000
const MAX_DEPTH = 8
const SHUFFLED = 40
const SAMPLED_MEMBERS = 3

export function inputsFor(sources: ReadonlyArray<Source>, seed: number): Array<unknown> {
  const root = Place.of(sources, seed)
  const random = seeded(seed)
  const inputs = [
    ...root.variants([]),
    ...Array.from({ length: root.holdsTestedForm() ? SHUFFLED : 0 }, () => root.random(random, 3)?.value),
  ]
  return inputs.length <= MAX_INPUTS
    ? inputs
    : inputs.filter((_, index) => index < 100 || random() < MAX_INPUTS / inputs.length)
}

/** One place in an input. The first source is the one that decides what is valid there. */
class Place {
  static readonly #known = new WeakMap<object, WeakMap<object, Place>>()
  /** How often a search has met a place that was being searched. Such a search may do better later. */
  static #cycles = 0
  readonly #sources: ReadonlyArray<Source>
  readonly #seed: number
  readonly #outline: Outline
  readonly #bases = new Map<Form, Entries>()
  readonly #unfit = new Map<Form, Entries>()
  #probes: Array<unknown> | undefined
  #valid: Array<unknown> | undefined
  #least: Found
  #isSearching = false
  #searches = 0
  #hasNone = false

  private constructor(sources: ReadonlyArray<Source>, seed: number) {
    this.#sources = sources
    this.#seed = seed
    this.#outline = outlineOf(sources)
  }

  static of(sources: ReadonlyArray<Source>, seed: number): Place {
    const [first, last] = [sources[0]?.node, sources.at(-1)?.node] as [object, object]
    const byLast = Place.#known.get(first) ?? new WeakMap<object, Place>()
    const place = byLast.get(last) ?? new Place(sources, seed)
    Place.#known.set(first, byLast.set(last, place))
    return place
  }

  holdsTestedForm(): boolean {
    return this.#outline.isRefined && this.#outline.forms.length > 0
  }

  /** Values for this place: its probes, and each of its forms with one thing changed. */
  *variants(outer: ReadonlyArray<Place>): Generator<unknown> {
    const isDeep = outer.length < MAX_DEPTH && !outer.includes(this)
    let covered = 0
    for (const form of this.#outline.forms) {
      // The members of a named union have their turn with it. A few show here that it is the right union.
      const isCovered = outer.length > 0 && form.names > 1 && (form.isPaired || this.#outline.types.has("anything"))
      if (isCovered && ++covered > SAMPLED_MEMBERS) continue
      const [least, full] = [this.#base(form), this.#full(form, 2)]
      yield build(form, least)
      if (!full.every(([key, value], index) => key === least[index]?.[0] && value === least[index][1]))
        yield build(form, full)
      if (isDeep && form.names <= (outer.length > 0 ? 0 : this.#outline.isRefined ? 2 : 1))
        for (const entries of this.#changes(form, least, full, [...outer, this])) yield build(form, entries)
    }
    const { forms, types, literals } = this.#outline
    const isOnlyNamed = types.size + literals.size === 0 && forms.length > 0 && forms.every(({ names }) => names > 0)
    if (outer.length > 0 && isOnlyNamed) return yield* [undefined, null, "a", {}]
    yield* this.#allProbes()
    if (forms.length > 0 && outer.length < 2) yield new Date(0)
  }

  /** A value whose parts are each valid, picked by chance. Refinements that compare fields need these. */
  random(random: Random, depth: number): Found {
    const valid = (this.#valid ??= this.#allProbes().filter((value) => this.#accepts(value)))
    const { forms } = this.#outline
    if (depth === 0) return this.#smallest()
    const form = random() < 0.8 || valid.length === 0 ? forms[Math.floor(random() * forms.length)] : undefined
    // Early values are likelier, so that two fields are sometimes equal.
    if (!form) return valid.length === 0 ? undefined : { value: valid[Math.floor(random() ** 3 * valid.length)] }
    const entry = (key: string, sources: Array<Source>): Entries => {
      const found = this.#child(sources).random(random, depth - 1)
      return found && (found.value !== undefined || form.kind !== "object") ? [[key, found.value]] : []
    }
    const others = this.#otherKeys(form, Math.floor(random() * 4)).flatMap((key) => entry(key, form.rest))
    const fields = [...form.fields].flatMap(([key, sources]) =>
      random() < 0.35 && this.#mayOmit(form, sources) ? [] : entry(key, sources),
    )
    return { value: build(form, [...fields, ...others]) }
  }

  *#changes(form: Form, least: Entries, full: Entries, outer: ReadonlyArray<Place>): Generator<Entries> {
    const isObject = form.kind === "object"
    const withValue = (key: string, value: unknown): Entries => replaced(least, [[key, value]])
    yield [...full, ["unexpected", 1]]
    if (isObject) yield* [full.toReversed(), withValue("unexpected", undefined)]
    if (isObject && outer.length === 1) yield withValue("__proto__", least[0]?.[1] ?? "a")
    const mayShare = isObject && !outer.some((place) => place.#outline.isRefined)
    const rows: Array<Entries> = []
    for (const [key, sources] of form.fields) {
      if (form.settled?.has(key)) continue
      const present = least.find(([name]) => name === key)
      if (present) yield least.filter((entry) => entry !== present)
      if (this.#outline.isRefined) yield full.filter(([name]) => name !== key)
      const child = this.#child(sources)
      // An optional key's first valid value goes alone, since a transformation may ignore it beside other keys.
      let row = present ? 0 : -1
      for (const value of child.variants(outer)) {
        if (present && value === present[1]) continue
        const isShared = mayShare && child.#accepts(value) && !mayBeExcused(value) && row++ >= 0
        if (isShared) (rows[row - 1] ??= []).push([key, value])
        else yield withValue(key, value)
      }
    }
    for (const row of rows) {
      const together = replaced(least, row)
      yield* row.length === 1 || this.#fits(form, together) ? [together] : row.map((entry) => withValue(...entry))
    }
    if (form.rest.length === 0) return

    const rest = this.#child(form.rest)
    const item = rest.#smallest()?.value
    const fixed = least.filter(([key]) => form.fields.has(key))
    const [key = "a"] = this.#otherKeys(form, 1)
    for (const value of rest.variants(outer)) yield withValue(key, value)
    for (const count of new Set([
      0,
      2,
      ...[...this.#outline.lengths].flatMap((length) => [length, length + 1, length - 1]),
    ]))
      yield [
        ...fixed,
        ...this.#otherKeys(form, count).map(
          (other, index) => [other, form.kind === "set" ? rest.#nth(index) : item] as const,
        ),
      ]
    for (const other of form.key.length > 0 ? this.#child(form.key).#allProbes() : [])
      if (typeof other === "string" || typeof other === "number") yield withValue(`${other}`, item)
  }

  /** The least that the form needs. */
  #base(form: Form): Entries {
    const known = this.#bases.get(form)
    if (known) return known
    const failed = this.#unfit.get(form)
    if (failed) return failed
    const cycles = Place.#cycles
    const needed = [...form.fields].filter(([, sources]) => !this.#mayOmit(form, sources))
    const fields: Entries = needed.map(([key, sources]) => [key, this.#child(sources).#smallest()?.value])
    for (const entries of this.#candidates(form, fields)) {
      if (!this.#fits(form, entries)) continue
      this.#bases.set(form, entries)
      return entries
    }
    if (cycles === Place.#cycles) this.#unfit.set(form, fields)
    return fields
  }

  #fits(form: Form, entries: Entries): boolean {
    const value = build(form, entries)
    const { node, reader } = form.source
    return this.#accepts(value) && (node === this.#sources[0]?.node || reader.accepts(node, value))
  }

  *#candidates(form: Form, fields: Entries): Generator<Entries> {
    yield fields
    const rest = form.rest.length > 0 ? this.#child(form.rest) : undefined
    for (const count of rest ? [1, ...this.#outline.lengths, 50] : [])
      yield [...fields, ...this.#otherKeys(form, count).map((key, index) => [key, rest && rest.#nth(index)] as const)]
    if (this.#isSearching && !this.#outline.isTested) return
    // A refinement of a record may ask for a key by name.
    for (const context of rest && form.kind === "object" ? this.#outline.contexts : [])
      for (const key of context.literals) yield replaced(fields, [[`${key}`, rest && rest.#nth(0)]])
    const full = this.#full(form, 0)
    for (const entry of full) if (!fields.some(([key]) => key === entry[0])) yield [...fields, entry]
    yield full
    const random = seeded(this.#seed)
    for (let attempt = 0; attempt < SHUFFLED && this.#outline.isTested && form.kind === "object"; attempt++)
      yield Object.entries(Object(this.random(random, 2)?.value))
  }

  /** Every field that can be given a value, and one other key or element. */
  #full(form: Form, depth: number): Entries {
    const entry = (key: string, sources: Array<Source>): Entries => {
      const found = this.#child(sources).#largest(depth)
      return found ? [[key, found.value]] : []
    }
    const others = this.#otherKeys(form, Math.max(1, Math.min(...this.#outline.lengths, 1e9) % 1e9))
    return [
      ...[...form.fields].flatMap(([key, sources]) => entry(key, sources)),
      ...others.flatMap((key) => entry(key, form.rest)),
    ]
  }

  /** A small valid value, and `undefined` or `null` only if there is no other. */
  #smallest(): Found {
    if (this.#isSearching) Place.#cycles++
    if (this.#least || this.#isSearching || this.#hasNone) return this.#least
    const cycles = Place.#cycles
    this.#isSearching = true
    const fromForms = (): Found => {
      for (const form of this.#outline.forms) {
        const entries = this.#base(form)
        if (this.#bases.has(form)) return { value: build(form, entries) }
      }
      return undefined
    }
    const first = (test: (value: unknown) => boolean): Found => {
      const index = this.#allProbes().findIndex((value) => test(value) && this.#accepts(value))
      return index === -1 ? undefined : { value: this.#allProbes()[index] }
    }
    this.#least = fromForms() ?? first((value) => value != null) ?? first((value) => value == null)
    this.#isSearching = false
    this.#hasNone = cycles === Place.#cycles || ++this.#searches > 2
    return this.#least
  }

  #largest(depth: number): Found {
    const [form] = depth > 0 ? this.#outline.forms : []
    const value = form && build(form, this.#full(form, depth - 1))
    return form && this.#accepts(value) ? { value } : this.#smallest()
  }

  /** Valid values that differ from each other, for as long as there are such. */
  #nth(index: number): unknown {
    if (index === 0 || this.#outline.forms.length > 0) return this.#smallest()?.value
    this.#valid ??= this.#allProbes().filter((value) => this.#accepts(value))
    return this.#valid[index % this.#valid.length]
  }

  #otherKeys(form: Form, count: number): Array<string> {
    if (form.rest.length === 0 || count <= 0) return []
    const keys = form.key.length > 0 ? this.#child(form.key) : undefined
    const generated = (index: number): string =>
      form.kind === "object" ? `k${count - index}` : `${form.fields.size + index}`
    const isFree = !keys || keys.#accepts("k1")
    return [
      ...new Set(Array.from({ length: count }, (_, index) => (isFree ? generated(index) : String(keys.#nth(index))))),
    ]
  }

  #mayOmit(form: Form, sources: Array<Source>): boolean {
    const isForeign = sources[0]?.reader !== form.source.reader
    const child = this.#child(sources)
    return form.kind === "object" && (isForeign || (!child.#outline.types.has("anything") && child.#accepts(undefined)))
  }

  #allProbes(): Array<unknown> {
    return (this.#probes ??= probesOf(this.#outline, (value) => this.#accepts(value), this.#seed))
  }

  #accepts(value: unknown): boolean {
    const reader = this.#sources[0]?.reader
    return this.#sources.some((source) => source.reader === reader && reader.accepts(source.node, value))
  }

  #child(sources: ReadonlyArray<Source>): Place {
    return Place.of(sources, this.#seed)
  }
}

function replaced(entries: Entries, changes: Entries): Entries {
  return [...new Map([...entries, ...changes])]
}

function build({ kind }: Form, entries: Entries): unknown {
  if (kind === "object") return Object.fromEntries(entries)
  const items = entries.map(([, value]) => value)
  if (kind === "map") return new Map(items.length < 2 ? [] : [[items[0], items[1]]])
  return kind === "set" ? new Set(items) : items
}
