import { type Module, originOf, ts, type TypeProblem } from "@zod-to-effect/project"
import type { Unit } from "../model/unit.ts"
import type { Rewrite } from "../print/rewrite.ts"

export interface NewError extends TypeProblem {
  readonly module: Module
  /** The statement of the original file that it lies in, or whose replacement it lies in. */
  readonly statement: ts.Node
  /** The unit whose edit it lies in. */
  readonly owner: Unit | undefined
  /** The new text, from where the error starts. */
  readonly text: string
}

/** The errors that the original file did not have. An error is the same if it has the same code in the same statement. */
export function newErrors(
  module: Module,
  rewrite: Rewrite | undefined,
  before: ReadonlyArray<TypeProblem>,
  after: ReadonlyArray<TypeProblem>,
): Array<NewError> {
  const known = before.map(({ code, position }) => ({
    code,
    position,
    statement: statementAt(module.source, position),
  }))
  const located = after.map((problem) => ({ problem, ...originOf(rewrite?.edits ?? [], problem.position) }))
  const take = (matches: (error: (typeof known)[number]) => boolean): boolean => {
    const index = known.findIndex(matches)
    return index !== -1 && known.splice(index, 1).length > 0
  }
  return located
    .filter(({ problem, position }) => !take((error) => error.code === problem.code && error.position === position))
    .map(({ problem, position, edit }) => ({
      ...problem,
      module,
      statement: statementAt(module.source, position),
      owner: edit?.owner,
      text: (rewrite?.text ?? module.text).slice(problem.position, problem.position + 200),
    }))
    .filter(({ code, statement }) => !take((error) => error.code === code && error.statement === statement))
}

function statementAt(scope: ts.SourceFile | ts.ModuleBlock, position: number): ts.Node {
  const statement = scope.statements.find(({ end }) => position <= end) ?? scope
  const body = ts.isModuleDeclaration(statement) ? statement.body : undefined
  return body && ts.isModuleBlock(body) ? statementAt(body, position) : statement
}
