import {
  addedErrors,
  applyEdits,
  type Edit,
  InputError,
  isUnder,
  type Project,
  removalOf,
  ts,
  withoutUnusedImports,
} from "@zod-to-effect/project"
import { Inventory, quoted, statementOf, Styles } from "@zod-to-effect/zod-to-schema"
import { fingerprintOf } from "./fingerprint.ts"
import { type Conversion, type HttpApiOptions, type RouteOutcome } from "./httpapi.ts"
import { locate } from "./list.ts"
import { importEdit, Mount } from "./print/mount.ts"
import { RouteReader, variableOf } from "./read/routes.ts"
import { existingEndpoints } from "./read/slices.ts"
import { keyOf } from "./route.ts"

/** Puts each endpoint in the place of its Hono handler. The route's middleware and validators stay in front of it. */
export function cutOver(project: Project, { targets = [project.root], check }: HttpApiOptions = {}): Conversion {
  const inventory = new Inventory(project)
  const existing = existingEndpoints(inventory)
  const styles = new Styles(project.root)
  const edits = new Map<string, Array<Edit>>()
  const add = (file: string, edit: Edit): void => void edits.set(file, [...(edits.get(file) ?? []), edit])
  const replaced = new Set<ts.Node>()

  const routes = new RouteReader(inventory).routes
    .filter((route) => isUnder(route.module.path, targets))
    .map((route): RouteOutcome => {
      const { module, argument, call, root, handler, obstacle } = route
      const kept = (reason: string): RouteOutcome => ({ ...locate(route), status: "kept", reason })
      const endpoint = existing.get(keyOf(route))
      if (!endpoint?.group || !argument || !variableOf(root)) return kept(obstacle?.message ?? "it has no slice yet")
      if (argument.getText().startsWith("servedBy(")) return { ...locate(route), status: "done" }
      if (obstacle || argument.parent !== call)
        return kept(obstacle?.message ?? "its handler is shared with other routes")
      const { copy } = endpoint
      if (copy && handler && copy.fingerprint !== fingerprintOf(handler))
        return kept(
          `its handler was edited after it was copied. Make the same edit in ${project.relative(copy.module.path)}, and delete the fingerprint there`,
        )
      const mount = new Mount(project, root)
      if (!project.modules.has(mount.indexFile)) return kept(`${project.relative(mount.indexFile)} does not exist`)
      const style = styles.of(module)
      if (!edits.has(module.path)) add(module.path, importEdit(module, "servedBy", style))
      const text = `servedBy(${mount.loader(module.path, style)}, ${quoted(`${endpoint.group}.${endpoint.id}`, style)})`
      add(module.path, { start: argument.getStart(), end: argument.end, text })
      if (copy) add(copy.module.path, copy.removal)
      replaced.add(argument)
      return { ...locate(route), status: "converted" }
    })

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
  const [error] = check ? addedErrors(project, check, files) : []
  if (error)
    throw new InputError(
      `The cutover would add a type error, so nothing was changed. A typed client may depend on the handlers' types.\n${error.file}: TS${error.code}: ${error.message.split("\n").at(-1)?.slice(0, 300)}`,
    )
  return { files, routes }
}

function declarationOf({ names }: Inventory, node: ts.Node): ts.Node | undefined {
  const entity = names.resolve(node)
  return entity?.kind === "declaration" ? entity.node : undefined
}
