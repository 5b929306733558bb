// The part of a project that the type of an expression can depend on.
import { declarationsIn, type Entity, type Module, ts } from "@zod-to-effect/project"
import type { Inventory } from "./inventory.ts"

/** `declare global` and `declare module "…"`, which bear on code that does not import them. */
export function augmentationsIn({ source }: Module): Array<ts.Statement> {
  return source.statements.filter(
    (node) =>
      ts.isModuleDeclaration(node) &&
      (ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0),
  )
}

/** The import declarations that some nodes depend on, through the statements that hold them and all that these name. */
export class Reach {
  readonly #inventory: Inventory
  readonly #seen = new Set<ts.Node>()
  readonly #imports = new Set<ts.Node>()

  constructor(inventory: Inventory, starts: ReadonlyArray<ts.Node>) {
    this.#inventory = inventory
    for (const start of starts) this.#add(start)
    for (const node of this.#seen) {
      for (const { entity, binding } of inventory.referencesWithin(node)) {
        if (binding) this.#add(binding)
        this.#addEntity(entity)
      }
    }
  }

  get modules(): Array<Module> {
    return [...new Set([...this.#seen].map((node) => this.#inventory.project.moduleOf(node)))]
  }

  covers(node: ts.Node): boolean {
    return this.#seen.has(outerStatement(node))
  }

  /** Only a plain import is ever left out, and not one that its module passes on. */
  needs(specifier: ts.StringLiteralLike): boolean {
    const { parent } = specifier
    if (!ts.isImportDeclaration(parent) || !parent.importClause || this.#imports.has(parent)) return true
    const module = this.#inventory.project.moduleOf(parent)
    if (!ts.isSourceFile(parent.parent) || module.source.isDeclarationFile) return true
    return this.#inventory
      .referencesIn(module)
      .references.some(
        ({ binding, node }) =>
          binding !== undefined && binding.pos >= parent.pos && binding.end <= parent.end && isPassedOn(node),
      )
  }

  #addEntity(entity: Entity): void {
    if (entity.kind === "declaration") this.#add(entity.node)
    if (entity.kind === "module")
      for (const { source } of this.#inventory.names.starClosure(entity.module)) this.#seen.add(source)
  }

  #add(node: ts.Node): void {
    const statement = outerStatement(node)
    if (ts.isImportDeclaration(statement)) return void this.#imports.add(statement)
    if (this.#seen.has(statement)) return
    this.#seen.add(statement)
    // Overloads, and declarations that merge.
    const name = (statement as ts.DeclarationStatement).name?.text
    for (const twin of name === undefined ? [] : (declarationsIn(statement.parent).get(name) ?? [])) this.#add(twin)
  }
}

/** The statement of a file or namespace that holds `node`. */
function outerStatement(node: ts.Node): ts.Node {
  return ts.findAncestor(
    node,
    ({ parent }) => !parent || ts.isSourceFile(parent) || ts.isModuleBlock(parent),
  ) as ts.Node
}

/** Whether it is exported or given another name, which a reference looks through. */
function isPassedOn({ parent }: ts.Node): boolean {
  return (
    ts.isExportSpecifier(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    ts.isVariableDeclaration(parent)
  )
}
