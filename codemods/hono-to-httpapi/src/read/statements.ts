// Works out what a function returns, if all that it does is choose, loop over known lists and fill its own objects.
import { contains, isFunction, lookUp, memberAccess, some, ts, unwrap } from "@zod-to-effect/project"
import { inKeyOrder, isContainerLiteral, merged, operatorResult, textOf } from "./builtins.ts"
import { type Evaluator, isUndefined, type Scope, type Value } from "./value.ts"

type Binding = ts.ParameterDeclaration | ts.VariableDeclaration | ts.BindingElement
/** How a statement ends. `undefined` stands for one that cannot be followed. */
type Ending = "next" | "break" | "continue" | { readonly result: Value } | undefined

export class Frame {
  readonly #values: Evaluator
  /** The variables whose objects nothing else holds. */
  readonly #owned = new Set<ts.Node>()
  /** Replaced at each change, because values that were made before keep the one that they saw. */
  #scope: Scope

  constructor(values: Evaluator, scope: Scope | undefined) {
    this.#values = values
    this.#scope = scope ?? new Map()
  }

  resultOf(callee: ts.FunctionLikeDeclaration, args: ReadonlyArray<Value>, ownsFirst: boolean): Value | undefined {
    const { body, parameters, asteriskToken } = callee
    if (!body || asteriskToken || ts.getCombinedModifierFlags(callee) & ts.ModifierFlags.Async) return undefined
    this.#enter(callee, args)
    if (ownsFirst && parameters[0]) this.#owned.add(parameters[0])
    if (!ts.isBlock(body)) return this.#at(body)
    const ending = this.#run(body)
    return typeof ending === "object" ? ending.result : ending && {}
  }

  /** Gives the names of a declaration their parts of `given`. A name whose part is not known stays without a value. */
  bind(declaration: Binding, given: Value): Scope {
    const values = this.#values
    const { name, initializer } = declaration
    const hasDefault = initializer && !ts.isVariableDeclaration(declaration)
    const value = hasDefault && isUndefined(values.follow(given)) ? this.#at(initializer) : given
    if (ts.isIdentifier(name)) this.#set(declaration, value)
    else if (ts.isArrayBindingPattern(name)) {
      const items = values.itemsOf(value)
      name.elements.forEach((element, at) => {
        if (items && ts.isBindingElement(element))
          this.bind(element, element.dotDotDotToken ? { items: items.slice(at) } : (items[at] ?? {}))
      })
    } else {
      const fields = values.fieldsOf(value)
      const rest = new Map(fields)
      for (const element of fields ? name.elements : []) {
        const key = (element.propertyName ?? element.name) as ts.PropertyName
        const text = ts.isComputedPropertyName(key) ? textOf(values, this.#at(key.expression)) : key.text
        if (text === undefined) break
        this.bind(element, element.dotDotDotToken ? { fields: rest } : (fields?.get(text) ?? {}))
        if (!element.dotDotDotToken) rest.delete(text)
      }
    }
    return this.#scope
  }

  #enter({ parameters }: ts.FunctionLikeDeclaration, args: ReadonlyArray<Value>): void {
    parameters
      .filter(({ name }) => name.getText() !== "this")
      .forEach((one, at) => this.bind(one, one.dotDotDotToken ? { items: args.slice(at) } : (args[at] ?? {})))
  }

  #at(node: ts.Node | undefined): Value {
    return node ? { node, arguments: this.#scope } : {}
  }

  #set(declaration: ts.Node, value: Value): void {
    this.#scope = new Map(this.#scope).set(declaration, value)
  }

  #runAll(statements: ReadonlyArray<ts.Node>): Ending {
    for (const statement of statements) {
      const ending = this.#run(statement)
      if (ending !== "next") return ending
    }
    return "next"
  }

  #run(node: ts.Node): Ending {
    const values = this.#values
    if (ts.isBlock(node)) return this.#runAll(node.statements)
    if (ts.isReturnStatement(node)) return { result: this.#at(node.expression) }
    if (ts.isBreakOrContinueStatement(node))
      return node.label ? undefined : ts.isBreakStatement(node) ? "break" : "continue"
    if (ts.isExpressionStatement(node)) return this.#perform(unwrap(node.expression))
    if (ts.isVariableStatement(node)) {
      for (const declaration of node.declarationList.declarations) {
        const { initializer } = declaration
        this.bind(declaration, this.#at(initializer))
        if (initializer && isContainerLiteral(initializer)) this.#owned.add(declaration)
      }
      return "next"
    }
    if (ts.isIfStatement(node)) {
      const truth = values.isTrue(this.#at(node.expression))
      const branch = truth ? node.thenStatement : node.elseStatement
      return truth === undefined ? undefined : branch ? this.#run(branch) : "next"
    }
    if (ts.isSwitchStatement(node)) return this.#choose(node)
    if (ts.isForOfStatement(node) || ts.isForInStatement(node)) return this.#loop(node)
    const isInert = ts.isFunctionDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isEmptyStatement(node)
    return isInert ? "next" : undefined
  }

  #choose({ expression, caseBlock: { clauses } }: ts.SwitchStatement): Ending {
    const verdicts = clauses.map((clause) =>
      ts.isCaseClause(clause)
        ? operatorResult(this.#values, "===", this.#at(expression), this.#at(clause.expression))?.data
        : false,
    )
    if (verdicts.includes(undefined)) return undefined
    const start = verdicts.includes(true) ? verdicts.indexOf(true) : clauses.findIndex(ts.isDefaultClause)
    const ending = this.#runAll(start === -1 ? [] : clauses.slice(start).flatMap(({ statements }) => statements))
    return ending === "break" ? "next" : ending
  }

  #loop(node: ts.ForOfStatement | ts.ForInStatement): Ending {
    const [variable] = ts.isVariableDeclarationList(node.initializer) ? node.initializer.declarations : []
    const fields = ts.isForInStatement(node) ? this.#values.fieldsOf(this.#at(node.expression)) : undefined
    const items = ts.isForInStatement(node)
      ? fields && inKeyOrder(fields).map(([data]) => ({ data }))
      : this.#values.itemsOf(this.#at(node.expression))
    if (!variable || !items) return undefined
    for (const item of items) {
      this.bind(variable, item)
      const ending = this.#run(node.statement)
      if (ending === "break") break
      if (ending !== "next" && ending !== "continue") return ending
    }
    return "next"
  }

  #perform(node: ts.Node): Ending {
    const values = this.#values
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
      const target = unwrap(node.left)
      if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target)) return undefined
      const key = ts.isPropertyAccessExpression(target)
        ? target.name.text
        : textOf(values, this.#at(target.argumentExpression))
      if (key === undefined) return undefined
      const added: Value = { fields: new Map([[key, this.#at(node.right)]]) }
      return this.#change(target.expression, (before) => merged(values, [before, added]))
    }
    const access = ts.isCallExpression(node) ? memberAccess(node.expression) : undefined
    if (!access || !ts.isCallExpression(node)) return undefined
    const [first] = node.arguments
    const args = values.spread(node.arguments, this.#at(node))
    if (!first || !args) return undefined
    if (node.expression.getText() === "Object.assign") return this.#change(first, () => merged(values, args))
    const items = values.itemsOf(this.#at(access.object))
    if (access.name === "push") return this.#change(access.object, () => items && { items: [...items, ...args] })
    if (access.name !== "forEach" || !items || !isFunction(first) || !first.body) return undefined
    for (const [data, item] of items.entries()) {
      this.#enter(first, [item, { data }])
      if (!(ts.isBlock(first.body) ? this.#run(first.body) : this.#perform(unwrap(first.body)))) return undefined
    }
    return "next"
  }

  #change(written: ts.Node, change: (before: Value) => Value | undefined): Ending {
    const name = unwrap(written)
    const declaration = ts.isIdentifier(name) ? lookUp(name, name.text, "value") : undefined
    const isOwn = declaration && this.#owned.has(declaration) && !isShared(declaration, name.getText())
    const after = isOwn ? change(this.#at(name)) : undefined
    if (declaration && after) this.#set(declaration, after)
    return after && "next"
  }
}

/** Whether another name or a closure may come to hold the variable's object, and so see it change. */
function isShared(declaration: ts.Node, name: string): boolean {
  const owner = ts.findAncestor(declaration, ts.isFunctionLike) ?? declaration.getSourceFile()
  const isLoopBody = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent) && memberAccess(parent.expression)?.name === "forEach"
  return some(owner, (node) => {
    if (!ts.isIdentifier(node) || node.text !== name || node.parent === declaration) return false
    const isKey = !ts.isShorthandPropertyAssignment(node.parent) && (node.parent as ts.NamedDeclaration).name === node
    if (isKey || ts.isTypeQueryNode(node.parent) || lookUp(node, name, "value") !== declaration) return false
    if (ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) && !isLoopBody(outer)) !== owner) return true
    const use = ts.findAncestor(node.parent, (outer) => unwrap(outer) !== node) as ts.Node
    if (ts.isReturnStatement(use) || ts.isSpreadAssignment(use) || ts.isSpreadElement(use)) return false
    if (ts.isPropertyAccessExpression(use) || ts.isElementAccessExpression(use)) return !contains(use.expression, node)
    return !ts.isCallExpression(use) || use.expression.getText() !== "Object.assign"
  })
}
