import { Inventory, statementOf } from "@zod-to-effect/inventory"
import {
  applyEdits,
  type Edit,
  InputError,
  isUnder,
  memberAccess,
  type Module,
  type Project,
  quoted,
  removalOf,
  Styles,
  ts,
  TypeCheck,
  withoutUnusedImports,
} from "@zod-to-effect/project"
import { descriptionCopyAt, fingerprintOf, isCopyOf } from "./fingerprint.ts"
import type { Conversion, HttpApiOptions, RouteOutcome } from "./httpapi.ts"
import { locate } from "./list.ts"
import { InferredTypes } from "./print/inferred-types.ts"
import { importEdit, Mount } from "./print/mount.ts"
import { stemFor } from "./print/naming.ts"
import { printValidated } from "./print/validated.ts"
import type { Endpoint } from "./read/endpoints.ts"
import { RouteReader } from "./read/routes.ts"
import { ExistingSlices } from "./read/slices.ts"
import type { Route } from "./route.ts"

/** Puts each endpoint in the place of its Hono handler. The route's middleware and validators stay in front of it. */
export function cutOver(project: Project, { targets = [project.root], check }: HttpApiOptions = {}): Conversion {
  const inventory = new Inventory(project)
  const reader = new RouteReader(inventory)
  const plain = printCutover(inventory, reader, targets)
  if (!check) return plain
  const typeCheck = new TypeCheck(project, check)
  try {
    if (typeCheck.addedErrors(plain.files).length === 0) return plain
    // A typed client infers from the handlers, so their types are written out.
    const types = new InferredTypes(project, [...new Set(reader.routes.map(({ module }) => module))])
    const typed = printCutover(inventory, reader, targets, types)
    const [error] = typeCheck.addedErrors(typed.files)
    if (!error) return typed
    throw new InputError(
      `The cutover would add a type error, so nothing was changed. A typed client may depend on the handlers' types.\n${error.file}: TS${error.code}: ${error.message.split("\n").at(-1)?.slice(0, 300)}`,
    )
  } finally {
    typeCheck.close()
  }
}

function printCutover(
  inventory: Inventory,
  reader: RouteReader,
  targets: ReadonlyArray<string>,
  types?: InferredTypes,
): Conversion {
  const { project } = inventory
  const existing = new ExistingSlices(inventory, reader)
  const styles = new Styles(project.root)
  const edits = new Map<string, Array<Edit>>()
  const add = (file: string, edit: Edit): void => void edits.set(file, [...(edits.get(file) ?? []), edit])
  const replaced = new Set<ts.Node>()
  const needed = new Map<Module, Array<string>>()

  /** The endpoint that can take a route's place, or else how the route stands. */
  const successorOf = (route: Route): Endpoint | RouteOutcome => {
    const { argument, call, root, handler, obstacle } = route
    const kept = (reason: string): RouteOutcome => ({ ...locate(route), status: "kept", reason })
    const endpoint = existing.twinOf(route)
    const home = existing.homeOf(root)
    if (!endpoint?.group || !argument || !home.holder) {
      if (!existing.endpointOf(route)) return kept(obstacle?.message ?? "it has no slice yet")
      if (isServedBy(argument)) return { ...locate(route), status: "done" }
      return kept(obstacle?.message ?? `its endpoint is not in an API that ${project.relative(home.indexFile)} serves`)
    }
    if (isServedBy(argument)) return { ...locate(route), status: "done" }
    if (obstacle || argument.parent !== call)
      return kept(obstacle?.message ?? "its handler is shared with other routes")
    const owner = reader.routes.find((other) => other.call !== call && isMadeFor(endpoint, other, route))
    if (owner) return kept(`the endpoint with its method and path was written for ${reader.placeOf(owner.call)}`)
    const { copy } = endpoint
    if (copy && handler && copy.fingerprint !== fingerprintOf(handler))
      return kept(
        `its handler was edited after it was copied. Make the same edit in ${project.relative(copy.module.path)}, and delete the fingerprint there`,
      )
    const described = descriptionCopyAt(endpoint.module, endpoint.call)
    if (described && route.description && !isCopyOf(described, inventory, route.description))
      return kept(
        `its schemas or description were edited after they were copied. Make the same edit in ${project.relative(described.module.path)}, and delete the fingerprint there`,
      )
    return endpoint
  }

  const routes = reader.routes
    .filter((route) => isUnder(route.module.path, targets))
    .map((route): RouteOutcome => {
      const own = successorOf(route)
      if ("status" in own) return own
      const { module, call, root } = route
      const argument = route.argument as ts.Node
      if (replaced.has(argument)) return { ...locate(route), status: "converted" }
      // One handler can answer at several paths, such as in a router that is mounted twice. They all go over at once.
      const endpoints = new Set<Endpoint>()
      for (const other of reader.routes.filter((one) => one.call === call)) {
        const successor = successorOf(other)
        if (other.root === root && !("status" in successor)) endpoints.add(successor)
        else {
          const why = other.root === root ? "cannot be cut over yet" : "belongs to another app"
          const { method, path } = locate(other)
          return {
            ...locate(route),
            status: "kept",
            reason: `its handler also answers ${method} ${path}, which ${why}`,
          }
        }
      }
      const mount = new Mount(project, existing.homeOf(root))
      const style = styles.of(module)
      const answers = memberAccess(call.expression)?.name === "openapi" ? undefined : types?.answersOf(argument)
      needed.set(module, [
        ...(needed.get(module) ?? []),
        "servedBy",
        ...(answers?.includes("Answered<") ? ["type Answered"] : []),
      ])
      const ids = [...endpoints].map(({ group, id }) => quoted(`${group}.${id}`, style)).join(", ")
      const text = `servedBy${answers ? `<${answers}>` : ""}(${mount.loader(module.path, style)}, ${endpoints.size > 1 ? `[${ids}]` : ids}${printValidated(inventory, route, argument)})`
      add(module.path, { start: argument.getStart(), end: argument.end, text })
      for (const endpoint of endpoints)
        for (const one of [endpoint.copy, descriptionCopyAt(endpoint.module, endpoint.call)])
          if (one) add(one.module.path, one.removal)
      replaced.add(argument)
      return { ...locate(route), status: "converted" }
    })

  for (const [module, names] of needed) add(module.path, importEdit(module, names, styles.of(module)))
  for (const declaration of new Set([...replaced].flatMap((argument) => declarationOf(inventory, argument) ?? []))) {
    const statement = statementOf(declaration)
    const isAlone = !ts.isVariableStatement(statement) || statement.declarationList.declarations.length === 1
    if (isAlone && inventory.usesOf(declaration).every(({ node }) => replaced.has(node)))
      add(declaration.getSourceFile().fileName, removalOf(statement))
  }
  const files = new Map(
    [...edits].map(([file, list]) => {
      const before = project.modules.get(file)?.text ?? ""
      return [file, withoutUnusedImports(file, applyEdits(before, list), before)]
    }),
  )
  return { files, routes }
}

/** Whether `other` has moved away from the endpoint's path, and `route` has taken that path since. */
function isMadeFor({ module, group, id, copy }: Endpoint, other: Route, route: Route): boolean {
  if (other.root !== route.root) return false
  const { argument, handler } = other
  const served = argument && ts.isCallExpression(argument) ? argument.arguments[1] : undefined
  const given: ReadonlyArray<ts.Node> = !served ? [] : ts.isArrayLiteralExpression(served) ? served.elements : [served]
  const ids = given.filter(ts.isStringLiteralLike)
  if (ids.length > 0) return ids.some(({ text }) => text === `${group}.${id}`)
  const isItsSlice = other.module !== route.module && module.path === `${stemFor(other.module.path)}.contract.ts`
  return isItsSlice && handler !== undefined && copy?.fingerprint === fingerprintOf(handler)
}

function declarationOf({ names }: Inventory, node: ts.Node): ts.Node | undefined {
  const entity = names.resolve(node)
  return entity?.kind === "declaration" ? entity.node : undefined
}

function isServedBy(node: ts.Node | undefined): boolean {
  return node !== undefined && ts.isCallExpression(node) && /^(servedBy|byContract)$/.test(node.expression.getText())
}
