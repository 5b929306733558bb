// The state of one handler's translation, and the steps that its rules are made of.
import { type Edit, ts } from "@zod-to-effect/project"
import type { HandlersFile } from "./file.ts"
import type { Flow } from "./flow.ts"
import { NeedsHono, type Source } from "./source.ts"

/** What replaces a node: new text between those of its parts that stay, which keep their order. */
export type Template = ReadonlyArray<string | ts.Node | Done>

/** A part that has been translated already. */
export interface Done {
  readonly node: ts.Node
  readonly edits: ReadonlyArray<Edit>
}

export type Rule = (node: ts.Node, rewriting: Rewriting) => Template | undefined

/** What a handler gives up to compile. */
export interface Concessions {
  /** Its replies do not have the contract's types, or it rests on narrowing that a callback would lose. */
  readonly untyped?: boolean
  /** The types of its variables or bindings do not come from its router. */
  readonly anyEnv?: boolean
  /** It changes its input, or hands it to code that may. */
  readonly mutable?: boolean
  /** The type error that its generator had. */
  readonly withHono?: string
}

export class Rewriting {
  readonly file: HandlersFile
  readonly source: Source
  readonly flow: Flow
  readonly concessions: Concessions
  /** The local names of the parts of the handler's argument. */
  readonly parts = new Map<string, string>()
  readonly #rules: ReadonlyArray<Rule>
  readonly #prelude = new Map<string, string>()
  readonly #taken: Set<string>

  constructor(file: HandlersFile, source: Source, flow: Flow, concessions: Concessions, rules: ReadonlyArray<Rule>) {
    this.file = file
    this.source = source
    this.flow = flow
    this.concessions = concessions
    this.#rules = rules
    this.#taken = new Set(source.words)
  }

  get prelude(): Array<string> {
    return [...this.#prelude].map(([value, name]) => `const ${name} = ${value}`)
  }

  translate(node: ts.Node): Done {
    for (const rule of this.#rules) {
      const template = rule(node, this)
      if (template) return this.fill(node, template)
    }
    const edits: Array<Edit> = []
    ts.forEachChild(node, (child) => void edits.push(...this.translate(child).edits))
    return { node, edits }
  }

  fill(node: ts.Node, template: Template): Done {
    const edits: Array<Edit> = []
    let [start, text] = [node.getStart(), ""]
    for (const piece of template) {
      if (typeof piece === "string") text += piece
      else {
        const done = "edits" in piece ? piece : this.translate(piece)
        edits.push({ start, end: done.node.getStart(), text }, ...done.edits)
        ;[start, text] = [done.node.end, ""]
      }
    }
    return { node, edits: [...edits, { start, end: node.end, text }] }
  }

  /** The name of a part of the handler's argument, such as `payload` or `request`. */
  part(name: string): string {
    const local = this.parts.get(name) ?? this.#free(name)
    this.parts.set(name, local)
    return local
  }

  /** The name of a constant at the top of the generator. Callbacks can use it, although they cannot yield. */
  constant(wanted: string, value: string): string {
    const local = this.#prelude.get(value) ?? this.#free(wanted)
    this.#prelude.set(value, local)
    return local
  }

  /** Yields an effect in the place of `node`, so that its error goes where an exception there went. */
  step(node: ts.Node, effect: Template): Template {
    if (this.source.isNested(node)) throw new NeedsHono(node, "is in a nested function, which cannot yield")
    const yielded = this.flow.isWatched(node)
      ? [`yield* ${this.file.name("orThrow")}(`, ...effect, ")"]
      : ["yield* ", ...effect]
    return ts.isStatement(node) ? yielded : enclosed(node, yielded)
  }

  #free(wanted: string): string {
    let name = wanted
    for (let count = 2; this.#taken.has(name); count++) name = wanted + count
    this.#taken.add(name)
    return name
  }
}

/** In parentheses, unless it is a whole statement. One that begins a statement must not continue the line before. */
export function enclosed(node: ts.Node, template: Template): Template {
  if (ts.isExpressionStatement(node.parent)) return template
  const statement = ts.findAncestor(node, ts.isStatement)
  const isFirst = statement?.getStart() === node.getStart() && "statements" in statement.parent
  return [isFirst ? ";(" : "(", ...template, ")"]
}

export function yields({ edits }: Done): boolean {
  return edits.some(({ text }) => text.includes("yield*"))
}
