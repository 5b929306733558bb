import { checkerFor, declarationsIn, type Module, ts } from "@zod-to-effect/project"
import type { Inventory } from "./inventory.ts"
import { augmentationsIn, Reach } from "./reach.ts"

/** Each costs a little, so that a project with many questions is better served by one that knows everything. */
const MAX_NARROW = 8

/** Gives a checker for a question. One for a whole application takes seconds, so it first tries what the node names. */
export class Checkers {
  readonly #inventory: Inventory
  readonly #narrow: Array<{ readonly reach: Reach; readonly checker: ts.TypeChecker }> = []
  #whole: ts.TypeChecker | undefined

  constructor(inventory: Inventory) {
    this.#inventory = inventory
  }

  /** What `question` gives. A narrow checker may lack a package's global types, so its answer must pass `isSure`. */
  ask<T>(node: ts.Node, question: (checker: ts.TypeChecker) => T, isSure: (answer: T) => boolean): T {
    const narrow = this.#whole ? undefined : this.#narrowFor(node)
    if (narrow) {
      const answer = question(narrow)
      if (isSure(answer)) return answer
    }
    const { project, units } = this.#inventory
    return question((this.#whole ??= checkerFor(project, [...new Set(units.map(({ module }) => module))])))
  }

  #narrowFor(node: ts.Node): ts.TypeChecker | undefined {
    const known = this.#narrow.find(({ reach }) => reach.covers(node))
    if (known || this.#narrow.length >= MAX_NARROW) return known?.checker
    const { project } = this.#inventory
    const starts = [node, ...[...project.modules.values()].flatMap(augmentationsIn)]
    const reach = new Reach(this.#inventory, starts)
    const roots = [...new Set(starts.map((start) => project.moduleOf(start)))]
    const follows = (specifier: ts.StringLiteralLike): boolean => reach.needs(specifier)
    const plain = checkerFor(project, roots, { follows, hasDom: false })
    const isEnough = reach.modules.every((module) => this.#knowsGlobals(plain, module))
    const checker = isEnough ? plain : checkerFor(project, roots, { follows })
    this.#narrow.push({ reach, checker })
    return checker
  }

  #knowsGlobals(checker: ts.TypeChecker, module: Module): boolean {
    const { used, declared } = this.#inventory.referencesIn(module)
    const knows = (names: ReadonlySet<string>, flags: ts.SymbolFlags): boolean =>
      [...names].every(
        (name) =>
          // `as const` reads like the name of a type.
          name === "const" ||
          declared.has(name) ||
          declarationsIn(module.source).has(name) ||
          checker.resolveName(name, undefined, flags | ts.SymbolFlags.Namespace, false),
      )
    return knows(used.value, ts.SymbolFlags.Value) && knows(used.type, ts.SymbolFlags.Type)
  }
}
