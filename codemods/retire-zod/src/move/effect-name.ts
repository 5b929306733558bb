import { indentationAt, lookUp, memberAccess, some, ts } from "@zod-to-effect/project"
import { stays } from "../causes.ts"
import type { Census, Declared, ZodUse } from "../census.ts"
import type { Printing } from "./printing.ts"

/** How the Effect schema behind a use of the bridge is written at that use. Throws `Stays`. */
export function effectName(census: Census, use: ZodUse, { file, textOf }: Printing): string {
  const { effect, member, alias, declaration, module } = use
  if (effect) {
    const isLoose = ts.isExpression(effect) && !ts.isLeftHandSideExpression(effect)
    const text = outdented(textOf(effect), effect, use.node)
    return (isLoose ? `(${text})` : text) + (member ? `.${member}` : "")
  }
  const { names, project } = census.inventory
  const name = (declaration as Declared | undefined)?.name.text ?? ""
  const { node, binding } = alias as NonNullable<typeof alias>
  const isIt = (entity: ReturnType<typeof names.resolve>): boolean =>
    entity?.kind === "declaration" && entity.node === declaration
  const owner = memberAccess(node)?.object
  if (owner && isIt(names.member(names.resolve(owner), name, "value"))) return `${owner.getText()}.${name}`
  const local = lookUp(node, name, "value")
  const isInType = ts.findAncestor(node, ts.isTypeQueryNode) !== undefined
  if (!owner && local && isIt(names.follow(local, "value")) && (isInType || !ts.isTypeOnlyImportDeclaration(local)))
    return name
  const source =
    !owner && binding && ts.isImportSpecifier(binding)
      ? (binding.parent.parent.parent.moduleSpecifier as ts.StringLiteral).text
      : undefined
  const from = source && project.resolve(module, source)
  if (source && from && isIt(names.exported(from, name, "value"))) return file.imported(source, name)
  throw stays("hidden", node, `${name} is not exported beside the name that it uses`)
}

/** The text of `inner`, for the place of `outer`. The lines of a template are its value, and stay as they are. */
function outdented(text: string, inner: ts.Node, outer: ts.Node): string {
  const indentOf = (node: ts.Node): string => indentationAt(node.getSourceFile().text, node.getStart())
  const [from, to] = [indentOf(inner), indentOf(outer)]
  const isTextual = (node: ts.Node): boolean =>
    (ts.isTemplateLiteral(node) || ts.isStringLiteral(node)) && node.getText().includes("\n")
  return from === to || some(inner, isTextual) ? text : text.replaceAll(`\n${from}`, `\n${to}`)
}
