// After the cutover: takes a route's description and validators away, and then the libraries that they came from.
import type { Route } from "@zod-to-effect/hono-to-httpapi/reading"
import { memberAccess, type Package, ts } from "@zod-to-effect/project"
import type { Census } from "../census.ts"
import { Stays, type Step } from "../step.ts"
import { Carrier } from "./carrier.ts"
import { CHAINED } from "./causes.ts"
import { type Change, closureOf, jointSteps, stepOf } from "./change.ts"
import { Documents } from "./documents.ts"
import { leftoversOf } from "./leftovers.ts"
import {
  isGeneratorField,
  namesOfRoutes,
  spareGenerators,
  spareImports,
  spareNames,
  stokerHooks,
} from "./library-names.ts"
import { plainHono } from "./plain-hono.ts"
import { Retirement, type Tools } from "./retirement.ts"
import { exportAt, referencesTo, RUNTIME, Survey, ZOD_OPENAPI, ZOD_VALIDATOR } from "./survey.ts"
import { isResultUsed, linksAfter } from "./typed-client.ts"

export function routeSteps(census: Census): Array<Step> {
  const { inventory } = census
  const { project } = inventory
  const used = new Set(referencesTo(inventory, RUNTIME).map(({ name }) => name))
  const libraries = [ZOD_OPENAPI, ZOD_VALIDATOR].flatMap((name) => referencesTo(inventory, name))
  const isUnderWay = ["byContract", "parseValidator"].some((name) => used.has(name)) && libraries.length > 0
  const isOver = used.has("byContract") && libraries.length === 0
  const imports = [...spareImports(inventory), ...(isOver ? stokerHooks(inventory) : [])].map(stepOf)
  if (!used.has("servedBy") && !isUnderWay) return imports
  const survey = new Survey(census)
  const tools: Tools = { survey, carrier: new Carrier(survey), documents: new Documents(survey) }
  const kept: Array<Step> = []
  const attempt = <Made>(node: ts.Node, name: string, make: () => Made): Made | undefined => {
    try {
      return make()
    } catch (error) {
      if (!(error instanceof Stays)) throw error
      kept.push({
        node,
        name,
        edits: () => {
          throw error
        },
      })
      return undefined
    }
  }

  const retired = new Map<ts.CallExpression, Change>()
  // A chain's later calls come first, since its earlier ones depend on them.
  for (const [call, routes] of [...cutOver(survey)].toReversed()) {
    const { method, path, argument } = routes[0] as Route
    const change = attempt(argument as ts.Node, `${method} ${path}`, () => {
      const own = new Retirement(tools, routes).change()
      if (isRegistration(call)) own?.needs.push(...laterLinks(tools, call, retired))
      return own
    })
    if (change) retired.set(call, change)
  }

  const packageOf = (node: ts.Node): Package => project.packageOf(node.getSourceFile().fileName)
  const joints: Array<Array<Change>> = []
  const started = new Set(
    referencesTo(inventory, RUNTIME)
      .filter(({ name }) => name === "byContract")
      .map(({ node }) => packageOf(node)),
  )
  const classes = libraries
    .filter(({ name, node }) => name === "OpenAPIHono" && !isGeneratorField(node.parent))
    .map(({ node }) => node)
  for (const owner of new Set(classes.map(packageOf))) {
    const calls = [...retired.keys()].filter((call) => isRegistration(call) && packageOf(call) === owner)
    // `.get` gives the type of a plain Hono, so a router whose type is used changes in one step with its routes.
    if (calls.length > 0 ? !calls.some(isResultUsed) : !started.has(owner) && retired.size + started.size === 0)
      continue
    const place = classes.find((node) => packageOf(node) === owner) as ts.Node
    const changes = attempt(place, "OpenAPIHono", () => plainHono(tools, owner, new Set(calls)))
    if (changes) joints.push([...changes, ...calls.map((call) => retired.get(call) as Change)])
  }

  const direct = closureOf([...retired.values(), ...joints.flat()])
  const changes = [...direct, ...namesOfRoutes(survey, retired)]
  const leftovers = leftoversOf(survey, changes)
  const all = [...changes, ...leftovers]
  const removers = new Map(all.flatMap((change) => (change.removed ?? []).map((node) => [node, change] as const)))
  const dropped = new Set(removers.keys())
  tools.carrier.settle((node) => removers.get(ts.findAncestor(node, (outer) => dropped.has(outer)) as ts.Node))
  const joint = jointOf(joints.flat(), all)
  const single = [
    ...all.filter((change) => !joint.includes(change)),
    ...spareNames(survey, libraries, dropped),
    ...spareGenerators(survey),
  ]
  return [...(joint.length > 0 ? jointSteps(joint) : []), ...single.map(stepOf), ...imports, ...kept]
}

/** By call, in the order of the source: the routes that `servedBy` answers. */
function cutOver({ reader, inventory }: Survey): Map<ts.CallExpression, Array<Route>> {
  const calls = new Map<ts.CallExpression, Array<Route>>()
  for (const route of reader.routes) {
    const { argument, call, module } = route
    const isServed =
      argument && ts.isCallExpression(argument) && exportAt(inventory, argument.expression, RUNTIME) === "servedBy"
    if (isServed && argument.parent === call && !module.frozen) calls.set(call, [...(calls.get(call) ?? []), route])
  }
  return calls
}

function isRegistration(call: ts.CallExpression): boolean {
  return memberAccess(call.expression)?.name === "openapi"
}

/** What follows `.get` in a chain has to do without the methods of OpenAPIHono. */
function laterLinks({ survey, documents }: Tools, call: ts.Node, retired: ReadonlyMap<ts.Node, Change>): Array<Change> {
  return linksAfter(call).flatMap((link) => {
    if (!/^(openapi|openapiRoutes|doc|doc31)$/.test(memberAccess(link.expression)?.name ?? "")) return []
    const change = retired.get(link) ?? documents.sites.find((site) => site.call === link)?.change()
    const place = (link.expression as ts.PropertyAccessExpression).name
    if (!change) throw new Stays(CHAINED, `the call in ${survey.reader.placeOf(place)} follows it, and stays`, place)
    return change
  })
}

/** `core` with what it needs, and with what becomes due by it alone. */
function jointOf(core: ReadonlyArray<Change>, all: ReadonlyArray<Change>): Array<Change> {
  const joint = new Set(closureOf(core))
  for (const change of all)
    if (change.needs.length > 0 && change.needs.every((need) => joint.has(need))) joint.add(change)
  return [...joint]
}
