// Places where a framework or compiler reads more from the code than its behaviour.
import path from "node:path"
import { findInstalled, type Module, type Project, ts } from "@zod-to-effect/project"

const DIRECTIVES = new Set(["use server", "use cache"])
const NEXT_SEGMENTS = new Set(
  "route page layout template default loading error global-error not-found forbidden unauthorized sitemap robots manifest icon apple-icon opengraph-image twitter-image".split(
    " ",
  ),
)
/** Storybook's stories, and SvelteKit's remote functions. */
const INFIXES = new Set(["stories", "story", "remote"])

/** Whether a framework gives a meaning to each value that the module exports, and so refuses or misreads a new one. */
export function hasFixedExports(project: Project, { path: file, source }: Module): boolean {
  const [stem = "", ...rest] = path.posix.basename(file).split(".")
  const folders = file.slice(project.packageOf(file).dir.length).split("/")
  return (
    // SvelteKit's and Vike's route files.
    stem.startsWith("+") ||
    rest.some((infix) => INFIXES.has(infix)) ||
    (NEXT_SEGMENTS.has(stem) && folders.includes("app")) ||
    directivesOf(source).some((directive) => DIRECTIVES.has(directive))
  )
}

/**
 * Whether `node` is in the type of a decorated parameter, property or result. If such a type names a value, the
 * compiler stores that value as metadata, and Nest or TypeORM then builds or validates with it.
 */
export function isInDecoratedSignature(node: ts.Node): boolean {
  const holder = ts.findAncestor(node.parent, (outer) => !ts.isTypeNode(outer) && !ts.isQualifiedName(outer))
  const member = holder && ts.isParameter(holder) ? holder.parent : holder
  if (!member || !ts.isClassElement(member)) return false
  const parameters = ts.isFunctionLike(member) ? member.parameters : []
  return [ts.isConstructorDeclaration(member) ? member.parent : member, ...parameters].some(
    (one) => ts.canHaveDecorators(one) && ts.getDecorators(one) !== undefined,
  )
}

/** A class that `tsc` turns into an ES5 function cannot extend one of Effect's. */
export function emitsEs5(project: Project, { path: file }: Module): boolean {
  const { options, dir, path: config } = project.configs.of(file)
  if (config === undefined || options.noEmit || options.emitDeclarationOnly) return false
  if (options.target !== undefined) return options.target < ts.ScriptTarget.ES2015
  const isNode = options.module !== undefined && options.module >= ts.ModuleKind.Node16
  return !isNode && Number.parseInt(findInstalled(dir, "typescript")?.version ?? "7") < 6
}

function directivesOf({ statements }: ts.SourceFile): Array<string> {
  const directives: Array<string> = []
  for (const statement of statements) {
    if (!ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression)) break
    directives.push(statement.expression.text)
  }
  return directives
}
