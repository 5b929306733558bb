// Works out which statements the schemas need, so that the rest of their modules never runs.
import type { Inventory } from "@zod-to-effect/inventory"
import { declarationsIn, type Entity, type Module, type Reference, ts } from "@zod-to-effect/project"

const FILLS = /^(push|unshift|splice|set|add|sort|reverse)$/
/** Packages that are imported for what they add to Zod, or to `Reflect` for decorators. */
const EXTENDS_ZOD = /zod.*openapi|^reflect-metadata$/

export class Needs {
  /** Statements at the top of a file or namespace, by module. */
  readonly statements = new Map<Module, Set<ts.Node>>()
  readonly #inventory: Inventory
  readonly #pending: Array<ts.Node> = []
  readonly #setUp = new Map<Module, Array<ts.Node>>()

  constructor(inventory: Inventory, roots: Iterable<ts.Node>) {
    this.#inventory = inventory
    for (const root of roots) this.#declaration(root)
    for (let statement = this.#pending.pop(); statement; statement = this.#pending.pop()) {
      for (const { entity, node } of this.valuesIn(statement)) this.#entity(entity, node)
    }
  }

  /** The references in `node` that are still there once types are erased. */
  valuesIn(node: ts.Node): Array<Reference> {
    const isErased = ({ parent }: ts.Node): boolean =>
      ts.isTypeQueryNode(parent) || ts.isQualifiedName(parent) || ts.isImportTypeNode(parent)
    return this.#inventory.referencesWithin(node).filter((use) => use.meaning === "value" && !isErased(use.node))
  }

  /** What a module exports, where `node` takes it as a whole. Where it only gives it a name, nothing. */
  membersOf(module: Module, node: ts.Node): Array<[string, Entity]> {
    const { names, project } = this.#inventory
    if (!this.#inventory.referencesIn(project.moduleOf(node)).escapes.some((escape) => escape.node === node)) return []
    return names.exportedNames(module).flatMap((name): Array<[string, Entity]> => {
      const entity = names.exported(module, name, "value")
      return entity && entity.kind !== "module" ? [[name, entity]] : []
    })
  }

  /** The imports of a module that are there to extend or configure Zod: packages, or the project's own modules. */
  setUpImports(module: Module): Array<Module | string> {
    return module.source.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier, importClause }) => {
      const { text } = moduleSpecifier as ts.StringLiteral
      const target = this.#inventory.project.resolve(module, text)
      if (importClause?.phaseModifier) return []
      return target ? (this.#setUpOf(target).length > 0 ? target : []) : EXTENDS_ZOD.test(text) ? text : []
    })
  }

  #entity(entity: Entity, node: ts.Node): void {
    if (entity.kind === "declaration") this.#declaration(entity.node)
    if (entity.kind === "module")
      for (const [, member] of this.membersOf(entity.module, node)) this.#entity(member, node)
  }

  #declaration(node: ts.Node & { readonly name?: ts.Node | undefined }): void {
    const statement = topStatement(node)
    const isLocal = ts.findAncestor(node.parent, (outer) => ts.isFunctionLike(outer) || ts.isBlock(outer))
    if (isLocal || !this.#keep(statement)) return
    // Overloads, and a namespace that merges with it.
    for (const twin of declarationsIn(statement.parent).get(node.name?.getText() ?? "") ?? [])
      if (!ts.isTypeAliasDeclaration(twin) && !ts.isInterfaceDeclaration(twin)) this.#keep(topStatement(twin))
    for (const use of this.#inventory.usesOf(node)) if (isFilledAt(use.node)) this.#keep(topStatement(use.node))
  }

  #keep(statement: ts.Node): boolean {
    const module = this.#inventory.project.moduleOf(statement)
    const kept = this.statements.get(module) ?? new Set()
    if (kept.has(statement)) return false
    this.statements.set(module, kept.add(statement))
    this.#pending.push(statement)
    if (kept.size === 1) {
      const setUp = this.setUpImports(module).filter((target) => typeof target !== "string")
      for (const owner of [module, ...setUp]) for (const call of this.#setUpOf(owner)) this.#keep(call)
    }
    return true
  }

  /** Calls such as `z.config(…)` and `extendZodWithOpenApi(z)`. */
  #setUpOf(module: Module): Array<ts.Node> {
    const { names, zod } = this.#inventory
    const pathOf = (node: ts.Node): string | undefined => zod.nameOf(names.resolve(node))?.path.join(".")
    const isSetUp = (statement: ts.Node): boolean =>
      ts.isExpressionStatement(statement) &&
      ts.isCallExpression(statement.expression) &&
      (/^(config|setErrorMap)$/.test(pathOf(statement.expression.expression) ?? "") ||
        statement.expression.arguments.some((argument) => pathOf(argument) === ""))
    let calls = this.#setUp.get(module)
    if (!calls) this.#setUp.set(module, (calls = module.source.statements.filter(isSetUp)))
    return calls
  }
}

export function topStatement(node: ts.Node): ts.Node {
  return ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent) || ts.isModuleBlock(parent)) ?? node
}

/** Whether code that runs while the module loads assigns to the name or its members, or adds to it. */
function isFilledAt(name: ts.Node): boolean {
  let node = name
  while (
    (ts.isPropertyAccessExpression(node.parent) || ts.isElementAccessExpression(node.parent)) &&
    node.parent.expression === node
  )
    node = node.parent
  const { parent } = node
  const isAssigned =
    ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  const isAddedTo =
    ts.isCallExpression(parent) &&
    (ts.isPropertyAccessExpression(node) && parent.expression === node
      ? FILLS.test(node.name.text)
      : parent.arguments[0] === node && parent.expression.getText() === "Object.assign")
  return (
    (isAssigned || isAddedTo) && ts.isExpressionStatement(parent.parent) && !ts.findAncestor(name, ts.isFunctionLike)
  )
}
