// Finds, for each Zod schema of the old revision, what stands for it in the new one.
import { bridgeCall, effectNamesOf, type Inventory, isLocal, type Unit } from "@zod-to-effect/inventory"
import { declarationsIn, hasExportModifier, memberAccess, type Module, some, ts, unwrap } from "@zod-to-effect/project"

export interface Pair {
  readonly old: Unit
  /** The new declaration, then the one that it is derived from. Empty if there is none. */
  readonly now: ReadonlyArray<ts.NamedDeclaration>
}

interface Candidate {
  readonly node: ts.NamedDeclaration
  readonly file: string
  readonly scope: string
}

export function relativePath({ project }: Inventory, module: Module): string {
  return module.path.slice(project.root.length + 1)
}

/** The names of the namespaces around a declaration, outermost first, then its own. */
export function qualifiedName(node: ts.Node): Array<string> {
  const outer = ts.findAncestor(node.parent, ts.isModuleDeclaration)
  return [...(outer ? qualifiedName(outer) : []), (node as ts.NamedDeclaration).name?.getText() ?? "default"]
}

export function pairSchemas(before: Inventory, after: Inventory): Array<Pair> {
  const units = before.units.filter((unit) => unit.kind === "schema" && !isLocal(unit))
  const index = indexOf(after)
  const existed = new Map([...indexOf(before)].flatMap(([name, all]) => all.map((one) => [keyOf(one, name), one.node])))
  const taken = new Set<ts.Node>()
  const found = new Map<Unit, Array<ts.NamedDeclaration>>()
  const isNew = (one: Candidate): boolean => !existed.has(keyOf(one, one.node.name?.getText())) && !taken.has(one.node)

  const searches: Array<(unit: Unit, own: Omit<Candidate, "node">) => Array<Candidate>> = [
    (unit, own) => (index.get(unit.name) ?? []).filter((one) => keyOf(one) === keyOf(own)),
    (unit, own) => renamed(unit).filter((one) => keyOf(one) === keyOf(own)),
    (unit) => [...(index.get(unit.name) ?? []).filter(isNew), ...renamed(unit)].slice(0, 2),
    (unit, own) => {
      const keys = firstKeys(unit.node)
      const isAlike = (one: Candidate): boolean => one.file === own.file && isNew(one) && firstKeys(one.node) === keys
      return keys === undefined ? [] : [...index.values()].flat().filter(isAlike)
    },
  ]
  function renamed(unit: Unit): Array<Candidate> {
    return effectNamesOf(before, unit).flatMap((name) => (index.get(name) ?? []).filter(isNew))
  }

  /** An Effect schema that was there before, with a `.zod` of its own making, never claimed to do the same as that. */
  function isUnrelated(origin: ts.NamedDeclaration): boolean {
    const [file, names] = [relativePath(after, after.project.moduleOf(origin)), qualifiedName(origin)]
    const earlier = existed.get(keyOf({ file, scope: names.slice(0, -1).join(".") }, names.at(-1)))
    return (
      earlier !== undefined &&
      !before.classifier.ofDeclaration(earlier) &&
      !(derivesZod(before, earlier) && derivesZod(after, origin))
    )
  }

  for (const [round, search] of searches.entries()) {
    for (const unit of units.filter((one) => !found.has(one) && !one.module.frozen)) {
      const own = { file: relativePath(before, unit.module), scope: qualifiedName(unit.node).slice(0, -1).join(".") }
      const [match, rival] = search(unit, own)
      // Within one scope the likelier name comes first. Elsewhere two candidates leave it open.
      if (!match || (rival && round > 1)) continue
      const isDerivedHere = some(match.node, (part) => isDerivation(after, part))
      const origins = originOf(after, match.node).filter((origin) => isDerivedHere || !isUnrelated(origin))
      const nodes = [match.node, ...origins]
      for (const node of nodes) taken.add(node)
      found.set(unit, nodes)
    }
  }
  return units.map((old) => ({ old, now: found.get(old) ?? [] }))
}

function keyOf({ file, scope }: Omit<Candidate, "node">, name = ""): string {
  return `${file}\0${scope}\0${name}`
}

/** The constants and classes at the top of each file and namespace, by name. */
function indexOf(inventory: Inventory): Map<string, Array<Candidate>> {
  const index = new Map<string, Array<Candidate>>()
  const visit = (container: ts.Node, file: string, scope: Array<string>): void => {
    for (const [name, nodes] of declarationsIn(container)) {
      for (const node of nodes) {
        if (ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body))
          visit(node.body, file, [...scope, name])
        const isValue = ts.isClassDeclaration(node) || (ts.isVariableDeclaration(node) && node.initializer)
        if (!isValue) continue
        const candidate = { node: node as ts.NamedDeclaration, file, scope: scope.join(".") }
        if (!index.get(name)?.push(candidate)) index.set(name, [candidate])
      }
    }
  }
  for (const module of inventory.project.modules.values())
    if (!module.frozen && !module.source.isDeclarationFile) visit(module.source, relativePath(inventory, module), [])
  for (const all of index.values())
    all.sort((a, b) => Number(hasExportModifier(b.node)) - Number(hasExportModifier(a.node)))
  return index
}

/** For `const a = B.zod` or `const a = zod(B)`, the declaration of `B`. */
function originOf(inventory: Inventory, node: ts.NamedDeclaration): Array<ts.NamedDeclaration> {
  const value = ts.isVariableDeclaration(node) ? node.initializer : undefined
  const access = value && memberAccess(value)
  const source =
    access?.name === "zod" ? access.object : value && isDerivation(inventory, value) ? value.arguments[0] : undefined
  const entity = source && inventory.names.resolve(source)
  return entity?.kind === "declaration" ? [entity.node as ts.NamedDeclaration] : []
}

/** `zod(…)`, by the bridge or by a team's own function of that name. */
function isDerivation({ names }: Inventory, node: ts.Node): node is ts.CallExpression {
  return (
    ts.isCallExpression(node) &&
    (/^(to)?zod$/i.test(node.expression.getText()) || bridgeCall(names, node) !== undefined)
  )
}

/** Whether the `.zod` of an Effect schema is derived from the schema itself, and not from a member such as `checked`. */
function derivesZod(inventory: Inventory, declaration: ts.Node): boolean {
  const isOfItself = (value: ts.Node): boolean =>
    isDerivation(inventory, value) &&
    value.arguments.slice(0, 1).every((source) => ts.isIdentifier(source) || source.kind === ts.SyntaxKind.ThisKeyword)
  return some(declaration, (part) =>
    (ts.isPropertyAssignment(part) || ts.isPropertyDeclaration(part)) && part.name.getText() === "zod"
      ? part.initializer !== undefined && isOfItself(unwrap(part.initializer))
      : ts.isIdentifier(part) && part.text === "withZod",
  )
}

/** The keys of the first object literal in a declaration, which a renamed object schema keeps. */
function firstKeys(node: ts.Node): string | undefined {
  if (ts.isObjectLiteralExpression(node) && node.properties.length > 0)
    return node.properties
      .map((property) => property.name?.getText() ?? "...")
      .sort()
      .join()
  return ts.forEachChild(node, firstKeys)
}
