// Writes the statements that schemas need as JavaScript modules. Each imports straight from where a name is declared,
// so barrels, path aliases and workspace packages need no loader.
import { pathToFileURL } from "node:url"
import type { Inventory } from "@zod-to-effect/inventory"
import {
  applyEdits,
  declarationsIn,
  type Edit,
  type Entity,
  hasExportModifier,
  isFunction,
  type Module,
  ownNodes,
  ts,
  unwrap,
} from "@zod-to-effect/project"
import { compile, type Compiled } from "./compile.ts"
import { hintsOf } from "./hints.ts"
import { hostEdits, hostPrelude, isDefined, replacing } from "./host-edits.ts"
import { type Libraries, save } from "./libraries.ts"
import { Needs, topStatement } from "./needs.ts"
import { isEssential, Outside } from "./outside.ts"
import { qualifiedName, relativePath } from "./pairing.ts"
import { placeOf, whyFrozen } from "./place.ts"
import { type Address, HOOKS, type Side } from "./protocol.ts"

export class Extraction {
  readonly #inventory: Inventory
  readonly #libraries: Libraries
  readonly #side: Side
  readonly #needs: Needs
  readonly #outside: Outside
  readonly #named: ReadonlySet<ts.Node>
  readonly #urls = new Map<Module, string>()

  /** `named` are all schemas that are verified, `roots` those of this run. `side` tells the revisions' files apart. */
  constructor(
    inventory: Inventory,
    named: ReadonlyArray<ts.Node>,
    roots: ReadonlyArray<ts.Node>,
    libraries: Libraries,
    side: Side,
  ) {
    this.#inventory = inventory
    this.#libraries = libraries
    this.#side = side
    this.#named = new Set(named)
    this.#needs = new Needs(inventory, roots)
    this.#outside = new Outside(inventory.project, libraries, side)
  }

  get statements(): Array<ts.Node> {
    return [...this.#needs.statements.values()].flatMap((statements) => [...statements])
  }

  addressOf(node: ts.Node): Address {
    const [first, ...members] = qualifiedName(node)
    return { url: this.#urlOf(this.#inventory.project.moduleOf(node)), path: [`$${first}`, ...members] }
  }

  /** The compiler works on other threads while the next source is put together. */
  async write(): Promise<void> {
    await Promise.all([...this.#needs.statements].map(([module, statements]) => this.#write(module, statements)))
  }

  async #write(module: Module, statements: ReadonlySet<ts.Node>): Promise<void> {
    const { project } = this.#inventory
    const { options } = project.configs.of(module.path)
    const compiled = (some: Iterable<ts.Node>): Promise<Compiled> =>
      compile(module.path, this.#source(module, new Set(some)), some, options)
    let failure = whyFrozen(project, module)
    if (!failure) {
      const whole = await compiled(statements)
      if (whole.error === undefined) return save(this.#fileOf(module), whole.code)
      const all = [...statements]
      const parts = await Promise.all(all.map((statement) => compiled([statement])))
      const culprit = all[parts.findIndex(({ error }) => error === whole.error)] ?? (all[0] as ts.Node)
      failure = `${placeOf(project, culprit)}: it does not compile: ${whole.error}`
    }
    const exports = [...exportsOf(statements)].map((name) => `export let $${name}`).join("\n")
    save(this.#fileOf(module), `${exports}\n${HOOKS.at}();throw new Error(${JSON.stringify(failure)})`)
  }

  #fileOf(module: Module): string {
    return this.#libraries.pathOf(`${relativePath(this.#inventory, module)}.${this.#side}.mjs`)
  }

  #urlOf(module: Module): string {
    if (!this.#urls.has(module)) this.#urls.set(module, pathToFileURL(this.#fileOf(module)).href)
    return this.#urls.get(module) as string
  }

  #source(module: Module, statements: ReadonlySet<ts.Node>): string {
    const imports = new Map<string, { readonly local: string; order: number }>()
    let order = 0
    const importing = (specifier: string): string => {
      const entry = imports.get(specifier) ?? { local: `$import${imports.size}`, order }
      imports.set(specifier, { ...entry, order: Math.min(entry.order, order) })
      return entry.local
    }
    const spell = (entity: Entity, node: ts.Node): string => {
      if (entity.kind === "module") {
        const members = this.#needs.membersOf(entity.module, node)
        const getters = members.map(
          ([name, member]) => `get ${JSON.stringify(name)}() { return ${checked(member, spell(member, node))} }`,
        )
        return `Object({ ${getters.join(", ")} })`
      }
      const members = (names: ReadonlyArray<string>): string =>
        names.map((name) => (/^[\w$]+$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`)).join("")
      if (entity.kind === "declaration") {
        const address = this.addressOf(entity.node)
        return importing(address.url) + members(address.path)
      }
      const local = importing(this.#outside.urlOf(entity))
      return (isEssential(entity) ? local : `${HOOKS.present}(${local}.default)`) + members(entity.path)
    }
    const checked = (entity: Entity, text: string): string =>
      entity.kind === "declaration" && mayBeAbsent(entity.node) ? `${HOOKS.present}(${text})` : text
    for (const target of this.#needs.setUpImports(module))
      importing(
        typeof target === "string"
          ? this.#outside.urlOf({ kind: "external", specifier: target, path: [], from: module })
          : this.#urlOf(target),
      )

    const print = (statement: ts.Node, isBare: boolean): string => {
      const references = this.#needs.valuesIn(statement).flatMap(({ node, entity, binding }): Array<Edit> => {
        const isInPlace =
          entity.kind === "declaration" && binding && ts.findAncestor(entity.node, (outer) => outer === binding)
        order = binding?.pos ?? node.pos
        const text = checked(entity, isInPlace ? node.getText() : spell(entity, node))
        return text === node.getText() ? [] : replacing(node, text)
      })
      const modifiers = (isBare && ts.canHaveModifiers(statement) ? (ts.getModifiers(statement) ?? []) : [])
        .filter(({ kind }) => kind === ts.SyntaxKind.ExportKeyword || kind === ts.SyntaxKind.DefaultKeyword)
        .map((modifier) => ({ start: modifier.getStart(), end: modifier.end, text: "" }))
      const offset = statement.getStart()
      const text = applyEdits(
        statement.getText(),
        [...references, ...modifiers, ...hostEdits(this.#inventory, statement)].map((edit) => ({
          ...edit,
          start: edit.start - offset,
          end: edit.end - offset,
        })),
      )
      return ts.isExportAssignment(statement) ? text.replace(/^export\s*(default|=)/, "const $default =") : text
    }
    const attempted = (statement: ts.Node, prefix: string): string => {
      const names = namesIn(statement).map((node) => qualifiedName(node).at(-1))
      const awaits = module.text.includes("await") && [...ownNodes(statement)].some(ts.isAwaitExpression)
      const site = JSON.stringify({ side: this.#side, place: placeOf(this.#inventory.project, statement) })
      const [wait, async] = awaits ? ["await ", "async "] : ["", ""]
      const result = `$attempt${statement.pos}`
      return [
        `const ${result} = ${wait}${HOOKS.attempt}(${site}, ${async}() => { ${print(statement, true)}; return { ${names.join(", ")} } });`,
        ...names.map((name) => `${prefix}const ${name} = ${result}.${name};`),
      ].join("\n")
    }
    const block = (container: ts.SourceFile | ts.ModuleBlock): Array<string> =>
      container.statements.flatMap((statement): Array<string> => {
        const isInner = ts.isModuleBlock(container)
        if (statements.has(statement)) {
          const isHidden =
            isInner &&
            namesIn(statement).some((node) => this.#named.has(node)) &&
            !namesIn(statement).some(hasExportModifier)
          if (ts.isFunctionDeclaration(statement)) return [`${isHidden ? "export " : ""}${print(statement, false)}`]
          const isExported = isHidden || (isInner && namesIn(statement).some(hasExportModifier))
          return [
            `${HOOKS.at}(${JSON.stringify(placeOf(this.#inventory.project, statement))});`,
            canFailAlone(statement)
              ? attempted(statement, isExported ? "export " : "")
              : `${isHidden ? "export " : ""}${print(statement, false)};`,
          ]
        }
        if (!ts.isModuleDeclaration(statement)) return []
        const names = [statement.name.text]
        let { body } = statement
        for (; body && ts.isModuleDeclaration(body); body = body.body) names.push(body.name.text)
        const inner = body && ts.isModuleBlock(body) ? block(body) : []
        return inner.length === 0 ? [] : [`${isInner ? "export " : ""}namespace ${names.join(".")} {`, ...inner, "}"]
      })

    const body = block(module.source)
    order = Infinity
    const registrations = [...statements]
      .flatMap(namesIn)
      .filter((node) => this.#named.has(node))
      .map((node) => {
        const related = this.#needs
          .valuesIn(node)
          .filter(({ entity }) => entity.kind === "declaration" && entity.node !== node && this.#named.has(entity.node))
        const hints = JSON.stringify(hintsOf(this.#inventory, node, this.#named))
        const schemas = new Set(related.map((use) => spell(use.entity, use.node)))
        return `${HOOKS.named}(${qualifiedName(node).join(".")}, { ...${hints}, related: () => [${[...schemas].join(", ")}] });`
      })
    return [
      ...[...imports]
        .sort(([, a], [, b]) => a.order - b.order)
        .map(([url, { local }]) => `import * as ${local} from ${JSON.stringify(url)};`),
      ...hostPrelude(this.#inventory, module),
      ...body,
      ...registrations,
      `export { ${[...exportsOf(statements)].map((name) => `${name === "default" ? "$default" : name} as $${name}`).join(", ")} };`,
    ].join("\n")
  }
}

/** Constants and classes. One that cannot be had here costs only the schemas that use it. */
function canFailAlone(statement: ts.Node): boolean {
  if (!isDefined(statement)) return false
  if (ts.isClassDeclaration(statement))
    return declarationsIn(statement.parent).get(statement.name?.text ?? "")?.length === 1
  if (!ts.isVariableStatement(statement)) return false
  const { flags, declarations } = statement.declarationList
  return (
    (flags & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const &&
    declarations.some(({ initializer }) => initializer && !isFunction(unwrap(initializer)))
  )
}

function mayBeAbsent(declaration: ts.Node): boolean {
  const statement = topStatement(declaration)
  return canFailAlone(statement) && namesIn(statement).includes(declaration)
}

/** The declarations of values that a statement makes. */
function namesIn(statement: ts.Node): Array<ts.Node> {
  const bound = (node: ts.VariableDeclaration | ts.ArrayBindingElement): Array<ts.Node> =>
    ts.isOmittedExpression(node) ? [] : ts.isIdentifier(node.name) ? [node] : [...node.name.elements].flatMap(bound)
  if (ts.getCombinedModifierFlags(statement as ts.Declaration) & ts.ModifierFlags.Ambient) return []
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.flatMap(bound)
  return ts.isExportAssignment(statement) || (statement as ts.NamedDeclaration).name ? [statement] : []
}

function exportsOf(statements: ReadonlySet<ts.Node>): Set<string> {
  const outermost = [...statements].flatMap((statement) =>
    ts.isSourceFile(statement.parent) ? namesIn(statement) : topStatement(statement.parent),
  )
  return new Set(outermost.map((node) => qualifiedName(node)[0] as string))
}
