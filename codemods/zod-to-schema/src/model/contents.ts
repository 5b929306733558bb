// Follows Effect code to the part that describes a value, or one of that value's keys or elements.
import type { Unit } from "@zod-to-effect/inventory"
import { childrenOf, type Code, type Entry, walk } from "./code.ts"
import type { Reading } from "./reading.ts"

export type MutableCode = Extract<Code, { kind: "mutable" }>
/** A struct's key, an array or a record: what can be made mutable on its own. */
export type Part = Entry | MutableCode

/** Code, with the unit that it is written in. */
export interface Written<T = Code> {
  readonly unit: Unit
  readonly code: T
}

/** Calls whose result has the type of their first argument, give or take `null` and `undefined`. */
const AROUND = new Set(
  "optional optionalKey NullOr UndefinedOr NullishOr missingAsUndefined optionalOrDefault Struct StructOf strict loose".split(
    " ",
  ),
)
const METHODS = new Set(["pipe", "check", "annotate", "annotateKey"])
const CONVERSIONS = new Set(["transform", "pipeTo", "frozen"])
const MAX_STEPS = 64

export class Contents {
  readonly #readingOf: (unit: Unit) => Reading | undefined

  /** `readingOf` gives nothing for a unit whose code is not being written. */
  constructor(readingOf: (unit: Unit) => Reading | undefined) {
    this.#readingOf = readingOf
  }

  of(unit: Unit): Written | undefined {
    const code = this.#readingOf(unit)?.model?.code
    return code === undefined ? undefined : { unit, code }
  }

  /** The entry of a struct's key, also where it is spread in from another struct. */
  key(value: Written | undefined, name: string, steps = 0): Written<Entry> | undefined {
    const { unit, code } = this.#core(value) ?? {}
    if (!unit || typeof code !== "object" || code.kind !== "object" || steps > MAX_STEPS) return undefined
    for (const entry of code.entries.toReversed()) {
      if (entry.field === name) return { unit, code: entry }
      const spread = entry.isSpread ? this.key({ unit, code: entry.value }, name, steps + 1) : undefined
      if (spread) return spread
    }
    return undefined
  }

  /** The array or record that a value is. */
  collection(value: Written | undefined): Written<MutableCode> | undefined {
    const { unit, code } = this.#core(value) ?? {}
    if (!unit || typeof code !== "object") return undefined
    const found = code.kind === "call" ? code.args.at(-1) : code
    const isIt = typeof found === "object" && found.kind === "mutable" && (found.of === "array") === (found === code)
    return isIt ? { unit, code: found } : undefined
  }

  element({ unit, code: { of, code } }: Written<MutableCode>): Written | undefined {
    if (of === "record") return { unit, code }
    const [element] =
      typeof code === "object" && code.kind === "call" && nameOf(code.callee) === "Array" ? code.args : []
    return element === undefined ? undefined : { unit, code: element }
  }

  /** Every array and record that a value may be or hold, short of those under the keys of a struct. */
  collectionsIn({ unit, code }: Written, seen = new Set<Unit>()): Array<Written<MutableCode>> {
    if (typeof code === "string" || code.kind === "object") return []
    const field = code.kind === "member" ? this.#field({ unit, code }) : undefined
    if (field) return this.collectionsIn(field, seen)
    if (code.kind !== "reference") {
      const inner = childrenOf(code).flatMap((child) => this.collectionsIn({ unit, code: child }, seen))
      return code.kind === "mutable" ? [{ unit, code }, ...inner] : inner
    }
    const codes = seen.has(code.unit) ? [] : this.codesOf(code.unit)
    seen.add(code.unit)
    return codes.flatMap((one) => this.collectionsIn({ unit: code.unit, code: one }, seen))
  }

  /** All the arrays and records that are written in a unit. */
  collectionsOf(unit: Unit): Array<Written<MutableCode>> {
    return this.codesOf(unit)
      .flatMap((root) => [...walk(root)])
      .flatMap((code) => (code.kind === "mutable" ? { unit, code } : []))
  }

  codesOf(unit: Unit): Array<Code> {
    const reading = this.#readingOf(unit)
    return reading?.model ? [reading.model.code, ...reading.overrides.values()] : []
  }

  /** Without the references, checks and wrappers around it. */
  #core(start: Written | undefined): Written | undefined {
    let value = start
    for (let steps = 0; value && steps < MAX_STEPS; steps++) {
      const { unit, code } = value
      if (typeof code === "string") return undefined
      if (code.kind === "reference") value = this.of(code.unit)
      else if (code.kind === "suspend") value = { unit, code: code.body }
      else if (code.kind === "member")
        value = code.name === "fields" ? { unit, code: code.object } : this.#field({ unit, code })
      else if (code.kind !== "call") return value
      else if (AROUND.has(nameOf(code.callee))) value = { unit, code: code.args[0] ?? "" }
      else if (!METHODS.has(nameOf(code.callee)) || typeof code.callee === "string" || code.callee.kind !== "member")
        return value
      else if (code.args.some((step) => CONVERSIONS.has(nameOf(step)))) return undefined
      else value = { unit, code: code.callee.object }
    }
    return undefined
  }

  /** `Other.fields.name`. */
  #field({ unit, code }: Written<Extract<Code, { kind: "member" }>>): Written | undefined {
    const entry = this.key({ unit, code: code.object }, code.name)
    return entry && { unit: entry.unit, code: entry.code.value }
  }
}

function nameOf(code: Code): string {
  if (typeof code === "string") return ""
  return code.kind === "call" ? nameOf(code.callee) : code.kind === "member" || code.kind === "import" ? code.name : ""
}
