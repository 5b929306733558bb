// Collects the imports and constants that the edits of one file need.
import type { Inventory } from "@zod-to-effect/inventory"
import {
  compareSpecifiers,
  type Edit,
  exportOf,
  importBindings,
  isSameExport,
  listRemovals,
  type Module,
  quoted,
  removalOf,
  type Style,
  Styles,
  ts,
} from "@zod-to-effect/project"
import { Constants } from "./constants.ts"

export interface Editors {
  readonly of: (module: Module) => FileEditor
  /** Forgets the imports that `work` has asked for, unless it succeeds. */
  readonly keepingIf: (work: () => boolean) => boolean
}

export function editors(inventory: Inventory): Editors {
  const styles = new Styles(inventory.project.root)
  const all = new Map<Module, FileEditor>()
  const undo: Array<() => void> = []
  return {
    of: (module) => {
      if (!all.has(module)) all.set(module, new FileEditor(inventory, module, styles.of(module), undo))
      return all.get(module) as FileEditor
    },
    keepingIf: (work) => {
      undo.length = 0
      if (work()) return true
      for (const takeBack of undo.toReversed()) takeBack()
      return false
    },
  }
}

export class FileEditor {
  readonly style: Style
  readonly #inventory: Inventory
  readonly #module: Module
  readonly #added = new Map<string, Map<string, string>>()
  /** Imports of a type whose value is needed now, and whether they only have to lose their own `type`. */
  readonly #upgraded = new Map<ts.Node, boolean>()
  readonly #constants: Constants
  readonly #undo: Array<() => void>

  /** What takes back an import is added to `undo`. */
  constructor(inventory: Inventory, module: Module, style: Style, undo: Array<() => void>) {
    this.#undo = undo
    this.#inventory = inventory
    this.#module = module
    this.style = style
    this.#constants = new Constants(style)
  }

  /** The local name of an export, which is imported if it is not yet. `wanted` names a default export, or `*`. */
  imported(from: string, exported: string, wanted: string = exported): string {
    const source = this.#inventory.project.effectImports.sourceOf(this.#module.path, {
      specifier: from,
      name: exported,
    })
    const { specifier, name } = source
    const { declared } = this.#inventory.referencesIn(this.#module)
    const own = this.#imports
      .flatMap(importBindings)
      .flatMap((one) => (ts.isImportClause(one) ? [] : one))
      .find((one) => isSameExport(exportOf(one), source) && !declared.has(one.name.text))
    if (own && !ts.isTypeOnlyImportDeclaration(own)) return own.name.text
    const clause = this.#imports.find(
      (one) => (one.moduleSpecifier as ts.StringLiteral).text === specifier,
    )?.importClause
    if (name === "default" && clause?.name && !clause.isTypeOnly && !declared.has(clause.name.text))
      return clause.name.text
    const known = this.#added.get(specifier)?.get(name)
    if (known) return known
    if (own)
      this.#upgraded.set(own, ts.isImportSpecifier(own) && own.isTypeOnly && exportOf(own).specifier === specifier)
    const names = this.#added.get(specifier) ?? new Map<string, string>()
    let local = own?.name.text
    for (let count = 0; local === undefined; count++) {
      const candidate = count === 0 ? wanted : `${wanted}Effect${count > 1 ? count : ""}`
      if (!this.#isTaken(candidate)) local = candidate
    }
    this.#added.set(specifier, names.set(name, local))
    this.#undo.push(() => {
      if (own) this.#upgraded.delete(own)
      if (names.delete(name) && names.size === 0) this.#added.delete(specifier)
    })
    return local
  }

  /** The name of a constant with `value`, which is declared after the statement `after` if it is not there yet, and can be. */
  constant(after: ts.Statement, wanted: string, value: string): string | undefined {
    const { declared } = this.#inventory.referencesIn(this.#module)
    const known = this.#constants.namesOf(after, value).find((name) => (declared.get(name)?.length ?? 0) <= 1)
    if (known) return known
    let name = wanted
    for (let count = 2; this.#isTaken(name); count++) name = `${wanted}${count}`
    if (!this.#constants.add(after, name, value)) return undefined
    this.#undo.push(() => this.#constants.takeBack())
    return name
  }

  quoted(text: string): string {
    return quoted(text, this.style)
  }

  /** What declares the imports and constants. */
  edits(): Array<Edit> {
    return [...this.#importEdits(), ...this.#constants.edits()]
  }

  #isTaken(local: string): boolean {
    const { declared, used } = this.#inventory.referencesIn(this.#module)
    return (
      declared.has(local) ||
      used.value.has(local) ||
      used.type.has(local) ||
      this.#imports.flatMap(importBindings).some((binding) => binding.name?.text === local) ||
      [...this.#added.values()].some((names) => [...names.values()].includes(local)) ||
      this.#constants.has(local)
    )
  }

  #importEdits(): Array<Edit> {
    const edits: Array<Edit> = []
    const isMoved = (node: ts.Node): boolean => this.#upgraded.get(node) === false
    for (const declaration of this.#imports) {
      const bindings = importBindings(declaration)
      if (bindings.length > 0 && bindings.every(isMoved)) edits.push(removalOf(declaration))
      else edits.push(...listRemovals(bindings.filter(ts.isImportSpecifier), isMoved))
    }
    const unmarked = [...this.#upgraded].flatMap(([one, isInPlace]) => (isInPlace ? (one as ts.ImportSpecifier) : []))
    for (const one of unmarked)
      edits.push({ start: one.getStart(), end: (one.propertyName ?? one.name).getStart(), text: "" })
    const additions = [...this.#added]
      .sort(([a], [b]) => compareSpecifiers(a, b))
      .flatMap(([specifier, names]) => {
        const all = [...names].filter(([, local]) => !unmarked.some(({ name }) => name.text === local)).sort(byName)
        const entries = all.filter(([name]) => name !== "*")
        const whole = all.filter(([name]) => name === "*").map((entry) => this.#statement(specifier, [entry]))
        const list = this.#specifiersFrom(specifier).find((one) => !one.parent.parent.isTypeOnly)?.parent
        if (list) return [...whole, ...entries.map((entry) => intoList(list, entry))]
        return entries.length > 0 ? [...whole, this.#statement(specifier, entries)] : whole
      })
    return [...additions, ...edits]
  }

  /** It goes before the module's own import of types, or in order among the imports of Effect and Zod. */
  #statement(specifier: string, entries: ReadonlyArray<Entry>): Edit {
    const { semicolon, newline } = this.style
    const specifierOf = ({ moduleSpecifier }: ts.ImportDeclaration): string =>
      (moduleSpecifier as ts.StringLiteral).text
    const isLater = (name: string): boolean =>
      (name.startsWith("effect") || name.startsWith("zod")) && compareSpecifiers(name, specifier) > 0
    const previous = this.#imports.findLast(
      (one) =>
        /^effect($|\/)/.test(specifierOf(one)) &&
        importBindings(one).some((binding) => this.#upgraded.get(binding) !== false),
    )
    const next =
      this.#imports.find((one) => specifierOf(one) === specifier) ??
      this.#imports.find((one) => specifier.startsWith("effect") && isLater(specifierOf(one))) ??
      this.#imports.find((one) => one.importClause && !specifierOf(one).startsWith("effect")) ??
      this.#imports[0] ??
      this.#module.source.statements.find(
        (one) => !ts.isExpressionStatement(one) || !ts.isStringLiteral(one.expression),
      )
    const [name, local] = entries[0] as Entry
    const named = name === "*" ? `* as ${local}` : `{ ${entries.map(spelled).join(", ")} }`
    const list = name === "default" && entries.length === 1 ? local : named
    const isLast =
      previous && specifier.startsWith("effect/") && compareSpecifiers(specifierOf(previous), specifier) <= 0
    const nextLine = isLast ? /^[ \t]*(\/\/.*)?\r?\n/.exec(this.#module.text.slice(previous.end))?.[0] : undefined
    const start = previous && nextLine ? previous.end + nextLine.length : (next?.getStart() ?? 0)
    return { start, end: start, text: `import ${list} from ${this.quoted(specifier)}${semicolon}${newline}` }
  }

  get #imports(): Array<ts.ImportDeclaration> {
    return this.#module.source.statements.filter(ts.isImportDeclaration)
  }

  #specifiersFrom(specifier: string): Array<ts.ImportSpecifier> {
    return this.#imports
      .filter(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text === specifier)
      .flatMap(importBindings)
      .filter(ts.isImportSpecifier)
  }
}

type Entry = readonly [name: string, local: string]

function byName([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number {
  return a.localeCompare(b, "en")
}

function spelled([name, local]: Entry): string {
  return name === local ? name : `${name} as ${local}`
}

/** Before the first name that sorts after it, with the list's own spacing. */
function intoList({ elements }: ts.NamedImports, entry: Entry): Edit {
  const next = elements.find((one) => byName([(one.propertyName ?? one.name).text, one], entry) > 0)
  const beside = next ?? (elements.at(-1) as ts.ImportSpecifier)
  const trivia = beside.getFullText().slice(0, beside.getLeadingTriviaWidth())
  const lineStart = trivia.lastIndexOf(trivia.includes("\r\n") ? "\r\n" : "\n")
  const gap = lineStart === -1 ? " " : trivia.slice(lineStart)
  return next
    ? { start: next.getStart(), end: next.getStart(), text: `${spelled(entry)},${gap}` }
    : { start: beside.end, end: beside.end, text: `,${gap}${spelled(entry)}` }
}
