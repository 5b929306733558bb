import {
  findReferences,
  functionOf,
  hasExportModifier,
  lookUp,
  memberAccess,
  type Module,
  type ModuleReferences,
  Names,
  onlyResult,
  type Project,
  type Reference,
  ts,
  unwrap,
} from "@zod-to-effect/project"
import { Classifier } from "./classifier.ts"
import { Constants } from "./constants.ts"
import { bridgeCall, bridgeName, isWrapper, twinComment } from "./effect-syntax.ts"
import { overridden } from "./overrides.ts"
import { findStatic, type ZodStatic, zodStaticAt, zodStaticOf } from "./statics.ts"
import type { Unit } from "./unit.ts"
import { isBuilder } from "./zod-api.ts"
import { ZodImports } from "./zod-imports.ts"
import { ZodTypes } from "./zod-types.ts"

/** Every schema of a project, and every reference to one. */
export class Inventory {
  readonly project: Project
  readonly names: Names
  readonly constants: Constants
  readonly zod: ZodImports
  readonly types: ZodTypes
  readonly classifier: Classifier
  /** In file and source order. */
  readonly units: Array<Unit> = []
  readonly #byNode = new Map<ts.Node, Unit>()
  readonly #references = new Map<Module, ModuleReferences>()
  readonly #uses = new Map<ts.Node, Array<Reference>>()
  readonly #overridden: ReadonlySet<ts.Node>

  constructor(project: Project, onModule?: (done: number) => void) {
    this.project = project
    this.names = new Names(project)
    this.constants = new Constants(this.names)
    this.zod = new ZodImports(project)
    this.types = new ZodTypes(this.names, this.zod)
    this.classifier = new Classifier(this.names, this.zod, this.types)
    const overrides: Array<Reference> = []
    for (const module of project.modules.values()) {
      onModule?.(this.#references.size)
      const found = findReferences(this.names, module)
      this.#references.set(module, found)
      for (const reference of found.references) {
        const { entity, node } = reference
        if (entity.kind === "external" && entity.path.at(-1) === "overrideZod" && bridgeName(this.names, node))
          overrides.push(reference)
        if (entity.kind !== "declaration") continue
        const uses = this.#uses.get(entity.node)
        if (uses) uses.push(reference)
        else this.#uses.set(entity.node, [reference])
      }
    }
    this.#overridden = overridden(overrides, (node) => this.usesOf(node))
    for (const module of project.modules.values()) if (!module.source.isDeclarationFile) this.#collect(module)
  }

  unitAt(node: ts.Node): Unit | undefined {
    return this.#byNode.get(node)
  }

  unitOf({ entity }: Pick<Reference, "entity">): Unit | undefined {
    return entity.kind === "declaration" ? this.#byNode.get(entity.node) : undefined
  }

  /** A schema that is Effect already, as a unit that others can depend on. */
  effectUnit(node: ts.NamedDeclaration): Unit {
    const name = node.name?.getText() ?? ""
    const unit = this.#byNode.get(node) ?? {
      kind: "schema",
      module: this.project.moduleOf(node),
      node,
      name,
      migratedAs: name,
    }
    this.#byNode.set(node, unit)
    return unit
  }

  /** What a `zod` static stands for: its owner or another static that it is derived from, or else itself. */
  unitBehind({ owner, member, origin }: ZodStatic): Unit | undefined {
    if (!origin) return member && this.#byNode.get(member)
    if (origin.length === 0) return this.effectUnit(owner)
    const node = findStatic(this.names, owner, origin[0])
    if (node && !this.#byNode.has(node))
      this.#byNode.set(node, { ...this.#staticUnit(owner, node), migratedAs: origin[0] })
    return node && this.#byNode.get(node)
  }

  /** Whether `overrideZod` makes the Zod form of anything in `node` differ from its Effect form. */
  holdsOverride(node: ts.Node): boolean {
    const isOverride = (use: Reference): boolean =>
      use.entity.kind === "declaration"
        ? this.#overridden.has(use.entity.node)
        : bridgeName(this.names, use.node) === "overrideZod"
    return this.#overridden.has(node) || this.referencesWithin(node).some(isOverride)
  }

  referencesIn(module: Module): ModuleReferences {
    return this.#references.get(module) as ModuleReferences
  }

  referencesWithin(node: ts.Node): ReadonlyArray<Reference> {
    const { references } = this.referencesIn(this.project.moduleOf(node))
    const firstFrom = (position: number): number => {
      let [low, high] = [0, references.length]
      while (low < high) {
        const middle = (low + high) >> 1
        if ((references[middle] as Reference).node.pos < position) low = middle + 1
        else high = middle
      }
      return low
    }
    return references.slice(firstFrom(node.pos), firstFrom(node.end))
  }

  usesOf(declaration: ts.Node): ReadonlyArray<Reference> {
    return this.#uses.get(declaration) ?? []
  }

  /** Whether its own module says `export default name`. */
  isDefaultExport({ node }: Unit): boolean {
    return this.usesOf(node).some(
      (use) => ts.isExportAssignment(use.node.parent) && use.node.getSourceFile() === node.getSourceFile(),
    )
  }

  /** Whether it calls one of Zod's functions, or a factory. */
  buildsZod(node: ts.Node): boolean {
    return this.referencesWithin(node).some((reference) => this.isBuilderCall(reference))
  }

  isBuilderCall(reference: Reference): boolean {
    const { node, entity } = reference
    if (!ts.isCallExpression(node.parent) || node.parent.expression !== node) return false
    const name = this.zod.nameOf(entity)
    return name
      ? isBuilder(name)
      : entity.kind === "declaration" && this.classifier.ofDeclaration(entity.node) === "factory"
  }

  #collect(module: Module): void {
    const { references, declared } = this.referencesIn(module)
    const candidates = [...declared.values()]
      .flat()
      .filter(
        (node) =>
          ts.isFunctionDeclaration(node) ||
          (ts.isVariableDeclaration(node) && ts.isVariableStatement(node.parent.parent)),
      )
    const found = new Map<ts.Node, Unit>()
    // What is written in a wrapper is meant to stay Zod.
    const wrapped = new Set(
      references.flatMap(({ node, entity }) =>
        isWrapper(this.names, node, entity) && bridgeName(this.names, node) ? node.parent : [],
      ),
    )
    const isCovered = (node: ts.Node): boolean =>
      ts.findAncestor(node, (ancestor) => found.has(ancestor) || wrapped.has(ancestor)) !== undefined
    for (const node of candidates.sort((a, b) => a.pos - b.pos) as Array<
      ts.VariableDeclaration | ts.FunctionDeclaration
    >) {
      const kind = this.classifier.ofDeclaration(node)
      if (kind && node.name && !isCovered(node))
        found.set(node, { kind, module, node, name: node.name.getText(), migratedAs: this.#migratedAs(node) })
    }
    for (const owner of [...declared.values()].flat()) {
      if (!(ts.isClassDeclaration(owner) || ts.isVariableDeclaration(owner)) || !isTopLevel(owner)) continue
      const own = isCovered(owner) ? undefined : zodStaticOf(this.names, owner)
      if (own?.member && !own.origin && this.classifier.ofExpression(own.member.initializer) === "schema")
        found.set(own.member, this.#staticUnit(owner, own.member))
    }
    for (const reference of references) {
      const isConstructor = this.zod.nameOf(reference.entity) !== undefined && this.isBuilderCall(reference)
      if (!isConstructor || isCovered(reference.node)) continue
      const node = this.outermost(reference.node.parent)
      found.set(node, { kind: "inline", module, node, name: inlineName(node) })
    }
    for (const unit of [...found.values()].sort((a, b) => a.node.pos - b.node.pos)) {
      this.units.push(unit)
      this.#byNode.set(unit.node, unit)
    }
  }

  #staticUnit(owner: ZodStatic["owner"], node: ts.Node): Unit {
    return { kind: "static", module: this.project.moduleOf(node), node, name: `${owner.name?.getText()}.zod` }
  }

  /** The largest schema expression that `call` is part of, short of the functions around it. */
  outermost(call: ts.Node): ts.Node {
    let outermost = call
    for (
      let node = call.parent;
      !ts.isStatement(node) && !ts.isFunctionLike(node) && !ts.isSourceFile(node);
      node = node.parent
    ) {
      if (ts.isCallExpression(node) && this.classifier.ofExpression(node) === "schema") outermost = node
    }
    return outermost
  }

  /** For what an earlier run left beside an Effect form, the name of that form. */
  #migratedAs(node: ts.VariableDeclaration | ts.FunctionDeclaration): string | undefined {
    const body = functionOf(node)
    const value = body ? onlyResult(body) : (node as ts.VariableDeclaration).initializer
    const derived = value && unwrap(value)
    const access = derived && memberAccess(derived)
    const isOfOwner = access?.name === "zod" && zodStaticAt(this.names, access.object)?.origin?.length === 0
    const argument = isOfOwner ? access.object : derived && bridgeCall(this.names, derived)?.argument
    const origin = argument && body && ts.isCallExpression(argument) ? argument.expression : argument
    const entity = origin && ts.isIdentifier(origin) ? this.names.resolve(origin) : undefined
    if (entity?.kind === "declaration" && statementOf(entity.node).parent === statementOf(node).parent)
      return origin?.getText()
    if (!body) return undefined

    const statement = statementOf(node)
    const { statements } = statement.parent as ts.Block
    const next = statements?.[statements.indexOf(statement as ts.Statement) + 1]
    const twin = next && ts.isVariableStatement(next) ? next.declarationList.declarations[0] : next
    const isTwin = next
      ?.getFullText()
      .trimStart()
      .startsWith(twinComment(node.name?.getText() ?? ""))
    return isTwin ? (twin as ts.NamedDeclaration).name?.getText() : undefined
  }
}

export function statementOf(declaration: ts.Node): ts.Node {
  return ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
}

/** Declared in a function or block, not at the top of a file or namespace. */
export function isLocal({ kind, node }: Unit): boolean {
  return kind === "inline" || (kind !== "static" && !isTopLevel(node))
}

export function isTopLevel(declaration: ts.Node): boolean {
  const { parent } = statementOf(declaration)
  return ts.isSourceFile(parent) || ts.isModuleBlock(parent)
}

/** The class or constant that a static is written in. */
export function ownerOf({ node }: Unit): ZodStatic["owner"] {
  const isOwner = (outer: ts.Node): boolean =>
    (ts.isClassDeclaration(outer) || ts.isVariableDeclaration(outer)) && isTopLevel(outer)
  return ts.findAncestor(node, isOwner) as ZodStatic["owner"]
}

export function isExportedInPlace({ kind, node }: Unit): boolean {
  return kind !== "inline" && kind !== "static" && hasExportModifier(node)
}

function inlineName(node: ts.Node): string {
  const { parent } = node
  if (ts.isExportAssignment(parent)) return "default"
  return (
    (ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent) ? parent.name.getText() : undefined) ??
    "(inline)"
  )
}

/** For a Zod alias that an earlier run left, the declaration of the Effect schema. */
export function effectOf(unit: Unit | undefined): ts.Node | undefined {
  if (unit?.migratedAs === undefined) return undefined
  return unit.kind === "static" ? unit.node : lookUp(unit.node, unit.migratedAs, "value")
}
