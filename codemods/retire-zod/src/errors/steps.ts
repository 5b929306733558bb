// Moves code that reads errors from Zod's names to the error report's, which take Zod's own errors too.
import { reportEntryFor } from "@zod-to-effect/inventory"
import { contains, type Edit, memberAccess, type Module, quoted, ts } from "@zod-to-effect/project"
import type { Census } from "../census.ts"
import type { FileEditor } from "../file-editor.ts"
import { Stays, type Step } from "../step.ts"
import { type Counterpart, COUNTERPARTS } from "./names.ts"
import { isComparedByIdentity, refuseClassTests, type ZodReference, zodReferencesOf } from "./obstacles.ts"

const BY_IDENTITY = { cause: "code compares with Zod's error class", remedy: "Test with instanceof" }
const INFERRED = { cause: "an error's type is inferred from a Zod schema", remedy: "Name the schema's type instead" }
const CORE_ERROR = { cause: "code makes an error of Zod's core", remedy: "Make a DecodeError, whose name is ZodError" }

export function errorSteps(census: Census): Array<Step> {
  // Until a schema has moved, the project has no use for the report.
  if (census.effect.length === 0 && !importsEffect(census)) return []
  const stillZod = new Set(census.zod.map(({ node }) => node))
  const uses = zodReferencesOf(census).flatMap((reference) => {
    const step = isEditable(reference.module) ? stepAt(census, reference) : undefined
    return step && !ts.findAncestor(step.node, (outer) => stillZod.has(outer)) ? [step] : []
  })
  const modules = [...census.inventory.project.modules.values()].filter(isEditable)
  return [...uses, ...modules.flatMap((module) => reExportSteps(census, module))]
}

function importsEffect({ inventory }: Census): boolean {
  return [...inventory.project.modules.values()].some((module) =>
    inventory
      .referencesIn(module)
      .references.some(
        ({ entity }) => entity.kind === "external" && /^effect($|\/|-schema-extras)/.test(entity.specifier),
      ),
  )
}

function isEditable({ frozen, source }: Module): boolean {
  return !frozen && ts.isExternalModule(source)
}

function stepAt(census: Census, reference: ZodReference): Step | undefined {
  const { module, meaning, name } = reference
  const [head = "", ...members] = name.path.filter((step, index) => index > 0 || step !== "core")
  const counterpart = COUNTERPARTS[name.release.major].get(head)
  const node = members.reduce<ts.Node | undefined>((outer) => outer && memberAccess(outer)?.object, reference.node)
  if (!counterpart || !node) return undefined
  const isMade = ts.isNewExpression(node.parent) && node.parent.expression === node
  return {
    node,
    name: node.getText(),
    edits(editorOf) {
      if (counterpart.name === "DecodeError") {
        if (isComparedByIdentity(node)) throw new Stays(BY_IDENTITY)
        if (isMade && head !== "ZodError") throw new Stays(CORE_ERROR)
        if (isMade || members[0] === "create") refuseClassTests(census, name.release.major)
      }
      const file = editorOf(module)
      const exported = (meaning === "type" && counterpart.type) || counterpart.name
      const local = (): string => file.imported(reportEntryFor(name.release), exported)
      const output = counterpart.takesSchema ? [asOutput(census, node)] : []
      return [...replacement(node, counterpart, local, file), ...output].map((edit) => [module, edit])
    },
  }
}

function replacement(node: ts.Node, counterpart: Counterpart, local: () => string, file: FileEditor): Array<Edit> {
  const { parent } = node
  const inline = ts.findAncestor(parent, (outer) => !ts.isQualifiedName(outer))
  const start = inline && ts.isImportTypeNode(inline) ? inline.getStart() : node.getStart()
  const as = (text: string): Edit => ({ start, end: node.end, text })
  if (inline && ts.isImportTypeNode(inline) && inline.isTypeOf) return [as(`typeof ${local()}`)]
  if (ts.isShorthandPropertyAssignment(parent)) return [as(`${node.getText()}: ${local()}`)]
  if (ts.isExportSpecifier(parent) && !parent.propertyName) return [as(`${local()} as ${node.getText()}`)]
  if (counterpart.code) return [as(`${local()}<${quoted(counterpart.code, file.style)}>`)]
  return [as(local())]
}

/** Puts the output of a schema in its place, as the argument of the type that `node` names. */
function asOutput(census: Census, node: ts.Node): Edit {
  const [schema] = (ts.isTypeReferenceNode(node.parent) && node.parent.typeArguments) || []
  const zod = memberAccess(node)?.object
  if (!schema || !zod) throw new Stays(INFERRED)
  const entity = ts.isTypeQueryNode(schema) ? census.inventory.names.resolve(schema.exprName) : undefined
  const hasMoved =
    entity?.kind === "declaration" &&
    census.isEffect(entity.node) &&
    !census.uses.some((use) => contains(schema, use.node))
  // It is replaced whole, so that no other step moves it in this round. The next moves `z.infer` as it does anywhere.
  const text = hasMoved ? `${schema.getText()}.Type` : `${zod.getText()}.infer<${schema.getText()}>`
  return { start: schema.getStart(), end: schema.end, text }
}

/** `export { ZodError } from "zod"` keeps its names. */
function reExportSteps({ inventory }: Census, module: Module): Array<Step> {
  return module.source.statements.filter(ts.isExportDeclaration).flatMap((node): Array<Step> => {
    const { moduleSpecifier, exportClause } = node
    if (!moduleSpecifier || !exportClause || !ts.isNamedExports(exportClause)) return []
    const entries = exportClause.elements.flatMap((element) => {
      const name = inventory.zod.nameOf(inventory.names.follow(element, "value"))
      const found = name && COUNTERPARTS[name.release.major].get(name.path.at(-1) ?? "")
      return found && !found.code && !found.takesSchema && !found.type ? [{ element, ...name, ...found }] : []
    })
    const [first] = entries
    const { text: from } = moduleSpecifier as ts.StringLiteral
    if (!first || entries.length < exportClause.elements.length || inventory.project.resolve(module, from)) return []
    const edits: Array<Edit> = [
      ...entries.map(({ element, name }) => ({
        start: (element.propertyName ?? element.name).getStart(),
        end: element.end,
        text: name === element.name.text ? name : `${name} as ${element.name.getText()}`,
      })),
      { start: moduleSpecifier.getStart() + 1, end: moduleSpecifier.end - 1, text: reportEntryFor(first.release) },
    ]
    return [{ node, name: first.element.name.text, edits: () => edits.map((edit) => [module, edit]) }]
  })
}
