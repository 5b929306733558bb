import { indentationAt, isFunction, type Module, quoted, type Style, ts, unwrap } from "@zod-to-effect/project"
import { call, type Code, effect, type Entry, isName, list, member, schema, text } from "../model/code.ts"
import type { Placement } from "./comments.ts"
import { builders, printer, utils } from "prettier/doc"

export type Doc = builders.Doc
type Open = Extract<Code, { kind: "import" | "reference" | "mutable" | "suspend" }>
type Literal = Extract<Code, { kind: "object" | "array" }>

const MANY_KEYS = 3
const METHODS = new Set(["annotate", "annotateKey", "check", "pipe"])

const { align, breakParent, group, hardline, ifBreak, indent, join, line, literalline, softline } = builders

/** What the layout leaves to its caller. */
export interface Resolver {
  /** Plainer code for a node that depends on names or decisions. */
  resolve(code: Open): Code
  /** The parts of `node` that are printed as something else, in order and not overlapping. */
  replacementsIn(node: ts.Node): ReadonlyArray<{ readonly start: number; readonly end: number; readonly code: Code }>
  isMutable(entry: Entry): boolean
  /** Text without width that goes in front of an entry. */
  mark(entry: Entry): string
}

/** Lays code out as a formatter would, in the style of its file. */
export class Layout {
  readonly #module: Module
  readonly #style: Style
  readonly #resolver: Resolver
  readonly #comments: Placement | undefined
  readonly #commented = new Set<ts.Node>()

  constructor(module: Module, style: Style, resolver: Resolver, comments?: Placement) {
    this.#module = module
    this.#style = style
    this.#resolver = resolver
    this.#comments = comments
  }

  /** The text of `doc`, for a place that starts at `position` in the file. */
  render(doc: Doc, position: number): string {
    const { text } = this.#module
    const { width, indent: unit, newline } = this.#style
    const base = indentationAt(text, position)
    const lead = base + "x".repeat(position - text.lastIndexOf("\n", position - 1) - 1 - base.length)
    const options = { printWidth: width, useTabs: unit === "\t", tabWidth: unit === "\t" ? 4 : unit.length }
    return printer
      .printDocToString([lead, align(base, doc)], options)
      .formatted.slice(lead.length)
      .replaceAll("\n", newline)
  }

  doc(code: Code): Doc {
    if (typeof code === "string") return code
    switch (code.kind) {
      case "sequence":
        return code.parts.map((part) => this.doc(part))
      case "string":
        return quoted(code.value, this.#style)
      case "source":
        return this.#source(code.node)
      case "member":
        return [this.#operand(code.object), isName(code.name) ? `.${code.name}` : `[${quoted(code.name, this.#style)}]`]
      case "call":
        return this.#call(code)
      case "object":
        return this.#fields(code)
      case "array":
        return this.#literal(code)
      case "conditional":
        return group([
          this.doc(code.test),
          indent([line, "? ", align(2, this.doc(code.whenTrue)), line, ": ", align(2, this.doc(code.whenFalse))]),
        ])
      case "cast":
        return [this.#operand(code.code), ` ${code.name} `, this.doc(code.type)]
      default:
        return this.doc(this.#resolver.resolve(code))
    }
  }

  /** An expression with comments above it. Without the brackets, a line break after `return` would end the statement. */
  expression(code: Code, comments: ReadonlyArray<ts.CommentRange>): Doc {
    const above = comments.map((comment) => [this.comment(comment), hardline])
    return above.length > 0 ? ["(", indent([hardline, above, this.doc(code)]), hardline, ")"] : this.doc(code)
  }

  comment({ pos, end }: ts.CommentRange): Doc {
    return this.#lines(pos, end, indentationAt(this.#module.text, pos), [])
  }

  /** A chain of methods that does not fit breaks before each method, unless something in it breaks anyway. */
  #call(whole: Extract<Code, { kind: "call" }>): Doc {
    const links: Array<readonly [string, ReadonlyArray<Code>]> = []
    let head: Code = whole
    while (typeof head === "object" && head.kind === "call" && isMethod(head.callee)) {
      links.unshift([head.callee.name, head.args])
      head = head.callee.object
    }
    if (links.length < 2) return [this.#operand(whole.callee), this.#arguments(whole.args, whole.mayBreak)]
    const [start, calls] = [this.#operand(head), links.map(([name, args]): Doc => [`.${name}`, this.#arguments(args)])]
    return utils.willBreak([start, calls])
      ? [start, calls]
      : group([start, indent(calls.map((one) => [softline, one]))])
  }

  #operand(code: Code): Doc {
    const isLoose =
      typeof code !== "string" &&
      (code.kind === "conditional" ||
        code.kind === "cast" ||
        (code.kind === "source" && !ts.isLeftHandSideExpression(code.node)))
    return isLoose ? ["(", this.doc(code), ")"] : this.doc(code)
  }

  #arguments(args: ReadonlyArray<Code>, mayBreak = false): Doc {
    const docs = args.map((arg) => this.doc(arg))
    const [first] = args
    const last = args.at(-1)
    const isShort = (arg: Code): boolean =>
      typeof arg === "string" ||
      arg.kind === "string" ||
      arg.kind === "import" ||
      arg.kind === "reference" ||
      arg.kind === "member" ||
      (arg.kind === "source" && arg.node.getWidth() < 30 && !isBracketed(arg))
    const isHugged =
      last !== undefined &&
      isBracketed(last) &&
      (args.slice(0, -1).every(isShort) ||
        (args.length === 2 && typeof first === "object" && (first.kind === "object" || first.kind === "array")))
    if (last === undefined || isHugged || (args.length === 1 && isShort(last) && !mayBreak))
      return ["(", join(", ", docs), ")"]
    return group(["(", indent([softline, join([",", line], docs)]), this.#comma(), softline, ")"])
  }

  /** Many mutable keys are named in one list, which leaves the fields as easy to read as they were. */
  #fields(code: Literal): Doc {
    const mutable = code.entries.filter((entry) => this.#resolver.isMutable(entry))
    if (mutable.length < MANY_KEYS) return this.#literal(code, new Set(mutable))
    const others = code.entries.filter((entry) => !mutable.includes(entry))
    const isByException = others.length < mutable.length && others.every(({ field }) => field !== undefined)
    const named = isByException ? others : mutable
    const keys = named.length === 0 ? [] : [list(named.map(({ field }) => text(field as string)))]
    const callee = member(effect("Struct"), named.length === 0 ? "map" : isByException ? "mapOmit" : "mapPick")
    const rest = [...keys, schema("mutableKey")].map((one) => [", ", this.doc(one)])
    return [this.doc(callee), "(", this.#literal(code), rest, ")"]
  }

  #literal({ kind, entries, isBroken }: Literal, mutable?: ReadonlySet<Entry>): Doc {
    const [open, close, pad] = kind === "object" ? ["{", "}", line] : ["[", "]", softline]
    if (entries.length === 0) return [open, close]
    const rows = entries.map((entry, index): Doc => {
      const { node } = entry
      const comments = node && !this.#commented.has(node) ? this.#comments?.byEntry.get(node) : undefined
      if (node) this.#commented.add(node)
      const isAfterGap = index > 0 && node && /^[^\n]*\n\s*\n/.test(this.#module.text.slice(node.pos, node.getStart()))
      return [
        index === 0 ? "" : isAfterGap ? [hardline, hardline] : line,
        (comments?.leading ?? []).map((comment) => [this.comment(comment), hardline]),
        this.#resolver.mark(entry),
        this.#entry(entry, mutable?.has(entry) ?? false),
        index === entries.length - 1 ? this.#comma() : ",",
        (comments?.trailing ?? []).map((comment) => [" ", this.comment(comment), breakParent]),
        (comments?.closing ?? []).map((comment) => [hardline, this.comment(comment)]),
      ]
    })
    return group([open, indent([pad, rows]), pad, close], { shouldBreak: isBroken === true })
  }

  #entry(entry: Entry, isMutable: boolean): Doc {
    if (entry.isSpread) return ["...", this.#operand(entry.value)]
    const value = this.doc(isMutable ? call(schema("mutableKey"), entry.value) : entry.value)
    if (entry.key === undefined) return value
    const key = this.doc(entry.key)
    const flat = (doc: Doc): string | undefined =>
      typeof doc === "string"
        ? doc
        : Array.isArray(doc) && doc.every((part) => flat(part) !== undefined)
          ? doc.map(flat).join("")
          : undefined
    return flat(key) === flat(value) && isName(flat(key) ?? "") && flat(key) !== "undefined" ? key : [key, ": ", value]
  }

  #comma(): Doc {
    return this.#style.trailingComma ? ifBreak(",") : ""
  }

  /** The user's text, moved to the current indentation. Lines inside a template or string stay as they are. */
  #source(node: ts.Node): Doc {
    const { text } = this.#module
    const start = node.getStart()
    const base = indentationAt(text, start)
    const verbatim: Array<ts.Node> = []
    const find = (child: ts.Node): void =>
      void (ts.isTemplateLiteralToken(child) || ts.isStringLiteral(child)
        ? verbatim.push(child)
        : ts.forEachChild(child, find))
    if (text.slice(start, node.end).includes("\n")) find(node)

    const parts: Array<Doc> = []
    let position = start
    for (const replacement of this.#resolver.replacementsIn(node)) {
      const own = indentationAt(text, replacement.start)
      const doc = this.doc(replacement.code)
      parts.push(
        this.#lines(position, replacement.start, base, verbatim),
        own.length > base.length ? align(own.slice(base.length), doc) : doc,
      )
      position = replacement.end
    }
    return [...parts, this.#lines(position, node.end, base, verbatim)]
  }

  #lines(start: number, end: number, base: string, verbatim: ReadonlyArray<ts.Node>): Doc {
    let position = start
    return this.#module.text
      .slice(start, end)
      .split("\n")
      .map((row, index): Doc => {
        const isVerbatim = verbatim.some((token) => token.getStart() < position && position < token.end)
        position += row.length + 1
        const bare = row.replace(/\r$/, "")
        if (index === 0) return bare
        return isVerbatim
          ? [literalline, bare]
          : [hardline, bare.startsWith(base) ? bare.slice(base.length) : bare.trimStart()]
      })
  }
}

function isMethod(callee: Code): callee is Extract<Code, { kind: "member" }> {
  return typeof callee === "object" && callee.kind === "member" && METHODS.has(callee.name)
}

/** Whether it can break over lines within its own brackets, so that a call need not break around it. */
function isBracketed(code: Code): boolean {
  if (typeof code === "string") return false
  if (code.kind !== "source")
    return code.kind === "object" || code.kind === "array" || (code.kind === "sequence" && code.parts.some(isBracketed))
  const node = unwrap(code.node)
  return ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) || isFunction(node)
}
