// Removes the declarations that only a route's description or validators used.
import { statementOf } from "@zod-to-effect/inventory"
import { contains, hasExportModifier, memberAccess, ownNodes, ts } from "@zod-to-effect/project"
import type { Change } from "./change.ts"
import { removal } from "./removal.ts"
import type { Survey } from "./survey.ts"

const DESCRIBING = /^(hono-openapi|@hono\/(zod-openapi|(zod|standard)-validator)|stoker\/openapi|zod|effect-zod)(\/|$)/
const INERT = new RegExp(`${DESCRIBING.source}|^effect(-hono|-schema-extras)?(/|$)`)

/** Each needs the changes that take its uses away. */
export function leftoversOf(survey: Survey, changes: ReadonlyArray<Change>): Array<Change> {
  const { inventory } = survey
  const removers = new Map(changes.flatMap((change) => (change.removed ?? []).map((node) => [node, change] as const)))
  const carried = new Set(changes.flatMap((change) => change.carried ?? []))
  const removerOf = (node: ts.Node): Change | undefined =>
    removers.get(ts.findAncestor(node, (outer) => carried.has(outer) || removers.has(outer)) as ts.Node)
  const found: Array<Change> = []
  const waiting = [...removers.keys()]
  const remove = (declaration: ts.Node, needs: Array<Change>): Change => {
    // What is carried may get a constant of its own, right above the declaration.
    const holdsCarried = [...carried].some((node) => contains(declaration, node))
    const change = removal(survey, declaration, needs, {
      isRemoved: (statement) => removers.has(statement),
      holdsCarried,
    })
    removers.set(statementOf(declaration), change)
    waiting.push(declaration)
    found.push(change)
    return change
  }
  for (const node of waiting)
    for (const { entity } of inventory.referencesWithin(node)) {
      if (entity.kind !== "declaration" || removerOf(entity.node) || !isSpare(survey, entity.node)) continue
      const uses = usesOf(survey, entity.node)
      const isSchema = survey.census.isEffect(entity.node) || inventory.unitAt(entity.node) !== undefined
      // Such as `type ListRoute = typeof list`, which only the Hono handler used.
      const aliases = uses.map((use) => (removerOf(use) || isSchema ? undefined : unusedAliasAround(survey, use)))
      if (!uses.every((use, index) => removerOf(use) ?? aliases[index])) continue
      const own = uses.flatMap((use) => removerOf(use) ?? [])
      const others = [...new Set(aliases)].flatMap((alias) => (alias ? remove(alias, own) : []))
      remove(entity.node, [...new Set([...own, ...others])])
    }
  return found
}

/** The type alias that `node` is in, if nothing can use it. */
export function unusedAliasAround(survey: Survey, node: ts.Node): ts.Node | undefined {
  const alias = ts.findAncestor(node, ts.isTypeAliasDeclaration)
  return alias && usesOf(survey, alias).length === 0 && isOurs(survey, alias) ? alias : undefined
}

function usesOf({ inventory }: Survey, declaration: ts.Node): Array<ts.Node> {
  const uses = inventory.usesOf(declaration).map(({ node }) => node)
  return uses.filter((use) => !contains(declaration, use) && !ts.isExportSpecifier(use.parent))
}

function isOurs({ census: { exposure }, inventory }: Survey, declaration: ts.Node): boolean {
  if (inventory.project.moduleOf(declaration).frozen) return false
  return !exposure.isPublic(declaration) && !exposure.pinOf(declaration) && !exposure.replacementOf(declaration)
}

/** An exported schema stays, as does any export that has no bearing on the libraries, and whatever may have an effect. */
function isSpare(survey: Survey, declaration: ts.Node): boolean {
  const { census, inventory } = survey
  const statement = statementOf(declaration)
  const isVariable = ts.isVariableDeclaration(declaration) && ts.isVariableStatement(statement)
  const isAlone = isVariable && statement.declarationList.declarations.length === 1 && ts.isIdentifier(declaration.name)
  const isSchema = census.isEffect(declaration) || inventory.unitAt(declaration) !== undefined
  const isWhole = ts.isFunctionDeclaration(declaration) || (ts.isClassDeclaration(declaration) && isSchema)
  const isType = ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)
  if (!(isAlone || isWhole || isType) || !isOurs(survey, declaration)) return false
  const name = (declaration as ts.NamedDeclaration).name?.getText() ?? ""
  const namesakes = inventory.referencesIn(inventory.project.moduleOf(declaration)).declared.get(name) ?? []
  // Overloads, or a constant and a type that share an entry in a list of exports.
  if (namesakes.some((other) => other !== declaration && statementOf(other).parent === statement.parent)) return false
  const isExported = hasExportModifier(declaration) || census.exposure.sitesOf(declaration).length > 0
  if (isExported && (isSchema || !survey.reaches(declaration, DESCRIBING))) return false
  return !isAlone || ![...ownNodes(declaration)].some((node) => mayHaveEffect(survey, node))
}

function mayHaveEffect({ inventory, reader }: Survey, node: ts.Node): boolean {
  if (ts.isAwaitExpression(node) || ts.isNewExpression(node)) return true
  if (!ts.isCallExpression(node)) return false
  const entity = inventory.names.resolve(node.expression)
  if (entity?.kind === "external") return !INERT.test(entity.specifier)
  if (entity?.kind !== "declaration") return /^(register|add|set|push)/.test(memberAccess(node.expression)?.name ?? "")
  const isFactory = inventory.unitAt(entity.node) !== undefined || inventory.classifier.ofExpression(node) !== undefined
  return !isFactory && reader.values.follow({ node }).node === node
}
