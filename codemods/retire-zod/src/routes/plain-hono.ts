// Makes each OpenAPIHono of a package a Hono, once no route needs it.
import { listRemovals, memberAccess, type Package, propertyName, ts, unwrap } from "@zod-to-effect/project"
import { Stays } from "../step.ts"
import { NEEDS_CLASS, NOT_CUT_OVER } from "./causes.ts"
import { type Change, editsAt, replacing } from "./change.ts"
import { isAwaitedCallback } from "./documents.ts"
import { isGeneratorField } from "./library-names.ts"
import type { Tools } from "./retirement.ts"
import { callOf, referencesTo, RUNTIME, type Survey, ZOD_OPENAPI } from "./survey.ts"

/** The calls of `app.openapi(route, handler)`, in tests too. A schema's `.openapi()` takes no handler. */
export function registrationsIn(survey: Survey): Array<ts.CallExpression> {
  const { values } = survey.reader
  return survey.methodCalls("openapi", "openapiRoutes").filter((call) => {
    const { object, name } = memberAccess(call.expression) as { object: ts.Node; name: string }
    if (name !== "openapi" || survey.reader.routersAt(object).length > 0) return true
    const [first, second] = call.arguments
    return (
      second !== undefined && typeof values.dataOf({ node: first }) !== "string" && !values.fieldsOf({ node: second })
    )
  })
}

/** `retired` are the registrations that go in the same step. Throws `Stays`. */
export function plainHono({ survey, documents }: Tools, owner: Package, retired: ReadonlySet<ts.Node>): Array<Change> {
  const { inventory, reader } = survey
  const { project } = inventory
  const isOwn = (node: ts.Node): boolean => project.packageOf(node.getSourceFile().fileName) === owner
  const registrations = registrationsIn(survey)
  const passing = reader.routes.filter((route) =>
    reader
      .waysOf(route)
      .flat()
      .some(({ construction }) => isOwn(construction)),
  )
  const left = registrations.find(
    (call) => !retired.has(call) && (isOwn(call) || passing.some((route) => route.call === call)),
  )
  if (left) throw new Stays(NOT_CUT_OVER, `${reader.placeOf(left)} registers a route with .openapi()`, left)
  const references = referencesTo(inventory, ZOD_OPENAPI).filter(({ node }) => isOwn(node))
  // Importing the package is what gives Zod's schemas that method.
  const annotating = survey
    .methodCalls("openapi")
    .find(
      (call) =>
        isOwn(call) &&
        !registrations.includes(call) &&
        !references.some(({ name, node }) => name === "z" && node.getSourceFile() === call.getSourceFile()),
    )
  if (annotating)
    throw new Stays(NEEDS_CLASS, `a Zod schema in ${reader.placeOf(annotating)} calls .openapi()`, annotating)

  const sites = documents.sites.filter(({ library, call }) => library === "zod-openapi" && isOwn(call))
  const documenting = sites.map((site): Change => {
    const edits: Change["edits"] = () => editsAt(project, site.call, ...documents.withoutGenerator(site))
    return site.change() ?? { node: site.call, name: "the document", needs: [], edits }
  })
  const registries = survey
    .members("openAPIRegistry")
    .filter(isOwn)
    .map((node) => componentAt(survey, node))
  const names = references.flatMap(({ node, name, module }): Array<Change> => {
    const call = callOf(node)
    if (name === "$" && call?.arguments.length === 1) {
      const edit = replacing(node, "")
      return [{ node, name, needs: [], edits: () => editsAt(project, node, edit) }]
    }
    if (name !== "OpenAPIHono" || isGeneratorField(node.parent)) return []
    const isMade = ts.isNewExpression(node.parent) && node.parent.expression === node
    if (module.frozen || !(isMade || ts.isTypeReferenceNode(node.parent) || ts.isTypeQueryNode(node.parent)))
      throw new Stays(NEEDS_CLASS, `${reader.placeOf(node)} uses the class itself`, node)
    const edits: Change["edits"] = (editorOf) =>
      editsAt(project, node, replacing(node, editorOf(module).imported("hono", "Hono")))
    return [{ node, name, needs: [], edits }, ...(isMade ? withoutHook(survey, node.parent as ts.NewExpression) : [])]
  })
  for (const { call } of sites) documents.plain.add(call)
  return [...names, ...documenting, ...registries]
}

/** `app.openAPIRegistry.registerComponent(…)`. */
function componentAt(survey: Survey, registry: ts.Node): Change {
  const { project } = survey.inventory
  const call = memberAccess(registry.parent)?.name === "registerComponent" ? callOf(registry.parent) : undefined
  const app = memberAccess(registry)?.object
  const holdsZod = call?.arguments.some((node) => survey.reaches(node, /^(zod|effect-zod|@hono\/zod-openapi)(\/|$)/))
  // Hono takes no route after its first request.
  if (!call || !app || !ts.isExpressionStatement(call.parent) || holdsZod || ts.findAncestor(call, isAwaitedCallback))
    throw new Stays(NEEDS_CLASS, `${survey.reader.placeOf(registry)} uses the app's openAPIRegistry`, registry)
  return {
    node: call,
    name: "registerComponent",
    needs: [],
    edits: (editorOf) => {
      const name = editorOf(project.moduleOf(call)).imported(RUNTIME, "addComponent")
      const gap = /^\s/.test(call.arguments[0]?.getFullText() ?? "") ? "" : " "
      return editsAt(project, call, {
        start: call.getStart(),
        end: call.arguments.pos,
        text: `${name}(${app.getText()},${gap}`,
      })
    },
  }
}

/** Hono ignores the option where it comes from a constant or a spread. */
function withoutHook({ inventory: { project } }: Survey, { arguments: given, end }: ts.NewExpression): Array<Change> {
  const options = given?.[0] && unwrap(given[0])
  const properties = options && ts.isObjectLiteralExpression(options) ? options.properties : undefined
  const hook = properties?.find(({ name }) => propertyName(name) === "defaultHook")
  if (!given || !properties || !hook) return []
  const edits =
    properties.length === 1
      ? [{ start: given.pos, end: end - 1, text: "" }]
      : listRemovals(properties, (one) => one === hook)
  return [
    { node: hook, name: "defaultHook", needs: [], removed: [hook], edits: () => editsAt(project, hook, ...edits) },
  ]
}
