// Only the bridge knows whether an identifier was an id in Zod, a ref or no name at all. Documents need to know it
// after the bridge has gone, so each id and ref is written into its schema's annotations first.
import { type ZodStatic, zodStaticOf } from "@zod-to-effect/inventory"
import { type Edit, listRemovals, memberAccess, propertyName, quoted, ts, unwrap } from "@zod-to-effect/project"
import { type Census, type Declared, valueOf } from "../census.ts"
import { methodCall } from "../consumers/consumer.ts"
import { releaseIn } from "../consumers/release.ts"
import { derivationsOver } from "../derivations.ts"
import type { FileEditor } from "../file-editor.ts"
import { Stays, type Step } from "../step.ts"

const UNWRITTEN = {
  cause: "a schema's name in documents is known only to its Zod form",
  remedy: 'Add `nameAs: "id"` or `nameAs: "ref"` to its annotations',
}
const DOCUMENTING = /^(ai|@ai-sdk\/.*|hono-openapi|@hono\/zod-openapi|effect-hono|effect-schema-openapi)$/

interface Unwritten {
  readonly declaration: Declared
  readonly nameAs: "id" | "ref"
  /** The annotations that it goes into, or the call that gets some. Absent where they cannot be edited. */
  readonly place: ts.ObjectLiteralExpression | ts.CallExpression | undefined
}

const found = new WeakMap<Census, ReadonlyArray<Unwritten>>()

export function nameSteps(census: Census): Array<Step> {
  return unwrittenNames(census).flatMap(({ declaration, nameAs, place }): Array<Step> => {
    if (!place) return []
    const module = census.inventory.project.moduleOf(declaration)
    const edits: Step["edits"] = (editorOf) => [
      [module, insertion(place, `nameAs: ${quoted(nameAs, editorOf(module).style)}`)],
    ]
    return [{ node: declaration.name, name: declaration.name.text, callers: 0, edits }]
  })
}

/** What lets the bridge name a schema as before once its static is gone. Nothing, if no annotation can. */
export function namingEdits(census: Census, declaration: Declared): ((file: FileEditor) => Array<Edit>) | undefined {
  const [own, value] = [zodStaticOf(census.inventory.names, declaration), valueOf(declaration)]
  const nameAs = own && nameAsOf(census, own)
  const isClass = ts.isClassDeclaration(declaration)
  if (!value || typeof nameAs !== "string" || (isClass && !isClassCall(value))) return undefined
  // A copy with another identifier would inherit the annotation, but not what the static said.
  const isRenamed = (node: ts.Node): boolean => {
    const call = methodCall(node)?.node
    const given = call && naming(call)
    return call !== undefined && (given ? !entryOf(given, "nameAs") : isRenamed(call))
  }
  const place = isClass ? annotationsOfClass(value as ts.CallExpression) : naming(value)
  if (!place || census.inventory.usesOf(declaration).some(({ node }) => isRenamed(node))) return undefined
  const isWritten = ts.isObjectLiteralExpression(place) && entryOf(place, "nameAs")
  return (file) => (isWritten ? [] : [insertion(place, `nameAs: ${file.quoted(nameAs)}`)])
}

/** Removes each `nameAs: "none"` of a class that nothing derives any more. Only the bridge reads it. */
export function unnamingSteps(census: Census, removesPublic: boolean): Array<Step> {
  const { inventory, exposure } = census
  const marked = census.effect.flatMap((declaration) => {
    const value = ts.isClassDeclaration(declaration) ? valueOf(declaration) : undefined
    const place = value && isClassCall(value) ? annotationsOfClass(value as ts.CallExpression) : undefined
    const entry = place && ts.isObjectLiteralExpression(place) ? entryOf(place, "nameAs") : undefined
    const isNone = entry && ts.isPropertyAssignment(entry) && inventory.constants.valueOf(entry.initializer) === "none"
    return isNone ? { declaration, entry } : []
  })
  const derivations = derivationsOver(census, new Set(marked.map(({ declaration }) => declaration)))
  return marked.flatMap(({ declaration, entry }): Array<Step> => {
    const module = inventory.project.moduleOf(declaration)
    const isSeen = module.frozen || (!removesPublic && exposure.isPublic(declaration))
    if (isSeen || zodStaticOf(inventory.names, declaration) || derivations.get(declaration)?.length) return []
    const { properties, parent } = entry.parent
    const edits =
      properties.length > 1
        ? listRemovals(properties, (one) => one === entry)
        : listRemovals((parent as ts.CallExpression).arguments, (one) => one === entry.parent)
    return [{ node: entry, name: "nameAs", callers: 0, edits: () => edits.map((edit) => [module, edit]) }]
  })
}

/** Throws `Stays` if a document that is made from Effect schemas could lose a name. */
export function refuseUnwrittenNames(census: Census): void {
  const lost = unwrittenNames(census).find(({ place }) => !place)?.declaration
  if (lost) throw new Stays(UNWRITTEN, `only the Zod form of ${lost.name.text} knows its name`, lost)
}

function unwrittenNames(census: Census): ReadonlyArray<Unwritten> {
  let names = found.get(census)
  if (!names) found.set(census, (names = makesDocuments(census) ? findUnwritten(census) : []))
  return names
}

function makesDocuments({ inventory }: Census): boolean {
  return [...inventory.project.modules.values()].some(
    (module) =>
      module.text.includes("toJSONSchema") ||
      inventory
        .referencesIn(module)
        .references.some(({ entity }) => entity.kind === "external" && DOCUMENTING.test(entity.specifier)),
  )
}

function findUnwritten(census: Census): Array<Unwritten> {
  const { names } = census.inventory
  const plain = census.effect.filter((one) => ts.isClassDeclaration(one) && !zodStaticOf(names, one))
  const derivations = derivationsOver(census, new Set(plain))
  return census.effect.flatMap((declaration): Array<Unwritten> => {
    const own = zodStaticOf(names, declaration)
    // The bridge takes the identifier of a class that it is told nothing about for an id.
    const nameAs = own?.origin ? nameAsOf(census, own) : derivations.get(declaration)?.length ? "id" : undefined
    const value = valueOf(declaration)
    if (!value || !(nameAs === "ref" || (nameAs === "id" && ts.isClassDeclaration(declaration)))) return []
    // A static that is derived from another static says nothing of its class.
    if (own?.origin?.length || (ts.isClassDeclaration(declaration) && !isClassCall(value))) return []
    // Zod 3 has no names, so its classes are told none.
    if (releaseIn(census.inventory, census.inventory.project.moduleOf(declaration)).major === 3) return []
    const place = ts.isClassDeclaration(declaration) ? annotationsOfClass(value as ts.CallExpression) : naming(value)
    const has = (key: string): boolean =>
      place !== undefined && ts.isObjectLiteralExpression(place) && entryOf(place, key) !== undefined
    const isRenamed = ts.isClassDeclaration(declaration) && has("identifier")
    return has("nameAs") || isRenamed
      ? []
      : [{ declaration, nameAs, place: census.inventory.project.moduleOf(declaration).frozen ? undefined : place }]
  })
}

function nameAsOf({ inventory: { constants } }: Census, { member, site, setsName }: ZodStatic): unknown {
  if (!setsName) return "id"
  if (site.shorthand) return "ref"
  const visit = (node: ts.Node): unknown =>
    ts.isPropertyAssignment(node) && propertyName(node.name) === "nameAs"
      ? constants.valueOf(node.initializer)
      : ts.forEachChild(node, visit)
  return member && visit(member.initializer)
}

/** `Schema.Class<Self>("Self")(fields)` and its like. */
function isClassCall(value: ts.Expression): boolean {
  return (
    ts.isCallExpression(value) &&
    ts.isCallExpression(value.expression) &&
    memberAccess(value.expression.expression)?.name !== "Opaque"
  )
}

function annotationsOfClass(call: ts.CallExpression): Unwritten["place"] {
  const [, second, third] = call.arguments.map(unwrap)
  const isTagged = memberAccess((call.expression as ts.CallExpression).expression)?.name.startsWith("Tagged")
  const given = isTagged ? third : second
  return !given ? call : ts.isObjectLiteralExpression(given) ? given : undefined
}

/** The outermost annotations with an identifier in a chain of calls. */
function naming(value: ts.Node): ts.ObjectLiteralExpression | undefined {
  const call = unwrap(value)
  const access = ts.isCallExpression(call) ? memberAccess(call.expression) : undefined
  const given = access?.name === "annotate" ? (call as ts.CallExpression).arguments[0] : undefined
  if (given && ts.isObjectLiteralExpression(given) && entryOf(given, "identifier")) return given
  return access && naming(access.object)
}

function entryOf({ properties }: ts.ObjectLiteralExpression, key: string): ts.Node | undefined {
  return properties.find(({ name }) => propertyName(name) === key)
}

function insertion(place: ts.ObjectLiteralExpression | ts.CallExpression, entry: string): Edit {
  const at = (start: number, text: string): Edit => ({ start, end: start, text })
  if (ts.isCallExpression(place)) return at((place.arguments.at(-1) as ts.Node).end, `, { ${entry} }`)
  const last = entryOf(place, "identifier") ?? place.properties.at(-1)
  if (!last) return at(place.end - 1, ` ${entry} `)
  const lineStart = /\r?\n[ \t]*$/.exec(last.getFullText().slice(0, last.getLeadingTriviaWidth()))
  return at(last.end, `,${lineStart?.[0] ?? " "}${entry}`)
}
