// Where a decoder can be built once, for a call that may run many times.
import { isTopLevel, statementOf } from "@zod-to-effect/inventory"
import {
  contains,
  isImportBinding,
  memberAccess,
  type Module,
  type Project,
  specifiersIn,
  ts,
} from "@zod-to-effect/project"
import type { Declared } from "../census.ts"
import type { Use } from "./consumer.ts"

export interface DecoderHome {
  /** The statement that its constant follows. */
  readonly after: ts.Statement
  /** That of the schema, such as `SessionInfo`. */
  readonly name: string
}

/**
 * The constant must exist whenever the schema does, and reads the schema as its file loads. So it stands right after the
 * schema's declaration, or after the imports of a file that is in no circle of imports.
 */
export function decoderHome({ census, module, node }: Use): DecoderHome | undefined {
  const isRepeated = (outer: ts.Node): boolean =>
    ts.isFunctionLike(outer) || ts.isIterationStatement(outer, false) || ts.isPropertyDeclaration(outer)
  const use = ts.findAncestor(node, isRepeated) && census.uses.find((one) => one.node === node)
  const declaration = use?.declaration as Declared | undefined
  if (!use || use.member || !declaration || !isTopLevel(declaration)) return undefined
  if (ts.isVariableDeclaration(declaration) && !(declaration.parent.flags & ts.NodeFlags.Const)) return undefined
  const { inventory } = census
  const reference = use.effect ? inventory.referencesWithin(use.effect)[0] : use.alias
  if (!reference?.binding || (use.effect && reference.node !== use.effect)) return undefined
  const { binding } = reference
  const after = isImportBinding(binding)
    ? afterImports(inventory.project, module)
    : isTopLevel(binding) && afterDeclaration(declaration, node)
  const parts = [
    ...(memberAccess(reference.node)
      ?.object.getText()
      .match(/[\w$]+/g) ?? []),
    declaration.name.text,
  ]
  return after ? { after, name: parts.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join("") } : undefined
}

function afterDeclaration(declaration: Declared, node: ts.Node): ts.Statement | undefined {
  const statement = statementOf(declaration) as ts.Statement
  if (
    node.getSourceFile() !== statement.getSourceFile() ||
    !contains(statement.parent, node) ||
    contains(statement, node)
  )
    return undefined
  // Other code of the statement could make the call before the constant is there.
  const runsMore = ts.isClassDeclaration(declaration)
    ? declaration.members.some((member) => isStaticCode(member) && member.name?.getText() !== "zod")
    : (declaration.parent as ts.VariableDeclarationList).declarations.length > 1
  if (runsMore) return undefined
  const { statements } = statement.parent as ts.SourceFile
  let index = statements.indexOf(statement)
  while (isCompanion(statements[index + 1], declaration)) index++
  return statements[index]
}

/** A type, or the alias of the schema's `.zod`. Neither can make the call. */
function isCompanion(statement: ts.Statement | undefined, { name }: Declared): boolean {
  if (!statement) return false
  if (!ts.isVariableStatement(statement))
    return ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement)
  return statement.declarationList.declarations.every(
    ({ initializer }) => initializer?.getText() === `${name.text}.zod`,
  )
}

function isStaticCode(member: ts.ClassElement): boolean {
  const isStatic = (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0
  return ts.isClassStaticBlockDeclaration(member) || (ts.isPropertyDeclaration(member) && isStatic)
}

function afterImports(project: Project, module: Module): ts.Statement | undefined {
  const { statements } = module.source
  const isImport = (one: ts.Node): boolean => ts.isImportDeclaration(one) || ts.isImportEqualsDeclaration(one)
  const head = statements.slice(0, statements.findLastIndex(isImport) + 1)
  const isInert = (one: ts.Node): boolean =>
    isImport(one) ||
    ts.isExportDeclaration(one) ||
    (ts.isExpressionStatement(one) && ts.isStringLiteral(one.expression))
  if (!head.every(isInert)) return undefined
  const reached = new Set(loadedBy(project, module))
  for (const other of reached) for (const next of loadedBy(project, other)) reached.add(next)
  return reached.has(module) ? undefined : head.at(-1)
}

const LOADED = new WeakMap<Project, Map<Module, Array<Module>>>()

/** The modules that may load while `module` does. An `import()` waits until it has loaded. */
function loadedBy(project: Project, module: Module): Array<Module> {
  const known = LOADED.get(project) ?? new Map<Module, Array<Module>>()
  LOADED.set(project, known)
  if (!known.has(module)) {
    const specifiers = module.text.includes("require(")
      ? specifiersIn(module.text)
      : module.source.statements.flatMap((one) => {
          const isLoad = ts.isImportDeclaration(one)
            ? !one.importClause?.isTypeOnly
            : ts.isExportDeclaration(one) && !one.isTypeOnly
          return (isLoad && ((one as ts.ExportDeclaration).moduleSpecifier as ts.StringLiteral | undefined)?.text) || []
        })
    known.set(
      module,
      specifiers.flatMap((specifier) => project.resolve(module, specifier) ?? []),
    )
  }
  return known.get(module) as Array<Module>
}
