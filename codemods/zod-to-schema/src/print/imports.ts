import path from "node:path"
import { isLocal, type Unit } from "@zod-to-effect/inventory"
import {
  asTypeImports,
  compareSpecifiers,
  exportOf,
  isInType,
  isSameExport,
  type Declaration,
  declarationsIn,
  type Edit,
  importBindings,
  type Module,
  quoted,
  type Style,
  ts,
} from "@zod-to-effect/project"
import type { PrintContext } from "./context.ts"
import { appendTo, editList, removeStatement } from "./list-edits.ts"

interface Wanted {
  readonly local: string
  isType: boolean
}

const TYPE = "type "

/** Gathers what one file's new code imports and which old imports it still uses, and turns that into edits. */
export class Imports {
  readonly #module: Module
  readonly #context: PrintContext
  readonly #style: Style
  readonly #declarations: ReadonlyArray<ts.ImportDeclaration>
  readonly #packages = new Map<string, Map<string, Wanted>>()
  readonly #siblings = new Map<Unit, Wanted & { readonly name: string; anchor: Declaration }>()
  /** Imports of a type that an import of the value takes the place of. */
  readonly #superseded = new Set<ts.Node>()
  readonly #locals = new Set<string>()
  readonly #live = new Set<ts.Node>()
  /** Those of the live bindings that are needed at run time. */
  readonly #values = new Set<ts.Node>()

  constructor(module: Module, context: PrintContext, style: Style) {
    this.#module = module
    this.#context = context
    this.#style = style
    this.#declarations = module.source.statements.filter(ts.isImportDeclaration)
  }

  /** The packages that the file's new code imports. */
  get packages(): Array<string> {
    return [...this.#packages.keys()]
  }

  keep(binding: Declaration | undefined, isType = false): void {
    if (binding) this.#live.add(binding)
    if (binding && !isType) this.#values.add(binding)
  }

  /** The local name of a package's export. */
  fromPackage(given: string, name: string, isType: boolean): string {
    const { specifier, name: exported } = this.#context.inventory.project.effectImports.sourceOf(this.#module.path, {
      specifier: given.startsWith("effect-zod") ? this.bridgeSpecifier(given) : given,
      name,
    })
    const known = this.#declarations
      .flatMap(importBindings)
      .filter((binding) => isSameExport(exportOf(binding), { specifier, name: exported }))
      .filter((binding) => binding.name && !this.#isShadowed(binding.name.text))
    const existing = known.find((binding) => isType || !ts.isTypeOnlyImportDeclaration(binding))
    if (existing?.name) {
      this.keep(existing, isType)
      return existing.name.text
    }
    const wanted = this.#packages.get(specifier) ?? new Map<string, Wanted>()
    this.#packages.set(specifier, wanted)
    const capital = name.charAt(0).toUpperCase() + name.slice(1)
    const other = name === "zod" ? "toZod" : `${name === capital ? "Effect" : "effect"}${capital}`
    const [ofType] = known
    if (ofType) this.#superseded.add(ofType)
    const entry = wanted.get(exported) ?? {
      local: ofType?.name?.text ?? this.#claim(name, other, (local) => this.#isUsed(local)),
      isType,
    }
    wanted.set(exported, { ...entry, isType: entry.isType && isType })
    return entry.local
  }

  /** The local name of a unit's Effect form, imported from where `anchor` imports its old name. */
  beside(anchor: Declaration, unit: Unit, name: string, isType: boolean): string {
    const entry = this.#siblings.get(unit) ?? {
      name,
      anchor,
      isType,
      local: this.#claim(
        name,
        `${name}Effect`,
        (local) => this.#context.namer.isTaken(this.#module, local, unit) && !this.#importsEffectForm(local, unit),
      ),
    }
    if (entry.isType && !isType) Object.assign(entry, { anchor, isType })
    this.#siblings.set(unit, entry)
    return entry.local
  }

  edits(): Array<Edit> {
    const { references } = this.#context.inventory.referencesIn(this.#module)
    const used = new Set(references.map(({ binding }) => binding))
    const bindings = this.#declarations.flatMap(importBindings)
    const removed = new Set<ts.Node>(bindings.filter((binding) => used.has(binding) && !this.#live.has(binding)))
    for (const binding of this.#superseded) removed.add(binding)
    const added = new Map<ts.Node, Array<string>>()
    const add = (anchor: ts.Node, entry: string): void => void added.set(anchor, [...(added.get(anchor) ?? []), entry])

    for (const { anchor, name, local, isType } of this.#siblings.values()) {
      // The type of the same name, if it is imported already, is now the schema too.
      const earlier = bindings.find((binding) => binding.name?.text === local)
      const isSameSource = earlier && specifierOf(declarationOf(earlier)) === specifierOf(declarationOf(anchor))
      if (earlier && (isType || (isSameSource && !ts.isTypeOnlyImportDeclaration(earlier)))) {
        removed.delete(earlier)
        this.keep(earlier, isType)
        continue
      }
      if (earlier) removed.add(earlier)
      add(anchor, entryText(name, local, isType && !declarationOf(anchor).importClause?.phaseModifier))
    }

    const anchor = this.#anchor()
    const lines = new Map<ts.Node | undefined, Array<string>>()
    const leading: Array<Edit> = []
    const ofEffect = this.#declarations.filter(
      (one) => /^effect($|\/)/.test(specifierOf(one)) && importBindings(one).some((binding) => !removed.has(binding)),
    )
    const addLine = (line: string, specifier: string): void => {
      const neighbours = specifier.startsWith("effect/") ? ofEffect : []
      const previous = neighbours.findLast((one) => compareSpecifiers(specifierOf(one), specifier) <= 0)
      const start = previous ? undefined : neighbours[0]?.getStart()
      if (start === undefined) lines.set(previous ?? anchor, [...(lines.get(previous ?? anchor) ?? []), line])
      else leading.push({ start, end: start, text: line + this.#style.newline })
    }
    const appended = new Map<ts.Node, Array<string>>()
    for (const [specifier, wanted] of [...this.#packages].sort(([a], [b]) => compareSpecifiers(a, b))) {
      const entries = [...wanted]
        .sort(([a], [b]) => a.localeCompare(b))
        .map(([name, { local, isType }]) => entryText(name, local, isType))
      const host = bindings.find(
        (binding) =>
          !wanted.has("*") &&
          ts.isImportSpecifier(binding) &&
          !binding.parent.parent.phaseModifier &&
          specifierOf(declarationOf(binding)) === specifier,
      )
      if (!host) addLine(this.#importLine(entries, specifier), specifier)
      for (const entry of host ? entries : []) {
        const list = ((host as ts.ImportSpecifier).parent as ts.NamedImports).elements
        const next = placeOf(entry, list)
        const last = list.at(-1) as ts.ImportSpecifier
        if (next || removed.has(last)) add(next ?? last, entry)
        else appended.set(last, [...(appended.get(last) ?? []), entry])
      }
    }

    const servesTypes = (binding: ts.Node): boolean =>
      this.#live.has(binding) &&
      !this.#values.has(binding) &&
      references.some((use) => use.binding === binding && !isInType(use.node))
    const edits = this.#declarations.flatMap((declaration) => {
      const own = importBindings(declaration)
      const entries = own.flatMap((binding) => [...(added.get(binding) ?? []), ...(appended.get(binding) ?? [])])
      const left = own.filter((binding) => !removed.has(binding))
      const isWhole = entries.length === 0 && left.some(servesTypes) && !this.#hasEffects(declaration)
      // Entries that go in front of a binding come first, so that its mark stays next to it.
      return [
        ...this.#editDeclaration(declaration, removed, added, lines.get(declaration) ?? []),
        ...own.flatMap((binding) => appendTo(binding, appended.get(binding) ?? [], this.#style)),
        ...asTypeImports(declaration, left, servesTypes, isWhole),
      ]
    })
    const first = this.#module.source.statements.find(
      (statement) => !ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression),
    )
    const start = first?.getStart() ?? 0
    return anchor
      ? [...leading, ...edits]
      : (lines.get(undefined) ?? []).map((line) => ({ start, end: start, text: line + this.#style.newline }))
  }

  #editDeclaration(
    declaration: ts.ImportDeclaration,
    removed: ReadonlySet<ts.Node>,
    added: ReadonlyMap<ts.Node, Array<string>>,
    lines: ReadonlyArray<string>,
  ): Array<Edit> {
    const { newline, semicolon } = this.#style
    const { importClause: clause, end } = declaration
    const bindings = importBindings(declaration)
    if (clause && bindings.length > 0 && bindings.every((binding) => removed.has(binding) && !added.has(binding))) {
      const kept = this.#hasEffects(declaration) ? [`import ${declaration.moduleSpecifier.getText()}${semicolon}`] : []
      const removal = removeStatement(declaration, this.#style)
      return kept.length + lines.length === 0
        ? [removal]
        : [{ start: declaration.getStart(), end, text: removal.text + [...kept, ...lines].join(newline) }]
    }

    const lineEnd = end + (/^[ \t]*\/\/[^\r\n]*/.exec(this.#module.text.slice(end, end + 400))?.[0].length ?? 0)
    const edits: Array<Edit> = lines.map((line) => ({ start: lineEnd, end: lineEnd, text: newline + line }))
    const named = clause?.namedBindings
    const forDefault = (clause && added.get(clause)) ?? []
    const [firstNamed] = named && ts.isNamedImports(named) ? named.elements : []
    if (named && ts.isNamedImports(named) && firstNamed) {
      const all = new Map(added).set(firstNamed, [...forDefault, ...(added.get(firstNamed) ?? [])])
      edits.push(...editList(named.elements, { removed, added: all }, this.#style))
    } else if (forDefault.length > 0) {
      edits.push({
        start: lineEnd,
        end: lineEnd,
        text: newline + this.#importLine(forDefault, specifierOf(declaration)),
      })
    }
    if (clause?.name && removed.has(clause)) {
      if (named) edits.push({ start: clause.name.getStart(), end: named.getStart(), text: "" })
      else
        return [
          {
            start: declaration.getStart(),
            end,
            text: [this.#importLine(forDefault, specifierOf(declaration)), ...lines].join(newline),
          },
        ]
    } else if (clause?.name && named && ts.isNamespaceImport(named) && removed.has(named)) {
      edits.push({ start: clause.name.end, end: named.end, text: "" })
    }
    return edits
  }

  /** Importing `z` from a module that extends or configures Zod also ran that module. */
  #hasEffects(declaration: ts.ImportDeclaration): boolean {
    const { inventory } = this.#context
    const givesZod = importBindings(declaration).some(
      (binding) =>
        !ts.isTypeOnlyImportDeclaration(binding) && inventory.zod.nameOf(inventory.names.follow(binding, "value")),
    )
    const target = inventory.project.resolve(this.#module, specifierOf(declaration))
    const addsOpenApi = /\.openapi\(/.test(this.#module.text) && !/^zod($|\/)/.test(specifierOf(declaration))
    return givesZod && (addsOpenApi || (target?.source.statements.some(ts.isExpressionStatement) ?? false))
  }

  /** New imports follow Zod's, or else the first import. */
  #anchor(): ts.ImportDeclaration | undefined {
    const { zod, names } = this.#context.inventory
    return (
      this.#declarations.find((declaration) =>
        importBindings(declaration).some((binding) => zod.nameOf(names.follow(binding, "value"))),
      ) ?? this.#declarations[0]
    )
  }

  #importLine(given: ReadonlyArray<string>, specifier: string): string {
    const { newline, indent, semicolon, trailingComma, width } = this.#style
    const source = `from ${quoted(specifier, this.#style)}${semicolon}`
    const from = `} ${source}`
    const isType = given.every((entry) => entry.startsWith(TYPE))
    const entries = isType ? given.map((entry) => entry.slice(TYPE.length)) : given
    if (entries[0]?.startsWith("* ")) return `import ${given[0]} ${source}`
    const opening = isType ? "import type {" : "import {"
    const oneLine = `${opening} ${entries.join(", ")} ${from}`
    return oneLine.length <= width
      ? oneLine
      : [opening, entries.map((entry) => indent + entry).join(`,${newline}`) + (trailingComma ? "," : ""), from].join(
          newline,
        )
  }

  bridgeSpecifier(usual: string): string {
    const given = this.#context.bridgeImport
    if (given === undefined || !path.isAbsolute(given)) return given ?? usual
    const relative = path.relative(path.dirname(this.#module.path), given).replaceAll(path.sep, "/")
    return relative.startsWith(".") ? relative : `./${relative}`
  }

  #claim(name: string, other: string, isTaken: (local: string) => boolean): string {
    let local = name
    for (let attempt = 1; this.#locals.has(local) || isTaken(local); attempt++)
      local = attempt === 1 ? other : `${other}${attempt}`
    this.#locals.add(local)
    return local
  }

  #importsEffectForm(local: string, unit: Unit): boolean {
    const { inventory } = this.#context
    const [binding] = declarationsIn(this.#module.source).get(local) ?? []
    const entity = inventory.names.follow(binding, "value")
    return (
      unit.migratedAs !== undefined &&
      entity?.kind === "declaration" &&
      entity.node.name?.getText() === unit.migratedAs &&
      entity.node.getSourceFile() === unit.module.source
    )
  }

  /** A name that only some function's local has is still free at the top, where most generated code stands. */
  #isUsed(name: string): boolean {
    const { declared } = this.#context.inventory.referencesIn(this.#module)
    const isOnlyLocal = declared.has(name) && !declarationsIn(this.#module.source).has(name) && !this.#isShadowed(name)
    return !isOnlyLocal && this.#context.namer.isTaken(this.#module, name)
  }

  #isShadowed(name: string): boolean {
    const { inventory, plan } = this.#context
    const inner = inventory.referencesIn(this.#module).declared.get(name) ?? []
    if (inner.length === 0) return false
    const isNested = (unit: Unit): boolean => unit.module === this.#module && (unit.kind === "factory" || isLocal(unit))
    return (
      [...plan.decisions.keys()].some(isNested) ||
      inner.some((node) => ts.findAncestor(node, ts.isModuleBlock) && !ts.findAncestor(node.parent, ts.isFunctionLike))
    )
  }
}

/** The element that a new entry goes in front of: none in a list that is not in order, where it goes last. */
function placeOf(entry: string, list: ReadonlyArray<ts.ImportSpecifier>): ts.ImportSpecifier | undefined {
  const names = list.map(({ propertyName, name }) => (propertyName ?? name).text)
  const isInOrder = names.every((name, index) => (names[index - 1] ?? name).localeCompare(name) <= 0)
  const name = entry.startsWith(TYPE) ? entry.slice(TYPE.length) : entry
  return isInOrder ? list[names.findIndex((other) => other.localeCompare(name) > 0)] : undefined
}

function entryText(name: string, local: string, isType: boolean): string {
  return `${isType ? TYPE : ""}${name === local ? name : `${name} as ${local}`}`
}

function specifierOf({ moduleSpecifier }: ts.ImportDeclaration): string {
  return (moduleSpecifier as ts.StringLiteral).text
}

function declarationOf(binding: ts.Node): ts.ImportDeclaration {
  return ts.findAncestor(binding, ts.isImportDeclaration) as ts.ImportDeclaration
}
