import {
  bridgedRelease,
  type Constants,
  effectOf,
  type Inventory,
  isChange,
  type Release,
  Sorter,
  type StaticMember,
  type Unit,
  zodStaticAt,
} from "@zod-to-effect/inventory"
import { type FunctionNode, lookUp, memberAccess, type Names, onlyResult, ts, unwrap } from "@zod-to-effect/project"
import { call, type Code, extra, member, walk } from "../model/code.ts"
import { type Facts, factsOf, type Item, type Model } from "../model/model.ts"
import { findField, named, shapeModel } from "../model/objects.ts"
import { HoldsClass, isMadePlain } from "../model/plain.ts"
import { checkpoint, keptWith, type Reading } from "../model/reading.ts"
import { excerpt, Kept, StillReading, Unreadable } from "../reasons.ts"
import { partsOf } from "../rules/object-rules.ts"
import { readCallback, readCheck, readRefineOptions } from "./callbacks.ts"
import { applyZodCheck, readCall } from "./calls.ts"
import { choice, readItems, readList, readShape } from "./containers.ts"
import { codecArguments } from "./effect-types.ts"
import { foreignModel, type Wanted } from "./foreign.ts"
import { readFragment, readLocalsAsZod, readType } from "./fragments.ts"
import type { UnitReader } from "./unit-reader.ts"

/** What a reader needs to know of the units that its own is built from. */
export interface OtherReadings {
  readonly inventory: Inventory
  readonly wrapsZod: boolean
  peek(unit: Unit, mayWait: boolean): Reading | undefined
  pending(unit: Unit, reading: Reading, release: Release, node: ts.Node): Facts
  effectFacts(unit: Unit, release: Release): Facts
}

/** Turns the expressions of one unit into models, by the rules. Anything that it cannot translate throws `Kept`. */
export class Reader implements UnitReader {
  readonly readings: OtherReadings
  readonly inventory: Inventory
  readonly constants: Constants
  readonly sorts: Sorter
  readonly owner: Unit
  readonly reading: Reading
  readonly locals = new Map<ts.Node, Model>()
  #release: Release | undefined
  /** `lazy` is under a `Schema.suspend` already; in a `getter`, each reference that may come too early needs its own. */
  #context: "eager" | "lazy" | "getter" = "eager"
  #mentionsInfinity: boolean | undefined

  constructor(readings: OtherReadings, owner: Unit, reading: Reading) {
    this.readings = readings
    this.inventory = readings.inventory
    this.constants = readings.inventory.constants
    this.sorts = Sorter.for(readings.inventory)
    this.owner = owner
    this.reading = reading
  }

  get release(): Release {
    const { inventory, owner } = this
    const first = (node: ts.Node): Release | undefined =>
      inventory
        .referencesWithin(node)
        .map(({ entity }) => inventory.zod.nameOf(entity)?.release)
        .find(Boolean)
    return (this.#release ??=
      first(owner.node) ??
      first(owner.module.source) ??
      bridgedRelease(inventory, owner.module) ??
      inventory.zod.releaseOf(owner.module, "root"))
  }

  unit(): Model {
    const { node, kind } = this.owner
    if (kind === "static") return this.receiver((node as StaticMember).initializer)
    if (!ts.isVariableDeclaration(node)) return this.receiver(node as ts.Expression)
    let value = node.initializer as ts.Expression
    if (kind !== "schema") {
      if (node.type) throw new Kept("unsupported", "a record or list of schemas has a type annotation", node.type)
      return this.schemaOrShape(unwrap(value), undefined)
    }
    if (ts.isSatisfiesExpression(value)) {
      this.reading.satisfies = value.type
      value = value.expression
    }
    if (ts.isCallExpression(value) && this.inventory.classifier.builderOf(value.expression)?.path.join() === "compile")
      this.reading.compiler = value.expression
    const annotation = this.inventory.types.of(node.type)
    const args = annotation && codecArguments(annotation, (type) => this.fragment(type))
    if (args) this.reading.annotation = args
    return this.receiver(value)
  }

  schema(node: ts.Expression): Model {
    return this.orWrapped(node, undefined, () => this.receiver(node))
  }

  receiver(node: ts.Expression): Model {
    const model = this.schemaOrShape(node, undefined)
    if (model.family === "shape" || model.family === "list")
      throw new Kept("dynamic", `${excerpt(node)} is not a schema`, node)
    return model
  }

  shape(node: ts.Expression, release: Release): Model {
    return this.container(node, release, "shape")
  }

  container(written: ts.Expression, release: Release, wanted: "shape" | "list"): Model {
    const node = unwrap(written)
    const read = (): Model => {
      const model = this.schemaOrShape(node, release, wanted)
      if (model.settled && wanted === "shape") throw new StillReading(node)
      if (model.family === wanted && (wanted === "shape" || model.members)) return model
      const expected = wanted === "shape" ? "record of schemas" : "list of schemas that can be read"
      throw new Kept("dynamic", `${excerpt(node)} is not a ${expected}`, node)
    }
    // The members of a literal are wrapped one by one. If it still cannot be read, the schema around it is.
    return ts.isObjectLiteralExpression(node) ? read() : this.orWrapped(node, wanted, read)
  }

  /** What `read` gives or, where Zod may be wrapped, `node` as it is if that fails. */
  protected orWrapped(node: ts.Expression, wanted: Wanted, read: () => Model): Model {
    if (!this.readings.wrapsZod) return read()
    const undo = checkpoint(this.reading)
    try {
      return read()
    } catch (error) {
      if (!(error instanceof Kept) || error instanceof StillReading) throw error
      undo()
      const model = foreignModel(this, node, wanted)
      // A getter lets its schema name what is declared later.
      return this.#context === "getter" && !wanted
        ? { ...model, code: { kind: "suspend", body: model.code }, field: undefined, isSuspended: true }
        : model
    }
  }

  keepInZod(node: ts.Expression): void {
    readLocalsAsZod(this, node)
  }

  items(node: ts.Expression, release: Release): ReadonlyArray<Item> {
    return readItems(this, node, release)
  }

  schemaOrShape(node: ts.Expression, release: Release | undefined, wanted?: Wanted): Model {
    if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node))
      return this.schemaOrShape(node.expression, release, wanted)
    if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return this.#cast(node, release)
    if (ts.isConditionalExpression(node)) return choice(this, node, release)
    if (ts.isObjectLiteralExpression(node)) return readShape(this, node, release ?? this.release)
    if (ts.isArrayLiteralExpression(node)) return readList(this, node, release ?? this.release)
    if (ts.isCallExpression(node)) return readCall(this, node)
    const entity = this.inventory.names.resolve(node)
    if (entity?.kind === "declaration") return this.#declared(entity.node, node)
    if (entity?.kind === "external")
      throw new Kept("external-schema", `${excerpt(node)} comes from "${entity.specifier}"`, node)
    const key = ts.isElementAccessExpression(node) ? this.constants.valueOf(node.argumentExpression) : undefined
    if (typeof key === "string") return this.#member((node as ts.ElementAccessExpression).expression, key, node)
    const access = memberAccess(node)
    if (!access) throw unreadable(node)
    return this.#member(access.object as ts.Expression, access.name, node)
  }

  deferred(node: FunctionNode | ts.GetAccessorDeclaration): Model {
    const result = onlyResult(node)
    if (!result) throw new Kept("dynamic", "a lazy schema does more than return one", node)
    return this.lazily(result, ts.isGetAccessor(node) && this.#context !== "lazy" ? "getter" : "lazy")
  }

  lazily(node: ts.Expression, context: "lazy" | "getter" = "lazy"): Model {
    const outer = this.#context
    this.#context = context
    try {
      return this.schema(node)
    } finally {
      this.#context = outer
    }
  }

  readingOf(unit: Unit): Reading | undefined {
    return this.readings.peek(unit, false)
  }

  readerFor(unit: Unit, reading: Reading): Reader {
    return new Reader(this.readings, unit, reading)
  }

  applyZodCheck(self: Model, check: ts.Expression): Model | undefined {
    return applyZodCheck(this, self, check)
  }

  isSchema(node: ts.Expression): boolean {
    return this.inventory.classifier.ofExpression(node) === "schema"
  }

  mayBeSchema(node: ts.Expression): boolean {
    const definition = this.constants.definitionOf(node)
    return (
      this.isSchema(node) ||
      !(
        ts.isObjectLiteralExpression(definition) ||
        ts.isStringLiteralLike(definition) ||
        ts.isTemplateExpression(definition)
      )
    )
  }

  fixed(node: ts.Expression): ts.Node {
    const definition = this.constants.definitionOf(node)
    const holder = definition === unwrap(node) ? undefined : ts.findAncestor(definition, ts.isVariableDeclaration)
    if (holder && this.inventory.usesOf(holder).some((use) => isChange(use.node, true)))
      throw new Kept("dynamic", `${excerpt(node)} is changed after it is declared`, node)
    return definition
  }

  isZodFunction({ expression }: ts.CallExpression): boolean {
    return this.inventory.classifier.builderOf(expression) !== undefined
  }

  fragment(node: ts.Node): Code {
    return readFragment(this, node)
  }

  codecType(node: ts.TypeNode): Code {
    return readType(this, node)
  }

  protected castType(node: ts.TypeNode): Code {
    return this.codecType(node)
  }

  callback(node: ts.Expression, input?: Model): Code {
    return readCallback(this, node, input)
  }

  check(node: ts.Expression, input?: Model): Code {
    return readCheck(this, node, input)
  }

  refineOptions(node: ts.Expression): Code {
    return readRefineOptions(this, node)
  }

  withCastOf(list: ts.Expression | undefined, code: Code): Code {
    const isAny =
      list && ts.isAsExpression(list) && list.type.kind === ts.SyntaxKind.AnyKeyword && this.owner.kind === "factory"
    return isAny ? { kind: "cast", name: "as", code, type: "any" } : code
  }

  needsPlain(model: Model): void {
    if (model.holdsClass || model.isClass) throw new HoldsClass(model)
    this.reading.needsPlainArguments = true
    for (const code of walk(model.code, isMadePlain))
      if (code.kind === "reference") this.reading.plainInputs.add(code.unit)
    // A local's references were seen where it was declared.
    if (this.locals.size > 0) for (const unit of this.reading.dependencies.keys()) this.reading.plainInputs.add(unit)
  }

  afterwards(check: () => void): void {
    this.reading.checks.push(check)
  }

  mentionsInfinity(): boolean {
    const { node } = this.owner
    const isInfinite = (written: ts.Node): boolean => Math.abs(this.constants.valueOf(written) as number) === Infinity
    return (this.#mentionsInfinity ??=
      /\b(Infinity|\w+_INFINITY)\b/.test(node.getText()) ||
      this.inventory
        .referencesWithin(node)
        .some(
          (use) =>
            use.entity.kind === "declaration" &&
            typeof this.constants.valueOf(use.node) === "number" &&
            isInfinite(use.node),
        ))
  }

  refer(unit: Unit, node: ts.Node): Code {
    const binding = ts.isIdentifier(node) ? lookUp(node, node.text, "value") : undefined
    const isImported = binding && (ts.isImportSpecifier(binding) || ts.isImportClause(binding))
    if (binding && binding !== unit.node && !isImported)
      throw new Kept("dynamic", `${excerpt(node)} is taken out of its module by destructuring`, node)
    const entity = this.inventory.names.resolve(node)
    if (entity?.kind === "declaration" && entity.viaDefault && !this.inventory.isDefaultExport(unit)) {
      throw new Kept("dynamic", `${excerpt(node)} is passed on as another module's default export`, node)
    }
    if (isImported && unit.migratedAs && unit.migratedAs !== unit.name) {
      const { moduleSpecifier } = ts.findAncestor(binding, ts.isImportDeclaration) as ts.ImportDeclaration
      const from = this.inventory.names.imported(node, (moduleSpecifier as ts.StringLiteral).text)
      if (!this.inventory.names.member(from, unit.migratedAs, "value"))
        throw new Kept("effect-schema", `\`${unit.migratedAs}\` is not exported beside ${excerpt(node)}`, node)
    }
    this.depend(unit, node)
    this.reading.consumed.add(node)
    return { kind: "reference", unit, node }
  }

  depend(unit: Unit, node: ts.Node): void {
    if (!this.reading.dependencies.has(unit)) this.reading.dependencies.set(unit, node)
  }

  factsOf(unit: Unit, node: ts.Node): Facts {
    if (unit.migratedAs && this.inventory.holdsOverride(effectOf(unit) ?? unit.node))
      throw new Kept("hand-written-zod", `\`overrideZod\` sets a part of ${excerpt(node)} by hand`, node)
    if (unit.migratedAs)
      return this.readings.effectFacts(unit, bridgedRelease(this.inventory, unit.module) ?? this.release)
    const reading = this.readings.peek(unit, this.#context !== "eager")
    if (!reading) return this.readings.pending(unit, this.reading, this.release, node)
    if (!reading.model) throw keptWith(unit, node)
    this.sameRelease(reading.model.release, node)
    return factsOf(reading.model)
  }

  protected sameRelease(release: Release, node: ts.Node): void {
    // A unit that calls no Zod function of its own takes the release of what it is built from.
    const isOwn = this.inventory
      .referencesWithin(this.owner.node)
      .some(({ entity }) => this.inventory.zod.nameOf(entity))
    const own = isOwn
      ? this.release.version
      : this.inventory.zod.releaseOf(this.owner.module, release.major === 3 ? "v3" : "v4").version
    if (own !== release.version)
      throw new Kept("mixed-releases", `${excerpt(node)} is a schema of Zod ${release.version}, not ${own}`, node)
    if (!isOwn) this.#release = release
  }

  #declared(declaration: ts.Node, node: ts.Expression): Model {
    const local = this.locals.get(declaration)
    if (local) return local
    const unit = this.inventory.unitAt(declaration)
    if (!unit || unit.kind === "factory") {
      const origin =
        ts.isVariableDeclaration(declaration) && declaration.initializer
          ? externalOrigin(this.inventory.names, declaration.initializer)
          : undefined
      throw origin ? new Kept("external-schema", `${excerpt(node)} is made by "${origin}"`, node) : unreadable(node)
    }
    return this.#unit(unit, node)
  }

  #unit(unit: Unit, node: ts.Expression): Model {
    const code = this.refer(unit, node)
    const model = named(this.factsOf(unit, node), code)
    const isDefined = unit.module === this.owner.module && unit.node.end <= this.owner.node.pos
    if (this.#context !== "getter" || isDefined || (unit.kind !== "schema" && unit.kind !== "static")) return model
    const presence = model.presence && { ...model.presence, bare: undefined, derivesOptional: false }
    return {
      ...model,
      presence,
      code: { kind: "suspend", body: code },
      isSuspended: true,
      parts: undefined,
      members: undefined,
      node: undefined,
      annotated: undefined,
    }
  }

  #member(object: ts.Expression, name: string, node: ts.Expression): Model {
    const zodStatic = name === "zod" ? zodStaticAt(this.inventory.names, object) : undefined
    if (zodStatic) {
      const unit = this.inventory.unitBehind(zodStatic)
      if (!unit) throw new Kept("hand-written-zod", `${excerpt(node)} is not derived by effect-zod`, node)
      return this.#unit(unit, unit.kind === "static" ? node : object)
    }
    const owner = this.schemaOrShape(object, undefined)
    if (owner.settled) throw new StillReading(node)
    const field =
      owner.family === "shape" && owner.parts ? findField(owner.parts.fields, name, owner.release) : undefined
    if (field) return field
    if (name === "shape" && owner.struct)
      return shapeModel({ ...partsOf(owner, { node, name }), otherKeys: "strip" }, owner.release)
    if (name === "element" && owner.wrapper === "array" && owner.inner) return owner.inner
    if (name === "element" && owner.element && !owner.isWorded)
      return named(owner.element, call(extra(owner.release, "elementOf"), owner.code))
    if (name === "options" && owner.node === "union" && owner.members) {
      return {
        family: "list",
        release: owner.release,
        presence: owner.presence,
        members: owner.members,
        code: member(owner.code, "members"),
      }
    }
    throw new Kept(
      owner.presence ? "unsupported" : "effect-schema",
      `\`.${name}\` of ${excerpt(object)} cannot be followed`,
      node,
    )
  }

  #cast(node: ts.AsExpression | ts.SatisfiesExpression, release: Release | undefined): Model {
    const model = this.schemaOrShape(node.expression, release)
    if (model.family === "shape" || model.family === "list") return model
    const isLoose = node.type.kind === ts.SyntaxKind.AnyKeyword || node.type.kind === ts.SyntaxKind.UnknownKeyword
    const type = isLoose ? node.type.getText() : this.castType(node.type)
    const cast = (code: Code): Code => ({
      kind: "cast",
      name: ts.isAsExpression(node) ? "as" : "satisfies",
      code,
      type,
    })
    return {
      ...factsOf(model),
      family: "other",
      members: undefined,
      optionalOf: undefined,
      code: cast(model.code),
      isSuspended: model.isSuspended,
    }
  }
}

/** The package whose function starts the chain of calls in `node`. */
function externalOrigin(names: Names, written: ts.Node): string | undefined {
  const node = unwrap(written)
  const entity = names.resolve(node)
  if (entity?.kind === "external") return entity.specifier
  return ts.isCallExpression(node) || ts.isPropertyAccessExpression(node)
    ? externalOrigin(names, node.expression)
    : undefined
}

/** Names the whole of `Object.fromEntries(…)`, although reading stopped at `Object`. */
function unreadable(node: ts.Node): Kept {
  const access = memberAccess(node.parent)
  const { parent: call } = node.parent
  const isCalled = access?.object === node && ts.isCallExpression(call) && call.expression === node.parent
  return new Unreadable(node, isCalled ? call : node)
}
