// Finds a project's members by name: where each is declared, written and read.
import { memberAccess, type Project, propertyName, ts } from "@zod-to-effect/project"

export class Members {
  readonly #project: Project
  #byName: Map<string, Array<ts.Node>> | undefined

  constructor(project: Project) {
    this.#project = project
  }

  named(name: string): ReadonlyArray<ts.Node> {
    if (!this.#byName) {
      const byName = (this.#byName = new Map())
      const visit = (node: ts.Node): void => {
        const own = memberNameOf(node)
        if (own !== undefined && !byName.get(own)?.push(node)) byName.set(own, [node])
        ts.forEachChild(node, visit)
      }
      for (const { source } of this.#project.modules.values()) visit(source)
    }
    return this.#byName.get(name) ?? []
  }
}

/** The member that `node` declares, writes or reads, in a value or a type. */
export function memberNameOf(node: ts.Node): string | undefined {
  if (ts.isIndexedAccessTypeNode(node))
    return ts.isLiteralTypeNode(node.indexType) && ts.isStringLiteral(node.indexType.literal)
      ? node.indexType.literal.text
      : undefined
  if (ts.isBindingElement(node))
    return ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken
      ? propertyName((node.propertyName ?? node.name) as ts.PropertyName)
      : undefined
  const isDeclared =
    ts.isObjectLiteralElement(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent))
  if (!isDeclared) return memberAccess(node)?.name
  const name = node.name as ts.PropertyName | undefined
  return name && ts.isPrivateIdentifier(name) ? name.text : propertyName(name)
}

/** The member that a function or signature is, or is the value or type of. */
export function memberOfFunction(node: ts.SignatureDeclaration): string | undefined {
  if (ts.isMethodDeclaration(node) || ts.isMethodSignature(node)) return memberNameOf(node)
  const { parent } = node
  const isValue = ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertySignature(parent)
  return isValue ? memberNameOf(parent) : undefined
}

export function functionOfMember(member: ts.Node): ts.SignatureDeclaration | undefined {
  const { initializer, type } = member as Partial<ts.PropertyDeclaration>
  return [member, type, initializer].find((node) => node !== undefined && ts.isFunctionLike(node)) as
    | ts.SignatureDeclaration
    | undefined
}

export const fieldVertex = (name: string): string => `.${name}`

/** `slot` is the index of a parameter. */
export const methodVertex = (name: string, slot: number | "result"): string => `(${slot})${name}`

export function isAccess(node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
}

/** The value that is written into a member of an object, a class or a JSX element. */
export function storedBy(member: ts.Node): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(member)) return member.name
  const isValued = ts.isPropertyAssignment(member) || ts.isPropertyDeclaration(member) || ts.isJsxAttribute(member)
  const value = isValued ? member.initializer : undefined
  return value && ts.isJsxExpression(value) ? value.expression : value
}
