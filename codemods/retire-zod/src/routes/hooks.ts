// Which hook a route of @hono/zod-openapi runs, and the type that a hook has without the libraries.
import type { Route, Router, Value } from "@zod-to-effect/hono-to-httpapi/reading"
import { REPORT, reportEntryOf } from "@zod-to-effect/inventory"
import { memberAccess, type Module, ts } from "@zod-to-effect/project"
import type { FileEditor } from "../file-editor.ts"
import { Stays } from "../step.ts"
import { OUT_OF_REACH } from "./causes.ts"
import { type Change, editsAt, replacing } from "./change.ts"
import { isSince, RUNTIME, type Survey, ZOD_OPENAPI } from "./survey.ts"

/** The `defaultHook` of the route's router or, from release 1.5, of the nearest one that it is mounted in. */
export function defaultHookOf(survey: Survey, routes: ReadonlyArray<Route>): Value | undefined {
  const { reader, inventory } = survey
  const assigned = survey
    .members("defaultHook")
    .find((node) => reader.routersAt(memberAccess(node)?.object ?? node).length > 0)
  if (assigned) throw new Stays(OUT_OF_REACH, `${reader.placeOf(assigned)} uses an app's defaultHook`, assigned)
  const own = ({ construction }: Router): Value | undefined => {
    const options = reader.values.fieldsOf({ node: construction.arguments?.[0] })
    if (!options)
      throw new Stays(OUT_OF_REACH, `the options in ${reader.placeOf(construction)} cannot be read`, construction)
    const hook = options.get("defaultHook")
    return hook && reader.values.isTrue(hook) !== false ? hook : undefined
  }
  const hooks = routes.flatMap((route) => {
    const isInherited = isSince(inventory.project, route.module, [ZOD_OPENAPI], "1.5")
    return reader.waysOf(route).map((way) => {
      const end = isInherited ? way.findIndex((router) => !survey.isOpenApiHono(router)) : 1
      return way
        .slice(0, end === -1 ? undefined : end)
        .reduce<Value | undefined>((found, router) => found ?? own(router), undefined)
    })
  })
  if (new Set(hooks.map((hook) => hook?.node)).size > 1)
    throw new Stays(OUT_OF_REACH, "its router is mounted under several defaultHooks")
  return hooks[0]
}

/** `given` are the data, the environment and the path. */
export function hookType(
  { inventory }: Survey,
  file: FileEditor,
  module: Module,
  given: ReadonlyArray<string> = [],
): string {
  const entry = reportEntryOf(inventory, module)
  // The errors of all Zod 4 releases have one type.
  const failure = entry.startsWith(`${REPORT}/v3`) ? [file.imported(entry, "DecodeError")] : []
  const all = [...[0, 1, 2].map((index) => given[index] ?? "any"), ...failure]
  const needed = all.slice(0, all.findLastIndex((type) => type !== "any") + 1)
  return `${file.imported(RUNTIME, "ParseHook")}${needed.length > 0 ? `<${needed.join(", ")}>` : ""}`
}

/** For the `Hook` of either library, and `RouteHook`. */
export function retyping(survey: Survey, type: ts.TypeReferenceNode, isOfRoute: boolean): Change {
  const { project } = survey.inventory
  const module = project.moduleOf(type)
  const given = type.typeArguments ?? ([] as Array<ts.Node>)
  const carried = isOfRoute ? given.slice(1, 2) : given.slice(0, 3)
  const texts = [...(isOfRoute ? ["any"] : []), ...carried.map((one) => one.getText())]
  return {
    node: type,
    name: type.typeName.getText(),
    needs: [],
    removed: [type],
    carried,
    edits: (editorOf) => editsAt(project, type, replacing(type, hookType(survey, editorOf(module), module, texts))),
  }
}
