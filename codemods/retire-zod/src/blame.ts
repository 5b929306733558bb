// Says which steps of `finish` may have caused a type error.
import type { Inventory } from "@zod-to-effect/inventory"
import {
  type Advice,
  type Fallback,
  type Module,
  nodeAt,
  originsIn,
  some,
  ts,
  type TypeProblem,
} from "@zod-to-effect/project"
import type { Step } from "./step.ts"

/** Leaves a step unmade, or with `easing` only makes the type at that node writable. */
export interface Retreat extends Fallback {
  readonly step: Step
  readonly easing?: ts.Node
}

/** Of the distances at which there is something to ease, so many are tried. */
const EASED_DISTANCES = 2
const NEVER_READ = 6133

export class Blame {
  readonly #inventory: Inventory
  readonly #steps: ReadonlyArray<Step>
  readonly #stays: ReadonlyArray<Retreat>
  #within: Map<ts.Node, Set<Retreat>> | undefined

  constructor(inventory: Inventory, steps: ReadonlyArray<Step>) {
    this.#inventory = inventory
    this.#steps = steps
    this.#stays = steps.map((step) => ({ subject: step, step }))
  }

  /** Types flow along references, so the steps are tried by how many of those lie between them and the error. */
  adviceFor(
    texts: ReadonlyMap<string, string>,
    { file, position, code, message }: TypeProblem,
  ): (Advice<Retreat> & { readonly why: string }) | undefined {
    const { project } = this.#inventory
    const { source, text } = project.modules.get(file) as Module
    const { start, end } = originsIn(text, texts.get(file) ?? text)(position)
    const statementAt = (at: number): ts.Node => ts.findAncestor(nodeAt(source, at), ts.isStatement) ?? source
    // An alias that has lost its last reader goes in the next turn.
    if (code === NEVER_READ && this.#inventory.unitAt(nodeAt(source, start).parent)?.migratedAs) return undefined
    const firstToken = start + text.slice(start, end).search(/\S|$/)
    const inFile = this.#stays.filter(({ step }) => step.node.getSourceFile() === source)
    const between = inFile.map(({ step }) => step.node.getStart()).filter((at) => start <= at && at < end)
    const distances = this.#distancesFrom([firstToken, ...between, Math.max(start, end - 2)].map(statementAt))
    const upTo = (list: ReadonlyArray<Retreat>, rank: number): Array<Retreat> => {
      const limit = [...new Set(list.map((one) => distances.get(one) as number))].slice(0, rank).at(-1) ?? 0
      return list.filter((one) => (distances.get(one) as number) <= limit)
    }
    const easings = [...distances.keys()].filter(({ easing }) => easing)
    const reached = [...distances.keys()].filter(({ easing }) => !easing)
    const nearby = [...new Set([...reached, ...inFile])]
    const growing = (lists: Array<ReadonlyArray<Retreat>>): Array<ReadonlyArray<Retreat>> =>
      lists.filter(({ length }, index) => length > (lists[index - 1]?.length ?? 0))
    const turns = [
      ...growing([upTo(easings, 1), upTo(easings, EASED_DISTANCES)]),
      ...growing([upTo(reached, 1), reached, nearby, this.#stays]),
    ]
    const reach = new Set((reached.length > 0 ? [...distances.keys()] : this.#stays).map(({ subject }) => subject))
    return {
      id: `${file}:${start}`,
      certain: [],
      guesses: () => turns,
      reach: () => reach,
      isPrimary: false,
      why: `it would add a type error in ${project.relative(file)}: TS${code}: ${message.split("\n").at(-1)?.trim()}`,
    }
  }

  /** Nearest first. */
  #distancesFrom(statements: ReadonlyArray<ts.Node>): Map<Retreat, number> {
    const scopes = new Map(statements.map((scope) => [scope, 0]))
    const distances = new Map<Retreat, number>()
    for (const [scope, distance] of scopes) {
      for (const one of this.#retreatsWithin(scope)) if (!distances.has(one)) distances.set(one, distance)
      for (const source of this.#sourcesOf(scope)) if (!scopes.has(source)) scopes.set(source, distance + 1)
    }
    return distances
  }

  /** The code from which the names in `scope`, and `this`, get their types. */
  #sourcesOf(scope: ts.Node): Array<ts.Node> {
    const named = this.#inventory
      .referencesWithin(scope)
      .flatMap(({ entity }) => (entity.kind === "declaration" ? typeSourceOf(entity.node) : []))
    const hasThis = some(scope, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword)
    const owner = hasThis && ts.findAncestor(scope, (one) => ts.isClassLike(one) || ts.isObjectLiteralExpression(one))
    return owner ? [...named, owner] : named
  }

  #retreatsWithin(scope: ts.Node): ReadonlySet<Retreat> {
    if (!this.#within) {
      const within = (this.#within = new Map())
      const note = (node: ts.Node, retreat: Retreat): void => {
        for (let outer = node; outer; outer = outer.parent)
          within.set(outer, (within.get(outer) ?? new Set()).add(retreat))
      }
      for (const [index, step] of this.#steps.entries()) {
        for (const place of [step.node, ...(step.places ?? [])]) note(place, this.#stays[index] as Retreat)
        for (const easing of step.easings ?? []) note(easing, { subject: easing, step, easing })
      }
    }
    return this.#within.get(scope) ?? new Set()
  }
}

/** A name without a type or value of its own gets them from around it: a pattern, a loop, a call or a later assignment. */
function typeSourceOf(declaration: ts.Node): ts.Node {
  const whole = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration
  if (!(ts.isParameter(whole) || ts.isVariableDeclaration(whole)) || whole.type || whole.initializer) return whole
  const statement = ts.findAncestor(whole, ts.isStatement) ?? whole
  return ts.isVariableDeclaration(whole) && ts.isVariableStatement(statement) ? statement.parent : statement
}
