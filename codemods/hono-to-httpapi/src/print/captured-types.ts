// Writes the type of a function's parameter or local, for the top of its file.
import { type Inventory, isTopLevel } from "@zod-to-effect/inventory"
import { isImportBinding, memberAccess, type Module, ts, unwrap } from "@zod-to-effect/project"
import { InferredTypes } from "./inferred-types.ts"

export class CapturedTypes {
  readonly #inventory: Inventory
  readonly #inferred: InferredTypes

  /** `modules` are all that will be asked about. */
  constructor(inventory: Inventory, modules: ReadonlyArray<Module>) {
    this.#inventory = inventory
    this.#inferred = new InferredTypes(inventory.project, modules)
  }

  /** In the user's own words where the code has them, and else in the compiler's. */
  of(declaration: ts.Node): string {
    return this.#written(declaration) ?? this.#inferred.at((declaration as ts.NamedDeclaration).name as ts.Node)
  }

  #written(node: ts.Node): string | undefined {
    if (ts.isBindingElement(node)) {
      const isPlain = ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken && !node.initializer
      const whole = isPlain ? this.#written(node.parent.parent) : undefined
      return whole && member(whole, (node.propertyName ?? node.name).getText())
    }
    if (!ts.isParameter(node) && !ts.isVariableDeclaration(node)) return undefined
    if (!node.type) return node.initializer && this.#ofValue(node.initializer)
    const text = this.#isAtTop(node.type) ? node.type.getText() : undefined
    return text && ts.isParameter(node) && node.questionToken ? `(${text}) | undefined` : text
  }

  #ofValue(written: ts.Node): string | undefined {
    const node = unwrap(written)
    if (node !== written) return undefined
    if (ts.isAwaitExpression(node)) {
      const promise = this.#ofValue(node.expression)
      return promise && `Awaited<${promise}>`
    }
    const { names } = this.#inventory
    if (ts.isNewExpression(node) || ts.isCallExpression(node)) {
      const callee = names.resolve(node.expression)
      const declaration = callee?.kind === "declaration" ? callee.node : undefined
      const isPlain = declaration && !(declaration as ts.ClassDeclaration).typeParameters
      if (!isPlain || !this.#isAtTop(node.expression)) return undefined
      if (ts.isClassDeclaration(declaration)) return node.expression.getText()
      return ts.isFunctionDeclaration(declaration) ? `ReturnType<typeof ${node.expression.getText()}>` : undefined
    }
    const access = memberAccess(node)
    const owner = access && !ts.isOptionalChain(node) ? names.resolve(access.object) : undefined
    const whole = owner?.kind === "declaration" ? this.#written(owner.node) : undefined
    return whole && access && member(whole, access.name)
  }

  #isAtTop(node: ts.Node): boolean {
    return this.#inventory
      .referencesWithin(node)
      .every(({ binding }) => !binding || isImportBinding(binding) || isTopLevel(binding) || binding.pos >= node.pos)
  }
}

function member(type: string, key: string): string {
  return `${/^[\w$.]+(\[".*"\])*$/.test(type) ? type : `(${type})`}[${JSON.stringify(key)}]`
}
