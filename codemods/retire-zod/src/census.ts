// Sorts a project's schemas into Zod, bridged and Effect only, and finds who still uses the Zod side.
import { bridgeCall, effectOf, Exposure, Inventory, type Unit, zodStaticAt } from "@zod-to-effect/inventory"
import {
  functionOf,
  memberAccess,
  type Module,
  type Project,
  type Reference,
  returnsOf,
  some,
  ts,
  unwrap,
} from "@zod-to-effect/project"

export type Declared = (ts.ClassDeclaration | ts.VariableDeclaration) & { readonly name: ts.Identifier }

/** An expression that gives the Zod form of an Effect schema. */
export interface ZodUse {
  readonly module: Module
  readonly node: ts.Node
  /** The Effect schema as it is written there, for `X.zod` and `zod(X)`. */
  readonly effect?: ts.Node | undefined
  /** The static of `effect` that is the Effect schema, where that is not `effect` itself. */
  readonly member?: string | undefined
  /** For a use of an alias: the reference. */
  readonly alias?: Reference | undefined
  readonly declaration: ts.Node | undefined
}

const NOT_SCHEMAS =
  /^(decode|encode|is$|asserts|to(Standard|Json|Equivalence|Formatter|Plain|Arbitrary)|safeDecode|makeFilter|is[A-Z]|has[A-Z])/

export class Census {
  readonly inventory: Inventory
  /** Written by hand, and without an Effect form. */
  readonly zod: ReadonlyArray<Unit>
  /** The Zod names that `migrate` left beside Effect forms. */
  readonly aliases: ReadonlyArray<Unit>
  readonly effect: Array<Declared> = []
  readonly uses: Array<ZodUse> = []
  #exposure: Exposure | undefined
  readonly #known = new Map<ts.Node, boolean>()

  constructor(project: Project) {
    const inventory = (this.inventory = new Inventory(project))
    this.aliases = inventory.units.filter(({ migratedAs }) => migratedAs !== undefined)
    this.zod = inventory.units.filter(({ migratedAs, node }) => migratedAs === undefined && !this.#isOnlyDerived(node))
    for (const module of project.modules.values()) {
      const { declared, references } = inventory.referencesIn(module)
      for (const node of [...declared.values()].flat()) if (this.isEffect(node)) this.effect.push(node as Declared)
      for (const reference of references) {
        const use = this.#useAt(module, reference)
        if (use && !this.isPlumbing(use.node)) this.uses.push(use)
      }
    }
  }

  get exposure(): Exposure {
    return (this.#exposure ??= new Exposure(this.inventory))
  }

  isEffect(declaration: ts.Node): boolean {
    if (ts.isFunctionLike(declaration)) return false
    if (!this.#known.has(declaration)) {
      this.#known.set(declaration, false)
      const isNamed =
        (ts.isClassDeclaration(declaration) || ts.isVariableDeclaration(declaration)) &&
        declaration.name &&
        ts.isIdentifier(declaration.name)
      const value = isNamed ? valueOf(declaration as Declared) : undefined
      this.#known.set(
        declaration,
        value !== undefined && (this.#buildsEffect(value) || this.isBridged(declaration as Declared)),
      )
    }
    return this.#known.get(declaration) === true
  }

  isBridged({ name }: Declared): boolean {
    return zodStaticAt(this.inventory.names, name)?.origin !== undefined
  }

  /** Whether decoding `node` can give an instance of a class. */
  holdsClass(node: ts.Node, seen = new Set<ts.Node>()): boolean {
    if (ts.isClassDeclaration(node)) return true
    return this.inventory.referencesWithin(node).some(({ entity, meaning }) => {
      if (entity.kind !== "declaration" || meaning === "type" || seen.has(entity.node)) return false
      return seen.add(entity.node) && this.holdsClass(entity.node, seen)
    })
  }

  #isFactory(declaration: ts.Node): boolean {
    const body = functionOf(declaration)
    if (body && !this.#known.has(body))
      this.#known.set(body, false).set(
        body,
        returnsOf(body).some((result) => this.#buildsEffect(result)),
      )
    return body !== undefined && this.#known.get(body) === true
  }

  #buildsEffect(written: ts.Node): boolean {
    const node = unwrap(written)
    if (ts.isCallExpression(node)) return this.#buildsEffect(node.expression)
    const entity = this.inventory.names.resolve(node)
    if (entity?.kind === "external") {
      const steps = [...entity.specifier.split("/"), ...entity.path]
      const start = steps[0] === "effect-schema-extras" ? 1 : steps[0] === "effect" && steps[1] === "Schema" ? 2 : 0
      return start > 0 && steps[start] !== undefined && !NOT_SCHEMAS.test(steps[start])
    }
    const access = memberAccess(node)
    if (entity?.kind === "declaration") {
      const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node
      return isCalled ? this.#isFactory(entity.node) : this.isEffect(entity.node)
    }
    return (
      access !== undefined &&
      /^(pipe|check|annotate|mapFields|extend)$/.test(access.name) &&
      this.#buildsEffect(access.object)
    )
  }

  /** Such as `const list = User.zod`, under a name or in a file of its own. */
  #isOnlyDerived(node: ts.Node): boolean {
    const value = ts.isVariableDeclaration(node) && node.initializer ? unwrap(node.initializer) : undefined
    return (
      value !== undefined &&
      (memberAccess(value)?.name === "zod" || bridgeCall(this.inventory.names, value) !== undefined)
    )
  }

  #useAt(module: Module, reference: Reference): ZodUse | undefined {
    const { node, entity } = reference
    const { names } = this.inventory
    const unit = this.inventory.unitOf(reference)
    if (unit?.migratedAs !== undefined) return { module, node, alias: reference, declaration: effectOf(unit) }
    const access = memberAccess(node.parent)
    const origin = access?.object === node && access.name === "zod" ? zodStaticAt(names, node)?.origin : undefined
    if (origin && entity.kind === "declaration")
      return { module, node: node.parent, effect: node, member: origin[0], declaration: entity.node }
    const call =
      ts.isCallExpression(node.parent) && node.parent.expression === node ? bridgeCall(names, node.parent) : undefined
    const target = call && names.resolve(call.argument)
    return (
      call && {
        module,
        node: node.parent,
        effect: call.argument,
        declaration: target?.kind === "declaration" ? target.node : undefined,
      }
    )
  }

  /** The static and the alias themselves. */
  isPlumbing(node: ts.Node): boolean {
    const { parent } = node
    const isStatic =
      (ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent)) && parent.name.getText() === "zod"
    return (
      isStatic ||
      ts.findAncestor(
        node,
        (outer) =>
          this.inventory.unitAt(outer)?.migratedAs !== undefined &&
          (ts.isVariableDeclaration(outer) || ts.isFunctionDeclaration(outer)) &&
          !this.isEffect(outer),
      ) !== undefined
    )
  }
}

export function valueOf(declaration: Declared): ts.Expression | undefined {
  return ts.isClassDeclaration(declaration)
    ? declaration.heritageClauses?.[0]?.types[0]?.expression
    : declaration.initializer
}

/** The keys of the first object literal in a schema's code. */
export function keysOf(node: ts.Node): Array<string> {
  let keys: Array<string> = []
  some(node, (part) => {
    if (!ts.isCallExpression(part) || !/(\b(object|[a-z]+Object|Struct)|Class\b.*\))$/s.test(part.expression.getText()))
      return false
    const [first] = part.arguments
    if (first && ts.isObjectLiteralExpression(first))
      keys = first.properties.map((property) => (property.name ?? property).getText())
    return keys.length > 0
  })
  return keys.sort()
}
