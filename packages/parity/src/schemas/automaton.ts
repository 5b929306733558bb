// Regular expressions as automata that read a string once from the left. A state is a formula over places in the
// expression, which lets a lookahead be a plain "and". Lookbehinds, word boundaries and backreferences are refused.
import { type AST, RegExpParser } from "@eslint-community/regexpp"
import { TooComplex } from "./clauses.ts"
import { compilePattern } from "./patterns.ts"

export interface State {
  readonly id: number
  readonly kind: "yes" | "no" | "end" | "char" | "or" | "and" | "not"
  readonly parts: ReadonlyArray<State>
  readonly test?: RegExp
  readonly next?: () => State
  readonly steps: Map<string, State>
}

/** What must match the rest of the string. It is told whether nothing has been read yet. */
type Rest = (isAtStart: boolean) => State

const MAX_STATES = 200_000
/** Beside ASCII, one of each kind of character that classes such as `\s` and `.` tell apart. */
const OTHERS = ["é", "\u00a0", "\u2028", "中", "😀"]
const ASCII = `a0A-._ ${String.fromCharCode(...Array.from({ length: 128 }, (_, index) => (index + 33) % 128))}`

export class Automata {
  /** Set when a class names Unicode properties, for which the alphabet holds only samples. */
  isApproximate = false
  readonly #formulas = new Map<string, State>()
  readonly #tests = new Map<string, RegExp>()
  readonly #characters = new Set([...ASCII, ...OTHERS])
  #count = 0
  readonly #yes = this.#state("yes")
  readonly #no = this.#state("no")
  readonly #end = this.#state("end")

  /** The state that accepts the strings in which `pattern` finds a match. */
  search(pattern: string): State {
    const unicode = compilePattern(pattern)?.unicode
    if (unicode === undefined) throw new TooComplex()
    const { alternatives } = new RegExpParser().parsePattern(pattern, 0, pattern.length, { unicode })
    const here = this.#alternatives(alternatives, () => this.#yes, unicode ? "u" : "")
    const skip = this.#char(/[^]/u, () => anywhere(false))
    const anywhere = (isAtStart: boolean): State =>
      here(false) === this.#no ? here(isAtStart) : this.#join("or", [here(isAtStart), skip])
    return anywhere(true)
  }

  /** One character for each way in which the patterns so far can tell characters apart. */
  alphabet(): Array<string> {
    const bySignature = new Map<string, string>()
    for (const character of this.#characters) {
      const signature = [...this.#tests.values()].map((test) => Number(test.test(character))).join("")
      if (!bySignature.has(signature)) bySignature.set(signature, character)
    }
    return [...bySignature.values()]
  }

  step(state: State, character: string): State {
    let result = state.steps.get(character)
    if (!result) {
      const parts = state.parts.map((part) => this.step(part, character))
      if (state.kind === "or" || state.kind === "and") result = this.#join(state.kind, parts)
      else if (state.kind === "not") result = this.#not(parts[0] as State)
      else result = state.kind === "yes" ? state : state.next && state.test?.test(character) ? state.next() : this.#no
      state.steps.set(character, result)
    }
    return result
  }

  accepts({ kind, parts }: State): boolean {
    if (kind === "or") return parts.some((part) => this.accepts(part))
    if (kind === "and") return parts.every((part) => this.accepts(part))
    return kind === "not" ? !this.accepts(parts[0] as State) : kind === "yes" || kind === "end"
  }

  #alternatives(alternatives: ReadonlyArray<AST.Alternative>, rest: Rest, flags: string): Rest {
    const options = alternatives.map(({ elements }) =>
      elements.reduceRight((after, element) => this.#element(element, after, flags), rest),
    )
    return remembered((isAtStart) =>
      this.#join(
        "or",
        options.map((option) => option(isAtStart)),
      ),
    )
  }

  #element(element: AST.Element, rest: Rest, flags: string): Rest {
    switch (element.type) {
      case "Group":
        if (element.modifiers) throw new TooComplex()
        return this.#alternatives(element.alternatives, rest, flags)
      case "CapturingGroup":
        return this.#alternatives(element.alternatives, rest, flags)
      case "Quantifier":
        return this.#repeated(element, 0, rest, flags)
      case "Assertion": {
        if (element.kind === "start") return (isAtStart) => (isAtStart ? rest(true) : this.#no)
        if (element.kind === "end") return (isAtStart) => (this.accepts(rest(isAtStart)) ? this.#end : this.#no)
        if (element.kind !== "lookahead") throw new TooComplex()
        const ahead = this.#alternatives(element.alternatives, () => this.#yes, flags)
        return remembered((isAtStart) =>
          this.#join("and", [element.negate ? this.#not(ahead(isAtStart)) : ahead(isAtStart), rest(isAtStart)]),
        )
      }
      case "Backreference":
        throw new TooComplex()
      default: {
        const state = this.#char(this.#testFor(element, flags), () => rest(false))
        return () => state
      }
    }
  }

  #repeated(quantifier: AST.Quantifier, count: number, rest: Rest, flags: string): Rest {
    const { min, max, element } = quantifier
    if (count === max) return rest
    const isLoop = count >= min && max === Infinity
    if (isLoop && mayBeEmpty(element)) throw new TooComplex()
    let following: Rest | undefined
    const again: Rest = (isAtStart) =>
      (isLoop ? self : (following ??= this.#repeated(quantifier, count + 1, rest, flags)))(isAtStart)
    const once = this.#element(element, again, flags)
    const self = remembered((isAtStart) =>
      count < min ? once(isAtStart) : this.#join("or", [rest(isAtStart), once(isAtStart)]),
    )
    return self
  }

  #testFor(element: AST.Element, flags: string): RegExp {
    const parts = element.type === "CharacterClass" ? element.elements : [element]
    for (const part of parts) {
      const ends =
        part.type === "Character"
          ? [part.value]
          : part.type === "CharacterClassRange"
            ? [part.min.value, part.max.value]
            : []
      for (const code of ends.flatMap((end) => [end - 1, end, end + 1]))
        if (code > 127 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff))
          this.#characters.add(String.fromCodePoint(code))
      if (part.type === "CharacterSet" && part.kind === "property") this.isApproximate = true
    }
    const source =
      element.type === "Character"
        ? `\\u${flags ? `{${element.value.toString(16)}}` : element.value.toString(16).padStart(4, "0")}`
        : element.raw
    const test = this.#tests.get(flags + source) ?? new RegExp(source, flags)
    this.#tests.set(flags + source, test)
    return test
  }

  #char(test: RegExp, next: () => State): State {
    return { ...this.#state("char"), test, next }
  }

  #not(state: State): State {
    if (state.kind === "not") return state.parts[0] as State
    return state === this.#yes ? this.#no : state === this.#no ? this.#yes : this.#formula("not", [state])
  }

  #join(kind: "or" | "and", given: ReadonlyArray<State>): State {
    const [neutral, decisive] = kind === "or" ? [this.#no, this.#yes] : [this.#yes, this.#no]
    const parts = [
      ...new Set(given.flatMap((state) => (state.kind === kind ? state.parts : state === neutral ? [] : [state]))),
    ]
    if (parts.includes(decisive)) return decisive
    return parts.length < 2
      ? (parts[0] ?? neutral)
      : this.#formula(
          kind,
          parts.sort((a, b) => a.id - b.id),
        )
  }

  #formula(kind: State["kind"], parts: ReadonlyArray<State>): State {
    const key = kind + parts.map(({ id }) => id).join()
    const state = this.#formulas.get(key) ?? this.#state(kind, parts)
    this.#formulas.set(key, state)
    return state
  }

  #state(kind: State["kind"], parts: ReadonlyArray<State> = []): State {
    if (this.#count > MAX_STATES) throw new TooComplex()
    return { id: this.#count++, kind, parts, steps: new Map() }
  }
}

function remembered(rest: Rest): Rest {
  const states: Array<State | undefined> = []
  return (isAtStart) => (states[Number(isAtStart)] ??= rest(isAtStart))
}

function mayBeEmpty(element: AST.Element): boolean {
  if (element.type === "Quantifier") return element.min === 0 || mayBeEmpty(element.element)
  if (element.type !== "Group" && element.type !== "CapturingGroup") return element.type === "Assertion"
  return element.alternatives.some(({ elements }) => elements.every(mayBeEmpty))
}
