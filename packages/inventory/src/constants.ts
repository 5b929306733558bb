import { isGlobal, memberAccess, type Names, propertyName, ts, unwrap } from "@zod-to-effect/project"

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
  "<<": (a, b) => a << b,
}

const MAX_DEPTH = 64

/** Works out constant expressions. The results only choose between translations: the user's text is what is printed. */
export class Constants {
  readonly #names: Names

  constructor(names: Names) {
    this.#names = names
  }

  /** The expression or declaration behind a name, through constants and the properties of constant objects. */
  definitionOf(written: ts.Node, depth = 0): ts.Node {
    const node = unwrap(written)
    const entity = depth < MAX_DEPTH ? this.#names.resolve(node) : undefined
    if (entity?.kind === "declaration") {
      const declaration = entity.node
      if (!ts.isVariableDeclaration(declaration))
        return ts.isFunctionDeclaration(declaration) || ts.isEnumDeclaration(declaration) ? declaration : node
      return declaration.initializer && declaration.parent.flags & ts.NodeFlags.Const
        ? this.definitionOf(declaration.initializer, depth + 1)
        : node
    }
    const access = depth < MAX_DEPTH ? memberAccess(node) : undefined
    const owner = access && this.definitionOf(access.object, depth + 1)
    if (!owner || !ts.isObjectLiteralExpression(owner) || owner.properties.some(ts.isSpreadAssignment)) return node
    const property = owner.properties.findLast(({ name }) => propertyName(name) === access.name)
    return property && ts.isPropertyAssignment(property) ? this.definitionOf(property.initializer, depth + 1) : node
  }

  isUndefined(node: ts.Node): boolean {
    const definition = this.definitionOf(node)
    return ts.isIdentifier(definition) && definition.text === "undefined"
  }

  /** Its value, or `undefined` if that is not known. */
  valueOf(written: ts.Node | undefined, depth = 0): unknown {
    if (!written || depth > MAX_DEPTH) return undefined
    const node = this.definitionOf(written)
    const value = (child: ts.Node | undefined): unknown => this.valueOf(child, depth + 1)
    if (ts.isStringLiteralLike(node)) return node.text
    if (ts.isNumericLiteral(node)) return Number(node.text)
    if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1))
    if (ts.isIdentifier(node)) return isGlobal(node) ? { Infinity, NaN }[node.text] : undefined
    if (ts.isPrefixUnaryExpression(node)) {
      const operand = value(node.operand)
      const isNumeric = typeof operand === "number" || typeof operand === "bigint"
      return isNumeric && node.operator === ts.SyntaxKind.MinusToken ? -operand : undefined
    }
    if (ts.isBinaryExpression(node))
      return combine(value(node.left), ts.tokenToString(node.operatorToken.kind) ?? "", value(node.right))
    if (ts.isArrayLiteralExpression(node)) {
      const parts = node.elements.map((element) =>
        ts.isSpreadElement(element)
          ? value(element.expression)
          : this.isUndefined(element)
            ? [undefined]
            : listed(value(element)),
      )
      return parts.every(Array.isArray) ? parts.flat() : undefined
    }
    if (ts.isObjectLiteralExpression(node) || ts.isEnumDeclaration(node)) return this.#members(node, depth)
    if (ts.isNewExpression(node) && isGlobal(node.expression, "Date") && node.arguments?.length === 1) {
      const given = value(node.arguments[0])
      return typeof given === "string" || typeof given === "number" ? valid(new Date(given)) : undefined
    }
    const access = memberAccess(node)
    if (access)
      return (isGlobal(access.object, "Number") ? Number : (value(access.object) as object | undefined))?.[
        access.name as never
      ]
    return new Map<ts.SyntaxKind, unknown>([
      [ts.SyntaxKind.TrueKeyword, true],
      [ts.SyntaxKind.FalseKeyword, false],
      [ts.SyntaxKind.NullKeyword, null],
    ]).get(node.kind)
  }

  #members(node: ts.ObjectLiteralExpression | ts.EnumDeclaration, depth: number): object | undefined {
    const members: ReadonlyArray<ts.ObjectLiteralElementLike | ts.EnumMember> = ts.isEnumDeclaration(node)
      ? node.members
      : node.properties
    const entries = members.map((member, index) => {
      const isCounted = ts.isEnumDeclaration(node) && node.members.every(({ initializer }) => !initializer)
      const given =
        ts.isPropertyAssignment(member) || ts.isEnumMember(member)
          ? this.valueOf(member.initializer, depth + 1)
          : undefined
      return [propertyName(member.name), isCounted ? index : given]
    })
    return entries.every(([name, value]) => name !== undefined && value !== undefined)
      ? Object.fromEntries(entries)
      : undefined
  }
}

function listed(value: unknown): Array<unknown> | undefined {
  return value === undefined ? undefined : [value]
}

function valid(date: Date): Date | undefined {
  return Number.isNaN(date.getTime()) ? undefined : date
}

function combine(left: unknown, operator: string, right: unknown): unknown {
  if (typeof left === "number" && typeof right === "number") return ARITHMETIC[operator]?.(left, right)
  return operator === "+" && typeof left === "string" && typeof right === "string" ? left + right : undefined
}
