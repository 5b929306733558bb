// Reads how a route's validators refuse a request, and prints the checks of effect-hono that do the same.
import { type Route, sourceOf, type Validator, type Value } from "@zod-to-effect/hono-to-httpapi/reading"
import { REPORT } from "@zod-to-effect/inventory"
import { type Module, type Project, quoted, ts } from "@zod-to-effect/project"
import { reportFor } from "../errors/obstacles.ts"
import type { FileEditor } from "../file-editor.ts"
import { type EditorOf, Stays } from "../step.ts"
import type { Carried, Carrier } from "./carrier.ts"
import { OLD_RELEASE, UNREAD } from "./causes.ts"
import { hookType } from "./hooks.ts"
import { HONO_OPENAPI, isSince, RUNTIME, type Survey, ZOD_OPENAPI, ZOD_VALIDATOR } from "./survey.ts"

const STANDARD_VALIDATOR = "@hono/standard-validator"

/** Validators of one kind that run one after another, with one hook. */
export interface Checks {
  readonly targets: Array<string>
  readonly manner: "parse" | "standard"
  /** The entry of the error report. */
  readonly entry: string
  readonly flags: ReadonlyArray<string>
  readonly hook: Carried | undefined
}

/** The options for the release of @hono/zod-validator at the end of `way`. Throws `Stays`. */
export function parseFlags(
  project: Project,
  module: Module,
  way: ReadonlyArray<string>,
  targets: ReadonlyArray<string>,
  hasHook: boolean,
): Array<string> {
  if (hasHook && !isSince(project, module, way, "0.3"))
    throw new Stays(OLD_RELEASE, `${ZOD_VALIDATOR} before 0.3 calls a hook in another way`)
  return targets.includes("header") && !isSince(project, module, way, "0.4.2") ? ["exactHeaders: true"] : []
}

export function checksOfValidator(
  survey: Survey,
  carrier: Carrier,
  route: Route,
  step: Value,
  { target, schema, hook }: Validator,
): Checks {
  const { reader, inventory } = survey
  const { project } = inventory
  const call = reader.values.libraryCall(step)
  const node = reader.values.follow(step).node as ts.Node
  const module = project.moduleOf(node)
  const given = hook && reader.values.isTrue(hook) !== false ? hook : undefined
  const isOurs = call?.specifier === RUNTIME
  const options = reader.values.fieldsOf(call?.args[3])
  if (!options || (options.size > 0 && !isOurs)) throw new Stays(UNREAD, `its validator for "${target}" has options`)
  const manner = isOurs || call?.specifier === ZOD_VALIDATOR ? "parse" : "standard"
  if (manner === "standard" && call?.specifier !== STANDARD_VALIDATOR && call?.specifier !== HONO_OPENAPI)
    throw new Stays(OLD_RELEASE, `its validator for "${target}" is that of ${call?.specifier}`)
  const way = call?.specifier === HONO_OPENAPI ? [HONO_OPENAPI, STANDARD_VALIDATOR] : [STANDARD_VALIDATOR]
  if (manner === "standard" && target === "header" && !isSince(project, module, way, "0.4.1"))
    throw new Stays(OLD_RELEASE, `${STANDARD_VALIDATOR} before 0.4.1 sends the cookies back with a refusal`)
  if (manner === "standard" && hasEffectsIssues(survey, schema))
    throw new Stays(UNREAD, `its validator for "${target}" refuses with Effect's own issues`)
  const flags = isOurs
    ? options.has("exactHeaders")
      ? ["exactHeaders: true"]
      : []
    : manner === "parse"
      ? parseFlags(project, module, [ZOD_VALIDATOR], [target], given !== undefined)
      : []
  const type = (editorOf: EditorOf, home: Module): string =>
    manner === "parse" ? hookType(survey, editorOf(home), home) : editorOf(home).imported(RUNTIME, "StandardHook")
  const carried = given && carrier.carry(given, route.call, { name: "validationHook", type }, true)
  return { targets: [target], manner, entry: entryFor(survey, route), flags, hook: carried }
}

export function checksOfConfig(
  survey: Survey,
  carrier: Carrier,
  route: Route,
  targets: Array<string>,
  hook: Value | undefined,
): Checks {
  const { project } = survey.inventory
  const since = (release: string): boolean => isSince(project, route.module, [ZOD_OPENAPI], release)
  if (route.description?.isPayloadRequired === false && !since("0.15.3"))
    throw new Stays(OLD_RELEASE, `${ZOD_OPENAPI} before 0.15.3 validates a body that is not required in another way`)
  const flags = [
    ...parseFlags(project, route.module, [ZOD_OPENAPI, ZOD_VALIDATOR], targets, hook !== undefined),
    ...(targets.includes("json") && since("1.6.3") ? ["onlyJson: true"] : []),
  ]
  const type = (editorOf: EditorOf, home: Module): string => hookType(survey, editorOf(home), home)
  const carried = hook && carrier.carry(hook, route.call, { name: "validationHook", type }, true)
  return { targets, manner: "parse", entry: entryFor(survey, route), flags, hook: carried }
}

export function areAlike(one: Checks, other: Checks): boolean {
  const keyOf = ({ manner, flags, hook }: Checks): string => [manner, flags, hook?.node.getText()].join()
  return keyOf(one) === keyOf(other) && one.hook?.node.getSourceFile() === other.hook?.node.getSourceFile()
}

export function printChecks(
  { targets, manner, entry, flags, hook }: Checks,
  file: FileEditor,
  editorOf: EditorOf,
): string {
  const options = [
    ...(hook ? [field("hook", hook.text(editorOf))] : []),
    ...(entry === REPORT ? [] : [reportField(file, entry, manner === "parse" ? "safeParseAsync" : "toStandard")]),
    ...flags,
  ]
  const list = `[${targets.map((target) => quoted(target, file.style)).join(", ")}]`
  return `${file.imported(RUNTIME, `${manner}Checks`)}(${list}${options.length > 0 ? `, { ${options.join(", ")} }` : ""})`
}

export function reportField(file: FileEditor, entry: string, name: string): string {
  return field(name, file.imported(entry, name))
}

function field(key: string, value: string): string {
  return key === value ? key : `${key}: ${value}`
}

/** By the files that declare the route's schemas. */
function entryFor({ census, inventory }: Survey, { description }: Route): string {
  const homes = Object.values(description?.request ?? {}).map(({ zod }) => {
    const source = sourceOf(inventory, zod)
    const entity = source.kind === "twin" ? undefined : inventory.names.resolve(source.node)
    const declaration = source.kind === "twin" ? source.declaration : entity?.kind === "declaration" ? entity.node : zod
    return inventory.project.moduleOf(declaration)
  })
  return reportFor(census, homes)
}

/** A Standard Schema that was made of an Effect one without the error report. */
function hasEffectsIssues({ reader: { values } }: Survey, schema: Value): boolean {
  const call = values.libraryCall(schema)
  if (!call || !/^(toStandard|forValidator)/.test(call.name)) return false
  return !call.specifier.startsWith(REPORT) && !values.fieldsOf(call.args[1])?.has("toStandard")
}
