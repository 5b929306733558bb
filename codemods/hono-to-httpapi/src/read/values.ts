// Reads configuration objects without running them: through constants, tables and the project's own plain functions.
import { isChange } from "@zod-to-effect/inventory"
import { isFunction, isGlobal, memberAccess, type Names, onlyResult, some, ts, unwrap } from "@zod-to-effect/project"
import { globalResult, methodResult, operatorResult, textOf } from "./builtins.ts"
import { constantNamed, helperResult } from "./libraries.ts"
import { Frame } from "./statements.ts"
import { type Evaluator, type Fields, isUndefined, type LibraryCall, type Value } from "./value.ts"

const MAX_DEPTH = 100
/** For one question. A function that calls itself twice would outlast any limit on the depth. */
const MAX_STEPS = 50_000

export class Values implements Evaluator {
  readonly #names: Names
  readonly #changed = new Map<ts.SourceFile, ReadonlySet<ts.Node>>()
  #depth = 0
  #steps = 0

  constructor(names: Names) {
    this.#names = names
  }

  /**
   * The expression as its author wrote it. A parameter gives way to its argument, and a choice or a look-up by a
   * computed key to its outcome. No name is followed.
   */
  written(value: Value): Value {
    const node = value.node && unwrap(value.node)
    if (!node) return value
    const entity = this.#names.resolve(node)
    const owner = memberAccess(node) && this.#names.resolve(unwrap((node as ts.PropertyAccessExpression).expression))
    const isChoice =
      ts.isConditionalExpression(node) ||
      ts.isBinaryExpression(node) ||
      (ts.isElementAccessExpression(node) && !memberAccess(node)) ||
      (owner?.kind === "declaration" && value.arguments?.has(owner.node))
    const given =
      entity?.kind === "declaration" ? value.arguments?.get(entity.node) : isChoice && this.#step(node, value)
    return given ? this.written(given) : value
  }

  follow(value: Value): Value {
    if (this.#depth === 0) this.#steps = 0
    if (!value.node || this.#depth > MAX_DEPTH || this.#steps++ > MAX_STEPS) return value
    return this.#deeper(() => {
      const node = unwrap(value.node as ts.Node)
      const next = this.#step(node, value)
      return next ? this.follow(next) : { ...value, node }
    })
  }

  /** `undefined` unless every key is known. */
  fieldsOf(value: Value | undefined): Fields | undefined {
    const found = this.follow(value ?? {})
    const { node } = found
    if (!node)
      return found.items || (typeof found.data === "string" && found.data) ? undefined : (found.fields ?? new Map())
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
      const key = ts.isComputedPropertyName(name) ? textOf(this, { ...found, node: name.expression }) : name.text
      if (key === undefined) return undefined
      const part = ts.isPropertyAssignment(property)
        ? property.initializer
        : ts.isShorthandPropertyAssignment(property)
          ? name
          : property
      fields.set(key, { ...found, node: part })
    }
    return fields
  }

  itemsOf(value: Value): Array<Value> | undefined {
    const found = this.follow(value)
    if (!found.node) return found.items && [...found.items]
    return ts.isArrayLiteralExpression(found.node) ? this.spread(found.node.elements, found) : undefined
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
    if (found.data !== undefined || isUndefined(found) || this.#depth > MAX_DEPTH) return found.data
    return this.#deeper(() => {
      const items = this.itemsOf(found)?.map((item) => this.dataOf(item))
      if (items) return items.includes(undefined) ? undefined : items
      const fields = this.fieldsOf(found)
      const given = fields && [...fields].filter(([, part]) => !isUndefined(this.follow(part)))
      const entries = given?.map(([key, part]) => [key, this.dataOf(part)] as const)
      return entries?.every(([, part]) => part !== undefined) ? Object.fromEntries(entries) : undefined
    })
  }

  isTrue(value: Value): boolean | undefined {
    const { node, fields, items, data } = this.follow(value)
    if (!node) return Boolean(fields ?? items ?? data)
    const isLiteral = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) || isFunction(node)
    return isLiteral || this.#isSchema(node) || undefined
  }

  apply(callee: Value, args: ReadonlyArray<Value>, ownsFirst = false): Value | undefined {
    const { node, arguments: scope } = this.follow(callee)
    const owner = node && (memberAccess(node)?.object ?? node)
    if (node && owner && isGlobal(owner)) return globalResult(this, node.getText(), args)
    if (!node || !(isFunction(node) || ts.isMethodDeclaration(node))) return undefined
    const result = new Frame(this, scope).resultOf(node, args, ownsFirst)
    if (!result || (isFunction(node) && onlyResult(node))) return result
    // A handler that is made in several steps cannot stand for the call, whose other steps may matter.
    const made = this.follow(result).node
    return made && isFunction(made) ? undefined : result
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

  #deeper<Result>(work: () => Result): Result {
    this.#depth++
    try {
      return work()
    } finally {
      this.#depth--
    }
  }

  /** Zod's builders, their methods and the bridge give objects, whatever their arguments. */
  #isSchema(node: ts.Node): boolean {
    const call = ts.isCallExpression(node) ? memberAccess(node.expression) : undefined
    if (!call) return memberAccess(node)?.name === "zod"
    if (/parse|code|^is|^spa$|^meta$/i.test(call.name)) return false
    const entity = this.#names.resolve(call.object)
    if (entity?.kind === "external") return /^(zod|@hono\/zod-openapi)(\/|$)/.test(entity.specifier)
    const receiver = this.follow({ node: call.object }).node
    return receiver !== undefined && this.#depth <= MAX_DEPTH && this.#deeper(() => this.#isSchema(receiver))
  }

  #step(node: ts.Node, scope: Value): Value | undefined {
    const at = (part: ts.Node): Value => ({ node: part, arguments: scope.arguments })
    if (ts.isStringLiteralLike(node)) return { data: node.text }
    if (ts.isNumericLiteral(node)) return { data: Number(node.text) }
    if (node.kind === ts.SyntaxKind.NullKeyword) return { data: null }
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
      return { data: node.kind === ts.SyntaxKind.TrueKeyword }
    if (isGlobal(node, "undefined")) return {}
    if (ts.isTemplateExpression(node)) {
      const parts = node.templateSpans.flatMap((span) => [textOf(this, at(span.expression)), span.literal.text])
      return parts.includes(undefined) ? undefined : { data: node.head.text + parts.join("") }
    }
    if (ts.isBinaryExpression(node))
      return operatorResult(this, node.operatorToken.getText(), at(node.left), at(node.right))
    if (ts.isConditionalExpression(node)) {
      const truth = this.isTrue(at(node.condition))
      return truth === undefined ? undefined : at(truth ? node.whenTrue : node.whenFalse)
    }
    if (ts.isPrefixUnaryExpression(node)) {
      if (node.operator === ts.SyntaxKind.MinusToken) return operatorResult(this, "-", { data: 0 }, at(node.operand))
      const truth = node.operator === ts.SyntaxKind.ExclamationToken ? this.isTrue(at(node.operand)) : undefined
      return truth === undefined ? undefined : { data: !truth }
    }
    if (ts.isCallExpression(node)) return this.#call(node, scope)
    const entity = this.#names.resolve(node)
    if (entity?.kind === "external") return constantNamed(entity.specifier, entity.path)
    if (entity?.kind === "declaration") return this.#declared(entity.node, scope)
    if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return undefined
    const key = ts.isPropertyAccessExpression(node) ? node.name.text : textOf(this, at(node.argumentExpression))
    return key === undefined ? undefined : this.#member(at(node.expression), key)
  }

  #member(owner: Value, key: string): Value | undefined {
    const found = this.follow(owner)
    const items = this.itemsOf(found)
    if (items) return key === "length" ? { data: items.length } : /^\d+$/.test(key) ? (items[+key] ?? {}) : undefined
    const fields = found.data === undefined || found.data === null ? this.fieldsOf(found) : undefined
    return fields && (fields.get(key) ?? {})
  }

  #declared(declared: ts.Node, { arguments: scope }: Value): Value | undefined {
    const given = scope?.get(declared)
    if (given) return given
    if (ts.isFunctionDeclaration(declared)) return { node: declared, arguments: scope }
    if (ts.isExportAssignment(declared)) return { node: declared.expression }
    if (ts.isEnumDeclaration(declared)) {
      // A member that is numbered by its place stays unknown.
      const members = declared.members.map((one) => [one.name.getText(), { node: one.initializer ?? one }] as const)
      return { fields: new Map(members) }
    }
    const whole = ts.isBindingElement(declared) ? ts.walkUpBindingElementsAndPatterns(declared) : declared
    const isConstant = ts.isVariableDeclaration(whole) && whole.parent.flags & ts.NodeFlags.Const
    if (!isConstant || !whole.initializer) return undefined
    const value: Value = { node: whole.initializer, arguments: scope }
    if (whole !== declared) return new Frame(this, scope).bind(whole, value).get(declared)
    return ts.isObjectLiteralExpression(unwrap(whole.initializer)) && this.#isChanged(whole) ? undefined : value
  }

  /** Whether its file assigns to a member of the constant, which then holds more than its literal says. */
  #isChanged(declaration: ts.Node): boolean {
    const source = declaration.getSourceFile()
    if (!this.#changed.has(source)) {
      const changed = new Set<ts.Node>()
      some(source, (node) => {
        const entity = ts.isIdentifier(node) && isChange(node, true) ? this.#names.resolve(node) : undefined
        if (entity?.kind === "declaration") changed.add(entity.node)
        return false
      })
      this.#changed.set(source, changed)
    }
    return this.#changed.get(source)?.has(declaration) === true
  }

  #call(node: ts.CallExpression, scope: Value): Value | undefined {
    const library = this.#asLibraryCall(node, scope)
    if (library) return helperResult(library)
    const args = this.spread(node.arguments, scope)
    if (!args) return undefined
    const access = memberAccess(node.expression)
    const receiver = access && this.follow({ ...scope, node: access.object })
    if (receiver && (receiver.data !== undefined || this.itemsOf(receiver)))
      return methodResult(this, receiver, access.name, args)
    // A chain of calls on something unknown would otherwise be read twice for each link.
    if (receiver?.node && ts.isCallExpression(receiver.node)) return undefined
    return this.apply({ ...scope, node: node.expression }, args)
  }
}
