// Finds what derives a Zod form from each schema, also from deep inside another one.
import { bridgeName, isTopLevel, zodStaticOf } from "@zod-to-effect/inventory"
import { contains, ts } from "@zod-to-effect/project"
import type { Census } from "./census.ts"

const DERIVING = new Set(["zod", "zodEach", "withZod", "withZodRef"])

/** For each of `schemas`, the others' statics, aliases and calls of `zod()` whose result may hold its Zod form. */
export function derivationsOver(census: Census, schemas: ReadonlySet<ts.Node>): Map<ts.Node, Array<ts.Node>> {
  const found = new Map([...schemas].map((schema) => [schema, [] as Array<ts.Node>]))
  if (schemas.size === 0) return found
  const parts = new Map<ts.Node, ReadonlyArray<ts.Node>>()
  for (const derivation of derivationsIn(census)) {
    const reached = new Set([derivation])
    for (const node of reached) {
      if (!parts.has(node)) parts.set(node, partsOf(census, node))
      for (const part of parts.get(node) ?? []) reached.add(part)
      if (node !== derivation) found.get(node)?.push(derivation)
    }
  }
  return found
}

function derivationsIn({ inventory, effect, aliases }: Census): Set<ts.Node> {
  const owners = new Map<ts.Node, ts.Node>(aliases.map(({ node }) => [node, node]))
  for (const declaration of effect) {
    const found = zodStaticOf(inventory.names, declaration)
    const written = found?.member ?? found?.site.step
    if (written) owners.set(written, declaration)
  }
  return new Set(
    [...inventory.project.modules.values()]
      .flatMap((module) => inventory.referencesIn(module).references)
      .filter(({ node, entity }) => entity.kind === "external" && DERIVING.has(bridgeName(inventory.names, node) ?? ""))
      .map(({ node }) => owners.get(ts.findAncestor(node, (outer) => owners.has(outer)) ?? node) ?? node.parent),
  )
}

/** The declarations that `node` names. A parameter from outside it may be anything that its function's users name. */
function partsOf({ inventory }: Census, node: ts.Node): Array<ts.Node> {
  return inventory.referencesWithin(node).flatMap(({ entity, meaning }): Array<ts.Node> => {
    if (entity.kind !== "declaration" || meaning === "type" || contains(node, entity.node)) return []
    const parameter = ts.findAncestor(
      entity.node,
      (outer) => ts.isParameter(outer) || (ts.isStatement(outer) && "quit"),
    )
    if (!parameter) return [entity.node]
    const owner = ts.findAncestor(parameter, (outer) => isDeclaration(outer) && isTopLevel(outer))
    const users = owner ? inventory.usesOf(owner).map((use) => use.node) : []
    return [parameter, ...users].flatMap((one) => ts.findAncestor(one, ts.isStatement) ?? [])
  })
}

function isDeclaration(node: ts.Node): boolean {
  return ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)
}
