import { ts } from "ts-morph"
import type { Module } from "./module.ts"
import type { Project } from "./project.ts"
import {
  type Declaration,
  declarationsIn,
  hasExportModifier,
  lookUp,
  type Meaning,
  namespaceExports,
  pick,
} from "./scopes.ts"

export type Entity =
  /** `viaDefault` is set when the way leads through `export default name`, which copies the value. */
  | { readonly kind: "declaration"; readonly node: Declaration; readonly viaDefault?: true }
  | { readonly kind: "module"; readonly module: Module }
  /** Something from outside the project: `path` leads from the imported module to it. */
  | {
      readonly kind: "external"
      readonly specifier: string
      readonly path: ReadonlyArray<string>
      readonly from: Module
    }

export interface ExportTable {
  readonly named: ReadonlyMap<string, ReadonlyArray<ts.Node>>
  readonly stars: ReadonlyArray<string>
}

/** Follows names to their declarations, through scopes, imports, barrels and namespaces. It needs no type checker. */
export class Names {
  readonly project: Project
  readonly #exports = new Map<Module, ExportTable>()
  readonly #starred = new Map<Module, Map<string, Array<Module>>>()
  readonly #outside = new Map<Module, Array<{ readonly specifier: string; readonly from: Module }>>()
  readonly #followed = { value: new Map<ts.Node, Entity | undefined>(), type: new Map<ts.Node, Entity | undefined>() }

  constructor(project: Project) {
    this.project = project
  }

  /** What an identifier, a member of a module or namespace, or an `import()` or `require()` stands for. */
  resolve(node: ts.Node, meaning: Meaning = "value"): Entity | undefined {
    if (ts.isIdentifier(node)) return this.follow(lookUp(node, node.text, meaning), meaning)
    if (ts.isParenthesizedExpression(node)) return this.resolve(node.expression, meaning)
    const access = memberAccess(node)
    if (access)
      return this.member(this.resolve(access.object) ?? this.resolve(access.object, "type"), access.name, meaning)
    const specifier = loadedSpecifier(node)
    return specifier === undefined ? undefined : this.imported(node, specifier)
  }

  member(owner: Entity | undefined, name: string, meaning: Meaning): Entity | undefined {
    if (owner?.kind === "module") return this.exported(owner.module, name, meaning)
    if (owner?.kind === "external") return { ...owner, path: [...owner.path, name] }
    return owner && ts.isModuleDeclaration(owner.node)
      ? this.follow(pick(namespaceExports(owner.node, name), meaning), meaning)
      : undefined
  }

  exported(module: Module, name: string, meaning: Meaning): Entity | undefined {
    for (const owner of [module, ...(this.#starredNames(module).get(name) ?? [])]) {
      for (const site of this.exportsOf(owner).named.get(name) ?? []) {
        const isDeclared = !ts.isExportSpecifier(site) && !ts.isExportAssignment(site) && !ts.isNamespaceExport(site)
        const entity = this.follow(isDeclared ? pick([site], meaning) : site, meaning)
        if (entity) return entity
      }
    }
    const outside = this.#outsideStars(module)
    return outside.length === 1 && outside[0] && !this.exportsOf(module).named.has(name)
      ? { kind: "external", ...outside[0], path: [name] }
      : undefined
  }

  exportedNames(module: Module): Array<string> {
    return [...new Set([...this.exportsOf(module).named.keys(), ...this.#starredNames(module).keys()])]
  }

  exportsOf(module: Module): ExportTable {
    let table = this.#exports.get(module)
    if (!table) this.#exports.set(module, (table = readExports(module.source)))
    return table
  }

  /** `module`, and the modules whose exports it passes on with `export *`. */
  starClosure(module: Module): Array<Module> {
    const all = new Set([module])
    for (const current of all) {
      for (const star of this.exportsOf(current).stars) all.add(this.project.resolve(current, star) ?? module)
    }
    return [...all]
  }

  /** Looks through a declaration that only gives another name to an import, a module or one of its members. */
  follow(node: Declaration | undefined, meaning: Meaning): Entity | undefined {
    if (!node) return undefined
    const followed = this.#followed[meaning]
    if (!followed.has(node)) {
      // Set first, so that a cycle of re-exports ends.
      followed.set(node, undefined)
      followed.set(node, this.#target(node, meaning))
    }
    return followed.get(node)
  }

  imported(at: ts.Node, specifier: string): Entity {
    const from = this.project.moduleOf(at)
    const module = this.project.resolve(from, specifier)
    return module ? { kind: "module", module } : { kind: "external", specifier, path: [], from }
  }

  #target(node: Declaration, meaning: Meaning): Entity | undefined {
    const source = (holder: { readonly moduleSpecifier?: ts.Expression | undefined }): Entity =>
      this.imported(node, (holder.moduleSpecifier as ts.StringLiteral).text)
    if (ts.isImportSpecifier(node))
      return this.member(source(node.parent.parent.parent), (node.propertyName ?? node.name).text, meaning)
    if (ts.isImportClause(node)) return this.member(source(node.parent), "default", meaning)
    if (ts.isNamespaceImport(node)) return source(node.parent.parent)
    if (ts.isNamespaceExport(node)) return source(node.parent)
    if (ts.isImportEqualsDeclaration(node)) return this.resolve(node.moduleReference, meaning)
    if (ts.isExportSpecifier(node)) {
      const local = node.propertyName ?? node.name
      return node.parent.parent.moduleSpecifier
        ? this.member(source(node.parent.parent), local.text, meaning)
        : this.resolve(local, meaning)
    }
    if (ts.isExportAssignment(node)) {
      const entity = this.resolve(node.expression, meaning)
      if (entity?.kind === "declaration") return { ...entity, viaDefault: true }
      return entity ?? (meaning === "value" ? { kind: "declaration", node } : undefined)
    }
    return this.#aliased(node) ?? { kind: "declaration", node }
  }

  #aliased(node: Declaration): Entity | undefined {
    if (ts.isBindingElement(node)) {
      const key = node.propertyName ?? node.name
      const isPlain =
        ts.isObjectBindingPattern(node.parent) &&
        !node.dotDotDotToken &&
        !node.initializer &&
        (ts.isIdentifier(key) || ts.isStringLiteral(key))
      return isPlain ? this.member(this.#aliased(node.parent.parent), key.text, "value") : undefined
    }
    if (ts.isParameter(node)) {
      const specifier = thenSpecifier(node)
      return specifier === undefined ? undefined : this.imported(node, specifier)
    }
    const isConstant =
      ts.isVariableDeclaration(node) &&
      (node.parent.flags & ts.NodeFlags.Const || loadedSpecifier(node.initializer) !== undefined)
    const entity = isConstant && node.initializer ? this.resolve(node.initializer) : undefined
    return entity && (entity.kind === "external" || isContainer(entity)) ? entity : undefined
  }

  /** The other packages whose exports a module passes on with `export *`. */
  #outsideStars(module: Module): Array<{ readonly specifier: string; readonly from: Module }> {
    let stars = this.#outside.get(module)
    if (!stars) {
      stars = this.starClosure(module).flatMap((from) =>
        this.exportsOf(from).stars.flatMap((specifier) =>
          this.project.resolve(from, specifier) ? [] : { specifier, from },
        ),
      )
      this.#outside.set(module, stars)
    }
    return stars
  }

  #starredNames(module: Module): Map<string, Array<Module>> {
    let names = this.#starred.get(module)
    if (!names) {
      this.#starred.set(module, (names = new Map()))
      for (const owner of this.starClosure(module).slice(1)) {
        for (const name of this.exportsOf(owner).named.keys()) {
          if (name !== "default") names.set(name, [...(names.get(name) ?? []), owner])
        }
      }
    }
    return names
  }
}

export function isContainer(entity: Entity): boolean {
  return entity.kind === "module" || (entity.kind === "declaration" && ts.isModuleDeclaration(entity.node))
}

/** `object.name`, `object["name"]` or the same in a type. */
export function memberAccess(node: ts.Node): { object: ts.Node; name: string } | undefined {
  if (ts.isPropertyAccessExpression(node)) return { object: node.expression, name: node.name.text }
  if (ts.isQualifiedName(node)) return { object: node.left, name: node.right.text }
  const isKeyed = ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)
  return isKeyed ? { object: node.expression, name: (node.argumentExpression as ts.StringLiteral).text } : undefined
}

/** The specifier of `require("…")`, `await import("…")` or `yield* Effect.promise(() => import("…"))`. */
export function loadedSpecifier(node: ts.Node | undefined): string | undefined {
  if (!node) return undefined
  if (ts.isExternalModuleReference(node)) return (node.expression as ts.StringLiteral).text
  if (ts.isAwaitExpression(node)) return dynamicSpecifier(node.expression)
  if (ts.isYieldExpression(node)) return node.asteriskToken && node.expression && promisedSpecifier(node.expression)
  const isRequire = ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "require"
  return isRequire ? firstString(node) : undefined
}

function promisedSpecifier(node: ts.Expression): string | undefined {
  const access = ts.isCallExpression(node) ? memberAccess(node.expression) : undefined
  if (access?.object.getText() !== "Effect" || (access.name !== "promise" && access.name !== "tryPromise"))
    return undefined
  const [load] = (node as ts.CallExpression).arguments
  return load && ts.isArrowFunction(load) ? dynamicSpecifier(load.body) : undefined
}

export function dynamicSpecifier(node: ts.Node): string | undefined {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
    ? firstString(node)
    : undefined
}

/** For `m` in `import("…").then((m) => …)`, the specifier. */
export function thenSpecifier(parameter: ts.ParameterDeclaration): string | undefined {
  const call = parameter.parent.parent
  if (
    !ts.isCallExpression(call) ||
    call.arguments[0] !== parameter.parent ||
    parameter.parent.parameters[0] !== parameter
  )
    return undefined
  const access = memberAccess(call.expression)
  return access?.name === "then" ? dynamicSpecifier(access.object) : undefined
}

function firstString({ arguments: [first] }: ts.CallExpression): string | undefined {
  return first && ts.isStringLiteralLike(first) ? first.text : undefined
}

function readExports(source: ts.SourceFile): ExportTable {
  const named = new Map<string, Array<ts.Node>>()
  const stars: Array<string> = []
  const add = (name: string, site: ts.Node): void => void named.set(name, [...(named.get(name) ?? []), site])
  for (const [name, declarations] of declarationsIn(source)) {
    for (const node of declarations.filter(hasExportModifier)) {
      add(ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Default ? "default" : name, node)
    }
  }
  for (const statement of source.statements) {
    if (ts.isExportAssignment(statement)) add("default", statement)
    if (!ts.isExportDeclaration(statement)) continue
    const { exportClause, moduleSpecifier } = statement
    if (!exportClause) stars.push((moduleSpecifier as ts.StringLiteral | undefined)?.text ?? "")
    else if (ts.isNamespaceExport(exportClause)) add(exportClause.name.text, exportClause)
    else for (const element of exportClause.elements) add(element.name.text, element)
  }
  return { named, stars }
}
