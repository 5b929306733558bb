// Reads configuration objects without running them: through constants, spreads and the project's own small functions.
import { functionOf, memberAccess, type Names, onlyResult, ts, unwrap } from "@zod-to-effect/project"
import { helperResult, statusNamed } from "./libraries.ts"
import type { Fields, LibraryCall, Value } from "./value.ts"

const MAX_DEPTH = 40

export class Values {
  readonly #names: Names
  #depth = 0

  constructor(names: Names) {
    this.#names = names
  }

  /** The expression as its author wrote it: a parameter gives way to its argument, and nothing else is followed. */
  written(value: Value): Value {
    const entity = value.node && this.#names.resolve(unwrap(value.node))
    const given = entity?.kind === "declaration" ? value.arguments?.get(entity.node) : undefined
    return given ? this.written(given) : value
  }

  follow(value: Value): Value {
    if (!value.node || this.#depth > MAX_DEPTH) return value
    this.#depth++
    try {
      const node = unwrap(value.node)
      const next = this.#step(node, value)
      return next ? this.follow(next) : { ...value, node }
    } finally {
      this.#depth--
    }
  }

  /** `undefined` unless every key is known. */
  fieldsOf(value: Value | undefined): Fields | undefined {
    const found = this.follow(value ?? {})
    const { node } = found
    if (!node) return found.fields ?? new Map()
    if (!ts.isObjectLiteralExpression(node)) return undefined
    const fields = new Map<string, Value>()
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) {
        const spread = this.fieldsOf({ ...found, node: property.expression })
        if (!spread) return undefined
        for (const [key, part] of spread) fields.set(key, part)
        continue
      }
      const { name } = property
      const key = ts.isComputedPropertyName(name) ? this.dataOf({ ...found, node: name.expression }) : name.text
      if (key === undefined) return undefined
      const part = ts.isPropertyAssignment(property)
        ? property.initializer
        : ts.isShorthandPropertyAssignment(property)
          ? name
          : property
      fields.set(String(key), { ...found, node: part })
    }
    return fields
  }

  itemsOf(value: Value): Array<Value> | undefined {
    const found = this.follow(value)
    if (!found.node || !ts.isArrayLiteralExpression(found.node)) return undefined
    return this.spread(found.node.elements, found)
  }

  spread(nodes: ReadonlyArray<ts.Expression>, scope: Value = {}): Array<Value> | undefined {
    const parts = nodes.map((node) =>
      ts.isSpreadElement(node) ? this.itemsOf({ ...scope, node: node.expression }) : [{ ...scope, node }],
    )
    return parts.includes(undefined) ? undefined : (parts.flat() as Array<Value>)
  }

  /** Its JSON value, if all of it is constant. */
  dataOf(value: Value | undefined): unknown {
    const found = this.follow(value ?? {})
    const { node } = found
    if (!node) return found.data
    const inner = (part: ts.Node): unknown => this.dataOf({ ...found, node: part })
    const joined = (parts: Array<unknown>): unknown =>
      parts.every((part) => typeof part === "string") ? parts.join("") : undefined
    if (ts.isStringLiteralLike(node)) return node.text
    if (ts.isNumericLiteral(node)) return Number(node.text)
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
      return node.getText() === "true"
    if (ts.isTemplateExpression(node))
      return joined([
        node.head.text,
        ...node.templateSpans.flatMap((span) => [inner(span.expression), span.literal.text]),
      ])
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
      return joined([inner(node.left), inner(node.right)])
    const items = this.itemsOf(found)?.map((item) => this.dataOf(item))
    if (items) return items.includes(undefined) ? undefined : items
    const fields = this.fieldsOf(found)
    const entries = fields && [...fields].map(([key, part]) => [key, this.dataOf(part)] as const)
    return entries?.every(([, part]) => part !== undefined) ? Object.fromEntries(entries) : undefined
  }

  libraryCall(value: Value): LibraryCall | undefined {
    const found = this.follow(value)
    return found.node && this.#asLibraryCall(found.node, found)
  }

  #asLibraryCall(node: ts.Node, scope: Value): LibraryCall | undefined {
    if (!ts.isCallExpression(node)) return undefined
    const entity = this.#names.resolve(node.expression)
    const args = entity?.kind === "external" ? this.spread(node.arguments, scope) : undefined
    return entity?.kind === "external" && args
      ? { specifier: entity.specifier, name: entity.path.at(-1) ?? "", args }
      : undefined
  }

  #step(node: ts.Node, scope: Value): Value | undefined {
    if (ts.isBinaryExpression(node) && /^(\|\||\?\?)$/.test(node.operatorToken.getText())) {
      const left = this.follow({ ...scope, node: node.left })
      if (!left.node && !left.fields && left.data === undefined) return { ...scope, node: node.right }
      return left.fields || (left.node && ts.isObjectLiteralExpression(left.node)) ? left : undefined
    }
    if (ts.isCallExpression(node)) return this.#call(node, scope)
    const entity = this.#names.resolve(node)
    if (entity?.kind === "external") return statusNamed(entity.specifier, entity.path.at(-1))
    if (entity?.kind === "declaration") {
      const declared = entity.node
      if (ts.isFunctionDeclaration(declared)) return { node: declared }
      if (ts.isExportAssignment(declared)) return { node: declared.expression }
      const isConstant = ts.isVariableDeclaration(declared) && declared.parent.flags & ts.NodeFlags.Const
      return isConstant && declared.initializer
        ? { ...scope, node: declared.initializer }
        : scope.arguments?.get(declared)
    }
    const access = memberAccess(node)
    const fields = access && this.fieldsOf({ ...scope, node: access.object })
    return fields && (fields.get(access.name) ?? {})
  }

  #call(node: ts.CallExpression, scope: Value): Value | undefined {
    const library = this.#asLibraryCall(node, scope)
    if (library) return helperResult(library)
    const entity = this.#names.resolve(node.expression)
    const callee = entity?.kind === "declaration" ? functionOf(entity.node) : undefined
    const result = callee && onlyResult(callee)
    const args = result && this.spread(node.arguments, scope)
    if (!callee || !args || callee.parameters.some(({ dotDotDotToken }) => dotDotDotToken)) return undefined
    const bound = callee.parameters.map(
      (parameter, index) => [parameter, args[index] ?? { node: parameter.initializer }] as const,
    )
    return { node: result, arguments: new Map<ts.Node, Value>(bound) }
  }
}
