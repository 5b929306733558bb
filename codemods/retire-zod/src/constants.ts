import { type Edit, indentationAt, type Style, ts } from "@zod-to-effect/project"

interface Constant {
  readonly after: ts.Statement
  /** What lies between `after` and the next line that is not blank. */
  readonly gap: string
  readonly name: string
  readonly value: string
}

/** The constants that one file gains, each in a line of its own. */
export class Constants {
  readonly #style: Style
  readonly #all: Array<Constant> = []

  constructor(style: Style) {
    this.#style = style
  }

  has(name: string): boolean {
    return this.#all.some((one) => one.name === name)
  }

  /** Those with `value` that follow `after`, from an earlier turn too. No other code runs before them. */
  namesOf(after: ts.Statement, value: string): Array<string> {
    const names = this.#all.filter((one) => one.after === after && one.value === value).map(({ name }) => name)
    const maker = value.slice(0, value.indexOf(".") + 1)
    for (const statement of statementsAfter(after)) {
      const list = ts.isVariableStatement(statement) ? statement.declarationList : undefined
      const { name, initializer, type } = list?.declarations[0] ?? {}
      if (!list || !name || !initializer?.getText().startsWith(`${maker}decode`)) break
      const isPlain = list.flags & ts.NodeFlags.Const && ts.isIdentifier(name) && !type
      if (isPlain && initializer.getText() === value) names.push(name.text)
    }
    return names
  }

  /** Gives whether there is a place for it. */
  add(after: ts.Statement, name: string, value: string): boolean {
    const gap = /^[ \t]*(\/\/.*)?(\r?\n[ \t]*)*\r?\n/.exec(after.getSourceFile().text.slice(after.end))?.[0]
    // Without a semicolon, such a line would continue the constant's.
    const runsOn = !this.#style.semicolon && /^[([`+\-/<]/.test(statementsAfter(after)[0]?.getText() ?? "")
    if (gap === undefined || runsOn) return false
    this.#all.push({ after, gap, name, value })
    return true
  }

  takeBack(): void {
    this.#all.pop()
  }

  /** They go behind the blank lines, which a removal of the statement before them may take along. */
  edits(): Array<Edit> {
    const { newline, semicolon } = this.#style
    return [...new Map(this.#all.map(({ after, gap }) => [after, gap]))].map(([after, gap]) => {
      const indent = indentationAt(after.getSourceFile().text, after.getStart())
      const lines = this.#all
        .filter((one) => one.after === after)
        .map(({ name, value }) => `${indent}const ${name} = ${value}${semicolon}${newline}`)
      const start = after.end + gap.length
      return { start, end: start, text: lines.join("") + (gap.split("\n").length > 2 ? newline : "") }
    })
  }
}

function statementsAfter(statement: ts.Statement): Array<ts.Statement> {
  const { statements } = statement.parent as ts.SourceFile
  return statements.slice(statements.indexOf(statement) + 1)
}
