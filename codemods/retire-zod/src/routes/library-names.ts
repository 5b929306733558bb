// What else names a retired `createRoute`, or a type of the libraries.
import type { Inventory } from "@zod-to-effect/inventory"
import {
  importBindings,
  listRemovals,
  memberAccess,
  type Module,
  removalOf,
  some,
  quoted,
  type Reference,
  ts,
} from "@zod-to-effect/project"
import { type Change, editsAt, inserting, replacing } from "./change.ts"
import { retyping } from "./hooks.ts"
import { unusedAliasAround } from "./leftovers.ts"
import { removal } from "./removal.ts"
import { routingPath } from "./retirement.ts"
import { callOf, importedFrom, referencesTo, RUNTIME, type Survey, ZOD_OPENAPI } from "./survey.ts"

/** `route.getRoutingPath()`, `route.path` and `RouteHook<typeof route>`, which would keep the route's constant. */
export function namesOfRoutes(survey: Survey, retired: ReadonlyMap<ts.CallExpression, Change>): Array<Change> {
  const { inventory, reader } = survey
  const { project, names } = inventory
  const changes = new Map<ts.Node, Change>()
  for (const [
    {
      arguments: [given],
    },
    retirement,
  ] of retired) {
    const entity = given && names.resolve(given)
    const path = reader.values.dataOf(reader.values.fieldsOf({ node: given })?.get("path"))
    if (entity?.kind !== "declaration" || typeof path !== "string") continue
    for (const { node: use } of inventory.usesOf(entity.node)) {
      const member = ts.isQualifiedName(use.parent) ? undefined : memberAccess(use.parent)?.name
      const node = member === "path" ? use.parent : member === "getRoutingPath" ? callOf(use.parent) : undefined
      const type =
        ts.isTypeQueryNode(use.parent) && ts.isTypeReferenceNode(use.parent.parent) ? use.parent.parent : undefined
      const typeName = type && names.resolve(type.typeName, "type")
      const edits: Change["edits"] = (editorOf) => {
        const text = quoted(member === "path" ? path : routingPath(path), editorOf(project.moduleOf(use)).style)
        return editsAt(project, use, replacing(node as ts.Node, text))
      }
      if (node) changes.set(node, { node, name: node.getText(), needs: [retirement], removed: [node], edits })
      if (
        type &&
        typeName?.kind === "external" &&
        typeName.specifier === ZOD_OPENAPI &&
        typeName.path[0] === "RouteHook"
      )
        changes.set(type, { ...retyping(survey, type, true), needs: [retirement] })
    }
  }
  return [...changes.values()]
}

/** The type of a hook, and aliases of the libraries' types that nothing uses. They are outside `dropped`. */
export function spareNames(
  survey: Survey,
  references: ReadonlyArray<Reference & { readonly name: string | undefined }>,
  dropped: ReadonlySet<ts.Node>,
): Array<Change> {
  const changes = new Map<ts.Node, Change>()
  for (const { node, name, meaning } of references) {
    if (
      meaning !== "type" ||
      name === "z" ||
      name === "OpenAPIHono" ||
      ts.findAncestor(node, (outer) => dropped.has(outer))
    )
      continue
    const alias = unusedAliasAround(survey, node)
    if (alias) changes.set(alias, removal(survey, alias, []))
    else if (name === "Hook" && ts.isTypeReferenceNode(node.parent))
      changes.set(node, retyping(survey, node.parent, false))
  }
  return [...changes.values()]
}

/** `zodBy: OpenAPIHono`, in a contract that has no `fromZod` left for it to describe. */
export function spareGenerators({ inventory }: Survey): Array<Change> {
  const wrapping = new Set(referencesTo(inventory, `${RUNTIME}/zod`).map(({ module }) => module))
  return referencesTo(inventory, ZOD_OPENAPI).flatMap(({ node: { parent }, module }) => {
    if (!isGeneratorField(parent) || wrapping.has(module) || parent.parent.properties.length === 1) return []
    const edits = listRemovals(parent.parent.properties, (one) => one === parent)
    return [{ node: parent, name: "zodBy", needs: [], edits: () => editsAt(inventory.project, parent, ...edits) }]
  })
}

export function isGeneratorField(node: ts.Node): node is ts.PropertyAssignment {
  return ts.isPropertyAssignment(node) && node.name.getText() === "zodBy"
}

/** `import "@hono/zod-openapi"`, which gives Zod its `.openapi()`, once nothing calls that or derives a Zod schema. */
export function spareImports(inventory: Inventory): Array<Change> {
  const { project } = inventory
  const modules = [...project.modules.values()]
  const bare = modules.flatMap(({ source, frozen }) =>
    source.statements.filter(
      (one) =>
        !frozen &&
        ts.isImportDeclaration(one) &&
        !one.importClause &&
        (one.moduleSpecifier as ts.StringLiteral).text === ZOD_OPENAPI,
    ),
  )
  const needsIt = (module: Module): boolean =>
    inventory
      .referencesIn(module)
      .references.some(({ entity }) => entity.kind === "external" && /^effect-zod($|\/)/.test(entity.specifier)) ||
    some(module.source, (node) => memberAccess(node)?.name === "openapi" && callOf(node) !== undefined)
  const needing = bare.length > 0 ? modules.filter(needsIt) : []
  const [owners, reached] = [
    new Set(needing.map(({ path }) => project.packageOf(path))),
    importedFrom(project, needing),
  ]
  const isSpare = (module: Module): boolean => !owners.has(project.packageOf(module.path)) && !reached.has(module)
  return bare
    .filter((node) => isSpare(project.moduleOf(node)))
    .map((node) => ({
      node,
      name: ZOD_OPENAPI,
      needs: [],
      edits: () => editsAt(project, node, removalOf(node)),
    }))
}

/** stoker's `defaultHook` needs no Zod, but the entry that most apps take it from loads @hono/zod-openapi. */
export function stokerHooks({ project }: Inventory): Array<Change> {
  const imports = [...project.modules.values()].flatMap(({ source, frozen }) =>
    frozen ? [] : source.statements.filter(ts.isImportDeclaration),
  )
  return imports.flatMap((node): Array<Change> => {
    const { moduleSpecifier: from, importClause: clause } = node
    const [only, ...others] = (from as ts.StringLiteral).text === "stoker/openapi" ? importBindings(node) : []
    const isHook = only && ts.isImportSpecifier(only) && (only.propertyName ?? only.name).text === "defaultHook"
    if (!clause?.namedBindings || !isHook || others.length > 0) return []
    const edits = [replacing(clause.namedBindings, only.name.text), inserting(from.end - 1, "/default-hook")]
    return [{ node, name: "defaultHook", needs: [], edits: () => editsAt(project, node, ...edits) }]
  })
}
