// Writes the statements that schemas need as JavaScript modules. Each imports straight from where a name is declared,
// so barrels, path aliases and workspace packages need no loader.
import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { applyEdits, type Edit, type Entity, hasExportModifier, type Module, ts } from "@zod-to-effect/project"
import type { Inventory } from "@zod-to-effect/zod-to-schema"
import { transform } from "oxc-transform"
import { hintsOf } from "./hints.ts"
import { type Libraries, save } from "./libraries.ts"
import { Needs, topStatement } from "./needs.ts"
import { qualifiedName, relativePath } from "./pairing.ts"
import { type Address, HOOKS } from "./protocol.ts"

export class Extraction {
  readonly #inventory: Inventory
  readonly #libraries: Libraries
  readonly #side: string
  readonly #needs: Needs
  readonly #named: ReadonlySet<ts.Node>
  readonly #urls = new Map<Module, string>()

  /** `named` are all schemas that are verified, `roots` those of this run. `side` tells the revisions' files apart. */
  constructor(
    inventory: Inventory,
    named: ReadonlyArray<ts.Node>,
    roots: ReadonlyArray<ts.Node>,
    libraries: Libraries,
    side: string,
  ) {
    this.#inventory = inventory
    this.#libraries = libraries
    this.#side = side
    this.#named = new Set(named)
    this.#needs = new Needs(inventory, roots)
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
    const { code, errors } = await transform(
      module.path.replace(/\.[cm]?js$/, ".jsx"),
      this.#source(module, statements),
      {
        sourceType: "module",
        typescript: { onlyRemoveTypeImports: true },
        decorator: { legacy: true },
      },
    )
    const failure = module.frozen?.message ?? errors.find(({ severity }) => severity === "Error")?.message
    const message = `${relativePath(this.#inventory, module)} does not compile: ${failure}`
    const exports = [...exportsOf(statements)].map((name) => `export let $${name}`).join("\n")
    save(this.#fileOf(module), failure ? `${exports}\nthrow new Error(${JSON.stringify(message)})` : code)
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
          ([name, member]) => `get ${JSON.stringify(name)}() { return ${spell(member, node)} }`,
        )
        return `Object({ ${getters.join(", ")} })`
      }
      const address = entity.kind === "declaration" ? this.addressOf(entity.node) : this.#external(entity)
      return (
        importing(address.url) +
        address.path.map((name) => (/^[\w$]+$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`)).join("")
      )
    }
    for (const target of this.#needs.setUpImports(module))
      importing(typeof target === "string" ? target : this.#urlOf(target))

    const print = (statement: ts.Node): string => {
      const start = statement.getStart()
      const edits = this.#needs.valuesIn(statement).flatMap(({ node, entity, binding }): Array<Edit> => {
        const isInPlace =
          entity.kind === "declaration" && binding && ts.findAncestor(entity.node, (outer) => outer === binding)
        if (isInPlace) return []
        order = binding?.pos ?? node.pos
        const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : ""
        return [{ start: node.getStart() - start, end: node.end - start, text: key + spell(entity, node) }]
      })
      const text = applyEdits(statement.getText(), edits)
      return ts.isExportAssignment(statement) ? text.replace(/^export\s*(default|=)/, "const $default =") : text
    }
    const block = (container: ts.SourceFile | ts.ModuleBlock): Array<string> =>
      container.statements.flatMap((statement): Array<string> => {
        const isInner = ts.isModuleBlock(container)
        if (statements.has(statement)) {
          const isHidden =
            isInner &&
            namesIn(statement).some((node) => this.#named.has(node)) &&
            !namesIn(statement).some(hasExportModifier)
          const reseed =
            ts.isVariableStatement(statement) || ts.isClassDeclaration(statement) ? `${HOOKS.reseed}();` : ""
          return [
            `${reseed}${isHidden ? "export " : ""}${print(statement)}${ts.isFunctionDeclaration(statement) ? "" : ";"}`,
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
        .map(
          ([url, { local }]) =>
            `import * as ${local} from ${JSON.stringify(url)}${url.endsWith(".json") ? ' with { type: "json" }' : ""};`,
        ),
      ...body,
      ...registrations,
      `export { ${[...exportsOf(statements)].map((name) => `${name === "default" ? "$default" : name} as $${name}`).join(", ")} };`,
    ].join("\n")
  }

  #external({ specifier, path: members, from }: Extract<Entity, { kind: "external" }>): Address {
    const { project } = this.#inventory
    if (!specifier.startsWith(".")) {
      const dir = path.posix.relative(project.root, project.packageOf(from.path).dir)
      return { url: this.#libraries.specifierFor(dir, specifier), path: members }
    }
    const file = path.posix.join(path.posix.dirname(from.path), specifier)
    if (!file.endsWith(".json")) return { url: pathToFileURL(file).href, path: members }
    // Each revision has its own data.
    const copy = this.#libraries.pathOf(`${path.posix.relative(project.root, file)}.${this.#side}.json`)
    const text = fs.existsSync(copy) ? undefined : project.configs.readText(file)
    if (text !== undefined) save(copy, text)
    return { url: pathToFileURL(copy).href, path: members[0] === "default" ? members : ["default", ...members] }
  }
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
