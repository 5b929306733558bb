import { applyEdits, type Module, ts } from "@zod-to-effect/project"
import type { Decision } from "../decide/plan.ts"
import type { OwnedEdit, PrintContext } from "./context.ts"
import { DeclarationPrinter } from "./declarations.ts"
import { exportEdits } from "./exports.ts"
import { Imports } from "./imports.ts"
import { Layout } from "./layout.ts"
import { Spelling } from "./spelling.ts"

export interface Rewrite {
  readonly module: Module
  readonly edits: ReadonlyArray<OwnedEdit>
  readonly text: string
  /** The specifiers that the file comes to import. */
  readonly packages: ReadonlyArray<string>
}

/** The new text of each file that the plan changes. */
export function rewriteAll(context: PrintContext): Array<Rewrite> {
  const { inventory, exposure, plan } = context
  const touched = new Map<Module, Array<Decision>>()
  for (const decision of plan.decisions.values()) {
    const { module, node } = decision.unit
    for (const use of [node, ...inventory.usesOf(node).map((reference) => reference.node), ...exposure.sitesOf(node)]) {
      const user = inventory.project.moduleOf(use)
      if (!touched.has(user)) touched.set(user, [])
    }
    touched.get(module)?.push(decision)
  }
  return [...touched]
    .filter(([module]) => !module.frozen)
    .map(([module, decisions]) => rewrite(module, decisions, context))
    .filter(({ module, text }) => text !== module.text)
    .sort((a, b) => (a.module.path < b.module.path ? -1 : 1))
}

export function rewriteOne(module: Module, context: PrintContext): Rewrite {
  return rewrite(
    module,
    [...context.plan.decisions.values()].filter(({ unit }) => unit.module === module),
    context,
  )
}

function rewrite(module: Module, decisions: ReadonlyArray<Decision>, context: PrintContext): Rewrite {
  const style = context.styles.of(module)
  const imports = new Imports(module, context, style)
  const declarations = decisions.flatMap((decision) =>
    new DeclarationPrinter(decision, context, imports, style).edits(),
  )

  const spelling = new Spelling(context, imports)
  const layout = new Layout(module, style, spelling)
  const replaced = declarations
    .filter(({ start, end }) => end > start)
    .map(({ start, end }) => ({ start, end, code: "" }))
  const callers = spelling
    .rewrite(context.inventory.referencesIn(module).references, replaced)
    .filter(({ owner }) => owner)
    .map(({ start, end, code, owner }) => ({ start, end, owner, text: layout.render(layout.doc(code), start) }))

  const exported = exportEdits(module, context, imports, style)
  const edits = withoutSharedBlankLines([...imports.edits(), ...declarations, ...callers, ...exported]).map((edit) =>
    withNeededSemicolon(edit, module.text),
  )
  return { module, edits, text: applyEdits(module.text, edits), packages: imports.packages }
}

/** In a file without semicolons, one that stands before more code on its line, or before a bracket, has to stay. */
function withNeededSemicolon(edit: OwnedEdit, text: string): OwnedEdit {
  if (text[edit.end - 1] !== ";" || /(^|[;\n])$/.test(edit.text)) return edit
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, text, undefined, edit.end)
  const isLast = [ts.SyntaxKind.EndOfFileToken, ts.SyntaxKind.CloseBraceToken].includes(scanner.scan())
  const runsOn = !scanner.hasPrecedingLineBreak() || /^[([`+\-/<]/.test(scanner.getTokenText())
  return runsOn && !isLast ? { ...edit, text: `${edit.text};` } : edit
}

/** Two removed statements in a row may each claim the blank line between them. */
function withoutSharedBlankLines(edits: ReadonlyArray<OwnedEdit>): Array<OwnedEdit> {
  const removals = edits.filter(({ text }) => text === "").sort((a, b) => a.start - b.start)
  const trimmed = removals.map((edit, index) => ({
    ...edit,
    start: Math.min(edit.end, Math.max(edit.start, removals[index - 1]?.end ?? 0)),
  }))
  return [...edits.filter(({ text }) => text !== ""), ...trimmed]
}
